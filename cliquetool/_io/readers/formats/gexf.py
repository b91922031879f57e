"""Gephi's GEXF. networkx's reader holds the whole tree, and refuses many of Gephi's files."""

from typing import NamedTuple

from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._io.readers.syntax.xml_events import Document, has_root
from cliquetool._native import kernel


class _Element(NamedTuple):
    name: str
    given: dict[str, str]
    values: dict[str, str]  # of its attvalues
    line: int


def recognises(reading: Reading) -> bool:
    return has_root(reading, "gexf")


def read_each(reading: Reading) -> Builds:
    return _Gexf(reading).graphs()


class _Gexf(Document):
    def __init__(self, reading: Reading) -> None:
        super().__init__(reading, "GEXF")
        self._graph = AttributeGraph(reading, default_weight="1")
        self._path: list[_Element] = []
        self._prefix = ""
        # Both by the class, `node` or `edge`, and then by an attribute's id or its title.
        self._titles: dict[tuple[str, str], str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self._text = ""
        self._has_noted_time = False

    def start(self, prefix: str, name: str, given: dict[str, str]) -> None:
        path = self._path
        if not path:
            self._prefix = prefix
        elif prefix not in ("", self._prefix):
            name = ""
        elif name == "attribute":
            id = given.get("id", "")
            self._titles[path[-1].given.get("class", "node"), id] = given.get("title", id).lower()
        elif name == "attvalue" and len(path) > 1:
            self._take_value(path[-2] if path[-1].name == "attvalues" else path[-1], given)
        self._text = ""
        path.append(_Element(name, given, {}, self.line))

    def _take_value(self, owner: _Element, given: dict[str, str]) -> None:
        id, value = given.get("for", given.get("id", "")), given.get("value", "")
        title = self._titles.get((owner.name, id), id.lower())
        if title not in self._graph.keys or owner.values.setdefault(title, value) == value:
            return
        if owner.name == "edge" and self.reading.options.needs_weights and not self._has_noted_time:
            self._has_noted_time = True
            self.reading.source.note("of weights that change in time, the first is used", self.line)

    def gather(self, text: str) -> None:
        if self._path[-1].name == "default":
            self._text += text
            if len(self._text) > kernel.MAX_LABEL_BYTES:
                raise self.error("a label is over the limit of 1 MB")

    def end(self) -> None:
        path = self._path
        name, given, values, line = path.pop()
        if name in ("node", "edge"):
            if len(path) < 2 or path[1].name != "graph":
                raise self.error(f"this {name} is outside the graph")
            values = self._defaults[name] | given | values
            if name == "edge":
                self._graph.add_edge(given.get("source"), given.get("target"), values, line)
            else:  # Gephi merges nodes that share an id
                self._graph.describe_node(given.get("id"), values, line)
        elif name == "default" and path[-1].name == "attribute":
            kind = path[-2].given.get("class", "node")
            title = self._titles[kind, path[-1].given.get("id", "")]
            if title in self._graph.keys:
                self._defaults.get(kind, {})[title] = self._text.strip()
        elif name == "graph" and len(path) == 1:
            self.finished.append(self._graph.build)
            self._graph = AttributeGraph(self.reading, default_weight="1")
