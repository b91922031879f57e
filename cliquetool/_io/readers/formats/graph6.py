"""nauty's graph6 and sparse6: a graph a line. networkx decodes them."""

import re
from functools import partial

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.reading import Builds, Reading

# A few bytes of sparse6 can ask for any number, and networkx makes objects for each.
_MOST_VERTICES = 1_000_000
_HEADERS = ">>graph6<<", ">>sparse6<<"
_REMARKS = ">A ", ">Z ", "#"  # nauty's own, where standard error went into the file


def _code(line: str) -> str:
    line = line.strip().removeprefix(_HEADERS[0]).removeprefix(_HEADERS[1])
    return "" if line.startswith(_REMARKS) else line


def _vertex_count(code: str) -> int | None:
    """None unless the code is well formed."""
    parts = re.fullmatch(r"(:?)(?:([?-}])|~([?-}][?-~]{2})|~~([?-~]{6}))([?-~]*)", code)
    if not parts:
        return None
    count = 0
    for char in parts[2] or parts[3] or parts[4]:
        count = 64 * count + ord(char) - 63
    is_whole = parts[1] or len(parts[5]) == (count * (count - 1) // 2 + 5) // 6
    return count if is_whole else None


def _recognises(reading: Reading, sparse: bool) -> bool:
    sample = reading.sample().lstrip()
    if sample.startswith(_HEADERS[sparse].encode()):
        return True
    if sample[:1].isdigit():
        return False
    codes = [code for line in sample.decode().splitlines()[:200] if (code := _code(line))]
    if not codes or codes[0].startswith(":") != sparse or len(codes[0].split()) > 1:
        return False
    if reading.source.ending in (".g6", ".s6", ".graph6", ".sparse6"):
        return True
    # The last line may be cut off, which reading will say.
    if any(_vertex_count(code) is None for code in codes[:-1] or codes):
        return False
    if len(codes) < 3 and _vertex_count(codes[-1]) is None:
        return False
    if all(code.isalpha() and len(code) < 8 for code in codes):
        reading.source.note("this is read as graph6; for labels, give --input-format edgelist")
    return True


is_dense = partial(_recognises, sparse=False)
is_sparse = partial(_recognises, sparse=True)


def read_each(reading: Reading) -> Builds:
    for number, line in reading.lines():
        if code := _code(line):
            count = _vertex_count(code)
            if count is None:
                cause = "this is not graph6 or sparse6, or it is cut off; see --input-format"
                raise reading.source.error(cause, number)
            if count > _MOST_VERTICES:
                cause = f"{count} vertices are over this format's limit of {_MOST_VERTICES}"
                raise reading.source.error(cause, number)
            yield partial(_build, reading, code, number)


def _build(reading: Reading, code: str, line: int) -> LabelledGraph:
    import networkx

    decode = networkx.from_sparse6_bytes if code[0] == ":" else networkx.from_graph6_bytes
    graph = decode(code.encode())
    for source, target in graph.edges():
        reading.builder.link(source, target, "", line)
    reading.builder.number_places(0, len(graph))
    return reading.build()
