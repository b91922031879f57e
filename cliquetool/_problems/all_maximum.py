"""All maximum cliques.

Nothing is put out until the clique number is proven, so a search that is cut short never gives a
smaller clique.
"""

from array import array
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import compress, count
from operator import ne
from typing import TYPE_CHECKING, Any

from cliquetool._algorithms import ALL_MAXIMUM
from cliquetool._deadline import OutOfTime, check_deadline
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import LARGEST_SIZE, SearchOptions
from cliquetool._problems import reductions
from cliquetool._problems.clique_number import gap, prove_clique_number, start_maximum_search
from cliquetool._problems.listing import Listing, Pieces
from cliquetool._problems.published import start_enumerator, start_maximum
from cliquetool._runtime.core_layout import core_for_size
from cliquetool._runtime.instance import Subgraph
from cliquetool._runtime.job import Resources
from cliquetool._runtime.run import Run, silent_collector
from cliquetool._runtime.spec import SearchSpec, Setting

if TYPE_CHECKING:
    from cliquetool._problems.independent.ties import Ties

Cliques = Iterable[Sequence[int]]

_MOST_TINY = 40  # vertices, among which even the most cliques are soon listed
_ENDED = object()


class AllMaximum(Listing):
    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        self.is_size_proven = False
        # A method with no reduction learns the clique number as it goes, and meanwhile holds the
        # largest cliques so far.
        self._is_buffering = self.algorithm.reduction is None
        self._buffer: list[bytes] = []
        self._is_ready = False
        self._ties: Ties | None = None  # on conflicts

    def tally(self, by: str | None = None) -> dict[Any, int]:
        if not self.is_on_conflicts or by or self._limit != kernel.NO_LIMIT:
            return super().tally(by)
        self._prepare()
        self.cliques = min(1, self.best.size) if self.is_size_proven else 0
        if self._ties and self.is_in_time:
            with self.stage():
                self.cliques *= self._ties.count()
                self.complete = True
        return {}

    def progress(self) -> tuple[float, str]:
        if not self.is_size_proven:
            return gap(self.best.size, self.best.upper_bound)
        return self.share_done, f"{self.cliques:,} cliques of {self.best.size}"

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        sizes = {"size": self.best.size, "upper_bound": self.best.upper_bound}
        return super().stats(read_seconds) | sizes

    def find_clique(self, subgraph: Subgraph, size: int) -> list[int]:
        self.check_clock()
        best = kernel.Incumbent(size, floor=size - 1)
        if not self.finishes(start_maximum_search(self, subgraph.native, best)):
            raise OutOfTime
        return subgraph.original(best.clique())

    def check_clock(self) -> None:
        self.on_progress()
        if self.is_late():
            raise OutOfTime

    def _prefers_conflicts(self) -> bool:
        """Only the search on the complement is cut into tasks, as a long run needs."""
        instance = self.instance
        is_suited = instance.is_complement and instance.vertex_count > _MOST_TINY
        return is_suited and instance.has_few_conflicts() and not self.options.is_long_run

    def _how_far(self) -> str:
        if self.is_size_proven:
            return f"after {self.cliques} cliques of size {self.best.size}"
        return f"with a clique number of {self.best.size} to {self.best.upper_bound}"

    def _prepare(self) -> None:
        if self.is_in_time:
            with self.stage():
                self._reduce()
                self._is_ready = True

    def _reduce(self) -> None:
        """Take the method's steps up to where its cliques can be listed."""
        if self.is_on_conflicts:
            self._split_into_components()
            return
        if self.algorithm.reduction is None:
            self._buffer_largest()
            return
        reduce = getattr(reductions, self.algorithm.reduction)
        subgraph = self.instance.subgraph
        self.instance.subgraph = reduce(subgraph, subgraph.original(self._one_clique()), self)

    def _split_into_components(self) -> None:
        from cliquetool._problems.independent.solver import IndependentSetSolver
        from cliquetool._problems.independent.ties import CliqueEngine, Ties

        solver = IndependentSetSolver(self.instance.native, [])
        try:
            if not solver.solve(self):
                raise OutOfTime
        finally:
            self.best.offer(solver.members())
            self.best.lower_ceiling(solver.bound)
        self._mark_size_proven()
        engine = CliqueEngine(self._record_of_size, self._count_of_size)
        self._ties = Ties(self, self.instance.native, engine)

    def _record_of_size(self, graph: kernel.Graph, size: int) -> Iterator[bytes]:
        collector = kernel.Collector(kernel.Recording(), kernel.NO_LIMIT, False)
        return self._pieces_of(self._run_on(graph, size, collector), collector)

    def _count_of_size(self, graph: kernel.Graph, size: int) -> int:
        run = self._run_on(graph, size, silent_collector())
        if not self.finishes(run):
            raise OutOfTime
        return run.stats().cliques

    def _run_on(self, graph: kernel.Graph, size: int, collector: kernel.Collector) -> Run:
        search = _search(SearchSpec(ALL_MAXIMUM, _search, size), Setting(graph, self.tuning))
        return kernel.Run(search, collector, self.threads, graph.vertex_count <= _MOST_TINY)

    def _one_clique(self) -> list[int]:
        self.read_clock()
        if not prove_clique_number(self, self.best):
            raise OutOfTime
        self._mark_size_proven()
        return self.best.clique()

    def _mark_size_proven(self) -> None:
        self.best.lower_ceiling(0)
        self.is_size_proven = True

    def _buffer_largest(self) -> None:
        self.read_clock()
        graph = self.instance.native
        collector = self._collector(kernel.number_output(), kernel.NO_LIMIT)
        if self.algorithm.rules is None:
            run = start_maximum(self, graph, self.best, collector)
        else:
            self.best.lower_ceiling(kernel.greedy_colours(graph))
            sizes = kernel.SizeRange(1, LARGEST_SIZE)
            request = kernel.Request(sizes, kernel.NO_LIMIT, False, 0, only_largest=True)
            run = start_enumerator(self, graph, request, collector)
        size = 0
        with closing(self._pieces_of(run, collector)) as pieces:
            for piece in pieces:
                # Sizes never fall, so the cliques to keep are at the end.
                numbers, start = array("I", piece), 0
                first = 0
                while start < len(numbers):
                    if numbers[start] > size:
                        size, first, self._buffer = numbers[start], start, []
                        self.best.offer(numbers[start + 1 : start + 1 + size])
                    start += 1 + size
                self._buffer.append(numbers[first:].tobytes())
        self._mark_size_proven()

    def _pieces_of(self, run: Run, collector: kernel.Collector) -> Generator[bytes, None, None]:
        with closing(self.drive(run)) as steps:
            for _ in steps:
                yield b"".join(collector.take())
        yield b"".join(collector.take())
        if not run.finished():
            raise OutOfTime

    def _split(self, piece: bytes) -> Cliques:
        """The cliques in what `number_output` wrote."""
        numbers, size = array("I", piece), self.best.size
        return (numbers[start : start + size] for start in range(1, len(numbers), size + 1))

    def _spec(self) -> SearchSpec:
        return SearchSpec(ALL_MAXIMUM, _search, max(1, self.best.size))

    def _start(self, graph: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> Run:
        if not self.algorithm.is_published:
            return super()._start(graph, collector, dead_ends)
        sizes = kernel.SizeRange(max(1, self.best.size), LARGEST_SIZE)
        return start_enumerator(
            self, graph, kernel.Request(sizes, self._limit, False, 0), collector
        )

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        sizes = self.options.sizes
        if not (self._is_ready and self.is_in_time) or not sizes.min <= self.best.size <= sizes.max:
            return self._replay([], output)
        if self._ties:
            return self._fed_by(partial(self._ties.report_sets, size=self.best.size), output)
        if self._is_buffering:
            return self._replay(map(self._split, self._buffer), output)
        return super()._run(output, dead_ends, only_counts)

    def _replay(self, batches: Iterable[Cliques], output: kernel.Output) -> Pieces:
        """Put out cliques that Python holds."""
        return self._fed_by(partial(_report_batches, batches), output)

    def _fed_by(
        self, report: Callable[[kernel.Collector], Iterator[None]], output: kernel.Output
    ) -> Pieces:
        """`report` gives the cliques to a collector on the caller's thread, and yields at times."""
        collector = kernel.Collector(output, self._limit, serial=True)
        steps, has_more = report(collector), True
        while has_more and self.is_in_time and not collector.satisfied:
            with self.stage():
                has_more = next(steps, _ENDED) is not _ENDED
                if has_more and self.cliques and not collector.satisfied:
                    check_deadline()
            collector.flush()
            self.cliques = collector.cliques
            yield from collector.take()
            self.on_progress()
        self.read_clock()
        yield from self._close(collector, self._is_ready and self.is_in_time)

    def _listed(self, graph: kernel.Graph) -> Generator[Cliques, None, None]:
        """The maximum cliques in the reduced instance or a part of it, for Python to work on."""
        if self._is_buffering:
            yield from map(self._split, self._buffer)
            return
        collector = self._collector(kernel.number_output(), kernel.NO_LIMIT)
        with closing(self._pieces_of(self._start(graph, collector, False), collector)) as pieces:
            yield from map(self._split, pieces)


def _search(spec: SearchSpec, setting: Setting) -> kernel.Search:
    floor = kernel.Incumbent(setting.graph.vertex_count + 1, floor=spec.least - 1)
    core = core_for_size(setting.graph, floor, setting.tuning, spec.order)
    return spec.own_shard(kernel.all_maximum(core, setting.tuning.eager), core=core)


def _report_batches(batches: Iterable[Cliques], collector: kernel.Collector) -> Iterator[None]:
    for batch in batches:
        before: Sequence[int] = []
        for clique in batch:
            if collector.satisfied:
                break
            collector.report(clique, _shared_start(clique, before), True)
            before = clique
        yield


def _shared_start(first: Sequence[int], second: Sequence[int]) -> int:
    return next(compress(count(), map(ne, first, second)), 0)
