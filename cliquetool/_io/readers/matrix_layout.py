"""Where a matrix has its names and its cells, and whether a table is a matrix at all."""

from cliquetool._io.readers.header import MOST_TITLE_ROWS, named_endpoints
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import SAMPLE_ROWS, is_number, sample_table

_WORDS = {"true": 1.0, "false": 0.0, "inf": 1e308} | dict.fromkeys(
    ("", "na", "nan", "n/a", "null", "-", "."), 0.0
)


def is_cell(text: str) -> bool:
    return is_number(text) or text.lower() in _WORDS


def cell_value(cell: str) -> float:
    return float(cell.replace(",", ".")) if is_number(cell) else _WORDS[cell.lower()]


def is_counting(names: list[str]) -> bool:
    """As the names are that R and pandas make up: 1, 2, 3 or V1, V2, V3."""
    numbers = [name.lstrip("VX") for name in names]
    return any(numbers == [*map(str, range(first, first + len(names)))] for first in (0, 1))


class MatrixLayout:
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
        counts = is_counting(first[not first[0] :]) and not (
            self.is_whole and first[0] and len(rows) == width
        )
        has_names = reading.options.header
        if has_names is None:
            has_words = not all(map(is_cell, first[1:]))
            has_names = has_words or (len(first) > 2 and (is_short or is_corner or counts))
        self.body = below if has_names else rows
        self.named_rows = not all(is_cell(row.fields[0]) for row in self.body[:20]) or (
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


def counts_vertices(row: Row, width: int) -> bool:
    """As `N` or `N M` does above a matrix, whose rows may start with a name."""
    numbers = list(filter(None, row.fields))
    is_short = len(numbers) <= 2 and _used(row) < width
    return (
        is_short and all(map(str.isdigit, numbers)) and numbers[0] in (str(width), str(width - 1))
    )


def _is_title(row: Row, width: int) -> bool:
    if counts_vertices(row, width):
        return True
    if row.filled == 1:
        return len(row.fields) < width or not is_number(max(row.fields))
    return _used(row) < width - 1 and not all(map(is_cell, row.fields[1:]))


def is_matrix(reading: Reading) -> bool:
    layout = MatrixLayout(reading)
    width, names = layout.width, layout.column_names
    cells = [row.fields[layout.named_rows :][: min(width, 200)] for row in layout.body[:20]]
    if width < 2 or len(cells) < 2 or len(layout.titles) > MOST_TITLE_ROWS:
        return False
    if not all(is_cell(cell) for row in cells for cell in row):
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
    values = [list(map(cell_value, row)) for row in cells]
    return width > 2 and _looks_like_cells(reading, values, layout, is_square, are_words)


def _is_damaged(layout: MatrixLayout, cells: list[list[str]]) -> bool:
    """Whether a column repeats the header's names among mostly numbers. Reading finds the fault."""
    names = {name for name in layout.header if not is_cell(name)}
    found = sum(not names.isdisjoint(row.fields) for row in layout.body)
    numbers = sum(is_cell(cell) for row in cells for cell in row)
    is_repeated = len(names) > 1 and found > max(2, len(layout.body) / 2)
    return is_repeated and numbers > 0.6 * sum(map(len, cells))


def _looks_like_cells(
    reading: Reading,
    values: list[list[float]],
    layout: MatrixLayout,
    is_square: bool,
    are_words: bool,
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
