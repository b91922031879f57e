"""Edges between integers that come in arrays, with no step of Python for each."""

import io
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables.presenting import INTEGER_LABELS_BELOW
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

Array = NDArray[Any]

_AT_ONCE = 1 << 20
_PLACES_A_ROW = 8  # labels that are spread wider are sorted, and not looked up in a table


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


class BulkEdges:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._ends = io.BytesIO()  # of the kept edges; unlike a bytearray, it needs no last copy
        self._kind: type[np.integer[Any]] = np.uint32
        self._high = 0
        self._dropped: list[Array] = []
        self._loops = self._rows = 0
        self._found: dict[str, tuple[int, int]] = {}

    def add(self, first: Array, second: Array, weights: Array | None = None) -> None:
        if not len(first):
            return
        self._high = max(self._high, int(first.max()), int(second.max()))
        if self._kind is np.uint32 and (self._high >> 32 or first.min() < 0 or second.min() < 0):
            self._widen()
        pairs = np.empty((len(first), 2), self._kind)
        pairs[:, 0], pairs[:, 1] = first, second
        self._rows += len(pairs)
        is_loop = first == second
        if self._reading.options.weight_flag:
            is_kept = self._filter(np.full(len(pairs), np.nan) if weights is None else weights)
            self._dropped.append(pairs[~is_kept])
            pairs, is_loop = pairs[is_kept], is_loop & is_kept
        elif weights is not None:
            self._count("weight_not_positive", weights <= 0)
        self._loops += int(np.count_nonzero(is_loop))
        self._ends.write(pairs.ravel().data)

    def build(self, vertex_count: int | None = None) -> LabelledGraph:
        """With a count, the labels are the numbers below it. Without, they are those that occur."""
        reading = self._reading
        if self._found.get("weight_missing") == (0, self._rows):
            cause = "finds no weights; see --weight-column and --input-format"
            raise reading.source.error(f"{reading.options.weight_flag} {cause}")
        kept = self._rows - sum(map(len, self._dropped))
        labels = self._renumber() if vertex_count is None else self._numbers(0, vertex_count)
        self._dropped.clear()
        native = kernel.Graph.from_edges(len(labels), self._ends.getvalue())
        reading.note_diagnostics(self._found)
        repeats = kept - self._loops - native.edge_count
        reading.facts |= {"loops_dropped": self._loops, "repeated_edges_dropped": repeats}
        if reading.options.weight_flag:
            reading.note_weight_filter(self._rows - kept, native.edge_count)
        return LabelledGraph(native, labels, reading.source.name)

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

    def _widen(self) -> None:
        self._ends = io.BytesIO(np.frombuffer(self._ends.getvalue(), np.uint32).astype("i8").data)
        self._ends.seek(0, io.SEEK_END)
        self._kind = np.int64

    def _renumber(self) -> kernel.Labels:
        """Turns each label of `_ends` into its vertex, as 32 bits."""
        ends = np.frombuffer(self._ends.getbuffer(), self._kind)
        parts = [ends[start : start + _AT_ONCE] for start in range(0, len(ends), _AT_ONCE)]
        if self._kind is np.int64 or self._high > _PLACES_A_ROW * self._rows + (1 << 16):
            distinct = list(map(_distinct, parts + self._dropped))
            labels = _distinct(np.concatenate(distinct, dtype=np.int64))
            self._ends = io.BytesIO()
            for part in parts:
                order = part.argsort()  # a search for sorted keys stays in the cache
                vertices = np.empty(len(part), np.uint32)
                vertices[order] = labels.searchsorted(part[order].astype(np.int64))
                self._ends.write(vertices.tobytes())
            return kernel.Labels(labels.tolist(), [])
        occurs = np.zeros(self._high + 1, bool)
        for part in parts + self._dropped:
            occurs[part.astype(np.intp)] = True
        low, count = int(occurs.argmax()), int(np.count_nonzero(occurs))
        if low + count == len(occurs):
            ends -= ends.dtype.type(low)
            return self._numbers(low, count)
        vertex_of = np.cumsum(occurs, dtype=np.uint32) - np.uint32(1)
        for part in parts:
            part[:] = vertex_of.take(part)
        return kernel.Labels(np.flatnonzero(occurs).tolist(), [])

    def _numbers(self, first: int, count: int) -> kernel.Labels:
        builder = kernel.GraphBuilder()
        builder.number_places(first, count)
        return builder.build()[1]


def _distinct(labels: Array) -> Array:
    ordered = np.sort(labels, axis=None)
    return np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])
