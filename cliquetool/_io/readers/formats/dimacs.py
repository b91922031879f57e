"""The DIMACS challenge formats, text and binary, and PACE's variant of the first."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.lines import Line, first_statement
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

_PROBLEM = rb"(?i)[ \t]*p[ \t]+(?:([a-z][\w-]*)[ \t]+)?(\d+)[ \t]+(\d+)\b(?!\.)"
_LONGEST_PREAMBLE = 1 << 20
_CLIQUE_PROBLEMS = (b"edge", b"edges", b"col", b"clq")


class _WeightsOrOne(Sequence[tuple[Any, Any]]):
    """The weights of the `n` lines, and 1 for each other vertex, of which there may be millions."""

    def __init__(self, given: Sequence[tuple[Any, Any]], vertex_count: int) -> None:
        self._given = given
        self._vertices = range(1, vertex_count + 1)

    def _weighted(self) -> set[int]:
        numbers = (label for label, _ in self._given if isinstance(label, int))
        return {number for number in numbers if number in self._vertices}

    def __len__(self) -> int:
        return len(self._given) + len(self._vertices) - len(self._weighted())

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        yield from self._given
        weighted = self._weighted()
        yield from ((vertex, "1") for vertex in self._vertices if vertex not in weighted)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return list(self)[index]
        return next(islice(self, range(len(self))[index], None))


def _build(
    reading: Reading, weights: list[tuple[str, str]], vertices: int, edges: int, line: int
) -> LabelledGraph:
    reading.vertex_weights = [(vertex.lstrip("0") or vertex, text) for vertex, text in weights]
    graph = sizes.build_numbered(reading, vertices, edges, line)
    if not weights:
        return graph
    return graph._replace(vertex_weights=_WeightsOrOne(graph.vertex_weights, vertices))


def _problem_line(line: bytes) -> re.Match[bytes] | None:
    # Compiling the pattern takes longer than reading a small graph.
    return re.match(_PROBLEM, line) if line.lstrip()[:1] in (b"p", b"P") else None


def _first_statement(text: bytes) -> Line | None:
    return first_statement(text, b"cC#%")


def is_text(reading: Reading) -> bool:
    sample = reading.sample(_first_statement)
    _, line, _ = _first_statement(sample) or (0, b"", 0)
    if problem := _problem_line(line):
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


def _sizes(reading: Reading, text: bytes) -> tuple[int, int, int, int]:
    """The `p` line's number and end, and the vertices and edges that it gives."""
    number, line, end = _first_statement(text) or (0, b"", 0)
    problem = _problem_line(line)
    if not problem:
        raise reading.source.error(
            "a DIMACS file must start with 'p edge VERTICES EDGES'; "
            "if this is an edge list, give --input-format edgelist",
            number,
        )
    if (problem[1] or b"").lower() in (b"cnf", b"wcnf", b"hs"):
        raise reading.source.error(f"'p {problem[1].decode()}' is not a graph", number)
    vertices, edges = (int(digits.lstrip(b"0")[:30] or 0) for digits in problem.group(2, 3))
    return number, end, sizes.checked_vertex_count(reading, vertices, number), edges


def read_text(reading: Reading) -> LabelledGraph:
    if is_binary(reading):
        return read_binary(reading)
    line, end, vertices, edges = _sizes(reading, reading.sample(_first_statement))
    reading.text.skip(end)
    numbering = kernel.VertexRange(1, vertices, "the p line")
    scanner = kernel.DimacsScanner(reading.builder, numbering, line + 1)
    reading.scan(scanner)
    return _build(reading, scanner.vertex_weights, vertices, edges, line)


def _preamble(reading: Reading) -> tuple[int, bytes] | None:
    """Where the matrix starts, and the text before it, whose length the first line gives."""
    pieces = reading.source.pieces
    head = pieces.head(32)[:32]
    if not head.partition(b"\n")[0].strip().isdigit():
        return None
    length = re.match(rb" *(\d{1,7}) *\r?\n(?=[cp])", head)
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
    return bool(_problem_line(statement[1]))


def read_binary(reading: Reading) -> LabelledGraph:
    preamble = _preamble(reading)
    if preamble is None:
        raise reading.source.error("binary DIMACS must start with the length of its preamble", 1)
    line, _, vertices, edges = _sizes(reading, preamble[1])
    reading.facts |= {"format": "dimacs-binary", "encoding": None}
    weights = re.findall(r"(?m)^n[ \t]+(\d+)[ \t]+(\S+)", preamble[1].decode("latin-1"))
    reading.source.pieces.skip(preamble[0])
    scanner = kernel.DimacsBitScanner(reading.builder, vertices)
    for piece in reading.source.pieces:
        scanner.feed(piece)
    scanner.finish()
    return _build(reading, weights, vertices, edges, line)
