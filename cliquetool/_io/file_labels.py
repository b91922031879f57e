"""The labels that the vertices of a graph from Python have in a file."""

from array import array
from collections.abc import Hashable

from cliquetool._deadline import listed, stoppable
from cliquetool._errors import InputError, excerpt, located
from cliquetool._graph import LabelledGraph, in_label_order, kernel_labels, parse_label
from cliquetool._native import kernel


def file_label(vertex: Hashable) -> int | str:
    return parse_label(str(vertex))


def with_file_labels(graph: LabelledGraph) -> LabelledGraph:
    """The graph as it would be after a trip through a file."""
    if not isinstance(graph.labels, list):
        return graph
    labels = listed(map(file_label, graph.labels))
    _check_writable(graph, labels)
    in_order = in_label_order(labels)
    native = graph.native
    if in_order != labels:
        number = {label: vertex for vertex, label in enumerate(stoppable(in_order))}
        renumbered = listed(map(number.__getitem__, labels))
        ends = array("I", map(renumbered.__getitem__, stoppable(array("I", native.edge_bytes()))))
        native = kernel.Graph.from_edges(len(labels), ends.tobytes())
    return LabelledGraph(native, kernel_labels(in_order), graph.name)


def _check_writable(graph: LabelledGraph, labels: list[int | str]) -> None:
    first_with: dict[int | str, int] = {}
    for vertex, label in enumerate(stoppable(labels)):
        if (first := first_with.setdefault(label, vertex)) != vertex:
            both = f"{graph.labels[first]!r} and {graph.labels[vertex]!r}"
            raise InputError(located(graph.name, f"{both} would be one vertex in a file"))
        if isinstance(label, str) and not is_writable(label):
            cause = f"the vertex {excerpt(label)} cannot be written in a text file"
            raise InputError(located(graph.name, cause))


def is_writable(label: str) -> bool:
    try:
        text = label.encode()
    except UnicodeEncodeError:
        return False
    return len(text) <= kernel.MAX_LABEL_BYTES and b"\0" not in text
