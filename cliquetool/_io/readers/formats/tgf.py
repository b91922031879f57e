"""The Trivial Graph Format: an id and a label a row, a lone `#`, and then an edge a row."""

import re
from itertools import islice

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Reading, Reason

_SEPARATOR = rb"(?<![^\r\n])[ \t]*+#[ \t]*+(?![^\r\n])"
_NUMBER = rb"[a-zA-Z]?[0-9]+"
_ROWS_JUDGED = 200


def _rows(text: bytes, most: int | None = None) -> list[list[bytes]]:
    lines = islice(re.finditer(rb"\S[^\r\n]*", text), most)
    return [line[0].split(None, 2) for line in lines]


def _count_up(rows: list[list[bytes]]) -> bool:
    ids = [row[0] for row in rows]
    return any(ids == [b"%d" % (first + i) for i in range(len(ids))] for first in (0, 1))


def _is_enough(sample: bytes) -> bool:
    """It is worth reading on for the `#` only while the rows look like a list of nodes."""
    if b"#" in sample and (separator := re.search(_SEPARATOR, sample)):
        return bool(sample[separator.end() :].strip())
    last = _rows(sample[-4096:])[1:]
    are_distinct = len({row[0] for row in last}) == len(last)
    return not (are_distinct and _count_up(_rows(sample, _ROWS_JUDGED)))


def recognises(reading: Reading) -> bool | Reason:
    """In an edge list the `#` would be a comment, so both parts must fit."""
    sample = reading.sample(_is_enough)
    separator = re.search(_SEPARATOR, sample) if b"#" in sample else None
    if reading.source.ending == ".tgf":
        return bool(separator) or not reading.is_whole(sample) or _count_up(_rows(sample))
    if not separator or not _begins_well(_rows(sample[: separator.start()], _ROWS_JUDGED)):
        return False
    ids = {row[1] for row in re.finditer(rb"(\S+)[^\r\n]*", sample[: separator.start()])}
    nodes = _rows(sample[: separator.start()], _ROWS_JUDGED)
    edges = _rows(sample[separator.end() :], _ROWS_JUDGED)
    fitting = sum(len(edge) > 1 and ids.issuperset(edge[:2]) for edge in edges)
    labels = [node[1] for node in nodes if node[1:2] not in ([], node[:1])]
    are_numbered = all(re.fullmatch(_NUMBER, node[0]) for node in nodes)
    are_named = are_numbered and not all(re.fullmatch(_NUMBER, label) for label in labels)
    if are_named and _count_up(nodes) and 2 * fitting >= len(edges) - 1:
        return True  # reading will find any damage
    if not edges or fitting < len(edges):
        return False
    if are_named or not labels:
        return True
    if ids.isdisjoint(labels):
        remedy = "for TGF, give --input-format tgf"
        return Reason("a lone # is read as a comment", remedy, declines=True)
    return False


def _begins_well(nodes: list[list[bytes]]) -> bool:
    ids = {node[0] for node in nodes}
    return 0 < len(ids) == len(nodes) and not any(id.startswith((b"#", b"%")) for id in ids)


def read(reading: Reading) -> LabelledGraph:
    graph = AttributeGraph(reading)
    # With no labels it is also an edge list under its lone vertices, which need not be all.
    graph.edges_declare_nodes = True
    is_past_nodes, line = False, 0
    for line, text in reading.lines():
        words = text.strip().split(None, 1 + is_past_nodes)
        if words == ["#"] or (words[:1] == ["#"] and is_past_nodes):
            is_past_nodes = True
        elif words and not is_past_nodes:
            graph.add_node(words[0], {"label": words[1]} if words[1:] else {}, line)
            graph.edges_declare_nodes &= len(words) == 1
        elif words:
            if len(words) < 2:
                raise reading.source.error("the edge needs two vertices", line)
            for id in words[:2]:
                if id not in graph.places and not graph.edges_declare_nodes:
                    raise reading.source.error(f"no node has the id {excerpt(id)}", line)
            is_weight = words[2:] and re.fullmatch(r"[-+]?[0-9.,]+([eE][-+]?[0-9]+)?", words[2])
            graph.add_edge(words[0], words[1], {"weight": words[2]} if is_weight else {}, line)
    if graph.places and not is_past_nodes:
        raise reading.source.error("the file is cut off: TGF has a lone # after its nodes", line)
    return graph.build()
