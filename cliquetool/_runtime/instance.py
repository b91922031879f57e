"""The graph that is really searched, once `complement` and `containing` are applied."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from cliquetool._errors import InputError, excerpt, located
from cliquetool._graph import Graph
from cliquetool._native import kernel

MOST_COMPLEMENT_EDGES = 500_000_000


class Subgraph(NamedTuple):
    """A graph to search. Its vertex i is vertex `subset[i]` of the graph that was read."""

    core: kernel.Graph
    subset: list[int] | None = None  # ascending; None for all

    def outer(self, vertices: Iterable[int]) -> list[int]:
        return list(vertices if self.subset is None else map(self.subset.__getitem__, vertices))

    def induced(self, ascending: Sequence[int]) -> "Subgraph":
        if len(ascending) == self.core.vertex_count:
            return self
        return Subgraph(self.core.induced(ascending), self.outer(ascending))

    def vertices(self) -> Sequence[int]:
        """In the numbers of the graph that was read."""
        return range(self.core.vertex_count) if self.subset is None else self.subset

    def among(self, outer: set[int]) -> "Subgraph":
        return self.induced([i for i, vertex in enumerate(self.vertices()) if vertex in outer])

    def without(self, outer: set[int]) -> "Subgraph":
        return self.induced([i for i, vertex in enumerate(self.vertices()) if vertex not in outer])

    def peeled(self, size: int) -> "Subgraph":
        """Without the vertices whose degree is too low for a clique of that size."""
        return self.induced(self.core.core_members(max(0, size - 1)))


class Instance:
    def __init__(self, graph: Graph, complement: bool, containing: tuple[Hashable, ...]) -> None:
        self.graph = graph
        self.part = Subgraph(graph._core)
        self.vertex_count = graph.vertex_count
        self.edge_count = _pairs(graph._core) - graph.edge_count if complement else graph.edge_count
        self.containing = sorted(set(map(self._vertex, containing)))
        if containing:
            self.part = self.part.induced(self._fellows(set(self.containing), complement))
        if complement:
            self.part = self.part._replace(core=self._complement())

    @property
    def core(self) -> kernel.Graph:
        return self.part.core

    def label(self, vertex: int) -> Any:
        return self.graph._labels[self.part.vertices()[vertex]]

    def labels(self) -> list[Any]:
        return list(map(self.graph._labels.__getitem__, self.part.vertices()))

    def text_output(self, format: str) -> kernel.Output:
        labels = self.graph._labels
        assert not isinstance(labels, list), "only a graph from a file is written as text"
        return kernel.text_output(kernel.Format[format], labels, self.part.subset)

    def measures(self) -> dict[str, object]:
        core = self.core
        return {
            "vertices": core.vertex_count,
            "edges": core.edge_count,
            "density": core.edge_count / max(1, _pairs(core)),
            "max_degree": core.max_degree(),
            "degeneracy": core.degeneracy(),
        }

    def _vertex(self, label: Hashable) -> int:
        vertex = self.graph._find(label)
        if vertex is None:
            cause = f"there is no vertex {excerpt(str(label))}, which --containing asks for"
            folded = str(label).casefold()
            alike = (each for each in self.graph.vertices() if str(each).casefold() == folded)
            hint = next((f"; did you mean {each!r}?" for each in alike), "")
            raise InputError(located(self.graph._name, cause + hint))
        return vertex

    def _fellows(self, wanted: set[int], complement: bool) -> list[int]:
        """`wanted` and their common neighbours, whose maximal cliques are those with `wanted`."""
        closed = [{vertex, *self.core.neighbours(vertex)} for vertex in wanted]
        if complement:
            barred = set().union(*(near - {v} for v, near in zip(wanted, closed, strict=True)))
            fellows = set(range(self.vertex_count)) - barred
        else:
            fellows = set.intersection(*closed)
        return sorted(fellows) if wanted <= fellows else []

    def _complement(self) -> kernel.Graph:
        edges = _pairs(self.core) - self.core.edge_count
        if edges > MOST_COMPLEMENT_EDGES:
            cause = f"its complement has {edges} edges, over the limit of {MOST_COMPLEMENT_EDGES}"
            raise InputError(located(self.graph._name, cause))
        return self.core.complement()


def _pairs(core: kernel.Graph) -> int:
    return core.vertex_count * (core.vertex_count - 1) // 2
