"""Families of graphs that can be made at any size."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from math import isqrt
from pathlib import Path
from typing import NamedTuple

Edges = Iterator[tuple[int, int]]


class Family(NamedTuple):
    edges: Callable[[int, random.Random], Edges]  # on that many vertices, from 0
    # Whether each question about it takes no more work than reading it and writing the answer.
    is_plain: bool = True
    most_vertices: int = 10**9

    def write(self, count: int, seed: int, path: Path) -> None:
        """As DIMACS text, with shuffled vertices that weigh from 1 to 100."""
        chance = random.Random(seed)
        number = chance.sample(range(1, count + 1), count)
        weights = [f"n {vertex} {chance.randint(1, 100)}\n" for vertex in range(1, count + 1)]
        edges = [f"e {number[a]} {number[b]}\n" for a, b in self.edges(count, chance)]
        path.write_text("".join([f"p edge {count} {len(edges)}\n", *weights, *edges]))


def _gnp(count: int, density: float, chance: random.Random) -> Edges:
    return (pair for pair in combinations(range(count), 2) if chance.random() < density)


def _core_and_star(count: int, chance: random.Random) -> Edges:
    core = min(64, count // 2)
    yield from _gnp(core, 0.15, chance)
    yield from ((core, leaf) for leaf in range(core + 1, count))


def _core_and_hubs(count: int, chance: random.Random) -> Edges:
    core = min(64, count // 2)
    hubs = range(core, core + 5)
    yield from _gnp(core, 0.15, chance)
    yield from ((hub, leaf) for leaf in range(hubs.stop, count) for hub in chance.sample(hubs, 4))


def _stars(count: int, chance: random.Random) -> Edges:
    size = count // 14
    return ((leaf - leaf % size, leaf) for leaf in range(count) if leaf % size)


def _cliques(count: int, size: int) -> Edges:
    return ((a, b) for b in range(count) for a in range(b - b % size, b))


def _grid(count: int, chance: random.Random) -> Edges:
    side = isqrt(count)
    yield from ((vertex - 1, vertex) for vertex in range(count) if vertex % side)
    yield from ((vertex - side, vertex) for vertex in range(side, count))


def _sparse(count: int, chance: random.Random) -> Edges:
    """Of mean degree 3."""
    pairs = (sorted(chance.sample(range(count), 2)) for _ in range(3 * count // 2))
    return iter(sorted({(a, b) for a, b in pairs}))


def _nearly_complete(count: int, chance: random.Random) -> Edges:
    missing = set(_sparse(count, chance))
    return (pair for pair in combinations(range(count), 2) if pair not in missing)


FAMILIES = {
    "isolated": Family(lambda count, chance: iter(())),
    "core, isolated": Family(lambda count, chance: _gnp(min(64, count // 2), 0.15, chance)),
    "core, star": Family(_core_and_star),
    "core, hubs": Family(_core_and_hubs),
    "dense core": Family(lambda count, chance: _gnp(min(300, count // 2), 0.5, chance)),
    "stars": Family(_stars),
    "triangles": Family(lambda count, chance: _cliques(count, 3)),
    "cliques of 12": Family(lambda count, chance: _cliques(count, 12)),
    "path": Family(lambda count, chance: ((v - 1, v) for v in range(1, count))),
    "tree": Family(lambda count, chance: ((chance.randrange(v), v) for v in range(1, count))),
    "binary tree": Family(lambda count, chance: (((v - 1) // 2, v) for v in range(1, count))),
    "grid": Family(_grid, is_plain=False),
    "sparse random": Family(_sparse, is_plain=False),
    "random 0.08": Family(lambda count, chance: _gnp(count, 0.08, chance), False, 5000),
    "random 0.5": Family(lambda count, chance: _gnp(count, 0.5, chance), False, 2500),
    "nearly complete": Family(_nearly_complete, False, 2500),
}
