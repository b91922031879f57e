"""Graphs to try algorithms on, with vertices from 1.

Only `random()` is drawn from, as Python keeps its sequence the same in every version.
"""

import math
from array import array
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Literal, NamedTuple

from cliquetool._errors import OptionError, counted
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.declaration import is_within

GeneratorName = Literal["gnp", "planted", "moon-moser", "pivot-trap"]


class Generated(NamedTuple):
    vertex_count: int
    # The neighbours of a vertex that come before it, in order.
    earlier: Callable[[int], Sequence[int]]
    remarks: tuple[str, ...] = ()

    def edges(self) -> Iterator[tuple[int, int]]:
        for high in range(1, self.vertex_count + 1):
            for low in self.earlier(high):
                yield low, high

    def graph(self, name: str) -> LabelledGraph:
        ends = array("I", (end - 1 for edge in self.edges() for end in edge))
        native = kernel.Graph.from_edges(self.vertex_count, ends.tobytes())
        return LabelledGraph(native, kernel.Labels(range(1, self.vertex_count + 1), []), name)

    def dimacs(self, title: str) -> Iterator[bytes]:
        vertices = range(1, self.vertex_count + 1)
        edge_count = sum(len(self.earlier(vertex)) for vertex in vertices)
        lines = [f"c {remark}\n" for remark in (title, *self.remarks)]
        lines.append(f"p edge {self.vertex_count} {edge_count}\n")
        for high in vertices:
            lines += [f"e {low} {high}\n" for low in self.earlier(high)]
            if len(lines) > 10_000:
                yield "".join(lines).encode()
                lines.clear()
        yield "".join(lines).encode()


def gnp(count: int, density: float, seed: int) -> Generated:
    """Each pair is an edge with the same chance."""
    return _gnp(count, density, Random(seed % 2**64))


def _gnp(count: int, density: float, chance: Random) -> Generated:
    if density == 1:
        return Generated(count, lambda vertex: range(1, vertex))
    lows, starts = array("I"), array("q", [0, 0])
    # The gaps between edges are drawn, so that the time follows the edges and not the pairs.
    log_of_miss = math.log1p(-density)
    for high in range(1, count + 1):
        low = 0
        while density and (gap := math.log(1 - chance.random()) / log_of_miss) < high - 1 - low:
            low += 1 + int(gap)
            lows.append(low)
        starts.append(len(lows))
    return Generated(count, lambda vertex: lows[starts[vertex] : starts[vertex + 1]])


def planted(count: int, density: float, size: int, seed: int) -> Generated:
    """G(n, p), with `size` random vertices made a clique."""
    if size > count:
        raise OptionError(f"K must be at most N, but {size} is above {count}")
    chance = Random(seed % 2**64)
    base = _gnp(count, density, chance)
    members = sorted(sorted(range(1, count + 1), key=lambda _: chance.random())[:size])
    place = {vertex: index for index, vertex in enumerate(members)}

    def earlier(vertex: int) -> Sequence[int]:
        if vertex not in place:
            return base.earlier(vertex)
        return sorted({*base.earlier(vertex), *members[: place[vertex]]})

    return Generated(count, earlier, (f"planted clique: {' '.join(map(str, members))}",))


def moon_moser(count: int) -> Generated:
    """The graph with the most maximal cliques: parts of 3, and one of 2 or 4, joined completely."""
    last_start = max(1, count + 1 - (3, 4, 2)[count % 3])
    return Generated(count, lambda v: range(1, min(v - (v - 1) % 3, last_start)))


def pivot_trap(count: int) -> Generated:
    """Cazals and Karande's worst case for a pivot from P: a clique, and a larger star beside it."""
    if count < 6 or count % 2:
        raise OptionError(f"N must be even and at least 6, not {count}")
    centre = count // 2

    def earlier(vertex: int) -> Sequence[int]:
        if vertex <= centre:
            return range(1, vertex) if vertex < centre else ()
        return (2, centre) if vertex == centre + 1 else (centre,)

    return Generated(count, earlier)


class Generator(NamedTuple):
    make: Callable[..., Generated]
    parameters: str  # a letter each: N vertices, a chance P, a size K
    is_random: bool
    summary: str
    example: str


GENERATORS: dict[GeneratorName, Generator] = {
    "gnp": Generator(
        gnp, "NP", True, "N vertices, each pair an edge with chance P.", "100 0.5 --seed 7"
    ),
    "planted": Generator(
        planted, "NPK", True, "As gnp, with a clique of K that a comment names.", "200 0.5 20"
    ),
    "moon-moser": Generator(
        moon_moser, "N", False, "The N vertices with the most maximal cliques.", "30"
    ),
    "pivot-trap": Generator(pivot_trap, "N", False, "The worst case of ik-gp, for even N.", "162"),
}


def generate(kind: GeneratorName, arguments: Sequence[float], seed: int) -> Generated:
    generator = GENERATORS[kind]
    if len(arguments) != len(generator.parameters):
        wanted = ", ".join(generator.parameters)
        raise OptionError(f"{kind} takes {wanted}, but got {counted(len(arguments), 'argument')}")
    values = list(map(_checked, generator.parameters, arguments))
    return generator.make(*values, *[seed] * generator.is_random)


def _checked(parameter: str, value: float) -> float:
    if parameter == "P":
        if not is_within(value, 0, 1):
            raise OptionError(f"P must be from 0 to 1, not {value!r}")
        return float(value)
    if not (hasattr(value, "__index__") and 0 <= value <= kernel.MAX_VERTICES):
        raise OptionError(
            f"{parameter} must be an integer from 0 to {kernel.MAX_VERTICES}, not {value!r}"
        )
    return int(value)
