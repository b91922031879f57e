"""Many cliques at once, in arrays."""

from typing import Any

from cliquetool._algorithms import MaximalAlgorithm
from cliquetool._api.arguments import graph_and_options, warn
from cliquetool._api.progress import watched
from cliquetool._api.types import Containing, GraphLike, Shard
from cliquetool._options.search import Engine
from cliquetool._problems.table import cliques_problem
from cliquetool._results import CliqueArray
from cliquetool._workflows.search import prepared


def clique_array(
    graph: GraphLike,
    *,
    algorithm: MaximalAlgorithm = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    size_exactly: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
    shard: Shard | None = None,
    client: Any = None,
) -> CliqueArray:
    """Collect the maximal cliques of a graph in NumPy arrays.

    No clique becomes a Python object, so this is several times as fast as a list of the tuples of
    `maximal_cliques`. It takes 4 bytes for each member and 8 for each clique, and
    `count_maximal_cliques` tells beforehand how many there are.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. `maximal_cliques` names the published ones, such as "cliques".
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
    size_exactly : int, optional
        Take all cliques of this size, whether they are maximal or not. This needs the algorithm
        "auto", and neither `min_size` nor `max_size`.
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
    seed : int, default 0
        The seed for whatever the algorithm does at random.
    shard : str or pair of int, optional
        Do only one of several disjoint parts of the search, such as ``"2/16"``.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    CliqueArray
        ``members``, ``offsets`` and ``labels``, with the cliques in the order of `maximal_cliques`.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. Its ``count`` is the number of cliques so far.
    ClusterError
        If Dask, its scheduler or a worker fails.

    Examples
    --------
    >>> import numpy
    >>> cliques = cliquetool.clique_array([(1, 2), (1, 3), (2, 3), (3, 4)])
    >>> sorted(numpy.diff(cliques.offsets).tolist())  # their sizes
    [2, 3]
    >>> numpy.bincount(cliques.members).tolist()  # how many hold each vertex
    [1, 1, 2, 1]
    """
    labelled, options = graph_and_options(locals())
    with (
        prepared(cliques_problem(options), options, warn) as query,
        watched(query.job_for(labelled), progress) as job,
    ):
        return job.array()
