"""Clique percolation (Palla et al. 2005)."""

from typing import Any

from cliquetool._native import kernel
from cliquetool._options.declaration import whole_number
from cliquetool._options.search import LARGEST_SIZE
from cliquetool._runtime.job import Job


class Communities(Job):
    """Its statistics count the communities as cliques."""

    _stage = "finding cliques"

    def tuples(self) -> list[tuple[Any, ...]]:
        found, labels = self._find(), self.instance.labels()
        return [tuple(map(labels.__getitem__, members)) for members in found]

    def text(self, format: str) -> bytes:
        found = self._find()
        output = self.instance.text_output(format)
        collector = kernel.Collector(output, kernel.NO_LIMIT, serial=True)
        for members in found:
            collector.report(members, 0, True)
        collector.flush()
        text = bytes(collector.take())
        return text.replace(b"clique", b"community", 1) if format == "csv" else text

    def progress(self) -> tuple[float, str]:
        return self.share_done, self._stage

    def _find(self) -> list[list[int]]:
        """The largest first. At the time limit there are none, as any might yet merge."""
        self.read_clock()
        graph, k = self.instance.native, min(whole_number("k", self.options.k, 2), LARGEST_SIZE)
        percolation = kernel.Percolation(graph, k - 1)
        collector = kernel.Collector(percolation, kernel.NO_LIMIT, serial=False)
        run = kernel.Run(kernel.grouped_search(graph, k), collector, self.threads)
        self.complete = self.is_in_time = self.finishes(run) and self._joins_all(percolation)
        self.check_in_time()
        found = percolation.communities
        self.cliques = len(found)
        self.read_clock()
        return sorted(found, key=lambda members: (-len(members), members))

    def _joins_all(self, percolation: kernel.Percolation) -> bool:
        self._stage = "joining cliques"
        while (share := percolation.advance()) < 1:
            self.share_done = share
            self.on_progress()
            if self.is_late():
                return False
        return True

    def _how_far(self) -> str:
        return f"while {self._stage}"
