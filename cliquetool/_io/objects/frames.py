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
from cliquetool._io.objects.edge_lists import edge_columns, named_by_family
from cliquetool._io.objects.matrices import from_dense_matrix
from cliquetool._io.objects.squares import from_square, is_laid_out_as_matrix
from cliquetool._io.readers.header import named_endpoints, named_weight

Frame = narwhals.DataFrame[Any]

_BEYOND_NUMPY = narwhals.Int128, narwhals.UInt128, narwhals.Decimal


def from_data_frame(given: Any, conversion: Conversion) -> LabelledGraph:
    if hasattr(given, "iloc") and hasattr(given, "to_numpy"):
        # Of all frames, only those like pandas' label their rows, and may repeat a column's name.
        if graph := _by_both_axes(given, conversion):
            return graph
        given = _with_index_of_endpoints(given)
        labels, frame = given.columns.tolist(), _by_position(given)
    else:
        frame = _wrapped(given)
        labels = frame.columns
    names = list(map(str, labels))
    endpoints = named_endpoints(names)
    # Numbered names, such as gene1 and gene2, may as well be vertices.
    is_table = endpoints and not any(map(str.isdigit, names[endpoints[0]]))
    if not is_table and (graph := _by_columns(frame, labels, conversion)):
        return graph
    if names[:1] == ["column_0"]:  # polars' names for columns that have none
        names = [name.removeprefix("column_") for name in names]
    are_floats = [kind.is_float() for kind in frame.schema.values()]
    if names == ["0", "1", "2"] and are_floats == [False, False, True]:
        names[2] = "weight"
    source, target, weight = edge_columns(names, conversion, "a data frame")
    weights = None if weight is None else _weights(frame[:, weight])
    named = named_by_family(names, source, target, lambda column: frame[:, column].to_list())
    sources, targets = named or (_endpoints(frame[:, source]), _endpoints(frame[:, target]))
    return from_column_arrays(sources, targets, weights, conversion)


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


def _by_position(given: Any) -> Frame:
    return _wrapped(given.set_axis(list(map(str, range(given.shape[1]))), axis=1))


def _with_index_of_endpoints(given: Any) -> Any:
    """A named index becomes the first columns, unless the others are a table without it."""
    if None in given.index.names:
        return given
    names = list(map(str, given.columns))
    levels = list(map(str, given.index.names))
    is_short = len(names) < 2 or named_weight(names[:2]) is not None
    is_needed = not named_endpoints(names) and (is_short or named_endpoints(levels + names))
    return given.reset_index(allow_duplicates=True) if is_needed else given


def _by_both_axes(given: Any, conversion: Conversion) -> LabelledGraph | None:
    """As a matrix, if the rows have the same labels as the columns."""
    if len(given) != given.shape[1]:
        return None
    rows, labels = given.index.tolist(), given.columns.tolist()
    may_be_edges = len(rows) <= 3 and rows == labels == list(range(len(rows)))
    dtypes = set(given.dtypes)
    kinds = {getattr(dtype, "kind", "O") for dtype in dtypes}
    if may_be_edges and not kinds <= set("biuf"):
        return None
    if rows != labels:
        # A CSV file makes text of the numbers above its columns.
        column_of = {str(label): column for column, label in enumerate(labels)}
        if len(column_of) < len(labels) or set(column_of) != set(map(str, rows)):
            return None
        given = given.iloc[:, [column_of[str(label)] for label in rows]]
    is_plain = len(dtypes) == 1 and isinstance(next(iter(dtypes)), np.dtype)
    # pandas would widen narrow floats.
    is_narrow = kinds <= set("biuf") and any(
        each.kind == "f" and getattr(each, "itemsize", 8) < 8 for each in dtypes
    )
    cells = _cells(_by_position(given)) if not is_plain and (is_narrow or may_be_edges) else None
    if cells is None:
        is_numpy = all(isinstance(each, np.dtype) for each in dtypes)
        cells = given.to_numpy() if is_numpy else given.to_numpy(dtype=object, na_value=np.nan)
    if may_be_edges and kinds != {"b"}:
        columns = [column.to_numpy() for _, column in given.items()]
        return from_square(cells, rows, conversion, columns)
    return from_dense_matrix(cells, rows, conversion)


def _by_columns(
    frame: Frame, labels: Sequence[Any], conversion: Conversion
) -> LabelledGraph | None:
    """The same for rows with no labels of their own, as in polars, or with them in column 1."""
    rows, columns = frame.shape
    if rows + 1 == columns > 2 and list(map(str, frame[:, 0])) == list(map(str, labels[1:])):
        cells = _cells(frame[:, 1:])
        nodes = frame[:, 0].to_list()
        return None if cells is None else from_dense_matrix(cells, nodes, conversion)
    cells = _cells(frame) if rows == columns > 0 else None
    if cells is None:
        return None
    if all(dtype == narwhals.Boolean for dtype in frame.schema.values()):
        return from_dense_matrix(cells, labels, conversion)
    has_weights = rows == 3 and named_weight(list(map(str, labels))) == 2
    is_symmetric = np.allclose(cells, cells.T, equal_nan=True)
    if is_symmetric and rows > 2:
        return from_dense_matrix(cells, labels, conversion)
    is_matrix = is_laid_out_as_matrix(cells) and not has_weights
    return from_square(cells, labels, conversion) if is_matrix else None


def _cells(frame: Frame) -> Any:
    """None unless all are numbers or truth values."""
    kinds = set(frame.schema.values())
    if not all(kind.is_numeric() or kind == narwhals.Boolean for kind in kinds) or not kinds:
        return None
    has_narrow_floats = any(kind.is_float() and kind != narwhals.Float64 for kind in kinds)
    is_beyond_numpy = any(isinstance(kind, _BEYOND_NUMPY) for kind in kinds)
    if not (is_beyond_numpy or (has_narrow_floats and len(kinds) > 1)):
        cells = frame.to_numpy()
        if cells.dtype.kind != "O":
            return cells
    columns = [_weights(frame[:, column]) for column in range(frame.shape[1])]
    if len({column.dtype for column in columns}) > 1:  # each counts as it is printed
        columns = [
            each.astype(str).astype(float) if each.itemsize < 8 else each for each in columns
        ]
    return np.column_stack(columns)


def _endpoints(column: narwhals.Series[Any]) -> Any:
    if column.null_count():
        raise InputError("an edge of the data frame lacks an endpoint")
    is_plain = column.dtype.is_integer() and not isinstance(column.dtype, _BEYOND_NUMPY)
    return column.to_numpy() if is_plain else column.to_list()


def _weights(column: narwhals.Series[Any]) -> Any:
    if column.dtype == narwhals.Decimal:  # Arrow's own cast misses the nearest float
        column = column.cast(narwhals.String).cast(narwhals.Float64)
    if column.dtype.is_numeric() or column.dtype == narwhals.Boolean:
        return (column if column.dtype.is_float() else column.cast(narwhals.Float64)).to_numpy()
    return np.where(column.is_null().to_numpy(), np.array(None), column.to_numpy())
