"""Graphs from Python objects. No library is imported to recognise its own."""

from array import array
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any

from cliquetool._errors import InputError, excerpt
from cliquetool._graph import Graph, label_order
from cliquetool._io.readers.header import named_endpoints, named_weight
from cliquetool._native import kernel

_NAME = "the graph"


def from_object(graph: Any) -> Graph:
    if is_networkx(graph):
        return _from_networkx(graph)
    if hasattr(graph, "itertuples"):
        return _from_data_frame(graph)
    if hasattr(graph, "tocoo"):
        return _from_sparse_matrix(graph)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping | bytes):
        return _from_pairs(graph)
    raise InputError(
        f"a {type(graph).__name__} is not a graph; give the result of read_graph, "
        "a networkx graph, an iterable of pairs, a data frame or a SciPy sparse matrix"
    )


def numbered(nodes: Iterable[Any]) -> dict[Any, int]:
    labels = list(nodes)
    if all(issubclass(kind, str | Integral) for kind in set(map(type, labels))):
        labels.sort(key=label_order)
    return {label: vertex for vertex, label in enumerate(labels)}


def node_attribute(graph: Any, name: str) -> list[tuple[Any, Any]]:
    """The nodes of a networkx graph that have it, with its value."""
    return [item for item in graph.nodes(data=name) if item[1] is not None]


def is_networkx(graph: Any) -> bool:
    return hasattr(graph, "adjacency") and hasattr(graph, "nodes")


def _build(number: dict[Any, int], ends: "array[int]") -> Graph:
    return Graph(kernel.Graph.from_edges(len(number), ends.tobytes()), list(number), _NAME)


def _from_networkx(graph: Any) -> Graph:
    # No step of Python runs for each edge, as one would in `graph.edges`.
    number = numbered(graph.nodes)
    sources, targets = array("I"), array("I")
    for node, neighbours in graph.adjacency():
        targets.fromlist(list(map(number.__getitem__, neighbours)))
        sources += array("I", [number[node]]) * (len(targets) - len(sources))
    ends = sources * 2
    ends[::2], ends[1::2] = sources, targets
    built = _build(number, ends)
    built._vertex_weights = node_attribute(graph, "weight")
    return built


def _from_data_frame(frame: Any) -> Graph:
    names = list(map(str, frame.columns))
    is_pair = len(names) == 2 and named_weight(names) is None
    endpoints = named_endpoints(names) or ((0, 1) if is_pair else None)
    is_adjacency = list(frame.index[:3]) == list(frame.columns[:3]) != [0, 1]
    if endpoints is None or is_adjacency:
        raise InputError(
            "a data frame must list edges, in two columns or in those named source and target; "
            "for measurements, see cliquetool.correlate"
        )
    edges = frame.iloc[:, list(endpoints)]
    if edges.isna().to_numpy().any():
        raise InputError("an edge of the data frame lacks an endpoint")
    return _from_pairs(edges.itertuples(index=False, name=None))


def _from_pairs(pairs: Iterable[Any]) -> Graph:
    ends: list[Any] = []
    for pair in pairs:
        try:
            first, second = [pair] if isinstance(pair, str | bytes) else pair
        except (TypeError, ValueError):
            raise InputError(
                f"an edge must be a pair, not {excerpt(str(pair))}; leave out any weights, "
                "and give an adjacency matrix as scipy.sparse.coo_array(matrix)"
            ) from None
        ends += first, second
    try:
        number = numbered(dict.fromkeys(ends))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    return _build(number, array("I", map(number.__getitem__, ends)))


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
