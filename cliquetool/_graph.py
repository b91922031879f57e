"""A graph with its labels."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from cliquetool._native import kernel


def label_order(label: int | str) -> tuple[bool, int | str]:
    return isinstance(label, str), label


def parse_label(text: str) -> int | str:
    """The label that a file means by `text`."""
    value = kernel.integer_label(text) if text.isascii() else None
    return text if value is None else value


def spell_label(label: int | str) -> str:
    """The label as the `lines` format writes it."""
    return kernel.spell(kernel.Format.lines, label) if isinstance(label, str) else str(label)


class Graph:
    """A simple undirected graph, as `read_graph` returns it. It cannot be changed."""

    def __init__(self, core: kernel.Graph, labels: kernel.Labels | list[Any], name: str) -> None:
        self._core = core
        self._labels = labels  # a list if they came from Python
        self._name = name
        self._vertex_weights: Sequence[tuple[Any, Any]] = ()  # labels, with numbers or their text

    @property
    def vertex_count(self) -> int:
        return self._core.vertex_count

    @property
    def edge_count(self) -> int:
        return self._core.edge_count

    def vertices(self) -> Iterator[Any]:
        """The labels, in label order."""
        return map(self._labels.__getitem__, range(self.vertex_count))

    def edges(self) -> Iterator[tuple[Any, Any]]:
        """Each edge once, in label order."""
        for vertex, label in enumerate(self.vertices()):
            for neighbour in self._core.neighbours(vertex):
                if vertex < neighbour:
                    yield label, self._labels[neighbour]

    def __repr__(self) -> str:
        return f"<cliquetool.Graph with {self.vertex_count} vertices and {self.edge_count} edges>"

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_core": self._core.edge_bytes(), "_labels": list(self.vertices())}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._core = kernel.Graph.from_edges(len(self._labels), state["_core"])

    def _find(self, label: Hashable) -> int | None:
        """The number of the vertex with that label."""
        labels = self._labels
        if isinstance(labels, list):
            return labels.index(label) if label in labels else None
        if hasattr(label, "__index__"):
            label = label.__index__()
        elif isinstance(label, str):
            label = parse_label(label)
        if not isinstance(label, int | str):
            return None
        vertex = bisect_left(labels, label_order(label), key=label_order)
        return vertex if vertex < len(labels) and labels[vertex] == label else None


class CorrelationGraph(Graph):
    """A co-expression graph, as `correlate` returns it."""

    def __init__(self, labels: list[Any], ends: bytes, weights: bytes, name: str) -> None:
        super().__init__(kernel.Graph.from_edges(len(labels), ends), labels, name)
        self._ends = ends
        self._correlations = weights

    def correlations(self) -> Iterator[tuple[Any, Any, float]]:
        """Each edge with its r, in the order of the matrix's rows."""
        ends = map(self._labels.__getitem__, memoryview(self._ends).cast("I"))
        return zip(ends, ends, memoryview(self._correlations).cast("d"), strict=True)
