"""Which weighted edges of a Python object are kept. The kernel does the same for files."""

import struct
from collections.abc import Sequence
from math import inf, isnan
from typing import Any

from cliquetool._deadline import stoppable
from cliquetool._errors import InputError, Note, counted
from cliquetool._options.reading import ReadOptions


class EdgeFilter:
    """A missing weight is NaN, and never passes."""

    def __init__(self, options: ReadOptions, note: Note) -> None:
        self._options = options
        self._note = note
        self.is_for_distances = options.max_weight is not None

    def passing(self, weights: Sequence[float], precision: str) -> list[bool]:
        self.report_missing(sum(map(isnan, stoppable(weights))), len(weights))
        least, most = self._range(precision)
        judged = map(abs, weights) if self._options.absolute else weights
        return [least <= weight <= most for weight in stoppable(judged)]

    def passing_cells(self, cells: Any) -> Any:
        """For a NumPy array."""
        cells = cells if cells.dtype.kind == "f" else cells * 1.0
        least, most = self._range(precision_of(cells))
        judged = abs(cells) if self._options.absolute else cells
        return (least <= judged) & (judged <= most)

    def _range(self, precision: str) -> list[float]:
        """Rounded as the weights were, so that a narrow float's 0.7 is at least 0.7."""
        return [_rounded(bound, precision) for bound in self._options.weight_range]

    def report_missing(self, missing: int, edges: int) -> None:
        flag = self._options.weight_flag
        if missing and missing == edges:
            raise InputError(f"{flag} finds no edge with a weight")
        if missing:
            self._note(f"{flag} drops {counted(missing, 'edge')} with no weight")


def precision_of(cells: Any) -> str:
    """`struct`'s code for the floats of a NumPy array."""
    return str(cells.dtype.char) if cells.dtype.char in "ef" else "d"


def _rounded(bound: float, precision: str) -> float:
    try:
        return float(struct.unpack(precision, struct.pack(precision, bound))[0])
    except OverflowError:
        return bound * inf
