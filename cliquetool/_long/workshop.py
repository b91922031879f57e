"""Doing slices of a search, in this process or in a worker."""

import os
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple, Protocol

from cliquetool._native import kernel
from cliquetool._search.algorithms import ALL_MAXIMUM, MAXIMAL, ONE_SIZE

# A first and an end rank, or else a clique and its candidates; then its share and its bound.
Task = tuple[int, int, list[int], list[int], float, int]

FIGURES = "cliques", "calls", "useless_calls", "share_done"

# Each is up to 128 KB, and holds about as many labels.
_MOST_BLOCKS = 32


class Recipe(NamedTuple):
    """With the graph, all that it takes to set up the same search anywhere."""

    solves: str
    least: int  # the sizes that are wanted
    most: int
    tally_by: str | None  # None to record the cliques
    order: list[int]
    required: Sequence[int] = ()


class Slice(NamedTuple):
    rest: list[Task]
    blocks: list[bytes]
    counts: list[tuple[int, int]]
    best: list[int]
    figures: dict[str, float]


class Workshop:
    """Any number of threads may use it at once."""

    def __init__(self, core: kernel.Graph, recipe: Recipe, shard: tuple[int, int] = (0, 1)) -> None:
        self._core = core
        self._recipe = recipe
        self._best = kernel.Incumbent(core.vertex_count, floor=recipe.least - 1)
        self._slicers: dict[int, tuple[kernel.Slicer, kernel.Tally | None]] = {}
        own, order = kernel.Shard(*shard), recipe.order
        if recipe.solves == MAXIMAL:
            sizes = kernel.SizeRange(recipe.least, recipe.most)
            self.search = kernel.tuned_search(core, sizes, own, order)
        elif recipe.solves == ALL_MAXIMUM:
            self.search = kernel.all_maximum(core, recipe.least, kernel.Tuning(), own, order)
        elif recipe.solves == ONE_SIZE:
            in_families = recipe.tally_by is not None
            self.search = kernel.cliques_of_size(
                core, recipe.least, recipe.required, in_families, own, order
            )
        else:  # each process gets a local search of its own
            self.search = kernel.maximum_in_slices(core, self._best, os.getpid() << 16, order)

    def run(self, tasks: list[Task], seconds: float, best_size: int) -> Slice:
        thread, by = threading.get_ident(), self._recipe.tally_by
        if thread not in self._slicers:
            tally = kernel.Tally(kernel.TallyBy[by], self._core.vertex_count) if by else None
            self._slicers[thread] = kernel.Slicer(self.search, tally), tally
        slicer, tally = self._slicers[thread]
        self._best.raise_floor(best_size)
        blocks, rest, figures = slicer.run(tasks, seconds, _MOST_BLOCKS)
        counts = tally.take_counts() if tally else []
        return Slice(
            rest, blocks, counts, self._best.clique(), {n: getattr(figures, n) for n in FIGURES}
        )

    def stop(self) -> None:
        for slicer, _ in list(self._slicers.values()):
            slicer.stop()


class Crew(Protocol):
    """Whoever does the slices."""

    slice_seconds: float

    def width(self) -> int:
        """How many slices should be under way."""

    def submit(self, tasks: list[Task], seconds: float, best_size: int) -> Future[Slice]: ...
    def result(self, future: Future[Slice]) -> Slice: ...
    def close(self) -> None: ...


class Threads:
    slice_seconds = 0.05

    def __init__(self, workshop: Workshop, count: int) -> None:
        self._workshop = workshop
        self._count = count
        self._pool = ThreadPoolExecutor(count)

    def width(self) -> int:
        return 2 * self._count

    def submit(self, tasks: list[Task], seconds: float, best_size: int) -> Future[Slice]:
        return self._pool.submit(self._workshop.run, tasks, seconds, best_size)

    def result(self, future: Future[Slice]) -> Slice:
        return future.result()

    def close(self) -> None:
        self._workshop.stop()
        self._pool.shutdown(cancel_futures=True)
