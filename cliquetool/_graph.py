"""A graph with its labels: `LabelledGraph` inside the package, and `Graph` for users."""

from array import array
from bisect import bisect_left
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, compress, count, islice
from math import inf
from operator import itemgetter
from typing import TYPE_CHECKING, Any, NamedTuple

from cliquetool._deadline import listed, stoppable
from cliquetool._errors import counted, excerpt
from cliquetool._native import kernel

if TYPE_CHECKING:
    import networkx

_MOST_SORTED_AT_ONCE = 1 << 17


def label_order(label: int | str) -> tuple[bool, int | str]:
    return isinstance(label, str), label


def in_label_order(labels: list[Any]) -> list[Any]:
    """Integers and text. A sort cannot be stopped, so many are first dealt into ranges."""
    integers = [label for label in stoppable(labels) if not isinstance(label, str)]
    texts = [label for label in stoppable(labels) if isinstance(label, str)]
    return sorted_in_steps(integers) + sorted_in_steps(texts)


def kernel_labels(in_order: list[Any]) -> kernel.Labels:
    """From labels that are in label order, in which the integers come first."""
    first_text = bisect_left(in_order, True, key=lambda label: isinstance(label, str))
    return kernel.Labels(in_order[:first_text], in_order[first_text:])


def sorted_in_steps(items: list[Any]) -> list[Any]:
    if len(items) <= _MOST_SORTED_AT_ONCE:
        return sorted(items)
    bounds = sorted(items[:: _MOST_SORTED_AT_ONCE // 32])[::8]
    ranges: list[list[Any]] = [[] for _ in range(len(bounds) + 1)]
    for item in stoppable(items):
        ranges[bisect_left(bounds, item)].append(item)
    return listed(chain.from_iterable(map(sorted, ranges)))


def parse_label(text: str) -> int | str:
    """The label that a file means by `text`."""
    value = kernel.integer_label(text) if text.isascii() else None
    return text if value is None else value


def spell_label(label: int | str) -> str:
    """The label as the `lines` format writes it."""
    return kernel.spell(kernel.Format.lines, label) if isinstance(label, str) else str(label)


class EdgeWeights(NamedTuple):
    """As they came, so an edge may occur several times, and a missing weight is NaN."""

    ends: bytes  # two vertices of 32 bits for each
    values: bytes  # doubles
    precision: str = "d"  # `struct`'s code for the floats that they were widened from

    def triples(self, labels: kernel.Labels | list[Any]) -> Iterator[tuple[Any, Any, float]]:
        ends = map(labels.__getitem__, memoryview(self.ends).cast("I"))
        return zip(ends, ends, memoryview(self.values).cast("d"), strict=True)


class LabelledGraph(NamedTuple):
    """The kernel's graph, whose vertices are numbers from 0, and what each number stands for."""

    native: kernel.Graph
    labels: kernel.Labels | list[Any]  # a list if they came from Python
    name: str  # for messages
    vertex_weights: Sequence[tuple[Any, Any]] = ()  # labels, with numbers or their text
    facts: dict[str, object] | None = None  # how its file was read
    # What converting it took of the time limit. It is infinite if that was cut short.
    conversion_seconds: float = 0
    edge_weights: EdgeWeights | None = None
    own_order: Iterable[Any] | None = None  # of the labels in the object that it was made from

    @property
    def vertex_count(self) -> int:
        return self.native.vertex_count

    @property
    def edge_count(self) -> int:
        return self.native.edge_count

    @property
    def is_cut_short(self) -> bool:
        """Then it has one vertex, and only stands in for the graph."""
        return self.conversion_seconds == inf

    def vertices(self) -> Iterator[Any]:
        return map(self.labels.__getitem__, range(self.vertex_count))

    def first_edges(self) -> list[tuple[Any, Any]]:
        """The first three in the order of the vertices."""
        edges = (
            (self.labels[vertex], self.labels[other])
            for vertex in range(self.vertex_count)
            for other in self.native.neighbours(vertex)
            if vertex < other
        )
        return list(islice(edges, min(3, self.edge_count)))

    def renumbered(
        self, labels: kernel.Labels | list[Any], numbers: list[int], edge: Sequence[int] = ()
    ) -> "LabelledGraph":
        """With each vertex at its place in `numbers` among `labels`, and perhaps one more edge."""

        def moved(ends: bytes) -> bytes:
            return array("I", map(numbers.__getitem__, memoryview(ends).cast("I"))).tobytes()

        if not edge and len(numbers) == len(labels) and numbers == sorted(numbers):
            return self._replace(labels=labels)
        ends = moved(self.native.edge_bytes()) + array("I", edge).tobytes()
        weights = self.edge_weights and self.edge_weights._replace(
            ends=moved(self.edge_weights.ends)
        )
        native = kernel.Graph.from_edges(len(labels), ends)
        return self._replace(native=native, labels=labels, edge_weights=weights)

    def text_labels(self) -> Iterator[Any]:
        """All but the integers of a file, of which a few bytes can declare millions."""
        labels = self.labels
        first = (
            0 if isinstance(labels, list) else bisect_left(labels, label_order(""), key=label_order)
        )
        return map(labels.__getitem__, range(first, self.vertex_count))

    def find(self, label: Hashable) -> int | None:
        """The number of the vertex with that label."""
        labels = self.labels
        if isinstance(labels, list):
            # A set compares only what hashes alike, which spares NumPy's scalars a tuple.
            with suppress(TypeError):
                return next(compress(count(), map({label}.__contains__, labels)), None)
            return None
        if hasattr(label, "__index__"):
            label = label.__index__()
        elif isinstance(label, str):
            label = parse_label(label)
        if not isinstance(label, int | str):
            return None
        vertex = bisect_left(labels, label_order(label), key=label_order)
        return vertex if vertex < len(labels) and labels[vertex] == label else None


def in_brief(graph: LabelledGraph, edges: list[tuple[Any, Any]]) -> str:
    """For a note on a guess, so that a reader can see whether it was right."""
    vertices = counted(graph.vertex_count, "vertex", "vertices")
    example = "".join(f", such as {excerpt(str(a))} - {excerpt(str(b))}" for a, b in edges[:1])
    return f"{vertices} and {counted(graph.edge_count, 'edge')}{example}"


class Graph:
    """A simple undirected graph that is ready to be searched.

    `read_graph`, `to_graph` and `generate` make one. It cannot be changed, and it can be pickled.
    Its vertices are in *label order*: integers by value, and then text by code point. If a graph
    from Python has vertices of any other type, they keep the order that they had there.

    Examples
    --------
    >>> graph = cliquetool.to_graph([("b", "a"), ("a", 7)])
    >>> graph
    <cliquetool.Graph with 3 vertices and 2 edges>
    >>> list(graph.edges())
    [(7, 'a'), ('a', 'b')]
    """

    def __init__(self, graph: LabelledGraph) -> None:
        self._graph = graph._replace(own_order=None)

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return self._graph.vertex_count

    @property
    def edge_count(self) -> int:
        """The number of edges. Loops and repeated edges have been dropped."""
        return self._graph.edge_count

    def vertices(self) -> Iterator[Any]:
        """Iterate over the vertices.

        Returns
        -------
        iterator
            The labels, in label order.

        Examples
        --------
        >>> list(cliquetool.to_graph([("b", "a")]).vertices())
        ['a', 'b']
        """
        return self._graph.vertices()

    def edges(self) -> Iterator[tuple[Any, Any]]:
        """Iterate over the edges.

        Returns
        -------
        iterator of tuple
            Each edge once, as a pair of labels, in label order.

        Examples
        --------
        >>> list(cliquetool.to_graph([(2, 1), (1, 2), (3, 3)]).edges())
        [(1, 2)]
        """
        for vertex, label in enumerate(self.vertices()):
            for neighbour in self._graph.native.neighbours(vertex):
                if vertex < neighbour:
                    yield label, self._graph.labels[neighbour]

    def to_networkx(self) -> "networkx.Graph":
        """Copy the graph into networkx.

        Returns
        -------
        networkx.Graph
            The same vertices and edges. Each that has a weight gets the attribute ``weight``.

        Examples
        --------
        >>> sorted(cliquetool.to_graph([(1, 2), (2, 3)]).to_networkx()[2])
        [1, 3]
        """
        import networkx

        copy = networkx.Graph()
        copy.add_nodes_from(self.vertices())
        copy.add_edges_from(self.edges())
        weights = {label: _number(weight) for label, weight in self._graph.vertex_weights}
        networkx.set_node_attributes(copy, weights, "weight")
        if self._graph.edge_weights:
            triples = self._graph.edge_weights.triples(self._graph.labels)
            known = ((a, b, weight) for a, b, weight in triples if a != b and weight == weight)
            copy.add_weighted_edges_from(sorted(known, key=itemgetter(2)))  # the largest stays
        return copy

    def __repr__(self) -> str:
        return f"<cliquetool.Graph with {self.vertex_count} vertices and {self.edge_count} edges>"

    def __getstate__(self) -> dict[str, Any]:
        """The keys must stay as they are, or stored pickles would not load."""
        state = dict(vars(self))
        graph = state.pop("_graph")
        ends, weights, precision = graph.edge_weights or (None, None, "d")
        return state | {
            "_core": graph.native.edge_bytes(),
            "_labels": list(graph.vertices()),
            "_name": graph.name,
            "_vertex_weights": graph.vertex_weights,
            "_facts": graph.facts,
            "_ends": ends,
            "_correlations": weights,
            "_precision": precision,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        labels, ends = state.pop("_labels"), state.pop("_ends", None)
        weights, precision = state.pop("_correlations", None), state.pop("_precision", "d")
        self._graph = LabelledGraph(
            kernel.Graph.from_edges(len(labels), state.pop("_core")),
            labels,
            state.pop("_name"),
            state.pop("_vertex_weights"),
            state.pop("_facts", None),
            edge_weights=None if ends is None else EdgeWeights(ends, weights, precision),
        )
        vars(self).update(state)


def unwrapped(graph: Graph) -> LabelledGraph:
    return graph._graph


def _number(weight: Any) -> Any:
    """A weight from a file is kept as its text. One that is no number stays so."""
    if not isinstance(weight, str):
        return weight
    try:
        return int(weight) if weight.isdecimal() else float(weight.replace(",", "."))
    except ValueError:
        return weight


class CorrelationGraph(Graph):
    """A co-expression graph, as `correlate` returns it: a `Graph` that knows each edge's r.

    Examples
    --------
    >>> graph = cliquetool.correlate([[1, 2, 3], [2, 4, 6], [3, 1, 2]], 0.9, labels="abc")
    >>> graph.vertex_count, graph.edge_count
    (3, 1)
    """

    def __init__(self, labels: list[Any], ends: bytes, weights: bytes, name: str) -> None:
        native = kernel.Graph.from_edges(len(labels), ends)
        super().__init__(
            LabelledGraph(native, labels, name, edge_weights=EdgeWeights(ends, weights))
        )

    def correlations(self) -> Iterator[tuple[Any, Any, float]]:
        """Iterate over the edges with their correlations.

        Returns
        -------
        iterator of tuple
            ``(a, b, r)`` for each edge, in the order of the matrix's rows.

        Examples
        --------
        >>> graph = cliquetool.correlate([[1, 2, 3], [6, 4, 2]], 0.9, absolute=True)
        >>> list(graph.correlations())
        [(0, 1, -1.0)]
        """
        assert self._graph.edge_weights is not None
        return self._graph.edge_weights.triples(self._graph.labels)
