"""The one table of algorithms."""

from typing import NamedTuple

from cliquetool._errors import OptionError


class Algorithm(NamedTuple):
    name: str
    is_published: bool


ALGORITHMS = {
    algorithm.name: algorithm
    for algorithm in (
        Algorithm("auto", is_published=False),
        Algorithm("cliques", is_published=True),
    )
}


def find_algorithm(name: str) -> Algorithm:
    plain = str(name).lower().replace("_", "-")
    if plain not in ALGORITHMS:
        raise OptionError(f"unknown algorithm {name!r}; choose from {', '.join(ALGORITHMS)}")
    return ALGORITHMS[plain]
