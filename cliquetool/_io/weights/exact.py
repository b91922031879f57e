"""Weights as integers, so that no sum is rounded."""

import sys
from collections.abc import Sequence
from decimal import Context, Decimal, InvalidOperation, localcontext
from numbers import Integral, Real
from typing import Any, Literal, cast

Exact = int | Decimal
Signs = Literal["refused", "kept", "ignored"]  # what becomes of a minus

DIGITS = 38  # the kernel adds in 128 bits
_UNROUNDED = Context(prec=2000, Emin=-(10**9), Emax=10**9)
_LARGEST_EXPONENT = 400
_LARGEST_FLOAT = int(sys.float_info.max)
_SMALLEST_FLOAT = Decimal(repr(sys.float_info.min))


def exact(weight: Any, signs: Signs = "refused") -> Exact:
    """From a number or its text. The `ValueError` says what is wrong with it.

    A float counts as it is printed, so 0.1 and 0.2 weigh as much as 0.3.
    """
    if type(weight) is int and 0 <= weight < _LARGEST_FLOAT:
        return weight
    if isinstance(weight, str) and weight.isdecimal() and len(weight) < DIGITS:
        return int(weight)
    if weight is None or (isinstance(weight, str) and not weight):
        raise ValueError("is missing")
    try:
        value = _decimal(weight)
    except (InvalidOperation, TypeError, ValueError):
        raise ValueError("is not a number") from None
    if not value.is_finite():
        raise ValueError("is not finite")
    if value and value.adjusted() > _LARGEST_EXPONENT:
        raise ValueError(f"is above the limit of 1e{_LARGEST_EXPONENT}")
    if value < 0 and signs == "refused":
        raise ValueError("is negative")
    if value and value.adjusted() < -_LARGEST_EXPONENT:
        raise ValueError(f"is below the limit of 1e-{_LARGEST_EXPONENT}, and not zero")
    if type(weight) is int:
        return abs(weight) if signs == "ignored" else weight
    return value.copy_abs() if signs == "ignored" else value


def _decimal(weight: Any) -> Decimal:
    if isinstance(weight, str):
        return Decimal(weight.replace(",", ".").replace("_", "?"))
    if isinstance(weight, int | Decimal):
        return Decimal(weight)
    if isinstance(weight, Integral):
        return Decimal(int(weight))
    if isinstance(weight, Real):
        return Decimal(repr(float(weight)))
    raise TypeError


class Weights:
    """Each vertex's weight, times one power of ten."""

    def __init__(self, values: Sequence[Exact]) -> None:
        with localcontext(_UNROUNDED):
            reals = (value for value in values if value and isinstance(value, Decimal))
            finest = min((int(real.normalize().as_tuple().exponent) for real in reals), default=0)
            if int in map(type, values):
                finest = min(finest, 0)
            total = Decimal(sum(max(value, -value) for value in values))
            self._exponent = max(finest, total.adjusted() + 1 - DIGITS)
            unit = Decimal(1).scaleb(-self._exponent) if self._exponent else 1
            self.scaled = [round(value * unit) for value in values]
            self.are_rounded = self._exponent > finest and any(value * unit % 1 for value in values)
        self._are_integers = finest >= 0

    def unscaled(self, weight: int) -> int | float:
        value = _UNROUNDED.scaleb(weight, self._exponent)
        if 0 < value.copy_abs() < _SMALLEST_FLOAT:  # as a float it would lose its digits, or be 0
            return cast(float, value.normalize(_UNROUNDED))
        # Beyond the floats, the 38 digits that are kept leave no fraction.
        return (
            int(value) if self._are_integers or value.copy_abs() > _LARGEST_FLOAT else float(value)
        )
