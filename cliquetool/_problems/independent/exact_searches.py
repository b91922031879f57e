"""The methods that are searches of the kernel. Each proves its part if it gets enough time."""

from abc import abstractmethod
from functools import cached_property

from cliquetool._native import kernel
from cliquetool._problems.independent.method import Method
from cliquetool._problems.independent.reduction import SAFE_RULES
from cliquetool._runtime.maximum_run import MaximumRun
from cliquetool._runtime.run import Run, silent_collector

_MOST_VERTICES_FOR_SHORT_TASKS = 64  # a task of the weighted search has no budget
_TRIAL_SECONDS = 0.12


class ExactSearch(Method):
    """It has an incumbent of its own, which it brings into line with the part around each turn."""

    has_threads = True
    _run: Run | None = None
    _threads = 0

    def allow(self, threads: int) -> None:
        self._threads = threads
        if self._run and hasattr(self._run, "allow"):  # a run in slices pauses by itself
            self._run.allow(threads)

    def work(self, seconds: float) -> bool:
        self._exchange()
        if self._run is None:
            self._run = self._start()
            self.allow(self._threads)
        goes_on = self._run.advance(seconds)
        self._take_results()
        return goes_on

    def stop(self) -> None:
        if self._run:
            self._run.stop()
            self._take_results()

    def _take_results(self) -> None:
        assert self._run is not None
        is_finished = self._run.finished()
        self._exchange()
        self.calls = self._run.stats().calls
        if is_finished:
            self.part.lower_bound_to(0)

    @abstractmethod
    def _start(self) -> Run: ...

    @abstractmethod
    def _exchange(self) -> None:
        """The bound must be read before the set, which a thread may improve meanwhile."""


class CliqueSolver(ExactSearch):
    """The solver of `maximum`, on the complement of a part without weights."""

    is_parallel = True

    @cached_property
    def best(self) -> kernel.Incumbent:
        return kernel.Incumbent(self.part.bound)

    def _start(self) -> Run:
        job = self.job
        return MaximumRun(
            self.part.compatible, self.best, job.options.seed, job.tuning, job.threads
        )

    def _exchange(self) -> None:
        bound = self.best.upper_bound
        if self.best.size > self.part.weight:
            self.part.offer(self.best.clique())
        self.best.offer(self.part.members)
        self.part.lower_bound_to(bound)


class _ByWeight(ExactSearch):
    @cached_property
    def best(self) -> kernel.WeightedIncumbent:
        return kernel.WeightedIncumbent()

    def _exchange(self) -> None:
        bound = self.best.upper_bound
        if self.best.weight > self.part.weight:
            self.part.offer(self.best.clique())
        elif self.best.weight < self.part.weight:
            self.best.offer(self.part.members, self.part.weight)
        self.part.lower_bound_to(bound)


class WeightedCliqueSolver(_ByWeight):
    is_parallel = True

    def _start(self) -> Run:
        job, part = self.job, self.part
        search = kernel.weighted_search(
            part.compatible, part.weights, self.best, job.options.seed, job.tuning
        )
        is_short = part.vertex_count <= _MOST_VERTICES_FOR_SHORT_TASKS
        return kernel.Run(search, silent_collector(), job.threads, is_short)


class RussianDolls(_ByWeight):
    """It keeps its first share only for a trial. Its time grows steeply with each further vertex,
    so it then gets much if it has nearly come through, and otherwise little."""

    def work(self, seconds: float) -> bool:
        goes_on = super().work(seconds)
        if self._run and self.seconds > _TRIAL_SECONDS:
            self.share = 8 if self._run.stats().share_done > 0.8 else 0.1
        return goes_on

    def _start(self) -> Run:
        search = kernel.russian_dolls(self.part.compatible, self.part.weights, self.best)
        return kernel.Run(search, silent_collector(), 1)


class BranchAndReduce(_ByWeight):
    def _start(self) -> Run:
        part = self.part
        search = kernel.branch_and_reduce(part.conflicts, part.weights, self.best, SAFE_RULES)
        return kernel.Run(search, silent_collector(), 1)
