"""How a search for a maximum clique recurses, and what it keeps in global variables.

A procedure is a generator that yields each procedure that it calls, as in `protocol`. It yields
None now and then if it has no call to make, so that a time limit is noticed.
"""

from collections.abc import Iterable, Iterator

from cliquetool._reference.protocol import Neighbours

Search = Iterator["Search | None"]


class State:
    def __init__(self, Gamma: Neighbours) -> None:
        self.Gamma = Gamma
        self.V = list(range(len(Gamma)))
        self.Q: list[int] = []
        self.Qmax: list[int] = []
        pairs = len(Gamma) * (len(Gamma) - 1)
        self.density = sum(map(len, Gamma)) / max(1, pairs)

    def offer(self, clique: list[int]) -> None:
        if len(clique) > len(self.Qmax):
            self.Qmax = list(clique)

    def degree(self, v: int) -> int:
        return len(self.Gamma[v])

    def among(self, R: Iterable[int], p: int) -> list[int]:
        """R ∩ Γ(p), in the order of R."""
        return [v for v in R if v in self.Gamma[p]]
