"""Where a matrix has its names and its cells, and whether a table is a matrix at all."""

import sys

from cliquetool._io.readers.cells import is_matrix_cell, is_number, matrix_value
from cliquetool._io.readers.header import named_endpoints
from cliquetool._io.readers.matrix_block import find_block
from cliquetool._io.readers.profile import Profile, profile_of_values, used_width
from cliquetool._io.readers.reading import Reading, Reason, Row
from cliquetool._io.readers.table import SAMPLE_ROWS, sample_table
from cliquetool._native import kernel

_BYTES_TO_SEE_MARGINS = 8 << 20


def is_counting(names: list[str]) -> bool:
    """As the names are that R and pandas make up: 1, 2, 3 or V1, V2, V3."""
    numbers = [name.lstrip("VX") for name in names]
    return any(numbers == [*map(str, range(first, first + len(names)))] for first in (0, 1))


class MatrixLayout:
    """The sample, read as a matrix."""

    def __init__(self, reading: Reading) -> None:
        table = sample_table(reading)
        if b"#N/A" in table.text and reading.options.comment is None:  # it may start a row
            table = table._replace(comment_marks="%", label_columns=1 << 30).split(table.delimiter)
        self.is_whole = len(table.rows) < SAMPLE_ROWS and reading.is_whole(table.text)
        comment = table.rows and table.comment_above(table.rows[0])
        if comment and _repeats_names(comment.fields, table.rows):  # as in `#OTU ID`
            table = table._replace(rows=[comment, *table.rows])
        is_sought = reading.options.header is not False and not reading.options.project
        is_wide = any(len(row.fields) > 3 for row in table.rows)
        block = find_block(table.rows, self.is_whole) if is_sought and is_wide else None
        if block and not self.is_whole and block.first_row + block.first_field > 2:
            # A table that was laid out for people may have margins too, and only its end tells.
            text = reading.sample(lambda text: len(text) > _BYTES_TO_SEE_MARGINS)
            table = table._replace(text=text).split(table.delimiter, sys.maxsize)
            sees_all = reading.is_whole(text) and table.rows[-1].line > len(block.names)
            block = find_block(table.rows, sees_all)
        if block and block.has_margins and reading.options.input_format == "matrix":
            block = None  # then all of it is the matrix
        self.block = block
        if block:
            self.profile = Profile(table, table.rows[: block.first_row], table.rows[block.header])
            self.body, self.header = self.profile.table.rows, self.profile.names
            self.column_names, self.width, self.named_rows = block.names, len(block.names), True
            return
        self.profile = profile = profile_of_values(table, reading.options.header, self._has_names)
        self.body = body = profile.table.rows
        width = max(map(used_width, [*body, *filter(None, [profile.header])]), default=0)
        self.header = first = profile.names[:width]
        is_short = bool(first and body) and len(first) == width - 1
        self.has_corner = bool(first) and (is_short or not first[0])
        self.named_rows = (
            self.has_corner
            or not all(is_matrix_cell(row.fields[0]) for row in body[:20])
            or (
                bool(first)
                and (_repeats_names(first, body) or (self.is_whole and len(body) + 1 == width))
            )
        )
        self.width = width - self.named_rows
        self.column_names = first[self.named_rows and not is_short :]

    @property
    def shape(self) -> kernel.MatrixShape:
        if block := self.block:
            return kernel.MatrixShape(
                self.width, block.name_field, block.first_field, block.has_margins
            )
        return kernel.MatrixShape(self.width, 0 if self.named_rows else None, self.named_rows)

    def _has_names(self, row: Row, below: list[Row]) -> bool:
        width = max(map(used_width, [row, *below]))
        first = row.fields[:width]
        if not all(map(is_matrix_cell, first[1:])):
            return True
        is_square = self.is_whole and first[0] and len(below) + 1 == width
        counts = is_counting(first[not first[0] :]) and not is_square
        is_short = bool(below) and len(first) == width - 1
        cells = {cell for each in below[:20] for cell in each.fields}
        is_one_more = len(below) == width if self.is_whole else len(cells) < 10
        are_ids = is_one_more and len(set(filter(str.isdigit, first)) - cells) > max(5, 0.8 * width)
        return len(first) > 2 and (are_ids or is_short or counts or _repeats_names(first, below))


def _repeats_names(first: list[str], below: list[Row]) -> bool:
    lefts = [row.fields[0] for row in below]
    return (
        bool(lefts)
        and not (is_number(first[0]) or first[0].lower() == "nan")
        and first[1 : 1 + len(lefts)] == lefts
    )


def is_matrix(reading: Reading) -> bool | Reason:
    layout = reading.once(MatrixLayout)
    if layout.block:
        return True
    width, names = layout.width, layout.column_names
    cells = [row.fields[layout.named_rows :][: min(width, 200)] for row in layout.body[:20]]
    if width < 2 or len(cells) < 2:
        return False
    if not all(is_matrix_cell(cell) for row in cells for cell in row):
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
    values = [list(map(matrix_value, row)) for row in cells]
    return width > 2 and _looks_like_cells(reading, values, layout, is_square, are_words)


def _is_damaged(layout: MatrixLayout, cells: list[list[str]]) -> bool:
    """Whether a column repeats the header's names among mostly numbers. Reading finds the fault."""
    names = {name for name in layout.header if not is_matrix_cell(name)}
    found = sum(not names.isdisjoint(row.fields) for row in layout.body)
    numbers = sum(is_matrix_cell(cell) for row in cells for cell in row)
    is_repeated = len(names) > 2 and found > max(2, len(layout.body) / 2)
    return is_repeated and numbers > 0.6 * sum(map(len, cells))


def _looks_like_cells(
    reading: Reading,
    values: list[list[float]],
    layout: MatrixLayout,
    is_square: bool,
    are_words: bool,
) -> bool | Reason:
    """As against edges between numbered vertices, with more numbers after them."""
    width, side = layout.width, range(min(len(values), layout.width))
    is_binary = all(value in (0, 1) for row in values for value in row)
    diagonal = {values[i][i] for i in side}
    is_symmetric = all(values[i][j] == values[j][i] for i in side for j in side)
    is_regular = diagonal == {0} or (is_symmetric and (width > 3 or len(diagonal) == 1))
    if is_square and width == 3 and not (layout.header or layout.named_rows):
        guess = Reason("this is read as a matrix", "for edges, give --input-format edgelist")
        return (is_binary or is_regular) and guess
    if is_square:
        return is_binary or is_regular or width > 6
    if reading.options.project and (is_binary or (are_words and width > 3)):
        return True
    fractions = sum(value % 1 > 0 for row in values for value in row[:2])
    return (width > 3 or are_words) and (
        is_binary or fractions > len(values) or width > 100 or (is_regular and len(side) > 2)
    )
