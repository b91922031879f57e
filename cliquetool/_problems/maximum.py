"""One maximum clique."""

from functools import cached_property
from itertools import filterfalse
from math import inf
from typing import TYPE_CHECKING, Any

from cliquetool._errors import CliqueToolError
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.clique_number import gap, prove_clique_number
from cliquetool._results import MaximumClique
from cliquetool._runtime.job import Job, Resources
from cliquetool._runtime.run import silent_collector

if TYPE_CHECKING:
    from cliquetool._problems.independent.solver import HeaviestCliqueSolver, IndependentSetSolver

_MOST_VERTICES_FOR_ANY_DENSITY = 64  # the clique solver has then ended before any reduction could
# Up to here, the clique solver alone is best for a dense graph that the reductions hardly change.
_MOST_VERTICES_UNLESS_REDUCED = 2048


class MaximumSearch(Job):
    """Once `run` has ended, however it did, there is a `result`."""

    measure = "size"

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        self.best = kernel.Incumbent(self.instance.native.vertex_count)
        self._solver: IndependentSetSolver | HeaviestCliqueSolver | None = None
        self._ended = False

    def run(self) -> None:
        with self.saving_on_interrupt():
            self.read_clock()
            self.is_in_time = self._ended = self.is_in_time and self._search()
        if self.resources.checkpoint and not self.result().optimal:
            self.resources.checkpoint.is_needed = True

    def result(self) -> MaximumClique:
        bound = inf if self.instance.graph.is_cut_short else self._bound
        return MaximumClique(self._labels(), len(self._members), bound, len(self._members) == bound)

    def outside(self) -> list[int]:
        """The vertices of the graph that are not in the result."""
        return list(filterfalse(set(self._members).__contains__, range(self.instance.vertex_count)))

    def total(self, vertices: list[int]) -> int | float:
        return len(vertices)

    def text(self, format: str, invert: bool = False) -> bytes:
        """The result in an output format. Tree form is left open unless it is proven."""
        members, sizes = self.outside() if invert else self._members, self.options.sizes
        is_wanted = self.options.most_cliques and sizes.min <= len(members) <= sizes.max
        shown = members if is_wanted else list(self.instance.subgraph.vertices()[:1])
        output = self.instance.text_output(format, shown)
        collector = kernel.Collector(output, kernel.NO_LIMIT, serial=True)
        if is_wanted:
            collector.report(range(len(members)), 0, True)
        collector.flush()
        collector.close(self.result().optimal)
        self.cliques = collector.cliques
        return b"".join(collector.take())

    def caveat(self, interrupted: bool = False) -> str | None:
        """Why the result is not proven, if it is not."""
        result = self.result()
        if result.optimal:
            return None
        cause = "interrupted" if interrupted else "stopped at the time limit"
        cause = f"{self.algorithm.name} is a heuristic" if self._ended else cause
        return (
            f"{cause}; {self.measure} {result.weight} is not proven to be the maximum, "
            f"and the upper bound is {result.upper_bound}{self._how_to_go_on()}"
        )

    def progress(self) -> tuple[float, str]:
        return gap(*self._best_and_bound())

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        result = self.result()
        return super().stats(read_seconds) | {
            "cliques": min(1, result.size),
            "complete": result.optimal,
            "size": result.size,
            "upper_bound": result.upper_bound,
        }

    def _prefers_conflicts(self) -> bool:
        instance = self.instance
        count = instance.vertex_count
        if count <= _MOST_VERTICES_FOR_ANY_DENSITY or not instance.has_few_conflicts():
            return False
        if instance.is_complement or count > _MOST_VERTICES_UNLESS_REDUCED:
            return True

        from cliquetool._problems.independent.reduction import is_reducible

        return is_reducible(instance.native.complement())

    def _search(self) -> bool:
        """Whether it came to its end in time."""
        if self.is_on_conflicts:
            return self._search_by_parts([])
        if self.algorithm.is_published:
            from cliquetool._problems.published import start_maximum

            graph = self.instance.native
            run = self.started(lambda: start_maximum(self, graph, self.best, silent_collector()))
            ended = self.finishes(run)
        else:
            ended = prove_clique_number(self, self.best)
        if ended and self.algorithm.is_exact:
            self.best.lower_ceiling(0)
        return ended

    def _search_by_parts(self, weights: list[int]) -> bool:
        from cliquetool._problems.independent import solver

        kind = solver.IndependentSetSolver if self.is_on_conflicts else solver.HeaviestCliqueSolver
        with self.stage():
            self._solver = kind(self.instance.native, weights)
            return self._solver.solve(self)
        return False

    def _best_and_bound(self) -> tuple[int, int]:
        """So far, in the units of the search."""
        if self._solver:
            return self._solver.weight, self._solver.bound
        return self.best.size, self.best.upper_bound

    def _found(self) -> list[int]:
        return self._solver.members() if self._solver else self.best.clique()

    @cached_property
    def _bound(self) -> int:
        return self._solver.bound if self._solver else self.best.upper_bound

    def _measure_of(self, members: list[int]) -> int:
        """In the units of the search."""
        return len(members)

    def _labels(self) -> tuple[Any, ...]:
        return tuple(map(self.instance.graph.labels.__getitem__, self._members))

    @cached_property
    def _members(self) -> list[int]:
        """The best clique, in the numbers of the graph that was read, and checked against that.

        It is made maximal here, so even a search that never started has an answer.
        """
        instance = self.instance
        if instance.graph.is_cut_short:
            return []
        found = instance.subgraph.original(self._found())
        members = instance.graph.native.maximal_clique_with(
            sorted({*found, *instance.containing}) if instance.containing else found,
            instance.is_complement,
        )
        claimed = self._solver.weight if self._solver else self.best.size
        if (found and members is None) or self._measure_of(found) < claimed:
            raise CliqueToolError(f"{self.algorithm.name} found what is no clique: a bug")
        return members or []
