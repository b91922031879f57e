"""How a search for a maximum clique recurses, and what it keeps in global variables.

A procedure is a generator that yields each procedure that it calls, as in `protocol`. It yields
None now and then if it has no call to make, so that a time limit is noticed.
"""

from collections.abc import Callable, Iterable, Iterator

from cliquetool._reference.protocol import Neighbours

Search = Iterator["Search | None"]


class State:
    def __init__(
        self, Gamma: Neighbours, report: Callable[[list[int]], None] | None = None
    ) -> None:
        self.report = report  # only a search that keeps ties has it
        self.reported = 0
        self.Gamma = Gamma
        self.V = list(range(len(Gamma)))
        self.Q: list[int] = []
        self.Qmax: list[int] = []
        pairs = len(Gamma) * (len(Gamma) - 1)
        self.density = sum(map(len, Gamma)) / max(1, pairs)

    def offer(self, clique: list[int]) -> None:
        if len(clique) > len(self.Qmax):
            self.Qmax = list(clique)

    @property
    def wanted(self) -> int:
        """The size below which a clique is of no use."""
        return len(self.Qmax) + (0 if self.report else 1)

    def offer_and_report(self, clique: list[int]) -> None:
        if self.report and len(clique) >= max(1, self.wanted):
            self.reported += 1
            self.report(clique)
        self.offer(clique)

    def degree(self, v: int) -> int:
        return len(self.Gamma[v])

    def among(self, R: Iterable[int], p: int) -> list[int]:
        """R ∩ Γ(p), in the order of R."""
        return [v for v in R if v in self.Gamma[p]]
