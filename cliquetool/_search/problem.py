"""The graph that is really searched, once `complement` and `containing` are applied."""

from collections.abc import Hashable
from typing import Any

from cliquetool._errors import InputError, excerpt, located
from cliquetool._graph import Graph
from cliquetool._native import kernel

MOST_COMPLEMENT_EDGES = 500_000_000


class Problem:
    def __init__(self, graph: Graph, complement: bool, containing: tuple[Hashable, ...]) -> None:
        self.graph = graph
        self.core = graph._core
        self.vertex_count = graph.vertex_count
        self.edge_count = _pairs(graph._core) - graph.edge_count if complement else graph.edge_count
        # Vertex i of `core` is vertex `subset[i]` of `graph`.
        self.subset: list[int] | None = None
        if containing:
            self.subset = self._fellows({self._vertex(label) for label in containing}, complement)
            self.core = self.core.induced(self.subset)
        if complement:
            self.core = self._complement()

    def label(self, vertex: int) -> Any:
        return self.graph._labels[vertex if self.subset is None else self.subset[vertex]]

    def labels(self) -> list[Any]:
        if self.subset is None:
            return list(self.graph.vertices())
        return list(map(self.label, range(len(self.subset))))

    def text_output(self, format: str) -> kernel.Output:
        labels = self.graph._labels
        assert not isinstance(labels, list), "only a graph from a file is written as text"
        return kernel.text_output(kernel.Format[format], labels, self.subset)

    def neighbour_sets(self) -> list[set[int]]:
        return [set(self.core.neighbours(vertex)) for vertex in range(self.core.vertex_count)]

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
            raise InputError(located(self.graph._name, cause))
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
