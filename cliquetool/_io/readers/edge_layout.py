"""What stands above the edges of a table, and what its columns are called."""

from typing import NamedTuple

from cliquetool._io.readers.header import Top, find_top, two_mode_top
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import Table


class EdgeLayout(NamedTuple):
    table: Table  # from the first edge on
    top: Top
    counts: list[Row]  # rows at the top that may be counts
    edges: list[Row]  # the sample's rows below the top, without the lone vertices
    names: list[str]  # by column; none without a header


def layout_of(reading: Reading, table: Table) -> EdgeLayout:
    top = find_top(table, reading.options.header)
    if reading.options.project and reading.options.header is None and table.rows:
        top = top if top.header or top.titles else two_mode_top(table)
    above = [row for row in (*top.titles, top.header) if row]
    counts: list[Row] = []
    if len(table.rows) > 2 and _is_rule(table.rows[1]) and reading.options.header is not False:
        top, above = Top([], table.rows[0]), table.rows[:2]
    if not (above or reading.options.project) and reading.options.header is None:
        counts = _possible_counts(table.rows)
    first_line = 1 + max((row.line for row in above + counts), default=0)
    edges = [row for row in table.rows if row.line >= first_line and len(row.fields) > 1]
    names = _column_names(reading, top.header, edges)
    return EdgeLayout(
        table._replace(first_line=max(first_line, table.first_line)), top, counts, edges, names
    )


def _is_rule(row: Row) -> bool:
    """The dashes below a header, as Markdown and SQL shells draw them."""
    text = "".join(row.fields)
    return "---" in text and not text.strip("-+:| ")


def _possible_counts(rows: list[Row]) -> list[Row]:
    """The first rows of a sample, if they are `N`, `N M`, or `N` and `M`, and might be counts."""
    for top in rows[:2], rows[:1]:
        words = [field for row in top for field in row.fields if field]
        below = [row.fields for row in rows[len(top) :]]
        is_shaped_so = 0 < len(words) <= 2 and all(map(_is_count, words))
        if is_shaped_so and below and all(below[0][:2]) and len(below[0]) > 1:
            ends = (int(field) for row in below for field in row[:2] if _is_count(field))
            if len(words) == 1 or max(ends, default=0) <= int(words[0]):
                return top
    return []


def _is_count(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) < 12 and word == str(int(word))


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
