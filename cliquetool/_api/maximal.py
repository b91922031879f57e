"""Listing and counting the maximal cliques."""

from collections.abc import Iterator
from typing import Any, get_args

from cliquetool._algorithms import MaximalAlgorithm
from cliquetool._api.arguments import graph_and_options, path_of, warn
from cliquetool._api.progress import watched, watched_items
from cliquetool._api.types import Clique, Containing, GraphLike, Path, Shard
from cliquetool._options.declaration import one_of
from cliquetool._options.search import CountKey, Engine
from cliquetool._problems.table import cliques_problem
from cliquetool._workflows import small
from cliquetool._workflows.search import counting, prepared


def maximal_cliques(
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
) -> Iterator[Clique]:
    """Iterate lazily over the maximal cliques of a graph.

    A clique is a set of vertices that are all adjacent to each other. It is maximal if no other
    vertex can be added to it. A vertex with no neighbour is a maximal clique too.

    A graph of n vertices can have 3^(n/3) maximal cliques [1]_, so think before you make a list of
    them. The search runs only a little ahead of the iterator, and dropping the iterator stops it.
    The published algorithms are those of [1]_ and [2]_.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithm : str, default "auto"
        "auto" is the fastest. The published ones, which use one thread, are "cliques",
        "degeneracy", "bk", "bk2", "ik-rp", "ik-gp", "ik-gpx", "mbk-sd", "mbk-sd-gpx",
        "mbk-sdp-gpx", "mbk-wd-gpx" and "mbk-e".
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
    iterator of tuple
        Each clique once, with its vertices in label order. The order of the cliques does not depend
        on `threads`.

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
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.
    .. [2] F. Cazals and C. Karande, "Reporting maximal cliques: new insights into an old problem",
       INRIA research report 5615, 2005.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> sorted(cliquetool.maximal_cliques(edges))
    [(1, 2, 3), (3, 4)]
    >>> list(cliquetool.maximal_cliques(edges, containing=4))
    [(3, 4)]
    """
    labelled, options = graph_and_options(locals())
    if small.is_small_call(labelled, options) and not progress:
        return small.maximal_cliques(labelled, options)
    with prepared(cliques_problem(options), options, warn) as query:
        job = query.job_for(labelled)
        return watched_items(job, job.tuples(), progress)


def count_maximal_cliques(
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
    checkpoint: Path | None = None,
    client: Any = None,
) -> int:
    """Count the maximal cliques of a graph.

    A clique is maximal if no other vertex can be added to it. Counting is much faster than listing
    with `maximal_cliques`, and is exact at any magnitude. The search pivots as in [1]_.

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
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    int
        The number of cliques.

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
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> cliquetool.count_maximal_cliques(edges)
    2
    >>> cliquetool.count_maximal_cliques(edges, size_exactly=2)
    4
    """
    labelled, options = graph_and_options(locals())
    is_small = small.is_small_call(labelled, options)
    if is_small and (count := small.count_maximal_cliques(labelled, options)) is not None:
        return count
    with (
        counting(cliques_problem(options), options, None, warn, [path_of(graph)]) as query,
        watched(query.job_for(labelled), progress) as job,
    ):
        job.tally()
        job.check_in_time()
    return job.cliques


def count_maximal_cliques_by(
    graph: GraphLike,
    by: CountKey,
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
    checkpoint: Path | None = None,
    client: Any = None,
) -> dict[Any, int]:
    """Count the maximal cliques of each size, or of each vertex.

    A clique is maximal if no other vertex can be added to it. The cliques are counted inside the
    search, which pivots as in [1]_, and are never stored.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    by : {"size", "vertex"}
        Count the cliques of each size, or those that hold each vertex.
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
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    dict
        From each size or vertex to its number of cliques, by ascending size or in label order. A
        size or vertex with no clique is left out.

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
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> cliquetool.count_maximal_cliques_by(edges, "size")
    {2: 1, 3: 1}
    >>> cliquetool.count_maximal_cliques_by(edges, "vertex")
    {1: 1, 2: 1, 3: 2, 4: 1}
    """
    key = one_of("by", by, get_args(CountKey))
    labelled, options = graph_and_options(locals())
    with (
        counting(cliques_problem(options), options, key, warn, [path_of(graph)]) as query,
        watched(query.job_for(labelled), progress) as job,
    ):
        counts = job.tally(key)
        job.check_in_time()
    return counts
