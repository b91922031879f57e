"""The parts into which a search is cut, and how a checkpoint records them."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Self


class Task(NamedTuple):
    """A part of a search that needs nothing from the other parts. The kernel has its twin.

    It stands either for the cliques whose lowest rank is from `first_rank` up to `end_rank`, or
    for those that extend `clique` by some of the `candidates`. The search for maximal independent
    sets gives the fields a meaning of its own, which `conflict_search.hpp` explains.
    """

    first_rank: int
    end_rank: int
    clique: list[int]
    candidates: list[int]
    share: float = 0  # a guess at its part of the whole work
    size_bound: int = 0  # for a maximum clique: none here is larger
    optional_count: int = 0  # for cliques of one size: so many that end `clique` may be left out

    def as_row(self) -> list[Any]:
        """Version 1 of the checkpoint has one last field for whichever of the two is in use."""
        bound = self.size_bound or self.optional_count
        return [self.first_rank, self.end_rank, self.clique, self.candidates, self.share, bound]

    @classmethod
    def from_row(cls, row: Sequence[Any], maximises: bool) -> Self:
        first_rank, end_rank, clique, candidates, share, bound = row
        size_bound, optional_count = (bound, 0) if maximises or not clique else (0, bound)
        return cls(first_rank, end_rank, clique, candidates, share, size_bound, optional_count)


class SliceRequest(NamedTuple):
    """Some tasks to work on, until the time is spent or that much output is recorded."""

    tasks: list[Task]
    seconds: float
    most_blocks: int  # each is up to 128 KB, and holds about as many labels
    best_size: int


class Slice(NamedTuple):
    """What came of working on some tasks for a while."""

    rest: list[Task]
    blocks: list[bytes]
    counts: list[tuple[int, int]]
    best: list[int]
    stats: dict[str, float]
