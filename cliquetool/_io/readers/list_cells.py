"""Adjacency lists that would pass for edges, since a field holds more than one label.

All the neighbours stand in one field, as in `a<TAB>b,c` and pandas' `a,"['b', 'c']"`, or each has
its weight beside it, as in `a b,0.5 c,2`.
"""

import re
from collections.abc import Callable

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import Table

# From the fields after the vertex to each neighbour and its weight. None if they have another form.
_Neighbours = Callable[[list[str]], list[tuple[str, str]] | None]

_ITEM = r"""'([^']*)'|"([^"]*)"|([^,;|\s](?:[^,;|]*[^,;|\s])?)"""
_ENTRY = r"([^,:]+):\s*(?:\{[^}]*\}|([^,]*))"


def _listed(fields: list[str]) -> list[tuple[str, str]] | None:
    if len(fields) > 1:
        return None
    text = "".join(fields)
    inside = text[1:-1] if _is_bracketed(text) else text
    if text.startswith("{") and ":" in inside:
        return [(key.strip(" '\""), value) for key, value in re.findall(_ENTRY, inside)]
    if inside != text and not re.search("""[,;|'"]""", inside):
        return [(word, "") for word in inside.split()]  # as NumPy prints an array
    return [("".join(item), "") for item in re.findall(_ITEM, inside)]


def _weighted(fields: list[str]) -> list[tuple[str, str]] | None:
    pairs = [re.fullmatch(r"([^,:]+)[,:]([^,:]+)", field) for field in fields]
    found = [(pair[1], pair[2]) for pair in pairs if pair and is_number(pair[2])]
    return found if len(found) == len(fields) else None


def _is_bracketed(text: str) -> bool:
    return text[:1] + text[-1:] in ("[]", "{}", "()")


def _rest(row: Row) -> list[str]:
    return list(filter(None, row.fields[1:]))


def _fits(neighbours: _Neighbours, rows: list[Row]) -> bool:
    vertices = {row.fields[0] for row in rows}
    found = [neighbours(_rest(row)) for row in rows]
    if None in found or len(vertices) < len(rows) or re.search(r"[,;:|(\[{]", "".join(vertices)):
        return False
    lists = [[label for label, _ in each] for each in found if each]
    if not lists or max(map(len, lists)) < 2:
        return False
    labels = {label for each in lists for label in each}
    are_all_numbers = all(map(str.isdigit, labels | vertices)) and max(map(len, lists)) > 2
    has_no_repeats = all(len(set(each)) == len(each) for each in lists)
    return has_no_repeats and (
        4 * len(labels & vertices) > len(labels) > 2
        or (neighbours is _listed and are_all_numbers)
        or all(_is_bracketed(field) and field[0] != "(" for row in rows for field in _rest(row))
    )


def read_if_lists(reading: Reading, table: Table) -> LabelledGraph | None:
    """`table` starts below any header that was found."""
    table = table._replace(label_columns=1 << 30).split(table.delimiter)
    neighbours = next((each for each in (_listed, _weighted) if _fits(each, table.rows[1:])), None)
    if neighbours is None:
        return None
    top = table.rows[0]
    remark = "the rows are taken for vertices with their neighbours"
    if reading.options.header is None and _is_header(top, table.rows[1:], neighbours):
        remark += f", below the header {top.quoted}"
        table = table._replace(first_line=top.line + 1)
    reading.explain(remark, "give --columns 1,2 if each is one edge", top.line)
    places: dict[str, int] = {}
    for row in reading.rows(table.syntax()):
        if (found := neighbours(_rest(row))) is None:
            cause = "the row does not list its neighbours as those above do; see --input-format"
            raise reading.source.error(cause, row.line)
        vertex = places.setdefault(row.fields[0], len(places))
        for label, weight in found:
            reading.builder.link(vertex, places.setdefault(label, len(places)), weight, row.line)
    reading.builder.name_places(list(places), list(places))
    reading.facts["delimiter"] = table.delimiter_name
    return reading.build()


def _is_header(top: Row, rows: list[Row], neighbours: _Neighbours) -> bool:
    """Two words that occur nowhere else."""
    labels = {label for row in rows for label, _ in neighbours(_rest(row)) or ()}
    labels |= {row.fields[0] for row in rows}
    are_words = all(re.fullmatch(r"[^\W\d][\w ]*", field) for field in top.fields)
    return len(top.fields) == 2 and are_words and labels.isdisjoint(top.fields)
