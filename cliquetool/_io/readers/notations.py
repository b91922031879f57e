"""Edges that are drawn, as in `a -> b`, or written as in a program: `(a, b)` and `edge(a, b).`"""

import re
from functools import partial

from cliquetool._errors import excerpt
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import SAMPLE_ROWS, Table

_ARROW = "(?:<-->|<->|-->|<--|->|<-|--|=>|→|↔)".encode()
_WORD = rb"""(?:"[^"\r\n]*"|(?:(?!%b)[^\s,;|"])+)""" % _ARROW
_NUMBER = rb"[-+.\d][-+.\deE]*"
# Labels may hold spaces only if the arrow has spaces around it. Otherwise it may be in a label.
_ROWS = (
    rb"(%b)[ \t]*%b[ \t]*(%b)(?:[ \t:]+(%b))?" % (_WORD, _ARROW, _WORD, _NUMBER),
    rb"(%b(?: %b)*) +%b +(%b(?: %b)*)()" % (_WORD, _WORD, _ARROW, _WORD, _WORD),
)


_ITEM = rb"""[ \t]*['"]?((?<=['"])[^'"\t\r\n]*|[^\s,'"(){}\[\]]+)['"]?[ \t]*"""
_PAIR = rb"\w*[({\[]%b,%b(?:,[ \t]*(%b)[ \t]*)?[)}\]][,.]?" % (_ITEM, _ITEM, _NUMBER)


def with_tabs_for_notation(reading: Reading, table: Table) -> Table:
    """If the rows are edges with arrows or brackets, the whole text is rewritten with tabs."""
    marks = table.comment_marks.encode()
    lines = [line.strip() for line in table.text.splitlines()[:SAMPLE_ROWS]]
    lines = [line for line in lines if line[:1] not in marks and not re.fullmatch(_WORD, line)]
    # With --input-format edgelist, brackets are part of the labels.
    forms = _ROWS if reading.options.input_format else (*_ROWS, _PAIR)
    for row in forms if lines else ():
        if all(re.fullmatch(row + b";?", line) for line in lines):
            pattern = re.compile(rb"(?<![^\r\n])[ \t]*%b;?[ \t]*(?=[\r\n])" % row)
            reading.rewrite(partial(_with_tabs, reading, pattern, marks))
            return table._replace(text=reading.sample()).split("\t")
    if lines and all(re.match(rb"%b +%b " % (_WORD, _ARROW), line) for line in lines):
        raise reading.source.error(
            "a row with an arrow holds more than one edge and its weight; give --columns 1,3 to "
            "ignore the rest, or put the rows inside 'digraph { }' to have them read as DOT"
        )
    return table


def _with_tabs(reading: Reading, pattern: re.Pattern[bytes], marks: bytes, lines: bytes) -> bytes:
    for left in pattern.sub(b"", lines).splitlines():
        if left.strip()[:1] not in marks and re.search(_ARROW + rb"|[,({\[]", left):
            cause = f"{excerpt(left.decode())} is not one edge, written as those above it are"
            raise reading.source.error(cause)
    return pattern.sub(rb"\1\t\2\t\3", lines)
