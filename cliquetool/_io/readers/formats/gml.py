"""GML. networkx's reader refuses repeated edges, repeated labels and text beyond ASCII."""

import re
from collections.abc import Iterator

from cliquetool._errors import excerpt
from cliquetool._io.readers.names import MOST_NESTING, AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._native import kernel

_START = rb'(?:\s|#[^\r\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[\d.]++))*+graph\s*\[\s'
_ID_KEYS = "id", "source", "target"
_TOKEN = r'"[^"]*"?|#.*|[\[\]]|[^\s\[\]"]+'


def recognises(reading: Reading) -> bool:
    if reading.source.ending == ".gml" and b"[" in reading.sample():
        return True
    sample = reading.sample().lower()
    return (
        b"graph" in sample
        and b"[" in sample
        and bool(re.match(_START, sample.replace(b"[", b"[ ")))
    )


def _tokens(reading: Reading) -> Iterator[tuple[int, str]]:
    """With their lines. A string keeps its quotes, and may run over several lines."""
    find = re.compile(_TOKEN).finditer
    lines = reading.lines()
    for number, line in lines:
        while line:
            text, line = line, ""
            for match in find(text):
                token, start = match[0], number
                if token[0] == '"' and token.count('"') == 1:
                    number, token, line = _rest_of_string(reading, lines, token, number)
                if token[0] != "#":
                    yield start, token


def _rest_of_string(
    reading: Reading, lines: Iterator[tuple[int, str]], start: str, first_line: int
) -> tuple[int, str, str]:
    """The line in which it ends, the whole string, and the rest of that line."""
    parts, size = [start], 0
    for number, line in lines:
        part, quote, rest = line.partition('"')
        parts.append(part + quote)
        if quote:
            return number, "\n".join(parts), rest
        if (size := size + len(line) + 1) > kernel.MAX_LABEL_BYTES:
            break
    raise reading.source.error("a quote is never closed", first_line)


def _value(token: str) -> str:
    text = token.strip('"')
    if "&" not in text:
        return text
    from html import unescape

    return re.sub(r"&#?\w{1,32};", lambda entity: unescape(entity[0]), text)


def _id(token: str) -> str:
    """An integer has many spellings."""
    number = (
        re.fullmatch(r"(?:\+|(-))?0*+([0-9]*+)(?<=[0-9])", token) if token[0] in "+-0" else None
    )
    if not number:
        return _value(token)
    return (number[1] or "") + number[2] if number[2] else "0"


def read_each(reading: Reading) -> Builds:
    graph = AttributeGraph(reading)
    path: list[str] = []
    attributes: dict[str, str] = {}
    # Keys are case-sensitive. One in another case serves only if the right one is missing.
    chosen = str(reading.options.label_attribute), str(reading.options.weight_column)
    spellings = {key.lower(): key for key in chosen}
    exact: set[str] = set()
    start = 0
    tokens = _tokens(reading)
    for line, key in tokens:
        if key != "]":
            spelled, key = key, key.lower()
            _, token = next(tokens, (line, "]"))
            if key[0] in '["' or token == "]":
                cause = f"expected a GML key and its value at {excerpt(key)}"
                raise reading.source.error(cause, line)
            if token != "[":
                if len(path) == 2 and (key in graph.keys or key in _ID_KEYS) and key not in exact:
                    value = _id(token) if key in _ID_KEYS else _value(token)
                    if spelled == spellings.get(key, key):
                        exact.add(key)
                        attributes[key] = value
                    attributes.setdefault(key, value)
                continue
            path.append(key)
            if len(path) > MOST_NESTING:
                raise reading.source.error(f"lists nest over the limit of {MOST_NESTING}", line)
            if len(path) == 2:
                attributes, exact, start = {}, set(), line
            continue
        if not path:
            raise reading.source.error("this ] closes nothing", line)
        if path == ["graph", "node"]:
            graph.add_node(attributes.get("id"), attributes, start)
        elif path == ["graph", "edge"]:
            graph.add_edge(attributes.get("source"), attributes.get("target"), attributes, start)
        elif path == ["graph"]:
            yield graph.build
            graph = AttributeGraph(reading)
        elif len(path) == 1 and path[0] in ("node", "edge"):
            raise reading.source.error(f"this {path[0]} is outside the graph", line)
        path.pop()
    if path:
        raise reading.source.error(f"the file is cut off: its {excerpt(path[-1])} never ends")
