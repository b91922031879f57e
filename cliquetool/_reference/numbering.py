"""Numbering, which is greedy colouring from 1, and its orders (Tomita 2017, section 3)."""

from collections import defaultdict

from cliquetool._reference.protocol import Neighbours

# Each vertex with its Number, in ascending order of those.
Numbers = dict[int, int]
Classes = defaultdict[int, list[int]]


def number_sort(
    R: list[int], Gamma: Neighbours, Noth: int = 0, settled: Numbers | None = None
) -> Numbers:
    """Number R in order, after the `settled` vertices. Above `Noth`, Re-NUMBER is tried first."""
    C: Classes = defaultdict(list)
    for v, k in (settled or {}).items():
        C[k].append(v)
    for p in R:
        k = 1
        while not Gamma[p].isdisjoint(C[k]):
            k += 1
        if k <= Noth or not re_number(p, C, Gamma, Noth):
            C[k].append(p)
    return {v: k for k in sorted(C) for v in C[k]}


def re_number(p: int, C: Classes, Gamma: Neighbours, Noth: int) -> bool:
    """Section 3.2.3 (1)."""
    for k1 in range(1, Noth):
        if len(met := Gamma[p].intersection(C[k1])) == 1:
            (q,) = met
            for k2 in range(k1 + 1, Noth + 1):
                if Gamma[q].isdisjoint(C[k2]):
                    C[k1].remove(q)
                    C[k1].append(p)
                    C[k2].append(q)
                    return True
    return False


def minimum_degree_last(R: list[int], Gamma: Neighbours) -> tuple[list[int], list[int]]:
    """Section 3.2.2: the vertices that are left once their degrees are equal, and those after."""
    members = set(R)
    deg = {v: len(Gamma[v] & members) for v in R}
    removed = []
    while len(set(deg.values())) > 1:
        least = min(deg.values())
        tied = (v for v in deg if deg[v] == least)
        p = min(tied, key=lambda v: sum(deg.get(w, 0) for w in Gamma[v]))
        removed.append(p)
        del deg[p]
        for w in filter(deg.__contains__, Gamma[p]):
            deg[w] -= 1
    return list(deg), removed[::-1]
