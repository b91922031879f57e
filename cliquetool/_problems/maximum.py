"""One search for a maximum clique, from its options to its result."""

from functools import cached_property
from typing import Any, NamedTuple

from cliquetool._algorithms import MAXIMUM
from cliquetool._errors import CliqueToolError
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.job import Job, gap, silent_collector


class _Fields(NamedTuple):
    vertices: tuple[Any, ...]
    size: int
    upper_bound: int | float
    optimal: bool


class MaximumClique(_Fields):
    """The best clique that was found, in label order. No clique weighs more than `upper_bound`.

    `weight` is no part of the tuple. Without weights, it is the size.
    """

    @cached_property
    def weight(self) -> int | float:
        return self.size


class MaximumSearch(Job):
    """Once `run` has ended, however it did, there is a `result`."""

    measure = "size"

    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        super().__init__(graph, options, MAXIMUM)
        self._ended = False

    def run(self) -> None:
        self._read_clock()
        self._ended = (
            self._run_published() if self.algorithm.is_published else self._prove_maximum()
        )
        if self._ended and self.algorithm.is_exact:
            self.best.lower_ceiling(0)

    def progress(self) -> tuple[float, str]:
        return gap(self.best.size, self.best.upper_bound)

    @cached_property
    def _members(self) -> list[int]:
        """The best clique, checked against the graph. A search cut short may not have grown it."""
        core = self.instance.core
        members = set(self._found() or range(min(1, core.vertex_count)))
        common: set[int] | None = None
        for member in members:
            neighbours = set(core.neighbours(member))
            if len(members - neighbours) != 1 or len(members) < self.best.size:
                raise CliqueToolError(f"{self.algorithm.name} found what is no clique: a bug")
            common = neighbours if common is None else common & neighbours
        while common:
            members.add(extra := min(common))
            common.intersection_update(core.neighbours(extra))
        return sorted(members)

    def _found(self) -> list[int]:
        return self.best.clique()

    def result(self) -> MaximumClique:
        members = self._members
        bound = self.best.upper_bound
        vertices = tuple(map(self.instance.label, members))
        return MaximumClique(vertices, len(members), bound, len(members) == bound)

    def text(self, format: str) -> bytes:
        """The result in an output format. Tree form is left open unless it is proven."""
        collector = kernel.Collector(
            self.instance.text_output(format), kernel.NO_LIMIT, serial=True
        )
        members = self._members
        if self._limit and self._sizes.min <= len(members) <= self._sizes.max:
            collector.report(members, 0, True)
        collector.flush()
        collector.close(self.result().optimal)
        return bytes(collector.take())

    def caveat(self, interrupted: bool = False) -> str | None:
        result = self.result()
        if result.optimal:
            return None
        cause = "interrupted" if interrupted else "stopped at the time limit"
        cause = f"{self.algorithm.name} is a heuristic" if self._ended else cause
        return (
            f"{cause}; {self.measure} {result.weight} is not proven to be the maximum, "
            f"and the upper bound is {result.upper_bound}{self._how_to_go_on()}"
        )

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
        result = self.result()
        return super().figures(read_seconds) | {
            "cliques": min(1, result.size),
            "complete": result.optimal,
            "size": result.size,
            "upper_bound": result.upper_bound,
        }

    def _run_published(self) -> bool:
        name, core = self.algorithm.name, self.instance.core
        return self._finishes(self._engine.maximum(name, core, self.best, silent_collector()))
