"""A matrix that stands among other cells, found by the names that it has above and beside it."""

from itertools import product
from math import isclose
from typing import NamedTuple

from cliquetool._io.readers.cells import is_matrix_cell, is_text, matrix_value
from cliquetool._io.readers.profile import MOST_TITLE_ROWS, used_width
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
    places = range(min(MOST_TITLE_ROWS, len(rows))), range(1, _MOST_HEADER_ROWS + 1)
    for header, gap, name_field in product(*places, range(_MOST_NAME_COLUMNS)):
        body, above = rows[header + gap :], rows[header].fields
        lefts = [_field(row, name_field) for row in body[:3]]
        if len(set(lefts)) < 3 or lefts[0] not in above[:10] or not all(map(is_text, lefts)):
            continue
        start = above.index(lefts[0])
        if above[start : start + 3] != lefts:
            continue
        # R leaves out the cell above the row names.
        first_field = start + (len(above) == len(body[0].fields) - 1)
        cells = [cell for row in body[:3] for cell in row.fields[first_field : first_field + 3]]
        if first_field > name_field and all(map(is_matrix_cell, cells)):
            names = above[start : used_width(rows[header])]
            size = _size(names, body, name_field, first_field, is_whole)
            has_margins = size < len(names) or size < len(body)
            return Block(header, header + gap, name_field, first_field, names[:size], has_margins)
    return None


def _field(row: Row, index: int) -> str:
    return row.fields[index] if index < len(row.fields) else ""


def _size(
    names: list[str], body: list[Row], name_field: int, first_field: int, is_whole: bool
) -> int:
    """How many of the names are vertices. Where that is all of them, reading checks the rows."""
    same = [_field(row, name_field) == name for row, name in zip(body, names, strict=False)]
    size = len(same) - same[::-1].index(True)
    values = [row.fields[first_field:] for row in body[: min(size, 10)]]
    for column in range(max(3, size - 2) if is_whole else len(names) - 1, len(names)):
        if column <= size + (not is_whole) * len(names) and _is_total(values, column):
            return column
    if 10 * sum(same) < 8 * size or not is_whole or len(body) == len(names):
        return len(names)
    # Columns of numbers without rows are what a file has that is cut off.
    is_cut = size == len(body) and all(map(is_matrix_cell, values[0][size:]))
    rest = {_field(row, name_field) for row in body[size:]}
    return (
        size
        if not is_cut and rest.isdisjoint(names[:size] if len(body) > len(names) else ())
        else len(names)
    )


def _is_total(rows: list[list[str]], column: int) -> bool:
    """Whether each row has there the sum of the cells before."""
    terms = [[matrix_value(cell.replace(",", "")) for cell in row[: column + 1]] for row in rows]
    sums = [each for each in terms if sum(map(bool, each)) > 2]
    fitting = sum(isclose(sum(each[:-1]), each[-1], rel_tol=0.01) for each in sums)
    return fitting >= max(3, 0.8 * len(sums))
