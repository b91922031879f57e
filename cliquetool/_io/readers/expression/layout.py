"""Where the table is in a file: its delimiter, its header, and what stands above and below it."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from cliquetool._errors import counted
from cliquetool._io.readers.cells import is_text
from cliquetool._io.readers.header import plain
from cliquetool._io.readers.lines import LONGEST_LINE, count_lines
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import Table, is_number

IDENTIFIER_NAME = re.compile(
    r"(gene|probe(set)?|feature|transcript|protein|entrez(gene)?|ensembl(gene)?|sample|row)?"
    r"(s|ids?|names?|symbols?|accession(number)?|identifier|idref)?|unnamed0|orf|yorf|locus"
)
_ROWS_TO_SEE = 50


class RawTable(NamedTuple):
    """Every row is as wide as `names`."""

    names: list[str]
    has_header: bool
    rows: Iterator[Row]
    is_geo: bool = False
    first_sample: int | None = None  # where the format says so; the identifiers then come first


def split_best(reading: Reading, first_line: int = 1) -> Table:
    """The sample, under the first delimiter that finds most of its numbers."""
    marks = (reading.options.comment or "").replace(" ", "")
    text = reading.sample(lambda text: len(text.splitlines()) > first_line + _ROWS_TO_SEE)
    if len(text.splitlines()) <= first_line + _ROWS_TO_SEE:
        _check_next_line(reading, text)
    table = Table(text, " ", marks, [], first_line, label_columns=1 << 60)
    if named := table.split_as_named(reading.options.delimiter):
        return named
    tables = [table.split(each) for each in reading.options.delimiter or "\t;,| "]
    numbers = [sum(sum(map(is_number, row.fields[1:200])) for row in each.rows) for each in tables]
    widths = [Counter(len(row.fields) for row in each.rows).most_common(1) for each in tables]
    for each, count, width in zip(tables, numbers, widths, strict=True):
        if 2 * count > max(numbers) or (width and width[0][0] > 3 and each.delimiter != " "):
            return each
    return tables[0]


def _check_next_line(reading: Reading, sample: bytes) -> None:
    """A sample stops short before a line that is too long."""
    if not reading.is_whole(sample):
        end = len(sample) + LONGEST_LINE + 1
        head = reading.text.head(end)
        if len(head) >= end and all(head.find(mark, len(sample), end) < 0 for mark in b"\r\n"):
            line = count_lines(sample) + 1
            raise reading.source.error("a line is over the limit of 64 MB", line)


def find_table(reading: Reading) -> RawTable:
    table = split_best(reading)
    rows = [row for row in table.rows if not _is_comment(reading, row)]
    if not rows:
        raise reading.source.error("there is no table in it")
    above, first = _top(rows)
    if above:
        reading.source.note(f"{above[0].quoted} is skipped as a title", above[0].line)
    below = [row for row in rows if row.line > first.line]
    has_header = reading.options.header
    if has_header is None and not (has_header := _is_header(first, below)):
        remark = f"{first.quoted} is read as values; give --header if it holds names"
        reading.source.note(remark, first.line)
    names = header_names(first, below) if has_header else [""] * len(first.fields)
    start = first.line + 1 if has_header else first.line
    body = (row for row in reading.rows(table.syntax(start)) if not _is_comment(reading, row))
    return RawTable(names, bool(has_header), evened(reading, body, names))


def _is_comment(reading: Reading, row: Row) -> bool:
    """A row of values, or a header, may start with # too."""
    if reading.options.comment is not None or not row.fields[0].startswith("#"):
        return False
    return row.filled < 4 or row.fields[0] == "#" or row.fields[0].startswith("##")


def _top(rows: list[Row]) -> tuple[list[Row], Row]:
    """The title rows, which are much narrower than the table, and the row below them."""
    usual = Counter(len(row.fields) for row in rows[-len(rows) // 2 :]).most_common(1)[0][0]
    for index, row in enumerate(rows):
        if len(row.fields) >= usual - 1 and row.filled >= min(3, usual):
            return rows[:index], row
    return [], rows[0]


def _is_header(first: Row, below: list[Row]) -> bool:
    corner, *names = map(plain, first.fields[:3])
    if any(map(IDENTIFIER_NAME.fullmatch, [corner, *filter(None, names)])):
        return True
    if _lacks_corner(first, below) or not any(map(is_number, first.fields)):
        return True
    columns = list(
        zip(first.fields, zip(*(row.fields for row in below), strict=False), strict=False)
    )
    # Samples may have numbers for names, beside columns of a few codes such as P and A.
    strays = sum(10 * len(set(cells)) < len(cells) and name not in cells for name, cells in columns)
    return strays > len(columns) / 3 or any(
        is_text(name) and any(map(is_number, cells)) and not any(map(is_text, cells))
        for name, cells in columns
    )


def _lacks_corner(header: Row, below: list[Row]) -> bool:
    """R's write.table has no header cell above its row names."""
    width = len(header.fields)
    return all(len(row.fields) > width for row in below) and any(
        len(row.fields) == width + 1 and row.fields[width] for row in below
    )


def header_names(header: Row, below: list[Row]) -> list[str]:
    if _lacks_corner(header, below):
        return ["", *header.fields]
    names = list(header.fields)
    while not names[-1] and not any("".join(row.fields[len(names) - 1 :]) for row in below):
        names.pop()
    return names


def evened(reading: Reading, rows: Iterator[Row], names: list[str]) -> Iterator[Row]:
    width = len(names)
    for row in rows:
        if len(row.fields) != width:
            if len(row.fields) < width or any(row.fields[width:]):
                raise reading.source.error(
                    f"the row has {counted(len(row.fields), 'field')} and the table {width}; "
                    "write NA for a missing value, or see --delimiter",
                    row.line,
                )
            del row.fields[width:]
        if row.fields != names:  # files joined with `cat` repeat the header
            yield row
