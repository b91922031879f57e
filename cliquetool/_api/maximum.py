"""One maximum clique."""

from typing import Any

from cliquetool._algorithms import (
    MaximumAlgorithm,
)
from cliquetool._api.arguments import (
    Notes,
    attribute_or_weights,
    graph_and_options,
    path_of,
)
from cliquetool._api.progress import watched
from cliquetool._api.types import Containing, GraphLike, Path, Weights
from cliquetool._options.search import Engine
from cliquetool._results import MaximumClique
from cliquetool._workflows import small
from cliquetool._workflows.search import maximising


def maximum_clique(
    graph: GraphLike,
    *,
    algorithm: MaximumAlgorithm = "auto",
    weights: Weights | None = None,
    weighted: bool = False,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
    checkpoint: Path | None = None,
    client: Any = None,
) -> MaximumClique:
    """Find one largest clique of a graph, or one heaviest.

    A clique is a set of vertices that are all adjacent to each other, and a maximum clique is one
    with the most vertices. The problem is NP-hard: a dense graph of a few hundred vertices can take
    hours. At the time limit, this function returns the best clique so far and raises nothing. If
    the limit does not even cover the conversion of the graph, that clique is empty. With several
    threads, which of several maximum cliques it finds may vary.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The published ones, which use one thread, are "basic0", "basic1",
        "basic2", "mcliq", "mcq", "mcr", "mcs", "mct", "maxclique" and "kls" [1]_, and "mcf" [2]_.
        "kls" is a heuristic.
    weights : mapping, sequence, array, path, file or str, optional
        Find the clique of the largest total weight. Give a mapping from each vertex to a number of
        zero or more, a file of such rows, or the name of the vertices' attribute. A sequence or an
        array follows the order of the graph's own vertices or rows; for a `Graph`, a file or a list
        of edges, that is label order. Weights need the algorithm "auto", and neither `checkpoint`
        nor `client`.
    weighted : bool, default False
        The same, with the vertex weights of the graph's file, or with the nodes' attribute
        "weight".
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    complement : bool, default False
        Search the complement, whose cliques are the graph's independent sets.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.
    engine : {"native", "python"}, default "native"
        With "python", a published algorithm runs in its readable version.
    seed : int, default 0
        The seed for whatever the algorithm does at random.
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    MaximumClique
        The named tuple of ``vertices``, ``size``, ``upper_bound`` and ``optimal``, which also has a
        ``weight``. ``optimal`` is true only if no better clique can exist.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`, or if a weight is missing,
        negative or not finite.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    OutputError
        If the checkpoint cannot be written.
    ClusterError
        If Dask, its scheduler or a worker fails.

    References
    ----------
    .. [1] E. Tomita, "Efficient Algorithms for Finding Maximum and Maximal Cliques and Their
       Applications", 2017.
    .. [2] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> cliquetool.maximum_clique(edges)
    MaximumClique(vertices=(1, 2, 3), size=3, upper_bound=3, optimal=True)
    >>> cliquetool.maximum_clique(edges, weights={1: 1, 2: 1, 3: 1, 4: 2.5}).weight
    3.5
    """
    weights = attribute_or_weights(graph, weights)
    labelled, options = graph_and_options(locals())
    if small.is_small_call(labelled, options) and (best := small.maximum_clique(labelled, options)):
        return best
    notes = Notes()
    with maximising(options, notes, [path_of(graph)]) as query:
        job = query.job_for(labelled)
        notes.warn()
        with watched(job, progress):
            job.run()
    notes.warn()
    return job.result()


def maximum_independent_set(
    graph: GraphLike,
    *,
    algorithm: MaximumAlgorithm = "auto",
    weights: Weights | None = None,
    weighted: bool = False,
    containing: Containing = None,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
    checkpoint: Path | None = None,
    client: Any = None,
) -> MaximumClique:
    """Find one largest independent set of a graph, or one heaviest.

    An independent set is a set of vertices of which no two are adjacent. This is
    ``maximum_clique(graph, complement=True)``. A sparse graph is reduced and split into components
    [1]_, and its complement is never built, so many networks of millions of vertices are solved in
    seconds. Even so, the problem is NP-hard. At the time limit, this function returns the best set
    so far, with a bound, and raises nothing.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The published ones of `maximum_clique` search the complement.
    weights : mapping, sequence, array, path, file or str, optional
        Find the set of the largest total weight. Give a mapping from each vertex to a number of
        zero or more, a file of such rows, or the name of the vertices' attribute. A sequence or an
        array follows the order of the graph's own vertices or rows; for a `Graph`, a file or a list
        of edges, that is label order. Weights need the algorithm "auto", and neither `checkpoint`
        nor `client`.
    weighted : bool, default False
        The same, with the vertex weights of the graph's file, or with the nodes' attribute
        "weight".
    containing : vertex or iterable of vertices, optional
        Consider only the sets that hold all of these vertices.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.
    engine : {"native", "python"}, default "native"
        With "python", a published algorithm runs in its readable version.
    seed : int, default 0
        The seed for whatever the algorithm does at random.
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    MaximumClique
        The named tuple of ``vertices``, ``size``, ``upper_bound`` and ``optimal``, which also has a
        ``weight``. ``optimal`` is true only if no better set can exist.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`, or if a weight is missing,
        negative or not finite.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    OutputError
        If the checkpoint cannot be written.
    ClusterError
        If Dask, its scheduler or a worker fails.

    References
    ----------
    .. [1] T. Akiba and Y. Iwata, "Branch-and-reduce exponential/FPT algorithms in practice: A case
       study of vertex cover", Theoretical Computer Science 609, 211-225, 2016.

    Examples
    --------
    >>> cliquetool.maximum_independent_set([(1, 2), (2, 3), (3, 4), (4, 5)]).vertices
    (1, 3, 5)
    """
    return maximum_clique(**locals(), complement=True)
