"""The cells of a dense matrix, however they are spread over lines."""

from collections.abc import Iterable, Iterator

from cliquetool._errors import excerpt
from cliquetool._io.readers.reading import Reading


def read_cells(
    reading: Reading, lines: Iterable[tuple[int, str]], places: Iterator[tuple[int, int]]
) -> None:
    """Links the row and the column of each that is not zero, or that is a distance of zero."""
    holds_distances = reading.options.max_weight is not None
    for number, line in lines:
        for cell in line.partition("%")[0].split():
            place = next(places, None)
            if place is None:
                raise reading.source.error("the matrix has too many cells", number)
            try:
                magnitude = abs(float(cell.replace(",", ".")))
            except ValueError:
                cause = f"the cell {excerpt(cell)} is not a number"
                raise reading.source.error(cause, number) from None
            if magnitude > 0 or (magnitude == 0 and holds_distances and place[0] != place[1]):
                reading.builder.link(*place, cell, number)
    if next(places, None):
        raise reading.source.error("the matrix is cut off before its last cell")
