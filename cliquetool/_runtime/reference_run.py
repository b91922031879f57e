"""Runs of the published algorithms in plain Python."""

import time
from abc import ABC, abstractmethod
from typing import NamedTuple

from cliquetool._native import kernel
from cliquetool._reference.best import Search, State
from cliquetool._reference.protocol import Call, Procedure
from cliquetool._runtime.run import Stats


class _Frame(NamedTuple):
    procedure: Procedure
    adds_vertex: bool
    number: int
    cliques_before: int


class _ReferenceRun(ABC):
    def __init__(self) -> None:
        self._stats = Stats()
        self._stopped = False

    def advance(self, seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        try:
            while not (self._stopped or self.finished()):
                self._step()
                if time.monotonic() > deadline:
                    break
        finally:
            self._publish()
        return not (self._stopped or self.finished())

    def stop(self) -> None:
        self._stopped = True

    def stats(self) -> Stats:
        return self._stats

    @abstractmethod
    def finished(self) -> bool: ...

    @abstractmethod
    def _step(self) -> None: ...

    @abstractmethod
    def _publish(self) -> None: ...


class ReferenceMaximumRun(_ReferenceRun):
    def __init__(
        self, start: Search, state: State, best: kernel.Incumbent, collector: kernel.Collector
    ) -> None:
        super().__init__()
        self._state = state
        self._best = best
        self._collector = collector
        self._stack = [(start, -1)]  # each with the gains at its entry; the first is no call

    def finished(self) -> bool:
        return not self._stack

    def _gains(self) -> int:
        return len(self._state.Qmax) + self._state.reported

    def _step(self) -> None:
        try:
            call = next(self._stack[-1][0])
        except StopIteration:
            self._stats.useless_calls += self._stack.pop()[1] == self._gains()
            return
        if call is not None:
            self._stats.calls += 1
            self._stack.append((call, self._gains()))

    def _publish(self) -> None:
        self._best.offer(self._state.Qmax)
        self._collector.flush()


class ReferenceEnumeration(_ReferenceRun):
    def __init__(
        self, root: Procedure, request: kernel.Request, collector: kernel.Collector
    ) -> None:
        super().__init__()
        self._largest = 0
        self._sizes = range(request.sizes.min, request.sizes.max + 1)
        self._request = request
        self._collector = collector
        self._path: list[int] = []
        self._kept = 0
        self._stack: list[_Frame] = []
        self._enter(root, adds_vertex=False)

    def finished(self) -> bool:
        return not self._stack or self._stats.cliques >= self._request.limit

    def _publish(self) -> None:
        self._collector.flush()

    def _step(self) -> None:
        event = next(self._stack[-1].procedure, None)
        if event is None:
            self._leave()
        elif isinstance(event, Call):
            self._call(event)
        elif len(self._path) in self._sizes and len(self._path) >= self._largest:
            self._largest = len(self._path) if self._request.only_largest else 0
            self._stats.cliques += 1
            self._report(is_clique=True)

    def _call(self, call: Call) -> None:
        procedure = call.procedure
        if call.vertex is not None:
            self._path.append(call.vertex)
            least, most = len(self._path) + 1, len(self._path) + len(call.candidates)
            if call.candidates and (most < self._sizes.start or least >= self._sizes.stop):
                procedure = iter(())
        self._enter(procedure, adds_vertex=call.vertex is not None)

    def _enter(self, procedure: Procedure, adds_vertex: bool) -> None:
        self._stats.calls += 1
        self._stack.append(_Frame(procedure, adds_vertex, self._stats.calls, self._stats.cliques))

    def _leave(self) -> None:
        frame = self._stack.pop()
        if self._stats.cliques == frame.cliques_before:
            self._stats.useless_calls += 1
            if self._request.dead_ends and frame.adds_vertex and frame.number == self._stats.calls:
                self._report(is_clique=False)
        if frame.adds_vertex:
            self._path.pop()
            self._kept = min(self._kept, len(self._path))

    def _report(self, is_clique: bool) -> None:
        self._collector.report(self._path, self._kept, is_clique)
        self._kept = len(self._path)
