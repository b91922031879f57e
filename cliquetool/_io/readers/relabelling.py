"""The labels of endpoints that several columns name, which only the whole file can settle."""

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph, in_label_order, kernel_labels, parse_label
from cliquetool._io.readers.reading import Reading

# The scanner puts it between the fields of an endpoint.
JOINT = "\0"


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
    return graph.renumbered(kernel_labels(in_order), numbers), is_shortened
