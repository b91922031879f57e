"""Adjacency lists: a vertex and then its neighbours, a row."""

import re
import sys

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import diagnostics
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, is_number, sample_table
from cliquetool._io.source import Pieces
from cliquetool._native import kernel

_COLON = rb"(?<![^\r\n])([ \t]*[^\s:]+)[ \t]*:(?=\s)([^\r\n]*)"


def _has_colons(table: Table) -> bool:
    """As in `a: b c` and `a: [b, c]`."""
    if b":" not in table.text:
        return False
    lines = [line for line in table.text.splitlines() if line.strip()[:1] not in b"#%"]
    return bool(lines) and all(re.match(_COLON, line + b"\n") for line in lines)


def is_marked(reading: Reading) -> bool:
    if reading.source.ending in (".adjlist", ".adjlst"):
        return True
    if reading.options.columns:
        return False
    table = sample_table(reading)
    top = [line for line in table.text[:4096].splitlines() if line.strip()][:2]
    by_networkx = len(top) == 2 and top[0].startswith(b"#") and top[1].startswith(b"# GMT ")
    return by_networkx or (not reading.options.delimiter and _has_colons(table))


def is_mutual(reading: Reading) -> bool:
    """Whether rows of uneven length list each other, which edges with weights would not do."""
    rows = [list(filter(None, row.fields)) for row in sample_table(reading).rows]
    if len(set(map(len, rows)) - {1}) < 2:
        return False
    lists = {row[0]: set(row[1:]) for row in rows}
    known = [(vertex, other) for vertex, row in lists.items() for other in row if other in lists]
    if len(lists) < len(rows) or 2 * len(known) < min(40, 2 * sum(map(len, lists.values()))):
        return False
    return all(vertex != other and vertex in lists[other] for vertex, other in known)


def read(reading: Reading) -> LabelledGraph:
    table = sample_table(reading)
    if _has_colons(table):
        reading.text = Pieces(re.sub(_COLON, _plain, piece) for piece in reading.whole_lines())
        table = table._replace(text=reading.sample()).split(" ")
    for row in table.rows:
        if len(row.fields) > 1 and row.fields[1].startswith("{"):
            cause = "networkx's multiline adjacency lists are not supported; use write_adjlist"
            raise reading.source.error(cause, row.line)
    graph = read_lists(reading, table, has_relation=False)
    for row in table.rows:
        if row.fields[0].endswith(":") and graph.find(row.fields[0][:-1]) is not None:
            raise reading.source.error("only some rows have a colon after the vertex", row.line)
        odd = next((f for f in row.fields[1:] if "." in f and is_number(f)), None)
        if odd and "." not in row.fields[0]:
            reading.source.note(f"'{odd}' is read as a vertex; see --input-format", row.line)
            break
    return graph


def _plain(row: re.Match[bytes]) -> bytes:
    return row[1] + b" " + row[2].strip().strip(b"[]{}").replace(b",", b" ")


def read_lists(reading: Reading, table: Table, has_relation: bool) -> LabelledGraph:
    first_line = table.rows[0].line + 1 if reading.options.header and table.rows else 1
    syntax = table._replace(label_columns=sys.maxsize).syntax(first_line)
    scanner = kernel.AdjacencyScanner(reading.builder, syntax, has_relation)
    reading.scan(scanner)
    reading.facts["delimiter"] = table.delimiter_name
    graph = reading.build()
    diagnostics.note_scan(reading, scanner.diagnostics(), graph)
    return graph
