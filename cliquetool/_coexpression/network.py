"""A labelled matrix as a co-expression graph, or as the text of one."""

import re
import time
from collections import Counter
from collections.abc import Generator, Hashable, Iterator, Sequence
from contextlib import closing
from math import inf
from typing import Any

import numpy as np

from cliquetool._coexpression.pairs import Correlator, Floats, Pairs
from cliquetool._deadline import Deadline, OutOfTime
from cliquetool._errors import InputError, Note, TimeLimitError, excerpt, located
from cliquetool._graph import CorrelationGraph
from cliquetool._io.objects.building import numbered
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.expression import read_matrix
from cliquetool._io.source import Source
from cliquetool._native import kernel
from cliquetool._options.correlation import LEAST_OVERLAP, CorrelationOptions, MatrixOptions
from cliquetool._runtime.job import Progress, ignore_progress
from cliquetool._runtime.machine import thread_count

# What would start a comment or another format, or make the tab after it look like padding.
_UNSAFE_IN_EDGE = re.compile(
    r'^[#%"\s*<(\[{/`\ufeff]|[\s,;:]$|["\x00-\x1f\x7f]|^-?\d+\s+-?\d|--|->|<-|=>|[→↔]|^-$'
)
# With no tab on its line, a label could be taken for two.
_UNSAFE_ALONE = re.compile(r"[\s,;|]")
_PAIRS_AT_ONCE = 1 << 15


class Network:
    def __init__(
        self,
        values: Floats,
        labels: Sequence[Any],
        options: CorrelationOptions,
        name: str,
        note: Note,
    ) -> None:
        self.started = time.monotonic()
        self._time_limit = inf if options.time_limit is None else options.time_limit
        self._deadline = Deadline(self._time_limit)
        self._name = name
        self._threads = thread_count(options.threads)
        self._note: Note = lambda remark: note(located(name, remark))
        self.on_progress: Progress = ignore_progress
        self.labels = self._distinct(labels)
        self.samples = values.shape[1]
        self.edge_count = 0
        self._check_samples(options)
        if infinite := np.count_nonzero(np.isinf(values)):
            self._note(f"infinite values are taken as missing ({infinite} in all)")
            values = np.where(np.isinf(values), np.nan, values)
        try:
            with self._deadline.enforced():
                self._correlator = correlator = Correlator(values, options)
        except OutOfTime:
            raise self._time_limit_error() from None
        self._note_rows(correlator.constant, "is constant")
        few = f"has fewer values than the {correlator.overlap} of --min-overlap"
        self._note_rows(correlator.too_empty, few)

    def text(self) -> Generator[bytes | memoryview, None, None]:
        """The edges in the order of the rows, and then the rows that have none."""
        # Before a label such as 1.5, one with a space would pass for both ends of a weighted edge.
        texts = list(map(str, self.labels))
        has_decimals = any("." in text and is_number(text) for text in texts)
        spelled = [_spelled(text, quotes_delimiters=has_decimals) for text in texts]
        lines = kernel.EdgeLines(spelled)
        is_alone = np.ones(len(spelled), bool)
        for first, second, r in self._pairs():
            is_alone[first] = is_alone[second] = False
            ends = np.column_stack([first, second]).astype(np.uint32)
            yield lines.text(ends.tobytes(), r.tobytes())
        alone = (
            _spelled(str(self.labels[row]), quotes_delimiters=True)
            for row in np.flatnonzero(is_alone)
        )
        yield "".join(f"{label}\n" for label in alone).encode()

    def graph(self) -> CorrelationGraph:
        number = numbered(self.labels)
        vertex = np.array([number[label] for label in self.labels], np.uint32)
        ends, weights = bytearray(), bytearray()
        for first, second, r in self._pairs():
            ends += np.column_stack([vertex[first], vertex[second]]).tobytes()
            weights += r.tobytes()
        return CorrelationGraph(list(number), bytes(ends), bytes(weights), self._name)

    def _pairs(self) -> Iterator[Pairs]:
        with closing(self._correlator.strips(self._threads, self._check_clock)) as strips:
            for done, pairs in strips:
                self.edge_count += len(pairs.r)
                share = 1 - (1 - done / len(self.labels)) ** 2
                self.on_progress("correlating", share, f"{self.edge_count:,} edges")
                # A strip may hold millions of pairs, which take long to write.
                for start in range(0, len(pairs.r), _PAIRS_AT_ONCE):
                    some = slice(start, start + _PAIRS_AT_ONCE)
                    yield Pairs(pairs.first[some], pairs.second[some], pairs.r[some])
                    self._check_clock()

    def _check_clock(self) -> None:
        if self._deadline.has_passed():
            raise self._time_limit_error()

    def _time_limit_error(self) -> TimeLimitError:
        return TimeLimitError(
            f"stopped at the time limit of {self._time_limit:g} s; the graph is incomplete"
        )

    def _check_samples(self, options: CorrelationOptions) -> None:
        if self.samples < LEAST_OVERLAP:
            cause = f"a correlation needs {LEAST_OVERLAP} samples, and there are {self.samples}"
            raise InputError(located(self._name, f"{cause}; see --transpose and --columns"))
        if self.samples < options.overlap_for(self.samples):
            cause = f"--min-overlap is {options.min_overlap}, but there are {self.samples} samples"
            raise InputError(located(self._name, cause))
        if self.samples > max(100, 10 * len(self.labels)):
            self._note(
                f"there are {len(self.labels)} rows of {self.samples} samples; see --transpose"
            )

    def _note_rows(self, marked: Any, what: str) -> None:
        if len(rows := np.flatnonzero(marked)):
            others = f" ({len(rows)} rows in all)" if len(rows) > 1 else ""
            self._note(f"{excerpt(str(self.labels[rows[0]]))} {what}, so it has no edge{others}")

    def _distinct(self, labels: Sequence[Hashable]) -> list[Any]:
        taken, seen = set(labels), Counter[Hashable]()
        distinct = list(labels)
        renamed = []
        for row, label in enumerate(labels):
            seen[label] += 1
            if seen[label] > 1:
                while (name := f"{label}_{seen[label]}") in taken:
                    seen[label] += 1
                taken.add(name)
                distinct[row] = name
                renamed.append(row)
        if renamed:
            old, new = (excerpt(str(each[renamed[0]])) for each in (labels, distinct))
            others = f" ({len(renamed)} rows in all)" if len(renamed) > 1 else ""
            self._note(f"the identifier {old} is repeated, so a later row becomes {new}{others}")
        return distinct


def _spelled(label: str, quotes_delimiters: bool) -> str:
    if _UNSAFE_IN_EDGE.search(label) or (quotes_delimiters and _UNSAFE_ALONE.search(label)):
        return '"' + label.replace('"', '""') + '"'
    return label


def network_of_file(
    source: Source,
    reading: MatrixOptions,
    options: CorrelationOptions,
    note: Note,
    labels: Sequence[Any] | None = None,
) -> Network:
    values, identifiers = read_matrix(source, reading)
    checked = identifiers if labels is None else _labels_for(values, labels)
    return Network(values, checked, options, source.name, note)


def network_of_object(
    matrix: Any,
    transpose: bool,
    options: CorrelationOptions,
    note: Note,
    labels: Sequence[Any] | None = None,
) -> Network:
    return Network(*_array_and_labels(matrix, labels, transpose), options, "the matrix", note)


def _array_and_labels(
    matrix: Any, labels: Sequence[Any] | None, transpose: bool
) -> tuple[Floats, list[Any]]:
    """From an array, nested lists or a data frame."""
    try:
        if np.iscomplexobj(matrix):
            raise TypeError("they are complex")
        dense = matrix.toarray() if hasattr(matrix, "tocoo") else matrix
        if hasattr(matrix, "iloc") and matrix.isna().to_numpy().any():  # NumPy refuses pandas' NA
            dense = matrix.astype(object).where(matrix.notna(), np.nan)
        values = np.ma.filled(np.ma.asarray(dense, dtype=np.float64), np.nan)
    except (TypeError, ValueError) as error:
        raise InputError(f"the matrix must hold real numbers: {error}") from None
    if values.ndim != 2:
        raise InputError(f"the matrix must have two dimensions, not the shape {values.shape}")
    values = np.ascontiguousarray(values.T if transpose else values)
    if labels is None and hasattr(matrix, "columns") and hasattr(matrix, "index"):
        labels = matrix.columns if transpose else matrix.index
    if labels is None:
        return values, list(range(len(values)))
    return values, _labels_for(values, labels)


def _labels_for(values: Floats, labels: Sequence[Any]) -> list[Any]:
    if len(labels) != len(values):
        raise InputError(f"there are {len(labels)} labels for {len(values)} rows")
    return labels.tolist() if hasattr(labels, "tolist") else list(labels)
