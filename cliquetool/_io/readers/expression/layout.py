"""Where the table is in a file: its delimiter, its header, and what stands above and below it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cliquetool._errors import counted
from cliquetool._io.readers.cells import is_number, is_text
from cliquetool._io.readers.header import plain
from cliquetool._io.readers.lines import LONGEST_LINE, count_lines
from cliquetool._io.readers.profile import Profile, lacks_corner, profile_of_values
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import Table, split_best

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


def sample_values(reading: Reading, first_line: int = 1) -> Table:
    """A row of values, or a header, may start with #, so the sample keeps such rows."""
    options = reading.options
    text = reading.sample(lambda text: len(text.splitlines()) > first_line + _ROWS_TO_SEE)
    if len(text.splitlines()) <= first_line + _ROWS_TO_SEE:
        _check_next_line(reading, text)
    marks = (options.comment or "").replace(" ", "")
    table = split_best(Table(text, " ", marks or "#", [], first_line, 1 << 60), options.delimiter)
    return table._replace(comment_marks=marks).split(table.delimiter)


def _check_next_line(reading: Reading, sample: bytes) -> None:
    """A sample stops short before a line that is too long."""
    if not reading.is_whole(sample):
        end = len(sample) + LONGEST_LINE + 1
        head = reading.text.head(end)
        if len(head) >= end and all(head.find(mark, len(sample), end) < 0 for mark in b"\r\n"):
            line = count_lines(sample) + 1
            raise reading.source.error("a line is over the limit of 64 MB", line)


def find_table(reading: Reading) -> RawTable:
    table = sample_values(reading)
    rows = [row for row in table.rows if not _is_comment(reading, row)]
    if not rows:
        raise reading.source.error("there is no table in it")
    profile = profile_of_values(table._replace(rows=rows), reading.options.header, _is_header)
    for title in profile.titles[:1]:
        reading.source.note(f"{title.quoted} is skipped as a title", title.line)
    first = profile.header or profile.table.rows[0]
    if not profile.header and reading.options.header is None:
        remark = f"{first.quoted} is read as values; give --header if it holds names"
        reading.source.note(remark, first.line)
    names = header_names(profile) or [""] * len(first.fields)
    body = (row for row in reading.rows(profile.table.syntax()) if not _is_comment(reading, row))
    return RawTable(names, bool(profile.header), evened(reading, body, names))


def _is_comment(reading: Reading, row: Row) -> bool:
    """A row of values, or a header, may start with # too."""
    if reading.options.comment is not None or not row.fields[0].startswith("#"):
        return False
    return row.filled < 4 or row.fields[0] == "#" or row.fields[0].startswith("##")


def _is_header(first: Row, below: list[Row]) -> bool:
    corner, *names = map(plain, first.fields[:3])
    if any(map(IDENTIFIER_NAME.fullmatch, [corner, *filter(None, names)])):
        return True
    if lacks_corner(first, below) or not any(map(is_number, first.fields)):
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


def header_names(profile: Profile) -> list[str]:
    if profile.lacks_corner:
        return profile.with_corner().names
    names = list(profile.names)
    while len(names) > profile.width and not names[-1]:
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
