"""A mapping from each vertex to its neighbours."""

from collections.abc import Collection, Iterable, Mapping, Sized
from itertools import chain
from numbers import Real
from typing import Any

from cliquetool._deadline import listed, stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import (
    Conversion,
    from_adjacency,
    from_ends,
    numbered,
    numbers_of,
)
from cliquetool._io.objects.edge_lists import from_columns

_PLAIN = {list, set, frozenset, tuple}
_MOST_COLUMNS = 100


def from_mapping(mapping: Mapping[Any, Any], conversion: Conversion) -> LabelledGraph:
    """A neighbour need not be a key. If the neighbours are a mapping too, it gives the weights."""
    if len(mapping) <= _MOST_COLUMNS and all(isinstance(key, str) for key in mapping):
        _refuse_node_link(mapping)
        if _is_table(mapping):
            return from_columns({name: list(mapping[name]) for name in mapping}, conversion)
    adjacency = dict(stoppable(mapping.items(), len(mapping)))
    if not set(map(type, adjacency.values())) <= _PLAIN:
        adjacency = {key: _neighbours(key, each) for key, each in stoppable(adjacency.items())}
    nodes = dict.fromkeys(stoppable(adjacency))
    try:
        nodes |= dict.fromkeys(stoppable(chain.from_iterable(adjacency.values())))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    if _is_full_matrix(adjacency, len(nodes)):
        adjacency = {key: _cells_with_edges(row, conversion) for key, row in adjacency.items()}
    number = numbered(nodes)
    if not conversion.wants_edge_weights:
        return from_adjacency(adjacency.items(), number)._replace(own_order=nodes)
    edges = listed(chain.from_iterable(map(_weighted_edges, adjacency, adjacency.values())))
    ends = numbers_of(chain.from_iterable(edge[:2] for edge in edges), number, len(edges))
    weights = [edge[2] for edge in edges]
    return from_ends(list(number), ends, weights, conversion)._replace(own_order=nodes)


def _neighbours(vertex: Any, given: Any) -> Collection[Any]:
    if isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise InputError(
            "a mapping must give a collection of neighbours for each vertex, "
            f"but {excerpt(str(vertex))} has {excerpt(repr(given))}"
        )
    if hasattr(given, "tolist"):
        return list(given.tolist())
    return given if isinstance(given, Collection) else list(given)


def _weighted_edges(vertex: Any, neighbours: Collection[Any]) -> Iterable[tuple[Any, Any, Any]]:
    if isinstance(neighbours, Mapping):
        return ((vertex, other, weight) for other, weight in neighbours.items())
    return ((vertex, other, None) for other in neighbours)


def _is_full_matrix(adjacency: dict[Any, Any], vertex_count: int) -> bool:
    """As a data frame's `to_dict` gives it, with a number for every pair."""
    return all(
        isinstance(row, Mapping)
        and len(row) == vertex_count
        and (isinstance(row[key], Real) or hasattr(row[key], "dtype"))
        for key, row in adjacency.items()
    )


def _cells_with_edges(row: Mapping[Any, Any], conversion: Conversion) -> dict[Any, Any]:
    keeps_zero = conversion.edge_filter and conversion.edge_filter.is_for_distances
    return {other: cell for other, cell in row.items() if cell == cell and (cell or keeps_zero)}


def _is_table(mapping: Mapping[str, Any]) -> bool:
    """Columns of one length, of which two are named as endpoints and are no vertices."""
    columns = mapping.values()
    if not all(isinstance(each, Sized) and not isinstance(each, Mapping | str) for each in columns):
        return False
    if len(mapping) < 2 or len(set(map(len, columns))) > 1:
        return False
    from cliquetool._io.readers.header import named_endpoints

    names = list(mapping)
    endpoints = named_endpoints(names)
    if endpoints is None:
        return False
    cells = chain.from_iterable(mapping[names[column]] for column in endpoints)
    # Among vertices such as v1 and v2, only the plainest names make a table.
    is_plain = len(names) == 2 or not any(map(str.isdigit, names[endpoints[0]]))
    return is_plain and not any(isinstance(cell, str) and cell in mapping for cell in cells)


def _refuse_node_link(mapping: Mapping[str, Any]) -> None:
    edges: Any = mapping.get("edges", mapping.get("links"))
    has_nodes = "nodes" in mapping or "vertices" in mapping
    is_list = isinstance(edges, list | tuple | set)
    if has_nodes and is_list and not any(isinstance(each, str) for each in edges):
        raise InputError(
            "this mapping describes a graph by its nodes and edges; give its edges alone, "
            "or networkx.node_link_graph(mapping)"
        )
