"""The unfinished tasks of a search, in order."""

import time
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass

from cliquetool._runtime.executor import Executor
from cliquetool._runtime.task_runner import Slice, Task

_MOST_HELD_BYTES = 32 << 20


@dataclass(slots=True, eq=False)
class _Bundle:
    """Consecutive tasks, for one slice."""

    tasks: list[Task]
    future: Future[Slice] | None = None
    result: Slice | None = None
    offspring: int = 0  # so many bundles follow, with their own, for what its slice left


class TaskList:
    """A slice counts once it is released. Until then its tasks are unfinished, so work that ran
    ahead of the output is simply done again after a restart."""

    def __init__(self, tasks: list[Task], executor: Executor, is_ordered: bool) -> None:
        self._executor = executor
        self._is_ordered = is_ordered
        self._bundles = [_Bundle(tasks)] if tasks else []
        self._flying: dict[Future[Slice], tuple[_Bundle, float]] = {}
        self._held_bytes = 0
        self._started = time.monotonic()

    def is_empty(self) -> bool:
        return not self._bundles

    def unfinished(self) -> list[Task]:
        tasks, skipped = [], 0
        for bundle in self._bundles:
            if skipped:
                skipped -= 1
            else:
                tasks += bundle.tasks
            skipped += bundle.offspring
        return tasks

    def work(self, seconds: float, best_size: int) -> None:
        """Hand out what is free, and wait that long unless something can be released."""
        self._hand_out(best_size)
        is_ready = self._bundles and self._bundles[0].result
        if not (self._flying or is_ready):
            time.sleep(seconds)  # there are no workers yet
        for future in wait(self._flying, 0 if is_ready else seconds, FIRST_COMPLETED).done:
            self._enter(*self._flying.pop(future), self._executor.result(future))

    def release(self) -> Slice | None:
        for index, bundle in enumerate(self._bundles):
            if bundle.result:
                del self._bundles[index]
                self._held_bytes -= _size(bundle.result)
                return bundle.result
            if self._is_ordered:
                break
        return None

    def cancel(self) -> None:
        for future in self._flying:
            future.cancel()
        self._executor.close()

    def _hand_out(self, best_size: int) -> None:
        width = self._executor.width()
        # Slices are short while there is too little to go round, and in a run that may be short.
        seconds = self._executor.slice_seconds * min(1, len(self._bundles) / max(1, width))
        seconds = min(seconds, 0.002 + (time.monotonic() - self._started) / 4)
        for index, bundle in enumerate(self._bundles):
            if index > 0 and (len(self._flying) >= width or self._held_bytes > _MOST_HELD_BYTES):
                break
            if not (bundle.future or bundle.result) and width:
                bundle.future = self._executor.submit(bundle.tasks, seconds, best_size)
                self._flying[bundle.future] = bundle, seconds

    def _enter(self, bundle: _Bundle, seconds: float, result: Slice) -> None:
        # The share that this slice got through tells how much fits into the next ones.
        fits = result.figures["share_done"] * self._executor.slice_seconds / seconds
        most_tasks = 1 + len(result.rest) // max(2, self._executor.width())
        offspring: list[_Bundle] = []
        share = 0.0
        for task in result.rest:
            if not offspring or share >= fits or len(offspring[-1].tasks) == most_tasks:
                offspring.append(_Bundle([]))
                share = 0
            offspring[-1].tasks.append(task)
            share += task[4]
        bundle.future, bundle.result, bundle.offspring = None, result, len(offspring)
        after = 1 + self._bundles.index(bundle)
        self._bundles[after:after] = offspring
        self._held_bytes += _size(result)


def _size(result: Slice) -> int:
    return 4096 + sum(map(len, result.blocks))
