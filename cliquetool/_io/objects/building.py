"""What the conversions share: numbering the labels, and building the graph without NumPy."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import compress
from math import nan
from numbers import Integral, Real
from typing import Any, NamedTuple

from cliquetool._deadline import stoppable
from cliquetool._errors import InputError, Note, excerpt, ignore_note
from cliquetool._graph import (
    EdgeWeights,
    LabelledGraph,
    in_brief,
    in_label_order,
    parse_label,
    sorted_in_steps,
)
from cliquetool._io.objects.edge_filter import EdgeFilter
from cliquetool._io.objects.values import as_floats, is_number_or_missing, stands_for_missing
from cliquetool._native import kernel

NAME = "the graph"
MISSING_ENDPOINT = "an edge lacks an endpoint"

Numbering = dict[Any, int]

_SORTED_AS_THEY_ARE = {int}, {str}


class Conversion(NamedTuple):
    """What is wanted beside the edges. Weights cost time, so they are taken only on request."""

    edge_filter: EdgeFilter | None = None  # the vertices of the edges that it drops stay
    keeps_edge_weights: bool = False
    keeps_vertex_weights: bool = False
    needs_edge_weights: bool = False  # and not just in case
    note: Note = ignore_note

    @property
    def expects_edge_weights(self) -> bool:
        """Then a third column or item is taken for them."""
        return self.needs_edge_weights or self.edge_filter is not None

    @property
    def keeps_zeros(self) -> bool:
        """In a matrix of distances, a zero is an edge."""
        return self.edge_filter is not None and self.edge_filter.is_for_distances

    @property
    def wants_edge_weights(self) -> bool:
        return self.keeps_edge_weights or self.edge_filter is not None


def guessed(
    graph: LabelledGraph, reading: str, remedy: str, conversion: Conversion
) -> LabelledGraph:
    """Says how an ambiguous object was read, and what came of it."""
    conversion.note(f"{reading}, which gives {in_brief(graph, graph.first_edges())}; {remedy}")
    return graph


def numbered(nodes: Iterable[Any]) -> Numbering:
    """Integers and text go by label order, and others by where they first occur."""
    try:
        labels = list(dict.fromkeys(stoppable(nodes)))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    return numbered_once(labels)


def numbered_once(labels: list[Any]) -> Numbering:
    """As `numbered`, for labels that are known to differ."""
    kinds = set(map(type, labels))
    if kinds in _SORTED_AS_THEY_ARE:
        labels = sorted_in_steps(labels)
    elif all(issubclass(kind, str | Integral) for kind in kinds):
        labels = in_label_order(labels)
    return {label: vertex for vertex, label in enumerate(stoppable(labels))}


def numbered_endpoints(ends: Iterable[Any]) -> Numbering:
    """As `numbered`, where a NaN or pandas' NA can only be an empty cell."""
    number = numbered(ends)
    kinds = set(map(type, number)) - {int, str, type(None)}
    reals = {kind for kind in kinds if issubclass(kind, Real) and not issubclass(kind, Integral)}
    has_nan = reals and any(type(label) in reals and label != label for label in number)
    if has_nan or any(map(stands_for_missing, kinds)):
        raise InputError(MISSING_ENDPOINT)
    return number


def numbers_of(labels: Iterable[Any], number: Numbering, size: int) -> bytes:
    """For so many labels, as the kernel takes them."""
    return array("I", map(number.__getitem__, stoppable(labels, size))).tobytes()


def from_adjacency(adjacency: Iterable[tuple[Any, Any]], number: Numbering) -> LabelledGraph:
    return LabelledGraph(kernel.Graph.from_adjacency(number, adjacency), list(number), NAME)


def from_ends(
    labels: list[Any], ends: bytes, weights: Sequence[Any] | None, conversion: Conversion
) -> LabelledGraph:
    """`ends` has two numbers for each edge. A weight may also be None, or a dict of attributes."""
    if not conversion.wants_edge_weights or (weights is None and not conversion.edge_filter):
        return graph_of(labels, ends)
    values, precision = as_floats([nan] * (len(ends) // 8) if weights is None else weights)
    if conversion.edge_filter:
        _check_numbers(labels, ends, weights or (), values)
    return _from_weighted_ends(labels, ends, values, precision, conversion)


def _from_weighted_ends(
    labels: list[Any], ends: bytes, values: "array[float]", precision: str, conversion: Conversion
) -> LabelledGraph:
    if conversion.edge_filter:
        is_kept = conversion.edge_filter.passing(values, precision)
        ends = array("Q", compress(array("Q", ends), is_kept)).tobytes()
        values = array("d", compress(values, is_kept))
    is_weighted = conversion.keeps_edge_weights and any(value == value for value in values)
    return graph_of(labels, ends, values.tobytes() if is_weighted else None, precision)


def graph_of(
    labels: list[Any], ends: bytes, weights: bytes | None = None, precision: str = "d"
) -> LabelledGraph:
    edge_weights = None if weights is None else EdgeWeights(ends, weights, precision)
    native = kernel.Graph.from_edges(len(labels), ends)
    return LabelledGraph(native, labels, NAME, edge_weights=edge_weights)


def with_edges_filtered(graph: LabelledGraph, conversion: Conversion) -> LabelledGraph:
    if not conversion.edge_filter:
        return graph
    if graph.edge_weights is None:
        if not graph.edge_count:
            return graph
        raise InputError("this Graph keeps no edge weights; give what it was made from")
    ends, weights, precision = graph.edge_weights
    labels = list(graph.vertices())
    filtered = _from_weighted_ends(labels, ends, array("d", weights), precision, conversion)
    return graph._replace(native=filtered.native, edge_weights=filtered.edge_weights, facts=None)


def with_vertices(graph: LabelledGraph, further: list[Any]) -> LabelledGraph:
    if not isinstance(graph.labels, list):  # in a file, the text 7 is the integer
        further = [parse_label(each) if isinstance(each, str) else each for each in further]
    labels = list(graph.vertices())
    number = numbered(labels + further)
    if len(number) == len(labels):
        return graph
    numbers = list(map(number.__getitem__, labels))
    return graph.renumbered(list(number), numbers)._replace(facts=None)


def _check_numbers(
    labels: list[Any], ends: bytes, weights: Sequence[Any], values: Sequence[float]
) -> None:
    for index, (weight, value) in enumerate(zip(stoppable(weights), values, strict=False)):
        if value != value and not is_number_or_missing(weight):
            pair = memoryview(ends).cast("I")[2 * index : 2 * index + 2]
            edge = " and ".join(excerpt(str(labels[vertex])) for vertex in pair)
            raise InputError(f"the weight of the edge between {edge} is not a number")
