"""Edges between integers that come in arrays, with no step of Python for each."""

import io
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.presenting import INTEGER_LABELS_BELOW
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

Array = NDArray[Any]

_PLACES_AN_END = 4  # labels that are spread wider are sorted, and not looked up in a table


def are_integer_labels(cells: Array) -> bool:
    if cells.dtype.kind not in "iuf" or (
        cells.dtype.kind == "f" and not (np.isfinite(cells) & (cells == np.floor(cells))).all()
    ):
        return False
    return not cells.size or max(-int(cells.min()), int(cells.max())) < INTEGER_LABELS_BELOW


def within_weights(reading: Reading, weights: Array) -> Array:
    """Which are kept. A narrow float is compared as it is, so that its 0.7 is at least 0.7."""
    least, most = reading.options.weight_range
    judged = weights if weights.dtype.kind == "f" else weights.astype(np.float64)
    judged = np.abs(judged) if reading.options.absolute else judged
    with np.errstate(over="ignore"):
        return np.asarray((least <= judged) & (judged <= most))


class BulkEdges:
    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._kept: list[Array] = []  # pairs of labels
        self._dropped: list[Array] = []
        self._loops = self._rows = 0
        self._found: dict[str, tuple[int, int]] = {}

    def add(self, first: Array, second: Array, weights: Array | None = None) -> None:
        if not len(first):
            return
        is_narrow = min(first.min(), second.min()) >= 0 and (
            max(int(first.max()), int(second.max())) < 1 << 32
        )
        pairs = np.empty((len(first), 2), np.uint32 if is_narrow else np.int64)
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
        self._kept.append(pairs)

    def build(self, vertex_count: int | None = None) -> LabelledGraph:
        """With a count, the labels are the numbers below it. Without, they are those that occur."""
        reading = self._reading
        if self._found.get("weight_missing") == (0, self._rows):
            cause = "finds no weights; see --weight-column and --input-format"
            raise reading.source.error(f"{reading.options.weight_flag} {cause}")
        kept = sum(map(len, self._kept))
        ends = io.BytesIO()
        if vertex_count is None:
            labels = kernel.Labels(self._write_renumbered(ends).tolist(), [])
        else:
            ends.writelines(pairs.tobytes() for pairs in self._taken())
            reading.builder.number_places(0, vertex_count)
            labels = reading.builder.build()[1]
        native = kernel.Graph.from_edges(len(labels), ends.getvalue())
        reading.note_diagnostics(self._found)
        repeats = kept - self._loops - native.edge_count
        reading.facts |= {"loops_dropped": self._loops, "repeated_edges_dropped": repeats}
        if reading.options.weight_flag:
            reading._note_weight_filter(self._rows - kept, native.edge_count)
        return LabelledGraph(native, labels, reading.source.name)

    def _filter(self, weights: Array) -> Array:
        options = self._reading.options
        is_kept = within_weights(self._reading, weights)
        self._count("weight_missing", weights != weights)
        if options.min_weight and options.min_weight > 0 and not options.absolute:
            self._count("weight_strongly_negative", weights.astype(float) <= -options.min_weight)
        return is_kept

    def _count(self, kind: str, marked: Array) -> None:
        if count := int(np.count_nonzero(marked)):
            self._found[kind] = 0, self._found.get(kind, (0, 0))[1] + count

    def _taken(self) -> Iterator[Array]:
        """Each is freed once it has been used."""
        self._dropped.clear()
        self._kept.reverse()
        while self._kept:
            yield self._kept.pop()

    def _write_renumbered(self, ends: io.BytesIO) -> Array:
        """Writes the kept edges as pairs of vertices, and returns the label of each vertex."""
        parts = [pairs for pairs in self._kept + self._dropped if len(pairs)]
        low = min((int(pairs.min()) for pairs in parts), default=0)
        high = max((int(pairs.max()) for pairs in parts), default=0)
        if low < 0 or high > 2 * _PLACES_AN_END * self._rows + (1 << 16):
            labels = _distinct(np.concatenate([_distinct(pairs) for pairs in parts], dtype="i8"))
            del parts
            for pairs in self._taken():
                order = pairs.argsort(axis=None)  # a search for sorted keys stays in the cache
                vertices = np.empty(pairs.size, np.uint32)
                vertices[order] = labels.searchsorted(pairs.ravel()[order].astype(np.int64))
                ends.write(vertices.tobytes())
            return labels
        occurs = np.zeros(high + 1, bool)
        while parts:
            occurs[parts.pop().ravel().astype(np.intp)] = True
        labels = np.flatnonzero(occurs)
        if len(labels) == high + 1 - low:
            ends.writelines((pairs - low).astype("u4", copy=False).data for pairs in self._taken())
        else:
            vertex_of = np.cumsum(occurs, dtype=np.uint32) - np.uint32(1)
            ends.writelines(vertex_of.take(pairs).tobytes() for pairs in self._taken())
        return labels


def _distinct(labels: Array) -> Array:
    ordered = np.sort(labels, axis=None)
    return np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])
