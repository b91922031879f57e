"""Whether a square of cells is a matrix, or two or three rows of edges."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion, guessed
from cliquetool._io.objects.columns import from_column_arrays
from cliquetool._io.objects.matrices import from_dense_matrix

_EITHER = "give edges as a list of tuples, or a matrix as scipy.sparse.coo_array(matrix)"


def from_square(
    cells: Any, nodes: Sequence[Any] | None, conversion: Conversion, columns: Sequence[Any] = ()
) -> LabelledGraph:
    """A small data frame also gives its `columns`, each of which has a type of its own."""
    if cells.dtype.kind == "O" and len(cells) == 2:  # as nullable columns give them
        kinds = set(map(type, cells.flat))
        cells = np.array(cells.tolist()) if kinds in ({bool}, {float}, {int, float}) else cells
    size, kind = len(cells), cells.dtype.kind
    may_be_edges = kind != "b" and (
        size == 3 or (size == 2 and not conversion.expects_edge_weights)
    )
    if size == 2 and may_be_edges and kind not in "iuf":
        return from_column_arrays(cells[:, 0], cells[:, 1], None, conversion)
    matrix = from_dense_matrix(cells, nodes, conversion)
    if not may_be_edges or kind not in "iuf" or np.ma.is_masked(cells):
        return matrix
    cells, what = np.asarray(cells), f"the {size} by {size} numbers"
    rows = cells.tolist()
    are_labels = all(cell % 1 == 0 for row in rows for cell in row[:2])
    values = {cell for row in rows for cell in row}
    if size == 3 and (not are_labels or values <= {0, 1}):
        return matrix
    is_usual = rows == cells.T.tolist() or not cells.diagonal().any()
    is_usual = is_usual or is_laid_out_as_matrix(cells)
    is_matrix = is_usual if size == 3 else not are_labels or len(values) == 1
    if is_matrix and is_usual:
        return matrix
    first, second, *weights = columns or cells.T
    if size == 3:  # a matrix has one type, unlike two columns of labels and one of weights
        is_matrix = [each.dtype.kind == "f" for each in (first, second, *weights)] != [0, 0, 1]
    if is_matrix:
        return guessed(matrix, f"{what} are read as a matrix", _EITHER, conversion)
    edges = from_column_arrays(first, second, weights[0] if weights else None, conversion)
    is_sure = size == 2 and (_are_alike(edges, matrix) or (edges.edge_count and not is_usual))
    return edges if is_sure else guessed(edges, f"{what} are read as edges", _EITHER, conversion)


def is_laid_out_as_matrix(cells: Any) -> bool:
    """Whether it is symmetric, or one triangle is empty."""
    if np.allclose(cells, cells.T, rtol=1e-5 if cells.dtype.kind == "f" else 0, equal_nan=True):
        return True
    is_filled = (cells < 0) | (cells > 0)
    if len(cells) == 2 and is_filled.diagonal().any():  # one zero is no evidence
        return False
    return not (np.tril(is_filled, -1).any() and np.triu(is_filled, 1).any())


def _are_alike(first: LabelledGraph, second: LabelledGraph) -> bool:
    """For graphs of which one has two vertices."""
    return set(first.vertices()) == set(second.vertices()) and first.edge_count == second.edge_count
