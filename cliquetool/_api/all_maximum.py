"""All maximum cliques, and what they have in common."""

from collections.abc import Iterator
from typing import Any

from cliquetool._algorithms import AllMaximumAlgorithm
from cliquetool._api.arguments import graph_and_options, path_of, warn
from cliquetool._api.progress import watched, watched_items
from cliquetool._api.types import Clique, Containing, GraphLike, Path, Shard
from cliquetool._options.search import Engine
from cliquetool._problems.table import ALL_MAXIMUM, COVER, ESSENTIAL, PARTITION
from cliquetool._workflows.search import counting, prepared


def maximum_cliques(
    graph: GraphLike,
    *,
    algorithm: AllMaximumAlgorithm = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    shard: Shard | None = None,
    client: Any = None,
) -> Iterator[Clique]:
    """Iterate lazily over all largest cliques of a graph.

    A maximum clique is a clique with the most vertices. The first one comes only once that size is
    proven, so a search that is cut short never gives a smaller clique.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The methods of [1]_, which use one thread, are "backtracking",
        "intelligent", "parameterized", "mcc" and "es".
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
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
    shard : str or pair of int, optional
        Do only one of several disjoint parts of the search, such as ``"2/16"``.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    iterator of tuple
        Each maximum clique once, with its vertices in label order. The order of the cliques does
        not depend on `threads`.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        From the iterator, at the time limit, after it has given the cliques so far.
    ClusterError
        If Dask, its scheduler or a worker fails.

    References
    ----------
    .. [1] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]
    >>> sorted(cliquetool.maximum_cliques(edges))
    [(1, 2, 3), (2, 3, 4)]
    """
    labelled, options = graph_and_options(locals())
    with prepared(ALL_MAXIMUM, options, warn) as query:
        job = query.job_for(labelled)
        return watched_items(job, job.tuples(), progress)


def count_maximum_cliques(
    graph: GraphLike,
    *,
    algorithm: AllMaximumAlgorithm = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    shard: Shard | None = None,
    checkpoint: Path | None = None,
    client: Any = None,
) -> int:
    """Count the largest cliques of a graph.

    These are the cliques that `maximum_cliques` gives: those with the most vertices.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The methods of [1]_, which use one thread, are "backtracking",
        "intelligent", "parameterized", "mcc" and "es".
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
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
    shard : str or pair of int, optional
        Do only one of several disjoint parts of the search, such as ``"2/16"``.
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    int
        The number of maximum cliques.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. Its ``count`` is the number of cliques so far.
    OutputError
        If the checkpoint cannot be written.
    ClusterError
        If Dask, its scheduler or a worker fails.

    References
    ----------
    .. [1] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]
    >>> cliquetool.count_maximum_cliques(edges)
    2
    """
    labelled, options = graph_and_options(locals())
    with (
        counting(ALL_MAXIMUM, options, None, warn, [path_of(graph)]) as query,
        watched(query.job_for(labelled), progress) as job,
    ):
        job.tally()
        job.check_in_time()
    return job.cliques


def essential_vertices(
    graph: GraphLike,
    *,
    algorithm: AllMaximumAlgorithm = "auto",
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
) -> Clique:
    """Find the vertices that are in every largest clique of a graph.

    A vertex is essential if the largest clique becomes smaller without it [1]_. The algorithms
    "auto" and "es" test that directly, and do not list the cliques.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The methods of [1]_, which use one thread, are "backtracking",
        "intelligent", "parameterized", "mcc" and "es".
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

    Returns
    -------
    tuple
        The essential vertices, in label order. It is empty if there are none.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit.

    References
    ----------
    .. [1] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]
    >>> cliquetool.essential_vertices(edges)
    (2, 3)
    """
    labelled, options = graph_and_options(locals())
    with watched(ESSENTIAL.job_for(labelled, options), progress) as job:
        return sum(job.tuples(), ())


def maximum_clique_cover(
    graph: GraphLike,
    *,
    algorithm: AllMaximumAlgorithm = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
) -> Iterator[Clique]:
    """Iterate lazily over disjoint largest cliques, until no other fits.

    Every maximum clique of the graph shares a vertex with one of them [1]_. They are chosen
    greedily, so another choice may have more cliques.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The methods of [1]_, which use one thread, are "backtracking",
        "intelligent", "parameterized", "mcc" and "es".
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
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

    Returns
    -------
    iterator of tuple
        Maximum cliques that share no vertex, each in label order.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        From the iterator, at the time limit, after it has given the cliques so far.

    References
    ----------
    .. [1] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> sorted(cliquetool.maximum_clique_cover([(1, 2), (3, 4)]))
    [(1, 2), (3, 4)]
    """
    labelled, options = graph_and_options(locals())
    job = COVER.job_for(labelled, options)
    return watched_items(job, job.tuples(), progress)


def clique_partition(
    graph: GraphLike,
    *,
    min_size: int = 1,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> Iterator[Clique]:
    """Iterate lazily over a largest clique, then a largest of what is left, and so on.

    In the end, each vertex is in exactly one of the cliques. This is greedy, so there may be a
    partition with fewer parts. With `complement`, the parts are the classes of a colouring. Which
    of several largest cliques is taken may vary with `threads`.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    min_size : int, default 1
        Stop before the first clique with fewer vertices.
    limit : int, optional
        Stop after this many cliques.
    complement : bool, default False
        Search the complement, whose cliques are the graph's independent sets.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.

    Returns
    -------
    iterator of tuple
        The cliques by descending size, each with its vertices in label order.

    Raises
    ------
    InputError
        If the graph cannot be read.
    OptionError
        If an option has a value that it cannot take.
    TimeLimitError
        From the iterator, at the time limit, after it has given the cliques so far.

    Examples
    --------
    >>> list(cliquetool.clique_partition([(1, 2), (1, 3), (2, 3), (3, 4), (4, 5)]))
    [(1, 2, 3), (4, 5)]
    """
    labelled, options = graph_and_options(locals())
    job = PARTITION.job_for(labelled, options)
    return watched_items(job, job.tuples(), progress)
