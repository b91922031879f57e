"""How a procedure prints and recurses.

A procedure is a generator. It yields `CLIQUE` to report the current clique, and a `Call` where its
paper calls it again. The driver runs that call to its end before it resumes the caller, so results
stream, calls are counted in one place, and no depth overflows Python's stack.
"""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

Vertices = set[int]
Neighbours = Sequence[Vertices]  # by vertex
Procedure = Iterator["Call | str"]

CLIQUE: Final = "clique"


class Call(NamedTuple):
    """Add `vertex` to the clique and print it; run `procedure`; take it out and print `back`."""

    vertex: int | None  # None leaves the clique as it is
    procedure: Procedure
    candidates: Vertices  # those of the call, so that a size filter can prune it


def most_neighbours(among: Vertices, within: Vertices, N: Neighbours) -> int:
    """The first vertex of `among` that has most neighbours in `within`."""
    return max(sorted(among), key=lambda u: len(within & N[u]))


def first_then_rest(first: int, vertices: Vertices) -> list[int]:
    """`vertices` in label order, but with `first` first if it is one of them."""
    return sorted(vertices, key=lambda v: (v != first, v))


def splitmix64(state: int) -> Iterator[int]:
    """The generator that the kernel uses, so that both make the same choices."""
    while True:
        state = (state + 0x9E3779B97F4A7C15) % 2**64
        mixed = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % 2**64
        yield mixed ^ mixed >> 31
