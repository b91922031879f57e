"""The one table of algorithms."""

from typing import NamedTuple

from cliquetool._errors import OptionError
from cliquetool._native import kernel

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
    rules: Rules | None = None  # only published algorithms have them
    solves: str = "maximal cliques"


_TABLE = (
    Algorithm("auto", "cliquetool", "the fastest: vectorised, on all cores"),
    Algorithm(
        "cliques",
        _TOMITA,
        "the pivot has most neighbours among the candidates",
        Rules("greedy", "pivot_first"),
    ),
    Algorithm("bk", f"{_CAZALS}, Fig. 2", "Bron and Kerbosch's, with no pivot", Rules()),
    Algorithm(
        "bk2",
        "Eblen, Phillips, Rogers, Langston 2012",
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
)
ALGORITHMS = {algorithm.name: algorithm for algorithm in _TABLE}


def find_algorithm(name: str) -> Algorithm:
    plain = str(name).lower().replace("_", "-").replace("sdp+", "sdp")
    if plain not in ALGORITHMS:
        from difflib import get_close_matches

        nearest = get_close_matches(plain, ALGORITHMS, n=1, cutoff=0)[0]
        raise OptionError(
            f"unknown algorithm {name!r}; did you mean {nearest!r}? "
            "'cliquetool algorithms' lists them all"
        )
    return ALGORITHMS[plain]
