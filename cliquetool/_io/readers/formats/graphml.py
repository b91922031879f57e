"""GraphML. networkx's reader holds the whole tree, expands entities and drops nested graphs."""

from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._io.readers.syntax.xml_events import Document, has_root
from cliquetool._native import kernel

_FOREIGN = ""  # the name of any element that is not GraphML's


def recognises(reading: Reading) -> bool:
    return has_root(reading, "graphml")


def read_each(reading: Reading) -> Builds:
    return _GraphMl(reading).graphs()


class _GraphMl(Document):
    def __init__(self, reading: Reading) -> None:
        super().__init__(reading, "GraphML")
        self._graph = AttributeGraph(reading)
        self._namespaces: dict[str, str] = {}  # those that the root declares
        self._namespace = ""  # the root's own
        self._key_names: dict[str, str] = {}
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "all": {}}
        # The open elements: each one's name, XML attributes, GraphML attributes and line.
        self._path: list[tuple[str, dict[str, str], dict[str, str], int]] = []
        # The attribute whose text is being gathered: its owner, its name and its depth.
        self._target: tuple[dict[str, str], str, int] | None = None
        self._text = ""

    def _is_foreign(self, prefix: str, given: dict[str, str]) -> bool:
        key = f"xmlns:{prefix}" if prefix else "xmlns"
        namespace = given.get(key, self._namespaces.get(key, prefix))
        if not self._path:
            self._namespaces, self._namespace = given, namespace
        elif self._path[-1][0] in (_FOREIGN, "data", "default"):
            return True
        return namespace not in ("", self._namespace) and "graphdrawing.org" not in namespace

    def start(self, prefix: str, name: str, given: dict[str, str]) -> None:
        path = self._path
        parent, parents_given, values, _ = path[-1] if path else ("", {}, {}, 0)
        if name == "NodeLabel":  # yEd's
            node = next((each for each in reversed(path) if each[0] == "node"), None)
            if node and not node[2].get("label"):
                self._aim(node[2], "label")
        if self._is_foreign(prefix, given):
            name = _FOREIGN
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
        path.append((name, given, {}, self.line))

    def _aim(self, owner: dict[str, str], name: str) -> None:
        if name in self._graph.keys:
            self._target, self._text = (owner, name, len(self._path)), ""

    def gather(self, text: str) -> None:
        if self._target:
            self._text += text
            if len(self._text) > kernel.MAX_LABEL_BYTES:
                raise self.error("a label is over the limit of 1 MB")

    def end(self) -> None:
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
            self.finished.append(self._graph.build_by_ids_unless_numbers)
            self._graph = AttributeGraph(self.reading)
