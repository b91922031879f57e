"""The methods that only look for better sets."""

import time
from abc import abstractmethod

from cliquetool._deadline import check_deadline
from cliquetool._native import kernel
from cliquetool._problems.independent.method import Method
from cliquetool._problems.independent.part import Part
from cliquetool._runtime.job import Job

_WORK_AT_ONCE = 1 << 17
# Handing over a set takes time in proportion to the graph, so a turn must be much longer.
_TURN_SECONDS_A_VERTEX = 2e-7
_RESTART_SECONDS_AN_EDGE = 2e-6
_FACTOR_WHILE_GAINING = 4
_LEAST_WEIGHT_TO_BE_CLOSE = 200


def search_briefly(part: Part, work: int, seed: int) -> None:
    """For an amount of work, so that the result repeats."""
    search = kernel.SwapSearch(part.conflicts, part.weights, part.members, seed)
    try:
        for _ in range(work // _WORK_AT_ONCE):
            search.run(_WORK_AT_ONCE)
            check_deadline()
        search.run(work % _WORK_AT_ONCE)
    finally:
        part.offer(search.members())


class LocalSearch(Method):
    """It gets a larger share while it gains, and starts afresh from a better set of the others."""

    def __init__(self, job: Job, part: Part, share: float, delay: float = 0) -> None:
        super().__init__(job, part, share, delay)
        self._usual_share = share
        self._search: kernel.SwapSearch | kernel.PenaltySearch | None = None
        self._score = 0
        self._weight = 0  # of the part, when this last agreed with it
        self._started_at = self._gained_at = 0.0

    def work(self, seconds: float) -> bool:
        part = self.part
        age = self.seconds - self._started_at
        is_behind = self._weight < part.weight
        if not self._search or (is_behind and age > _RESTART_SECONDS_AN_EDGE * part.conflict_count):
            self._search = self._new_search((self.job.options.seed + part.weight) % 2**64)
            self._weight, self._score, self._started_at = part.weight, 0, self.seconds
        end = time.monotonic() + max(seconds, _TURN_SECONDS_A_VERTEX * part.vertex_count)
        while time.monotonic() < end and not self.job.deadline.has_passed():
            self._search.run(_WORK_AT_ONCE)
        self.stop()
        is_gaining = self._gained_at and self.seconds < 2 * self._gained_at
        # Next to the bound of a large part, a better set is likelier than a proof of none.
        is_close = part.bound - part.weight <= 3 and part.weight >= _LEAST_WEIGHT_TO_BE_CLOSE
        self.share = self._usual_share * (_FACTOR_WHILE_GAINING if is_gaining or is_close else 1)
        return True

    def stop(self) -> None:
        if self._search and self._search.score > self._score:
            self._score = self._search.score
            if self.part.offer(self._search.members()):
                self._weight, self._gained_at = self.part.weight, self.seconds + 0.05

    @abstractmethod
    def _new_search(self, seed: int) -> kernel.SwapSearch | kernel.PenaltySearch: ...


class Swaps(LocalSearch):
    def _new_search(self, seed: int) -> kernel.SwapSearch:
        return kernel.SwapSearch(self.part.conflicts, self.part.weights, self.part.members, seed)


class Penalties(LocalSearch):
    """For a part without weights."""

    def _new_search(self, seed: int) -> kernel.PenaltySearch:
        return kernel.PenaltySearch(self.part.conflicts, self.part.members, seed)
