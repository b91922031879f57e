"""A search in slices, behind the interface of the kernel's `Run`."""

from collections import Counter, deque
from typing import TYPE_CHECKING, Any, Self

from cliquetool._algorithms import MAXIMUM
from cliquetool._native import kernel
from cliquetool._runtime.executor import Threads
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.task_list import TaskList
from cliquetool._runtime.task_runner import FIGURES, Slice, TaskRunner

if TYPE_CHECKING:
    from cliquetool._options.search import LongRun


class Results:
    """Where a run puts what it finds."""

    def __init__(
        self,
        best: kernel.Incumbent,
        collector: kernel.Collector | None = None,
        tally: kernel.Tally | None = None,
        counts: Counter[int] | None = None,
    ) -> None:
        self.best = best
        self.collector = collector  # only for a run that records its cliques
        self.tally = tally  # the collector's output, if it is one
        self.counts = Counter[int]() if counts is None else counts


class SlicedRun:
    """Goes on from the checkpoint if that is of the same stage of the job."""

    def __init__(
        self, core: kernel.Graph, spec: SearchSpec, results: Results, long: "LongRun", threads: int
    ) -> None:
        self._results = results
        self._checkpoint = long.checkpoint
        self.cliques = self.calls = self.useless_calls = 0
        self.share_done = 0.0
        saved = long.checkpoint.saved_run(spec.solves) if long.checkpoint else None
        if saved:
            spec = spec._replace(least=saved["least"], order=saved["order"])
            self._restore(saved)
        runner = TaskRunner(core, spec, long.part())
        self._spec = spec._replace(order=runner.search.order())
        tasks = [tuple(task) for task in saved["tasks"]] if saved else runner.search.tasks()
        executor = (
            long.cluster.executor(core, self._spec) if long.cluster else Threads(runner, threads)
        )
        self._task_list = TaskList(tasks, executor, is_ordered=results.collector is not None)
        self._blocks: deque[bytes] = deque()
        self._is_stopped = False

    def advance(self, seconds: float) -> bool:
        """What the collector got in earlier calls must have been written by now."""
        collector = self._results.collector
        if self.finished():
            return False
        if not self._blocks:
            if self._checkpoint and (self._is_stopped or self._checkpoint.is_due()):
                self._checkpoint.save(self._state())
            if self._is_stopped:
                return False
            self._task_list.work(seconds, self._results.best.size)
            while not self._blocks and (result := self._task_list.release()):
                self._count(result)
                self._blocks += result.blocks
            if self._spec.solves == MAXIMUM:
                bounds = (task[5] for task in self._task_list.unfinished())
                self._results.best.lower_ceiling(max(bounds, default=0))
        if collector and self._blocks:
            collector.replay(self._blocks.popleft())
        return True

    def stop(self) -> None:
        if not self._is_stopped:
            self._is_stopped = True
            self._task_list.cancel()

    def finished(self) -> bool:
        collector = self._results.collector
        return (self._task_list.is_empty() and not self._blocks) or bool(
            collector and collector.satisfied
        )

    def stats(self) -> Self:
        return self

    def _count(self, result: Slice) -> None:
        for name, value in result.figures.items():
            setattr(self, name, getattr(self, name) + value)
        self._results.best.offer(result.best)
        self._add(result.counts)

    def _add(self, counts: list[tuple[int, int]]) -> None:
        for key, count in counts:
            self._results.counts[key] += count

    def _state(self) -> dict[str, Any]:
        results = self._results
        self._add(results.tally.take_counts() if results.tally else [])
        return {
            "solves": self._spec.solves,
            "least": self._spec.least,
            "best": results.best.clique(),
            **{name: getattr(self, name) for name in FIGURES},
            "counts": list(results.counts.items()),
            "path": results.collector.path() if results.collector else [],
            "tasks": self._task_list.unfinished(),
            "order": self._spec.order,
        }

    def _restore(self, saved: dict[str, Any]) -> None:
        for name in FIGURES:
            setattr(self, name, saved[name])
        self._add(saved["counts"])
        if self._results.collector and self.cliques:
            self._results.collector.resume(self.cliques, saved["path"])
