"""All cliques, whether they are maximal or not."""

from collections.abc import Iterator
from typing import Any

from cliquetool._api.arguments import graph_and_options, path_of, warn
from cliquetool._api.progress import watched, watched_items
from cliquetool._api.types import Clique, Containing, GraphLike, Path, Shard
from cliquetool._problems.table import ALL_CLIQUES
from cliquetool._workflows.search import counting, prepared


def all_cliques(
    graph: GraphLike,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    shard: Shard | None = None,
    client: Any = None,
) -> Iterator[Clique]:
    """Iterate lazily over all cliques of a graph, maximal or not, by ascending size.

    A clique is a set of vertices that are all adjacent to each other, so each vertex and each edge
    is one. A clique of k vertices holds 2^k - 1 cliques, so ask `count_cliques` first. Each size is
    searched afresh, and the memory does not grow with the number of cliques.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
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

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> [len(clique) for clique in cliquetool.all_cliques(edges)]
    [1, 1, 1, 1, 2, 2, 2, 2, 3]
    >>> list(cliquetool.all_cliques(edges, min_size=3))
    [(1, 2, 3)]
    """
    labelled, options = graph_and_options({**locals(), "all_cliques": True})
    with prepared(ALL_CLIQUES, options, warn) as query:
        job = query.job_for(labelled)
        return watched_items(job, job.tuples(), progress)


def count_cliques(
    graph: GraphLike,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    shard: Shard | None = None,
    checkpoint: Path | None = None,
    client: Any = None,
) -> dict[int, int]:
    """Count the cliques of each size, maximal or not.

    A clique is a set of vertices that are all adjacent to each other. All sizes are counted in one
    pass over a tree of pivots [1]_, which never meets a single clique. The counts are exact at any
    magnitude.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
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
        From each size that occurs to its number of cliques, by ascending size.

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

    References
    ----------
    .. [1] S. Jain and C. Seshadhri, "The power of pivoting for exact clique counting", WSDM, 2020.

    Examples
    --------
    >>> cliquetool.count_cliques([(1, 2), (1, 3), (2, 3), (3, 4)])
    {1: 4, 2: 4, 3: 1}
    """
    labelled, options = graph_and_options({**locals(), "all_cliques": True})
    with (
        counting(ALL_CLIQUES, options, "size", warn, [path_of(graph)]) as query,
        watched(query.job_for(labelled), progress) as job,
    ):
        counts = job.tally("size")
        job.check_in_time()
    return counts
