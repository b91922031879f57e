"""Edges between integers that come in arrays, with no step of Python for each."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables.presenting import INTEGER_LABELS_BELOW
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

Array = NDArray[Any]

_AT_ONCE = 1 << 16


def are_integer_labels(cells: Array) -> bool:
    if cells.dtype.kind not in "iuf" or (
        cells.dtype.kind == "f" and not (np.isfinite(cells) & (cells == np.floor(cells))).all()
    ):
        return False
    return not cells.size or max(-int(cells.min()), int(cells.max())) < INTEGER_LABELS_BELOW


def _within_weights(reading: Reading, weights: Array) -> Array:
    """Which are kept. A narrow float is compared as it is, so that its 0.7 is at least 0.7."""
    least, most = reading.options.weight_range
    judged = weights if weights.dtype.kind == "f" else weights.astype(np.float64)
    judged = np.abs(judged) if reading.options.absolute else judged
    with np.errstate(over="ignore"):
        return np.asarray((least <= judged) & (judged <= most))


def _pieces(labels: Array) -> Iterator[bytes]:
    """As the kernel takes them, and small enough to stay in the cache."""
    for start in range(0, len(labels), _AT_ONCE):
        yield labels[start : start + _AT_ONCE].astype(np.int64, copy=False).tobytes()


class BulkEdges:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._builder = kernel.GraphBuilder()  # without a filter, which is applied here
        self._rows = 0
        self._precision = "d"
        self._found: dict[str, tuple[int, int]] = {}

    def add(self, first: Array, second: Array, weights: Array | None = None) -> None:
        self._rows += len(first)
        if self._reading.options.weight_flag:
            is_kept = self._filter(np.full(len(first), np.nan) if weights is None else weights)
            self._add_vertices(first[~is_kept])
            self._add_vertices(second[~is_kept])
            first, second = first[is_kept], second[is_kept]
            weights = None if weights is None else weights[is_kept]
        elif weights is not None:
            self._count("weight_not_positive", weights <= 0)
        for sources, targets in zip(_pieces(first), _pieces(second), strict=True):
            self._builder.add_integer_edges(sources, targets)
        are_wanted = self._reading.options.edge_weights != "dropped"
        if are_wanted and weights is not None and weights.dtype.kind != "b":
            self._precision = weights.dtype.char if weights.dtype.char in "ef" else "d"
            self._builder.weigh_last(weights.astype(np.float64).tobytes())

    def build(self, vertices: range = range(0)) -> LabelledGraph:
        """With these vertices, whether or not they occur."""
        for start in vertices[::_AT_ONCE]:
            self._add_vertices(np.arange(start, min(start + _AT_ONCE, vertices.stop)))
        dropped = self._rows - self._builder.edge_count
        self._reading.builder = self._builder
        graph = self._reading.build_filtered(self._found, self._rows, dropped)
        weights = graph.edge_weights
        return graph._replace(edge_weights=weights and weights._replace(precision=self._precision))

    def _add_vertices(self, labels: Array) -> None:
        for piece in _pieces(labels):
            self._builder.add_integer_vertices(piece)

    def _filter(self, weights: Array) -> Array:
        options = self._reading.options
        is_kept = _within_weights(self._reading, weights)
        self._count("weight_missing", weights != weights)
        if options.min_weight and options.min_weight > 0 and not options.absolute:
            self._count("weight_strongly_negative", weights.astype(float) <= -options.min_weight)
        return is_kept

    def _count(self, kind: str, marked: Array) -> None:
        if count := int(np.count_nonzero(marked)):
            self._found[kind] = 0, self._found.get(kind, (0, 0))[1] + count
