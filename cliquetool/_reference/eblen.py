"""Bron and Kerbosch's second version.

Eblen, Phillips, Rogers and Langston (2012) call it basic backtracking. COMPSUB, the current clique,
is kept by `Call`.
"""

from cliquetool._reference.protocol import (
    CLIQUE,
    Call,
    Neighbours,
    Procedure,
    Vertices,
    first_then_rest,
)


def bk2(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return extend(V, set(), N)


def extend(CANDIDATES: Vertices, NOT: Vertices, N: Neighbours) -> Procedure:
    if not CANDIDATES and not NOT:
        yield CLIQUE
        return
    # Fewest non-neighbours among the candidates, with NOT scanned first.
    scanned = sorted(NOT) + sorted(CANDIDATES)
    pivot = min(scanned, key=lambda u: len(CANDIDATES) - len(CANDIDATES & N[u]))
    for v in first_then_rest(pivot, CANDIDATES - N[pivot]):
        CANDIDATES.remove(v)
        remaining = CANDIDATES & N[v]
        yield Call(v, extend(remaining, NOT & N[v], N), remaining)
        NOT.add(v)
