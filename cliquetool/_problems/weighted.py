"""One clique of the largest total weight."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.weights import weights_of
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.clique_number import gap
from cliquetool._problems.maximum import MaximumSearch
from cliquetool._results import MaximumClique
from cliquetool._runtime.job import Resources
from cliquetool._runtime.run import silent_collector

_WEIGHT_BYTES = 16


class WeightedSearch(MaximumSearch):
    measure = "weight"

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        self._weights = weights_of(graph, options.weights, resources.note)
        vertices = self.instance.subgraph.vertices()
        self._scaled = list(map(self._weights.scaled.__getitem__, vertices))
        self._incumbent: kernel.WeightedIncumbent | None = None

    def result(self) -> MaximumClique:
        weight, bound = self._weight_of(self._members), self._bound()
        vertices = tuple(map(self.instance.label, self._members))
        unscaled = self._weights.unscaled
        return MaximumClique(
            vertices, len(vertices), unscaled(bound), weight == bound, weight=unscaled(weight)
        )

    def progress(self) -> tuple[float, str]:
        return gap(*map(self._weights.unscaled, (self._weight_of(self._found()), self._bound())))

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        return super().stats(read_seconds) | {"weight": self.result().weight}

    def _search(self) -> bool:
        if len(set(self._scaled)) == 1:
            return super()._search()  # the largest clique is the heaviest, and quicker to find
        packed = b"".join(weight.to_bytes(_WEIGHT_BYTES, "little") for weight in self._scaled)
        incumbent = kernel.WeightedIncumbent()
        graph, seed = self.instance.native, self.options.seed
        search = kernel.weighted_search(graph, packed, incumbent, seed, self.tuning)
        self._incumbent = incumbent
        return self.finishes(kernel.Run(search, silent_collector(), self.threads))

    def _found(self) -> list[int]:
        return (self._incumbent or self.best).clique()

    def _weight_of(self, members: list[int]) -> int:
        return sum(map(self._scaled.__getitem__, members))

    def _bound(self) -> int:
        if self._incumbent:
            return int.from_bytes(self._incumbent.upper_bound(), "little")
        return self.best.upper_bound * max(self._scaled, default=0)
