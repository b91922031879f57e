"""Graphs from Python objects. No library is imported to recognise its own."""

from array import array
from collections.abc import Iterable, Iterator, Mapping
from itertools import count
from numbers import Integral
from typing import Any

from cliquetool._deadline import check_deadline, listed, stoppable
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import CorrelationGraph, Graph, LabelledGraph, in_label_order, unwrapped
from cliquetool._io.edge_filter import EdgeFilter
from cliquetool._io.readers.header import named_endpoints, named_weight
from cliquetool._native import kernel

_NAME = "the graph"
_ENDS_BETWEEN_CHECKS = 1 << 16


def from_object(graph: Any, edge_filter: EdgeFilter | None = None) -> LabelledGraph:
    """With a filter, only some edges are kept, but all vertices are."""
    if isinstance(graph, Graph):
        return _filtered(graph, edge_filter) if edge_filter else unwrapped(graph)
    if is_networkx(graph):
        return _from_networkx(graph, edge_filter)
    if hasattr(graph, "itertuples"):
        return _from_data_frame(graph, edge_filter)
    if hasattr(graph, "tocoo"):
        return _from_sparse_matrix(graph, edge_filter)
    if edge_filter and _is_square_array(graph):
        return _from_dense_matrix(graph, range(len(graph)), edge_filter)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping | bytes):
        return _from_weighted_edges(graph, edge_filter) if edge_filter else _from_pairs(graph)
    raise InputError(
        f"a {type(graph).__name__} is not a graph; give the result of read_graph, "
        "a networkx graph, an iterable of pairs, a data frame or a SciPy sparse matrix"
    )


def numbered(nodes: Iterable[Any]) -> dict[Any, int]:
    try:
        labels = list(dict.fromkeys(stoppable(nodes)))
    except TypeError as error:
        raise InputError(f"a vertex must be hashable ({error})") from None
    if all(issubclass(kind, str | Integral) for kind in set(map(type, labels))):
        labels = in_label_order(labels)
    return dict(zip(stoppable(labels), count(), strict=False))


def node_attribute(graph: Any, name: str) -> list[tuple[Any, Any]]:
    """The nodes of a networkx graph that have it, with its value."""
    return [item for item in stoppable(graph.nodes(data=name)) if item[1] is not None]


def is_networkx(graph: Any) -> bool:
    return hasattr(graph, "adjacency") and hasattr(graph, "nodes")


def _build(number: dict[Any, int], ends: bytes) -> LabelledGraph:
    return LabelledGraph(kernel.Graph.from_edges(len(number), ends), list(number), _NAME)


def _with_ends(nodes: Iterable[Any], ends: Iterable[Any]) -> LabelledGraph:
    number = numbered(nodes)
    return _build(number, array("I", map(number.__getitem__, stoppable(ends))).tobytes())


def _filtered(graph: Graph, edge_filter: EdgeFilter) -> LabelledGraph:
    if not isinstance(graph, CorrelationGraph):
        raise InputError("a Graph keeps no edge weights; give what it was made from")
    return _with_ends(graph.vertices(), edge_filter.kept_ends(graph.correlations()))


def _from_networkx(graph: Any, edge_filter: EdgeFilter | None) -> LabelledGraph:
    if edge_filter:
        built = _with_ends(graph.nodes, edge_filter.kept_ends(graph.edges(data="weight")))
    else:
        # No step of Python runs for each edge, as one would in `graph.edges`.
        number = numbered(graph.nodes)
        sources, targets = array("I"), array("I")
        steps = 0
        for node, neighbours in graph.adjacency():
            if (steps := steps + 8 + len(neighbours)) > _ENDS_BETWEEN_CHECKS:
                check_deadline()
                steps = 0
            targets.fromlist(list(map(number.__getitem__, neighbours)))
            sources += array("I", [number[node]]) * (len(targets) - len(sources))
        ends = sources * 2
        ends[::2], ends[1::2] = sources, targets
        built = _build(number, ends.tobytes())
    return built._replace(vertex_weights=node_attribute(graph, "weight"))


def _from_data_frame(frame: Any, edge_filter: EdgeFilter | None) -> LabelledGraph:
    if edge_filter and frame.index.is_unique and list(frame.index) == list(frame.columns):
        return _from_dense_matrix(frame.to_numpy(), frame.index.tolist(), edge_filter)
    names = list(map(str, frame.columns))
    is_plain = len(names) == (3 if edge_filter else 2) and named_weight(names[:2]) is None
    endpoints = named_endpoints(names) or ((0, 1) if is_plain else None)
    is_adjacency = list(frame.index[:3]) == list(frame.columns[:3]) != [0, 1]
    if endpoints is None or (is_adjacency and not (edge_filter and names == ["0", "1", "2"])):
        raise InputError(
            "a data frame must list edges, in two columns or in those named source and target; "
            "for measurements, see cliquetool.correlate"
        )
    edges = frame.iloc[:, list(endpoints)]
    if edges.isna().to_numpy().any():
        raise InputError("an edge of the data frame lacks an endpoint")
    if not edge_filter:
        return _from_pairs(edges.itertuples(index=False, name=None))
    weights = frame.iloc[:, _weight_column(names, endpoints)]
    known = weights.astype(object).where(weights.notna(), None)
    triples = zip(edges.iloc[:, 0], edges.iloc[:, 1], known, strict=True)
    return _from_weighted_edges(triples, edge_filter)


def _weight_column(names: list[str], endpoints: tuple[int, int]) -> int:
    others = [column for column in range(len(names)) if column not in endpoints]
    named = named_weight([names[column] for column in others])
    if named is None and len(others) != 1:
        raise InputError("the data frame must have a column named weight")
    return others[named or 0]


def _from_pairs(pairs: Iterable[Any]) -> LabelledGraph:
    ends: list[Any] = []
    for pair in pairs:
        if not len(ends) % _ENDS_BETWEEN_CHECKS:
            check_deadline()
        try:
            first, second = [pair] if isinstance(pair, str | bytes) else pair
        except (TypeError, ValueError):
            raise InputError(
                f"an edge must be a pair, not {excerpt(str(pair))}; leave out any weights, "
                "and give an adjacency matrix as scipy.sparse.coo_array(matrix)"
            ) from None
        ends += first, second
    return _with_ends(ends, ends)


def _from_weighted_edges(edges: Iterable[Any], edge_filter: EdgeFilter) -> LabelledGraph:
    nodes: list[Any] = []

    def triples() -> Iterator[tuple[Any, Any, Any]]:
        for edge in edges:
            try:
                first, second, weight = [edge] if isinstance(edge, str | bytes | Mapping) else edge
            except (TypeError, ValueError):
                cause = f"an edge must be two vertices and a weight, not {excerpt(str(edge))}"
                raise InputError(cause) from None
            nodes.extend((first, second))
            yield first, second, weight.get("weight") if isinstance(weight, Mapping) else weight

    ends = edge_filter.kept_ends(triples())
    return _with_ends(nodes, ends)


def _is_square_array(graph: Any) -> bool:
    shape: tuple[int, ...] = getattr(graph, "shape", ())
    return len(shape) == 2 and shape[0] == shape[1]


def _from_dense_matrix(matrix: Any, nodes: Iterable[Any], edge_filter: EdgeFilter) -> LabelledGraph:
    import numpy

    labels = list(nodes)
    number = numbered(labels)
    vertex = numpy.array([number[label] for label in labels], numpy.uint32)
    return _build(number, vertex[numpy.argwhere(edge_filter.kept_cells(matrix))].tobytes())


def _from_sparse_matrix(matrix: Any, edge_filter: EdgeFilter | None) -> LabelledGraph:
    import numpy

    if not _is_square_array(matrix):
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    size = matrix.shape[0]
    if size > kernel.MAX_VERTICES:
        raise InputError(f"the matrix is over the limit of {kernel.MAX_VERTICES} vertices")
    entries = matrix.tocoo()
    # Summing repeated entries sorts them all, and changes no edge unless they can cancel.
    if edge_filter or numpy.iscomplexobj(entries.data) or (entries.data < 0).any():
        entries = matrix.tocsr(copy=True)
        entries.sum_duplicates()
        entries = entries.tocoo()
    is_edge = entries.data != 0
    if edge_filter:
        is_edge &= edge_filter.kept_cells(entries.data)
    ends = numpy.column_stack([entries.row[is_edge], entries.col[is_edge]]).astype(numpy.uint32)
    return LabelledGraph(kernel.Graph.from_edges(size, ends.tobytes()), listed(range(size)), _NAME)
