"""One search for a clique of the largest total weight."""

from typing import Any

from cliquetool._algorithms import MAXIMUM
from cliquetool._errors import Note, OptionError
from cliquetool._graph import Graph
from cliquetool._io.weights import weights_of
from cliquetool._native import kernel
from cliquetool._options.search import LongRun, SearchOptions
from cliquetool._problems.maximum import MaximumClique, MaximumSearch
from cliquetool._runtime.job import gap, silent_collector

_WEIGHT_BYTES = 16


class HeaviestSearch(MaximumSearch):
    measure = "weight"

    def __init__(self, graph: Graph, options: SearchOptions, given: Any, note: Note) -> None:
        """`given` is what `weights_of` takes."""
        if options.chosen_algorithm(MAXIMUM).is_published or options.long != LongRun():
            raise OptionError("weights need -a auto, and no --checkpoint or --scheduler")
        super().__init__(graph, options)
        self._weights = weights_of(graph, given, note)
        self._scaled = list(map(self._weights.scaled.__getitem__, self.instance.part.vertices()))
        self._so_far: kernel.HeaviestSoFar | None = None

    def run(self) -> None:
        self._read_clock()
        if self._are_alike():
            super().run()
            return
        packed = b"".join(weight.to_bytes(_WEIGHT_BYTES, "little") for weight in self._scaled)
        so_far = kernel.HeaviestSoFar()
        search = kernel.heaviest(self.instance.core, packed, so_far, self._engine.seed, self.tuning)
        self._so_far = so_far
        self._ended = self._finishes(kernel.Run(search, silent_collector(), self._threads))

    def progress(self) -> tuple[float, str]:
        return gap(*map(self._weights.unscaled, (self._weight_of(self._found()), self._bound())))

    def result(self) -> MaximumClique:
        weight, bound = self._weight_of(self._members), self._bound()
        vertices = tuple(map(self.instance.label, self._members))
        result = MaximumClique(
            vertices, len(vertices), self._weights.unscaled(bound), weight == bound
        )
        result.weight = self._weights.unscaled(weight)
        return result

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
        return super().figures(read_seconds) | {"weight": self.result().weight}

    def _are_alike(self) -> bool:
        """Then the largest clique is the heaviest, and it is quicker to find."""
        return len(set(self._scaled)) == 1

    def _found(self) -> list[int]:
        return (self._so_far or self.best).clique()

    def _weight_of(self, members: list[int]) -> int:
        return sum(map(self._scaled.__getitem__, members))

    def _bound(self) -> int:
        if self._so_far:
            return int.from_bytes(self._so_far.upper_bound(), "little")
        return self.best.upper_bound * max(self._scaled, default=0)
