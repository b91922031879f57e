"""The cells of a dense matrix, however they are spread over lines."""

from collections.abc import Callable, Iterable, Iterator

from cliquetool._errors import excerpt
from cliquetool._io.readers.reading import Reading

# It takes two places, a weight and a line.
Link = Callable[[int, int, str, int], None]


def is_edge(reading: Reading, cell: str, is_loop: bool, line: int) -> bool:
    """Whether the cell is not zero, or is a distance of zero."""
    try:
        magnitude = abs(float(cell.replace(",", ".")))
    except ValueError:
        raise reading.source.error(f"the cell {excerpt(cell)} is not a number", line) from None
    holds_distances = reading.options.max_weight is not None
    return magnitude > 0 or (magnitude == 0 and holds_distances and not is_loop)


def read_cells(
    reading: Reading,
    lines: Iterable[tuple[int, str]],
    places: Iterator[tuple[int, int]],
    link_sides: Link | None = None,
) -> None:
    """Links the row and the column of each edge: in the builder, or as two sides."""
    link, number = link_sides or reading.builder.link, 0
    for number, line in lines:
        for cell in line.partition("%")[0].split():
            place = next(places, None)
            if place is None:
                raise reading.source.error("the matrix has too many cells", number)
            if is_edge(reading, cell, place[0] == place[1] and not link_sides, number):
                link(*place, cell, number)
    if next(places, None):
        raise reading.source.error("the matrix is cut off before its last cell", number)
