"""Adjacency matrices, with or without names above the columns and before the rows."""

import re
import sys
from typing import Any

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.header import MOST_TITLE_ROWS, named_endpoints
from cliquetool._io.readers.names import distinct
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import SAMPLE_ROWS, is_number, sample_table
from cliquetool._native import kernel

_WORDS = {"true": 1.0, "false": 0.0, "inf": 1e308} | dict.fromkeys(
    ("", "na", "nan", "n/a", "null", "-", "."), 0.0
)


def _is_cell(text: str) -> bool:
    return is_number(text) or text.lower() in _WORDS


def _value(cell: str) -> float:
    return float(cell.replace(",", ".")) if is_number(cell) else _WORDS[cell.lower()]


def _is_counting(names: list[str]) -> bool:
    """As the names are that R and pandas make up: 1, 2, 3 or V1, V2, V3."""
    numbers = [name.lstrip("VX") for name in names]
    return any(numbers == [*map(str, range(first, first + len(names)))] for first in (0, 1))


class _Layout:
    """The sample, read as a matrix."""

    def __init__(self, reading: Reading) -> None:
        self.table = table = sample_table(reading)
        self.is_whole = len(table.rows) < SAMPLE_ROWS and reading.is_whole(table.text)
        width = max((_used(row) for row in table.rows), default=0)
        start = next((i for i, row in enumerate(table.rows) if not _is_title(row, width)), 0)
        self.titles, rows = table.rows[:start], table.rows[start:]
        first, below = rows[0].fields[:width] if rows else [""], rows[1:]
        lefts = [row.fields[0] for row in below]
        is_short = bool(below) and len(first) == width - 1
        is_corner = bool(lefts) and not is_number(first[0]) and first[1 : 1 + len(lefts)] == lefts
        counts = _is_counting(first[not first[0] :]) and not (
            self.is_whole and first[0] and len(rows) == width
        )
        has_names = reading.options.header
        if has_names is None:
            has_words = not all(map(_is_cell, first[1:]))
            has_names = has_words or (len(first) > 2 and (is_short or is_corner or counts))
        self.body = below if has_names else rows
        self.named_rows = not all(_is_cell(row.fields[0]) for row in self.body[:20]) or (
            has_names
            and (is_short or is_corner or not first[0] or (self.is_whole and len(rows) == width))
        )
        self.has_corner = has_names and (is_short or not first[0])
        self.width = width - self.named_rows
        self.header = first if has_names else []
        self.column_names = self.header[self.named_rows and not is_short :]
        self.first_line = rows[0].line + has_names if rows else 1


def _used(row: Row) -> int:
    count = len(row.fields)
    while count > 1 and not row.fields[count - 1]:
        count -= 1
    return count


def _counts_vertices(row: Row, width: int) -> bool:
    """As `N` or `N M` does above a matrix, whose rows may start with a name."""
    numbers = list(filter(None, row.fields))
    is_short = len(numbers) <= 2 and _used(row) < width
    return (
        is_short and all(map(str.isdigit, numbers)) and numbers[0] in (str(width), str(width - 1))
    )


def _triangle_shape(reading: Reading) -> Any:
    rows = sample_table(reading).rows
    if len(rows) < 3 or reading.options.header is False or reading.options.project:
        return None
    is_count = rows[0].filled == 1 and rows[0].fields[0].isdecimal() and len(rows[0].fields[0]) < 12
    if not is_count or abs(rows[1].filled - rows[2].filled) != 1:
        return None
    from cliquetool._io.readers.formats import triangle

    return triangle.shape_of(reading)


def _is_title(row: Row, width: int) -> bool:
    if _counts_vertices(row, width):
        return True
    if row.filled == 1:
        return len(row.fields) < width or not is_number(max(row.fields))
    return _used(row) < width - 1 and not all(map(_is_cell, row.fields[1:]))


def _is_unspaced(reading: Reading) -> bool:
    """Whether the rows are strings of 0 and 1, as in `0110`, and make a symmetric square."""
    table = sample_table(reading)
    rows = [row.fields[0] for row in table.rows]
    if len(rows) < 3 or any(len(row.fields) > 1 or row.fields[0].strip("01") for row in table.rows):
        return False
    is_whole = len(rows) < SAMPLE_ROWS and reading.is_whole(table.text)
    width = len(rows[0])
    if set(map(len, rows)) != {width} or len(rows) > width or (is_whole and len(rows) < width):
        return False
    return all(rows[i][j] == rows[j][i] for i in range(len(rows)) for j in range(i))


def _spaced(lines: bytes) -> bytes:
    return lines.replace(b"0", b"0 ").replace(b"1", b"1 ")


def recognises(reading: Reading) -> bool:
    if _triangle_shape(reading) or _is_unspaced(reading):
        return True
    if all(len(row.fields) < 3 for row in sample_table(reading).rows):
        return False
    layout = _Layout(reading)
    width, names = layout.width, layout.column_names
    cells = [row.fields[layout.named_rows :][: min(width, 200)] for row in layout.body[:20]]
    if width < 2 or len(cells) < 2 or len(layout.titles) > MOST_TITLE_ROWS:
        return False
    if not all(_is_cell(cell) for row in cells for cell in row):
        return _is_damaged(layout, cells)
    lefts = [row.fields[0] for row in layout.body] if layout.named_rows else []
    if lefts and len(set(lefts)) <= len(lefts) / 2:
        return False
    are_words = bool(lefts) and not all(map(is_number, lefts))
    is_square = layout.is_whole and len(layout.body) == width
    if lefts and set(lefts) <= set(names) and (are_words or is_square or width > 3):
        return True
    if set(map(len, cells)) != {min(width, 200)}:
        return False
    if named_endpoints(layout.header) and (
        width < 3 or len({n.rstrip("0123456789") for n in names}) > 1
    ):
        return False
    if are_words and layout.has_corner:
        return True
    values = [list(map(_value, row)) for row in cells]
    return width > 2 and _looks_like_cells(reading, values, layout, is_square, are_words)


def _is_damaged(layout: _Layout, cells: list[list[str]]) -> bool:
    """Whether a column repeats the header's names among mostly numbers. Reading finds the fault."""
    names = {name for name in layout.header if not _is_cell(name)}
    found = sum(not names.isdisjoint(row.fields) for row in layout.body)
    numbers = sum(_is_cell(cell) for row in cells for cell in row)
    is_repeated = len(names) > 1 and found > max(2, len(layout.body) / 2)
    return is_repeated and numbers > 0.6 * sum(map(len, cells))


def _looks_like_cells(
    reading: Reading, values: list[list[float]], layout: _Layout, is_square: bool, are_words: bool
) -> bool:
    """As against edges between numbered vertices, with more numbers after them."""
    width, side = layout.width, range(min(len(values), layout.width))
    is_binary = all(value in (0, 1) for row in values for value in row)
    diagonal = {values[i][i] for i in side}
    is_symmetric = all(values[i][j] == values[j][i] for i in side for j in side)
    is_regular = diagonal == {0} or (is_symmetric and (width > 3 or len(diagonal) == 1))
    if is_square and width == 3 and not (layout.header or layout.named_rows):
        if is_binary or is_regular:
            reading.source.note("this is read as a matrix; for edges, give --input-format edgelist")
        return is_binary or is_regular
    if is_square:
        return is_binary or is_regular or width > 6
    if reading.options.project and is_binary:
        return True
    fractions = sum(value % 1 > 0 for row in values for value in row[:2])
    return (width > 3 or are_words) and (
        is_binary or fractions > len(values) or width > 100 or (is_regular and len(side) > 2)
    )


def read(reading: Reading) -> LabelledGraph:
    if shape := _triangle_shape(reading):
        from cliquetool._io.readers.formats import triangle

        return triangle.read(reading, shape)
    if _is_unspaced(reading):
        reading.rewrite(_spaced)
    layout = _Layout(reading)
    table, width = layout.table, layout.width
    syntax = table._replace(label_columns=sys.maxsize).syntax(layout.first_line)
    for title in [
        row for row in layout.titles if not _counts_vertices(row, width + layout.named_rows)
    ][:1]:
        reading.source.note(f"{title.quoted} is skipped as a title", title.line)
    reading.facts |= {"delimiter": table.delimiter_name, "header": bool(layout.header)}
    if reading.options.project:
        return _read_two_mode(reading, layout, syntax)
    scanner = kernel.MatrixScanner(reading.builder, syntax, width, layout.named_rows)
    reading.scan(scanner)
    if scanner.rows != width:
        hint = ", or for measurements see 'cliquetool correlate'" * layout.named_rows
        raise reading.source.error(sizes.not_square(scanner.rows, width) + hint)
    _name_vertices(reading, scanner.row_names, layout.column_names, width)
    reading.note_diagnostics(scanner.diagnostics())
    graph = reading.build()
    is_filtered = reading.options.min_weight or reading.options.max_weight is not None
    if width > 3 and 2 * graph.edge_count == width * (width - 1) and not is_filtered:
        reading.source.note("no cell is zero, so every pair is an edge; see --min-weight")
    return graph


def _read_two_mode(reading: Reading, layout: _Layout, syntax: kernel.RowSyntax) -> LabelledGraph:
    """The rows are the first side, and the columns the second."""
    from cliquetool._io.readers.two_mode import TwoMode

    two_mode, numbers = TwoMode(reading), [*map(str, range(1, layout.width + 1))]
    if layout.column_names and len(layout.column_names) != layout.width:
        cause = f"the header names {len(layout.column_names)} of the {layout.width} columns"
        raise reading.source.error(f"{cause}; see --delimiter")
    columns = distinct(reading, layout.column_names or numbers, numbers)
    for column in columns:
        two_mode.add_vertex(2, column)
    names, cells_by_row = [], []
    for row in reading.rows(syntax):
        cells = row.fields[layout.named_rows :]
        if len(cells) < layout.width or any(cells[layout.width :]):
            cause = f"the row has {len(cells)} cells and the matrix {layout.width} columns"
            raise reading.source.error(f"{cause}; see --delimiter", row.line)
        names.append(row.fields[0] if layout.named_rows else "")
        cells_by_row.append((row.line, _edge_cells(reading, row.line, columns, cells)))
    labels = distinct(reading, names, [*map(str, range(1, len(names) + 1))])
    for label, (line, edge_cells) in zip(labels, cells_by_row, strict=True):
        two_mode.add_vertex(1, label)
        for column, cell in edge_cells:
            two_mode.link(label, column, cell, line)
    return two_mode.build()


def _edge_cells(
    reading: Reading, line: int, columns: list[str], cells: list[str]
) -> list[tuple[str, str]]:
    """Each with its column. Zero is no edge, unless the cells are distances."""
    holds_distances = reading.options.max_weight is not None
    found = []
    for column, cell in zip(columns, cells, strict=False):
        if not _is_cell(cell):
            raise reading.source.error(f"the cell {excerpt(cell)} is not a number", line)
        if _value(cell) or (holds_distances and is_number(cell)):
            found.append((column, repr(_value(cell))))
    return found


def _name_vertices(reading: Reading, rows: list[str], columns: list[str], width: int) -> None:
    if not (rows or columns):
        reading.builder.number_places(1, width)
        return
    if columns and len(columns) != width:
        cause = f"the header names {len(columns)} of the {width} columns; see --delimiter"
        raise reading.source.error(cause)
    if len(set(rows)) == width and set(rows) == set(columns):
        reading.builder.name_places(rows, columns)
        return
    if rows and columns and not (_is_counting(rows) or _is_counting(columns)):
        _check_same_vertices(reading, rows, columns)
    prefers_columns = not rows or (columns and _is_counting(rows) and not _is_counting(columns))
    ids = [*map(str, range(1, width + 1))]
    labels = distinct(reading, columns if prefers_columns else rows, ids)
    reading.builder.name_places(labels, labels)


def _check_same_vertices(reading: Reading, rows: list[str], columns: list[str]) -> None:
    def plain(name: str) -> str:
        """R respells column names: `7 up` becomes `X7.up`."""
        return re.sub(r"[\W_]|^X(?![a-zA-Z])", "", name).casefold()

    left, top = list(map(plain, rows)), list(map(plain, columns))
    odd = [i for i in range(len(rows)) if top[i] not in (left[i], left[i] + "1")]
    if not odd:
        return
    pair = f"row {odd[0] + 1} is {excerpt(rows[odd[0]])} and its column {excerpt(columns[odd[0]])}"
    if not {left[i] for i in odd}.isdisjoint(top[i] for i in odd):
        raise reading.source.error(f"the rows and columns are not the same vertices: {pair}")
    reading.source.note(f"{pair}, but they are read as one vertex; see --input-format")
