"""NumPy's .npz: a sparse matrix of SciPy's, or several arrays of which one is the graph."""

from collections.abc import Callable, Iterator

import numpy as np

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.archives import members
from cliquetool._io.archives.zip import ZipArchive
from cliquetool._io.readers.binary_tables.arrays import load_array
from cliquetool._io.readers.binary_tables.bulk import Array
from cliquetool._io.readers.formats.npy import CELLS_AT_ONCE, Cells, read_array, read_cells
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.sizes import checked_vertex_count
from cliquetool._io.source import blamed

_Load = Callable[[str], Array]

_SPARSE_PARTS = ("data", "shape", "format", "indices", "indptr", "row", "col", "coords", "offsets")


def read(reading: Reading) -> LabelledGraph:
    source, member = reading.source, reading.options.member
    archive = ZipArchive(source)
    names = [name.removesuffix(".npy") for name in archive.names]

    def load(name: str) -> Array:
        return load_array(source, archive.pieces(names.index(name)))

    sparse = _sparse_matrices(names)
    parts = {prefix + part for prefix in sparse.values() for part in (*_SPARSE_PARTS, "_is_array")}
    choices = [*sparse, *(name for name in names if name not in parts)]
    wanted = member and member.removesuffix(".npy")
    chosen = choices[members.choose(source, choices, wanted, "graph", "array")]
    if len(choices) > 1:
        source.member = chosen
    if chosen not in sparse:
        return read_array(reading, load(chosen))
    prefix = sparse[chosen]
    own = {name.removeprefix(prefix) for name in names if name.startswith(prefix)}
    with blamed(source.name, "the sparse matrix is damaged"):
        shape, cells = _sparse_cells(reading, lambda part: load(prefix + part), own)
    return read_cells(reading, shape, edges_among(reading, shape, cells))


def _sparse_matrices(names: list[str]) -> dict[str, str]:
    """Each with the start of its arrays' names. Benchmarks have `adj_data` beside `attr_data`."""
    prefixes = [name.removesuffix("shape") for name in names if name.endswith("shape")]
    return {
        prefix.rstrip("._") or "adjacency": prefix
        for prefix in prefixes
        if f"{prefix}data" in names
        and any(prefix + part in names for part in ("format", "indptr", "row"))
    }


def _sparse_cells(reading: Reading, load: _Load, parts: set[str]) -> tuple[tuple[int, ...], Cells]:
    shape = tuple(_indices(load("shape")).tolist())
    if len(shape) != 2 or min(shape) < 0:
        raise reading.source.error(f"the sparse array has the shape {shape}, and is no matrix")
    for side in shape:
        checked_vertex_count(reading, side, 0)
    layout = "csr" if "indptr" in parts else "coo"
    if "format" in parts:
        layout = str(load("format").astype(str).item())
    values = load("data")
    if values.dtype.kind not in "biuf":
        raise reading.source.error(f"the matrix holds {values.dtype}, not real numbers")
    if layout == "coo":
        rows, columns = load("coords") if "coords" in parts else (load("row"), load("col"))
    elif layout == "dia":
        rows, columns, values = _diagonal_cells(shape, _indices(load("offsets")), values)
    elif layout in ("csr", "csc", "bsr"):
        rows, columns, values = _compressed_cells(load, values)
        if layout == "csc":
            rows, columns = columns, rows
    else:
        raise reading.source.error(
            f"the sparse format {excerpt(layout)} is unknown; save it as csr"
        )
    for places, side in zip((rows, columns), shape, strict=True):
        if _indices(places).shape != values.shape:
            raise ValueError("its arrays differ in length")
        if len(places) and not 0 <= int(places.min()) <= int(places.max()) < side:
            raise ValueError("an entry lies outside it")
    return shape, (rows, columns, values)


def _indices(array: Array) -> Array:
    if array.ndim != 1 or array.dtype.kind not in "iu":
        raise ValueError("its indices are no list of integers")
    return array


def _compressed_cells(load: _Load, values: Array) -> Cells:
    starts, columns = _indices(load("indptr")).astype(np.int64), _indices(load("indices"))
    counts = np.diff(starts)
    if starts[0] or starts[-1] != len(columns) or len(values) != len(columns) or (counts < 0).any():
        raise ValueError("its row pointers do not fit its entries")
    rows = np.repeat(np.arange(len(counts), dtype=np.uint32), counts)
    if values.ndim != 3:
        return rows, columns, values
    block, row, column = np.nonzero(values)
    _, height, width = values.shape
    return (
        rows[block].astype(np.int64) * height + row,
        columns[block].astype(np.int64) * width + column,
        values[block, row, column],
    )


def _diagonal_cells(shape: tuple[int, ...], offsets: Array, values: Array) -> Cells:
    diagonal, columns = np.nonzero(values[:, : shape[1]])
    rows = columns - offsets.astype(np.int64)[diagonal]
    inside = (rows >= 0) & (rows < shape[0])
    return rows[inside], columns[inside], values[diagonal, columns][inside]


def edges_among(reading: Reading, shape: tuple[int, ...], cells: Cells) -> Iterator[Cells]:
    """As in SciPy, repeated entries add up. A stored zero is an edge only as a distance."""
    rows, columns, values = cells
    # Adding them sorts them all, and changes no edge unless they are judged or can cancel.
    are_judged = reading.options.weight_flag or reading.options.edge_weights != "dropped"
    if len(values) and (are_judged or (values < 0).any()):
        keys = rows.astype(np.int64) * shape[1] + columns.astype(np.int64)
        order = keys.argsort(kind="stable")
        firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        with np.errstate(all="ignore"):
            kind = bool if values.dtype.kind == "b" else None
            values = np.add.reduceat(values[order], firsts, dtype=kind)
        rows, columns = rows[order[firsts]], columns[order[firsts]]
    if missing := int(np.count_nonzero(values != values)):
        reading.note_diagnostics({"missing_cell": (0, missing)})
    for start in range(0, len(values), CELLS_AT_ONCE):
        some = slice(start, start + CELLS_AT_ONCE)
        is_edge = values[some] == values[some]
        if reading.options.max_weight is None:
            is_edge &= values[some] != 0
        yield rows[some][is_edge], columns[some][is_edge], values[some][is_edge]
