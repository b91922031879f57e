"""The k-opt local search of Katayama and others, with which MCT starts (Tomita 2017, 3.2.4)."""

import math
from collections.abc import Iterator

from cliquetool._reference.best import Search, State
from cliquetool._reference.protocol import Vertices, splitmix64


def kls(s: State, seed: int) -> Search:
    return improvements(s, seed)


def improvements(s: State, seed: int) -> Iterator[Search]:
    """One from each of the vertices of highest degree. A dense graph gets more starts."""
    numbers = splitmix64(seed)
    count = int(20 * math.sqrt(len(s.V)) * s.density * s.density * s.density)
    for start in sorted(s.V, key=s.degree, reverse=True)[: max(count, 10)]:
        yield _improve(s, {start}, numbers)


def _improve(s: State, clique: Vertices, numbers: Iterator[int]) -> Search:
    """Chains of moves follow each other for as long as one ends with a larger clique."""
    before = 0
    while len(clique) > before:
        before = len(clique)
        CC, to_drop, movable = set(clique), set(clique), set(s.V)
        while to_drop:
            missing = {v: len(CC - s.Gamma[v]) for v in movable - CC}
            if PA := {v for v in missing if missing[v] == 0}:  # possible additions
                v = _best({v: len(PA & s.Gamma[v]) for v in PA}, numbers)
                CC.add(v)
                clique = set(CC) if len(CC) > len(clique) else clique
            else:
                OM = {v for v in missing if missing[v] == 1}  # one edge missing
                v = _best({v: len(OM - s.Gamma[v]) for v in to_drop}, numbers)
                CC.remove(v)
                to_drop.remove(v)
            movable.remove(v)
            yield None
    s.offer(sorted(clique))


def _best(scores: dict[int, int], numbers: Iterator[int]) -> int:
    highest = max(scores.values())
    tied = sorted(v for v in scores if scores[v] == highest)
    return tied[next(numbers) % len(tied)]
