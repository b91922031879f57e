"""The one table of algorithms."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, Literal, NamedTuple

from cliquetool._errors import OptionError

# What an algorithm can solve. Checkpoints hold these words.
MAXIMAL = "maximal cliques"
MAXIMUM = "one maximum clique"
ALL_MAXIMUM = "all maximum cliques"

# The names of the table below, for type checkers.
MaximalAlgorithm = Literal[
    "auto",
    "cliques",
    "bk",
    "bk2",
    "ik-rp",
    "ik-gp",
    "ik-gpx",
    "mbk-sd",
    "mbk-sd-gpx",
    "mbk-sdp-gpx",
    "mbk-wd-gpx",
    "mbk-e",
    "degeneracy",
]
MaximumAlgorithm = Literal[
    "auto",
    "basic0",
    "basic1",
    "basic2",
    "mcliq",
    "mcq",
    "mcr",
    "mcs",
    "mct",
    "maxclique",
    "mcf",
    "kls",
]
AllMaximumAlgorithm = Literal["auto", "backtracking", "intelligent", "parameterized", "mcc", "es"]
AnyAlgorithm = MaximalAlgorithm | MaximumAlgorithm | AllMaximumAlgorithm

_SURVEY = "Tomita 2017"
_EBLEN = "Eblen, Phillips, Rogers, Langston 2012"
_TOMITA = "Tomita, Tanaka, Takahashi 2004"
_CAZALS = "Cazals, Karande 2005"


class Rules(NamedTuple):
    """The policies of the compiled enumerator, by their names in the kernel."""

    pivot: str = "none"
    order: str = "label"
    dominance: str = "none"
    scheme: str = "loop"


class Algorithm(NamedTuple):
    name: str
    source: str
    summary: str
    solves: tuple[str, ...]
    # The readable version, as a module of `_reference` and its function.
    reference: str = ""
    # An enumerator is compiled from its rules; a search for a maximum is compiled under its name.
    rules: Rules | None = None
    # For all maximum cliques: the function of `reductions` that shrinks the graph once the clique
    # number is known. Without one, the method learns that number as it lists.
    reduction: str | None = None
    is_exact: bool = True

    @property
    def is_published(self) -> bool:
        return self.name != "auto"

    def load_reference(self) -> Callable[..., Any]:
        module, name = self.reference.split(".")
        function: Callable[..., Any] = getattr(
            import_module(f"cliquetool._reference.{module}"), name
        )
        return function


def _enumerator(name: str, source: str, summary: str, reference: str, rules: Rules) -> Algorithm:
    return Algorithm(name, source, summary, (MAXIMAL,), reference, rules)


def _cazals(name: str, figure: int, summary: str, rules: Rules) -> Algorithm:
    reference = f"cazals_karande.start_{name.replace('-', '_')}"
    return _enumerator(name, f"{_CAZALS}, Fig. {figure}", summary, reference, rules)


def _survey(name: str, place: str, summary: str) -> Algorithm:
    return Algorithm(name, f"{_SURVEY}, {place}", summary, (MAXIMUM,), f"tomita_maximum.{name}")


def _with_bk2(name: str, summary: str, reduction: str | None) -> Algorithm:
    return _BK2._replace(name=name, summary=summary, solves=(ALL_MAXIMUM,), reduction=reduction)


_BK2 = _enumerator(
    "bk2",
    _EBLEN,
    "Bron and Kerbosch's second version",
    "eblen.bk2",
    Rules("greedy_excluded_first", "pivot_first"),
)
_TABLE = (
    Algorithm(
        "auto",
        "cliquetool",
        "the fastest: vectorised, on all cores",
        (MAXIMAL, MAXIMUM, ALL_MAXIMUM),
        reduction="by_degree",
    ),
    _enumerator(
        "cliques",
        _TOMITA,
        "the pivot has most neighbours among the candidates",
        "tomita.cliques",
        Rules("greedy", "pivot_first"),
    ),
    _cazals("bk", 2, "Bron and Kerbosch's, with no pivot", Rules()),
    _BK2,
    _cazals("ik-rp", 3, "a random pivot from P", Rules("random")),
    _cazals("ik-gp", 3, "a greedy pivot from P", Rules("greedy_candidate")),
    _cazals("ik-gpx", 3, "a greedy pivot from P and X", Rules("greedy")),
    _cazals(
        "mbk-sd",
        8,
        "removes strongly dominated vertices",
        Rules("none", "largest_degree", "strong"),
    ),
    _cazals(
        "mbk-sd-gpx", 9, "strong dominance and a pivot", Rules("greedy", "largest_degree", "strong")
    ),
    _cazals(
        "mbk-sdp-gpx",
        9,
        "checks only the pivot's non-neighbours",
        Rules("greedy", "largest_degree", "strong_branches_only"),
    ),
    _cazals(
        "mbk-wd-gpx", 9, "weak dominance and a pivot", Rules("greedy", "largest_degree", "weak")
    ),
    _cazals("mbk-e", 10, "expansion, lookahead and recovery", Rules(scheme="lookahead")),
    _enumerator(
        "degeneracy",
        "Eppstein et al., in Tomita 2017",
        "cliques, with the roots in degeneracy order",
        "tomita.degeneracy",
        Rules("greedy", "pivot_first", scheme="degeneracy_roots"),
    ),
    _survey("basic0", "Algorithm #0", "the size bound"),
    _survey("basic1", "Algorithm #1", "adds an ascending degree order"),
    _survey("basic2", "Algorithm #2", "one colouring at the root, inherited"),
    _survey("mcliq", "3.1.2", "a colouring before every expansion"),
    _survey("mcq", "3.2.1", "adds sorting by colour"),
    _survey("mcr", "3.2.2", "adds a minimum-degree-last order"),
    _survey("mcs", "3.2.3", "adds Re-NUMBER and the adjunct order"),
    _survey("mct", "3.2.4", "adds a local search and three stages"),
    _survey("maxclique", "section 4", "cliques with the size bound"),
    Algorithm("mcf", _EBLEN, "preprocessing, and in-or-out branching", (MAXIMUM,), "mcf.mcf"),
    _survey("kls", "3.2.4", "k-opt local search: not proven")._replace(
        reference="kls.kls", is_exact=False
    ),
    _with_bk2("backtracking", "bk2, keeping the largest", None),
    _with_bk2(
        "intelligent", "the clique number first, then bk2 with the size bound", "by_preprocessing"
    ),
    Algorithm("parameterized", _EBLEN, "mcf, keeping ties", (ALL_MAXIMUM,), "mcf.mcf"),
    _with_bk2("mcc", "intelligent, near a maximum clique cover", "by_cover"),
    _with_bk2("es", "intelligent, among the essential vertices' neighbours", "by_essential_set"),
)
ALGORITHMS = {algorithm.name: algorithm for algorithm in _TABLE}


def names_for(solves: str) -> list[str]:
    return [name for name, algorithm in ALGORITHMS.items() if solves in algorithm.solves]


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
