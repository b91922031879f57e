"""One clique of the largest total weight."""

from cliquetool._deadline import listed
from cliquetool._graph import LabelledGraph
from cliquetool._io.weights import weights_of
from cliquetool._options.search import SearchOptions
from cliquetool._problems.clique_number import gap
from cliquetool._problems.maximum import MaximumSearch
from cliquetool._results import MaximumClique
from cliquetool._runtime.job import Resources


class WeightedSearch(MaximumSearch):
    measure = "weight"

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        given = dict.fromkeys(graph.vertices(), 0) if graph.is_cut_short else options.weights
        self._weights = weights_of(graph, given, resources.note)
        self._is_by_size = True
        self._heaviest = max(self._weights.scaled, default=0)

    def result(self) -> MaximumClique:
        weight, bound = self._weight_of(self._members), self._bound * self._factor()
        unscaled = self._weights.unscaled
        if self.instance.graph.is_cut_short:
            return super().result()._replace(weight=0)
        return MaximumClique(
            self._labels(),
            len(self._members),
            unscaled(bound),
            weight == bound,
            weight=unscaled(weight),
        )

    def total(self, vertices: list[int]) -> int | float:
        return self._weights.unscaled(self._weight_of(vertices))

    def progress(self) -> tuple[float, str]:
        best, bound = (amount * self._factor() for amount in self._best_and_bound())
        return gap(best, bound, self._weights.unscaled)

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        return super().stats(read_seconds) | {"weight": self.result().weight}

    def _search(self) -> bool:
        vertices = self.instance.subgraph.vertices()
        with self.stage():
            weights = listed(map(self._weights.scaled.__getitem__, vertices))
            self._heaviest = max(weights, default=0)
            if min(weights, default=0) == self._heaviest:
                return super()._search()  # the largest clique is the heaviest, and quicker to find
            self._is_by_size = False
            return self._search_by_parts(weights)
        return False

    def _measure_of(self, members: list[int]) -> int:
        return len(members) if self._is_by_size else self._weight_of(members)

    def _weight_of(self, members: list[int]) -> int:
        return sum(map(self._weights.scaled.__getitem__, members))

    def _factor(self) -> int:
        """What turns the search's amounts into weights. Until a search by weight has begun, they
        are sizes, and no vertex weighs more than this."""
        return 1 if self._solver and not self._is_by_size else self._heaviest
