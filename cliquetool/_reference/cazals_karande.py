"""The algorithms of Cazals and Karande.

"Reporting maximal cliques: new insights into an old problem" (INRIA report 5615, 2005). The numbers
in comments are the lines of each figure. R, the growing clique, is kept by `Call`.
"""

from collections.abc import Callable, Iterator

from cliquetool._reference.protocol import (
    CLIQUE,
    Call,
    Neighbours,
    Procedure,
    Vertices,
    most_neighbours,
    splitmix64,
)

Pivot = Callable[[Vertices, Vertices, Neighbours], int]  # of P, X
Dominance = Callable[[int, Vertices, Vertices, Neighbours], bool]  # of v, P, X


def bk(P: Vertices, X: Vertices, N: Neighbours) -> Procedure:
    """Fig. 2."""
    if not P and not X:  # 2
        yield CLIQUE  # 3
    for u in sorted(P):  # 5, 6
        P.remove(u)  # 7
        P_new, X_new = P & N[u], X & N[u]  # 9, 10
        yield Call(u, bk(P_new, X_new, N), P_new)  # 8, 11
        X.add(u)  # 12


def ik(P: Vertices, X: Vertices, N: Neighbours, pivot: Pivot) -> Procedure:
    """Fig. 3."""
    if not P and not X:  # 2
        yield CLIQUE  # 3
    elif P:
        u_p = pivot(P, X, N)  # 5
        for u in sorted(P):  # 6, 7
            if u not in N[u_p]:  # 8
                P.remove(u)  # 9
                P_new, X_new = P & N[u], X & N[u]  # 11, 12
                yield Call(u, ik(P_new, X_new, N, pivot), P_new)  # 10, 13
                X.add(u)  # 14


def mbk(P: Vertices, X: Vertices, N: Neighbours, dominated: Dominance) -> Procedure:
    """Fig. 8. Its "until P is not empty" means: loop while it is not empty."""
    if not P and not X:  # 1
        yield CLIQUE  # 2
    suspects = set(P)
    while P:  # 4, 15
        remove_dominated(P, X, N, dominated, suspects, spared=set())  # 5
        if not P:  # 6
            break  # 7
        u = most_neighbours(P, P, N)  # 8
        P.remove(u)  # 9
        P_new, X_new = P & N[u], X & N[u]  # 11, 12
        yield Call(u, mbk(P_new, X_new, N, dominated), P_new)  # 10, 13
        X.add(u)  # 14
        suspects = P & N[u]


def mbk_gpx(
    P: Vertices, X: Vertices, N: Neighbours, dominated: Dominance, only_P_plus: bool = False
) -> Procedure:
    """Fig. 9. With `only_P_plus`, the pivot's neighbours are not checked (Observation 5)."""
    if not P and not X:  # 1
        yield CLIQUE  # 2
        return
    u_p = greedy_from_P_and_X(P, X, N)  # 4
    suspects = set(P)
    while P:  # 5, 17
        remove_dominated(P, X, N, dominated, suspects, N[u_p] if only_P_plus else set())  # 6
        N_p = P - N[u_p]  # 7
        if not N_p:  # 8
            break  # 9
        u = most_neighbours(N_p, P, N)  # 10
        P.remove(u)  # 11
        P_new, X_new = P & N[u], X & N[u]  # 13, 14
        yield Call(u, mbk_gpx(P_new, X_new, N, dominated, only_P_plus), P_new)  # 12, 15
        X.add(u)  # 16
        suspects = P & N[u]


def mbk_e(P: Vertices, Q: Vertices, X: Vertices, N: Neighbours) -> Procedure:
    """Fig. 10, whose `else` belongs to the outer `if`."""
    if not P:  # 1
        if not X:  # 2
            yield CLIQUE  # 3
    else:  # 4
        u_p = greedy_from_P(P, X, N)  # 5
        P_minus, P_plus = P & N[u_p], P - N[u_p]
        P_new = P_minus | (Q & N[u_p])
        yield Call(u_p, mbk_e(P_new, set(), X & N[u_p], N), P_new)  # 6: expansion
        yield Call(None, mbk_e(P_plus - {u_p}, P_minus | Q, X | {u_p}, N), P)  # 7: lookahead
        yield Call(None, mbk_e(P_minus, Q, X | {u_p} | P_plus, N), P)  # 8: recovery


def greedy_from_P(P: Vertices, X: Vertices, N: Neighbours) -> int:
    return most_neighbours(P, P, N)


def greedy_from_P_and_X(P: Vertices, X: Vertices, N: Neighbours) -> int:
    return most_neighbours(P | X, P, N)


def random_from_P(seed: int) -> Pivot:
    numbers = splitmix64(seed)
    return lambda P, X, N: sorted(P)[next(numbers) % len(P)]


def remove_dominated(
    P: Vertices,
    X: Vertices,
    N: Neighbours,
    dominated: Dominance,
    suspects: Vertices,
    spared: Vertices,
) -> None:
    """Section 5.1: only the neighbours of a vertex that has left P can become dominated."""
    while suspects:
        v = suspects.pop()
        if v not in spared and dominated(v, P, X, N):
            P.remove(v)
            suspects |= P & N[v]


def strongly_dominated(v: int, P: Vertices, X: Vertices, N: Neighbours) -> bool:
    """Observation 2."""
    return _dominated_within(v, P & N[v], X, N)


def weakly_dominated(v: int, P: Vertices, X: Vertices, N: Neighbours) -> bool:
    """Observation 3. With no neighbour in P, v still needs a neighbour in X."""
    components = list(_components(P & N[v], N)) or [set()]
    return all(_dominated_within(v, component, X, N) for component in components)


def _dominated_within(v: int, S: Vertices, X: Vertices, N: Neighbours) -> bool:
    """Definition 2, for neighbours S of v."""
    return any(S.issubset(N[u]) for u in X & N[v])


def _components(S: Vertices, N: Neighbours) -> Iterator[Vertices]:
    while S:
        component = [S.pop()]
        for w in component:
            reached = S & N[w]
            S -= reached
            component += reached
        yield set(component)


# The first call of each variant, on the whole graph.


def start_bk(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return bk(V, set(), N)


def start_ik_rp(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return ik(V, set(), N, random_from_P(seed))


def start_ik_gp(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return ik(V, set(), N, greedy_from_P)


def start_ik_gpx(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return ik(V, set(), N, greedy_from_P_and_X)


def start_mbk_sd(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return mbk(V, set(), N, strongly_dominated)


def start_mbk_sd_gpx(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return mbk_gpx(V, set(), N, strongly_dominated)


def start_mbk_sdp_gpx(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return mbk_gpx(V, set(), N, strongly_dominated, only_P_plus=True)


def start_mbk_wd_gpx(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return mbk_gpx(V, set(), N, weakly_dominated)


def start_mbk_e(V: Vertices, N: Neighbours, seed: int) -> Procedure:
    return mbk_e(V, set(), set(), N)
