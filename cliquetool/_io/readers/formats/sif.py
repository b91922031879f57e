"""Cytoscape's SIF: a vertex, a relation and then its neighbours, a row."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.formats import adjlist
from cliquetool._io.readers.header import find_top, is_relation
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, is_number, sample_table

_CYTOSCAPE_CODES = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"}
_USUAL_RELATIONS = _CYTOSCAPE_CODES | {"interacts with", "interacts-with"}


def _table(reading: Reading) -> Table:
    """With any tab in the file, tabs alone separate, so that labels may hold spaces."""
    table = sample_table(reading)
    if reading.options.delimiter:
        return table
    tabbed = table.split("\t")
    blank = tabbed if any(row.filled > 2 for row in tabbed.rows) else table.split(" ")
    if table.delimiter in ",;":
        # Spreadsheets save it with these, but the names of chemicals hold them too.
        rows = [row.fields for row in blank.rows if row.filled > 1]
        if not rows or not all(len(row) > 2 and row[1].replace("-", "").isalnum() for row in rows):
            return table
    return blank


def recognises(reading: Reading) -> bool:
    is_named_so = reading.source.ending == ".sif"
    table = _table(reading) if is_named_so else sample_table(reading)
    rows = [row.fields for row in table.rows if row.filled > 1]
    if not is_named_so and (not rows or min(map(len, rows)) < 3 or is_number(rows[0][1])):
        return False
    top = find_top(table, reading.options.header)
    if top.header and top.is_sure and reading.options.header is None:
        # SIF has no header, but genes are called SRC and DST too.
        relation = top.header.fields[1:2]
        if not (
            _USUAL_RELATIONS.intersection(relation)
            or [row[1:2] for row in rows].count(relation) > 1
        ):
            return False  # an edge table
    if is_named_so:
        return not rows or max(map(len, rows)) > 2
    rest = [field for row in rows for field in row[3:] if field]
    has_weights = any(map(is_number, rest)) and not all(is_number(row[2]) for row in rows)
    has_decimals = all("." in row[2] and is_number(row[2]) for row in rows)
    if (
        has_decimals
        or table.delimiter not in " \t"
        or has_weights
        or any("." in f and is_number(f) for f in rest)
    ):
        return False
    is_uneven = len(set(map(len, rows))) > 1
    relations = {row[1] for row in rows}
    if relations <= _USUAL_RELATIONS and relations.isdisjoint(row[0] for row in rows):
        return not all(is_number(row[2]) and not is_number(row[0]) for row in rows)
    if not is_relation(rows) or (rest and not is_uneven) or top.header:
        return False
    if not all(relation[:1].isalpha() for relation in relations):
        return False
    reading.source.note("column 2 is taken for a relation, as in SIF; see --columns")
    return True


def read(reading: Reading) -> LabelledGraph:
    table = _table(reading)
    for row in table.rows:
        if row.filled > 3 and "." in row.fields[3] and is_number(row.fields[3]):
            remark = "all that follows the relation is read as vertices; give --columns 1,3 if not"
            reading.source.note(remark, row.line)
            break
    return adjlist.read_lists(reading, table, has_relation=True)
