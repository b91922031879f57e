"""Vertex weights as exact integers."""

from collections.abc import Iterable
from decimal import Context, Decimal, InvalidOperation, localcontext
from numbers import Integral, Real
from typing import Any

from cliquetool._errors import InputError, Note, excerpt, located
from cliquetool._graph import Graph

# A vertex's label, its weight as a number or text, and the line that gave it or 0.
Entry = tuple[Any, Any, int]

# The kernel adds in 128 bits, which hold 38 digits.
_DIGITS = 38
_EXACT = Context(prec=2000, Emin=-(10**9), Emax=10**9)
_LARGEST_EXPONENT = 400


def _decimal(weight: Any) -> Decimal | None:
    """A float counts as it is printed, so 0.1 and 0.2 weigh as much as 0.3."""
    if isinstance(weight, Integral):
        return Decimal(int(weight))
    if isinstance(weight, Real):
        weight = repr(float(weight))
    try:
        text = isinstance(weight, str)
        return Decimal(weight.replace(",", ".").replace("_", "?") if text else weight)
    except (InvalidOperation, TypeError, ValueError):
        return None


class Weights:
    def __init__(self, graph: Graph, entries: Iterable[Entry], origin: str, note: Note) -> None:
        number = {label: vertex for vertex, label in enumerate(graph.vertices())}
        values: dict[int, Decimal] = {}
        strays = 0
        for label, weight, line in entries:
            if label not in number:
                if not strays:
                    note(
                        located(
                            origin,
                            f"{excerpt(str(label))} is not in the graph; such weights are ignored",
                            line,
                        )
                    )
                strays += 1
                continue
            value = _decimal(weight)
            fault = _fault(value) if weight not in ("", None) else "is missing"
            if not fault and value is not None and values.setdefault(number[label], value) != value:
                fault = "is given twice"
            if fault:
                raise InputError(
                    located(origin, f"the weight of vertex {excerpt(str(label))} {fault}", line)
                )
        for label, vertex in number.items():
            if vertex not in values:
                raise InputError(
                    located(origin, f"the weight of vertex {excerpt(str(label))} is missing")
                )
        self._scale(values, origin, note)

    def _scale(self, values: dict[int, Decimal], origin: str, note: Note) -> None:
        with localcontext(_EXACT):
            exponents = (
                int(value.normalize().as_tuple().exponent)
                for value in set(values.values())
                if value
            )
            exact = min(exponents, default=0)
            self._exponent = max(exact, sum(values.values(), Decimal()).adjusted() + 1 - _DIGITS)
            self._are_integers = exact >= 0
            self.scaled = [
                round(values[vertex].scaleb(-self._exponent)) for vertex in range(len(values))
            ]
        if self._exponent > exact:
            note(located(origin, f"the weights are rounded to {_DIGITS} digits of their total"))

    def unscaled(self, weight: int) -> int | float:
        value = _EXACT.scaleb(weight, self._exponent)
        return int(value) if self._are_integers else float(value)


def _fault(value: Decimal | None) -> str | None:
    if value is None:
        return "is not a number"
    if not value.is_finite() or value.adjusted() > _LARGEST_EXPONENT:
        return "is not finite"
    return "is negative" if value < 0 else None
