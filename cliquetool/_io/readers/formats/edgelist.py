"""Edge lists and edge tables: one edge, or one lone vertex, a row."""

from typing import NamedTuple

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.formats import sif
from cliquetool._io.readers.header import Top, find_column, find_top, named_endpoints, named_weight
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import SAMPLE_ROWS, Table, is_number, sample_table
from cliquetool._io.readers.unsupported import refuse_measurements, refuse_text
from cliquetool._native import kernel

_ARROW_MARKS = b"->", b"--", b"<-", b"=>", "→".encode(), "↔".encode()
_LEAST_EDGES_IN_AN_INDEX = 6
_ENDINGS_WITH_MARKUP = (
    *(".json", ".cyjs", ".cx", ".xml", ".xgmml", ".gexf", ".graphml", ".html"),
    *(".gml", ".dot", ".gv", ".gdf", ".dl", ".vna", ".paj"),
)
_BYTES_TO_JUDGE = 200_000
_ROWS_TO_JUDGE = 10_000


class _Layout(NamedTuple):
    table: Table  # from the first edge on
    top: Top
    counts: list[Row]  # rows at the top that may be counts
    edges: list[Row]  # the sample's rows below the top, without the lone vertices
    names: list[str]  # by column; none without a header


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
    if not (options.columns or options.delimiter) and any(m in table.text for m in _ARROW_MARKS):
        from cliquetool._io.readers.arrows import split_at_arrows

        table = split_at_arrows(reading, table)
    layout = _layout_of(reading, table)
    endpoints = _endpoints(reading, layout)
    reading.facts |= {
        "delimiter": table.delimiter_name,
        "header": layout.top.header is not None,
        "columns": [column + 1 for column in endpoints],
    }
    return (_read_two_mode if options.project else _read_edges)(reading, layout, endpoints)


def _layout_of(reading: Reading, table: Table) -> _Layout:
    top = find_top(table, reading.options.header)
    above = [row for row in (*top.titles, top.header) if row]
    counts: list[Row] = []
    if not (above or reading.options.project) and reading.options.header is None:
        counts = _possible_counts(table.rows)
    first_line = 1 + max((row.line for row in above + counts), default=0)
    edges = [row for row in table.rows if row.line >= first_line and len(row.fields) > 1]
    names = _column_names(reading, top.header, edges)
    return _Layout(
        table._replace(first_line=max(first_line, table.first_line)), top, counts, edges, names
    )


def _possible_counts(rows: list[Row]) -> list[Row]:
    if not (rows and rows[0].filled <= 2 and rows[0].fields[0].isdigit()):
        return []
    from cliquetool._io.readers.counts import possible_counts

    return possible_counts(rows)


def _read_edges(reading: Reading, layout: _Layout, endpoints: tuple[int, int]) -> LabelledGraph:
    table = layout.table._replace(label_columns=max(endpoints) + 1)
    scanner = kernel.EdgeScanner(
        reading.builder, table.syntax(), _columns(reading, layout, *endpoints)
    )
    reading.scan(scanner)
    scanner.check_widths()
    counts = None
    if layout.counts:
        from cliquetool._io.readers.counts import Counts

        counts = Counts(reading, layout.counts, reading.builder.edge_count)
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


def _read_as_edges(reading: Reading, layout: _Layout) -> None:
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


def _read_two_mode(reading: Reading, layout: _Layout, endpoints: tuple[int, int]) -> LabelledGraph:
    from cliquetool._io.readers.two_mode import TwoMode

    two_mode, weight = TwoMode(reading), _weight_column(reading, layout, endpoints)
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
    return graph


def _column_names(reading: Reading, header: Row | None, edges: list[Row]) -> list[str]:
    if header is None:
        return []
    # R's write.table has no header cell above its row names, which count from 1.
    if len(edges) > 1 and all(
        len(row.fields) == len(header.fields) + 1 and row.fields[0] == str(number)
        for number, row in enumerate(edges, 1)
    ):
        if not reading.options.columns:
            reading.source.note("column 1 is taken for row numbers; see --columns", edges[0].line)
        return ["", *header.fields]
    return header.fields


def _endpoints(reading: Reading, layout: _Layout) -> tuple[int, int]:
    names = layout.names
    if reading.options.columns:
        source, target = (find_column(reading.source, names, c) for c in reading.options.columns)
        if source == target:
            raise reading.source.error("--columns names one column twice")
        return source, target
    if named := named_endpoints(names):
        return named
    first = int(len(names) > 2 and names[0] in ("", "Unnamed: 0"))
    if reading.options.input_format:
        return first, first + 1
    refuse_measurements(reading, [row.fields[first:] for row in layout.edges])
    if not names:
        _check_plain_rows(reading, layout)
    _check_ending(reading, layout)
    if reading.options.project or min((len(row.fields) for row in layout.edges), default=0) < 3:
        return first, first + 1
    return _by_evidence(reading, layout, first)


def _check_plain_rows(reading: Reading, layout: _Layout) -> None:
    rows = [row.fields for row in layout.edges]
    if not rows:
        return
    line = layout.edges[0].line
    if all(row[0][:1] in "([" and row[0] and row[0][-1] not in ")]" for row in rows):
        raise reading.source.error(
            "brackets seem to be split between fields; remove or quote them, "
            "or give --input-format edgelist to keep them in the labels",
            line,
        )
    if min(map(len, rows)) < 3:
        return
    if all(row[1] in ("->", "--", "-", "<->") for row in rows) or sif.is_relation(rows):
        raise reading.source.error(
            "column 2 looks like a relation; give --columns 1,3, or --columns 1,2 if it is not",
            line,
        )


def _check_ending(reading: Reading, layout: _Layout) -> None:
    """A file that is named for a format with markup is an edge list only if it has none."""
    ending = reading.source.ending
    words = "".join(field for row in layout.table.rows for field in row.fields[:2])
    if ending in _ENDINGS_WITH_MARKUP and any(mark in words for mark in "<>{}[]=*"):
        raise reading.source.error(
            f"this is no edge list, and no {ending} file that can be read; see --input-format"
        )


def _by_evidence(reading: Reading, layout: _Layout, first: int) -> tuple[int, int]:
    """The endpoints in a table of three or more columns, whose header does not name them."""
    from cliquetool._io.readers.evidence import Columns

    def called(columns: tuple[int, int]) -> str:
        if max(columns) < len(layout.names):
            return " and ".join(excerpt(layout.names[column]) for column in columns)
        return f"columns {columns[0] + 1} and {columns[1] + 1}"

    usual, line = (first, first + 1), layout.edges[0].line
    columns = Columns([row.fields for row in layout.edges], first)
    rival = columns.rival()
    if len(layout.table.rows) == SAMPLE_ROWS and (rival or not columns.overlap(*usual)):
        # The start of a sorted file has only a few sources, so more rows are needed to judge.
        text = reading.sample(lambda text: len(text) > _BYTES_TO_JUDGE)
        rows = layout.table._replace(text=text).split(layout.table.delimiter, _ROWS_TO_JUDGE).rows
        columns = Columns([row.fields for row in rows if len(row.fields) > 2], first)
        rival = columns.rival()
    if rival:
        taken, other = (rival.columns, usual) if rival.is_clear else (usual, rival.columns)
        remedy = f"give --columns {other[0] + 1},{other[1] + 1} if those are"
        reading.source.note(f"{called(taken)} are taken for the endpoints; {remedy}", line)
        return taken
    if not layout.names and columns.holds_more_labels():
        reading.source.note(
            "only the first two fields of each row are read, though others look like vertices too; "
            "see --input-format adjlist and --input-format groups",
            line,
        )
    elif len(columns.cells) > first + 4 and not columns.overlap(*usual):
        remark = f"{called(usual)} are taken for the endpoints, though they share no label"
        reading.source.note(f"{remark}; see --columns", line)
    return usual


def _columns(reading: Reading, layout: _Layout, source: int, target: int) -> kernel.EdgeColumns:
    names, edges = layout.names, layout.edges
    count = len(edges[0].fields) if edges else 2
    if reading.options.input_format or reading.options.columns:
        widths = kernel.Widths.any
    elif names:
        widths = kernel.Widths.within_header
        # The header may leave a column of weights unnamed.
        has_weights = all(len(row.fields) == count and is_number(row.fields[-1]) for row in edges)
        count = max(len(names), count if has_weights else 0)
    else:
        widths = kernel.Widths.even
    header = layout.top.header.fields if layout.top.header else []
    weight = _weight_column(reading, layout, (source, target))
    if weight is not None and weight < len(names):
        diagnostics.note_weight_name(reading, names[weight])
    key = str(reading.options.weight_column or "weight")
    return kernel.EdgeColumns(source, target, weight, key, count, widths, header)


def _weight_column(reading: Reading, layout: _Layout, endpoints: tuple[int, int]) -> int | None:
    names, wanted = layout.names, reading.options.weight_column
    if wanted is not None:
        if f"'{wanted}':".encode() in reading.sample():
            return None  # it is a key of networkx's attributes
        if (column := find_column(reading.source, names, wanted)) in endpoints:
            raise reading.source.error("--weight-column names the column of an endpoint")
        return column
    named = named_weight(["" if i in endpoints else name for i, name in enumerate(names)])
    if named is not None:
        return named
    after = max(endpoints) + 1
    if len(names) <= after:
        return _unnamed_weight_column(reading, layout, endpoints)
    if not reading.options.weight_flag:
        return None
    rows = [row.fields for row in layout.edges]
    numeric = [
        i for i in range(after, len(names)) if any(i < len(r) and is_number(r[i]) for r in rows)
    ]
    if len(numeric) > 1:
        listed = excerpt(", ".join(names[column] for column in numeric), 200)
        raise reading.source.error(f"give --weight-column: the weights may be any of {listed}")
    return numeric[0] if numeric else after


def _unnamed_weight_column(reading: Reading, layout: _Layout, endpoints: tuple[int, int]) -> int:
    after = max(endpoints) + 1
    if min((len(row.fields) for row in layout.edges), default=0) < after + 2:
        return after
    from cliquetool._io.readers.evidence import Columns

    column = Columns([row.fields for row in layout.edges]).weight_column(endpoints)
    if column != after and reading.options.weight_flag:
        reading.source.note(f"column {column + 1} is taken for the weights; see --weight-column")
    return column
