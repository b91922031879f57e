"""Edge lists and edge tables: one edge, or one lone vertex, a row."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.edge_columns import endpoint_columns, scanner_columns, weight_column
from cliquetool._io.readers.edge_layout import EdgeLayout, layout_of
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, is_number, opens_a_bracket, sample_table
from cliquetool._io.readers.unsupported import refuse_text
from cliquetool._native import kernel

_ARROW_MARKS = b"->", b"--", b"<-", b"=>", "→".encode(), "↔".encode()
_LEAST_EDGES_IN_AN_INDEX = 6


def recognises(reading: Reading) -> bool:
    """It takes whatever no other format claims."""
    return True


def is_edge_index(reading: Reading) -> bool:
    """Whether the file is two long rows of whole numbers."""
    table, options = sample_table(reading), reading.options
    if len(table.rows) != 2 or options.project or options.header:
        return False
    sources, targets = table.rows
    cells = sources.fields[:100] + targets.fields[:100]
    return (
        sources.filled == targets.filled >= _LEAST_EDGES_IN_AN_INDEX
        and all(
            is_number(cell) and "," not in cell and float(cell) % 1 == 0
            for cell in filter(None, cells)
        )
        and reading.is_whole(table.text)
    )


def read(reading: Reading) -> LabelledGraph:
    options = reading.options
    table = sample_table(reading)
    if not (options.input_format or options.columns):
        refuse_text(reading, table)
        if is_edge_index(reading):
            from cliquetool._io.readers.formats import edge_index

            return edge_index.read(reading, table)
    if not (options.columns or options.delimiter) and _may_have_notation(table):
        from cliquetool._io.readers.notations import with_tabs_for_notation

        table = with_tabs_for_notation(reading, table)
    layout = layout_of(reading, table)
    if not (options.input_format or options.columns or options.project) and _may_hold_lists(layout):
        from cliquetool._io.readers.list_cells import read_if_lists

        if graph := read_if_lists(reading, layout.table):
            return graph
    endpoints = endpoint_columns(reading, layout)
    reading.facts |= {
        "delimiter": table.delimiter_name,
        "header": layout.top.header is not None,
        "columns": [column + 1 for column in endpoints],
    }
    return (_read_two_mode if options.project else _read_edges)(reading, layout, endpoints)


def _may_have_notation(table: Table) -> bool:
    is_bracketed = any(opens_a_bracket(row.fields[0]) for row in table.rows[:1])
    return is_bracketed or any(mark in table.text for mark in _ARROW_MARKS)


def _may_hold_lists(layout: EdgeLayout) -> bool:
    second = "".join(row.fields[1] for row in layout.edges)
    return len(layout.edges) > 2 and any(mark in second for mark in ",;:|[")


def _read_edges(reading: Reading, layout: EdgeLayout, endpoints: tuple[int, int]) -> LabelledGraph:
    table = layout.table._replace(label_columns=max(endpoints) + 1)
    scanner = kernel.EdgeScanner(
        reading.builder, table.syntax(), scanner_columns(reading, layout, *endpoints)
    )
    reading.scan(scanner)
    scanner.check_widths()
    counts = None
    if layout.counts:
        from cliquetool._io.readers.counts import Counts

        counts = Counts(reading, layout, reading.builder.edge_count)
        if not counts.may_fit_rows():
            counts = None
            _read_as_edges(reading, layout)
    rows = reading.builder.edge_count
    graph = counts.applied_to(reading.build()) if counts else reading.build()

    diagnostics.note_top(reading, layout.top, graph)
    if layout.edges and not (layout.top.header or layout.counts) and reading.options.header is None:
        diagnostics.note_first_edge(reading, layout.edges[0], graph, rows)
    diagnostics.note_scan(reading, scanner.diagnostics(), graph)
    diagnostics.note_labels(reading, graph, rows)
    return graph


def _read_as_edges(reading: Reading, layout: EdgeLayout) -> None:
    """The rows that were held back as counts, which do not fit the file."""
    first = layout.counts[0]
    if first.filled < layout.edges[0].filled or len(layout.counts) > 1:
        what = "an edge" if first.filled == 2 else "lone vertices"
        remark = f"the numbers at the top do not count the {reading.builder.edge_count} rows"
        reading.source.note(f"{remark}, so they are read as {what}; see --header", first.line)
    columns = kernel.EdgeColumns(0, 1, 2, "weight", 2, kernel.Widths.any, [])
    scanner = kernel.EdgeScanner(reading.builder, kernel.RowSyntax(" ", "", 1, 2), columns)
    scanner.feed("".join(f"{' '.join(row.fields)}\n" for row in layout.counts).encode())
    scanner.finish()


def _read_two_mode(
    reading: Reading, layout: EdgeLayout, endpoints: tuple[int, int]
) -> LabelledGraph:
    from cliquetool._io.readers.two_mode import TwoMode

    two_mode, weight = TwoMode(reading), weight_column(reading, layout, endpoints)
    header = layout.top.header.fields if layout.top.header else None
    width = max((len(row.fields) for row in layout.edges[:1]), default=2)
    is_strict = not (reading.options.columns or reading.options.input_format)
    table = layout.table._replace(label_columns=max(endpoints) + 1)
    for row in reading.rows(table.syntax()):
        if row.fields == header:
            continue
        if is_strict and row.filled > max(width, len(layout.names), 3 * is_number(row.fields[-1])):
            cause = f"the row has {row.filled} fields and the first has {width}; see --columns"
            raise reading.source.error(cause, row.line)
        first, second, cell = (
            row.fields[column] if column is not None and column < len(row.fields) else ""
            for column in (*endpoints, weight)
        )
        if first and second:
            two_mode.link(first, second, cell, row.line)
        elif first or second:
            two_mode.add_vertex(1 if first else 2, first or second)
    graph = two_mode.build()
    diagnostics.note_top(reading, layout.top, graph)
    if not layout.top.header and reading.options.header is None:
        diagnostics.note_first_membership(reading, layout.edges)
    return graph
