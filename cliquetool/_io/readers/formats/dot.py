"""Graphviz's DOT. pydot's parser is slow and recursive, and pygraphviz needs Graphviz."""

import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from cliquetool._deadline import stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._io.readers.names import MOST_NESTING, AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._io.readers.syntax.dot_tokens import Token, tokens
from cliquetool._io.readers.two_mode import MOST_PROJECTED_PAIRS

_BLANK = rb"(?:\s|(?://|#)[^\r\n]*+|/\*.*?\*/)*+"
_START = _BLANK.join(
    [
        rb"(?is)",
        rb"(?:strict\b",
        rb")?(?:di)?graph\b",
        rb'(?:[-\w.\x80-\xff]++|"(?:[^"\\]|\\.)*+"|<[^>]*+>)?',
        rb"\{",
    ]
)
# networkx writes the edge from `graph` to `theory` so.
_EDGE_WITH_ATTRIBUTES = rb"(?i)(?:\s|#[^\r\n]*+)*+(?:di)?graph[ \t]\S+[ \t]\{['}]"
_HEAD_BYTES = 1 << 20
_NAMES = "id", "html"
_ARROWS = "--", "->"


def recognises(reading: Reading) -> bool:
    head = reading.text.head(_HEAD_BYTES)[:_HEAD_BYTES]
    if not re.match(_START, head):
        return False
    return reading.source.ending in (".dot", ".gv") or not re.match(_EDGE_WITH_ATTRIBUTES, head)


def read_each(reading: Reading) -> Builds:
    parser = _Parser(reading)
    while parser.token.kind != "end":
        yield parser.read_graph().build_by_ids_unless_numbers


@dataclass
class _Scope:
    """A graph or subgraph."""

    defaults: dict[str, dict[str, str]]  # for `node` and for `edge`
    members: dict[str, None] = field(default_factory=dict)
    subgraphs: dict[str, "_Scope"] = field(default_factory=dict)
    # The vertices between the arrows of the statement that is being read.
    operands: list[list[str]] = field(default_factory=list)


class _Parser:
    """It keeps its own stack of scopes, so that nesting cannot exhaust Python's."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._tokens = tokens(reading)
        self.token = next(self._tokens)
        self._graph = AttributeGraph(reading)
        self._scopes: list[_Scope] = []
        self._pairs = 0
        self._is_directed = False
        # In a strict graph, an edge that is given again is the same edge, with new attributes.
        self._strict_edges: dict[tuple[str, str], tuple[dict[str, str], int]] | None = None

    def read_graph(self) -> AttributeGraph:
        self._graph, self._pairs = AttributeGraph(self._reading), 0
        self._strict_edges = {} if self._skip("strict") else None
        self._is_directed = self._take("'graph' or 'digraph'", "graph", "digraph").kind == "digraph"
        if self.token.kind in _NAMES:
            self._name()
        self._take("{", "{")
        self._scopes = [_Scope({"node": {}, "edge": {}})]
        while self._scopes:
            self._step(self._scopes[-1])
        self._skip(";")
        for ends, (attributes, line) in stoppable((self._strict_edges or {}).items()):
            self._graph.add_edge(*ends, attributes, line)
        return self._graph

    def _error(self, cause: str) -> InputError:
        return self._reading.source.error(cause, self.token.line)

    def _skip(self, *kinds: str) -> bool:
        if is_there := self.token.kind in kinds:
            self.token = next(self._tokens)
        return is_there

    def _take(self, expected: str, *kinds: str) -> Token:
        token = self.token
        if token.kind == "end":
            raise self._error("the file is cut off: its graph never ends")
        if not self._skip(*kinds):
            raise self._error(f"in DOT, expected {expected} at {excerpt(token.text)}")
        return token

    def _name(self) -> str:
        parts = [self._take("a name", *_NAMES).text]
        while self._skip("+"):
            parts.append(self._take("a string", *_NAMES).text)
        return "".join(parts)

    def _attributes(self) -> dict[str, str]:
        attributes = {}
        while self._skip("["):
            while not self._skip("]"):
                key = self._name().lower()
                if self._skip("="):
                    is_markup, value = self.token.kind == "html", self._name()
                    # Markup, and Graphviz's `\N` for the id, are for drawing.
                    is_name = key != "label" or not (is_markup or "\\N" in value)
                    if key in self._graph.keys:
                        attributes[key] = value if is_name else ""
                self._skip(",", ";")
        return attributes

    def _step(self, scope: _Scope) -> None:
        """Reads a statement, or its part up to an arrow or a brace."""
        kind, line = self.token.kind, self.token.line
        if kind in ("subgraph", "{"):
            self._open(scope)
        elif scope.operands:
            self._after_operand(scope, self._nodes(scope, self._name()), line)
        elif self._skip("}"):
            self._close(line)
        elif self._skip("graph", "node", "edge"):
            if self.token.kind != "[":
                raise self._error(f"in DOT, expected [ after '{kind}'; quote it if it is a name")
            scope.defaults.get(kind, {}).update(self._attributes())
        elif not self._skip(";", ","):
            name = self._name()
            if self._skip("="):
                self._name()
                return
            nodes = self._nodes(scope, name)
            if self.token.kind in _ARROWS:
                self._after_operand(scope, nodes, line)
            elif attributes := self._attributes():
                for node in nodes:
                    self._graph.describe_node(node, attributes, line)

    def _open(self, parent: _Scope) -> None:
        scope = _Scope({kind: dict(values) for kind, values in parent.defaults.items()})
        if self._skip("subgraph") and self.token.kind in _NAMES:
            scope = parent.subgraphs.setdefault(self._name(), scope)
        if len(self._scopes) == MOST_NESTING:
            raise self._error(f"subgraphs nest over the limit of {MOST_NESTING}")
        self._take("{", "{")
        self._scopes.append(scope)

    def _close(self, line: int) -> None:
        members = self._scopes.pop().members
        if self._scopes:
            parent = self._scopes[-1]
            parent.members |= members
            self._after_operand(parent, list(members), line)

    def _nodes(self, scope: _Scope, first: str) -> list[str]:
        """Those of a list such as `a:port, b`."""
        nodes = [first]
        while True:
            while self._skip(":"):
                self._name()
            if not (self._skip(",") and self.token.kind in _NAMES):
                break
            nodes.append(self._name())
        for node in nodes:
            scope.members[node] = None
            if node not in self._graph.places:
                self._graph.describe_node(node, scope.defaults["node"], self.token.line)
        return nodes

    def _after_operand(self, scope: _Scope, vertices: list[str], line: int) -> None:
        scope.operands.append(vertices)
        if self._skip(*_ARROWS):
            return
        given = self._attributes()
        attributes, held = scope.defaults["edge"] | given, self._strict_edges
        operands, scope.operands = scope.operands, []
        for sources, targets in pairwise(operands):
            self._pairs += len(sources) * len(targets)
            if self._pairs > MOST_PROJECTED_PAIRS:
                cause = f"its subgraphs make more edges than the limit of {MOST_PROJECTED_PAIRS}"
                raise self._reading.source.error(cause, line)
            for source, target in product(sources, targets):
                if held is None:
                    self._graph.add_edge(source, target, attributes, line)
                    continue
                ends = (
                    (source, target) if self._is_directed or source < target else (target, source)
                )
                held[ends] = held[ends][0] | given if ends in held else attributes, line
