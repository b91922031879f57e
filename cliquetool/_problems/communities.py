"""Clique percolation (Palla et al. 2005)."""

from cliquetool._native import kernel
from cliquetool._problems.listing import Enumeration


class Communities(Enumeration):
    """The least size of the options is k. Its figures count the communities as cliques."""

    _stage = "finding cliques"

    def find(self) -> list[list[int]]:
        """The largest first. At the time limit there are none, as any might yet merge."""
        self._read_clock()
        core, k = self.instance.core, self._sizes.min
        percolation = kernel.Percolation(core, k - 1)
        collector = kernel.Collector(percolation, kernel.NO_LIMIT, serial=False)
        run = kernel.Run(kernel.grouped_search(core, k), collector, self._threads)
        self.complete = self.is_in_time = self._finishes(run) and self._joins_all(percolation)
        found = percolation.communities if self.complete else []
        self.cliques = len(found)
        self._read_clock()
        return sorted(found, key=lambda members: (-len(members), members))

    def progress(self) -> tuple[float, str]:
        return self.share_done, self._stage

    def _how_far(self) -> str:
        return f"while {self._stage}"

    def _joins_all(self, percolation: kernel.Percolation) -> bool:
        self._stage = "joining cliques"
        while (share := percolation.advance()) < 1:
            self.share_done = share
            self.on_progress()
            if self._is_late():
                return False
        return True

    def lines(self, format: str) -> bytes:
        collector = kernel.Collector(
            self.instance.text_output(format), kernel.NO_LIMIT, serial=True
        )
        for members in self.find():
            collector.report(members, 0, True)
        collector.flush()
        text = bytes(collector.take())
        return text.replace(b"clique", b"community", 1) if format == "csv" else text
