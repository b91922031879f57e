"""What the conversions share: numbering the labels, and building the graph without NumPy."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress
from math import nan
from numbers import Integral
from typing import Any, NamedTuple

from cliquetool._deadline import stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import EdgeWeights, LabelledGraph, in_label_order, sorted_in_steps
from cliquetool._io.objects.edge_filter import EdgeFilter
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

    @property
    def expects_edge_weights(self) -> bool:
        """Then a third column or item is taken for them."""
        return self.needs_edge_weights or self.edge_filter is not None

    @property
    def wants_edge_weights(self) -> bool:
        return self.keeps_edge_weights or self.edge_filter is not None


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
    """As `numbered`, where a NaN can only be an empty cell."""
    number = numbered(ends)
    is_real = any(issubclass(kind, float) for kind in set(map(type, number)))
    if is_real and any(isinstance(label, float) and label != label for label in number):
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
    edge_filter = conversion.edge_filter
    if not conversion.wants_edge_weights or (weights is None and not edge_filter):
        return graph_of(labels, ends)
    pairs = array("Q", ends)
    values = array("d", [nan]) * len(pairs) if weights is None else _as_floats(weights)
    if edge_filter:
        _check_numbers(labels, ends, weights or (), values)
        is_kept = edge_filter.passing(values)
        pairs, values = array("Q", compress(pairs, is_kept)), array("d", compress(values, is_kept))
    is_weighted = conversion.keeps_edge_weights and any(value == value for value in values)
    return graph_of(labels, pairs.tobytes(), values.tobytes() if is_weighted else None)


def graph_of(labels: list[Any], ends: bytes, weights: bytes | None = None) -> LabelledGraph:
    edge_weights = None if weights is None else EdgeWeights(ends, weights)
    native = kernel.Graph.from_edges(len(labels), ends)
    return LabelledGraph(native, labels, NAME, edge_weights=edge_weights)


def with_edges_filtered(graph: LabelledGraph, conversion: Conversion) -> LabelledGraph:
    if not conversion.edge_filter:
        return graph
    if graph.edge_weights is None:
        raise InputError("this Graph keeps no edge weights; give what it was made from")
    ends, weights = graph.edge_weights
    filtered = from_ends(list(graph.vertices()), ends, array("d", weights), conversion)
    return graph._replace(native=filtered.native, edge_weights=filtered.edge_weights, facts=None)


def _as_floats(weights: Sequence[Any]) -> "array[float]":
    """NaN stands for what is missing or no number."""
    try:
        return array("d", stoppable(weights))
    except (TypeError, ValueError, OverflowError):
        return array("d", map(_as_float, stoppable(weights)))


def _given(weight: Any) -> Any:
    return weight.get("weight") if isinstance(weight, Mapping) else weight


def _as_float(weight: Any, otherwise: float = nan) -> float:
    if (given := _given(weight)) is None:
        return nan
    try:
        return float(given)
    except (TypeError, ValueError, OverflowError):
        return otherwise


def _check_numbers(
    labels: list[Any], ends: bytes, weights: Sequence[Any], values: Sequence[float]
) -> None:
    for index, (weight, value) in enumerate(zip(stoppable(weights), values, strict=False)):
        if value != value and _as_float(weight, otherwise=0) == 0:
            pair = memoryview(ends).cast("I")[2 * index : 2 * index + 2]
            edge = " and ".join(excerpt(str(labels[vertex])) for vertex in pair)
            raise InputError(f"the weight of the edge between {edge} is not a number")
