"""Graphs from Python objects. Neither networkx nor SciPy is imported to recognise its own."""

from array import array
from collections.abc import Iterable, Mapping
from itertools import chain
from numbers import Integral
from typing import Any

from cliquetool._errors import InputError, excerpt
from cliquetool._graph import Graph, label_order
from cliquetool._native import kernel

_NAME = "the graph"


def from_object(graph: Any) -> Graph:
    if hasattr(graph, "adjacency") and hasattr(graph, "nodes"):
        return _from_networkx(graph)
    if hasattr(graph, "tocoo"):
        return _from_sparse_matrix(graph)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping | bytes):
        return _from_pairs(graph)
    raise InputError(
        f"a {type(graph).__name__} is not a graph; give the result of read_graph, "
        "a networkx graph, an iterable of pairs or a SciPy sparse matrix"
    )


def numbered(nodes: Iterable[Any]) -> dict[Any, int]:
    labels = list(nodes)
    if all(issubclass(kind, str | Integral) for kind in set(map(type, labels))):
        labels.sort(key=label_order)
    return {label: vertex for vertex, label in enumerate(labels)}


def _build(number: dict[Any, int], ends: Iterable[Any]) -> Graph:
    packed = array("I", map(number.__getitem__, ends)).tobytes()
    return Graph(kernel.Graph.from_edges(len(number), packed), list(number), _NAME)


def _from_networkx(graph: Any) -> Graph:
    built = _build(numbered(graph.nodes), chain.from_iterable(graph.edges()))
    built._vertex_weights = [item for item in graph.nodes(data="weight") if item[1] is not None]
    return built


def _from_pairs(pairs: Iterable[Any]) -> Graph:
    ends: list[Any] = []
    for pair in pairs:
        try:
            first, second = [pair] if isinstance(pair, str | bytes) else pair
        except (TypeError, ValueError):
            raise InputError(f"an edge must be a pair, not {excerpt(repr(pair))}") from None
        ends += first, second
    try:
        nodes = dict.fromkeys(ends)
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    return _build(numbered(nodes), ends)


def _from_sparse_matrix(matrix: Any) -> Graph:
    import numpy

    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    count = matrix.shape[0]
    if count > kernel.MAX_VERTICES:
        raise InputError(f"the matrix is over the limit of {kernel.MAX_VERTICES} vertices")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    ends = numpy.column_stack(entries.nonzero()).astype(numpy.uint32)
    return Graph(kernel.Graph.from_edges(count, ends.tobytes()), list(range(count)), _NAME)
