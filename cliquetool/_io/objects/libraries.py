"""The graphs of networkx, igraph and rustworkx."""

from array import array
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

from cliquetool._deadline import listed, stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import (
    Conversion,
    from_adjacency,
    from_ends,
    numbered,
    numbered_once,
    numbers_of,
)


def is_networkx(graph: Any) -> bool:
    return hasattr(graph, "adjacency") and hasattr(graph, "nodes")


def is_igraph(graph: Any) -> bool:
    return hasattr(graph, "get_edgelist") and hasattr(graph, "vcount")


def is_rustworkx(graph: Any) -> bool:
    return hasattr(graph, "node_indices") and hasattr(graph, "edge_list")


def from_networkx(graph: Any, conversion: Conversion) -> LabelledGraph:
    number = numbered_once(list(graph))
    if conversion.edge_filter or (conversion.keeps_edge_weights and _has_attributes(graph)):
        fields = listed(chain.from_iterable(graph.edges(data="weight")))
        weights = fields[2::3]
        del fields[2::3]
        built = from_ends(
            list(number), numbers_of(fields, number, len(fields)), weights, conversion
        )
    else:
        built = from_adjacency(graph.adjacency(), number)
    return _with_vertex_weights(built, graph, graph, conversion)


def from_igraph(graph: Any, conversion: Conversion) -> LabelledGraph:
    edges, nodes = graph.get_edgelist(), _igraph_nodes(graph)
    ends = chain.from_iterable(edges)
    if isinstance(nodes, range):
        labels, numbers = list(nodes), array("I", stoppable(ends, len(edges))).tobytes()
    else:
        number = numbered(nodes)
        if len(number) < len(nodes):
            twice = excerpt(str(Counter(nodes).most_common(1)[0][0]))
            raise InputError(
                f"several vertices have the name {twice}; rename them, or delete the attribute"
            )
        labels, numbers = list(number), numbers_of(map(nodes.__getitem__, ends), number, len(edges))
    is_weighted = conversion.wants_edge_weights and "weight" in graph.edge_attributes()
    built = from_ends(labels, numbers, graph.es["weight"] if is_weighted else None, conversion)
    return _with_vertex_weights(built, graph, nodes, conversion)


def from_rustworkx(graph: Any, conversion: Conversion) -> LabelledGraph:
    """Its indices have gaps where nodes were removed. An edge's payload is its weight."""
    number, edges = numbered(graph.node_indices()), graph.edge_list()
    ends = numbers_of(chain.from_iterable(edges), number, len(edges))
    weights = graph.edges() if conversion.wants_edge_weights else None
    built = from_ends(list(number), ends, weights, conversion)
    return _with_vertex_weights(built, graph, number, conversion)


def vertex_attribute(graph: Any, name: str) -> list[tuple[Any, Any]] | None:
    """The vertices that have it, with its value. None if such a graph has no attributes."""
    if is_networkx(graph):
        items = graph.nodes(data=name)
    elif is_igraph(graph):
        values = graph.vs[name] if name in graph.vertex_attributes() else ()
        items = zip(_igraph_nodes(graph), values, strict=False)
    elif is_rustworkx(graph):
        values = (each.get(name) if isinstance(each, Mapping) else None for each in graph.nodes())
        items = zip(graph.node_indices(), values, strict=True)
    else:
        return None
    return [item for item in stoppable(items) if item[1] is not None]


def _has_attributes(graph: Any) -> bool:
    return any(stoppable(chain.from_iterable(each.values() for _, each in graph.adjacency())))


def _igraph_nodes(graph: Any) -> Sequence[Any]:
    return graph.vs["name"] if "name" in graph.vertex_attributes() else range(graph.vcount())


def _with_vertex_weights(
    built: LabelledGraph, graph: Any, nodes: Any, conversion: Conversion
) -> LabelledGraph:
    if not conversion.keeps_vertex_weights:
        return built
    return built._replace(vertex_weights=vertex_attribute(graph, "weight") or (), own_order=nodes)
