"""Branch and bound on the linear relaxation, which cliques and odd cycles tighten.

After the root, a small model with small weights goes to HiGHS's own search, which has more cuts.
"""

from functools import partial
from math import gcd

import numpy as np

from cliquetool._native import kernel
from cliquetool._problems.independent.highs_thread import HighsThread
from cliquetool._problems.independent.integer_program import (
    MOST_ENTRIES,
    MOST_TOTAL_WEIGHT,
    integer_optimum,
)
from cliquetool._problems.independent.linear_program import FRACTIONS, Bound, Flags, LinearProgram
from cliquetool._problems.independent.part import Part

# HiGHS heeds neither a signal nor the deadline for this long.
_STEP_SECONDS = 0.1
# A round of cuts must close this share of the gap, on average, for more to follow.
_LEAST_GAIN_AT_ROOT = 0.01
_LEAST_GAIN_BELOW = 0.1
_MOST_CONFLICTS_FOR_CYCLES = 20  # for each vertex, on average


class BranchAndCut:
    """The search of one part. It lives on the `thread`, and pauses after each short step."""

    def __init__(self, part: Part, cliques: tuple[bytes, bytes], thread: HighsThread) -> None:
        self._part = part
        self._thread = thread
        # The best set can only be beaten by a whole such unit.
        self._unit = gcd(*part.weights) or 1
        weights = [weight // self._unit for weight in part.weights] or [1] * part.vertex_count
        self._weights = np.array(weights, float)
        self._program = LinearProgram(weights)
        self._first_cut = self._program.add_rows(cliques, are_cycles=False)
        self._rows_after_dropping = self._first_cut
        self.root_bound: int | None = None  # once the first cuts have all been added
        self._values = np.zeros(part.vertex_count)
        self.has_bound = False
        self.calls = 0

    def solve(self) -> None:
        """Ends once the part is proven, or if HiGHS fails."""
        count = self._part.vertex_count
        stack = [(np.zeros(count, bool), np.ones(count, bool))]
        while stack:
            taken, allowed = stack.pop()
            bound = self._tightened(taken, allowed)
            if bound is None:
                return
            self.calls += 1
            self.root_bound = self.root_bound or self._part.bound
            if bound.total >= self._to_reach() and self._suits_highs():
                self._leave_to_highs()
                return
            if bound.total >= self._to_reach():
                allowed = allowed & (bound.total - self._to_reach() >= bound.losses)
                if not (branches := self._branches(taken, allowed)):
                    return  # the weights have more digits than a double, so it cannot tell
                stack += branches
        self._part.lower_bound_to(0)

    def _suits_highs(self) -> bool:
        is_light = self._program.total_weight < MOST_TOTAL_WEIGHT
        return is_light and self.calls == 1 and self._program.entry_count <= MOST_ENTRIES

    def _leave_to_highs(self) -> None:
        part = self._part
        optimum = integer_optimum(self._program, part.members, self._offer, self._thread.pause)
        if optimum is not None:
            part.lower_bound_to(optimum * self._unit)

    def _offer(self, members: list[int]) -> None:
        self._part.offer(self._part.conflicts.maximal_clique_with(members, True) or [])

    def _to_reach(self) -> int:
        return (self._part.weight // self._unit + 1) * FRACTIONS

    def _tightened(self, taken: Flags, allowed: Flags) -> Bound | None:
        program, part, is_root = self._program, self._part, self.root_bound is None
        program.restrict(taken, allowed)
        least_gain, patience = (_LEAST_GAIN_AT_ROOT, 4) if is_root else (_LEAST_GAIN_BELOW, 1)
        totals: list[int] = []
        while True:
            while (is_solved := program.solve_for(_STEP_SECONDS)) is None:
                self._thread.pause()
            if not is_solved:
                return None
            self._values, bound = program.values(), program.bound(taken, allowed)
            self._offer(np.flatnonzero(self._values > 0.501).tolist())
            if is_root:
                self.has_bound = True
                part.lower_bound_to(bound.total // FRACTIONS * self._unit)
            self._thread.pause()
            totals.append(bound.total)
            gap = bound.total - self._to_reach()
            gain = totals[-1 - patience] - bound.total if len(totals) > patience else None
            has_stalled = gain is not None and gain < patience * least_gain * gap
            if gap < 0 or has_stalled or not self._add_cuts():
                return bound

    def _add_cuts(self) -> int:
        program, graph, values = self._program, self._part.conflicts, self._values.tobytes()
        if program.row_count > 50 + 1.3 * self._rows_after_dropping:
            program.drop_slack_rows(self._first_cut)
            self._rows_after_dropping = program.row_count
        cliques = self._thread.on_caller(partial(kernel.violated_cliques, graph, values))
        added = program.add_rows(cliques, are_cycles=False)
        if self._part.mean_conflicts <= _MOST_CONFLICTS_FOR_CYCLES:
            cycles = self._thread.on_caller(partial(kernel.violated_odd_cycles, graph, values))
            added += program.add_rows(cycles, are_cycles=True)
        return added

    def _branches(self, taken: Flags, allowed: Flags) -> list[tuple[Flags, Flags]]:
        """Without and with the vertex whose value is most in doubt. None if no value is."""
        doubt = np.minimum(self._values, 1 - self._values) * (allowed & ~taken)
        if doubt.max() < 1e-6:
            return []
        vertex = int(np.argmax(doubt * self._weights * (doubt >= 1e-6)))
        without, with_it, beside_it = allowed.copy(), taken.copy(), allowed.copy()
        without[vertex], with_it[vertex] = False, True
        beside_it[self._part.conflicts.neighbours(vertex)] = False
        return [(taken, without), (with_it, beside_it)]
