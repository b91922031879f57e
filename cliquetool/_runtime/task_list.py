"""The unfinished tasks of a search, in order."""

import time
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass

from cliquetool._runtime.executor import Executor
from cliquetool._runtime.tasks import Slice, SliceRequest, Task

_MOST_HELD_BYTES = 32 << 20


@dataclass(slots=True, eq=False)
class _Batch:
    """Consecutive tasks, for one slice."""

    tasks: list[Task]
    future: Future[Slice] | None = None
    result: Slice | None = None
    children: int = 0  # so many batches follow, with their own, for what its slice left


class TaskList:
    """A slice counts once it is released. Until then its tasks are unfinished, so work that ran
    ahead of the output is simply done again after a restart."""

    def __init__(self, tasks: list[Task], executor: Executor, is_ordered: bool) -> None:
        self._executor = executor
        self._is_ordered = is_ordered
        self._batches = [_Batch(tasks)] if tasks else []
        self._running: dict[Future[Slice], tuple[_Batch, float]] = {}
        self._held_bytes = 0
        self._started = time.monotonic()

    def is_empty(self) -> bool:
        return not self._batches

    def unfinished(self) -> list[Task]:
        tasks, skipped = [], 0
        for batch in self._batches:
            if skipped:
                skipped -= 1
            else:
                tasks += batch.tasks
            skipped += batch.children
        return tasks

    def work(self, seconds: float, most_blocks: int, best_size: int) -> None:
        """Hand out what is free, and wait that long unless something can be released."""
        self._executor.poll()
        self._hand_out(most_blocks, best_size)
        is_ready = self._batches and self._batches[0].result
        if not (self._running or is_ready):
            time.sleep(seconds)  # there are no workers yet
        for future in wait(self._running, 0 if is_ready else seconds, FIRST_COMPLETED).done:
            self._take_result(*self._running.pop(future), self._executor.result(future))

    def release(self) -> Slice | None:
        for index, batch in enumerate(self._batches):
            if batch.result:
                del self._batches[index]
                self._held_bytes -= _size(batch.result)
                return batch.result
            if self._is_ordered:
                break
        return None

    def cancel(self) -> None:
        for future in self._running:
            future.cancel()
        self._executor.close(is_urgent=not self.is_empty())

    def _hand_out(self, most_blocks: int, best_size: int) -> None:
        width = self._executor.width()
        # Slices are short while there is too little to go round, and in a run that may be short.
        seconds = self._executor.slice_seconds * min(1, len(self._batches) / max(1, width))
        seconds = min(seconds, 0.002 + (time.monotonic() - self._started) / 4)
        for index, batch in enumerate(self._batches):
            if index > 0 and (len(self._running) >= width or self._held_bytes > _MOST_HELD_BYTES):
                break
            if not (batch.future or batch.result) and width:
                request = SliceRequest(batch.tasks, seconds, most_blocks, best_size)
                batch.future = self._executor.submit(request)
                self._running[batch.future] = batch, seconds

    def _take_result(self, batch: _Batch, seconds: float, result: Slice) -> None:
        # The share that this slice got through tells how much fits into the next ones.
        fits = result.stats["share_done"] * self._executor.slice_seconds / seconds
        most_tasks = 1 + len(result.rest) // max(2, self._executor.width())
        children: list[_Batch] = []
        share = 0.0
        for task in result.rest:
            if not children or share >= fits or len(children[-1].tasks) == most_tasks:
                children.append(_Batch([]))
                share = 0
            children[-1].tasks.append(task)
            share += task.share
        batch.future, batch.result, batch.children = None, result, len(children)
        after = 1 + self._batches.index(batch)
        self._batches[after:after] = children
        self._held_bytes += _size(result)


def _size(result: Slice) -> int:
    return 4096 + sum(map(len, result.blocks))
