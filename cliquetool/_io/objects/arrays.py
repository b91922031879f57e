"""NumPy's arrays, and whatever turns into one: a matrix, a table of edges or an edge index."""

from typing import Any

import numpy as np

from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion
from cliquetool._io.objects.columns import from_column_arrays
from cliquetool._io.objects.edge_lists import edge_columns, named_by_family
from cliquetool._io.objects.squares import from_square


def from_array(given: Any, conversion: Conversion) -> LabelledGraph:
    try:
        array = given if np.ma.isMaskedArray(given) else np.asarray(given)
    except (TypeError, ValueError, RuntimeError) as error:
        raise InputError(f"the array cannot be read: {error}".partition("\n")[0]) from None
    if (names := array.dtype.names) and array.ndim == 1:
        source, target, weight = edge_columns(list(names), conversion, "the array")
        weights = None if weight is None else array[names[weight]]
        named = named_by_family(list(names), source, target, lambda i: array[names[i]].tolist())
        sources, targets = named or (array[names[source]], array[names[target]])
        return from_column_arrays(sources, targets, weights, conversion)
    if array.ndim == 2:
        rows, columns = array.shape
        kind, has_weights = array.dtype.kind, conversion.expects_edge_weights
        if rows == columns:
            return from_square(array, None, conversion)
        if rows == 2 and columns > 2 and kind in "iu" and not (columns == 3 and has_weights):
            return from_column_arrays(array[0], array[1], None, conversion)
        if columns == 2 and kind != "b":
            return from_column_arrays(array[:, 0], array[:, 1], None, conversion)
        if columns == 3 and has_weights:
            return from_column_arrays(array[:, 0], array[:, 1], array[:, 2], conversion)
    raise InputError(
        f"an array of {array.dtype} with the shape {array.shape} is not a graph; give a square "
        "matrix, two columns of edges or two rows of integers, and for measurements, see "
        "cliquetool.correlate"
    )
