"""A matrix that stands among other cells, found by the names that it has above and beside it."""

from itertools import product
from math import isclose
from typing import NamedTuple

from cliquetool._io.readers.cells import is_matrix_cell, is_number, is_text, matrix_value
from cliquetool._io.readers.profile import title_count, used_width
from cliquetool._io.readers.reading import Row

_MOST_NAME_COLUMNS = 5
_MOST_HEADER_ROWS = 4


class Block(NamedTuple):
    header: int  # the places of two rows in the sample
    first_row: int
    name_field: int
    first_field: int
    names: list[str]  # of its columns
    has_margins: bool  # further rows or columns, such as totals, which are no vertices


def find_block(rows: list[Row], is_whole: bool) -> Block | None:
    headers = range(min(title_count(rows) + _MOST_HEADER_ROWS, len(rows)))
    gaps = range(1, _MOST_HEADER_ROWS + 1)
    for header, gap, name_field in product(headers, gaps, range(_MOST_NAME_COLUMNS)):
        above = rows[header].fields
        if _field(rows[min(header + gap, len(rows) - 1)], name_field) not in above[:10]:
            continue
        body = rows[header + gap :]
        lefts = [_field(row, name_field) for row in body[:3]]
        start = above.index(lefts[0]) if len(set(lefts)) == 3 else 0
        if len(set(lefts)) < 3 or above[start : start + 3] != lefts:
            continue
        # A symmetric matrix has its first row and column alike too, but nothing before them.
        if not all(map(is_text, lefts)) and (start < 2 or any(map(is_number, above[:start]))):
            continue
        # R leaves out the cell above the row names.
        first = start + (len(above) == len(body[0].fields) - 1)
        cells = [row.fields[first : used_width(row)] for row in body[:10]]
        # A damaged cell does not count against it, so that reading can name that cell.
        fitting = [is_matrix_cell(cell) for row in body[:3] for cell in row.fields[first:][:3]]
        if first > name_field and sum(fitting) > 0.75 * len(fitting):
            names = above[start : max(used_width(rows[header]), start + len(cells[0]))]
            lefts = [_field(row, name_field) for row in body]
            size = _size(names, lefts, cells) if is_whole else len(names)
            size -= _is_total(cells[: size - 1], size - 1)
            has_margins = size < len(names) or size < len(body)
            return Block(header, header + gap, name_field, first, names[:size], has_margins)
    return None


def _field(row: Row, index: int) -> str:
    return row.fields[index] if index < len(row.fields) else ""


def _size(names: list[str], lefts: list[str], cells: list[list[str]]) -> int:
    """Up to the last name that a row and its column share, unless the file rather seems damaged."""
    same = list(map(str.__eq__, names, lefts))
    size = len(same) - same[::-1].index(True)
    if _is_total(cells[: size - 1], size - 1) or _is_total(cells[:size], size):
        return size
    # Columns of numbers without rows are what is left of a file that is cut off.
    is_cut = size == len(lefts) and all(map(is_matrix_cell, cells[0][size:]))
    is_unclear = 10 * sum(same) < 8 * size or not set(lefts[size:]).isdisjoint(filter(None, names))
    return len(names) if is_cut or is_unclear or len(lefts) == len(names) else size


def _is_total(rows: list[list[str]], column: int) -> bool:
    """Whether each row has there the sum of the cells before."""
    terms = [
        [matrix_value(cell.replace(",", "")) for cell in row[: column + 1]]
        for row in rows
        if len(row) > column
    ]
    sums = [each for each in terms if sum(map(bool, each)) > 2]
    fitting = sum(isclose(sum(each[:-1]), each[-1], rel_tol=0.01) for each in sums)
    return fitting >= max(3, 0.8 * len(sums))
