"""Adjacency matrices, dense and sparse. Either of a pair's two cells can make it an edge."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from cliquetool._deadline import check_deadline, listed
from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import NAME, Conversion, numbered
from cliquetool._io.objects.columns import graph_of_arrays
from cliquetool._io.objects.values import stands_for_missing
from cliquetool._native import kernel

_CELLS_AT_ONCE = 1 << 20


def from_dense_matrix(
    matrix: Any, nodes: Sequence[Any] | None, conversion: Conversion
) -> LabelledGraph:
    """Without `nodes`, the vertices are the row numbers."""
    labels = list(range(len(matrix)) if nodes is None else numbered(nodes))
    if len(labels) != len(matrix):
        raise InputError("the labels of the matrix's rows must all differ")
    order = None
    if nodes is not None and labels != list(nodes):
        row_of = {node: row for row, node in enumerate(nodes)}
        order = np.array(list(map(row_of.__getitem__, labels)))
    if matrix.flags.f_contiguous:
        matrix = matrix.T
    keeps_weights = conversion.keeps_edge_weights and matrix.dtype.kind != "b"
    packed, ends, weights = [], [np.empty((0, 2), np.uint32)], []
    is_used = _used_triangle(matrix) if conversion.keeps_zeros else None
    places = np.arange(len(matrix)) if order is None else order
    for first, cells in _strips(matrix, order):
        is_edge = _is_edge(cells, conversion)
        if is_used:
            is_edge &= is_used(places[first : first + len(cells), None], places)
        if keeps_weights:
            ends.append((np.argwhere(is_edge) + np.array([first, 0])).astype(np.uint32))
            weights.append(cells[is_edge])
        else:
            packed.append(np.packbits(is_edge, axis=1, bitorder="little").tobytes())
    if keeps_weights:
        built = graph_of_arrays(labels, np.concatenate(ends), np.concatenate(weights or [[]]))
    else:
        built = LabelledGraph(
            kernel.Graph.from_bit_rows(len(labels), b"".join(packed)), labels, NAME
        )
    return built if nodes is None else built._replace(own_order=nodes)


def from_sparse_matrix(matrix: Any, conversion: Conversion) -> LabelledGraph:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    size = matrix.shape[0]
    if size > kernel.MAX_VERTICES:
        raise InputError(f"the matrix is over the limit of {kernel.MAX_VERTICES} vertices")
    entries = matrix.tocoo()
    keeps_weights = conversion.keeps_edge_weights and entries.dtype.kind in "iuf"
    can_cancel = np.iscomplexobj(entries.data) or (entries.data < 0).any()
    # Summing repeated entries sorts them all, and changes no edge unless they can cancel.
    if conversion.edge_filter or keeps_weights or can_cancel:
        entries = matrix.tocsr(copy=True)
        entries.sum_duplicates()
        entries = entries.tocoo()
    is_edge = (entries.data != 0) & (entries.data == entries.data)
    # The zeros of the block format only fill its blocks.
    if conversion.keeps_zeros and getattr(matrix, "format", "") != "bsr":
        is_edge |= _stored_distances_of_zero(entries)
    if conversion.edge_filter:
        is_edge &= conversion.edge_filter.passing_cells(_real(entries.data))
    ends = np.column_stack([entries.row[is_edge], entries.col[is_edge]])
    weights = entries.data[is_edge] if keeps_weights else None
    return graph_of_arrays(listed(range(size)), ends, weights)


def _used_triangle(matrix: Any) -> Any:
    """How its rows compare with its columns, if the other triangle is only filled with zeros."""

    def is_all(test: Callable[[Any], Any], square: Any) -> bool:
        return all(test(_real(square[row, :row])).all() for row in range(1, len(square)))

    for square, is_used in (matrix, np.less), (matrix.T, np.greater):
        if is_all(_is_zero, square):
            return None if is_all(_is_zero, square.T) or is_all(np.isnan, square.T) else is_used
    return None


def _is_zero(cells: Any) -> Any:
    return cells == 0


def _stored_distances_of_zero(entries: Any) -> Any:
    """Which entries are zeros, other than those of an unused triangle that is stored whole."""
    is_zero, size = entries.data == 0, entries.shape[0]
    triangle = size * (size - 1) // 2
    if 0 < triangle <= np.count_nonzero(is_zero):
        cells = np.full(entries.shape, np.nan)
        cells[entries.row, entries.col] = _real(entries.data)
        if is_used := _used_triangle(cells):
            is_zero &= is_used(entries.row, entries.col)
    return is_zero


def _strips(matrix: Any, order: Any) -> Iterator[tuple[int, Any]]:
    """Some rows at a time, in the order of the labels, with the number of the first."""
    height = max(1, _CELLS_AT_ONCE // max(1, len(matrix)))
    for first in range(0, len(matrix), height):
        rows = slice(first, first + height)
        yield first, _real(matrix[rows] if order is None else matrix[order[rows]].take(order, 1))
        check_deadline()


def _real(cells: Any) -> Any:
    """A cell that is masked or None becomes NaN."""
    try:
        if cells.dtype.kind not in "biufO":
            raise TypeError(f"they are {cells.dtype.name}")
        if cells.dtype.kind == "O":
            cells = _from_objects(cells)
    except (TypeError, ValueError) as error:
        raise InputError(f"the matrix must hold real numbers: {error}") from None
    return cells if type(cells) is np.ndarray else np.asarray(np.ma.filled(cells * 1.0, np.nan))


def _from_objects(cells: Any) -> Any:
    try:
        return cells.astype(np.float64)
    except TypeError:  # NumPy knows None, but not pandas' NA
        is_missing = np.vectorize(lambda cell: stands_for_missing(type(cell)), [bool])(cells)
        return np.where(is_missing, np.nan, cells).astype(np.float64)


def _is_edge(cells: Any, conversion: Conversion) -> Any:
    if edge_filter := conversion.edge_filter:
        passes = edge_filter.passing_cells(cells)
        return passes if conversion.keeps_zeros else passes & (cells != 0)
    if cells.dtype.kind == "f":
        return (cells < 0) | (cells > 0)
    return cells.astype(bool, copy=False)
