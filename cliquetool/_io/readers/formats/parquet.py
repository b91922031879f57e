"""Parquet: an edge table or a matrix. Edges between integers never become text."""

import re

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.binary_tables.bulk import BulkEdges, are_integer_labels
from cliquetool._io.readers.binary_tables.parquet_table import ParquetTable
from cliquetool._io.readers.formats.presented import read_presented
from cliquetool._io.readers.header import (
    find_column,
    named_endpoints,
    named_weight,
    twin_columns,
    with_families,
)
from cliquetool._io.readers.reading import Reading

# With more rows than this for each column, a table is no matrix.
_ROWS_A_COLUMN = 2
_ROW_NUMBERS = r"(?i)(edge|link|row|record)?[\W_]?(id|idx|index|no|num(ber)?)?"


def read(reading: Reading) -> LabelledGraph:
    table = ParquetTable(reading.source)
    if table.starts_with_range and _numbers_the_rows(reading, table.names):
        if table.names[0] and not (reading.options.columns or named_endpoints(table.names[1:])):
            reading.source.note(f"the index {table.names[0]!r} is left out; see --columns")
        table.drop_first_column()
    columns = _plain_columns(reading, table)
    if columns and (graph := _read_in_bulk(reading, table, columns)):
        return graph
    table.present(reading)
    return read_presented(reading)


def _numbers_the_rows(reading: Reading, names: list[str]) -> bool:
    """Whether pandas' range index has no part in the edges."""
    index, *others = names
    if not index:
        return len(others) == 1
    is_asked_for = index.lower() in map(str.lower, reading.options.columns or ())
    holds_edges = len(others) - (named_weight(others) is not None) > 1
    return holds_edges and not is_asked_for and bool(re.fullmatch(_ROW_NUMBERS, index))


def _plain_columns(reading: Reading, table: ParquetTable) -> list[int] | None:
    """The endpoints and any weights, if they are numbers and nothing about them is in doubt."""
    options, names = reading.options, table.names
    if options.project or options.header is False or table.row_count <= _ROWS_A_COLUMN * len(names):
        return None
    if options.input_format not in (None, "parquet", "edgelist"):
        return None
    if options.columns:
        if any("+" in each for each in options.columns):
            return None
        ends = [find_column(reading.source, names, each, True) for each in options.columns]
    elif (named := named_endpoints(names)) and set(twin_columns(names)) <= {named}:
        ends = list(named)
    elif len(names) == 2 or named_weight(names) == 2:
        ends = [0, 1]
    else:
        return None
    if not options.columns and len(with_families(names, *ends)[0]) > 1:
        return None
    weight = named_weight(["" if i in ends else name for i, name in enumerate(names)])
    if options.weight_column is not None:
        weight = find_column(reading.source, names, options.weight_column, True)
    may_have_weights = options.edge_weights == "kept" and len(names) == 3
    columns = ends if weight is None else [*ends, weight]
    if len(set(columns)) < len(columns) or (
        weight is None and (options.needs_weights or may_have_weights)
    ):
        return None
    return columns if all(map(table.holds_numbers, columns)) else None


def _read_in_bulk(
    reading: Reading, table: ParquetTable, columns: list[int]
) -> LabelledGraph | None:
    """None if an endpoint is missing or no integer."""
    edges = BulkEdges(reading)
    for first, second, *weights in table.arrays(columns):
        if not (are_integer_labels(first) and are_integer_labels(second)):
            return None
        edges.add(first, second, *weights)
    for weight in columns[2:]:
        diagnostics.note_weight_name(reading, table.names[weight])
    graph = edges.build()
    reading.explain("--columns or the header tells the endpoints")
    reading.facts |= {"header": True, "columns": [column + 1 for column in columns[:2]]}
    return graph
