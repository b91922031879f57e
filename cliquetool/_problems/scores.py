"""What a clique scores. Vertices go by their numbers in the graph that was read."""

from collections.abc import Sequence
from fractions import Fraction
from math import comb
from typing import Protocol

from cliquetool._deadline import listed
from cliquetool._errors import InputError, Note, excerpt, located
from cliquetool._graph import LabelledGraph
from cliquetool._io.weights import weights_of
from cliquetool._io.weights.exact import Signs, Weights
from cliquetool._native import kernel
from cliquetool._options.ranking import RankOptions
from cliquetool._options.search import SearchOptions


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
        self._weights = kernel.EdgeWeights(
            graph.native, *graph.edge_weights or (b"", b""), absolute
        )
        if fault := self._weights.fault:
            edge = " and ".join(excerpt(str(graph.labels[vertex])) for vertex in fault)
            cause = f"the weight of the edge between {edge} is missing, or is no finite number"
            if graph.edge_weights is None:
                hint = "; see --weight-column" if graph.facts else ""
                cause = f"the edge between {edge} has no weight, and nor has any other{hint}"
            raise InputError(located(graph.name, cause))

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
        if weights.decimals:
            return float(Fraction(total) / (10**weights.decimals * self._divisor(members)))
        return total / self._divisor(members)

    def _divisor(self, members: list[int]) -> int:
        return max(1, comb(len(members), 2)) if self._takes_mean else 1


def scores_of(graph: LabelledGraph, search: SearchOptions, rank: RankOptions, note: Note) -> Scores:
    key = rank.key_with(search)
    if key == "size" or graph.is_cut_short:
        return VertexScores(None)
    if key == "vertex-weight":
        signs: Signs = "ignored" if rank.absolute else "kept"
        return VertexScores(weights_of(graph, search.weights, note, signs))
    return EdgeScores(graph, rank.absolute, takes_mean=key == "mean-edge-weight")
