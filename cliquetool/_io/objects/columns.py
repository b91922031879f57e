"""Edges as two NumPy arrays of endpoints, and perhaps one of weights."""

from itertools import chain
from typing import Any

import numpy as np

from cliquetool._deadline import check_deadline, listed
from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import (
    MISSING_ENDPOINT,
    Conversion,
    from_ends,
    graph_of,
    numbered_endpoints,
    numbers_of,
)
from cliquetool._io.objects.edge_filter import precision_of
from cliquetool._io.objects.values import as_list

# Labels are numbered through a table of their range if that has at most so many places an endpoint.
_MOST_PLACES = 8


def from_column_arrays(
    sources: Any, targets: Any, weights: Any, conversion: Conversion
) -> LabelledGraph:
    """The endpoints may also be lists."""
    labels, ends = _numbered_columns(sources, targets)
    if weights is None or weights.dtype.kind not in "biuf":
        cells = None if weights is None else weights.tolist()
        return from_ends(labels, ends.tobytes(), cells, conversion)
    if np.ma.isMaskedArray(weights):
        weights = (weights * 1.0).filled(np.nan)
    if edge_filter := conversion.edge_filter:
        edge_filter.report_missing(int(np.isnan(weights).sum()), len(weights))
        is_kept = edge_filter.passing_cells(weights)
        ends, weights = ends[is_kept], weights[is_kept]
    return graph_of_arrays(labels, ends, weights if conversion.keeps_edge_weights else None)


def graph_of_arrays(labels: list[Any], ends: Any, weights: Any) -> LabelledGraph:
    pairs = ends.astype(np.uint32, copy=False).tobytes()
    if weights is None:
        return graph_of(labels, pairs)
    values = weights.astype(np.float64, copy=False).tobytes()
    return graph_of(labels, pairs, values, precision_of(weights))


def _numbered_columns(sources: Any, targets: Any) -> tuple[list[Any], Any]:
    """The labels in order, and a row of two numbers for each edge."""
    if np.ma.is_masked(sources) or np.ma.is_masked(targets):
        raise InputError(MISSING_ENDPOINT)
    columns = sources, targets
    are_arrays = not any(isinstance(each, list) for each in columns)
    if are_arrays and len(sources) and all(each.dtype.kind in "iu" for each in columns):
        ends = np.column_stack(list(map(np.asarray, columns)))
        if ends.dtype.kind in "iu":  # signed and unsigned together become floats
            return _numbered_integers(ends)
    lists = [each if isinstance(each, list) else as_list(each) for each in columns]
    labelled = listed(chain.from_iterable(zip(*lists, strict=True)))
    number = numbered_endpoints(labelled)
    if None in number:
        raise InputError(MISSING_ENDPOINT)
    numbers = np.frombuffer(numbers_of(labelled, number, len(labelled)), np.uint32)
    return list(number), numbers.reshape(-1, 2)


def _numbered_integers(ends: Any) -> tuple[list[Any], Any]:
    least, most = int(ends.min()), int(ends.max())
    if most - least > _MOST_PLACES * ends.size or most >= 2**63:
        labels, numbers = np.unique(ends.ravel(), return_inverse=True)
        return labels.tolist(), numbers.astype(np.uint32).reshape(-1, 2)
    places = np.subtract(ends, least, dtype=np.int64, casting="unsafe")
    occurs = np.zeros(most - least + 1, bool)
    occurs[places] = True
    check_deadline()
    number = np.cumsum(occurs, dtype=np.uint32) - np.uint32(1)
    return (np.flatnonzero(occurs) + least).tolist(), number[places]
