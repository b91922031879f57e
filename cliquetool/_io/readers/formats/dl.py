"""UCINET's DL: matrices, edge lists and node lists, of one mode or two."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from cliquetool._deadline import stoppable
from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.dense import DenseMatrix, Link
from cliquetool._io.readers.lines import first_statement
from cliquetool._io.readers.numbered import Projection, label_places, one_mode_error, place_of
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.syntax.dl_header import Header, each_word, read_header, words_of

_Lines = Iterator[tuple[int, str]]

_START = rb"(?i)(?:\s|[#%][^\r\n]*+)*+dl[\s,:]++(?:n[rcm]?|format|labels|row|col(?:umn)?)\b\s*(=)?"
_TWO_MODES = "give --project 1 for its rows, or --project 2 for its columns"
_MISSING_CELLS = {".", "na", "1e+38", "1e38", "1e+0038", "1e+038"}


def recognises(reading: Reading) -> bool:
    sample = reading.sample(first_statement)
    start = re.match(_START, sample)
    return bool(start and (start[1] or re.search(rb"(?i)\bdata\s*:", sample)))


class _Side:
    """The vertices of the rows, of the columns, or of both."""

    def __init__(self, reading: Reading, header: Header, side: str) -> None:
        self._reading = reading
        self.numbers = range(1, header.count(side) + 1)
        self.names = header.labels(side)
        given, count = len(self.names), len(self.numbers)
        if given > count or (0 < given < count and side not in header.embedded):
            raise reading.source.error(
                f"there are {given} labels for {count} vertices", header.line
            )
        self._places = {name: place for place, name in enumerate(self.names)}
        self._folded = {name.casefold(): place for name, place in self._places.items()}
        self._hint = f"; if it has two modes, {_TWO_MODES}" if "nr" in header.sizes else ""

    def meet(self, spellings: dict[str, int]) -> None:
        """Each with its line. Case is ignored, as in UCINET, unless N counts each."""
        heeds_case = len(spellings.keys() | self._places.keys()) == len(self.numbers)
        twins = None
        for name, line in spellings.items():
            if name not in self._places and name.casefold() in self._folded:
                place = self._folded[name.casefold()]
                if heeds_case:
                    twins = f"{excerpt(self.names[place])} and {excerpt(name)}"
                else:
                    self._places[name] = place
            self.named(name, line)
        if twins:
            self._reading.source.note(f"{twins} are two vertices, as the header counts both")

    def named(self, name: str, line: int) -> int:
        """Case is ignored once every vertex has a name."""
        place = self._places.get(name)
        if place is None and len(self.names) < len(self.numbers):
            place = self._places[name] = self._folded[name.casefold()] = len(self.names)
            self.names.append(name)
        elif place is None and (place := self._folded.get(name.casefold())) is None:
            cause = f"{excerpt(name)} is one more than the header's {len(self.numbers)} vertices"
            raise self._reading.source.error(cause + self._hint, line)
        return place

    def find(self, word: str, is_embedded: bool, line: int) -> int:
        if is_embedded or (word in self._places and not word.isdigit()):
            return self.named(word, line)
        return place_of(self._reading, word, self.numbers, line)


def read(reading: Reading) -> LabelledGraph:
    lines: _Lines = reading.lines()
    header = read_header(reading, lines)
    lines = chain([(header.line, header.rest)], lines)
    side = reading.options.project
    has_two_modes = header.format.endswith("2") or header.count("row") != header.count("col")
    if has_two_modes and not side:
        raise reading.source.error(f"this DL network has two modes; {_TWO_MODES}")
    if side and not (has_two_modes or ("nr" in header.sizes and header.format == "fullmatrix")):
        raise one_mode_error(reading)
    if not side and not header.labels("row"):
        header.label_lines["row"] = header.label_lines.get("col", [])
    rows = _Side(reading, header, "row")
    columns = _Side(reading, header, "col") if side else rows
    projection = Projection(reading) if side else None
    link = projection.link if projection else reading.builder.link
    if "list" in header.format:
        _read_lists(reading, header, lines, (rows, columns), link)
    else:
        _Matrices(reading, header, lines, link).read(rows, columns)
    kept = columns if side == 2 else rows
    if unnamed := kept.names and len(kept.numbers) - len(kept.names):
        reading.source.note(f"{unnamed} of the header's vertices have no label, and get numbers")
    names = dict(enumerate(kept.names, 1))
    if projection:
        return projection.build(kept.numbers, names)
    label_places(reading, kept.numbers, names)
    return reading.build()


def _read_lists(
    reading: Reading, header: Header, lines: _Lines, sides: tuple[_Side, _Side], link: Link
) -> None:
    rows, columns = sides
    names_rows = "row" in header.embedded or (rows is columns and bool(header.embedded))
    names_columns = names_rows if rows is columns else "col" in header.embedded
    is_edge_list = header.format.startswith("edge")
    # A lone ! parts one matrix from the next.
    lists = [(line, words) for line, text in lines if (words := words_of(text)) not in ([], ["!"])]
    spellings: dict[_Side, dict[str, int]] = {rows: {}, columns: {}}
    for line, words in stoppable(lists):
        for index, word in enumerate(words[:2] if is_edge_list else words):
            if names_columns if index else names_rows:
                spellings[columns if index else rows].setdefault(word, line)
    for side, names in spellings.items():
        side.meet(names)
    for line, words in stoppable(lists):
        if is_edge_list and len(words) > 3:
            raise reading.source.error("expected two vertices and perhaps a weight", line)
        if is_edge_list and len(words) == 1 and not names_rows:
            raise reading.source.error("the edge needs two vertices", line)
        row = rows.find(words[0], names_rows, line)
        weight = words.pop() if is_edge_list and len(words) == 3 else "1"
        for word in words[1:]:
            link(row, columns.find(word, names_columns, line), weight, line)


class _Matrices:
    """Their cells and embedded labels, however those are spread over lines."""

    def __init__(self, reading: Reading, header: Header, lines: _Lines, link: Link) -> None:
        self._reading, self._header, self._link = reading, header, link
        self._words = ((line, word) for line, text in lines for word in each_word(text))
        self._line = header.line

    def read(self, rows: _Side, columns: _Side) -> None:
        header = self._header
        has_cells = rows.numbers and len(columns.numbers) > (not header.has_diagonal)
        for _ in range(max(1, header.sizes.get("nm", 1)) if has_cells else 0):
            self._read_one(rows, columns)
        for line, word in self._words:
            if word != "!":
                raise self._reading.source.error("the matrix has too many cells", line)

    def _take(self) -> str:
        for line, word in self._words:
            if word != "!":
                self._line = line
                return word
        raise self._reading.source.error("the matrix is cut off before its last cell", self._line)

    def _column_places(self, rows: _Side, columns: _Side) -> Sequence[int]:
        names = self._header.labels("col")
        if "col" in self._header.embedded:
            names = [self._take() for _ in columns.numbers]
        elif not names or names == columns.names or rows is not columns:
            return range(len(columns.numbers))
        places = [columns.named(name, self._line) for name in names]
        if len(set(places)) != len(columns.numbers):
            raise self._reading.source.error("each column needs a label of its own", self._line)
        return places

    def _read_one(self, rows: _Side, columns: _Side) -> None:
        header, places = self._header, self._column_places(rows, columns)
        matrix = DenseMatrix(self._reading, self._link, has_two_sides=rows is not columns)
        for index in range(len(rows.numbers)):
            row = rows.named(self._take(), self._line) if "row" in header.embedded else index
            start = index if header.format == "upperhalf" else 0
            stop = min(index + 1, len(places)) if header.format == "lowerhalf" else len(places)
            for column in range(start, stop):
                if column == index and not header.has_diagonal:
                    continue
                cell = self._take()
                cell = "nan" if cell.lower() in _MISSING_CELLS else cell
                matrix.add(row, places[column], cell, self._line)
        matrix.finish()
