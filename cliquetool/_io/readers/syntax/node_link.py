"""JSON that lists nodes and edges: networkx, d3, Cytoscape, graphology, vis.js and JGF."""

from typing import Any, NamedTuple

from cliquetool._errors import excerpt
from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.syntax.json_values import Number

_ENDS = ("source", "target"), ("from", "to"), ("src", "dst"), ("node1", "node2"), ("u", "v")
ENDPOINT_KEYS = [(one + id, other + id) for id in ("", "_id", "id") for one, other in _ENDS]
EDGE_KEYS = "links", "edges", "arcs"
_ID_KEYS = "id", "key", "name", "label"
_WRAPPERS = "metadata", "attributes", "data"


class Edge(NamedTuple):
    source: Any
    target: Any
    attributes: dict[str, Any]


def fields_of(item: dict[str, Any]) -> dict[str, Any]:
    """With keys in lower case, and with those that a wrapper such as Cytoscape's `data` holds."""
    if item.keys().isdisjoint(_WRAPPERS) and "".join(item).islower():
        return item
    fields: dict[str, Any] = {}
    for part in *(item[key] for key in _WRAPPERS if isinstance(item.get(key), dict)), item:
        # Beside `source`, a column `Source` is something else.
        fields |= {key.lower(): part.get(key.lower(), value) for key, value in part.items()}
    return fields


def edge_of(item: Any) -> Edge | None:
    """From an object, a pair, or a pair with its weight or its attributes."""
    if isinstance(item, dict):
        fields = fields_of(item)
        for source, target in ENDPOINT_KEYS:
            if source in fields and target in fields:
                return Edge(fields[source], fields[target], fields)
        if isinstance(pair := fields.get("edge"), list) and len(pair) == 2:
            return Edge(pair[0], pair[1], fields)
    elif isinstance(item, list) and len(item) == 2:
        return Edge(item[0], item[1], {})
    elif isinstance(item, list) and len(item) == 3 and isinstance(item[2], Number | dict):
        return Edge(item[0], item[1], attributes_of(item[2]))
    return None


def attributes_of(value: Any) -> dict[str, Any]:
    """From an edge's object, or from its weight alone."""
    return fields_of(value) if isinstance(value, dict) else {"weight": value}


class NodeLinkGraph:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.graph = AttributeGraph(reading)

    def add_node(self, id: Any, fields: dict[str, Any]) -> None:
        self.graph.describe_node(self.label(id), self._texts(fields), 0)

    def add_edge(self, edge: Edge, adds_nodes: bool) -> None:
        ends = self.label(edge.source), self.label(edge.target)
        for end in ends if adds_nodes else ():
            self.graph.describe_node(end, {}, 0)
        self.graph.add_edge(*ends, self._texts(edge.attributes), 0)

    def label(self, value: Any) -> str:
        """networkx writes a tuple as a list."""
        if isinstance(value, str) and value.isprintable():
            return value
        if isinstance(value, list) and value and all(isinstance(part, str) for part in value):
            value = f"({', '.join(value)})"
        if not isinstance(value, str):
            what = "null" if value is None else excerpt(str(value))
            raise self._reading.source.error(f"in this JSON, {what} stands where a vertex should")
        if not value.isprintable() and any(c == "\0" or "\ud800" <= c <= "\udfff" for c in value):
            raise self._reading.source.error(f"the JSON string {excerpt(ascii(value))} is no text")
        return value

    def _texts(self, fields: dict[str, Any]) -> dict[str, str]:
        keys = fields.keys() & self.graph.keys
        return {key: self.label(fields[key]) for key in keys if isinstance(fields[key], str)}

    def read(self, nodes: list[Any], items: list[Any]) -> None:
        edges = []
        for number, item in enumerate(items, 1):
            if (edge := edge_of(item)) is None:
                cause = f"edge {number} of this JSON is no pair, and has no source and target"
                raise self._reading.source.error(f"{cause}; name its keys with --columns")
            edges.append(edge)
        described = [fields_of(node) if isinstance(node, dict) else {"id": node} for node in nodes]
        keys = [key for key in _ID_KEYS if all(node.get(key) is not None for node in described)]
        # d3 puts the nodes themselves in the place of their indices.
        own_key = next(iter(keys), "index")
        for place, (source, target, attributes) in enumerate(edges):
            if isinstance(source, dict) or isinstance(target, dict):
                ends = _unwrapped(source, own_key), _unwrapped(target, own_key)
                edges[place] = Edge(*ends, attributes)
        key = self._id_key(described, keys, edges) if nodes else "id"
        ids = self._ids_by_position(described, keys) if key is None else [n[key] for n in described]
        for id, node in zip(ids, described, strict=True):
            self.add_node(id, node)
        for edge in edges:
            if key is None:
                edge = Edge(ids[int(edge.source)], ids[int(edge.target)], edge.attributes)
            self.add_edge(edge, adds_nodes=not nodes)

    def _ids_by_position(self, nodes: list[dict[str, Any]], keys: list[str]) -> list[str]:
        if keys[:1] == ["id"]:
            ids = [self.label(node["id"]) for node in nodes]
            if len(set(ids)) == len(ids):
                return ids
            for id, node in zip(ids, nodes, strict=True):
                node.setdefault("name", id)
        return list(map(str, range(len(nodes))))

    def _id_key(
        self, nodes: list[dict[str, Any]], keys: list[str], edges: list[Edge]
    ) -> str | None:
        """The attribute by which the edges name their nodes, or None if they give positions."""
        source = self._reading.source
        given = [end for edge in edges for end in edge[:2]]
        ends = set(map(self.label, given))
        are_numbers = set(map(type, given)) <= {Number}
        positions = list(map(str, range(len(nodes))))
        may_be_positions = ends.issubset(positions)
        ids = {key: [self.label(node[key]) for node in nodes] for key in keys}
        best = max(keys, key=lambda key: len(ends.intersection(ids[key])), default=None)
        known = len(ends.intersection(ids[best])) if best else 0
        if best and known == len(ends):
            is_in_doubt = are_numbers and may_be_positions and ends and ids[best] != positions
            is_text = not isinstance(nodes[0][best], Number)
            if is_in_doubt and is_text and best in ("name", "label"):
                return None  # d3 takes a number for a position, whatever the names
            if is_in_doubt and (is_text or best != "id"):
                source.note(f"the edges' numbers are read as each node's {best}, not its position")
            return best
        if may_be_positions and (are_numbers or not known):
            if known and best == "id":
                source.note("not all of the edges' numbers are ids, so they are read as positions")
            return None
        if known:
            return best
        for key in nodes[0]:
            values = [node.get(key) for node in nodes]
            if all(isinstance(value, str) for value in values) and ends.issubset(values):
                return key
        stray = excerpt(min(ends.difference(positions)))
        raise source.error(f"an edge ends in {stray}, which is no node's id, nor a position from 0")


def _unwrapped(end: Any, key: str) -> Any:
    return fields_of(end).get(key, end) if isinstance(end, dict) else end
