"""Which weighted edges of a Python object are kept. The kernel does the same for files."""

from collections.abc import Sequence
from math import isnan
from typing import Any

from cliquetool._deadline import stoppable
from cliquetool._errors import InputError, Note, counted
from cliquetool._options.reading import ReadOptions


class EdgeFilter:
    """A missing weight is NaN, and never passes."""

    def __init__(self, options: ReadOptions, note: Note) -> None:
        self._least, self._most = options.weight_range
        self._options = options
        self._note = note
        # In a matrix of distances, a zero is an edge.
        self.is_for_distances = options.max_weight is not None

    def passing(self, weights: Sequence[float]) -> list[bool]:
        self.report_missing(sum(map(isnan, stoppable(weights))), len(weights))
        judged = map(abs, weights) if self._options.absolute else weights
        return [self._least <= weight <= self._most for weight in stoppable(judged)]

    def passing_cells(self, cells: Any) -> Any:
        """For a NumPy array. A narrow float is compared as it is, so its 0.7 is at least 0.7."""
        cells = cells if cells.dtype.kind == "f" else cells * 1.0
        judged = abs(cells) if self._options.absolute else cells
        return (self._least <= judged) & (judged <= self._most)

    def report_missing(self, missing: int, edges: int) -> None:
        flag = self._options.weight_flag
        if missing and missing == edges:
            raise InputError(f"{flag} finds no edge with a weight")
        if missing:
            self._note(f"{flag} drops {counted(missing, 'edge')} with no weight")
