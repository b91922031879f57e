"""The one table of algorithms."""

from typing import NamedTuple

from cliquetool._errors import OptionError
from cliquetool._native import kernel

MAXIMAL = "maximal cliques"
MAXIMUM = "one maximum clique"
ALL_MAXIMUM = "all maximum cliques"
ONE_SIZE = "cliques of one size"

_SURVEY = "Tomita 2017"
_EBLEN = "Eblen, Phillips, Rogers, Langston 2012"
_TOMITA = "Tomita, Tanaka, Takahashi 2004"
_CAZALS = "Cazals, Karande 2005"


class Rules(NamedTuple):
    """The policies of the compiled search, as `published/published_search.hpp` names them."""

    pivot: str = "none"
    order: str = "label"
    dominance: str = "none"
    scheme: str = "loop"

    def compiled(self) -> kernel.Rules:
        return kernel.Rules(
            kernel.Pivot[self.pivot],
            kernel.Order[self.order],
            kernel.Dominance[self.dominance],
            kernel.Scheme[self.scheme],
        )


class Algorithm(NamedTuple):
    name: str
    source: str
    summary: str
    rules: Rules = Rules()  # of a published enumerator
    solves: tuple[str, ...] = (MAXIMAL,)
    is_exact: bool = True

    @property
    def is_published(self) -> bool:
        return self.name != "auto"


def _maximum(name: str, source: str, summary: str, is_exact: bool = True) -> Algorithm:
    return Algorithm(name, source, summary, solves=(MAXIMUM,), is_exact=is_exact)


def _all_maximum(name: str, summary: str) -> Algorithm:
    return Algorithm(name, _EBLEN, summary, solves=(ALL_MAXIMUM,))


_TABLE = (
    Algorithm(
        "auto",
        "cliquetool",
        "the fastest: vectorised, on all cores",
        solves=(MAXIMAL, MAXIMUM, ALL_MAXIMUM),
    ),
    Algorithm(
        "cliques",
        _TOMITA,
        "the pivot has most neighbours among the candidates",
        Rules("greedy", "pivot_first"),
    ),
    Algorithm("bk", f"{_CAZALS}, Fig. 2", "Bron and Kerbosch's, with no pivot"),
    Algorithm(
        "bk2",
        _EBLEN,
        "Bron and Kerbosch's second version",
        Rules("greedy_excluded_first", "pivot_first"),
    ),
    Algorithm("ik-rp", f"{_CAZALS}, Fig. 3", "a random pivot from P", Rules("random")),
    Algorithm("ik-gp", f"{_CAZALS}, Fig. 3", "a greedy pivot from P", Rules("greedy_candidate")),
    Algorithm("ik-gpx", f"{_CAZALS}, Fig. 3", "a greedy pivot from P and X", Rules("greedy")),
    Algorithm(
        "mbk-sd",
        f"{_CAZALS}, Fig. 8",
        "removes strongly dominated vertices",
        Rules("none", "largest_degree", "strong"),
    ),
    Algorithm(
        "mbk-sd-gpx",
        f"{_CAZALS}, Fig. 9",
        "strong dominance and a pivot",
        Rules("greedy", "largest_degree", "strong"),
    ),
    Algorithm(
        "mbk-sdp-gpx",
        f"{_CAZALS}, Fig. 9",
        "checks only the pivot's non-neighbours",
        Rules("greedy", "largest_degree", "strong_branches_only"),
    ),
    Algorithm(
        "mbk-wd-gpx",
        f"{_CAZALS}, Fig. 9",
        "weak dominance and a pivot",
        Rules("greedy", "largest_degree", "weak"),
    ),
    Algorithm(
        "mbk-e",
        f"{_CAZALS}, Fig. 10",
        "expansion, lookahead and recovery",
        Rules(scheme="lookahead"),
    ),
    Algorithm(
        "degeneracy",
        "Eppstein et al., in Tomita 2017",
        "cliques, with the roots in degeneracy order",
        Rules("greedy", "pivot_first", scheme="degeneracy_roots"),
    ),
    _maximum("basic0", f"{_SURVEY}, Algorithm #0", "the size bound"),
    _maximum("basic1", f"{_SURVEY}, Algorithm #1", "adds an ascending degree order"),
    _maximum("basic2", f"{_SURVEY}, Algorithm #2", "one colouring at the root, inherited"),
    _maximum("mcliq", f"{_SURVEY}, 3.1.2", "a colouring before every expansion"),
    _maximum("mcq", f"{_SURVEY}, 3.2.1", "adds sorting by colour"),
    _maximum("mcr", f"{_SURVEY}, 3.2.2", "adds a minimum-degree-last order"),
    _maximum("mcs", f"{_SURVEY}, 3.2.3", "adds Re-NUMBER and the adjunct order"),
    _maximum("mct", f"{_SURVEY}, 3.2.4", "adds a local search and three stages"),
    _maximum("maxclique", f"{_SURVEY}, section 4", "cliques with the size bound"),
    _maximum("mcf", _EBLEN, "preprocessing, and in-or-out branching"),
    _maximum("kls", f"{_SURVEY}, 3.2.4", "k-opt local search: not proven", is_exact=False),
    _all_maximum("backtracking", "bk2, keeping the largest"),
    _all_maximum("intelligent", "the clique number first, then bk2 with the size bound"),
    _all_maximum("parameterized", "mcf, keeping ties"),
    _all_maximum("mcc", "intelligent, near a maximum clique cover"),
    _all_maximum("es", "intelligent, among the essential vertices' neighbours"),
)
ALGORITHMS = {algorithm.name: algorithm for algorithm in _TABLE}


def names_for(problem: str) -> list[str]:
    return [name for name, algorithm in ALGORITHMS.items() if problem in algorithm.solves]


def _nearest(name: str) -> str | None:
    """People also call an algorithm by its authors."""
    from difflib import get_close_matches

    first_word = name.replace("-", " ").partition(" ")[0]
    credits = ((each.name, f"{each.source} {each.summary}".replace(",", " ")) for each in _TABLE)
    by_author = (own for own, words in credits if first_word.title() in words.split())
    return next(by_author, None) or next(iter(get_close_matches(name, ALGORITHMS, 1, 0.5)), None)


def find_algorithm(name: str) -> Algorithm:
    plain = str(name).lower().replace("_", "-").replace("sdp+", "sdp")
    if plain not in ALGORITHMS:
        nearest = _nearest(plain)
        raise OptionError(
            f"unknown algorithm {name!r}; {f'did you mean {nearest!r}? ' if nearest else ''}"
            "'cliquetool algorithms' lists them all"
        )
    return ALGORITHMS[plain]
