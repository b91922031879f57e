"""Adjacency matrices in their several forms. The module of a form is loaded only if it may fit."""

from typing import TYPE_CHECKING

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._io.readers.table import SAMPLE_ROWS, sample_table

if TYPE_CHECKING:
    from cliquetool._io.readers.formats.triangle import Triangle


def recognises(reading: Reading) -> bool | Reason:
    if _triangle(reading) or _is_unspaced(reading):
        return True
    rows = sample_table(reading).rows
    most_fields = max((len(row.fields) for row in rows), default=0)
    if most_fields < 3 or (
        most_fields == 3 and len(rows) > 20 and rows[0].fields[0] and not reading.options.project
    ):
        return False
    from cliquetool._io.readers.formats import edge_index
    from cliquetool._io.readers.matrix_layout import is_matrix

    return not edge_index.recognises(reading) and is_matrix(reading)


def read(reading: Reading) -> LabelledGraph:
    if found := _triangle(reading):
        from cliquetool._io.readers.formats import triangle

        return triangle.read(reading, found)
    if _is_unspaced(reading):
        reading.rewrite(_spaced)
    from cliquetool._io.readers.formats import full_matrix

    return full_matrix.read(reading)


def _triangle(reading: Reading) -> "Triangle | None":
    rows = sample_table(reading).rows
    if len(rows) < 3 or reading.options.header is False or reading.options.project:
        return None
    if abs(rows[1].filled - rows[2].filled) != 1:
        return None
    from cliquetool._io.readers.formats import triangle

    return triangle.find(reading)


def _is_unspaced(reading: Reading) -> bool:
    """Whether the rows are strings of 0 and 1, as in `0110`, and make a symmetric square."""
    table = sample_table(reading)
    rows = [row.fields[0] for row in table.rows]
    if len(rows) < 3 or any(len(row.fields) > 1 or row.fields[0].strip("01") for row in table.rows):
        return False
    is_whole = len(rows) < SAMPLE_ROWS and reading.is_whole(table.text)
    width = len(rows[0])
    if set(map(len, rows)) != {width} or len(rows) > width or (is_whole and len(rows) < width):
        return False
    return all(rows[i][j] == rows[j][i] for i in range(len(rows)) for j in range(i))


def _spaced(lines: bytes) -> bytes:
    return lines.replace(b"0", b"0 ").replace(b"1", b"1 ")
