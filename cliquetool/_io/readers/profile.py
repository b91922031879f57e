"""The profile of a table: its titles, its header, its rows of data, and what each column holds."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import filterfalse, pairwise, starmap
from typing import Literal

from cliquetool._io.readers.cells import (
    MISSING,
    is_matrix_cell,
    is_missing,
    is_number,
    is_text,
    matrix_value,
)
from cliquetool._io.readers.header import parallel_columns, twin_columns
from cliquetool._io.readers.reading import Row
from cliquetool._io.readers.table import SAMPLE_ROWS, Table

Kind = Literal["empty", "integer", "fraction", "time", "word"]

MOST_TITLE_ROWS = 10
_MOST_CATEGORIES = 8
_TIME = (
    r"\d{4}[-/]\d\d?[-/]\d\d?\b.*|\d\d?[-/.]\d\d?[-/.]\d{4}.*|\d\d?/\d\d?/\d\d\b.*|\d\d?:\d\d\b.*"
)
_YEAR_OR_EPOCH = r"(1[89]|20)\d\d|1\d{9}(\d{3})?"


class Column:
    """The cells of a sample in one column."""

    def __init__(self, cells: Sequence[str]) -> None:
        self.cells = cells
        self._in_order = list(dict.fromkeys(cells))
        if not MISSING.isdisjoint(map(str.strip, map(str.lower, self._in_order))):
            self._in_order = list(filterfalse(is_missing, self._in_order))
        self.labels = set(self._in_order)

    @cached_property
    def kind(self) -> Kind:
        some = self._in_order[:SAMPLE_ROWS]
        if not some:
            return "empty"
        if "".join(some).isdecimal():
            return "integer"
        if all(map(is_number, some)):
            return "fraction" if any(matrix_value(cell) % 1 for cell in some) else "integer"
        if self._mostly(_TIME):
            return "time"
        is_amount = "," in "".join(some) and not any(map(is_text, some))
        return "fraction" if is_amount else "word"

    @cached_property
    def is_stamp(self) -> bool:
        """Whether it holds times or row numbers."""
        if self.kind != "integer":
            return self.kind == "time"
        first, count = self.cells[0], len(self.cells)
        counts_rows = first in ("0", "1") and self.cells[-1] == str(int(first) + count - 1)
        return (counts_rows and len(self.labels) == count > 2) or self._mostly(_YEAR_OR_EPOCH)

    @property
    def is_category(self) -> bool:
        """Whether it has only a few labels, for far more rows."""
        return len(self.labels) <= min(_MOST_CATEGORIES, len(self.cells) / 10)

    @cached_property
    def rises_like_a_clock(self) -> bool:
        """The sources of a sorted edge list rise too, but one by one from a small number."""
        if self.kind != "integer" or len(self.labels) < 3:
            return False
        values = [matrix_value(cell) for cell in self.cells if is_number(cell)]
        steps = {after - before for before, after in pairwise(values)}
        return min(steps, default=-1) >= 0 and (1 not in steps or values[0] > len(self.labels))

    def _mostly(self, pattern: str) -> bool:
        """A few cells may say that the time is unknown."""
        some = self._in_order[:20]
        fitting = [
            cell
            for cell in some
            if len(cell) > 3 and cell[0].isdigit() and re.fullmatch(pattern, cell)
        ]
        return 4 * len(fitting) >= 3 * len(some)


class Profile:
    def __init__(self, table: Table, above: Sequence[Row] = (), header: Row | None = None) -> None:
        """The rows `above` the data are titles, but for the `header`."""
        self.header = header
        self.titles = [row for row in above if row is not header]
        self.table = table.below(above[-1].line) if above else table
        self.rows = [row for row in self.table.rows if len(row.fields) > 1]  # no lone vertices
        self.names = header.fields if header else []
        self._columns: dict[int, Column] = {}

    def column(self, index: int) -> Column:
        if index not in self._columns:
            cells = [fields[index] if index < len(fields) else "" for _, fields in self.rows]
            self._columns[index] = Column(cells)
        return self._columns[index]

    @cached_property
    def width(self) -> int:
        return max(map(used_width, self.rows), default=0)

    @cached_property
    def twins(self) -> list[tuple[int, int]]:
        """The pairs of columns whose names say the same of the two ends of a row."""
        if twins := twin_columns(self.names):
            return twins
        series = (
            pairs
            for pairs in parallel_columns(self.names)
            if any(starmap(self._may_be_ends, pairs))
        )
        return max(series, key=len, default=[])

    def _may_be_ends(self, one: int, other: int) -> bool:
        """As against an id and its name."""
        left, right = self.column(one), self.column(other)
        pairs = len(set(zip(left.cells, right.cells, strict=True)))
        return left.kind == right.kind and pairs > 1.1 * max(
            len(set(left.cells)), len(set(right.cells))
        )

    @property
    def lacks_corner(self) -> bool:
        """R's write.table has no header cell above its row names."""
        return self.header is not None and lacks_corner(self.header, self.rows)

    def with_corner(self) -> "Profile":
        profile = self.with_table(self.table)
        profile.names = ["", *self.names]
        return profile

    def with_table(self, table: Table) -> "Profile":
        """The same top above other rows, such as more of them."""
        profile = Profile(table)
        profile.header, profile.titles, profile.names = self.header, self.titles, self.names
        return profile


def used_width(row: Row) -> int:
    count = len(row.fields)
    while count > 1 and not row.fields[count - 1]:
        count -= 1
    return count


def lacks_corner(header: Row, below: list[Row]) -> bool:
    width = len(header.fields)
    return all(len(row.fields) > width for row in below) and any(
        len(row.fields) == width + 1 and row.fields[width] for row in below
    )


def counts_vertices(row: Row, width: int) -> bool:
    """As `N` or `N M` does above a matrix, whose rows may start with a name."""
    numbers = list(filter(None, row.fields))
    is_short = len(numbers) <= 2 and used_width(row) < width
    return (
        is_short and all(map(str.isdigit, numbers)) and numbers[0] in (str(width), str(width - 1))
    )


def title_count(rows: list[Row]) -> int:
    """How many rows at the top are much narrower than the table."""
    width = max(map(used_width, rows[len(rows) // 2 :][-20:]), default=0)

    def is_title(row: Row, following: Row) -> bool:
        if row.filled == 1:
            return len(row.fields) < width or not is_number(max(row.fields))
        is_of_triangle = all(map(is_matrix_cell, row.fields[1:])) and (
            len(row.fields) >= width or len(following.fields) == len(row.fields) + 1
        )
        return counts_vertices(row, width) or (used_width(row) < width - 1 and not is_of_triangle)

    pairs = pairwise(rows[: 5 * MOST_TITLE_ROWS])
    return next((index for index, pair in enumerate(pairs) if not is_title(*pair)), 0)


def profile_of_values(
    table: Table, has_header: bool | None, is_header: Callable[[Row, list[Row]], bool]
) -> Profile:
    """For a table whose every row is full. `is_header` judges the first, by the rows below it."""
    rows, start = table.rows, title_count(table.rows)
    if start < len(rows) and (
        is_header(rows[start], rows[start + 1 :]) if has_header is None else has_header
    ):
        return Profile(table, rows[: start + 1], rows[start])
    return Profile(table, rows[:start])
