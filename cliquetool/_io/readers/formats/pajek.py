"""Pajek networks and projects: sections, each under a line that starts with a star."""

import re
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph, parse_label
from cliquetool._io.readers import sizes
from cliquetool._io.readers.dense import read_cells
from cliquetool._io.readers.lines import LINE_END, count_lines, first_statement, lines_in
from cliquetool._io.readers.names import distinct
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._native import kernel

# A section's text comes in pieces, each with the number of its first line.
_Body = Iterator[tuple[int, bytes]]
_NO_NETWORKS = ("partition", "vector", "permutation", "cluster", "hierarchy")


def recognises(reading: Reading) -> bool:
    statement = first_statement(reading.sample(first_statement))
    if not statement or not statement[1].lstrip().startswith(b"*"):
        return False
    return bool(re.match(rb"\s*\*\s*(vertices|network|partition|vector)\b", statement[1], re.I))


def _pieces(reading: Reading) -> Iterator[tuple[tuple[int, bytes], int, bytes]]:
    """Each with its section's heading."""
    heading, number = (0, b"*"), 1
    for piece in reading.whole_lines():
        pattern = rb"(?<![^\r\n])[ \t]*(\*[^\r\n]*)" + LINE_END
        for index, part in enumerate(re.split(pattern, piece) if b"*" in piece else [piece]):
            if index % 2:
                heading = number, part
                number += 1
            else:
                yield heading, number, part
                number += count_lines(part)


def _lines(body: _Body) -> Iterator[tuple[int, str]]:
    for first, piece in body:
        for offset, line, _ in lines_in(piece):
            if line.strip()[:1] not in b"%#":
                yield first + offset - 1, line.decode().strip()


def read_each(reading: Reading) -> Builds:
    network: _Network | None = None
    is_skipping = False
    for (line, heading), pieces in groupby(_pieces(reading), itemgetter(0)):
        body = ((number, piece) for _, number, piece in pieces)
        kind, rest = [*heading[1:].lower().split(None, 1), b"", b""][:2]
        name = kind.decode()
        if name == "network" or name in _NO_NETWORKS:
            if network:
                yield network.build
            network, is_skipping = None, name in _NO_NETWORKS
        elif is_skipping:
            continue
        elif name == "vertices":
            if network:
                yield network.build
            network = _Network(reading, line, rest, body)
        elif network:
            network.read_links(name, line, body)
        elif line := line or next(_lines(body), (0, ""))[0]:
            raise reading.source.error("a Pajek network must start with *Vertices", line)
    if network:
        yield network.build


class _Network:
    def __init__(self, reading: Reading, line: int, counts: bytes, body: _Body) -> None:
        self._reading = reading
        numbers = sizes.integers(counts.partition(b"%")[0])
        if not numbers:
            raise reading.source.error("*Vertices needs their number", line)
        self._count = sizes.checked_vertex_count(reading, numbers[0], line)
        self._first_mode = min(numbers) if len(numbers) > 1 else 0
        self._first = 1
        self._names: dict[int, str] = {}
        for number, text in _lines(body):
            self._add_vertex(number, text)

    def _add_vertex(self, line: int, text: str) -> None:
        vertex = re.match(r'([0-9]{1,18})(?:$|\s+(?:"(.*?)"(?!\S)|([^\s"]\S*)))', text)
        if not vertex:
            raise self._reading.source.error("expected a vertex's number and its label", line)
        id = int(vertex[1])
        if id == 0 and not self._names:
            self._first = 0  # as Infomap and older networkx write it
        if id in self._names or not 0 <= id - self._first < self._count:
            cause = f"vertex {id} is repeated, or beyond the {self._count} that *Vertices gives"
            raise self._reading.source.error(cause, line)
        self._names[id] = vertex[2] or vertex[3] or ""

    def read_links(self, kind: str, line: int, body: _Body) -> None:
        builder = self._reading.builder
        numbering = kernel.VertexRange(self._first, self._count, "*Vertices")
        scanner: kernel.LineScanner
        if kind == "matrix":
            self._read_matrix(body)
            return
        if kind in ("edges", "arcs"):
            scanner = pairs = kernel.PairScanner(builder, numbering, line + 1)
            pairs.default_weight = "1"
        elif kind in ("edgeslist", "arcslist"):
            scanner = kernel.ListScanner(builder, numbering, line + 1)
        else:
            raise self._reading.source.error(f"unknown Pajek section {excerpt('*' + kind)}", line)
        for _, piece in body:
            scanner.feed(piece)
        scanner.finish()

    def _read_matrix(self, body: _Body) -> None:
        """That of a two-mode network has the first mode in its rows, and the second in columns."""
        rows, columns = range(self._first_mode or self._count), range(self._first_mode, self._count)
        read_cells(self._reading, _lines(body), ((i, j) for i in rows for j in columns))

    def build(self) -> LabelledGraph:
        reading = self._reading
        has_labels = any(self._names.values()) and reading.options.label_attribute != "id"
        reading.facts["labels"] = "label" if has_labels else "id"
        if has_labels:
            self._name_vertices()
        else:
            reading.builder.number_places(self._first, self._count)
        return reading.build()

    def _name_vertices(self) -> None:
        """A vertex with no name is called by its number, so it matters only if that is a name."""
        declared = range(self._first, self._first + self._count)
        numbers = (parse_label(name) for name in self._names.values())
        taken = {number for number in numbers if isinstance(number, int) and number in declared}
        ids = sorted(self._names.keys() | taken)
        labels = distinct(self._reading, [self._names.get(id, "") for id in ids], [*map(str, ids)])
        places = [id - self._first for id in ids]
        self._reading.builder.name_some_places(self._first, self._count, places, labels)
