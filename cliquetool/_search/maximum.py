"""One search for a maximum clique, from its options to its result."""

import time
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from cliquetool._errors import CliqueToolError
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._search.algorithms import MAXIMUM
from cliquetool._search.options import POLL_SECONDS, SearchOptions, thread_count
from cliquetool._search.problem import Problem

if TYPE_CHECKING:
    from cliquetool._search.python_run import PythonMaximumRun


class MaximumClique(NamedTuple):
    """The largest clique that was found, in label order. No clique is above `upper_bound`."""

    vertices: tuple[Any, ...]
    size: int
    upper_bound: int
    optimal: bool


class MaximumSearch:
    """Once `run` has ended, however it did, there is a `result`."""

    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        self.algorithm = options.chosen_algorithm(MAXIMUM)
        selection = options.selection
        self._sizes = selection.sizes()
        self._limit = selection.most_cliques()
        self._in_python = options.engine == "python"
        self._time_limit = options.seconds()
        self._threads = thread_count(options.threads)
        self._seed = options.seed_word()
        self.problem = Problem(graph, options.complement, selection.containing)
        self.best = kernel.Incumbent(self.problem.core.vertex_count)
        self.tuning = kernel.Tuning()

        self.on_progress: Callable[[], None] = lambda: None
        self.calls = 0
        self.useless_calls = 0
        self.seconds = 0.0
        self._ended = False

    def run(self) -> None:
        started = time.monotonic()
        run = self._start()
        try:
            while run.advance(POLL_SECONDS):
                self.on_progress()
                if time.monotonic() - started >= self._time_limit:
                    run.stop()
        finally:
            run.stop()
            figures = run.figures()
            self.calls, self.useless_calls = figures.calls, figures.useless_calls
            self.seconds = time.monotonic() - started
        self._ended = run.finished()
        if self._ended and self.algorithm.is_exact:
            self.best.lower_ceiling(0)

    def progress(self) -> tuple[float, str]:
        size, bound = self.best.size, self.best.upper_bound
        return size / max(1, bound), f"best {size}, bound {bound}"

    @cached_property
    def _members(self) -> list[int]:
        """The best clique, checked against the graph. A search cut short may not have grown it."""
        core = self.problem.core
        members = set(self.best.clique() or range(min(1, core.vertex_count)))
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

    def result(self) -> MaximumClique:
        members = self._members
        bound = self.best.upper_bound
        vertices = tuple(map(self.problem.label, members))
        return MaximumClique(vertices, len(members), bound, len(members) == bound)

    def text(self, format: str) -> bytes:
        """The result in an output format. Tree form is left open unless it is proven."""
        collector = kernel.Collector(self.problem.text_output(format), kernel.NO_LIMIT, serial=True)
        members = self._members
        if self._limit and self._sizes.min <= len(members) <= self._sizes.max:
            collector.report(members, 0, True)
        collector.flush()
        collector.close(len(members) == self.best.upper_bound)
        return bytes(collector.take())

    def caveat(self, interrupted: bool = False) -> str | None:
        _, size, bound, optimal = self.result()
        if optimal:
            return None
        cause = "interrupted" if interrupted else "stopped at the time limit"
        cause = f"{self.algorithm.name} is a heuristic" if self._ended else cause
        return (
            f"{cause}; size {size} is not proven to be the maximum, and the upper bound is {bound}"
        )

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
        result = self.result()
        return {
            "algorithm": self.algorithm.name,
            "vertices": self.problem.vertex_count,
            "edges": self.problem.edge_count,
            "cliques": min(1, result.size),
            "calls": self.calls,
            "useless_calls": self.useless_calls,
            "read_seconds": round(read_seconds, 6),
            "search_seconds": round(self.seconds, 6),
            "complete": result.optimal,
            "size": result.size,
            "upper_bound": result.upper_bound,
        }

    def _start(self) -> "kernel.Run | PythonMaximumRun":
        core, name = self.problem.core, self.algorithm.name
        silent = kernel.Collector(kernel.Tally(kernel.TallyBy.nothing, 0), kernel.NO_LIMIT, False)
        if not self.algorithm.is_published:
            search = kernel.tuned_maximum(core, self.best, self._seed, self.tuning)
            return kernel.Run(search, silent, self._threads)
        # This bound is only for reporting: a published search does not look at it.
        self.best.lower_ceiling(kernel.greedy_colours(core))
        if not self._in_python:
            search = kernel.published_maximum(core, self.best, kernel.Rung[name], self._seed)
            return kernel.Run(search, silent, 1)

        from cliquetool._reference.best import State
        from cliquetool._reference.table import MAXIMUM_SEARCHES
        from cliquetool._search.python_run import PythonMaximumRun

        state = State(self.problem.neighbour_sets())
        return PythonMaximumRun(MAXIMUM_SEARCHES[name](state, self._seed), state, self.best)
