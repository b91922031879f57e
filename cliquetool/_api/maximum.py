"""Maximum cliques."""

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
    warn_of,
)
from cliquetool._api.reading import as_graph
from cliquetool._errors import InputError
from cliquetool._io.objects import is_networkx, node_attribute
from cliquetool._options.search import LongRun, SearchOptions, Selection
from cliquetool._problems.all_maximum import AllMaximum
from cliquetool._problems.cover import Cover, EssentialVertices
from cliquetool._problems.maximum import MaximumClique, MaximumSearch
from cliquetool._problems.weighted import HeaviestSearch


def maximum_clique(
    graph: Any,
    *,
    algorithm: str = "auto",
    weights: Any = None,
    weighted: bool = False,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> MaximumClique:
    """Find one largest clique, or with `complement` one largest independent set.

    The problem is NP-hard: a dense graph of a few hundred vertices can take hours. At the
    `time_limit` the result is the best clique so far, and `optimal` is false unless that meets
    `upper_bound`. With several threads, which of several maximum cliques is found may vary.

    With `weights`, it finds the clique of the largest `weight`. They are a mapping from vertices to
    numbers, a file of such rows, or the name of a networkx graph's node attribute. `weighted` takes
    them from the graph's file, or from its nodes' "weight".

    >>> maximum_clique([(1, 2), (1, 3), (2, 3), (3, 4)])
    MaximumClique(vertices=(1, 2, 3), size=3, upper_bound=3, optimal=True)
    >>> maximum_clique([(1, 2), (2, 3)], weights={1: 5, 2: 1, 3: 0.5}).weight
    6.0
    """
    if isinstance(weights, str) and is_networkx(graph) and not os.path.exists(weights):
        name, weights = weights, dict(node_attribute(graph, weights))
        if graph and not weights:
            raise InputError(f"there is no node attribute {name!r}, and no such file")
    graph = as_graph(graph)
    selection = Selection(containing=wanted(containing, graph))
    with long_run("maximum", None, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, seed, long=long
        )
        search: MaximumSearch
        if weights is None and not weighted:
            search = MaximumSearch(graph, options)
        else:
            notes: list[str] = []
            search = HeaviestSearch(graph, options, weights, notes.append)
            warn_of(notes)
        search.run()
        if long.checkpoint and not search.result().optimal:
            long.checkpoint.is_needed = True
        return search.result()


def maximum_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    shard: Shard = None,
    client: Any = None,
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over all largest cliques, each a tuple in label order.

    The first comes once the clique number is proven. At the `time_limit` the iterator raises
    `TimeLimitError`; all that it gave until then are maximum cliques. `algorithm` may name one of
    the five methods of Eblen et al. (2012).

    >>> sorted(maximum_cliques([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]))
    [(1, 2, 3), (2, 3, 4)]
    """
    graph = as_graph(graph)
    selection = Selection(containing=wanted(containing, graph), limit=limit)
    long = LongRun(shard, None, cluster_of(client))
    options = SearchOptions(
        selection, algorithm, complement, time_limit, threads, engine, long=long
    )
    return AllMaximum(graph, options).tuples()


def count_maximum_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    shard: Shard = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> int:
    """Count what `maximum_cliques` would give.

    >>> count_maximum_cliques([(1, 2), (2, 3)])
    2
    """
    graph = as_graph(graph)
    selection = Selection(containing=wanted(containing, graph), limit=limit)
    with long_run("maximum --count", shard, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, long=long
        )
        return count_of(AllMaximum(graph, options))


def essential_vertices(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
) -> tuple[Any, ...]:
    """The vertices that are in every maximum clique, in label order. It does not list the cliques.

    >>> essential_vertices([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)])
    (2, 3)
    """
    graph = as_graph(graph)
    selection = Selection(containing=wanted(containing, graph))
    options = SearchOptions(selection, algorithm, complement, time_limit, threads, engine)
    return sum(EssentialVertices(graph, options).tuples(), ())


def maximum_clique_cover(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over disjoint maximum cliques, until every other one meets one of them.

    >>> sorted(maximum_clique_cover([(1, 2), (3, 4)]))
    [(1, 2), (3, 4)]
    """
    graph = as_graph(graph)
    selection = Selection(containing=wanted(containing, graph), limit=limit)
    options = SearchOptions(selection, algorithm, complement, time_limit, threads, engine)
    return Cover(graph, options).tuples()
