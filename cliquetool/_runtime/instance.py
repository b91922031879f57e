"""The graph that is really searched, once `complement` and `containing` are applied."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import filterfalse
from typing import Any, NamedTuple, Self

from cliquetool._deadline import listed, stoppable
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
        return listed(vertices if self.subset is None else map(self.subset.__getitem__, vertices))

    def induced(self, ascending: Sequence[int]) -> "Subgraph":
        if len(ascending) == self.native.vertex_count:
            return self
        return Subgraph(self.native.induced(ascending), self.original(ascending))

    def vertices(self) -> Sequence[int]:
        """In the numbers of the graph that was read."""
        return range(self.native.vertex_count) if self.subset is None else self.subset

    def among(self, original: set[int]) -> "Subgraph":
        return self.induced([i for i, each in self._numbered() if each in original])

    def without(self, original: set[int]) -> "Subgraph":
        return self.induced([i for i, each in self._numbered() if each not in original])

    def peeled(self, size: int) -> "Subgraph":
        """Without the vertices whose degree is too low for a clique of that size."""
        return self.induced(self.native.core_members(max(0, size - 1)))

    def _numbered(self) -> Iterator[tuple[int, int]]:
        return enumerate(stoppable(self.vertices()))


class Instance:
    """It is the whole graph until `build` has ended, which may take long."""

    def __init__(
        self, graph: LabelledGraph, complement: bool, containing: tuple[Hashable, ...] = ()
    ) -> None:
        self.graph = graph
        self.is_complement = complement
        self.subgraph = Subgraph(graph.native)
        self.vertex_count = graph.vertex_count
        self.edge_count = _non_edge_count(graph.native) if complement else graph.edge_count
        self.containing = sorted({vertex_named(graph, label) for label in containing})

    def build(self, as_conflicts: bool = False) -> Self:
        """With `as_conflicts`, the cliques that are sought are the subgraph's independent sets."""
        subgraph = self.subgraph
        takes_complement = self.is_complement != as_conflicts
        if self.containing:
            subgraph = subgraph.induced(self._with_common_neighbours(takes_complement))
        if takes_complement:
            self._check_complement(_non_edge_count(subgraph.native))
            subgraph = subgraph._replace(native=subgraph.native.complement())
        self.subgraph = subgraph
        return self

    @property
    def native(self) -> kernel.Graph:
        return self.subgraph.native

    @property
    def conflict_count(self) -> int:
        """The pairs of vertices that cannot be in one clique."""
        return pair_count(self.graph.native) - self.edge_count

    def has_few_conflicts(self) -> bool:
        """Whether it is better searched as the independent sets of its complement.

        A graph that was given for its cliques must be denser for that, since the clique solver is
        tuned for those of up to about 0.95.
        """
        conflicts, share = self.conflict_count, 10 if self.is_complement else 40
        is_too_large = self.is_complement and self.edge_count > MOST_COMPLEMENT_EDGES
        return conflicts <= max(3 * self.vertex_count, self.edge_count // share) or is_too_large

    def label(self, vertex: int) -> Any:
        return self.graph.labels[self.subgraph.vertices()[vertex]]

    def labels(self) -> list[Any]:
        return listed(map(self.graph.labels.__getitem__, self.subgraph.vertices()))

    def text_output(self, format: str, vertices: list[int] | None = None) -> kernel.Output:
        """For the subgraph, or else for these vertices of the whole graph, numbered from 0."""
        labels = self.graph.labels
        assert not isinstance(labels, list), "only a graph with file labels is written as text"
        subset = self.subgraph.subset if vertices is None else vertices
        return kernel.text_output(kernel.Format[format], labels, subset)

    def _with_common_neighbours(self, takes_complement: bool) -> list[int]:
        """The maximal cliques among these vertices are those that hold `containing`."""
        graph, wanted = self.graph.native, self.containing
        if self.is_complement:
            barred = set[int]().union(*map(graph.neighbours, wanted))
            if not barred.isdisjoint(wanted):
                return []
            count = self.vertex_count - len(barred)
            if takes_complement:
                self._check_complement(count * (count - 1) // 2 - graph.edge_count, "at least ")
            return listed(filterfalse(barred.__contains__, range(self.vertex_count)))
        common = sorted([wanted[0], *graph.neighbours(wanted[0])])
        for vertex in wanted[1:]:
            neighbours = {vertex, *stoppable(graph.neighbours(vertex))}
            common = listed(filter(neighbours.__contains__, common))
        return common if set(wanted).issubset(common) else []

    def _check_complement(self, edges: int, qualifier: str = "") -> None:
        if edges > MOST_COMPLEMENT_EDGES:
            cause = f"{qualifier}{edges} edges, over the limit of {MOST_COMPLEMENT_EDGES}"
            raise InputError(located(self.graph.name, f"its complement has {cause}"))


def vertex_named(graph: LabelledGraph, label: Hashable) -> int:
    """The number of a vertex that `containing` asks for."""
    vertex = graph.find(label)
    if vertex is None:
        cause = f"there is no vertex {excerpt(str(label))}, which --containing asks for"
        folded = str(label).casefold()
        alike = (each for each in graph.text_labels() if str(each).casefold() == folded)
        hint = next((f"; did you mean {each!r}?" for each in alike), "")
        raise InputError(located(graph.name, cause + hint))
    return vertex


def pair_count(graph: kernel.Graph) -> int:
    return graph.vertex_count * (graph.vertex_count - 1) // 2


def _non_edge_count(graph: kernel.Graph) -> int:
    return pair_count(graph) - graph.edge_count
