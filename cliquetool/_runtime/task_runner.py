"""Doing slices of a search, in this process or in a worker."""

import threading
from itertools import starmap

from cliquetool._native import kernel
from cliquetool._runtime.run import as_dict
from cliquetool._runtime.spec import SearchSpec, Setting
from cliquetool._runtime.tasks import Slice, SliceRequest, Task


class TaskRunner:
    """Any number of threads may use it at once."""

    def __init__(self, graph: kernel.Graph, spec: SearchSpec) -> None:
        self._graph = graph
        self._spec = spec
        self._best = kernel.Incumbent(graph.vertex_count, floor=spec.least - 1)
        self._slicers: dict[int, tuple[kernel.Slicer, kernel.Tally | None]] = {}
        self._search = spec.build(spec, Setting(graph, kernel.Tuning(), self._best))

    def first_tasks(self) -> list[Task]:
        return list(starmap(Task, self._search.tasks()))

    def order(self) -> list[int]:
        return self._search.order()

    def run(self, request: SliceRequest) -> Slice:
        thread, by = threading.get_ident(), self._spec.tally_by
        if thread not in self._slicers:
            tally = kernel.Tally(kernel.TallyBy[by], self._graph.vertex_count) if by else None
            self._slicers[thread] = kernel.Slicer(self._search, tally), tally
        slicer, tally = self._slicers[thread]
        self._best.raise_floor(request.best_size)
        blocks, rest, stats = slicer.run(request.tasks, request.seconds, request.most_blocks)
        counts = tally.take_counts() if tally else []
        return Slice(list(starmap(Task, rest)), blocks, counts, self._best.clique(), as_dict(stats))

    def stop(self) -> None:
        for slicer, _ in list(self._slicers.values()):
            slicer.stop()
