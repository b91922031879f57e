"""The Large Graph Layout format: `# vertex`, and then a neighbour and perhaps a weight a row."""

import re

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Reading, Reason

_WEIGHT = r"(?i)[-+]?(?:(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:e[-+]?[0-9]++)?|inf|nan)"
_ENOUGH_BLOCKS = 5

# Each vertex after a `#`, with the rows below it.
_Blocks = list[tuple[str, list[list[str]]]]


def _words(text: str) -> list[str]:
    """Only spaces and tabs part them."""
    return re.split(r"[ \t]+", text.strip(" \t"), maxsplit=2)


def _is_row(words: list[str]) -> bool:
    return len(words) == 1 or (len(words) == 2 and bool(re.fullmatch(_WEIGHT, words[1])))


def _blocks(sample: bytes) -> _Blocks:
    """Empty unless every line has the form."""
    blocks: _Blocks = []
    for line in filter(None, map(bytes.strip, sample.splitlines())):
        words = _words(line.decode().removeprefix("#"))
        if line.startswith(b"#") and len(words) == 1 and words[0]:
            blocks.append((words[0], []))
        elif blocks and not line.startswith(b"#") and _is_row(words):
            blocks[-1][1].append(words)
        else:
            return []
    return blocks


def recognises(reading: Reading) -> bool | Reason:
    """An edge list under comments of one word has the form too, so there must be more evidence."""
    blocks = _blocks(reading.sample())
    if reading.source.ending == ".lgl":
        return bool(blocks) or bool(re.match(rb"\s*#[ \t]*\S+[ \t]*[\r\n]", reading.sample()))
    filled = [(vertex, rows) for vertex, rows in blocks if rows]
    for vertex, rows in filled:
        if len({vertex, *(row[0] for row in rows)}) < len(rows):
            return False  # a neighbour is repeated
    rows = [row for _, rows in filled for row in rows]
    neighbours = {row[0] for row in rows}
    weights = {row[1] for row in rows if row[1:]}
    recur = not neighbours.isdisjoint(vertex for vertex, _ in blocks)
    if not rows or (not recur and re.search(r"[,;|:]|->|--", " ".join(neighbours))):
        return False
    # pandas writes the vertex 2 as `2.0`, so only a real fraction speaks for itself.
    fraction = r"\.|[0-9]e" if len(filled) > 1 or len(weights) == 1 else r"\.0*[1-9]|[0-9]e"
    if any(re.search(fraction, weight) for weight in weights - neighbours):
        return recur or not any(re.fullmatch(r"[0-9]+\.[0-9]+", name) for name in neighbours)
    if not weights:
        if len(filled) > 1 or recur:
            return True
    elif not recur and not all(vertex.isdigit() for vertex, _ in filled):
        return False
    elif recur and not (all(map(str.isdigit, neighbours)) and all(row[1:] for row in rows)):
        return True
    elif len(filled) >= _ENOUGH_BLOCKS:
        return Reason("this is read as LGL", "if # starts comments, give --input-format edgelist")
    if len(filled) > 1 or not weights:
        remedy = "for LGL, give --input-format lgl"
        return Reason("lines with # are read as comments", remedy, declines=True)
    return False


def read(reading: Reading) -> LabelledGraph:
    graph = AttributeGraph(reading)
    graph.edges_declare_nodes = True
    vertex = None
    for line, text in reading.lines():
        if not (text := text.strip(" \t")):
            continue
        words = _words(text.removeprefix("#"))
        if text.startswith("#") and len(words) == 1 and words[0]:
            vertex = words[0]
            graph.describe_node(vertex, {}, line)
        elif vertex is None or text.startswith("#"):
            raise reading.source.error("in LGL, expected # and one vertex", line)
        elif _is_row(words):
            graph.add_edge(vertex, words[0], {"weight": words[1]} if words[1:] else {}, line)
        else:
            raise reading.source.error("in LGL, expected a neighbour and perhaps a weight", line)
    return graph.build()
