"""The pieces into which a search is cut."""

from typing import NamedTuple


class Task(NamedTuple):
    """The cliques whose lowest rank is in a range, or else those that extend one clique."""

    first_rank: int
    end_rank: int
    clique: list[int]
    candidates: list[int]
    share: float  # a guess at its part of the whole work
    bound: int


class Slice(NamedTuple):
    """What came of working on some tasks for a while."""

    rest: list[Task]
    blocks: list[bytes]
    counts: list[tuple[int, int]]
    best: list[int]
    stats: dict[str, float]
