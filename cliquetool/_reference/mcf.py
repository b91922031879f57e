"""The Maximum Clique Finder of Eblen, Phillips, Rogers and Langston (2012).

Given a state that keeps ties, it is their parameterized enumeration.
"""

from cliquetool._reference.best import Search, State
from cliquetool._reference.numbering import number_sort
from cliquetool._reference.protocol import Vertices


def mcf(s: State, seed: int) -> Search:
    C: list[int] = []
    left = s.V
    while left:
        C.append(max(left, key=s.degree))
        left = s.among(left, C[-1])
    s.offer(C)

    G = set(s.V)
    preprocess(s, G)
    for v in sorted(G):  # colour preprocessing
        colours = max(number_sort(sorted(G & s.Gamma[v]), s.Gamma).values(), default=0)
        if len(s.Q) + colours + 1 < s.wanted:
            G.remove(v)
        yield None
    yield branch(s, G)


def preprocess(s: State, G: Vertices) -> None:
    """Drop vertices of low degree, and take those of degree n - 1, or n - 2 if ties may be lost."""
    before = None
    while len(G) != before:
        before = len(G)
        for v in filter(G.__contains__, sorted(G)):
            degree = len(G & s.Gamma[v])
            if len(s.Q) + degree + 1 < s.wanted:
                G.remove(v)
            elif degree >= len(G) - (1 if s.report else 2):
                s.Q.append(v)
                G &= s.Gamma[v]


def branch(s: State, G: Vertices) -> Search:
    """A vertex of least degree is in the clique, or else out of the graph."""
    depth = len(s.Q)
    preprocess(s, G)
    while G:
        v = min(sorted(G), key=lambda v: len(G & s.Gamma[v]))
        s.Q.append(v)
        yield branch(s, G & s.Gamma[v])
        s.Q.pop()
        G.remove(v)
        preprocess(s, G)
    s.offer_and_report(s.Q)
    del s.Q[depth:]
