"""CLIQUES, alone and under a degeneracy order.

Tomita, Tanaka and Takahashi, "The worst-case time complexity for generating all maximal cliques"
(2004), Fig. 1. The numbers in comments are its statements.
"""

from heapq import heapify, heappop, heappush

from cliquetool._reference.protocol import (
    CLIQUE,
    Call,
    Neighbours,
    Procedure,
    Vertices,
    first_then_rest,
    most_neighbours,
)


def cliques(V: Vertices, Gamma: Neighbours, seed: int) -> Procedure:
    return expand(V, set(V), Gamma)  # 1


def expand(SUBG: Vertices, CAND: Vertices, Gamma: Neighbours) -> Procedure:
    if not SUBG:  # 2
        yield CLIQUE  # 3
        return
    u = most_neighbours(SUBG, CAND, Gamma)  # 4
    for q in first_then_rest(u, CAND - Gamma[u]):  # 5, 6
        SUBG_q = SUBG & Gamma[q]  # 8
        CAND_q = CAND & Gamma[q]  # 9
        yield Call(q, expand(SUBG_q, CAND_q, Gamma), CAND_q)  # 7, 10, 12
        CAND.remove(q)  # 11


def degeneracy(V: Vertices, Gamma: Neighbours, seed: int) -> Procedure:
    """Eppstein and others' variant: the first level has no pivot, and a set order."""
    later = set(V)
    for q in degeneracy_order(V, Gamma):
        CAND_q = later & Gamma[q]
        yield Call(q, expand(Gamma[q], CAND_q, Gamma), CAND_q)
        later.remove(q)


def degeneracy_order(V: Vertices, Gamma: Neighbours) -> list[int]:
    """Remove the first vertex of least degree, again and again."""
    degree = {v: len(Gamma[v]) for v in V}
    queue = [(degree[v], v) for v in V]
    heapify(queue)
    order = []
    while queue:
        _, v = heappop(queue)
        if degree.pop(v, None) is not None:
            order.append(v)
            for w in filter(degree.__contains__, Gamma[v]):
                degree[w] -= 1
                heappush(queue, (degree[w], w))
    return order
