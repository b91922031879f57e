"""Changes to the vertices of a graph that only the whole file could show to be needed."""

from array import array
from collections.abc import Sequence

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph, in_label_order, kernel_labels, parse_label
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

# The scanner puts it between the fields of an endpoint.
JOINT = "\0"


def renumbered(
    graph: LabelledGraph, labels: kernel.Labels, numbers: list[int], edge: Sequence[int] = ()
) -> LabelledGraph:
    """With each vertex at its place in `numbers` among the `labels`, and perhaps one more edge."""

    def moved(ends: bytes) -> bytes:
        return array("I", map(numbers.__getitem__, array("I", ends))).tobytes()

    if not edge and numbers == list(range(len(labels))):
        return graph._replace(labels=labels)
    ends = moved(graph.native.edge_bytes()) + array("I", edge).tobytes()
    weights = graph.edge_weights and graph.edge_weights._replace(
        ends=moved(graph.edge_weights.ends)
    )
    native = kernel.Graph.from_edges(len(labels), ends)
    return graph._replace(native=native, labels=labels, edge_weights=weights)


def with_joined_labels(
    reading: Reading, graph: LabelledGraph, has_families: bool
) -> tuple[LabelledGraph, bool]:
    """With colons between the fields, or else without the families, if those tell nothing apart."""
    joined = list(map(str, graph.vertices()))
    names = [label.rpartition(JOINT)[2] for label in joined]
    is_shortened = has_families and len(set(names)) == len(names)
    if not is_shortened:
        names = [label.replace(JOINT, ":") for label in joined]
    label_of = dict(zip(joined, map(parse_label, names), strict=True))
    in_order = in_label_order(list(label_of.values()))
    vertex_of = {label: vertex for vertex, label in enumerate(in_order)}
    if len(vertex_of) < len(in_order):
        clash = next(label for vertex, label in enumerate(in_order) if vertex_of[label] != vertex)
        raise reading.source.error(f"two vertices would both be called {excerpt(str(clash))}")
    reading.first_edges = [(label_of[str(a)], label_of[str(b)]) for a, b in reading.first_edges]
    numbers = list(map(vertex_of.__getitem__, label_of.values()))
    return renumbered(graph, kernel_labels(in_order), numbers), is_shortened
