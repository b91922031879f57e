"""Doing slices of a search, in this process or in a worker."""

import os
import threading
from typing import NamedTuple

from cliquetool._algorithms import MAXIMUM
from cliquetool._native import kernel
from cliquetool._runtime.spec import SearchSpec

# A first and an end rank, or else a clique and its candidates; then its share and its bound.
Task = tuple[int, int, list[int], list[int], float, int]

FIGURES = "cliques", "calls", "useless_calls", "share_done"

# Each is up to 128 KB, and holds about as many labels.
_MOST_BLOCKS = 32


class Slice(NamedTuple):
    rest: list[Task]
    blocks: list[bytes]
    counts: list[tuple[int, int]]
    best: list[int]
    figures: dict[str, float]


class TaskRunner:
    """Any number of threads may use it at once."""

    def __init__(
        self, core: kernel.Graph, spec: SearchSpec, shard: tuple[int, int] = (0, 1)
    ) -> None:
        self._core = core
        self._spec = spec
        self._best = kernel.Incumbent(core.vertex_count, floor=spec.least - 1)
        self._slicers: dict[int, tuple[kernel.Slicer, kernel.Tally | None]] = {}
        if spec.solves == MAXIMUM:
            seed = os.getpid() << 16  # each process gets a local search of its own
            self.search = kernel.maximum_in_slices(core, self._best, seed, spec.order)
        else:
            self.search = spec.search(core, shard, kernel.Tuning())

    def run(self, tasks: list[Task], seconds: float, best_size: int) -> Slice:
        thread, by = threading.get_ident(), self._spec.tally_by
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
