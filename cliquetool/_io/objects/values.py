"""The values that libraries hold, as Python's own."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from math import nan
from typing import Any

from cliquetool._deadline import stoppable

_AS_LIST = "tolist", "to_list", "to_pylist"
_NARROW_FLOATS = {"float32": "f", "float16": "e"}


def stands_for_missing(kind: type) -> bool:
    return kind.__name__ in ("NoneType", "NAType", "NaTType")


def as_list(column: Iterable[Any]) -> list[Any]:
    # NumPy's `tolist` would turn a precise time into an integer.
    if getattr(getattr(column, "dtype", None), "kind", "") not in ("m", "M"):
        for name in _AS_LIST:
            if hasattr(column, name):
                return list(getattr(column, name)())
    return list(column)


def as_floats(weights: Sequence[Any]) -> tuple["array[float]", str]:
    """The weights, with NaN for what is no number, and `struct`'s code for their precision."""
    kinds = set(map(type, stoppable(weights)))
    if any(issubclass(kind, Mapping) for kind in kinds):
        weights = list(map(_given, stoppable(weights)))
        kinds = set(map(type, stoppable(weights)))
    present = {kind for kind in kinds if not stands_for_missing(kind)}
    narrow = {kind for kind in present if kind.__name__ in _NARROW_FLOATS}
    precision = "d"
    if narrow and len(present) == 1:
        precision = _NARROW_FLOATS[narrow.pop().__name__]
    elif narrow:  # no one precision fits, so each counts as it is printed
        weights = [float(str(w)) if type(w) in narrow else w for w in stoppable(weights)]
    try:
        return array("d", stoppable(weights)), precision
    except (TypeError, ValueError, OverflowError):
        return array("d", map(_as_float, stoppable(weights))), precision


def is_number_or_missing(weight: Any) -> bool:
    given = _given(weight)
    return stands_for_missing(type(given)) or _as_float(given, otherwise=0) != 0


def _given(weight: Any) -> Any:
    return weight.get("weight") if isinstance(weight, Mapping) else weight


def _as_float(weight: Any, otherwise: float = nan) -> float:
    if weight is None:
        return nan
    try:
        return float(weight)
    except (TypeError, ValueError, OverflowError):
        return otherwise
