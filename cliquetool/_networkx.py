"""The networkx backend. Each function takes and gives what networkx's own does."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import Any

import networkx

from cliquetool._api.communities import communities
from cliquetool._api.maximum import maximum_clique
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion, from_adjacency
from cliquetool._io.objects.libraries import from_networkx
from cliquetool._io.weights.exact import DIGITS
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import ALL_CLIQUES, MAXIMAL
from cliquetool._workflows import heuristics, small

# Below this size, in vertices and ends of edges, networkx is quicker than its dispatch to us.
_LEAST_SIZES = {
    "find_cliques": 90,
    "find_cliques_recursive": 90,
    "enumerate_all_cliques": 300,
    "make_max_clique_graph": 150,
    "make_clique_bipartite": 130,
    "max_weight_clique": 200,
    "node_clique_number": 180,
    "k_clique_communities": 80,
    "max_clique": 0,
    "large_clique_size": 50,
    "maximum_independent_set": 0,
}


def should_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    """networkx asks this only if the backend was chosen by priority, and not by name."""
    graph, least = args[0] if args else kwargs["G"], _LEAST_SIZES[name]
    size = sum(1 + len(neighbours) for _, neighbours in islice(graph.adjacency(), least))
    return size >= least or "networkx is quicker on so small a graph"


def convert_from_nx(graph: Any, *_: Any, **__: Any) -> Any:
    """Each call converts afresh. That is quick, and a cached copy would miss changed weights."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def _uncached(graph: Any) -> Any:
    """Drops networkx's entry for what was not converted, which would only earn a warning."""
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("cliquetool", None)
    return graph


def _taken(graph: Any) -> Any:
    if _uncached(graph).is_directed():
        raise networkx.NetworkXNotImplemented("not implemented for directed type")
    return graph


def _converted(graph: Any) -> LabelledGraph:
    return from_networkx(_taken(graph), Conversion())


def find_cliques(G: Any, nodes: Any = None) -> Iterator[list[Any]]:
    graph = _converted(G)
    wanted = list(nodes or ()) if len(G) else []
    for index, node in enumerate(wanted):
        if node not in G or any(other == node or other not in G[node] for other in wanted[:index]):
            raise ValueError(f"The given `nodes` {nodes} do not form a clique")
    options = SearchOptions(containing=tuple(wanted))
    if small.is_small_call(graph, options):
        return small.maximal_cliques(graph, options, as_lists=True)
    cliques, first = MAXIMAL.job_for(graph, options).tuples(as_lists=True), set(wanted)
    if not wanted:
        return cliques
    return (wanted + [node for node in clique if node not in first] for clique in cliques)


find_cliques_recursive = find_cliques


def enumerate_all_cliques(G: Any) -> Iterator[list[Any]]:
    """As in networkx, the members of a clique are in the graph's own order."""
    graph = from_adjacency(_taken(G).adjacency(), {node: index for index, node in enumerate(G)})
    return ALL_CLIQUES.job_for(graph, SearchOptions(all_cliques=True)).tuples(as_lists=True)


def make_max_clique_graph(G: Any, create_using: Any = None) -> Any:
    """Cliques that overlap find each other through their vertices, and not pair by pair."""
    cliques = list(find_cliques(G))
    overlaps = G.__class__() if create_using is None else networkx.empty_graph(0, create_using)
    overlaps.add_nodes_from(range(len(cliques)))
    holders = defaultdict(set)
    for index, clique in enumerate(cliques):
        for node in clique:
            holders[node].add(index)
    for index, clique in enumerate(cliques):
        for node in clique:
            holders[node].remove(index)
        later = set[int]().union(*map(holders.__getitem__, clique))
        overlaps.add_edges_from((index, other) for other in sorted(later))
    return overlaps


def make_clique_bipartite(
    G: Any, fpos: Any = None, create_using: Any = None, name: Any = None
) -> Any:
    """The cliques are the nodes -1, -2 and so on. networkx ignores `fpos` and `name` too."""
    cliques = find_cliques(G)
    bipartite = networkx.empty_graph(0, create_using)
    bipartite.add_nodes_from(G, bipartite=1)
    for number, clique in enumerate(cliques, 1):
        bipartite.add_node(-number, bipartite=0)
        bipartite.add_edges_from((node, -number) for node in clique)
    return bipartite


def max_clique(G: Any) -> set[Any]:
    graph = _converted(G)
    return set(map(graph.labels.__getitem__, heuristics.large_clique(graph.native)))


def large_clique_size(G: Any) -> int:
    return len(heuristics.large_clique(_converted(G).native))


def maximum_independent_set(G: Any) -> set[Any]:
    graph = _converted(G)
    return set(map(graph.labels.__getitem__, heuristics.large_independent_set(graph.native)))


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
    if cliques is not None:
        return networkx.node_clique_number.orig_func(_uncached(G), nodes, cliques, separate_nodes)
    graph = _taken(G)
    if nodes is not None and nodes in graph:
        return maximum_clique(networkx.ego_graph(graph, nodes)).size
    if nodes is not None:
        return {node: maximum_clique(networkx.ego_graph(graph, node)).size for node in nodes}
    search = MAXIMAL.job_for(_converted(graph), SearchOptions())
    tally, labels = kernel.Tally(kernel.TallyBy.largest, len(graph)), search.instance.labels()
    search.send_to(tally)
    # Each thread gives its own largest, so the last in order is the largest of all.
    return defaultdict(int, {labels[vertex]: size for vertex, size in sorted(tally.take_counts())})


def k_clique_communities(G: Any, k: int, cliques: Any = None) -> Iterator[frozenset[Any]]:
    if cliques is not None or not hasattr(k, "__index__"):
        return iter(networkx.community.k_clique_communities.orig_func(_uncached(G), k, cliques))
    graph = _taken(G)
    if k < 2:
        raise networkx.NetworkXError(f"k={k}, k must be greater than 1.")
    return map(frozenset, communities(graph, k))
