"""How much each vertex takes part in the maximal cliques."""

from functools import cache
from math import factorial
from typing import NamedTuple

from cliquetool._native import kernel
from cliquetool._problems.maximal import MaximalCliques


class Columns(NamedTuple):
    """Each is by vertex of the graph that was read."""

    degree: list[int]
    cliques: list[int]
    largest: list[int]
    mcc: list[int]

    def leading(self, count: int | None = None) -> list[int]:
        """The vertices by descending `mcc`, and then in label order."""
        return sorted(range(len(self.mcc)), key=self.mcc.__getitem__, reverse=True)[:count]


class VertexCentrality(MaximalCliques):
    def columns(self) -> Columns:
        """At the time limit, they are for the cliques so far."""
        self._prepare()
        instance, whole = self.instance, self.instance.graph.native
        sizes = kernel.SizesByVertex(instance.native)
        self.send_to(sizes)
        *measures, large_cliques = sizes.summary()
        cliques, largest, mcc = measures
        weight_of = cache(lambda size: factorial(size - 1))
        for vertex, size, count in large_cliques:
            mcc[vertex] += count * weight_of(size)
        if (subset := instance.subgraph.subset) is not None:
            cliques, largest, mcc = (_spread(each, subset, whole.vertex_count) for each in measures)
        degrees = whole.degrees()
        if instance.is_complement:
            degrees = [whole.vertex_count - 1 - degree for degree in degrees]
        return Columns(degrees, cliques, largest, mcc)

    def _prefers_conflicts(self) -> bool:
        return False


def _spread(values: list[int], places: list[int], length: int) -> list[int]:
    spread = [0] * length
    for place, value in zip(places, values, strict=True):
        spread[place] = value
    return spread
