"""The graph that is really searched, once `complement` and `containing` are applied."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from cliquetool._errors import InputError, excerpt, located
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel

MOST_COMPLEMENT_EDGES = 500_000_000


class Subgraph(NamedTuple):
    """A graph to search. Its vertex i is vertex `subset[i]` of the graph that was read."""

    native: kernel.Graph
    subset: list[int] | None = None  # ascending; None for all

    def original(self, vertices: Iterable[int]) -> list[int]:
        """Their numbers in the graph that was read."""
        return list(vertices if self.subset is None else map(self.subset.__getitem__, vertices))

    def induced(self, ascending: Sequence[int]) -> "Subgraph":
        if len(ascending) == self.native.vertex_count:
            return self
        return Subgraph(self.native.induced(ascending), self.original(ascending))

    def vertices(self) -> Sequence[int]:
        """In the numbers of the graph that was read."""
        return range(self.native.vertex_count) if self.subset is None else self.subset

    def among(self, original: set[int]) -> "Subgraph":
        return self.induced([i for i, each in enumerate(self.vertices()) if each in original])

    def without(self, original: set[int]) -> "Subgraph":
        return self.induced([i for i, each in enumerate(self.vertices()) if each not in original])

    def peeled(self, size: int) -> "Subgraph":
        """Without the vertices whose degree is too low for a clique of that size."""
        return self.induced(self.native.core_members(max(0, size - 1)))


class Instance:
    def __init__(
        self, graph: LabelledGraph, complement: bool, containing: tuple[Hashable, ...] = ()
    ) -> None:
        self.graph = graph
        self.subgraph = Subgraph(graph.native)
        self.vertex_count = graph.vertex_count
        self.edge_count = _non_edge_count(graph.native) if complement else graph.edge_count
        self.containing = sorted({vertex_named(graph, label) for label in containing})
        if containing:
            self.subgraph = self.subgraph.induced(self._with_common_neighbours(complement))
        if complement:
            self.subgraph = self.subgraph._replace(native=self._complement())

    @property
    def native(self) -> kernel.Graph:
        return self.subgraph.native

    def label(self, vertex: int) -> Any:
        return self.graph.labels[self.subgraph.vertices()[vertex]]

    def labels(self) -> list[Any]:
        return list(map(self.graph.labels.__getitem__, self.subgraph.vertices()))

    def text_output(self, format: str) -> kernel.Output:
        labels = self.graph.labels
        assert not isinstance(labels, list), "only a graph with file labels is written as text"
        return kernel.text_output(kernel.Format[format], labels, self.subgraph.subset)

    def _with_common_neighbours(self, complement: bool) -> list[int]:
        """The maximal cliques among these vertices are those that hold `containing`."""
        wanted = set(self.containing)
        if complement:
            barred = set[int]().union(*map(self.native.neighbours, wanted))
            members = set(range(self.vertex_count)) - barred
        else:
            members = set.intersection(*({each, *self.native.neighbours(each)} for each in wanted))
        return sorted(members) if wanted <= members else []

    def _complement(self) -> kernel.Graph:
        edges = _non_edge_count(self.native)
        if edges > MOST_COMPLEMENT_EDGES:
            cause = f"its complement has {edges} edges, over the limit of {MOST_COMPLEMENT_EDGES}"
            raise InputError(located(self.graph.name, cause))
        return self.native.complement()


def vertex_named(graph: LabelledGraph, label: Hashable) -> int:
    """The number of a vertex that `containing` asks for."""
    vertex = graph.find(label)
    if vertex is None:
        cause = f"there is no vertex {excerpt(str(label))}, which --containing asks for"
        folded = str(label).casefold()
        alike = (each for each in graph.vertices() if str(each).casefold() == folded)
        hint = next((f"; did you mean {each!r}?" for each in alike), "")
        raise InputError(located(graph.name, cause + hint))
    return vertex


def pair_count(graph: kernel.Graph) -> int:
    return graph.vertex_count * (graph.vertex_count - 1) // 2


def _non_edge_count(graph: kernel.Graph) -> int:
    return pair_count(graph) - graph.edge_count
