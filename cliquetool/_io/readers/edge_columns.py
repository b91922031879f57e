"""Which columns of an edge table are read: by an option, by the header, or by the evidence."""

from cliquetool._errors import excerpt
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.edge_layout import EdgeLayout
from cliquetool._io.readers.header import find_column, is_relation, named_endpoints, named_weight
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import SAMPLE_ROWS, is_number, opens_a_bracket
from cliquetool._io.readers.unsupported import refuse_measurements
from cliquetool._native import kernel

_ENDINGS_WITH_MARKUP = (
    *(".json", ".cyjs", ".cx", ".xml", ".xgmml", ".gexf", ".graphml", ".html"),
    *(".gml", ".dot", ".gv", ".gdf", ".dl", ".vna", ".paj"),
)
_BYTES_TO_JUDGE = 200_000
_ROWS_TO_JUDGE = 10_000


def endpoint_columns(reading: Reading, layout: EdgeLayout) -> tuple[int, int]:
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
    _check_brackets(reading, layout)
    if not names:
        _check_for_relation(reading, layout)
    _check_ending(reading, layout)
    if reading.options.project or min((len(row.fields) for row in layout.edges), default=0) < 3:
        return first, first + 1
    return _by_evidence(reading, layout, first)


def _check_for_relation(reading: Reading, layout: EdgeLayout) -> None:
    rows = [row.fields for row in layout.edges]
    if min(map(len, rows), default=0) < 3:
        return
    if all("." in row[2] and is_number(row[2]) for row in rows):
        return  # weights
    if all(row[1] in ("->", "--", "-", "<->") for row in rows) or is_relation(rows):
        raise reading.source.error(
            "column 2 looks like a relation; give --columns 1,3, or --columns 1,2 if it is not",
            layout.edges[0].line,
        )


def _check_brackets(reading: Reading, layout: EdgeLayout) -> None:
    if layout.table.delimiter == "\t":
        return
    if layout.edges and all(opens_a_bracket(row.fields[0]) for row in layout.edges):
        raise reading.source.error(
            "brackets seem to be split between fields; remove or quote them, "
            "or give --input-format edgelist to keep them in the labels",
            layout.edges[0].line,
        )


def _check_ending(reading: Reading, layout: EdgeLayout) -> None:
    """A file that is named for a format with markup is an edge list only if it has none."""
    ending = reading.source.ending
    words = "".join(field for row in layout.table.rows for field in row.fields[:2])
    if ending in _ENDINGS_WITH_MARKUP and any(mark in words for mark in "<>{}[]=*"):
        raise reading.source.error(
            f"this is no edge list, and no {ending} file that can be read; see --input-format"
        )


def _by_evidence(reading: Reading, layout: EdgeLayout, first: int) -> tuple[int, int]:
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


def scanner_columns(
    reading: Reading, layout: EdgeLayout, source: int, target: int
) -> kernel.EdgeColumns:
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
    weight = weight_column(reading, layout, (source, target))
    if weight is not None and weight < len(names):
        diagnostics.note_weight_name(reading, names[weight])
    key = str(reading.options.weight_column or "weight")
    return kernel.EdgeColumns(source, target, weight, key, count, widths, header)


def weight_column(reading: Reading, layout: EdgeLayout, endpoints: tuple[int, int]) -> int | None:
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
    options = reading.options
    if not options.needs_weights and options.edge_weights == "dropped":
        return None
    rows = [row.fields for row in layout.edges]
    numeric = [
        i for i in range(after, len(names)) if any(i < len(r) and is_number(r[i]) for r in rows)
    ]
    if len(numeric) != 1 and not options.needs_weights:
        return None
    if len(numeric) > 1:
        listed = excerpt(", ".join(names[column] for column in numeric), 200)
        raise reading.source.error(f"give --weight-column: the weights may be any of {listed}")
    return numeric[0] if numeric else after


def _unnamed_weight_column(reading: Reading, layout: EdgeLayout, endpoints: tuple[int, int]) -> int:
    after = max(endpoints) + 1
    if min((len(row.fields) for row in layout.edges), default=0) < after + 2:
        return after
    from cliquetool._io.readers.evidence import Columns

    column = Columns([row.fields for row in layout.edges]).weight_column(endpoints)
    if column != after and reading.options.needs_weights:
        reading.source.note(f"column {column + 1} is taken for the weights; see --weight-column")
    return column
