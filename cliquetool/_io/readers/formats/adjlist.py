"""Adjacency lists: a vertex and then its neighbours, a row."""

import re
import sys

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, opens_a_bracket, sample_table
from cliquetool._native import kernel

_ENDINGS = ".adjlist", ".adjlst"
_LATE_COMMENT = rb'(?<![^\r\n])([^"#\r\n][^"\r\n]*?)[ \t]#[^\r\n]*'
_COLON = rb"(?<![^\r\n])([ \t]*[^\s:]+)[ \t]*:(?=\s)([^\r\n]*)"


def _has_colons(table: Table) -> bool:
    """As in `a: b c` and `a: [b, c]`."""
    if b":" not in table.text:
        return False
    lines = [line for line in table.text.splitlines() if line.strip()[:1] not in b"#%"]
    return bool(lines) and all(re.match(_COLON, line + b"\n") for line in lines)


def is_marked(reading: Reading) -> bool:
    if reading.source.ending in _ENDINGS:
        return True
    if reading.options.columns:
        return False
    table = sample_table(reading)
    return _is_by_networkx(table) or (not reading.options.delimiter and _has_colons(table))


def _is_by_networkx(table: Table) -> bool:
    top = [line for line in table.text[:4096].splitlines() if line.strip()][:2]
    return len(top) == 2 and top[0].startswith(b"#") and top[1].startswith(b"# GMT ")


def is_mutual(reading: Reading) -> bool:
    """Whether the rows list each other, which edges with weights would not do."""
    rows = [list(filter(None, row.fields)) for row in sample_table(reading).rows]
    widths = set(map(len, rows)) - {1}
    is_regular = len(rows) > 3 and min(widths, default=0) > 2
    if len(widths) < 2 and not (is_regular and all(len(set(row)) == len(row) for row in rows)):
        return False
    lists = {row[0]: set(row[1:]) for row in rows}
    known = [(vertex, other) for vertex, row in lists.items() for other in row if other in lists]
    if len(lists) < len(rows) or 2 * len(known) < min(40, 2 * sum(map(len, lists.values()))):
        return False
    return all(vertex != other and vertex in lists[other] for vertex, other in known)


def read(reading: Reading) -> LabelledGraph:
    table = sample_table(reading)
    if _has_colons(table):
        reading.rewrite(lambda lines: re.sub(_COLON, _plain, lines))
        table = table._replace(text=reading.sample()).split(" ")
    else:
        table = _without_late_comments(reading, _split_best(reading, table))
    for row in table._replace(label_columns=sys.maxsize).split(table.delimiter).rows:
        if len(row.fields) > 1 and row.fields[1].startswith("{"):
            cause = "networkx's multiline adjacency lists are not supported; use write_adjlist"
            raise reading.source.error(cause, row.line)
        splits_tuple = any(f[:1] in "([{" and opens_a_bracket(f) for f in row.fields)
        is_closed = any(field.endswith((")", "]", "}")) for field in row.fields)
        if splits_tuple and is_closed and not reading.options.delimiter:
            cause = "brackets are split between fields; quote such labels, or see --delimiter"
            raise reading.source.error(cause, row.line)
    graph = read_lists(reading, table.below_header(reading.options.header), has_relation=False)
    for row in table.rows:
        if row.fields[0].endswith(":") and graph.find(row.fields[0][:-1]) is not None:
            raise reading.source.error("only some rows have a colon after the vertex", row.line)
        odd = next((f for f in row.fields[1:] if "." in f and is_number(f)), None)
        if odd and "." not in row.fields[0]:
            reading.source.note(f"'{odd}' is read as a vertex; see --input-format", row.line)
            break
    return graph


def _split_best(reading: Reading, table: Table) -> Table:
    """Labels may hold commas. Under the right delimiter, the vertices recur as neighbours."""
    if reading.options.delimiter or table.delimiter in " \t":
        return table

    def recurring(split: Table) -> int:
        neighbours = {field for row in split.rows for field in row.fields[1:]}
        return sum(row.fields[0] in neighbours for row in split.rows)

    blank = table.split(" ")
    words = [word for row in blank.rows for word in row.fields]
    is_usual = reading.source.ending in _ENDINGS or _is_by_networkx(table)
    is_padded = any(word.strip(table.delimiter) != word for word in words)
    wins_a_tie = is_usual and not is_padded and all(row.filled > 1 for row in blank.rows[:1])
    return blank if recurring(blank) + wins_a_tie > recurring(table) else table


def _without_late_comments(reading: Reading, table: Table) -> Table:
    """In networkx's format, # starts a comment anywhere. In others it may start a hashtag."""
    is_usual = reading.source.ending in _ENDINGS or _is_by_networkx(table)
    if not is_usual or table.delimiter != " " or "#" not in table.comment_marks:
        return table
    reading.rewrite(
        lambda lines: (
            re.sub(_LATE_COMMENT, rb"\1", lines) if b" #" in lines or b"\t#" in lines else lines
        )
    )
    return table._replace(text=reading.sample()).split(" ")


def _plain(row: re.Match[bytes]) -> bytes:
    return row[1] + b" " + row[2].strip().strip(b"[]{}").replace(b",", b" ")


def read_lists(reading: Reading, table: Table, has_relation: bool) -> LabelledGraph:
    syntax = table._replace(label_columns=sys.maxsize).syntax()
    scanner = kernel.AdjacencyScanner(reading.builder, syntax, has_relation)
    reading.scan(scanner)
    reading.facts["delimiter"] = table.delimiter_name
    graph = reading.build()
    diagnostics.note_scan(reading, scanner.diagnostics(), graph)
    return graph
