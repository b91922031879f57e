"""The files of NCBI's Gene Expression Omnibus: a series matrix, a data set, or a series' family."""

import re
from collections.abc import Iterator
from itertools import islice, takewhile

from cliquetool._io.readers.expression.layout import RawTable, evened, header_names, sample_values
from cliquetool._io.readers.expression.unquoted import unquoted_rows
from cliquetool._io.readers.lines import count_lines, lines_in
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import SAMPLE_ROWS

_TABLE = re.compile(
    rb'(?:^|(?<=\r))"?!(series_matrix|dataset|platform|sample)_table_begin', re.I | re.M
)
_CUT = "the file is cut off: its table does not end"


def find_table(reading: Reading) -> RawTable:
    text = reading.sample(_TABLE.search)
    begin = _TABLE.search(text)
    if begin and begin[1].lower() in (b"platform", b"sample"):
        return _join_samples(reading)
    table = begin and sample_values(reading, 2 + count_lines(text[: begin.start()]))
    if table and table.delimiter == "\t":
        lines = ((number, line.decode()) for number, line, _ in lines_in(table.text))
        table = table._replace(
            rows=list(islice(unquoted_rows(lines, table.first_line), SAMPLE_ROWS))
        )
    rows = list(takewhile(lambda row: not _ends_table(row), table.rows)) if table else []
    if not table or len(rows) < 2:
        raise reading.source.error(
            "this GEO file holds no values; those of a sequencing series are in its "
            "supplementary files"
        )
    names = header_names(Profile(table._replace(rows=rows), rows[:1], rows[0]))
    start = rows[0].line + 1
    if table.delimiter == "\t":
        body = _until_end(reading, unquoted_rows(reading.lines(), start))
    else:  # a spreadsheet has saved it as CSV
        body = _until_end(reading, reading.rows(table.syntax(start)))
    return RawTable(names, True, evened(reading, body, names), is_geo=True)


def _ends_table(row: Row) -> bool:
    return row.fields[0].startswith("!") and row.fields[0].lower().endswith("_table_end")


def _until_end(reading: Reading, rows: Iterator[Row]) -> Iterator[Row]:
    for row in rows:
        if _ends_table(row):
            for later in rows:
                if later.fields[0].lower().endswith("_table_begin"):
                    raise reading.source.error("a second table: give one a file", later.line)
            return
        yield row
    raise reading.source.error(_CUT)


def _join_samples(reading: Reading) -> RawTable:
    """A family file has a table for each sample. Their VALUE columns make the matrix."""
    names = ["ID_REF"]
    rows: dict[str, Row] = {}
    sample, platforms = "", set()
    lines = reading.lines()
    for number, line in lines:
        key, _, value = (part.strip() for part in line.partition("="))
        if key.lower() == "^sample":
            sample = value
        elif key.lower() == "!sample_platform_id":
            platforms.add(value)
        elif key.lower() == "!sample_table_begin":
            if len(platforms) > 1:
                cause = "the samples are from several platforms; use the series matrix of one"
                raise reading.source.error(cause, number)
            _add_sample(reading, lines, rows, len(names))
            names.append(sample)
    for row in rows.values():
        row.fields.extend([""] * (len(names) - len(row.fields)))
    return RawTable(names, True, iter(rows.values()), is_geo=True)


def _add_sample(
    reading: Reading, lines: Iterator[tuple[int, str]], rows: dict[str, Row], column: int
) -> None:
    number, header = next(lines, (0, ""))
    names = header.upper().split("\t")
    if "VALUE" not in names:
        raise reading.source.error("the sample's table has no VALUE column", number)
    place = names.index("VALUE")
    for number, line in lines:
        if line.lower().startswith("!sample_table_end"):
            return
        if line.strip():
            fields = line.split("\t")
            cells = rows.setdefault(fields[0], Row(number, fields[:1])).fields
            if len(cells) > column:
                raise reading.source.error(f"the sample has {fields[0]} twice", number)
            cells += [""] * (column - len(cells))
            cells.append(fields[place].strip() if place < len(fields) else "")
    raise reading.source.error(_CUT)
