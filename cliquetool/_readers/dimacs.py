"""The DIMACS challenge formats, text and binary, and PACE's variant of the first."""

import re

from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._readers.reading import Reading

_PROBLEM = re.compile(rb"[ \t]*p[ \t]+(?:([a-z][\w-]*)[ \t]+)?(\d+)[ \t]+(\d+)\b(?!\.)", re.I)
_LONGEST_PREAMBLE = 1 << 20
_CLIQUE_PROBLEMS = (b"edge", b"edges", b"col", b"clq")


def _first_statement(text: bytes) -> tuple[int, bytes] | None:
    """The first line that is no comment, with its number."""
    for number, line in enumerate(re.finditer(rb"([^\r\n]*)(?:\r{0,4}\n|\r|$)", text), 1):
        if line[1].strip()[:1] not in b"cC#%":
            return number, line[1]
    return None


def is_text(reading: Reading) -> bool:
    sample = reading.sample(_first_statement)
    _, line = _first_statement(sample) or (0, b"")
    if problem := _PROBLEM.match(line):
        # `p 1 2` is also an edge with a weight.
        return bool(problem[1] or re.search(rb"^e[ \t]+\d+[ \t]+\d", sample, re.M))
    if not (line.lstrip().startswith((b"p", b"e")) or b"\ne " in sample):
        return False
    # The `p` line is broken or missing, which `read_text` will say.
    edge_lines = len(re.findall(rb"^e[ \t]+\d+[ \t]+\d+\s*$", sample, re.M))
    words = line.lower().split()
    if words[:1] == [b"p"] and len(words) > 2 and words[1] in _CLIQUE_PROBLEMS:
        return len(words) > 3 or edge_lines > 0
    lines = sum(line.strip()[:1] not in b"cp" for line in sample.splitlines()) if edge_lines else 0
    return edge_lines > 0 and edge_lines >= lines - 1 and edge_lines > lines / 2


def _sizes(reading: Reading, text: bytes) -> tuple[int, int, int]:
    """The `p` line's number, and the vertices and edges that it gives."""
    number, line = _first_statement(text) or (0, b"")
    problem = _PROBLEM.match(line)
    if not problem:
        raise reading.source.error(
            "a DIMACS file must start with 'p edge VERTICES EDGES'; "
            "if this is an edge list, give --input-format edgelist",
            number,
        )
    if (problem[1] or b"").lower() in (b"cnf", b"wcnf", b"hs"):
        raise reading.source.error(f"'p {problem[1].decode()}' is not a graph", number)
    vertices, edges = (int(digits.lstrip(b"0")[:30] or 0) for digits in problem.group(2, 3))
    if vertices > kernel.MAX_VERTICES:
        cause = f"{vertices} vertices are over the limit of {kernel.MAX_VERTICES}"
        raise reading.source.error(cause, number)
    return number, vertices, edges


def _build(reading: Reading, promised: int, line: int) -> Graph:
    rows = reading.builder.edge_count
    graph = reading.build()
    # Many files count each edge in both directions.
    if promised not in (rows, 2 * rows, graph.edge_count, 2 * graph.edge_count):
        reading.source.note(f"the header promises {promised} edges, but there are {rows}", line)
    return graph


def read_text(reading: Reading) -> Graph:
    if is_binary(reading):
        return read_binary(reading)
    line, vertices, edges = _sizes(reading, reading.sample(_first_statement))
    reading.scan(kernel.DimacsScanner(reading.builder, vertices, line))
    return _build(reading, edges, line)


def _preamble(reading: Reading) -> tuple[int, bytes] | None:
    """Where the matrix starts, and the text before it, whose length the first line gives."""
    pieces = reading.source.pieces
    length = re.match(rb" *(\d{1,7}) *\r?\n(?=[cp])", pieces.head(32))
    if not length or int(length[1]) > _LONGEST_PREAMBLE:
        return None
    end = length.end() + int(length[1])
    return end, b"\n" + pieces.head(end)[length.end() : end]


def is_binary(reading: Reading) -> bool:
    preamble = _preamble(reading)
    if preamble is None:
        return False
    statement = _first_statement(preamble[1])
    if statement is None:  # cut off among its comments?
        return reading.source.ending == ".b" or preamble[1].count(b"\nc ") > 2
    return bool(_PROBLEM.match(statement[1]))


def read_binary(reading: Reading) -> Graph:
    preamble = _preamble(reading)
    if preamble is None:
        raise reading.source.error("binary DIMACS must start with the length of its preamble", 1)
    line, vertices, edges = _sizes(reading, preamble[1])
    reading.facts |= {"format": "dimacs-binary", "encoding": None}
    reading.source.pieces.skip(preamble[0])
    scanner = kernel.DimacsBitScanner(reading.builder, vertices)
    for piece in reading.source.pieces:
        scanner.feed(piece)
    scanner.finish()
    return _build(reading, edges, line)
