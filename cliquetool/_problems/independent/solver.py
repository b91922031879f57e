"""A best independent set of a sparse graph: reduce it, split it, and work on each component."""

from functools import partial
from itertools import chain

from cliquetool._deadline import stoppable
from cliquetool._native import kernel
from cliquetool._problems.independent.local_searches import search_briefly
from cliquetool._problems.independent.part import Part
from cliquetool._problems.independent.plan import methods_for
from cliquetool._problems.independent.portfolio import Portfolio
from cliquetool._problems.independent.reduction import reduce
from cliquetool._runtime.job import Job

_OPENING_WORK_AN_EDGE = 64
_MOST_OPENING_WORK = 1 << 24


class IndependentSetSolver:
    """However it is stopped, it has a set and a bound. Without `weights`, each vertex weighs 1."""

    def __init__(self, graph: kernel.Graph, weights: list[int]) -> None:
        self._is_weighted = bool(weights)
        self._reducer = kernel.Reducer(graph, weights)
        self._parts: dict[Part, kernel.Component] | None = None

    @property
    def weight(self) -> int:
        """`members` may weigh more, if it was stopped early."""
        return self._reducer.offset + sum(part.weight for part in self._parts or ())

    @property
    def bound(self) -> int:
        if self._parts is None:
            return self._reducer.offset + self._reducer.rough_bound()
        return self._reducer.offset + sum(part.bound for part in self._parts)

    def members(self) -> list[int]:
        chosen = (map(own.vertices.__getitem__, part.members) for part, own in self._components())
        return self._reducer.lift(list(chain.from_iterable(chosen)))

    def open(self, seed: int, work_an_edge: int = _OPENING_WORK_AN_EDGE) -> None:
        """Takes the steps whose work is bounded. They leave each component a set and a bound."""
        is_half = reduce(self._reducer, self._is_weighted)
        parts = {}
        for component in stoppable(self._reducer.components()):
            part = Part.for_independent_sets(component.graph, component.weights)
            part.lacks_flow = not is_half
            part.lower_bound_to(part.bound // 2 if is_half else part.bound)
            part.lower_bound_to(kernel.clique_cover_bound(part.conflicts, part.weights))
            parts[part] = component
        self._parts = parts
        for part in parts:
            search_briefly(part, min(_MOST_OPENING_WORK, work_an_edge * part.conflict_count), seed)

    def solve(self, job: Job) -> bool:
        """Whether it has proven its set in time. It must run in a stage of the job."""
        self.open(job.options.seed)
        parts = [part for part, _ in self._components() if not part.is_proven]
        if not parts:
            return True
        if job.resources.need_slices:
            from cliquetool._problems.independent.long_run import LongRun

            return job.finishes(LongRun(job, parts))
        return job.finishes(Portfolio(parts, partial(methods_for, job), job.threads))

    def _components(self) -> list[tuple[Part, kernel.Component]]:
        return list((self._parts or {}).items())


class HeaviestCliqueSolver:
    """The same interface, for the cliques of a weighted graph whose complement is not sparse."""

    def __init__(self, graph: kernel.Graph, weights: list[int]) -> None:
        self._part = Part.for_cliques(graph, weights)

    @property
    def weight(self) -> int:
        return self._part.weight

    @property
    def bound(self) -> int:
        return self._part.bound

    def members(self) -> list[int]:
        return self._part.members

    def solve(self, job: Job) -> bool:
        return job.finishes(Portfolio([self._part], partial(methods_for, job), job.threads))
