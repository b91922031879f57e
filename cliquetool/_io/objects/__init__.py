"""Graphs from Python objects. Each is recognised by what it offers, so no library is imported."""

from collections.abc import Iterable, Mapping, Set
from typing import Any

from cliquetool._errors import InputError
from cliquetool._graph import Graph, LabelledGraph, unwrapped
from cliquetool._io.objects import edge_lists, libraries, mappings
from cliquetool._io.objects.building import Conversion, with_edges_filtered


def from_object(graph: Any, conversion: Conversion) -> LabelledGraph:
    if libraries.is_networkx(graph):
        return libraries.from_networkx(graph, conversion)
    if isinstance(graph, Graph):
        return with_edges_filtered(unwrapped(graph), conversion)
    if isinstance(graph, list | tuple):
        return edge_lists.from_edges(graph, conversion)
    if libraries.is_igraph(graph):
        return libraries.from_igraph(graph, conversion)
    if libraries.is_rustworkx(graph):
        return libraries.from_rustworkx(graph, conversion)
    if hasattr(type(graph), "columns") or hasattr(graph, "itertuples"):
        from cliquetool._io.objects.frames import from_data_frame

        return from_data_frame(graph, conversion)
    if hasattr(graph, "tocoo"):
        from cliquetool._io.objects.matrices import from_sparse_matrix

        return from_sparse_matrix(graph, conversion)
    if hasattr(graph, "iloc") and hasattr(graph, "to_frame"):
        from cliquetool._io.objects.series import from_series

        return from_series(graph, conversion)
    if _is_array(graph):
        from cliquetool._io.objects.arrays import from_array

        return from_array(graph, conversion)
    if isinstance(graph, Mapping):
        if isinstance(graph, Set) and callable(graph):  # networkx's `G.edges`
            return edge_lists.from_edges(graph(data=conversion.wants_edge_weights), conversion)
        return mappings.from_mapping(graph, conversion)
    if isinstance(graph, Iterable) and not isinstance(graph, bytes):
        return edge_lists.from_edges(graph, conversion)
    kind = type(graph)
    name = f"{kind.__module__.partition('.')[0]}.{kind.__name__}".removeprefix("builtins.")
    raise InputError(
        f"an object of the type {name} is not a graph; give a path, a graph of networkx, igraph or "
        "rustworkx, pairs, a mapping of neighbours, a matrix or a data frame"
    )


def _is_array(graph: Any) -> bool:
    """One of a single dimension is only a sequence of edges, unless it has named fields."""
    has_fields = getattr(getattr(graph, "dtype", None), "names", None)
    return hasattr(graph, "__array__") and bool(getattr(graph, "ndim", 1) != 1 or has_fields)
