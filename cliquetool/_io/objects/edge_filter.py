"""Which weighted edges of a Python object are kept. The kernel does the same for files."""

from collections.abc import Iterable
from typing import Any

from cliquetool._errors import InputError, Note, counted, excerpt
from cliquetool._options.reading import ReadOptions


class EdgeFilter:
    def __init__(self, options: ReadOptions, note: Note) -> None:
        self._least, self._most = options.weight_range
        self._options = options
        self._note = note

    def kept_ends(self, edges: Iterable[tuple[Any, Any, Any]]) -> list[Any]:
        """Both vertices of each edge that is kept. A missing weight is None or NaN."""
        ends: list[Any] = []
        weighted = unweighted = 0
        for first, second, given in edges:
            weight = _weight_of(first, second, given)
            if weight != weight:
                unweighted += 1
                continue
            weighted += 1
            if self._least <= (abs(weight) if self._options.absolute else weight) <= self._most:
                ends += first, second
        flag = self._options.weight_flag
        if unweighted and not weighted:
            raise InputError(f"{flag} finds no edge with a weight")
        if unweighted:
            self._note(f"{flag} drops {counted(unweighted, 'edge')} with no weight")
        return ends

    def kept_cells(self, matrix: Any) -> Any:
        """An array of truth values. Zero is no edge, unless the cells are distances."""
        import numpy

        try:
            if numpy.iscomplexobj(matrix):
                raise TypeError("they are complex")
            given = numpy.ma.asarray(matrix)
            # A narrow float is compared as it is, so that its 0.7 is at least 0.7.
            cells = numpy.ma.filled(given if given.dtype.kind == "f" else given * 1.0, numpy.nan)
            judged = numpy.abs(cells) if self._options.absolute else cells
            is_kept = numpy.asarray((self._least <= judged) & (judged <= self._most))
        except (TypeError, ValueError) as error:
            raise InputError(f"the matrix must hold real numbers: {error}") from None
        return is_kept if self._options.max_weight is not None else is_kept & (cells != 0)


def _weight_of(first: Any, second: Any, given: Any) -> float:
    try:
        return float("nan" if given is None else given)
    except (TypeError, ValueError, OverflowError):
        edge = f"{excerpt(str(first))} and {excerpt(str(second))}"
        raise InputError(f"the weight of the edge between {edge} is not a number") from None
