"""Runs a Python procedure behind the interface of the kernel's `Run`."""

import time
from typing import NamedTuple

from cliquetool._native import kernel
from cliquetool._reference.protocol import Call, Procedure


class _Frame(NamedTuple):
    procedure: Procedure
    adds_vertex: bool
    number: int
    cliques_before: int


class PythonRun:
    def __init__(
        self, root: Procedure, request: kernel.Request, collector: kernel.Collector
    ) -> None:
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0
        self._sizes = range(request.sizes.min, request.sizes.max + 1)
        self._request = request
        self._collector = collector
        self._path: list[int] = []
        self._kept = 0
        self._stopped = False
        self._stack: list[_Frame] = []
        self._enter(root, adds_vertex=False)

    def advance(self, seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while not (self._stopped or self.finished()):
            self._step()
            if time.monotonic() > deadline:
                break
        self._collector.flush()
        return not (self._stopped or self.finished())

    def stop(self) -> None:
        self._stopped = True

    def finished(self) -> bool:
        return not self._stack or self.cliques >= self._request.limit

    def figures(self) -> "PythonRun":
        return self

    def _step(self) -> None:
        event = next(self._stack[-1].procedure, None)
        if event is None:
            self._leave()
        elif isinstance(event, Call):
            self._call(event)
        elif len(self._path) in self._sizes:
            self.cliques += 1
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
        self.calls += 1
        self._stack.append(_Frame(procedure, adds_vertex, self.calls, self.cliques))

    def _leave(self) -> None:
        frame = self._stack.pop()
        if self.cliques == frame.cliques_before:
            self.useless_calls += 1
            if self._request.dead_ends and frame.adds_vertex and frame.number == self.calls:
                self._report(is_clique=False)
        if frame.adds_vertex:
            self._path.pop()
            self._kept = min(self._kept, len(self._path))

    def _report(self, is_clique: bool) -> None:
        self._collector.report(self._path, self._kept, is_clique)
        self._kept = len(self._path)
