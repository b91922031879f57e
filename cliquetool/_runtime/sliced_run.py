"""A run whose tasks Python keeps, so that it can save them or send them to a cluster."""

import time
from collections import Counter, deque
from typing import Any, NamedTuple, Protocol

from cliquetool._native import kernel
from cliquetool._runtime.executor import Executor, ThreadExecutor
from cliquetool._runtime.job import Job
from cliquetool._runtime.run import Stats, as_dict
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.task_list import TaskList
from cliquetool._runtime.task_runner import TaskRunner
from cliquetool._runtime.tasks import Slice, Task

_MOST_BLOCKS = 32
_SECONDS_TO_WRITE_A_SLICE = 0.08


class Results(NamedTuple):
    """Where a run puts what it finds."""

    best: kernel.Incumbent
    counts: Counter[int]
    collector: kernel.Collector | None = None  # only for a run that records its cliques
    tally: kernel.Tally | None = None  # the collector's output, if it is one
    earlier: Stats | None = None  # of the job's runs before this one, which a checkpoint includes


class Store(Protocol):
    """What a run needs of a `Checkpoint`."""

    def saved_run(self, stage: str | None = None) -> dict[str, Any] | None: ...
    def is_due(self) -> bool: ...
    def save(self, run: dict[str, Any]) -> None: ...
    def prepare_next_save(self) -> None: ...


class SlicedRun:
    """Goes on from the checkpoint if that is of the same stage of the job."""

    def __init__(
        self,
        job: Job,
        graph: kernel.Graph,
        spec: SearchSpec,
        results: Results,
        store: Store | None = None,
    ) -> None:
        """A run that is only a part of what the checkpoint holds has a `store` of its own."""
        self._results = results
        self._checkpoint, cluster = store or job.resources.checkpoint, job.resources.cluster
        self._stats = Stats()
        saved = self._checkpoint.saved_run(spec.stage) if self._checkpoint else None
        if saved:
            spec = spec._replace(least=saved["least"], order=saved["order"], shard=(0, 1))
            self._restore(saved)
        runner = TaskRunner(graph, spec)
        # Whoever is given tasks need not plan the shard again.
        self._spec = spec._replace(order=spec.order or runner.order(), shard=(0, 1))
        if saved:
            tasks = [Task.from_row(row, spec.maximises) for row in saved["tasks"]]
        else:
            tasks = runner.first_tasks()
        executor: Executor
        if cluster:
            from cliquetool._runtime.cluster_executor import ClusterExecutor

            executor = ClusterExecutor(cluster.client, graph, self._spec)
        else:
            executor = ThreadExecutor(runner, job.threads)
        self._tasks = TaskList(tasks, executor, is_ordered=results.collector is not None)
        self._blocks: deque[bytes] = deque()
        self._released = 0.0, 0  # when the last blocks were, and how many
        self._most_blocks = 1
        self._is_stopped = False

    def advance(self, seconds: float) -> bool:
        """What the collector got in earlier calls must have been written by now."""
        collector = self._results.collector
        if self.finished():
            return False
        if not self._blocks:
            self._fit_slices_to_writer()
            if self._checkpoint and (self._is_stopped or self._checkpoint.is_due()):
                self._checkpoint.save(self._state())
                if not self._is_stopped:
                    self._checkpoint.prepare_next_save()
            if self._is_stopped:
                return False
            self._tasks.work(seconds, self._most_blocks, self._results.best.size)
            while not self._blocks and (result := self._tasks.release()):
                self._count(result)
                self._blocks += result.blocks
            self._released = time.monotonic(), len(self._blocks)
            if self._spec.maximises:
                bounds = (task.size_bound for task in self._tasks.unfinished())
                self._results.best.lower_ceiling(max(bounds, default=0))
        if collector and self._blocks:
            collector.replay(self._blocks.popleft())
        return True

    def stop(self) -> None:
        if not self._is_stopped:
            self._is_stopped = True
            self._tasks.cancel()

    def finished(self) -> bool:
        collector = self._results.collector
        is_satisfied = collector is not None and collector.satisfied
        return is_satisfied or (self._tasks.is_empty() and not self._blocks)

    def stats(self) -> Stats:
        return self._stats

    def _fit_slices_to_writer(self) -> None:
        """A run can be saved only between slices, so writing one must not take long."""
        since, count = self._released
        if count:
            fitting = count * _SECONDS_TO_WRITE_A_SLICE / max(1e-6, time.monotonic() - since)
            self._most_blocks = max(1, min(_MOST_BLOCKS, int(fitting)))

    def _count(self, result: Slice) -> None:
        self._stats.add(result.stats)
        self._results.best.offer(result.best)
        self._add(result.counts)

    def _add(self, counts: list[tuple[int, int]]) -> None:
        for key, count in counts:
            self._results.counts[key] += count

    def _state(self) -> dict[str, Any]:
        results = self._results
        self._add(results.tally.take_counts() if results.tally else [])
        totals = Stats()
        for stats in filter(None, (results.earlier, self._stats)):
            totals.add(as_dict(stats))
        return {
            "solves": self._spec.stage,
            "least": self._spec.least,
            "best": results.best.clique(),
            **as_dict(totals),
            "counts": list(results.counts.items()),
            "path": results.collector.path() if results.collector else [],
            "tasks": [task.as_row() for task in self._tasks.unfinished()],
            "order": self._spec.order,
        }

    def _restore(self, saved: dict[str, Any]) -> None:
        self._stats.add(saved)
        self._add(saved["counts"])
        if self._results.collector and self._stats.cliques:
            self._results.collector.resume(self._stats.cliques, saved["path"])
