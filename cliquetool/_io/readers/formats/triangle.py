"""A matrix of which a file has one triangle, so that each row is one cell longer or shorter."""

from typing import NamedTuple

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.cells import is_matrix_cell
from cliquetool._io.readers.names import distinct
from cliquetool._io.readers.profile import used_width
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import SAMPLE_ROWS, Table, sample_table
from cliquetool._native import kernel

_ANY_WIDTH = 1 << 30


class Triangle(NamedTuple):
    table: Table  # below any line with the number of vertices
    vertex_count: int | None
    has_names: bool
    growth: int  # from each row to the next
    first_cells: int


def find(reading: Reading) -> Triangle | None:
    """Only a lower triangle can do without the number of vertices above it."""
    table = sample_table(reading)
    is_whole = len(table.rows) < SAMPLE_ROWS and reading.is_whole(table.text)
    top = "".join(table.rows[0].fields)
    is_count = table.rows[0].filled == 1 and top.isdecimal() and len(top) < 12 and int(top) > 2
    counted = is_count and _triangle_of(table.below(table.rows[0].line), int(top), is_whole)
    return counted or (_triangle_of(table, None, is_whole) if len(table.rows) > 3 else None)


def _triangle_of(table: Table, count: int | None, is_whole: bool) -> Triangle | None:
    has_names = not all(is_matrix_cell(row.fields[0]) for row in table.rows)
    rows = [row.fields[has_names : used_width(row)] for row in table.rows]
    growth, first = len(rows[1]) - len(rows[0]), len(rows[0])
    starts_well = first < 2 if growth == 1 else growth == -1 and count in (first, first + 1)
    if not starts_well or any(len(row) != first + growth * i for i, row in enumerate(rows)):
        return None
    cells = {cell for row in rows[:30] for cell in row}
    # The rows of an adjacency list can grow like this too, but they repeat no vertex.
    may_be_lists = not has_names and cells - {"0", "1"} and "." not in "".join(cells)
    if may_be_lists and all(len(set(row)) == len(row) for row in rows):
        return None
    fits = not count or (len(rows) <= count and (not is_whole or len(rows) >= count - 1))
    is_triangle = fits and all(map(is_matrix_cell, cells))
    return Triangle(table, count, has_names, growth, first) if is_triangle else None


def read(reading: Reading, triangle: Triangle) -> LabelledGraph:
    table, count, has_names, growth, first_cells = triangle
    # Without the diagonal one row has no cell, and so no line unless it has a name. In a lower
    # triangle that is the first. Only the end can show whether it was left out, so it is kept free.
    spare = not has_names and growth > 0
    width = sizes.checked_vertex_count(reading, count, 0) + spare if count else _ANY_WIDTH
    shape = kernel.MatrixShape(
        width, 0 if has_names else None, has_names, False, growth, first_cells - spare
    )
    syntax = table._replace(label_columns=_ANY_WIDTH).syntax()
    scanner = kernel.MatrixScanner(reading.builder, syntax, shape)
    scanner.rows = spare
    reading.scan(scanner)
    scanner.link_zeros()
    found = scanner.rows - spare
    if spare and not count:  # the cells of a diagonal are all alike
        lacks_a_row = len({row.fields[used_width(row) - 1] for row in table.rows}) > 1
        text = f"this is read as a lower triangle with{'out' * lacks_a_row} its diagonal"
        reading.explain(text, "to settle it, put the number of vertices on a line above it")
    else:
        lacks_a_row = not has_names and (found if spare else first_cells) != count
    if count not in (None, found + lacks_a_row):
        raise reading.source.error(f"the matrix has {found} rows, but its first line says {count}")
    labels = [*map(str, range(1, found + lacks_a_row + 1))]
    labels = distinct(reading, scanner.row_names, labels) if has_names else labels
    reading.builder.name_places(labels[:1] * (spare and not lacks_a_row) + labels, labels)
    reading.note_diagnostics(scanner.diagnostics())
    reading.facts |= {"delimiter": table.delimiter_name, "header": count is not None}
    return reading.build()
