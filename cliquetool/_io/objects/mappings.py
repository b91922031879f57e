"""A mapping from each vertex to its neighbours, or to its row of a matrix."""

from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from numbers import Number
from typing import Any

from cliquetool._deadline import listed, stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import (
    Conversion,
    from_adjacency,
    from_ends,
    guessed,
    numbered,
    numbers_of,
)
from cliquetool._io.objects.edge_lists import from_columns, from_edges
from cliquetool._io.objects.mapped_tables import (
    MOST_COLUMNS,
    columns_of,
    holds_records,
    judge_as_columns,
)
from cliquetool._io.objects.values import as_floats, as_list, stands_for_missing

_PLAIN = {list, set, frozenset, tuple}
_FOR_NEIGHBOURS = "for neighbours, give sets or networkx.Graph(mapping)"
_FOR_A_TABLE = "for a table or a matrix, give pandas.DataFrame(mapping)"


def from_mapping(mapping: Mapping[Any, Any], conversion: Conversion) -> LabelledGraph:
    _refuse_node_link(mapping)
    if holds_records(mapping):
        return from_edges(mapping.values(), conversion)
    verdict = judge_as_columns(mapping)
    if verdict.is_table:
        graph = from_columns(columns_of(mapping), conversion)
        reading, remedy = "the mapping is read as the columns of a table", _FOR_NEIGHBOURS
    else:
        graph = from_neighbours(mapping, conversion)
        reading, remedy = "each key is read as a vertex with its neighbours", _FOR_A_TABLE
    return graph if verdict.is_sure else guessed(graph, reading, remedy, conversion)


def from_neighbours(mapping: Mapping[Any, Any], conversion: Conversion) -> LabelledGraph:
    """A neighbour need not be a key. If the neighbours are a mapping too, it gives the weights."""
    adjacency = dict(stoppable(mapping.items(), len(mapping)))
    if not set(map(type, adjacency.values())) <= _PLAIN:
        adjacency = {key: _neighbours(key, each) for key, each in stoppable(adjacency.items())}
    nodes = dict.fromkeys(stoppable(adjacency))
    try:
        nodes |= dict.fromkeys(stoppable(chain.from_iterable(adjacency.values())))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    kinds = _kinds_of_cells(adjacency, len(nodes))
    if kinds == {type(None)} and len(nodes) > 1:  # as `dict.fromkeys` gives them
        graph = _from_lists(adjacency, nodes, conversion)
        return guessed(graph, "each None is read as an edge", _FOR_A_TABLE, conversion)
    if kinds and all(map(_may_be_cell, kinds)):
        if conversion.keeps_zeros and len(adjacency) == len(nodes):
            return _from_distances(adjacency, conversion)
        missing = set(filter(stands_for_missing, kinds))
        adjacency = {key: _edges_in(row, missing, conversion) for key, row in adjacency.items()}
    return _from_lists(adjacency, nodes, conversion)


def _from_lists(
    adjacency: dict[Any, Any], nodes: dict[Any, None], conversion: Conversion
) -> LabelledGraph:
    number = numbered(nodes)
    if not conversion.wants_edge_weights:
        return from_adjacency(adjacency.items(), number)._replace(own_order=nodes)
    edges = listed(chain.from_iterable(map(_weighted_edges, adjacency, adjacency.values())))
    ends = numbers_of(chain.from_iterable(edge[:2] for edge in edges), number, len(edges))
    weights = [edge[2] for edge in edges]
    return from_ends(list(number), ends, weights, conversion)._replace(own_order=nodes)


def _neighbours(vertex: Any, given: Any) -> Collection[Any]:
    is_single = isinstance(given, str | bytes) or getattr(given, "ndim", 1) == 0
    if is_single or not isinstance(given, Iterable):
        raise InputError(
            "a mapping must give a collection of neighbours for each vertex, "
            f"but {excerpt(str(vertex))} has {excerpt(repr(given))}"
        )
    return given if isinstance(given, Mapping | list | tuple | set) else as_list(given)


def _weighted_edges(vertex: Any, neighbours: Collection[Any]) -> Iterable[tuple[Any, Any, Any]]:
    if isinstance(neighbours, Mapping):
        return ((vertex, other, weight) for other, weight in neighbours.items())
    return ((vertex, other, None) for other in neighbours)


def _kinds_of_cells(adjacency: dict[Any, Any], vertex_count: int) -> set[type]:
    """None at all unless there is a cell for every pair, as a data frame's `to_dict` gives it."""
    rows = adjacency.values()
    if not all(isinstance(row, Mapping) and len(row) == vertex_count for row in rows):
        return set()
    return set(map(type, stoppable(chain.from_iterable(row.values() for row in rows))))


def _may_be_cell(kind: type) -> bool:
    return issubclass(kind, Number) or hasattr(kind, "dtype") or stands_for_missing(kind)


def _edges_in(row: Mapping[Any, Any], missing: set[type], conversion: Conversion) -> dict[Any, Any]:
    if missing:
        row = {other: cell for other, cell in row.items() if type(cell) not in missing}
    keeps_zeros = conversion.keeps_zeros
    return {other: cell for other, cell in row.items() if cell == cell and (cell or keeps_zeros)}


def _from_distances(adjacency: dict[Any, Any], conversion: Conversion) -> LabelledGraph:
    """Here it matters where a zero stands."""
    import numpy as np

    from cliquetool._io.objects.matrices import from_dense_matrix

    nodes = list(adjacency)
    rows = (map(row.__getitem__, nodes) for row in adjacency.values())
    cells, precision = as_floats(listed(chain.from_iterable(rows)))
    matrix = np.array(cells, precision).reshape(len(nodes), -1)
    return from_dense_matrix(matrix, nodes, conversion)


def _refuse_node_link(mapping: Mapping[str, Any]) -> None:
    if len(mapping) > MOST_COLUMNS or not all(isinstance(key, str) for key in mapping):
        return
    edges: Any = mapping.get("edges", mapping.get("links"))
    has_nodes = "nodes" in mapping or "vertices" in mapping
    is_list = isinstance(edges, list | tuple | set)
    if has_nodes and is_list and not any(isinstance(each, str) for each in edges):
        raise InputError(
            "this mapping describes a graph by its nodes and edges; give its edges alone, "
            "or networkx.node_link_graph(mapping)"
        )
