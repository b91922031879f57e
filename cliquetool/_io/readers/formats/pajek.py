"""Pajek networks and projects: sections, each under a line that starts with a star."""

import re
from collections.abc import Iterator
from itertools import groupby, islice
from operator import itemgetter

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.dense import read_cells
from cliquetool._io.readers.lines import LINE_END, count_lines, first_statement, lines_in
from cliquetool._io.readers.numbered import Projection, label_places, one_mode_error, place_of
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._native import kernel

# A section's text comes in pieces, each with the number of its first line.
_Body = Iterator[tuple[int, bytes]]
_NO_NETWORKS = ("partition", "vector", "permutation", "cluster", "hierarchy")
_REMARKS = ("description", "date")  # Orange's
_PAIRS, _LISTS = ("edges", "arcs"), ("edgeslist", "arcslist")
_MOST_TITLE_LINES = 10


def recognises(reading: Reading) -> bool:
    lines = (line.strip() for _, line, _ in lines_in(reading.sample(first_statement)))
    statements = list(islice((line for line in lines if line[:1] not in b"#%"), _MOST_TITLE_LINES))
    if not any(line.startswith(b"*") for line in statements):
        return False
    if re.match(rb"(?i)\*\s*(vertices|network|partition|vector)\b", statements[0]):
        return True
    return any(re.match(rb"(?i)\*\s*vertices\s+\d", line) for line in statements)


def _plain_links(piece: bytes, kind: str) -> bytes:
    """Without the relation's number in `10: 1 2`, and the minus that only hides a vertex."""
    start = rb"(?<![^\r\n])[ \t]*+"
    if b":" in piece:
        piece = re.sub(start + rb"[0-9]++[ \t]*+:", b"", piece)
    if b"-" in piece and kind in _LISTS:
        return re.sub(rb"(?<!\S)-(?=[0-9])", b"", piece)
    if b"-" in piece:
        piece = re.sub(start + rb"(?:-([0-9]++[ \t]++)-?|([0-9]++[ \t]++)-)", rb"\1\2", piece)
    return piece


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
        elif network and name not in _REMARKS:
            network.read_links(name, line, body)
        elif name in (*_PAIRS, *_LISTS, "matrix"):
            raise reading.source.error("a Pajek network must start with *Vertices", line)
        else:
            for number, text in _lines(body):  # a title, unless it looks like an edge
                if re.match(r"[0-9]+\s+[0-9]+(\s|$)", text):
                    raise reading.source.error("this edge is in no section of edges", number)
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
        self._projection = Projection(reading) if reading.options.project else None
        if self._projection and not self._first_mode:
            raise one_mode_error(reading, line)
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
        if kind not in (*_PAIRS, *_LISTS):
            raise self._reading.source.error(f"unknown Pajek section {excerpt('*' + kind)}", line)
        body = ((number, _plain_links(piece, kind)) for number, piece in body)
        if self._projection:
            self._read_sides(self._projection, kind, body)
            return
        if kind in _PAIRS:
            scanner = pairs = kernel.PairScanner(builder, numbering, line + 1)
            pairs.default_weight = "1"
        else:
            scanner = kernel.ListScanner(builder, numbering, line + 1)
        for _, piece in body:
            scanner.feed(piece)
        scanner.finish()

    def _read_sides(self, projection: Projection, kind: str, body: _Body) -> None:
        reading, split = self._reading, self._first_mode
        numbers = range(self._first, self._first + self._count)
        for line, text in _lines(body):
            words, weight = re.split("[%#]", text, maxsplit=1)[0].split(), "1"
            if kind in _PAIRS:
                if len(words) < 2:
                    raise reading.source.error("the edge needs two vertices", line)
                words, weight = words[:2], words[2] if words[2:] else weight
            places = [place_of(reading, word, numbers, line) for word in words]
            for other in places[1:]:
                low, high = sorted((places[0], other))
                if not low < split <= high:
                    cause = "--project needs edges between the two modes, but this is within one"
                    raise reading.source.error(cause, line)
                projection.link(low, high - split, weight, line)

    def _read_matrix(self, body: _Body) -> None:
        """That of a two-mode network has the first mode in its rows, and the second in columns."""
        rows, columns = range(self._first_mode or self._count), range(self._first_mode, self._count)
        shift, link = (self._first_mode, self._projection.link) if self._projection else (0, None)
        cells = ((i, j - shift) for i in rows for j in columns)
        read_cells(self._reading, _lines(body), cells, link)

    def build(self) -> LabelledGraph:
        reading, side = self._reading, self._reading.options.project
        numbers = range(self._first, self._first + self._count)
        if side:
            numbers = numbers[: self._first_mode] if side == 1 else numbers[self._first_mode :]
        names = {id: name for id, name in self._names.items() if id in numbers}
        if reading.options.label_attribute == "id":
            names = {}
        reading.facts["labels"] = "label" if any(names.values()) else "id"
        if self._projection:
            return self._projection.build(numbers, names)
        label_places(reading, numbers, names)
        return reading.build()
