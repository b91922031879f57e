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


class Triangle(NamedTuple):
    table: Table  # below any line with the number of vertices
    vertex_count: int | None
    has_names: bool
    growth: int
    first_cells: int


def find(reading: Reading) -> Triangle | None:
    """Only a lower triangle with names, as PHYLIP's is, can do without the count."""
    table = sample_table(reading)
    is_whole = len(table.rows) < SAMPLE_ROWS and reading.is_whole(table.text)
    top, count = table.rows[0], None
    if top.filled == 1 and max(top.fields).isdecimal() and len(max(top.fields)) < 12:
        table, count = table.below(top.line), int(max(top.fields))
    rows = [row.fields[: used_width(row)] for row in table.rows]
    has_names = not all(is_matrix_cell(row[0]) for row in rows)
    cells = [row[has_names:] for row in rows]
    growth, first = len(cells[1]) - len(cells[0]), len(cells[0])
    if abs(growth) != 1 or any(len(row) != first + growth * i for i, row in enumerate(cells)):
        return None
    values = {cell for row in cells[:30] for cell in row}
    # The rows of an adjacency list can shrink like this too, but they repeat no vertex.
    are_lists = values - {"0", "1"} and all(
        len(set(row)) == len(row) and "." not in "".join(row) for row in cells
    )
    if (are_lists and not has_names) or not all(map(is_matrix_cell, values)):
        return None
    if count is None:
        fits = has_names and growth > 0 and first < 2 and len(rows) > 3
    else:
        fits = count > 2 and (first < 2 if growth > 0 else count - first in (0, 1))
        fits = fits and count - len(rows) >= 0 and (not is_whole or count - len(rows) <= 1)
    return Triangle(table, count, has_names, growth, first) if fits else None


def read(reading: Reading, triangle: Triangle) -> LabelledGraph:
    table, count, has_names, growth, first_cells = triangle
    width = sizes.checked_vertex_count(reading, count, table.first_line - 1) if count else 1 << 30
    # Without the diagonal, one row has no cell, and so no line unless it has a name.
    skips_first = not has_names and growth > 0 and _lacks_diagonal(reading, triangle)
    shape = kernel.MatrixShape(
        width, 0 if has_names else None, has_names, growth, first_cells - skips_first
    )
    scanner = kernel.MatrixScanner(
        reading.builder, table._replace(label_columns=1 << 30).syntax(), shape
    )
    scanner.rows = skips_first
    reading.scan(scanner)
    scanner.link_zeros()
    skips_last = not has_names and growth < 0 and first_cells < width
    if count and scanner.rows + skips_last != count:
        raise reading.source.error(
            f"the matrix has {scanner.rows} rows, but the first line says {count}"
        )
    if has_names:
        labels = distinct(reading, scanner.row_names, [*map(str, range(1, scanner.rows + 1))])
        reading.builder.name_places(labels, labels)
    else:
        reading.builder.number_places(1, width)
    reading.note_diagnostics(scanner.diagnostics())
    reading.facts |= {"delimiter": table.delimiter_name, "header": count is not None}
    return reading.build()


def _lacks_diagonal(reading: Reading, triangle: Triangle) -> bool:
    rows = triangle.table.rows
    if len(rows) < SAMPLE_ROWS - 1 and reading.is_whole(triangle.table.text):
        return len(rows) != triangle.vertex_count
    return len({row.fields[used_width(row) - 1] for row in rows}) > 1
