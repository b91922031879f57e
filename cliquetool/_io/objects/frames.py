"""Data frames of any library that narwhals knows: a table of edges, or a labelled matrix."""

import sys
from collections.abc import Sequence
from typing import Any

import narwhals.stable.v2 as narwhals
import numpy as np

from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import Conversion
from cliquetool._io.objects.columns import from_column_arrays
from cliquetool._io.objects.edge_lists import edge_columns
from cliquetool._io.objects.matrices import from_dense_matrix
from cliquetool._io.readers.header import named_endpoints

Frame = narwhals.DataFrame[Any]


def from_data_frame(given: Any, conversion: Conversion) -> LabelledGraph:
    if hasattr(given, "iloc") and hasattr(given, "to_numpy"):
        # Of all frames, only those like pandas' label their rows, and may repeat a column's name.
        labels = given.columns.tolist()
        if matrix := _by_both_axes(given, labels, conversion):
            return from_dense_matrix(*matrix, conversion)
        frame = _wrapped(given.set_axis(list(map(str, range(len(labels)))), axis=1))
    else:
        frame = _wrapped(given)
        labels = frame.columns
    names = list(map(str, labels))
    endpoints = named_endpoints(names)
    # Numbered names, such as gene1 and gene2, may as well be vertices.
    is_table = endpoints and not any(map(str.isdigit, names[endpoints[0]]))
    if not is_table and (matrix := _by_columns(frame, labels)):
        return from_dense_matrix(*matrix, conversion)
    if names[:1] == ["column_0"]:  # polars' names for columns that have none
        names = [name.removeprefix("column_") for name in names]
    source, target, weight = edge_columns(names, conversion, "a data frame")
    weights = None if weight is None else _weights(frame[:, weight])
    ends = map(_endpoints, (frame[:, source], frame[:, target]))
    return from_column_arrays(next(ends), next(ends), weights, conversion)


def _wrapped(given: Any) -> Frame:
    frame = narwhals.from_native(given, pass_through=True)
    if frame is given and hasattr(given, "__arrow_c_stream__") and "pyarrow" in sys.modules:
        frame = narwhals.from_arrow(given, backend="pyarrow")
    if isinstance(frame, narwhals.LazyFrame):
        frame = frame.collect()
    if not isinstance(frame, narwhals.DataFrame):
        kind = type(given).__name__
        raise InputError(
            f"this {kind} is no data frame that is known; give one of pandas or polars"
        )
    return frame


def _by_both_axes(
    frame: Any, labels: list[Any], conversion: Conversion
) -> tuple[Any, list[Any]] | None:
    """The cells and the labels, if the rows have the same labels as the columns."""
    if len(frame) != len(labels):
        return None
    rows = frame.index.tolist()
    is_boolean = all(getattr(dtype, "kind", "") == "b" for dtype in frame.dtypes)
    is_text = any(getattr(dtype, "kind", "O") == "O" for dtype in frame.dtypes)
    has_default_labels = rows == labels == list(range(len(rows)))
    is_two_edges = len(rows) == 2 and not (is_boolean or conversion.edge_filter)
    if has_default_labels and (is_two_edges or (is_text and len(rows) <= 3)):
        return None
    if rows != labels:
        # A CSV file makes text of the numbers above its columns.
        column_of = {str(label): column for column, label in enumerate(labels)}
        if len(column_of) < len(labels) or set(column_of) != set(map(str, rows)):
            return None
        frame = frame.iloc[:, [column_of[str(label)] for label in rows]]
    cells = frame.to_numpy()
    if cells.dtype.kind == "O":
        cells = frame.to_numpy(dtype=object, na_value=np.nan)
    return cells, rows


def _by_columns(frame: Frame, labels: Sequence[Any]) -> tuple[Any, list[Any]] | None:
    """The same for rows with no labels of their own, as in polars, or with them in column 1."""
    rows, columns = frame.shape
    if rows + 1 == columns > 2 and list(map(str, frame[:, 0])) == list(map(str, labels[1:])):
        cells = _cells(frame[:, 1:])
        return None if cells is None else (cells, frame[:, 0].to_list())
    cells = _cells(frame) if rows == columns > 0 else None
    if cells is None:
        return None
    is_boolean = all(dtype == narwhals.Boolean for dtype in frame.schema.values())
    # Two edges can be symmetric too, but their endpoints are whole numbers.
    may_be_edges = rows == 2 and bool((cells == cells.round()).all())
    is_matrix = is_boolean or (np.allclose(cells, cells.T, equal_nan=True) and not may_be_edges)
    return (cells, list(labels)) if is_matrix else None


def _cells(frame: Frame) -> Any:
    """None unless all are numbers or truth values."""
    kinds = set(frame.schema.values())
    if not all(kind.is_numeric() or kind == narwhals.Boolean for kind in kinds):
        return None
    cells = frame.to_numpy()
    if cells.dtype.kind == "O":  # some are missing
        return np.column_stack([_weights(frame[:, column]) for column in range(cells.shape[1])])
    return cells


def _endpoints(column: narwhals.Series[Any]) -> Any:
    if column.null_count():
        raise InputError("an edge of the data frame lacks an endpoint")
    return column.to_numpy() if column.dtype.is_integer() else column.to_list()


def _weights(column: narwhals.Series[Any]) -> Any:
    if column.dtype.is_numeric() or column.dtype == narwhals.Boolean:
        return (column if column.dtype.is_float() else column.cast(narwhals.Float64)).to_numpy()
    return np.where(column.is_null().to_numpy(), np.array(None), column.to_numpy())
