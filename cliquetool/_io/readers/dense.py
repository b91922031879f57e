"""The cells of a dense matrix, however they are spread over lines."""

from array import array
from collections.abc import Callable, Iterable, Iterator

from cliquetool._errors import excerpt
from cliquetool._io.readers.reading import Reading

# It takes two places, a weight and a line.
Link = Callable[[int, int, str, int], None]


class DenseMatrix:
    """Links each cell that is not zero, or is a distance of zero.

    If only one triangle holds nothing but zeros, it is unused, and they are no distances.
    """

    def __init__(self, reading: Reading, link: Link, has_two_sides: bool = False) -> None:
        self._reading, self._link, self._has_two_sides = reading, link, has_two_sides
        self._holds_distances = reading.options.max_weight is not None
        # The places of the zeros in each triangle that has shown nothing else, by `row < column`.
        self._held = {} if has_two_sides else {False: array("I"), True: array("I")}
        self._first_missing = self._missing = 0

    def add(self, row: int, column: int, cell: str, line: int) -> None:
        try:
            value = float(cell.replace(",", "."))
        except ValueError:
            cause = f"the cell {excerpt(cell)} is not a number"
            raise self._reading.source.error(cause, line) from None
        if value == 0 and not self._holds_distances:
            return
        if row == column and not self._has_two_sides:
            if abs(value) > 0:
                self._link(row, column, cell, line)
        elif value != value:
            self._first_missing, self._missing = self._first_missing or line, self._missing + 1
        elif value == 0 and (row < column) in self._held:
            self._held[row < column].extend((row, column))
        else:
            if (row < column) in self._held:
                self._link_zeros(self._held.pop(row < column))
            self._link(row, column, cell, line)

    def finish(self) -> None:
        if len(self._held) == 2:
            for zeros in self._held.values():
                self._link_zeros(zeros)
        if self._missing:
            self._reading.note_diagnostics({"missing_cell": (self._first_missing, self._missing)})

    def _link_zeros(self, places: "array[int]") -> None:
        for row, column in zip(places[::2], places[1::2], strict=True):
            self._link(row, column, "0", 0)


def read_cells(
    reading: Reading,
    lines: Iterable[tuple[int, str]],
    places: Iterator[tuple[int, int]],
    link_sides: Link | None = None,
) -> None:
    """Links the row and the column of each edge: in the builder, or as two sides."""
    matrix, number = DenseMatrix(reading, link_sides or reading.builder.link, bool(link_sides)), 0
    for number, line in lines:
        for cell in line.partition("%")[0].split():
            place = next(places, None)
            if place is None:
                raise reading.source.error("the matrix has too many cells", number)
            matrix.add(*place, cell, number)
    if next(places, None):
        raise reading.source.error("the matrix is cut off before its last cell", number)
    matrix.finish()
