"""JSON: which of the usual shapes of a graph a value has. Any other is refused."""

import re
from collections.abc import Iterator
from typing import Any

from cliquetool._errors import InputError
from cliquetool._io.readers.dense import DenseMatrix, read_cells
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._io.readers.syntax.endpoint_keys import EndpointKeys, rows_of_columns
from cliquetool._io.readers.syntax.json_values import PREAMBLE, Number, read_values
from cliquetool._io.readers.syntax.node_link import (
    EDGE_KEYS,
    ENDPOINT_KEYS,
    Edge,
    NodeLinkGraph,
    attributes_of,
    edge_of,
    fields_of,
)

# Edge lists have labels such as `{1,2}` and `[3]`, so a bracket alone is not enough.
_START = (
    rb"""\{\s*+(?:"(?:[^"\\]|\\.)*+"|'[^']*+')\s*:"""
    rb"""|\{\s*+[-\w.]++\s*:\s*[\[({]"""
    rb"""|\[\s*+[\[{]|\[\s*+\([^()]*\)\s*(?:,|\]\s*\Z)"""
    rb"""|\[[^][\r\n,]++,[^][\r\n]++\][ \t]*(?:[\r\n]|\Z)"""
    rb"""|[\[{]\s*[\]}]?\s*\Z"""
)
_HEAD_BYTES = 1 << 15
_NODE_KEYS = "nodes", "vertices"
_CX_ASPECTS = {"numberVerification", "CXVersion", "metaData"}
_KEYS_ARE_VERTICES = "each key is read as a vertex and its list as its neighbours; see --columns"


def recognises(reading: Reading) -> bool:
    head = reading.text.head(_HEAD_BYTES)[:_HEAD_BYTES]
    head = re.sub(PREAMBLE.encode(), b"", head, count=1)
    is_named_so = reading.source.ending in (".json", ".cyjs")
    return head.startswith((b"{", b"[")) and (is_named_so or bool(re.match(_START, head)))


def read_each(reading: Reading) -> Builds:
    values = read_values(reading)
    if reading.options.columns not in (None, ["source", "target"]):
        values = EndpointKeys(reading).applied(values)
    for value in _graphs(reading, values):
        if isinstance(value, list) and _is_matrix(reading, value):
            cells = (
                (row, column) for row in range(len(value)) for column in range(len(value[row]))
            )
            read_cells(reading, ((0, " ".join(row)) for row in value), cells)
            reading.builder.number_places(1, len(value))
            yield reading.build
            continue
        graph = NodeLinkGraph(reading)
        if isinstance(value, list):
            _read_list(reading, graph, value)
        else:
            _read_object(reading, graph, value)
        yield graph.graph.build_by_ids_unless_numbers


def _no_graph(reading: Reading) -> InputError:
    return reading.source.error(
        "this JSON is not a graph of a known shape: nodes with links or edges, Cytoscape's "
        "elements, an object of neighbour lists, or a list of pairs; "
        "if its edges have other keys, name them with --columns"
    )


def _is_node_link(value: Any) -> bool:
    return isinstance(value, dict) and any(
        isinstance(value.get(key), list | dict) for key in ("elements", *_NODE_KEYS, *EDGE_KEYS)
    )


def _graphs(reading: Reading, values: list[Any]) -> Iterator[Any]:
    def is_edge(value: Any) -> bool:
        # A line of three may be a clique as well as a weighted edge.
        is_flat = isinstance(value, list) and [*map(isinstance, value, [str] * 3)] == [True] * 2
        return is_flat or (isinstance(value, dict) and _is_lone_edge(value))

    if values and all(map(is_edge, values)):
        yield {"edges": values}
        return
    if len(values) > 1 and all(_is_record(value, values[0]) for value in values):
        raise _no_graph(reading)
    for value in values:
        if isinstance(value, dict) and not _is_node_link(value):
            wrapped = (value.get(key) for key in ("graph", "data", "network"))
            value = next(filter(_is_node_link, wrapped), value.get("graphs", value))
        if not isinstance(value, list | dict):
            raise _no_graph(reading)
        if not isinstance(value, list) or not value:
            yield value
        elif isinstance(value[0], dict) and _CX_ASPECTS & value[0].keys():
            raise reading.source.error(
                "this is Cytoscape's CX, which is not a supported format; export it as GraphML"
            )
        else:
            yield from value if all(map(_is_node_link, value)) else [value]


def _is_record(value: Any, first: Any) -> bool:
    """One line of a table, whose keys are fields and no vertices."""
    return (
        isinstance(value, dict)
        and value.keys() == first.keys()
        and all(isinstance(part, list) and len(part) == 2 for part in value.values())
        and not (_is_node_link(value) or _names_endpoints(value) or _recur(value))
    )


def _is_lone_edge(value: dict[str, Any]) -> bool:
    edge = edge_of(value)
    return edge is not None and isinstance(edge.source, str) and not _is_node_link(value)


def _are_rows_of_numbers(rows: list[Any]) -> bool:
    return all(isinstance(row, list) and all(isinstance(c, Number) for c in row) for row in rows)


def _is_matrix(reading: Reading, rows: list[Any]) -> bool:
    size = len(rows)
    if size < 3 or not _are_rows_of_numbers(rows) or any(len(row) != size for row in rows):
        return False
    is_symmetric = rows == [list(column) for column in zip(*rows, strict=True)]
    is_binary = {cell for row in rows for cell in row} <= {"0", "1", "0.0", "1.0"}
    if not (is_symmetric or is_binary or _is_triangle(rows)):
        return False
    if size == 3:
        reading.source.note("three lists of three numbers are read as a matrix, not as edges")
    return True


def _is_triangle(rows: list[Any]) -> bool:
    lower = (cell for place, row in enumerate(rows) for cell in row[: place + 1])
    upper = (cell for place, row in enumerate(rows) for cell in row[place:])
    return not (any(map(float, lower)) and any(map(float, upper)))


def _list_each_other(rows: list[Any]) -> bool:
    if not _are_rows_of_numbers(rows):
        return False
    lists = {str(place): set(row) for place, row in enumerate(rows)}
    return all(
        other != vertex and vertex in lists.get(other, ())
        for vertex, others in lists.items()
        for other in others
    )


def _read_list(reading: Reading, graph: NodeLinkGraph, items: list[Any]) -> None:
    are_edges = all(map(edge_of, items))
    if (len(items) > 3 or not are_edges) and _list_each_other(items):
        if are_edges:
            reading.source.note("list i is read as the neighbours of vertex i, not as an edge")
        _read_neighbours(reading, graph, {str(place): row for place, row in enumerate(items)})
    elif are_edges:
        graph.read([], items)
    elif all(isinstance(item, dict) and isinstance(item.get("data"), dict) for item in items):
        _read_elements(graph, items)
    else:
        raise _no_graph(reading)


def _read_elements(graph: NodeLinkGraph, elements: list[Any]) -> None:
    """Cytoscape's nodes and edges in one list."""
    nodes: list[Any] = []
    edges: list[Any] = []
    for element in elements:
        fields = fields_of(element) if isinstance(element, dict) else {}
        group = element.get("group") if fields else "edges"
        is_edge = group == "edges" or (group != "nodes" and {"source", "target"} & fields.keys())
        (edges if is_edge else nodes).append(element)
    graph.read(nodes, edges)


def _read_object(reading: Reading, graph: NodeLinkGraph, value: dict[str, Any]) -> None:
    if isinstance(value.get("elements"), list):
        _read_elements(graph, value["elements"])
        return
    if isinstance(value.get("elements"), dict):
        value = {"edges": []} | value["elements"]
    parts = {key.lower(): part for key, part in value.items() if isinstance(part, list | dict)}
    if parts.get("hyperedges"):
        raise reading.source.error("a hyperedge cannot be read as an edge")
    nodes = next((parts[key] for key in _NODE_KEYS if key in parts), None)
    if isinstance(nodes, dict):  # by their ids
        nodes = [(n if isinstance(n, dict) else {}) | {"id": id} for id, n in nodes.items()]
    lists = [parts[key] for key in EDGE_KEYS if key in parts]
    if lists:
        edges = [
            edge for part in lists for edge in (part.values() if isinstance(part, dict) else part)
        ]
        graph.read(nodes or [], edges)
    elif nodes is not None and isinstance(value.get("adjacency"), list):
        graph.read(nodes, _adjacency_edges(reading, nodes, value["adjacency"]))
    elif nodes is not None:
        if parts.keys() - {*_NODE_KEYS, "graph", "metadata"}:
            raise _no_graph(reading)
        reading.source.note("this JSON has nodes, but no links or edges")
        graph.read(nodes, [])
    elif _names_endpoints(parts) and not _recur(value):
        graph.read([], rows_of_columns(reading, parts))
    elif matrix := _named_matrix(reading, value):
        _read_named_matrix(reading, graph, matrix)
    else:
        _read_neighbours(reading, graph, value)


def _names_endpoints(parts: dict[str, Any]) -> bool:
    """`u` and `v` are as likely to be vertices."""
    return any(parts.keys() >= set(keys) for keys in ENDPOINT_KEYS if keys != ("u", "v"))


def _named_matrix(reading: Reading, value: dict[str, Any]) -> dict[str, dict[str, Any]] | None:
    """As pandas writes it: each key has a cell for every name, whether or not they are joined."""
    rows = list(value.values())
    if _is_matrix(reading, rows):
        return {name: dict(zip(value, row, strict=True)) for name, row in value.items()}
    is_full = len(rows) > 1 and all(
        isinstance(row, dict)
        and row.keys() == rows[0].keys()
        and all(isinstance(cell, Number | bool | None) for cell in row.values())
        for row in rows
    )
    return value if is_full else None


def _read_named_matrix(
    reading: Reading, graph: NodeLinkGraph, rows: dict[str, dict[str, Any]]
) -> None:
    columns = next(iter(rows.values()))
    names = list(rows | columns)
    places = {name: place for place, name in enumerate(names)}
    for name in names:
        graph.add_node(name, {})

    def link(row: int, column: int, weight: str, line: int) -> None:
        graph.add_edge(Edge(names[row], names[column], {"weight": weight}), adds_nodes=False)

    matrix, spelt = DenseMatrix(reading, link), {None: "nan", False: "0", True: "1"}
    for name, row in rows.items():
        for other, cell in row.items():
            matrix.add(places[name], places[other], spelt.get(cell, cell), 0)
    matrix.finish()
    if columns and rows.keys().isdisjoint(columns):
        reading.source.note(_KEYS_ARE_VERTICES)


def _adjacency_edges(reading: Reading, nodes: list[Any], lists: list[Any]) -> list[Any]:
    """From networkx's `adjacency_data`."""
    if len(nodes) != len(lists) or not all(isinstance(others, list) for others in lists):
        raise _no_graph(reading)
    return [
        [node, other, other if isinstance(other, dict) else {}]
        for node, others in zip(nodes, lists, strict=True)
        for other in others
    ]


def _recur(lists: dict[str, Any]) -> bool:
    """Whether some key is also a neighbour."""
    entries = (e for others in lists.values() if isinstance(others, list | dict) for e in others)
    names = (entry[0] if isinstance(entry, list) and entry else entry for entry in entries)
    return any(isinstance(name, str) and name in lists for name in names)


def _read_neighbours(reading: Reading, graph: NodeLinkGraph, lists: dict[str, Any]) -> None:
    """Each vertex has a list, of vertices or of pairs with a weight, or an object of weights."""
    recur = _recur(lists)
    for vertex, others in lists.items():
        if not isinstance(others, list | dict):
            raise _no_graph(reading)
        graph.add_node(vertex, {})
        for entry in map(list, others.items()) if isinstance(others, dict) else others:
            is_weighted = isinstance(entry, list) and len(entry) == 2 and recur
            if isinstance(entry, str):
                graph.add_edge(Edge(vertex, entry, {}), adds_nodes=True)
            elif is_weighted and isinstance(entry[1], Number | dict):
                graph.add_edge(Edge(vertex, entry[0], attributes_of(entry[1])), adds_nodes=True)
            else:
                raise _no_graph(reading)
    if not recur and any(lists.values()):
        reading.source.note(_KEYS_ARE_VERTICES)
