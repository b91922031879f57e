"""Edges that are drawn, as in `a -> b` and `a -- b`."""

import re

from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import SAMPLE_ROWS, Table
from cliquetool._io.source import Pieces

_ARROW = "(?:<-->|<->|-->|<--|->|<-|--|=>|→|↔)".encode()
_WORD = rb"""(?:"[^"\r\n]*"|(?:(?!%b)[^\s,;|"])+)""" % _ARROW
_NUMBER = rb"[-+.\d][-+.\deE]*"
# Labels may hold spaces only if the arrow has spaces around it. Otherwise it may be in a label.
_ROWS = (
    rb"(%b)[ \t]*%b[ \t]*(%b)(?:[ \t:]+(%b))?" % (_WORD, _ARROW, _WORD, _NUMBER),
    rb"(%b(?: %b)*) +%b +(%b(?: %b)*)()" % (_WORD, _WORD, _ARROW, _WORD, _WORD),
)


def split_at_arrows(reading: Reading, table: Table) -> Table:
    """If the rows are edges with arrows, the whole text is rewritten with tabs."""
    marks = table.comment_marks.encode()
    lines = [line.strip() for line in table.text.splitlines()[:SAMPLE_ROWS]]
    lines = [line for line in lines if line[:1] not in marks and not re.fullmatch(_WORD, line)]
    for row in _ROWS if lines else ():
        if all(re.fullmatch(row + b";?", line) for line in lines):
            pattern = re.compile(rb"(?<![^\r\n])[ \t]*%b;?[ \t]*(?=[\r\n])" % row)
            pieces = reading.whole_lines()
            reading.text = Pieces(_with_tabs(reading, pattern, piece, marks) for piece in pieces)
            return table._replace(text=reading.sample()).split("\t")
    if lines and all(re.match(rb"%b +%b " % (_WORD, _ARROW), line) for line in lines):
        raise _not_one_edge(reading)
    return table


def _with_tabs(reading: Reading, pattern: re.Pattern[bytes], lines: bytes, marks: bytes) -> bytes:
    for left in pattern.sub(b"", lines).splitlines():
        if left.strip()[:1] not in marks and re.search(_ARROW, left):
            raise _not_one_edge(reading)
    return pattern.sub(rb"\1\t\2\t\3", lines)


def _not_one_edge(reading: Reading) -> Exception:
    return reading.source.error(
        "a row with an arrow holds more than one edge and its weight; give --columns 1,3 to ignore "
        "the rest, or put the rows inside 'digraph { }' to have them read as DOT"
    )
