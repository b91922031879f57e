"""The networkx backend. Each function takes and gives what networkx's own does."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import networkx

from cliquetool._api.communities import communities
from cliquetool._api.maximum import maximum_clique
from cliquetool._io.objects import from_object
from cliquetool._io.weights.exact import DIGITS
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import MAXIMAL


def convert_from_nx(graph: Any, *_: Any, **__: Any) -> Any:
    """Each call converts afresh. That is quick, and a cached copy would miss changed weights."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def _taken(graph: Any) -> Any:
    """Drops networkx's entry for what was not converted, which would only earn a warning."""
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("cliquetool", None)
    if graph.is_directed():
        raise networkx.NetworkXNotImplemented("not implemented for directed type")
    return graph


def find_cliques(G: Any, nodes: Any = None) -> Iterator[list[Any]]:
    graph, wanted = _taken(G), list(nodes or ())
    for index, node in enumerate(wanted if len(graph) else ()):
        if node not in graph or any(
            other == node or other not in graph[node] for other in wanted[:index]
        ):
            raise ValueError(f"The given `nodes` {nodes} do not form a clique")
    options = SearchOptions(containing=tuple(wanted) if len(graph) else ())
    return MAXIMAL.job_for(from_object(graph), options).tuples(as_lists=True)


def max_weight_clique(G: Any, weight: Any = "weight") -> tuple[list[Any], int]:
    graph = _taken(G)
    if weight is None:
        largest = maximum_clique(graph, threads=1)
        return list(largest.vertices), largest.size
    for node, attributes in graph.nodes.items():
        if weight not in attributes:
            raise KeyError(f"Node {node!r} does not have the requested weight field.")
        if not isinstance(attributes[weight], int):
            raise ValueError(f"The {weight!r} field of node {node!r} is not an integer.")
    weights = {node: value for node, value in graph.nodes(data=weight) if value > 0}
    if sum(weights.values()) >= 10**DIGITS:
        found: tuple[list[Any], int] = networkx.max_weight_clique.orig_func(graph, weight)
        return found
    useful = graph if len(weights) == len(graph) else graph.subgraph(weights)
    heaviest = maximum_clique(useful, weights=weights, threads=1)
    return list(heaviest.vertices), sum(map(weights.__getitem__, heaviest.vertices))


def node_clique_number(
    G: Any, nodes: Any = None, cliques: Any = None, separate_nodes: bool = False
) -> Any:
    graph = _taken(G)
    if cliques is not None:
        return networkx.node_clique_number.orig_func(graph, nodes, cliques, separate_nodes)
    if nodes is not None and nodes in graph:
        return maximum_clique(networkx.ego_graph(graph, nodes)).size
    if nodes is not None:
        return {node: maximum_clique(networkx.ego_graph(graph, node)).size for node in nodes}
    search = MAXIMAL.job_for(from_object(graph), SearchOptions())
    tally, labels = kernel.Tally(kernel.TallyBy.largest, len(graph)), search.instance.labels()
    search.send_to(tally)
    # Each thread gives its own largest, so the last in order is the largest of all.
    return defaultdict(int, {labels[vertex]: size for vertex, size in sorted(tally.take_counts())})


def k_clique_communities(G: Any, k: int, cliques: Any = None) -> Iterator[frozenset[Any]]:
    if cliques is not None or not hasattr(k, "__index__"):
        return iter(networkx.community.k_clique_communities.orig_func(G, k, cliques))
    graph = _taken(G)
    if k < 2:
        raise networkx.NetworkXError(f"k={k}, k must be greater than 1.")
    return map(frozenset, communities(graph, k))
