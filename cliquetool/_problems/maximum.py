"""One maximum clique."""

from functools import cached_property

from cliquetool._errors import CliqueToolError
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.clique_number import gap, prove_clique_number
from cliquetool._results import MaximumClique
from cliquetool._runtime.job import Job, Resources
from cliquetool._runtime.run import silent_collector


class MaximumSearch(Job):
    """Once `run` has ended, however it did, there is a `result`."""

    measure = "size"

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        self.best = kernel.Incumbent(self.instance.native.vertex_count)
        self._ended = False

    def run(self) -> None:
        self.read_clock()
        self.is_in_time = self._ended = self._search()
        if self.resources.checkpoint and not self.result().optimal:
            self.resources.checkpoint.is_needed = True

    def result(self) -> MaximumClique:
        members = self._members
        bound = self.best.upper_bound
        vertices = tuple(map(self.instance.label, members))
        return MaximumClique(vertices, len(members), bound, len(members) == bound)

    def text(self, format: str) -> bytes:
        """The result in an output format. Tree form is left open unless it is proven."""
        output = self.instance.text_output(format)
        collector = kernel.Collector(output, kernel.NO_LIMIT, serial=True)
        members, sizes = self._members, self.options.sizes
        if self.options.most_cliques and sizes.min <= len(members) <= sizes.max:
            collector.report(members, 0, True)
        collector.flush()
        collector.close(self.result().optimal)
        self.cliques = collector.cliques
        return bytes(collector.take())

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
        return gap(self.best.size, self.best.upper_bound)

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        result = self.result()
        return super().stats(read_seconds) | {
            "cliques": min(1, result.size),
            "complete": result.optimal,
            "size": result.size,
            "upper_bound": result.upper_bound,
        }

    def _search(self) -> bool:
        """Whether it came to its end in time."""
        if self.algorithm.is_published:
            from cliquetool._problems.published import start_maximum

            run = start_maximum(self, self.instance.native, self.best, silent_collector())
            ended = self.finishes(run)
        else:
            ended = prove_clique_number(self, self.best)
        if ended and self.algorithm.is_exact:
            self.best.lower_ceiling(0)
        return ended

    def _found(self) -> list[int]:
        return self.best.clique()

    @cached_property
    def _members(self) -> list[int]:
        """The best clique, checked against the graph. A search cut short may not have grown it."""
        graph = self.instance.native
        members = set(self._found() or range(min(1, graph.vertex_count)))
        common: set[int] | None = None
        for member in members:
            neighbours = set(graph.neighbours(member))
            if len(members - neighbours) != 1 or len(members) < self.best.size:
                raise CliqueToolError(f"{self.algorithm.name} found what is no clique: a bug")
            common = neighbours if common is None else common & neighbours
        while common:
            members.add(extra := min(common))
            common.intersection_update(graph.neighbours(extra))
        return sorted(members)
