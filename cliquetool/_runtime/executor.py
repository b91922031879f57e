"""Who does the slices: threads here, or the workers of `cluster_executor`."""

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol

from cliquetool._runtime.task_runner import TaskRunner
from cliquetool._runtime.tasks import Slice, SliceRequest


class Executor(Protocol):
    slice_seconds: float

    def poll(self) -> None:
        """Is called regularly, to see to whatever has changed."""

    def width(self) -> int:
        """How many slices should be under way."""

    def submit(self, request: SliceRequest) -> Future[Slice]: ...
    def result(self, future: Future[Slice]) -> Slice: ...
    def close(self, is_urgent: bool) -> None: ...


class ThreadExecutor:
    slice_seconds = 0.05

    def __init__(self, runner: TaskRunner, count: int) -> None:
        self._runner = runner
        self._count = count
        self._pool = ThreadPoolExecutor(count)

    def poll(self) -> None:
        pass

    def width(self) -> int:
        return 2 * self._count

    def submit(self, request: SliceRequest) -> Future[Slice]:
        try:
            return self._pool.submit(self._runner.run, request)
        except RuntimeError:  # the main thread has ended, and with it every pool
            done: Future[Slice] = Future()
            done.set_result(self._runner.run(request))
            return done

    def result(self, future: Future[Slice]) -> Slice:
        return future.result()

    def close(self, is_urgent: bool) -> None:
        self._runner.stop()
        self._pool.shutdown(cancel_futures=True)
