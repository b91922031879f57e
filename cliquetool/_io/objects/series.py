"""A pandas Series: lists of neighbours under their vertices, or a column of edges."""

from collections.abc import Collection, Mapping
from numbers import Integral, Real
from typing import Any

from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion, guessed, numbered
from cliquetool._io.objects.edge_lists import from_edges, is_weight
from cliquetool._io.objects.frames import from_data_frame
from cliquetool._io.objects.mappings import from_neighbours
from cliquetool._io.objects.values import as_list

_EITHER = "give series.to_dict() for neighbours, or series.to_list() for edges"
_SAMPLE = 100


def from_series(series: Any, conversion: Conversion) -> LabelledGraph:
    rows, index = series.tolist(), series.index
    kinds = set(map(type, rows))
    if any(issubclass(kind, str | Real) for kind in kinds) and all(index.names):
        return from_data_frame(series.to_frame(), conversion)
    if not (kinds and all(map(_is_list, kinds)) and index.nlevels == 1 and index.is_unique):
        return from_edges(rows, conversion)
    sample = dict(zip(index[:_SAMPLE].tolist(), map(as_list, rows), strict=False))
    are_tuples = all(issubclass(kind, tuple) for kind in kinds)
    may_be_edges = _may_be_edges(rows, conversion)
    most = 2 if may_be_edges else _SAMPLE
    pairs = [(vertex, other) for vertex, row in sample.items() for other in row[:most]]
    known = {other for other in numbered(other for _, other in pairs) if other in index}
    is_mutual = all(b in known and a != b and a in list(series.loc[b]) for a, b in pairs)
    is_numbered = all(isinstance(label, Integral) for label in sample)
    has_row_numbers = is_numbered and index.name is None
    # Row numbers meet numbered vertices by chance, but names do not.
    are_neighbours = (known and not is_numbered) or (is_mutual and not are_tuples)
    if may_be_edges and not are_neighbours and (are_tuples or has_row_numbers):
        graph = from_edges(rows, conversion)
        is_sure = not (is_mutual or (known and not are_tuples))
        reading = "the Series is read as edges"
    else:
        graph = from_neighbours(dict(series.items()), conversion)
        is_sure = bool(are_neighbours or is_mutual or not (may_be_edges or has_row_numbers))
        reading = "the Series is read as lists of neighbours"
    return graph if is_sure else guessed(graph, reading, _EITHER, conversion)


def _is_list(kind: type) -> bool:
    is_record = issubclass(kind, Mapping) or hasattr(kind, "_asdict")
    return issubclass(kind, Collection) and not (is_record or issubclass(kind, str | bytes))


def _may_be_edges(rows: list[Any], conversion: Conversion) -> bool:
    lengths = set(map(len, rows))
    if 3 not in lengths or not lengths <= {2, 3}:
        return lengths == {2}
    first, _, third = next(row for row in rows if len(row) == 3)
    return conversion.expects_edge_weights or is_weight(third, first)
