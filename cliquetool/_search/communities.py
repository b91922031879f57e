"""Clique percolation (Palla et al. 2005)."""

from contextlib import closing

from cliquetool._native import kernel
from cliquetool._search.enumeration import Enumeration


class Communities(Enumeration):
    """The least size of the options is k."""

    def find(self) -> list[list[int]]:
        """The largest first. At the time limit there are none, as any might yet merge."""
        percolation = kernel.Percolation(self.problem.core.vertex_count)
        with closing(self._run(kernel.number_output())) as pieces:
            for numbers in pieces:
                percolation.add(bytes(numbers))
        found = percolation.communities(self._sizes.min - 1) if self.complete else []
        self._read_clock()
        return sorted(found, key=lambda members: (-len(members), members))

    def lines(self, format: str) -> bytes:
        collector = kernel.Collector(self.problem.text_output(format), kernel.NO_LIMIT, serial=True)
        for members in self.find():
            collector.report(members, 0, True)
        collector.flush()
        text = bytes(collector.take())
        return text.replace(b"clique", b"community", 1) if format == "csv" else text
