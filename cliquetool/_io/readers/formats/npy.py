"""NumPy's .npy: an adjacency matrix, a table of edges, or an edge index of two rows."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables.arrays import load_array
from cliquetool._io.readers.binary_tables.bulk import Array, BulkEdges, are_integer_labels
from cliquetool._io.readers.binary_tables.presenting import present, row_text
from cliquetool._io.readers.formats.presented import read_presented
from cliquetool._io.readers.header import find_column
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.sizes import checked_vertex_count
from cliquetool._io.readers.two_mode import TwoMode
from cliquetool._io.source import blamed

# The rows, columns and values of some cells.
Cells = tuple[Array, Array, Array]

CELLS_AT_ONCE = 1 << 18


def read(reading: Reading) -> LabelledGraph:
    return read_array(reading, load_array(reading.source, reading.source.pieces))


def read_array(reading: Reading, array: Array, first: int = 0) -> LabelledGraph:
    """The rows and columns of a matrix are numbered from `first`."""
    options = reading.options
    if array.dtype.names and array.ndim == 1:
        return _read_as_text(reading, array, array.dtype.names)
    if array.ndim != 2:
        cause = f"the array has the shape {array.shape}, but a matrix or table has two dimensions"
        raise reading.source.error(cause)
    if array.dtype.kind not in "biufSU":
        raise reading.source.error(f"the array holds {array.dtype}, not real numbers or text")
    if array.dtype.kind in "SU":
        is_index = len(array) == 2 and array.shape[1] > 3 and not options.columns
        return _read_as_text(reading, array.T if is_index else array)
    if any("+" in column for column in options.columns or ()):
        return _read_as_text(reading, array)
    if _is_matrix(reading, array):
        return read_cells(reading, array.shape, _dense_cells(reading, array), first)
    if not options.columns and len(array) == 2 and array.shape[1] > 2:
        if array.shape[1] == 3:
            if options.input_format == "edgelist" or not are_integer_labels(array):
                return _read_edges(reading, array)
            reading.source.note(
                "each column is read as an edge; if each row is one, give --input-format edgelist"
            )
        array = array.T
    return _read_edges(reading, array)


def _is_matrix(reading: Reading, array: Array) -> bool:
    """As against edges. Only two or three rows or columns leave any doubt."""
    options, (rows, columns) = reading.options, array.shape
    if options.input_format == "matrix":
        return True
    if options.columns or options.input_format == "edgelist":
        return False
    if array.dtype.kind == "b" or not (columns in (2, 3) or rows == 2):
        return True
    if not are_integer_labels(array if rows == 2 and columns > 3 else array[:, :2]):
        return True
    is_binary = bool(((array == 0) | (array == 1)).all())
    if rows == columns:
        is_matrix = is_binary or not array.diagonal().any() or np.array_equal(array, array.T)
    elif options.project and is_binary:
        is_matrix = True
    else:
        return False
    reading.source.note(
        f"the {rows} by {columns} array is read as a matrix; or give --input-format edgelist"
        if is_matrix
        else f"the {rows} by {columns} array is read as edges; or give --input-format matrix"
    )
    return is_matrix


def _strips(array: Array) -> Iterator[tuple[int, Array]]:
    step = max(1, CELLS_AT_ONCE // max(1, array.shape[1]))
    return ((start, array[start : start + step]) for start in range(0, len(array), step))


def _used_triangles(array: Array) -> set[int]:
    """Those whose zeros are distances: 1 is the upper, and -1 the lower."""
    used: set[int] = set()
    for start, strip in _strips(array):
        is_filled = (strip != 0) & (strip == strip)
        parts = {1: np.triu(is_filled, start + 1), -1: np.tril(is_filled, start - 1)}
        used |= {triangle for triangle, part in parts.items() if part.any()}
        if len(used) == 2:
            break
    return used or {1, -1}


def _dense_cells(reading: Reading, array: Array) -> Iterator[Cells]:
    holds_distances = reading.options.max_weight is not None
    has_one_side = holds_distances and not reading.options.project
    used = _used_triangles(array) if has_one_side else set()
    missing = 0
    for start, strip in _strips(array):
        is_known = strip == strip
        missing += strip.size - int(np.count_nonzero(is_known))
        is_edge = is_known if holds_distances else is_known & (strip != 0)
        rows, columns = np.nonzero(is_edge)
        values = strip[rows, columns]
        rows += start
        if has_one_side:
            is_wanted = np.isin(np.sign(columns - rows), list(used)) | (values != 0)
            rows, columns, values = rows[is_wanted], columns[is_wanted], values[is_wanted]
        yield rows, columns, values
    if missing:
        reading.note_diagnostics({"missing_cell": (0, missing)})


def read_cells(
    reading: Reading, shape: tuple[int, ...], cells: Iterable[Cells], first: int = 0
) -> LabelledGraph:
    """Their places count from 0, and the vertices from `first`."""
    rows, columns = (checked_vertex_count(reading, side, 0) for side in shape)
    if first:
        cells = ((row + first, column + first, value) for row, column, value in cells)
    if reading.options.project:
        return _project(reading, range(first, first + shape[reading.options.project - 1]), cells)
    if rows != columns:
        raise reading.source.error(
            f"the matrix has {rows} rows and {columns} columns, but an adjacency matrix is square; "
            "if it has two sides, give --project, and if the rows are edges, --columns"
        )
    edges = BulkEdges(reading)
    for some in cells:
        edges.add(*some)
    graph = edges.build(range(first, first + rows))
    if rows > 3 and 2 * graph.edge_count == rows * (rows - 1) and not reading.options.weight_flag:
        reading.source.note("no cell is zero, so every pair is an edge; see --min-weight")
    return graph


def _project(reading: Reading, kept: range, cells: Iterable[Cells]) -> LabelledGraph:
    sides, side = TwoMode(reading), reading.options.project or 1
    for number in kept:
        sides.add_vertex(side, str(number))
    for rows, columns, values in cells:
        weights = map(str, values.astype(np.uint8) if values.dtype.kind == "b" else values)
        for row, column, weight in zip(rows.tolist(), columns.tolist(), weights, strict=True):
            sides.link(str(row), str(column), weight)
    return sides.build()


def _read_edges(reading: Reading, table: Array) -> LabelledGraph:
    options, source = reading.options, reading.source
    names = [""] * table.shape[1]
    ends = [find_column(source, names, column, True) for column in options.columns or (1, 2)]
    weight = max(ends) + 1
    if options.weight_column is not None:
        weight = find_column(source, names, options.weight_column, True)
    if len({*ends, weight}) < 3:
        raise source.error("--columns and --weight-column must name different columns")
    if options.project or not all(are_integer_labels(table[:, end]) for end in ends):
        reading.options = options.replace(input_format="edgelist", header=False)
        return _read_as_text(reading, table)
    if len(names) == 3 and not (options.columns or options.needs_weights):
        _note_third_column(reading, table)
    edges = BulkEdges(reading)
    for start in range(0, len(table), CELLS_AT_ONCE):
        some = table[start : start + CELLS_AT_ONCE]
        weights = some[:, weight] if weight < len(names) else None
        edges.add(some[:, ends[0]], some[:, ends[1]], weights)
    graph = edges.build()
    reading.facts["columns"] = [end + 1 for end in ends]
    return graph


def _note_third_column(reading: Reading, table: Array) -> None:
    """A time or a relation may stand before the second endpoint."""
    if not are_integer_labels(table[:, 2]):
        return
    first, second, third = (set(column) for column in table[:10_000].T.tolist())
    if len(third & (first | second)) > max(4, 2 * len(first & second)):
        reading.source.note("columns 1 and 2 are taken for the endpoints; see --columns")


def _values(cells: Array) -> Any:
    is_narrow = cells.dtype.kind == "f" and cells.dtype.itemsize < 8
    return (cells.astype(str).astype(float) if is_narrow else cells).tolist()  # so 0.7 stays 0.7


def _read_as_text(reading: Reading, table: Array, names: tuple[str, ...] = ()) -> LabelledGraph:
    def pieces() -> Iterator[bytes]:
        if names:
            yield f"{row_text(names)}\n".encode()
        for start in range(0, len(table), 1024):
            some = table[start : start + 1024]
            with blamed(reading.source.name, "the array's text is damaged"):
                rows = (
                    zip(*(_values(some[name]) for name in names), strict=True)
                    if names
                    else _values(some)
                )
                text = "".join(f"{row_text(row)}\n" for row in rows).encode()
            yield text

    present(reading, pieces(), delimiter="\t", comment="", header=bool(names) or None)
    return read_presented(reading)
