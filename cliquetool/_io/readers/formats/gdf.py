"""GDF, from GUESS and Gephi: a table of nodes and a table of edges."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import islice

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.lines import first_statement
from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Reading

_HEADING = r'(?i)\s*("?)(node|edge)def>'
_MOST_COLUMNS = 2_000_000


def recognises(reading: Reading) -> bool:
    statement = first_statement(reading.sample(first_statement))
    return bool(statement and re.match(_HEADING.encode(), statement[1]))


@cache
def _closing(quote: str, delimiter: str) -> re.Pattern[str]:
    """Writers leave quotes inside a value as they are, double them, or escape them."""
    inside = (
        rf"(?:[^{quote}\\]++|\\{quote}(?! *$)|\\|{quote}{quote}|{quote}(?! *+(?:{delimiter}|$)))*+"
    )
    return re.compile(rf" *{quote}({inside}){quote} *(?={delimiter}|$)")


def _fields(reading: Reading, text: str, delimiter: str, line: int) -> Iterator[str]:
    quotes, start = ["'", '"'], 0
    while start <= len(text):
        end = text.find(delimiter, start)
        end = len(text) if end < 0 else end
        field = text[start:end].strip()
        if (quote := field[:1]) in quotes:
            if quoted := _closing(quote, delimiter).match(text, start):
                field = quoted[1].replace(2 * quote, quote).replace("\\" + quote, quote)
                end = quoted.end()
            elif text.count(quote, start) == 1 and quote == '"':
                raise reading.source.error("a quote is never closed", line)
            else:  # as in 't Hooft
                quotes.remove(quote)
        yield field
        start = end + 1


class _Table:
    def __init__(self, reading: Reading, kind: str, heading: str, line: int) -> None:
        self.kind = kind
        self._reading = reading
        self._delimiter = next((mark for mark in ",;\t" if mark in heading), ",")
        if heading.count(self._delimiter) >= _MOST_COLUMNS:
            raise reading.source.error(f"the fields are over the limit of {_MOST_COLUMNS}", line)
        # Each is a name, a type, and perhaps a default.
        columns = [column.strip(' "') for column in heading.rstrip(",; \t").split(self._delimiter)]
        self._names = [(column.lower().split() or [""])[0].strip("'\"") for column in columns]
        defaults = (re.search(r"(?i)\sdefault\s+(\S.*)", column) for column in columns)
        self._defaults = {
            name: default[1].strip("'\"")
            for name, default in zip(self._names, defaults, strict=True)
            if default
        }
        keys = ["name"] if kind == "node" else ["node1", "node2"]
        is_named = all(key in self._names for key in keys)
        self._id_columns = list(map(self._names.index, keys) if is_named else range(len(keys)))
        self._has_noted_width = False

    def add_row(self, graph: AttributeGraph, text: str, line: int) -> None:
        width = max(len(self._names), len(self._id_columns))
        fields = list(islice(_fields(self._reading, text, self._delimiter, line), width + 1))
        if not any(fields):
            return
        if len(fields) > width and fields[-1] and not self._has_noted_width:
            self._has_noted_width = True
            self._reading.source.note("the fields beyond the heading's columns are ignored", line)
        ids = [fields[i] or None if i < len(fields) else None for i in self._id_columns]
        values = self._defaults | {k: v for k, v in zip(self._names, fields, strict=False) if v}
        if self.kind == "node":
            graph.describe_node(ids[0], values, line)
        else:
            graph.add_edge(ids[0], ids[1], values, line)


def read(reading: Reading) -> LabelledGraph:
    graph = AttributeGraph(reading, name_keys=("label",))
    table, kinds = None, set()
    for line, text in reading.lines():
        if "def>" in text[:80].lower() and (heading := re.match(_HEADING, text)):
            table = _Table(reading, heading[2].lower(), text[heading.end() :], line)
            kinds.add(table.kind)
            graph.edges_declare_nodes = "node" not in kinds
        elif table:
            table.add_row(graph, text, line)
        elif text.strip()[:1] not in "#%":
            raise reading.source.error("a GDF file must start with 'nodedef>'", line)
    if "edge" not in kinds:
        reading.source.note("there is no 'edgedef>' line, so no edge: the file may be cut off")
    return graph.build()
