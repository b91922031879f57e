"""What a clique scores. Vertices go by their numbers in the graph that was read."""

from collections.abc import Sequence
from decimal import MAX_PREC, Context, Decimal
from fractions import Fraction
from itertools import combinations
from math import comb, inf
from typing import Protocol

from cliquetool._deadline import listed
from cliquetool._errors import InputError, Note, excerpt, located
from cliquetool._graph import LabelledGraph
from cliquetool._io.weights import weights_of
from cliquetool._io.weights.exact import Signs, Weights
from cliquetool._native import kernel
from cliquetool._options.ranking import RankOptions
from cliquetool._options.search import SearchOptions

_EDGE_WEIGHT_LIMIT = 1e290  # the kernel's, below which no sum overflows
_UNROUNDED = Context(prec=MAX_PREC)


class Scores(Protocol):
    def ranking(
        self, vertices: Sequence[int], wanted: int | None, floor: kernel.WeightedIncumbent
    ) -> kernel.Ranking:
        """For a search among these vertices. With no `wanted` number, it ranks by vertex."""

    def key(self, members: list[int]) -> int | float:
        """What the kernel compares."""

    def shown(self, members: list[int]) -> int | float:
        """What users see."""


class VertexScores:
    """The total weight of its vertices, or without weights their number."""

    def __init__(self, weights: Weights | None) -> None:
        self._weights = weights

    def weights_among(self, vertices: Sequence[int]) -> list[int]:
        """None at all for the size."""
        return listed(map(self._weights.scaled.__getitem__, vertices)) if self._weights else []

    def ranking(
        self, vertices: Sequence[int], wanted: int | None, floor: kernel.WeightedIncumbent
    ) -> kernel.Ranking:
        weights = [weight % 2**128 for weight in self.weights_among(vertices)]
        return kernel.rank_by_vertices(weights or [1] * len(vertices), wanted, floor)

    def key(self, members: list[int]) -> int:
        return (
            sum(map(self._weights.scaled.__getitem__, members)) if self._weights else len(members)
        )

    def shown(self, members: list[int]) -> int | float:
        return self._weights.unscaled(self.key(members)) if self._weights else len(members)


class EdgeScores:
    """The sum or the mean of the weights of its edges. With no edge, it is 0."""

    def __init__(self, graph: LabelledGraph, absolute: bool, takes_mean: bool) -> None:
        self._takes_mean = takes_mean
        ends, values, _ = graph.edge_weights or (b"", b"", "")
        self._weights = kernel.EdgeWeights(graph.native, ends, values, absolute)
        if fault := self._weights.fault:
            raise InputError(located(graph.name, _cause_of(fault, graph)))

    def ranking(
        self, vertices: Sequence[int], wanted: int | None, floor: kernel.WeightedIncumbent
    ) -> kernel.Ranking:
        return kernel.rank_by_edges(self._weights, vertices, self._takes_mean, wanted)

    def key(self, members: list[int]) -> float:
        return self._weights.sum(members) / self._divisor(members)

    def shown(self, members: list[int]) -> int | float:
        weights = self._weights
        total = weights.sum(members)
        if weights.are_integers and not (weights.decimals or self._takes_mean):
            return int(total)
        divisor = self._divisor(members)
        if weights.are_integers and abs(total) < 2**53:
            return float(Fraction(total) / (10**weights.decimals * divisor))
        exact = self._sum_as_printed(members)
        return total / divisor if exact is None else float(Fraction(exact) / divisor)

    def _sum_as_printed(self, members: list[int]) -> Decimal | None:
        """None unless all are short decimals. The kernel asks that of the whole graph, but a score
        must depend on the clique alone."""
        total = Decimal()
        for edge in combinations(members, 2):
            weight = self._weights.sum(edge)
            if float(printed := f"{weight:.15g}") != weight:
                return None
            total = _UNROUNDED.add(total, Decimal(printed))
        return total.scaleb(-self._weights.decimals, _UNROUNDED)

    def _divisor(self, members: list[int]) -> int:
        return max(1, comb(len(members), 2)) if self._takes_mean else 1


def _cause_of(fault: tuple[int, int], graph: LabelledGraph) -> str:
    first, second = (graph.labels[vertex] for vertex in fault)
    edge = f"the edge between {excerpt(str(first))} and {excerpt(str(second))}"
    if graph.edge_weights is None:
        hint = "; see --weight-column" if graph.facts else ""
        return f"{edge} has no weight, and nor has any other{hint}"
    for *ends, weight in graph.edge_weights.triples(graph.labels):
        if _EDGE_WEIGHT_LIMIT <= abs(weight) < inf and ends == [first, second]:
            return f"{edge} weighs {weight:g}, but the limit is a magnitude below 1e290"
    return f"the weight of {edge} is missing, or is no finite number"


def scores_of(graph: LabelledGraph, search: SearchOptions, rank: RankOptions, note: Note) -> Scores:
    key = rank.key_with(search)
    if key == "size" or graph.is_cut_short:
        return VertexScores(None)
    if key == "vertex-weight":
        signs: Signs = "ignored" if rank.absolute else "kept"
        return VertexScores(weights_of(graph, search.weights, note, signs))
    return EdgeScores(graph, rank.absolute, takes_mean=key == "mean-edge-weight")
