"""One search for maximal cliques, from its options to its figures."""

import time
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from typing import TYPE_CHECKING, Any

from cliquetool._errors import TimeLimitError
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._search.algorithms import MAXIMAL
from cliquetool._search.options import POLL_SECONDS, SearchOptions, thread_count
from cliquetool._search.problem import Problem

if TYPE_CHECKING:
    from cliquetool._search.python_run import PythonRun


class Enumeration:
    """Options are checked at once. Then run one of `text`, `tuples`, `tally`, `send_to`."""

    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        self.algorithm = options.chosen_algorithm(MAXIMAL)
        self._in_python = options.engine == "python"
        self._seed = options.seed_word()
        self._selection = options.selection
        self._sizes = options.selection.sizes()
        self._limit = options.selection.most_cliques()
        self._time_limit = options.seconds()
        self._threads = thread_count(options.threads)
        self.problem = Problem(graph, options.complement, options.selection.containing)

        self.on_progress: Callable[[], None] = lambda: None
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0
        self.seconds = 0.0
        self.complete = False
        self._timed_out = False

    def text(self, format: str) -> Generator[memoryview, None, None]:
        """The cliques in an output format, in pieces that are good until the next."""
        output = self.problem.text_output(format)
        return self._run(output, dead_ends=format == "tree" and not self._selection.filters)

    def tuples(self) -> Iterator[tuple[Any, ...]]:
        labels = self.problem.labels()
        with closing(self._run(kernel.number_output())) as pieces:
            for numbers in pieces:
                yield from kernel.labelled_cliques(bytes(numbers), labels)
        self.check_in_time()

    def tally(self, by: str | None = None) -> dict[Any, int]:
        """Count the cliques. The result has the sizes or vertices that occur, in order."""
        tally = kernel.Tally(kernel.TallyBy[by or "nothing"], self.problem.core.vertex_count)
        self.send_to(tally)
        key = self.problem.label if by == "vertex" else int
        return {key(index): count for index, count in enumerate(tally.totals()) if count}

    def send_to(self, output: kernel.Output) -> None:
        """Run to the end, for an output that writes nothing."""
        for _ in self._run(output, only_counts=True):
            pass

    def check_in_time(self) -> None:
        if self._timed_out:
            error = TimeLimitError(
                f"stopped at the time limit of {self._time_limit:g} s after {self.cliques} "
                "cliques; the result is incomplete"
            )
            error.count = self.cliques
            raise error

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
        return {
            "algorithm": self.algorithm.name,
            "vertices": self.problem.vertex_count,
            "edges": self.problem.edge_count,
            "cliques": self.cliques,
            "calls": self.calls,
            "useless_calls": self.useless_calls,
            "read_seconds": round(read_seconds, 6),
            "search_seconds": round(self.seconds, 6),
            "complete": self.complete,
        }

    def _start(self, collector: kernel.Collector, dead_ends: bool) -> "kernel.Run | PythonRun":
        core, rules = self.problem.core, self.algorithm.rules
        if rules is None:
            return kernel.Run(kernel.tuned_search(core, self._sizes), collector, self._threads)
        request = kernel.Request(self._sizes, self._limit, dead_ends, self._seed)
        if not self._in_python:
            return kernel.Run(
                kernel.published_search(core, rules.compiled(), request), collector, 1
            )

        from cliquetool._reference.table import first_call
        from cliquetool._search.python_run import PythonRun

        neighbours = self.problem.neighbour_sets()
        return PythonRun(
            first_call(self.algorithm.name, neighbours, self._seed), request, collector
        )

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Generator[memoryview, None, None]:
        started = time.monotonic()
        collector = kernel.Collector(output, self._limit, serial=self._in_python)
        run = self._start(collector, dead_ends)

        def update() -> None:
            figures = run.figures()
            # Counts need no order, so the threads' totals are ahead of the collector's.
            unordered = only_counts and self._limit == kernel.NO_LIMIT
            self.cliques = figures.cliques if unordered else collector.cliques
            self.calls, self.useless_calls = figures.calls, figures.useless_calls
            self.share_done = figures.share_done
            self.seconds = time.monotonic() - started

        try:
            while run.advance(POLL_SECONDS):
                update()
                self.on_progress()
                if self.seconds >= self._time_limit:
                    run.stop()
                if piece := collector.take():
                    yield piece
        finally:
            run.stop()
            update()
        self.complete = run.finished()
        self._timed_out = not self.complete
        collector.close(self.complete)
        if piece := collector.take():
            yield piece
