"""Starts a published algorithm, in either engine."""

from typing import TYPE_CHECKING, NamedTuple

from cliquetool._algorithms import ALGORITHMS
from cliquetool._native import kernel

if TYPE_CHECKING:
    from cliquetool._runtime.job import Run


class Engine(NamedTuple):
    is_python: bool
    seed: int

    def enumerator(
        self, name: str, core: kernel.Graph, request: kernel.Request, collector: kernel.Collector
    ) -> "Run":
        if not self.is_python:
            search = kernel.published_search(core, ALGORITHMS[name].rules.compiled(), request)
            return kernel.Run(search, collector, 1)

        from cliquetool._reference.table import first_call
        from cliquetool._runtime.reference_run import PythonRun

        return PythonRun(first_call(name, _neighbour_sets(core), self.seed), request, collector)

    def maximum(
        self, name: str, core: kernel.Graph, best: kernel.Incumbent, collector: kernel.Collector
    ) -> "Run":
        # This bound is only for reporting: a published search does not look at it.
        best.lower_ceiling(kernel.greedy_colours(core))
        if not self.is_python:
            search = kernel.published_maximum(core, best, kernel.MaximumAlgorithm[name], self.seed)
            return kernel.Run(search, collector, 1)

        from cliquetool._reference.best import State
        from cliquetool._reference.table import MAXIMUM_SEARCHES
        from cliquetool._runtime.reference_run import PythonMaximumRun

        def report(clique: list[int]) -> None:
            collector.report(clique, 0, True)

        state = State(_neighbour_sets(core), report if name == "parameterized" else None)
        return PythonMaximumRun(MAXIMUM_SEARCHES[name](state, self.seed), state, best, collector)


def _neighbour_sets(core: kernel.Graph) -> list[set[int]]:
    return [set(core.neighbours(vertex)) for vertex in range(core.vertex_count)]
