"""One search for maximal cliques, from its options to its figures."""

from collections import Counter
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from typing import TYPE_CHECKING, Any

from cliquetool._algorithms import MAXIMAL
from cliquetool._errors import TimeLimitError
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.job import Job
from cliquetool._runtime.spec import SearchSpec

if TYPE_CHECKING:
    from cliquetool._runtime.job import Run

Pieces = Generator[memoryview, None, None]


class Enumeration(Job):
    """Options are checked at once. Then run one of `text`, `tuples`, `tally`, `send_to`."""

    def __init__(self, graph: Graph, options: SearchOptions, solves: str = MAXIMAL) -> None:
        super().__init__(graph, options, solves)
        self.is_in_time = True
        self._tally: tuple[str, kernel.Tally] | None = None
        self._counts: Counter[int] = Counter()

    def text(self, format: str) -> Pieces:
        """The cliques in an output format, in pieces that are good until the next."""
        self._prepare()
        yield from self.pieces(self.instance.text_output(format), with_dead_ends=format == "tree")

    def pieces(self, output: kernel.Output, with_dead_ends: bool) -> Pieces:
        return self._run(output, with_dead_ends and not self._selection.filters)

    def tuples(self, as_lists: bool = False) -> Iterator[Any]:
        self._prepare()
        labels = self.instance.labels()
        with closing(self._run(kernel.number_output())) as pieces:
            for numbers in pieces:
                yield from kernel.labelled_cliques(bytes(numbers), labels, as_lists)
        self.check_in_time()

    def tally(self, by: str | None = None) -> dict[Any, int]:
        """Count the cliques. The result has the sizes or vertices that occur, in order."""
        counts = self._counted(by or "nothing")
        key: Callable[[int], Any] = self.instance.label if by == "vertex" else int
        return {key(index): counts[index] for index in sorted(counts)}

    def _counted(self, by: str) -> Counter[int]:
        self._prepare()
        tally = kernel.Tally(kernel.TallyBy[by], self.instance.core.vertex_count)
        self._tally = by, tally
        self.send_to(tally)
        for key, count in tally.take_counts():
            self._counts[key] += count
        return self._counts

    def send_to(self, output: kernel.Output) -> None:
        """Run to the end, for an output that writes nothing."""
        for _ in self._run(output, only_counts=True):
            pass

    def check_in_time(self) -> None:
        if not self.is_in_time:
            error = TimeLimitError(
                f"stopped at the time limit of {self._time_limit:g} s {self._how_far()}; "
                f"the result is incomplete{self._how_to_go_on()}"
            )
            error.count = self.cliques
            raise error

    def _how_far(self) -> str:
        return f"after {self.cliques} cliques"

    def _prepare(self) -> None:
        """May narrow the problem, so it comes before any output is made."""
        self._read_clock()

    def _spec(self) -> SearchSpec:
        return SearchSpec(MAXIMAL, self._sizes.min, self._sizes.max)

    def _start(self, core: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> "Run":
        if self.algorithm.is_published:
            request = kernel.Request(self._sizes, self._limit, dead_ends, self._engine.seed)
            return self._engine.enumerator(self.algorithm.name, core, request, collector)
        by, tally = self._tally or (None, None)
        if self._limit != kernel.NO_LIMIT:
            by = None  # it takes the order to know which cliques count
        spec = self._spec()._replace(tally_by=by)
        if not self.long.is_sliced:
            search = spec.search(core, self.long.part(), self.tuning)
            return kernel.Run(search, collector, self._threads)

        from cliquetool._runtime.sliced_run import Results, SlicedRun

        results = Results(self.best, None if by else collector, tally, self._counts)
        return SlicedRun(core, spec, results, self.long, self._threads)

    def _collector(self, output: kernel.Output, limit: int) -> kernel.Collector:
        return kernel.Collector(output, limit, serial=self._engine.is_python or self.long.is_sliced)

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        self._read_clock()
        collector = self._collector(output, self._limit)
        run = self._start(self.instance.core, collector, dead_ends)
        # Counts need no order, so the threads' totals are ahead of the collector's.
        unordered = only_counts and self._limit == kernel.NO_LIMIT

        def count() -> None:
            self.cliques = run.stats().cliques if unordered else collector.cliques

        try:
            with closing(self._drive(run)) as steps:
                for _ in steps:
                    count()
                    if piece := collector.take():
                        yield piece
        finally:
            count()
        yield from self._close(collector, run.finished())

    def _close(self, collector: kernel.Collector, complete: bool) -> Pieces:
        self.complete = self.is_in_time = complete
        collector.close(complete)
        if piece := collector.take():
            yield piece
