"""The first rows of a delimited file, and which delimiter splits them."""

import re
from itertools import islice
from typing import NamedTuple

from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.lines import LINE_END, lines_in
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._native import kernel
from cliquetool._options.reading import DELIMITER_NAMES

SAMPLE_ROWS = 200
# Few files need it, so it is compiled on first use.
_TWO_INTEGERS = r"-?\d+\s+-?\d+(\s+[-+.\deE]+)*"


class Table(NamedTuple):
    text: bytes
    delimiter: str  # a space stands for any run of white space
    comment_marks: str
    rows: list[Row]
    first_line: int = 1
    label_columns: int = 2  # beyond these, `{` opens attributes and `#` a comment

    @property
    def delimiter_name(self) -> str:
        return DELIMITER_NAMES.get(self.delimiter, self.delimiter)

    @property
    def even_width(self) -> int:
        """The number of fields, if every row has the same, and else 0."""
        widths = {len(row.fields) for row in self.rows}
        return widths.pop() if len(widths) == 1 else 0

    def syntax(self, first_line: int = 1) -> kernel.RowSyntax:
        first_line = max(first_line, self.first_line)
        return kernel.RowSyntax(self.delimiter, self.comment_marks, first_line, self.label_columns)

    def split(self, delimiter: str, most: int = SAMPLE_ROWS) -> "Table":
        syntax = self._replace(delimiter=delimiter).syntax()
        rows = [Row(*row) for row in kernel.sample_rows(self.text, syntax, most)]
        return self._replace(delimiter=delimiter, rows=rows)

    def below(self, line: int) -> "Table":
        rows = [row for row in self.rows if row.line > line]
        return self._replace(rows=rows, first_line=max(self.first_line, line + 1))

    def comment_above(self, row: Row) -> Row | None:
        """The line before `row`, if it is a comment with as many fields, as `#node1 node2` is."""
        if row.line == 1:
            return None
        line = re.split(LINE_END, self.text, maxsplit=row.line - 1)[row.line - 2].strip()
        text = line.lstrip(self.comment_marks.encode())
        found = self._replace(text=text, first_line=1).split(self.delimiter).rows
        is_such = text != line and found and len(found[0].fields) == len(row.fields)
        return Row(row.line - 1, found[0].fields) if is_such else None

    def below_header(self, has_header: bool | None) -> "Table":
        """For formats that have a header only if the user says so."""
        return self.below(self.rows[0].line) if has_header and self.rows else self


def opens_a_bracket(field: str) -> bool:
    return sum(map(field.count, "([{")) > sum(map(field.count, ")]}"))


def sample_table(reading: Reading) -> Table:
    return reading.once(_find_table)


def _find_table(reading: Reading) -> Table:
    options = reading.options
    marks = ("#%" if options.comment is None else options.comment).replace(" ", "")

    def has_rows(text: bytes) -> bool:
        rows = (line for line in text.splitlines() if line.strip()[:1] not in marks.encode())
        return len(list(islice(rows, SAMPLE_ROWS))) >= (SAMPLE_ROWS if len(text) < 1 << 20 else 3)

    table = split_best(Table(reading.sample(has_rows), " ", marks, []), options.delimiter)
    if b"{" in table.text or not table.rows:
        return table
    # Within the table's width, `#FF0000` and `#DIV/0!` are cells and not comments.
    wide = table._replace(label_columns=max(2, *(len(row.fields) for row in table.rows)))
    if b"#" not in table.text or table.even_width > 2:
        return table if table.delimiter == " " else wide
    wide = wide.split(table.delimiter)
    has_comments = not wide.even_width or any("#" in row.fields for row in wide.rows)
    return table if table.delimiter == " " and has_comments else wide


def split_best(table: Table, delimiter: str | None) -> Table:
    """By `delimiter`, or by the one that Excel names on a line of its own, or as the rows show."""
    if named := table.text.startswith(b"sep=") and re.match(rb"sep=([\t -~])[\r\n]", table.text):
        return table.below(1).split(delimiter or named[1].decode())
    if delimiter:
        return table.split(delimiter)
    by_blanks = table.split(" ")
    splits = (table.split(each) for each in "\t;,|" if each.encode() in table.text)
    candidates = (each for each in splits if _splits_better(each, by_blanks))
    first = next(candidates, by_blanks)
    if first.delimiter != ";" or first.even_width:
        return first
    # Semicolons also join the items of a list inside a field.
    return next((each for each in candidates if each.even_width > 2), first)


def _splits_better(candidate: Table, by_blanks: Table) -> bool:
    delimiter = candidate.delimiter
    if by_blanks.even_width == 1 and candidate.even_width > 1:
        return True
    blank_fields = dict(by_blanks.rows)
    split = [row for row in candidate.rows if row.filled > 1]
    unsplit = [
        row for row in candidate.rows if row.filled == 1 and re.search(r"[\s,;]", max(row.fields))
    ]
    if delimiter == "\t":
        lines = lines_in(candidate.text) if b'"' in candidate.text else ()
        quoted = {number for number, line, _ in lines if re.match(rb'".*?"\t', line)}
        return bool(split) and _tabs_matter(split, unsplit, blank_fields, quoted)
    if delimiter == "|":  # labels such as sp|P04637|P53_HUMAN hold it too
        widths = {len(fields) for fields in blank_fields.values()}
        if len(widths) == 1 and widths != {1} and "|" not in by_blanks.rows[0].fields:
            return False
    real = sum(not _is_accident(row, blank_fields.get(row.line, []), delimiter) for row in split)
    # A file of one column with a trailing delimiter has no split row at all.
    return real > len(split) - real + len(unsplit) or (
        not split and not unsplit and any(len(row.fields) > 1 for row in candidate.rows)
    )


def _is_accident(row: Row, blank_fields: list[str], delimiter: str) -> bool:
    """Whether the delimiter is only in a comment, attributes, a decimal, quotes or brackets."""
    if len(blank_fields) < 2:
        return False
    if opens_a_bracket(row.fields[0]) and not any(map(opens_a_bracket, blank_fields[:2])):
        return True
    if any(re.fullmatch(_TWO_INTEGERS, field) for field in row.fields[:2]):
        return True
    if ' "' in row.fields[0] and row.fields[0].count('"') % 2:
        return True
    words = blank_fields[:2] + [field for field in blank_fields[2:] if not is_number(field)]
    return not any(delimiter in word for word in words)


def _tabs_matter(
    split: list[Row], unsplit: list[Row], blank_fields: dict[int, list[str]], quoted: set[int]
) -> bool:
    """Whether tabs alone separate the fields, so that labels may hold spaces.

    The `quoted` lines start with a label in quotes, which may hold anything.
    """
    firsts = (row.fields[0] for row in split if " " in row.fields[0] and row.line not in quoted)
    if 2 * sum(bool(re.fullmatch(_TWO_INTEGERS, first)) for first in firsts) > len(split):
        return False
    if all(row.fields[0].endswith((",", ";")) and row.line not in quoted for row in split):
        return False  # the tabs only pad another delimiter
    if sum(bool(re.search("[,;]", max(row.fields))) for row in unsplit) > len(split):
        return False  # the tabs are strays in a file with another delimiter
    if any(" " in field for row in split for field in row.fields[:2]):
        return True
    widths = {row.filled for row in split}
    is_aligned = len(widths) == 1 and any("" in row.fields[:2] for row in split)
    mixes_spaces = any(len(blank_fields.get(row.line, ())) in widths for row in unsplit)
    return not (is_aligned or mixes_spaces)
