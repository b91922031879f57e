"""A matrix of which a file has one triangle, below a line with the number of vertices."""

from collections.abc import Callable
from itertools import islice

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.dense import read_cells
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import is_number, sample_table

# From a row's number and the count of vertices to the row's columns.
Shape = Callable[[int, int], range]
_SHAPES: tuple[Shape, ...] = (
    lambda row, count: range(row + 1, count),
    lambda row, count: range(row, count),
    lambda row, count: range(row + 1),
    lambda row, count: range(row),
)


def shape_of(reading: Reading) -> Shape | None:
    table = sample_table(reading)
    count = int(table.rows[0].fields[0])
    rows = [list(filter(None, row.fields)) for row in table.rows[1:]]
    cells = {cell for row in rows[:30] for cell in row}
    if count < 3 or not all(map(is_number, cells)):
        return None
    # The rows of an adjacency list can shrink like this too, but they repeat no vertex.
    if cells - {"0", "1"} and all(
        len(set(row)) == len(row) and "." not in "".join(row) for row in rows
    ):
        return None
    is_whole = len(rows) < count + 1 and reading.is_whole(table.text) and len(rows) < 199
    for shape in _SHAPES:
        widths = filter(None, (len(shape(row, count)) for row in range(count)))
        if list(islice(widths, len(rows) + is_whole)) == list(map(len, rows)):
            return shape
    return None


def read(reading: Reading, shape: Shape) -> LabelledGraph:
    table = sample_table(reading)
    top = table.rows[0]
    count = sizes.checked_vertex_count(reading, int(top.fields[0]), top.line)
    lines = (
        (number, line.replace(table.delimiter, " "))
        for number, line in islice(reading.lines(), top.line, None)
        if not line.lstrip().startswith(tuple(table.comment_marks))
    )
    read_cells(reading, lines, ((i, j) for i in range(count) for j in shape(i, count)))
    reading.builder.number_places(1, count)
    reading.facts |= {"delimiter": table.delimiter_name, "header": True}
    return reading.build()
