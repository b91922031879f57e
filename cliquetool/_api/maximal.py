"""Maximal cliques, and what is made of them."""

import os
from collections.abc import Iterator
from typing import Any

from cliquetool._api.arguments import (
    Containing,
    Shard,
    cluster_of,
    count_of,
    long_run,
    wanted,
)
from cliquetool._api.reading import as_graph
from cliquetool._options.search import LongRun, SearchOptions, Selection, whole_number
from cliquetool._problems.communities import Communities
from cliquetool._problems.k_cliques import cliques_for


def maximal_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    size_exactly: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    shard: Shard = None,
    client: Any = None,
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over the maximal cliques, each a tuple in label order.

    `graph` is a `Graph`, a path, a networkx graph, an iterable of pairs or a SciPy sparse matrix.
    `containing` is one vertex or several. With `complement`, the results are the maximal
    independent sets. At the `time_limit`, in seconds, the iterator gives what was found and then
    raises `TimeLimitError`. Dropping the iterator stops the search. With `size_exactly`, the
    results are all cliques of that size, maximal or not.

    `algorithm` may name a published one, which `engine="python"` runs in its readable version.
    `shard="2/16"` does one part of the search, and `client` does it on that Dask cluster.

    A graph of n vertices can have 3^(n/3) maximal cliques, so think before making a list of them.

    >>> sorted(maximal_cliques([(1, 2), (1, 3), (2, 3), (3, 4)]))
    [(1, 2, 3), (3, 4)]
    """
    graph = as_graph(graph)
    selection = Selection(min_size, max_size, wanted(containing, graph), limit)
    long = LongRun(shard, None, cluster_of(client))
    options = SearchOptions(
        selection, algorithm, complement, time_limit, threads, engine, seed, long, size_exactly
    )
    return cliques_for(graph, options).tuples()


def count_maximal_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    size_exactly: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    shard: Shard = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> int:
    """Count what `maximal_cliques` would give, much faster than it could give them.

    At the `time_limit` it raises `TimeLimitError`, whose `count` is the number so far. With a
    `checkpoint` file, the same call goes on from there, or from wherever a process was killed.

    >>> count_maximal_cliques([(1, 2), (1, 3), (2, 3), (3, 4)], min_size=3)
    1
    """
    graph = as_graph(graph)
    selection = Selection(min_size, max_size, wanted(containing, graph), limit)
    with long_run("count", shard, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, seed, long, size_exactly
        )
        return count_of(cliques_for(graph, options))


def communities(
    graph: Any,
    k: int,
    *,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
) -> list[tuple[Any, ...]]:
    """The communities by clique percolation (Palla et al. 2005), the largest first.

    Each is the union of the cliques of `k` vertices that can be reached from each other by swapping
    one vertex at a time. Memory grows with `k` on a dense graph.

    >>> communities([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)], 3)
    [(1, 2, 3, 4)]
    """
    selection = Selection(min_size=whole_number("k", k, 2))
    search = Communities(
        as_graph(graph), SearchOptions(selection, "auto", complement, time_limit, threads)
    )
    found, labels = search.find(), search.instance.labels()
    search.check_in_time()
    return [tuple(map(labels.__getitem__, members)) for members in found]
