"""All maximum cliques.

Nothing is put out until the clique number is proven, so a search that is cut short never gives a
smaller clique.
"""

from array import array
from collections.abc import Generator, Iterable, Sequence
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from cliquetool._algorithms import ALL_MAXIMUM
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions, Selection
from cliquetool._problems import reductions
from cliquetool._problems.listing import Enumeration, Pieces
from cliquetool._runtime.instance import Subgraph
from cliquetool._runtime.job import gap
from cliquetool._runtime.spec import SearchSpec

if TYPE_CHECKING:
    from cliquetool._runtime.job import Run

Cliques = Iterable[Sequence[int]]

# These learn the clique number as they go, and hold the largest cliques so far.
_HOARDERS = ("backtracking", "parameterized")


class OutOfTime(Exception):
    """Ends the steps of a method. Its result is then closed as incomplete."""


class AllMaximum(Enumeration):
    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        super().__init__(graph, options, ALL_MAXIMUM)
        self.is_size_proven = False
        self._hoard: list[bytes] = []
        self._is_ready = False

    def progress(self) -> tuple[float, str]:
        if not self.is_size_proven:
            return gap(self.best.size, self.best.upper_bound)
        return self.share_done, f"{self.cliques:,} cliques of {self.best.size}"

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
        sizes = {"size": self.best.size, "upper_bound": self.best.upper_bound}
        return super().figures(read_seconds) | sizes

    def _how_far(self) -> str:
        if self.is_size_proven:
            return f"after {self.cliques} cliques of size {self.best.size}"
        return f"with a clique number of {self.best.size} to {self.best.upper_bound}"

    def _prepare(self) -> None:
        with suppress(OutOfTime):
            self._narrow()
            self._is_ready = True

    def _narrow(self) -> None:
        """Take the method's steps up to where its cliques can be listed."""
        if self.algorithm.name in _HOARDERS:
            self._hoard_largest()
        else:
            self.instance.part = self._reduced(self.instance.part.outer(self._one_clique()))

    def _one_clique(self) -> list[int]:
        self._read_clock()
        if not self._prove_maximum():
            raise OutOfTime
        self._prove_size()
        return self.best.clique()

    def _prove_size(self) -> None:
        self.best.lower_ceiling(0)
        self.is_size_proven = True

    def _reduced(self, clique: list[int]) -> Subgraph:
        """It must not depend on which clique was found, or the order of the output would."""
        part, name = self.instance.part, self.algorithm.name
        if name == "auto":
            return part.peeled(len(clique))
        if name == "mcc":
            cover = reductions.disjoint_cliques(part, clique, self._find)
            part = reductions.near_cover(part, set[int]().union(*cover))
        if name == "es":
            essential, common = reductions.essential_set(part, clique, self._find)
            part = part.among({*essential, *common.vertices()})
        return reductions.preprocessed(part, len(clique), self._tick)

    def _find(self, part: Subgraph, size: int) -> list[int]:
        self._tick()
        best = kernel.Incumbent(size, floor=size - 1)
        if not self._finishes(self._tuned_maximum(part, best)):
            raise OutOfTime
        return part.outer(best.clique())

    def _tick(self) -> None:
        self.on_progress()
        if self._is_late():
            raise OutOfTime

    def _hoard_largest(self) -> None:
        self._read_clock()
        core = self.instance.core
        collector = self._collector(kernel.number_output(), kernel.NO_LIMIT)
        if self.algorithm.name == "parameterized":
            run = self._engine.maximum("parameterized", core, self.best, collector)
        else:
            self.best.lower_ceiling(kernel.greedy_colours(core))
            request = kernel.Request(Selection().sizes(), kernel.NO_LIMIT, False, 0, True)
            run = self._engine.enumerator("bk2", core, request, collector)
        size = 0
        with closing(self._pieces_of(run, collector)) as pieces:
            for piece in pieces:
                # Sizes never fall, so the cliques to keep are at the end.
                numbers, start = array("I", piece), 0
                first = 0
                while start < len(numbers):
                    if numbers[start] > size:
                        size, first, self._hoard = numbers[start], start, []
                        self.best.offer(numbers[start + 1 : start + 1 + size])
                    start += 1 + size
                self._hoard.append(numbers[first:].tobytes())
        self._prove_size()

    def _pieces_of(self, run: "Run", collector: kernel.Collector) -> Generator[bytes, None, None]:
        with closing(self._drive(run)) as steps:
            for _ in steps:
                yield bytes(collector.take())
        yield bytes(collector.take())
        if not run.finished():
            raise OutOfTime

    def _split(self, piece: bytes) -> Cliques:
        """The cliques in what `number_output` wrote."""
        numbers, size = array("I", piece), self.best.size
        return (numbers[start : start + size] for start in range(1, len(numbers), size + 1))

    def _spec(self) -> SearchSpec:
        size = max(1, self.best.size)
        return SearchSpec(ALL_MAXIMUM, size, size)

    def _start(self, core: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> "Run":
        if not self.algorithm.is_published:
            return super()._start(core, collector, dead_ends)
        request = kernel.Request(Selection(self.best.size).sizes(), self._limit, False, 0)
        return self._engine.enumerator("bk2", core, request, collector)

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        if not self._is_ready or not self._sizes.min <= self.best.size <= self._sizes.max:
            return self._replay([], output)
        if self.algorithm.name in _HOARDERS:
            return self._replay(map(self._split, self._hoard), output)
        return super()._run(output, dead_ends, only_counts)

    def _replay(self, batches: Iterable[Cliques], output: kernel.Output) -> Pieces:
        """Put out cliques that Python holds."""
        collector = kernel.Collector(output, self._limit, serial=True)
        complete = False
        with suppress(OutOfTime):
            for batch in batches:
                before: Sequence[int] = []
                for clique in batch:
                    if collector.cliques >= self._limit:
                        break
                    collector.report(clique, _shared_start(clique, before), True)
                    before = clique
                collector.flush()
                self.cliques = collector.cliques
                if piece := collector.take():
                    yield piece
                if self.cliques >= self._limit:
                    break
            complete = self._is_ready
        self._read_clock()
        yield from self._close(collector, complete)

    def _listed(self, core: kernel.Graph) -> Generator[Cliques, None, None]:
        """The maximum cliques in the narrowed problem or a part of it, for Python to work on."""
        if self.algorithm.name in _HOARDERS:
            yield from map(self._split, self._hoard)
            return
        collector = self._collector(kernel.number_output(), kernel.NO_LIMIT)
        with closing(self._pieces_of(self._start(core, collector, False), collector)) as pieces:
            yield from map(self._split, pieces)


def _shared_start(first: Sequence[int], second: Sequence[int]) -> int:
    return next(
        (i for i, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]), 0
    )
