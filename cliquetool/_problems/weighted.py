"""One clique of the largest total weight."""

from cliquetool._deadline import in_batches, listed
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
_MOST_VERTICES_FOR_SHORT_TASKS = 64  # a task has no budget here


class WeightedSearch(MaximumSearch):
    measure = "weight"

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        super().__init__(graph, options, resources)
        given = dict.fromkeys(graph.vertices(), 0) if graph.is_cut_short else options.weights
        self._weights = weights_of(graph, given, resources.note)
        self._incumbent: kernel.WeightedIncumbent | None = None
        self._heaviest_vertex = max(self._weights.scaled, default=0)

    def result(self) -> MaximumClique:
        weight, bound = self._weight_of(self._members), self._bound()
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

    def progress(self) -> tuple[float, str]:
        weight = self._weight_of(self.instance.subgraph.original(self._found()))
        return gap(*map(self._weights.unscaled, (weight, self._bound())))

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        return super().stats(read_seconds) | {"weight": self.result().weight}

    def _search(self) -> bool:
        vertices = self.instance.subgraph.vertices()
        with self.stage():
            weights = listed(map(self._weights.scaled.__getitem__, vertices))
            self._heaviest_vertex = max(weights, default=0)
            if weights and min(weights) == self._heaviest_vertex:
                return super()._search()  # the largest clique is the heaviest, and quicker to find
            packed = (weight.to_bytes(_WEIGHT_BYTES, "little") for weight in weights)
            incumbent = kernel.WeightedIncumbent()
            graph, seed = self.instance.native, self.options.seed
            search = kernel.weighted_search(
                graph, b"".join(map(b"".join, in_batches(packed))), incumbent, seed, self.tuning
            )
            self._incumbent = incumbent
            is_short = graph.vertex_count <= _MOST_VERTICES_FOR_SHORT_TASKS
            return self.finishes(self.run_of(search, silent_collector(), is_short))
        return False

    def _found(self) -> list[int]:
        return (self._incumbent or self.best).clique()

    def _weight_of(self, members: list[int]) -> int:
        return sum(map(self._weights.scaled.__getitem__, members))

    def _bound(self) -> int:
        if self._incumbent:
            return int.from_bytes(self._incumbent.upper_bound(), "little")
        return self.best.upper_bound * self._heaviest_vertex
