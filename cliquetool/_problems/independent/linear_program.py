"""The linear relaxation of an independent set problem, solved by HiGHS.

Nothing that HiGHS says is believed. Any prices of zero or more on the constraints give a true
bound, so its prices are rounded to integers, and the bound is worked out from those.
"""

from typing import Any, NamedTuple

import highspy
import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]

# Exact amounts are in this fraction of a unit of weight.
FRACTIONS = 1 << 20
# HiGHS's tolerances are absolute, so larger weights are scaled down to this for it.
_LARGEST_COST = 1 << 24


class RejectedOptionError(Exception):
    """This version of HiGHS cannot be set up as we need it."""


class Bound(NamedTuple):
    """In `FRACTIONS`. A set is lighter than `total` by the `losses` of its vertices, or more."""

    total: int
    losses: NDArray[Any]


class LinearProgram:
    """Each vertex has a value from 0 to 1, and each row limits the sum over some vertices.

    Only a `HighsThread` may make or use one.
    """

    def __init__(self, weights: list[int]) -> None:
        count = len(weights)
        self.total_weight = sum(weights)
        self._columns = np.arange(count, dtype=np.int32)
        self._weights = np.array(weights, object) * FRACTIONS
        self._scale = max(1, max(weights) / _LARGEST_COST)
        self._costs = np.array(weights, float) / self._scale
        self._lengths = np.empty(0, np.int64)
        self._members = np.empty(0, np.int32)
        self._limits = np.empty(0, np.int64)
        self.highs = highs = highspy.Highs()
        # With no presolve, a run that has met its time limit goes on where it was.
        self.set_options(output_flag=False, threads=1, solver="simplex", presolve="off")
        highs.addVars(count, np.zeros(count), np.ones(count))
        highs.changeColsCost(count, self._columns, self._costs)
        highs.changeObjectiveSense(highspy.ObjSense.kMaximize)

    def set_options(self, **values: Any) -> None:
        for name, value in values.items():
            if self.highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
                raise RejectedOptionError(f"HiGHS {self.highs.version()} rejects {name}={value}")

    @property
    def row_count(self) -> int:
        return len(self._limits)

    @property
    def entry_count(self) -> int:
        return len(self._members)

    def add_rows(self, lists: tuple[bytes, bytes], are_cycles: bool) -> int:
        """They are odd cycles, or else cliques. Returns how many."""
        starts, members = np.frombuffer(lists[0], np.int64), np.frombuffer(lists[1], np.int32)
        lengths = np.diff(starts)
        limits = lengths // 2 if are_cycles else np.ones_like(lengths)
        count, firsts = len(lengths), starts[:-1].astype(np.int32)
        lower, ones = np.full(count, -np.inf), np.ones(len(members))
        self.highs.addRows(count, lower, limits * 1.0, len(members), firsts, members, ones)
        self._lengths = np.concatenate([self._lengths, lengths])
        self._members = np.concatenate([self._members, members])
        self._limits = np.concatenate([self._limits, limits])
        return count

    def drop_slack_rows(self, first: int) -> None:
        """Among the rows from `first` on."""
        is_kept = np.array(self.highs.getSolution().row_value) > self._limits - 1e-4
        is_kept[:first] = True
        dropped = np.flatnonzero(~is_kept).astype(np.int32)
        self.highs.deleteRows(len(dropped), dropped)
        self._members = self._members[np.repeat(is_kept, self._lengths)]
        self._lengths, self._limits = self._lengths[is_kept], self._limits[is_kept]

    def restrict(self, taken: Flags, allowed: Flags) -> None:
        columns = self._columns
        lower, upper = taken.astype(np.float64), allowed.astype(np.float64)
        self.highs.changeColsBounds(len(columns), columns, lower, upper)

    def solve_for(self, seconds: float) -> bool | None:
        """Whether it is solved, or None if it needs more time."""
        highs = self.highs
        self.set_options(time_limit=highs.getRunTime() + seconds)
        highs.run()
        status, statuses = highs.getModelStatus(), highspy.HighsModelStatus
        return None if status == statuses.kTimeLimit else bool(status == statuses.kOptimal)

    def values(self) -> NDArray[np.float64]:
        return np.array(self.highs.getSolution().col_value)

    def bound(self, taken: Flags, allowed: Flags) -> Bound:
        """On the sets that hold the `taken` vertices and otherwise only `allowed` ones."""
        prices = np.nan_to_num(np.array(self.highs.getSolution().row_dual))
        prices = np.rint(prices.clip(0, self._costs.max()) * (self._scale * FRACTIONS))
        largest_sum = prices @ self._lengths + self._costs.sum() * self._scale * FRACTIONS
        if largest_sum < 2**61:
            exact, surplus = prices.astype(np.int64), self._weights.astype(np.int64)
        else:
            exact, surplus = np.array(list(map(int, prices)), object), self._weights.copy()
        np.subtract.at(surplus, self._members, np.repeat(exact, self._lengths))
        counts = taken | (allowed & (surplus > 0))
        total = int((exact * self._limits).sum()) + int(surplus[counts].sum())
        return Bound(total, np.where(counts, 0, -surplus))
