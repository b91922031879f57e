"""Cytoscape's SIF: a vertex, a relation and then its neighbours, a row."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.edge_header import profile_of_edges
from cliquetool._io.readers.formats import adjlist
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._io.readers.table import Table, sample_table
from cliquetool._io.readers.trial import overlap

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


def _has_header(reading: Reading, table: Table, rows: list[list[str]]) -> bool:
    """SIF has none, so that would be an edge table. But genes are called SRC and DST too."""
    profile, is_sure = profile_of_edges(table, reading.options)
    if not (profile.header and is_sure and reading.options.header is None):
        return False
    relation = profile.header.fields[1:2]
    return _USUAL_RELATIONS.isdisjoint(relation) and [row[1:2] for row in rows].count(relation) < 2


def recognises(reading: Reading) -> bool | Reason:
    is_named_so = reading.source.ending == ".sif"
    table = _table(reading) if is_named_so else sample_table(reading)
    rows = [row.fields for row in table.rows if row.filled > 1]
    may_fit = rows and table.delimiter in " \t" and min(map(len, rows)) > 2
    if not (is_named_so or (may_fit and not is_number(rows[0][1]))):
        return False
    first, second, third = map(Profile(table).column, range(3))
    is_uneven = len(set(map(len, rows))) > 1
    if is_named_so:
        # Edge lists with weights get this ending too.
        are_edges = (
            first.kind == second.kind != third.kind != "word"
            and (overlap(first, second) > 0 or third.kind == "fraction")
            and len(second.labels) > 1
        )
        fits = not rows or (max(map(len, rows)) > 2 and (is_uneven or not are_edges))
        return fits and not _has_header(reading, table, rows)
    rest = [field for row in rows for field in row[3:] if field]
    has_weights = any(is_number(each) and ("." in each or third.kind == "word") for each in rest)
    if third.kind == "fraction" or has_weights:
        return False
    if not second.labels.isdisjoint(first.labels):
        return False
    if second.labels and second.labels <= _USUAL_RELATIONS:
        has_counts = first.kind == "word" and third.kind == "integer"
        return not (has_counts or _has_header(reading, table, rows))
    is_relation = (
        len(rows) > 2
        and len(second.labels) < len(third.labels)
        and all(relation[:1].isalpha() for relation in second.cells)
        and overlap(first, third) > 0 == overlap(second, third)
    )
    guess = Reason("column 2 is taken for a relation, as in SIF", "see --columns")
    is_bare = is_relation and not profile_of_edges(table, reading.options)[0].header
    return is_bare and (is_uneven or not rest) and guess


def read(reading: Reading) -> LabelledGraph:
    table = _table(reading)
    for row in table.rows:
        if row.filled > 3 and "." in row.fields[3] and is_number(row.fields[3]):
            remark = "all that follows the relation is read as vertices; give --columns 1,3 if not"
            reading.source.note(remark, row.line)
            break
    return adjlist.read_lists(
        reading, table.below_header(reading.options.header), has_relation=True
    )
