"""A pandas Series: lists of neighbours under their vertices, or a column of edges."""

from collections.abc import Collection, Mapping
from numbers import Integral, Real
from typing import Any

from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion, guessed
from cliquetool._io.objects.edge_lists import from_edges, is_weight
from cliquetool._io.objects.frames import from_data_frame
from cliquetool._io.objects.mappings import from_neighbours
from cliquetool._io.objects.values import as_list

_EITHER = "give series.to_dict() for neighbours, or series.to_list() for edges"
_SAMPLE = 1000


def from_series(series: Any, conversion: Conversion) -> LabelledGraph:
    rows = series.tolist()
    kinds = set(map(type, rows))
    if any(issubclass(kind, str | Real) for kind in kinds) and all(series.index.names):
        return from_data_frame(series.to_frame(), conversion)
    if not kinds or not series.index.is_unique or not all(map(_is_list, kinds)):
        return from_edges(rows, conversion)
    if not _may_be_edges(rows, conversion):
        return from_neighbours(dict(series.items()), conversion)
    sample = dict(zip(series.index[:_SAMPLE].tolist(), map(as_list, rows), strict=False))
    pairs = [(vertex, other) for vertex, row in sample.items() for other in row[:2]]
    returning = [(vertex, other) for vertex, other in pairs if other in series.index]
    is_numbered = all(isinstance(label, Integral) for label in sample)
    are_tuples = all(issubclass(kind, tuple) for kind in kinds)
    is_mutual = returning == pairs and all(
        vertex != other and vertex in list(series.loc[other]) for vertex, other in pairs
    )
    # Row numbers meet numbered vertices by chance, but names do not.
    if (returning and not is_numbered) or (is_mutual and not are_tuples):
        return from_neighbours(dict(series.items()), conversion)
    has_plain_index = is_numbered and series.index.name is None
    if not (are_tuples or has_plain_index):
        graph = from_neighbours(dict(series.items()), conversion)
        return guessed(graph, "the Series is read as lists of neighbours", _EITHER, conversion)
    graph = from_edges(rows, conversion)
    if is_mutual or (returning and not are_tuples) or not is_numbered:
        return guessed(graph, "the Series is read as edges", _EITHER, conversion)
    return graph


def _is_list(kind: type) -> bool:
    is_record = issubclass(kind, Mapping) or hasattr(kind, "_asdict")
    return issubclass(kind, Collection) and not (is_record or issubclass(kind, str | bytes))


def _may_be_edges(rows: list[Any], conversion: Conversion) -> bool:
    lengths = set(map(len, rows))
    if 3 not in lengths or not lengths <= {2, 3}:
        return lengths == {2}
    first, _, third = next(row for row in rows if len(row) == 3)
    return conversion.expects_edge_weights or is_weight(third, first)
