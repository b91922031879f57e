"""GCT 1.2 and 1.3: a version, the sizes, a header, any rows about the samples, and the genes."""

import re
from collections.abc import Iterator
from itertools import islice

from cliquetool._errors import counted
from cliquetool._io.readers.expression.layout import RawTable, evened, sample_values
from cliquetool._io.readers.expression.unquoted import unquoted_rows
from cliquetool._io.readers.reading import Reading, Row

_START = re.compile(rb'\s*"?#1\.[23]"?[\s,;"]*[\r\n][\s"]*\d+[ \t,;"]+\d')


def recognises(reading: Reading) -> bool:
    return bool(_START.match(reading.sample(lambda text: len(text.split(None, 3)) > 3)))


def find_table(reading: Reading) -> RawTable:
    table = sample_values(reading)
    # A spreadsheet may have saved it as CSV, which does have quoting.
    has_tabs = (reading.options.delimiter or "\t") == "\t" and any(
        line.count(b"\t") > 2 for line in table.text.splitlines()[:10]
    )
    rows = unquoted_rows(reading.lines()) if has_tabs else reading.rows(table.syntax())
    rows = (row for row in rows if row.filled and not _is_comment(row))
    sizes, header = next(rows, Row(2, [])), next(rows, None)
    genes, samples, gene_columns, sample_rows = _sizes(reading, sizes, b"#1.2" in table.text[:99])
    if header is None:
        raise reading.source.error("the GCT file is cut off before its header")
    names, first = header.fields, 1 + gene_columns
    while len(names) > first + samples and not names[-1]:
        names.pop()
    if len(names) != first + samples:
        found = max(0, len(names) - first)
        cause = f"line {sizes.line} promises {counted(samples, 'sample')}, but there are {found}"
        # In 1.3, a further column might as well be one of annotation.
        if found < samples or gene_columns != 1:
            raise reading.source.error(cause, header.line)
        reading.source.note(cause, header.line)
    body = evened(reading, islice(rows, sample_rows, None), names)
    # A row too many may be one about the samples.
    body = _counted_rows(reading, body, genes, sizes.line, allows_more=not sample_rows)
    return RawTable(names, True, body, first_sample=first)


def _is_comment(row: Row) -> bool:
    """As the version is."""
    return row.fields[0].startswith("#") and row.filled < 4


def _sizes(reading: Reading, row: Row, is_old: bool) -> list[int]:
    """The genes, the samples, the columns about each gene, and the rows about each sample."""
    words = " ".join(row.fields).split()
    allowed = (2,) if is_old else (2, 4)
    if len(words) not in allowed or not all(re.fullmatch("[0-9]{1,15}", word) for word in words):
        cause = "expected the sizes of the GCT table: two numbers, or in version 1.3 four"
        raise reading.source.error(cause, row.line)
    return [*map(int, words), int(is_old), 0][:4]


def _counted_rows(
    reading: Reading, rows: Iterator[Row], promised: int, line: int, allows_more: bool
) -> Iterator[Row]:
    count = 0
    for row in rows:
        count += 1
        yield row
    if count != promised:
        cause = f"line {line} promises {counted(promised, 'row')}, but there are {count}"
        if count < promised:
            raise reading.source.error(f"{cause}; the file is cut off, or that line is out of date")
        if not allows_more:
            raise reading.source.error(cause)
        reading.source.note(cause)
