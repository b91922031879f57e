"""The portfolio with a checkpoint or a cluster.

The checkpoint has each component's best set and bound, and the tasks that the clique solver has
left there. The other methods start afresh in each run. A component goes by a hash of its edges, so
if a later release reduces the graph differently, it only loses the work on those that it lacks.
"""

import hashlib
from collections import Counter
from typing import Any

from cliquetool._problems.clique_number import spec_for_slices
from cliquetool._problems.independent.exact_searches import CliqueSolver
from cliquetool._problems.independent.method import Method
from cliquetool._problems.independent.part import Part
from cliquetool._problems.independent.plan import methods_for
from cliquetool._problems.independent.portfolio import Portfolio
from cliquetool._runtime.job import Job
from cliquetool._runtime.run import Run
from cliquetool._runtime.sliced_run import Results, SlicedRun
from cliquetool._runtime.spec import INDEPENDENT_SET

_MOST_VERTICES_IN_ONE_PIECE = 100


class _SavedTasks:
    """Stands for the checkpoint to a `SlicedRun`, and holds its state until the whole is saved."""

    def __init__(self, state: dict[str, Any] | None) -> None:
        self.state = state

    def saved_run(self, stage: str | None = None) -> dict[str, Any] | None:
        return self.state

    def is_due(self) -> bool:
        return True

    def save(self, run: dict[str, Any]) -> None:
        self.state = run

    def prepare_next_save(self) -> None:
        pass


class _SlicedSolver(CliqueSolver):
    """Its slices are short, and it gets new ones only in its turns."""

    store: _SavedTasks

    def _start(self) -> Run:
        spec, results = spec_for_slices(self.best), Results(self.best, Counter())
        return SlicedRun(self.job, self.part.compatible, spec, results, self.store)

    def stop(self) -> None:
        super().stop()
        if self._run:
            self._run.advance(0)  # which saves


class LongRun(Portfolio):
    def __init__(self, job: Job, parts: list[Part]) -> None:
        self._job = job
        self._checkpoint = job.resources.checkpoint
        run = self._checkpoint and self._checkpoint.saved_run(INDEPENDENT_SET)
        self._keys = {
            part: hashlib.sha256(part.conflicts.edge_bytes()).hexdigest() for part in parts
        }
        self._stores = {}
        for part, key in self._keys.items():
            saved = run["parts"].get(key) if run else None
            if saved:
                part.offer(saved["best"])
                part.lower_bound_to(saved["bound"])
            self._stores[part] = _SavedTasks(saved and saved["run"])
        super().__init__(parts, self._methods_in_slices, job.threads)

    def advance(self, seconds: float) -> bool:
        goes_on = super().advance(seconds)
        checkpoint = self._checkpoint
        if checkpoint and not self.finished() and (checkpoint.is_due() or not goes_on):
            checkpoint.save(self._state())
        return goes_on

    def _methods_in_slices(self, part: Part) -> list[Method]:
        is_small = part.vertex_count <= _MOST_VERTICES_IN_ONE_PIECE
        methods = methods_for(self._job, part, CliqueSolver if is_small else _SlicedSolver)
        for method in methods:
            if isinstance(method, _SlicedSolver):
                method.store = self._stores[part]
        return methods

    def _state(self) -> dict[str, Any]:
        parts = {}
        # Of components that are alike, the one that has come furthest is saved last.
        for part in sorted(self._keys, key=lambda each: (each.is_proven, each.weight)):
            run = None if part.is_proven else self._stores[part].state
            parts[self._keys[part]] = {"best": part.members, "bound": part.bound, "run": run}
        return {"solves": INDEPENDENT_SET, "parts": parts, "order": (), "counts": (), "tasks": ()}
