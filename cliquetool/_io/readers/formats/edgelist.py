"""Edge lists and edge tables: one edge, or one lone vertex, a row."""

from typing import NamedTuple

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.formats import sif
from cliquetool._io.readers.header import Top, find_column, find_top, named_endpoints, named_weight
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import is_number, sample_table
from cliquetool._io.readers.unsupported import refuse_measurements, refuse_text
from cliquetool._native import kernel


class _Layout(NamedTuple):
    top: Top
    edges: list[Row]  # the sample's rows below the top, without the lone vertices
    names: list[str]  # by column; none without a header


def recognises(reading: Reading) -> bool:
    """It takes whatever no other format claims."""
    return True


def read(reading: Reading) -> LabelledGraph:
    options = reading.options
    table = sample_table(reading)
    if not (options.input_format or options.columns):
        refuse_text(reading, table)
    top = find_top(table, options.header)
    first_line = 1 + max((row.line for row in (*top.titles, top.header) if row), default=0)
    edges = [row for row in table.rows if row.line >= first_line and len(row.fields) > 1]
    layout = _Layout(top, edges, _column_names(reading, top.header, edges))
    source, target = _endpoints(reading, layout)

    scanner = kernel.EdgeScanner(
        reading.builder,
        table._replace(label_columns=max(source, target) + 1).syntax(first_line),
        _columns(reading, layout, source, target),
    )
    reading.scan(scanner)
    scanner.check_widths()
    rows = reading.builder.edge_count
    graph = reading.build()

    reading.facts |= {
        "delimiter": table.delimiter_name,
        "header": top.header is not None,
        "columns": [source + 1, target + 1],
    }
    diagnostics.note_top(reading, top, graph)
    if edges and not top.header and options.header is None:
        diagnostics.note_first_edge(reading, edges[0], graph, rows)
    diagnostics.note_scan(reading, scanner.diagnostics(), graph)
    diagnostics.note_labels(reading, graph, rows)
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
    if not reading.options.input_format:
        refuse_measurements(reading, [row.fields[first:] for row in layout.edges])
    if len(names) > first + 4:
        taken = " and ".join(map(excerpt, names[first : first + 2]))
        reading.source.note(f"{taken} are taken for the endpoints; see --columns")
    if not names and not reading.options.input_format:
        _check_plain_rows(reading, layout)
    return first, first + 1


def _check_plain_rows(reading: Reading, layout: _Layout) -> None:
    """With no header to say so, make sure that the first two fields are the endpoints."""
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
    has_words = not all(is_number(cell) for _, _, cell, *_ in rows if cell)
    if (has_words or len(rows[0]) > 4) and len(set(map(len, rows))) == 1:
        reading.source.note(
            "only the first two fields of each row are read; "
            "see --columns, --delimiter and --input-format adjlist",
            line,
        )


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
        return after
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
