"""Slices on the workers of a Dask cluster, any of which may come, go or stall.

Dask would wait on a stalled worker for minutes, so each slice is sent to a chosen worker, and sent
to another if that one falls silent. A slice changes nothing, so it may well be done twice.
"""

import time
import uuid
from concurrent.futures import Future, InvalidStateError, wait
from contextlib import suppress
from typing import Any

from cliquetool._errors import ClusterError
from cliquetool._io.background import in_background
from cliquetool._native import kernel
from cliquetool._runtime import cluster_worker
from cliquetool._runtime.cluster import failures
from cliquetool._runtime.cluster_worker import Envelope
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.tasks import Slice, SliceRequest

# A scheduler can hand out some hundreds of tasks a second.
_SLICES_A_SECOND = 200
_SHORTEST_SLICE_SECONDS = 0.3
_SLICES_A_THREAD = 3
# A worker has stalled if it owes a slice and has said nothing for the time of this many.
_SILENT_SLICES = 5
_SECONDS_BETWEEN_LISTINGS = 1


class _Worker:
    def __init__(self, executor: Any, threads: int) -> None:
        self.threads = threads
        self.is_ready = False  # it has the graph, and has set up the search
        self.is_listed = True
        self.owed: set[Future[Any]] = set()
        self.executor = executor
        self._last_heard = time.monotonic()

    def submit(self, function: Any, envelope: Envelope) -> Future[Any]:
        if not self.owed:
            self._last_heard = time.monotonic()
        with failures("lost the scheduler"):
            future: Future[Any] = self.executor.submit(function, envelope)
        self.owed.add(future)
        return future

    def take_answers(self) -> list[Future[Any]]:
        answers = [future for future in self.owed if future.done()]
        if answers:
            self.owed.difference_update(answers)
            self._last_heard = time.monotonic()
        return answers

    def is_usable(self, patience: float) -> bool:
        is_silent = bool(self.owed) and time.monotonic() > self._last_heard + patience
        return self.is_ready and self.is_listed and not is_silent


class _Assignment:
    """One slice, with the workers that have been asked for it."""

    def __init__(self, envelope: Envelope) -> None:
        self.envelope = envelope
        self.result: Future[Slice] = Future()
        self.workers: list[_Worker] = []
        self.next_try = 0.0

    def take_answer(self, answer: Future[Slice]) -> None:
        """The first counts. Dask's own thread calls this."""
        with suppress(InvalidStateError):
            if answer.cancelled():
                self.result.set_exception(ClusterError("lost the scheduler"))
            elif error := answer.exception():
                self.result.set_exception(error)
            else:
                self.result.set_result(answer.result())


class ClusterExecutor:
    def __init__(self, client: Any, graph: kernel.Graph, spec: SearchSpec) -> None:
        self._client = client
        self._name = f"cliquetool-{uuid.uuid4().hex}"
        self._workers: dict[str, _Worker] = {}
        self._assignments: list[_Assignment] = []
        self._usable: list[_Worker] = []
        self.slice_seconds = _SHORTEST_SLICE_SECONDS
        plugin = cluster_worker.GraphPlugin(graph.vertex_count, graph.edge_bytes(), spec)
        # It reaches each worker at once, but returns only when all have it.
        self._sending = in_background(lambda: client.register_plugin(plugin, name=self._name))
        self._listing: Future[dict[str, int]] | None = in_background(client.nthreads)
        self._next_listing = 0.0

    def poll(self) -> None:
        self._list_workers()
        for worker in self._workers.values():
            self._hear_from(worker)
        patience = _SILENT_SLICES * self.slice_seconds
        self._usable = [each for each in self._workers.values() if each.is_usable(patience)]
        self._assignments = [each for each in self._assignments if not each.result.done()]
        for assignment in self._assignments:
            is_in_hand = any(each.is_usable(patience) for each in assignment.workers)
            if not is_in_hand and time.monotonic() >= assignment.next_try:
                self._assign(assignment)

    def width(self) -> int:
        return _SLICES_A_THREAD * sum(worker.threads for worker in self._usable)

    def submit(self, request: SliceRequest) -> Future[Slice]:
        assignment = _Assignment(Envelope(self._name, request))
        self._assignments.append(assignment)
        self._assign(assignment)
        return assignment.result

    def result(self, future: Future[Slice]) -> Slice:
        with failures("a worker failed"):
            return future.result()

    def close(self, is_urgent: bool) -> None:
        """Takes the graph off the workers, but does not wait long for one that has stalled."""

        def clean_up() -> None:
            for worker in self._workers.values():
                worker.executor.shutdown(wait=False)
            self._client.unregister_worker_plugin(self._name)

        if self._client.status == "running":
            is_healthy = self._sending.done() and not any(
                worker.owed for worker in self._workers.values() if worker.is_listed
            )
            wait([in_background(clean_up)], 1 if is_healthy and not is_urgent else 0.1)

    def _list_workers(self) -> None:
        if self._listing is None and time.monotonic() >= self._next_listing:
            self._listing = in_background(self._client.nthreads)
        if self._listing is None or not self._listing.done():
            return
        with failures("lost the scheduler"):
            threads = self._listing.result()
            for address in threads.keys() - self._workers.keys():
                executor = self._client.get_executor(pure=False, workers=[address])
                self._workers[address] = _Worker(executor, threads[address])
        for address, worker in self._workers.items():
            worker.is_listed = address in threads
        self._listing, self._next_listing = None, time.monotonic() + _SECONDS_BETWEEN_LISTINGS
        self.slice_seconds = max(_SHORTEST_SLICE_SECONDS, sum(threads.values()) / _SLICES_A_SECOND)

    def _hear_from(self, worker: _Worker) -> None:
        answers = worker.take_answers()
        if worker.is_ready:
            return
        for answer in answers:
            with failures("lost the scheduler" if answer.cancelled() else "a worker failed"):
                worker.is_ready = answer.result()
            # A worker that died meanwhile makes the sending fail too, which harms no other.
            if not worker.is_ready and self._sending.done():
                with failures("cannot send the graph to the workers"):
                    self._sending.result()
        if not (worker.is_ready or worker.owed) and worker.is_listed:
            worker.submit(cluster_worker.set_up, Envelope(self._name, SliceRequest([], 0, 0, 0)))

    def _assign(self, assignment: _Assignment) -> None:
        if not self._usable:
            return
        worker = min(self._usable, key=lambda each: len(each.owed) / each.threads)
        # A slice that is merely long must not spread to every worker.
        delay = _SILENT_SLICES * self.slice_seconds * (4 ** len(assignment.workers) - 1)
        assignment.next_try = time.monotonic() + delay
        assignment.workers.append(worker)
        answer = worker.submit(cluster_worker.run_slice, assignment.envelope)
        answer.add_done_callback(assignment.take_answer)
