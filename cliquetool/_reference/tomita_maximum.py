"""From Algorithm #0 to MCT, and MAXCLIQUE.

Tomita, "Efficient algorithms for finding maximum and maximal cliques and their applications"
(2017). Each algorithm is a way to start, and a way to number the candidates of a call.
"""

from collections.abc import Callable

from cliquetool._reference.best import Search, State
from cliquetool._reference.kls import improvements
from cliquetool._reference.numbering import Numbers, minimum_degree_last, number_sort
from cliquetool._reference.protocol import Vertices, first_then_rest, most_neighbours

# Makes the call for the candidates, given in the adjunct order and with their inherited Numbers.
Child = Callable[[State, list[int], Numbers], Search]

# MCT's stages: see docs/algorithms.md.
SORTS_ABOVE = 0.4
INHERITS_BELOW = 0.03
ALWAYS_NUMBERS_ABOVE = 0.95


def expand_by_size(s: State, R: list[int]) -> Search:
    """Fig. 1."""
    while R:
        p = R[0]
        if len(s.Q) + len(R) <= len(s.Qmax):
            return
        s.Q.append(p)
        if Rp := s.among(R, p):
            yield expand_by_size(s, Rp)
        else:
            s.offer(s.Q)
        s.Q.pop()
        R.remove(p)


def expand(s: State, Va: list[int], No: Numbers, child: Child) -> Search:
    """Fig. 1 with the bounding condition of section 3.1.2. R is the keys of `No`."""
    while No:
        p, number = No.popitem()  # the last has the maximum Number
        if len(s.Q) + number <= len(s.Qmax):
            return
        Va.remove(p)
        s.Q.append(p)
        if inherited := {v: No[v] for v in s.among(No, p)}:
            yield child(s, s.among(Va, p), inherited)
        else:
            s.offer(s.Q)
        s.Q.pop()


def basic0(s: State, seed: int) -> Search:
    yield expand_by_size(s, list(s.V))


def basic1(s: State, seed: int) -> Search:
    yield expand_by_size(s, sorted(s.V, key=s.degree))


def basic2(s: State, seed: int) -> Search:
    yield _start_by_degree(s, _inherit)


def mcliq(s: State, seed: int) -> Search:
    yield _start_by_degree(s, _number_in_first_order)


def mcq(s: State, seed: int) -> Search:
    yield _start_by_degree(s, _number_in_parents_order)


def mcr(s: State, seed: int) -> Search:
    yield _extended_initial_sort_number(s, _number_in_parents_order)


def mcs(s: State, seed: int) -> Search:
    """Its third technique, the rebuilt matrix, changes no step and is in the kernel alone."""
    yield _extended_initial_sort_number(s, _renumber)


def mct(s: State, seed: int) -> Search:
    for improvement in improvements(s, seed):
        yield from improvement
    yield _extended_initial_sort_number(s, _near_root)


def _start_by_degree(s: State, child: Child) -> Search:
    V = sorted(s.V, key=s.degree, reverse=True)
    return expand(s, V, number_sort(V, s.Gamma), child)


def _extended_initial_sort_number(s: State, child: Child) -> Search:
    regular, rest = minimum_degree_last(s.V, s.Gamma)
    if regular and len(s.among(regular, regular[0])) == len(regular) - 1:
        s.offer(regular)
    No = number_sort(regular, s.Gamma)
    max_degree = max(map(s.degree, s.V), default=0)
    for number, v in enumerate(rest, max(No.values(), default=0) + 1):
        No[v] = min(number, max_degree + 1)
    return expand(s, regular + rest, No, child)


def _inherit(s: State, Va: list[int], No: Numbers) -> Search:
    return expand(s, Va, No, _inherit)


def _number_in_first_order(s: State, Va: list[int], No: Numbers) -> Search:
    return expand(s, Va, number_sort(Va, s.Gamma), _number_in_first_order)


def _number_in_parents_order(s: State, Va: list[int], No: Numbers) -> Search:
    return expand(s, Va, number_sort(list(No), s.Gamma), _number_in_parents_order)


def _renumber(s: State, Va: list[int], No: Numbers) -> Search:
    return expand(s, Va, number_sort(Va, s.Gamma, _threshold(s)), _renumber)


def _near_root(s: State, Va: list[int], No: Numbers) -> Search:
    """Section 3.2.4 (2): sort afresh, for as long as many candidates are above the threshold."""
    if _share_above(s, No) < SORTS_ABOVE:
        return _further_down(s, Va, No)
    regular, rest = minimum_degree_last(Va, s.Gamma)
    Va = regular + rest
    return expand(s, Va, number_sort(Va, s.Gamma, _threshold(s)), _near_root)


def _further_down(s: State, Va: list[int], No: Numbers) -> Search:
    """Near the leaves, where few are above the threshold, the others keep their Numbers."""
    Noth = _threshold(s)
    inherits = _share_above(s, No) < INHERITS_BELOW and s.density <= ALWAYS_NUMBERS_ABOVE
    settled = {v: k for v, k in No.items() if inherits and k <= Noth}
    unsettled = [v for v in Va if v not in settled]
    return expand(s, Va, number_sort(unsettled, s.Gamma, Noth, settled), _further_down)


def _threshold(s: State) -> int:
    return max(0, len(s.Qmax) - len(s.Q))


def _share_above(s: State, No: Numbers) -> float:
    return sum(k > _threshold(s) for k in No.values()) / len(No) * s.density


def maxclique(s: State, seed: int) -> Search:
    yield _expand_with_pivot(s, set(s.V), set(s.V))


def _expand_with_pivot(s: State, SUBG: Vertices, CAND: Vertices) -> Search:
    """Fig. 3 with the basic bounding condition."""
    if not SUBG:
        s.offer(s.Q)
        return
    u = most_neighbours(SUBG, CAND, s.Gamma)
    for q in first_then_rest(u, CAND - s.Gamma[u]):
        if len(s.Q) + len(CAND) <= len(s.Qmax):
            return
        s.Q.append(q)
        yield _expand_with_pivot(s, SUBG & s.Gamma[q], CAND & s.Gamma[q])
        s.Q.pop()
        CAND.remove(q)
