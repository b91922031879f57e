"""Edge lists and edge tables: one edge, or one lone vertex, a row."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics, long_rows, unsupported
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.edge_layout import EdgeLayout, first_layout, judged_layout
from cliquetool._io.readers.formats import adjlist
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, opens_a_bracket, sample_table
from cliquetool._io.readers.weight_column import weight_column
from cliquetool._native import kernel

_ARROW_MARKS = b"->", b"--", b"<-", b"=>", "→".encode(), "↔".encode()


def recognises(reading: Reading) -> bool:
    """It takes whatever no other format claims."""
    return True


def read(reading: Reading) -> LabelledGraph:
    options = reading.options
    table = sample_table(reading)
    is_asked = options.input_format or options.columns
    if not is_asked:
        unsupported.refuse_text(reading, table)
        if len(table.rows) == 2:
            from cliquetool._io.readers.formats import edge_index

            if edge_index.recognises(reading):
                return edge_index.read(reading, table)
    if not (options.columns or options.delimiter) and _may_have_notation(table):
        from cliquetool._io.readers.notations import with_tabs_for_notation

        table = with_tabs_for_notation(reading, table)
    layout = first_layout(reading, table)
    if not (is_asked or _are_numbered_pairs(layout.profile)):
        if not options.project and (graph := _read_if_lists(reading, layout.profile)):
            return graph
        layout = judged_layout(reading, layout)
        unsupported.refuse_markup(reading, layout.profile)
    reading.facts |= {
        "delimiter": layout.profile.table.delimiter_name,
        "header": layout.profile.header is not None,
        "columns": [_numbered(end) for end in layout.endpoints],
    }
    reading.reasons.append(layout.reason)
    return (_read_two_mode if options.project else _read_edges)(reading, layout)


def _are_numbered_pairs(profile: Profile) -> bool:
    """Nothing else can be made of those."""
    digits = "".join(field for row in profile.rows for field in row.fields)
    return profile.table.even_width == 2 and digits.isdecimal()


def _numbered(columns: tuple[int, ...]) -> int | str:
    return columns[0] + 1 if len(columns) == 1 else "+".join(str(each + 1) for each in columns)


def _may_have_notation(table: Table) -> bool:
    is_bracketed = any(opens_a_bracket(row.fields[0]) for row in table.rows[:1])
    return is_bracketed or any(mark in table.text for mark in _ARROW_MARKS)


def _read_if_lists(reading: Reading, profile: Profile) -> LabelledGraph | None:
    """If the rows are rather vertices with their neighbours, in one field or in several."""
    second = "".join(profile.column(1).cells)
    if len(profile.rows) > 2 and any(mark in second for mark in ",;:|["):
        from cliquetool._io.readers.list_cells import read_if_lists

        if graph := read_if_lists(reading, profile.table):
            return graph
    if not long_rows.are_neighbour_lists(profile):
        if long_rows.are_padded_lists(profile):
            cause = f"the rows hold more vertices than two; {long_rows.advice_if_uneven(profile)}"
            raise reading.source.error(cause, profile.rows[0].line)
        return None
    remedy = (
        "give --input-format groups if all in a row are joined, or --columns 1,2 if it is one edge"
    )
    reading.explain("the rows are taken for vertices with their neighbours", remedy)
    reading.facts["header"] = profile.header is not None
    reading.facts |= {"format": "adjlist"} if reading.facts["format"] == "edgelist" else {}
    return adjlist.read_lists(reading, profile.table, has_relation=False)


def _rows_table(layout: EdgeLayout) -> Table:
    table = layout.profile.table
    return table._replace(
        label_columns=max(table.label_columns, *(max(e) + 1 for e in layout.endpoints))
    )


def _scanner_columns(reading: Reading, layout: EdgeLayout) -> kernel.EdgeColumns:
    profile = layout.profile
    names, rows = profile.names, profile.rows
    count, advice = len(rows[0].fields) if rows else 2, ""
    if reading.options.input_format or reading.options.columns:
        widths = kernel.Widths.any
    elif names:
        widths = kernel.Widths.within_header
        # The header may leave a column of weights unnamed.
        has_weights = all(len(row.fields) == count and is_number(row.fields[-1]) for row in rows)
        count = max(len(names), count if has_weights else 0)
    else:
        widths, advice = kernel.Widths.even, long_rows.advice_if_uneven(profile)
    header = profile.header.fields if profile.header else []
    weight = weight_column(reading, profile, layout.endpoints)
    if weight is not None and weight < len(names):
        diagnostics.note_weight_name(reading, names[weight])
    if weight is not None and reading.options.wants_weights:
        reading.settle_commas(profile.column(weight).cells, profile.table.delimiter)
    key = str(reading.options.weight_column or "weight")
    return kernel.EdgeColumns(*layout.endpoints, weight, key, count, widths, header, advice)


def _read_edges(reading: Reading, layout: EdgeLayout) -> LabelledGraph:
    columns = _scanner_columns(reading, layout)
    scanner = kernel.EdgeScanner(reading.builder, _rows_table(layout).syntax(), columns)
    reading.scan(scanner)
    scanner.check_widths()
    rows = reading.builder.edge_count
    if layout.counts:
        from cliquetool._io.readers.counts import Counts

        graph = Counts(reading, layout, rows).build()
    else:
        graph = reading.build()
    if max(map(len, layout.endpoints)) > 1:
        from cliquetool._io.readers.relabelling import with_joined_labels

        graph, is_shortened = with_joined_labels(reading, graph, layout.has_families)
        if is_shortened:
            reading.facts["columns"] = [end[-1] + 1 for end in layout.endpoints]
        elif layout.has_families:
            reading.explain("individuals are named with their families, since their ids recur")
    diagnostics.explain_top(reading, layout, graph)
    diagnostics.note_scan(reading, scanner.diagnostics(), graph)
    diagnostics.note_labels(reading, layout, graph, rows)
    return graph


def _read_two_mode(reading: Reading, layout: EdgeLayout) -> LabelledGraph:
    from cliquetool._io.readers.two_mode import TwoMode

    profile, two_mode = layout.profile, TwoMode(reading)
    weight = weight_column(reading, profile, layout.endpoints)
    parts = *layout.endpoints, () if weight is None else (weight,)
    header = profile.header.fields if profile.header else None
    width = max((len(row.fields) for row in profile.rows[:1]), default=2)
    is_strict = not (reading.options.columns or reading.options.input_format)
    for row in reading.rows(_rows_table(layout).syntax()):
        fields = row.fields
        if fields == header:
            continue
        if is_strict and row.filled > max(width, len(profile.names), 3 * is_number(fields[-1])):
            cause = f"the row has {row.filled} fields and the first has {width}; see --columns"
            raise reading.source.error(cause, row.line)
        cells = ([fields[column] for column in part if column < len(fields)] for part in parts)
        first, second, cell = (":".join(each) if any(each) else "" for each in cells)
        if first and second:
            two_mode.link(first, second, cell, row.line)
        elif first or second:
            two_mode.add_vertex(1 if first else 2, first or second)
    graph = two_mode.build()
    diagnostics.explain_top(reading, layout, graph)
    return graph
