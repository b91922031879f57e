"""The search for one maximum clique, behind the interface of the kernel's `Run`.

It opens with rounds of doubling length that share the time between the branch and bound, a local
search and a recolouring, so that an easy graph pays little for what only a hard one needs. Then all
threads take the tasks that are left.
"""

import time
from collections.abc import Generator

from cliquetool._native import kernel
from cliquetool._runtime.core_layout import closes_gap, fill_matrix_if_small, may_hide_colouring
from cliquetool._runtime.run import silent_collector

# The work of each round, in the units of `core_layout`.
_ROUNDS = tuple(1 << exponent for exponent in range(18, 24))
_LONGEST_ON_CALLERS_THREAD = 1 << 19
# A recolouring gets this much less of a round until its order has been adopted.
_UNPROVEN_DIVISOR = 8


class MaximumRun:
    """Leaves a maximum clique in `best` once it has finished."""

    def __init__(
        self,
        graph: kernel.Graph,
        best: kernel.Incumbent,
        seed: int,
        tuning: kernel.Tuning,
        threads: int,
        most_work: int | None = None,
    ) -> None:
        """With `most_work`, it is a heuristic that takes only the opening rounds that fit."""
        self._most_work = most_work
        self._best = best
        self._seed = seed
        self._heuristics = tuning.heuristics
        self._threads = self._allowed_threads = threads
        self._core = kernel.PreparedCore(graph, best, tuning.heuristics, ())
        self._vertex_count = self._core.vertex_count
        if best.size < best.upper_bound:
            fill_matrix_if_small(self._core, tuning)
        self._solver = kernel.MaximumSolver(self._core, seed, tuning, in_slices=False)
        self._stats = kernel.Stats()
        self._run: kernel.Run | None = None
        self._steps = self._plan()
        self._is_last_run = False
        self._is_over = False

    def advance(self, seconds: float) -> bool:
        """Work for about that long. False once there is no more to do."""
        deadline = time.monotonic() + seconds
        while not self._is_over:
            if not (self._run and self._run.advance(max(0, deadline - time.monotonic()))):
                self._is_over = not next(self._steps, False)
            if time.monotonic() >= deadline:
                break
        return not self._is_over

    def allow(self, threads: int) -> None:
        """As for the kernel's `Run`."""
        self._allowed_threads = threads
        if self._run:
            self._run.allow(threads)

    def stop(self) -> None:
        self._is_over = True
        if self._run:
            self._run.stop()
        self._steps.close()

    def finished(self) -> bool:
        if self._run and self._is_last_run:
            return self._run.finished()
        return self._is_over and not self._solver.has_open_tasks

    def stats(self) -> kernel.Stats:
        """Each run counts on from the one before, but shows nothing until its first pause."""
        if self._run and (latest := self._run.stats()).calls >= self._stats.calls:
            self._stats = latest
        return self._stats

    def _plan(self) -> Generator[bool, None, None]:
        """Yields after each short step, and after starting a run. It goes on once that ends."""
        if self._core.has_matrix or self._most_work:
            yield from self._opening_rounds()
        if self._solver.has_open_tasks and not self._most_work:
            self._start(self._solver, self._threads)
            self._is_last_run = True
            yield True

    def _opening_rounds(self) -> Generator[bool, None, None]:
        best, core, solver = self._best, self._core, self._solver
        adopted_colours = greedy_colours = best.upper_bound
        for work in _ROUNDS:
            if self._most_work and work > max(self._most_work, _ROUNDS[0]):
                return
            self._start(solver.round(work), 1, starts_here=work <= _LONGEST_ON_CALLERS_THREAD)
            yield True
            if not (solver.has_open_tasks and self._heuristics):
                return
            solver.search_locally(work)
            yield True
            if not core.has_matrix or not may_hide_colouring(core, self._vertex_count):
                continue
            share = work if adopted_colours < greedy_colours else work // _UNPROVEN_DIVISOR
            colours = core.recolour(share, best.size, (self._seed + 1) % 2**64)
            best.lower_ceiling(colours)
            if colours < adopted_colours and closes_gap(colours, best.size, greedy_colours):
                adopted_colours = colours
                core.order_by_colour()
                solver.restart()
            yield True

    def _start(self, search: kernel.Search, threads: int, starts_here: bool = False) -> None:
        self.stats()  # the last of the run before
        self._run = kernel.Run(search, silent_collector(), threads, starts_here)
        self._run.allow(self._allowed_threads)
