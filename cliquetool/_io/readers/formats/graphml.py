"""GraphML. networkx's reader holds the whole tree, expands entities and drops nested graphs."""

import re
from functools import partial
from typing import Any

from cliquetool._errors import InputError, excerpt
from cliquetool._io.readers.lines import LONGEST_LINE
from cliquetool._io.readers.names import MOST_NESTING, AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._native import kernel


def recognises(reading: Reading) -> bool:
    head = reading.text.head(1 << 15)[: 1 << 15].lstrip()
    if not head.startswith(b"<"):
        return False
    is_named_so = reading.source.ending == ".graphml"
    return is_named_so or bool(re.search(rb"<(\w+:|!DOCTYPE\s+)?graphml[\s>/]", head))


def read_each(reading: Reading) -> Builds:
    from xml.parsers import expat

    parser = expat.ParserCreate("utf-8")
    document = _Document(reading, parser)
    size = 0
    try:
        for piece in reading.text:
            if size == 0:  # XML allows nothing before its declaration, but people leave lines there
                document.lines_before += piece.count(b"\n", 0, len(piece) - len(piece.lstrip()))
                piece = piece.lstrip()
            size += len(piece)
            parser.Parse(piece)
            yield from document.take_graphs()
            if size - parser.CurrentByteIndex > LONGEST_LINE:
                raise document.error("a tag is over the limit of 64 MB")
        parser.Parse(b"", True)
        yield from document.take_graphs()
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if cause in ("no element found", "unclosed token"):
            cause = "the file is cut off"
        line = error.lineno + document.lines_before
        raise reading.source.error(f"not well-formed XML: {cause}", line) from None


class _Document:
    """Follows the parser's events."""

    def __init__(self, reading: Reading, parser: Any) -> None:
        self.lines_before = 0
        self._reading = reading
        self._parser = parser
        self._graph = AttributeGraph(reading)
        self._finished: list[AttributeGraph] = []
        self._key_names: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "all": {}}
        # The open elements: each one's name, XML attributes, GraphML attributes and line.
        self._path: list[tuple[str, dict[str, str], dict[str, str], int]] = []
        # The attribute whose text is being gathered: its owner, its name and its depth.
        self._target: tuple[dict[str, str], str, int] | None = None
        self._text = ""
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._gather
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity

    def error(self, cause: str) -> InputError:
        return self._reading.source.error(cause, self._line())

    def take_graphs(self) -> Builds:
        finished, self._finished = self._finished, []
        for graph in finished:
            # Ids such as 7 and n7 only number the nodes. Any others are their names.
            are_numbers = all(re.fullmatch(r"([nv]?\d+(::)?)++", id) for id in graph.places)
            yield partial(graph.build, prefers_ids=not are_numbers)

    def _line(self) -> int:
        return int(self._parser.CurrentLineNumber) + self.lines_before

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self.error(f"the XML entity {excerpt(name)} is refused: entities are not expanded")

    def _start(self, tag: str, given: dict[str, str]) -> None:
        name, path = tag.rpartition(":")[2], self._path
        if len(path) == MOST_NESTING:
            raise self.error(f"elements nest over the limit of {MOST_NESTING}")
        parent, parents_given, values, _ = path[-1] if path else ("", {}, {}, 0)
        if not path and name != "graphml":
            raise self.error(f"this is XML, but not GraphML: it starts with {excerpt(tag)}")
        if name == "hyperedge":
            raise self.error("a hyperedge cannot be read as an edge")
        if name == "key":
            id = given.get("id", "")
            self._key_names[id] = given.get("attr.name", id).lower()
        elif name == "default" and parent == "key":
            defaults = self._defaults.get(parents_given.get("for", "all"), {})
            self._aim(defaults, self._key_names[parents_given.get("id", "")])
        elif name == "data" and parent in ("node", "edge"):
            key = given.get("key", "")
            self._aim(values, self._key_names.get(key, key.lower()))
        elif name == "NodeLabel":  # yEd's
            node = next((each for each in reversed(path) if each[0] == "node"), None)
            if node and not node[2].get("label"):
                self._aim(node[2], "label")
        path.append((name, given, {}, self._line()))

    def _aim(self, owner: dict[str, str], name: str) -> None:
        if name in self._graph.keys:
            self._target, self._text = (owner, name, len(self._path)), ""

    def _gather(self, text: str) -> None:
        if self._target:
            self._text += text
            if len(self._text) > kernel.MAX_LABEL_BYTES:
                raise self.error("a label is over the limit of 1 MB")

    def _end(self, _: str) -> None:
        name, given, values, line = self._path.pop()
        if self._target and self._target[2] == len(self._path):
            self._target[0][self._target[1]] = self._text.strip()
            self._target = None
        elif name in ("node", "edge") and self._path[-1][0] == "graph":
            values = self._defaults["all"] | self._defaults[name] | given | values
            if name == "node":
                self._graph.add_node(given.get("id"), values, line)
            else:
                self._graph.add_edge(given.get("source"), given.get("target"), values, line)
        elif name in ("node", "edge") and len(self._path) == 1:
            raise self.error(f"this {name} is outside the graph")
        elif name == "graph" and len(self._path) == 1:
            self._finished.append(self._graph)
            self._graph = AttributeGraph(self._reading)
