"""Files of `label weight` rows, or tables with such columns."""

import re
from collections.abc import Container
from itertools import takewhile
from typing import Any

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.cells import decimal_mark, is_number, with_point
from cliquetool._io.readers.header import named_weight, plain
from cliquetool._io.readers.profile import MOST_TITLE_ROWS, Profile
from cliquetool._io.readers.reading import Row
from cliquetool._io.readers.table import Table, sample_table
from cliquetool._io.readers.unpacking import table_reading
from cliquetool._io.source import Source
from cliquetool._options.reading import ReadOptions

# Names for the column of labels, from the surest on. Row numbers are the last resort.
_LABEL_NAMES = r"(node|vertex)?(id)?", r"(node|vertex)?(label|name)|gene.*|protein.*|symbol|probe.*"
_ROW_NUMBERS = r"|x|unnamed0|index|row|rank|no"

_Entry = tuple[Any, str, int]


def read_weights(source: Source, graph: LabelledGraph) -> list[_Entry]:
    """Each label with its weight and line."""
    vertices = {str(label): label for label in graph.vertices()}
    has_marked_labels = any(text.startswith(("#", "%")) for text in vertices)
    reading = table_reading(
        source, ReadOptions(comment="" if has_marked_labels else None), "weights"
    )
    profile = _profile(sample_table(reading), vertices)
    names, rows = profile.names, reading.rows(profile.table.syntax())
    if profile.table.delimiter == " ":
        rows = (_rejoined(row, vertices) for row in rows)
    label, weight = _columns(source, profile, vertices) if names else (0, 1)
    width, entries = len(names) or 2, []
    for line, fields in rows:
        if any(fields[width:]):
            cause = "expected a label and a weight; with more columns, a header must name 'weight'"
            raise source.error(cause, line)
        fields += [""] * width
        entries.append((vertices.get(fields[label], fields[label]), fields[weight], line))
    return _without_commas(entries, source)


def _rejoined(row: Row, vertices: Container[str]) -> Row:
    """A label may hold spaces without being quoted."""
    if len(row.fields) > 2 and (label := " ".join(row.fields[:-1])) in vertices:
        return Row(row.line, [label, row.fields[-1]])
    return row


def _profile(table: Table, vertices: Container[str]) -> Profile:
    """Titles have no vertex and no number. The last of them is a header if it names the weights."""
    if table.delimiter == " ":
        table = table._replace(rows=[_rejoined(row, vertices) for row in table.rows])

    def is_above(row: Row) -> bool:
        # The other names of a wide header may be numbers.
        is_wide_header = len(row.fields) > 2 and named_weight(row.fields) is not None
        return row.fields[0] not in vertices and (
            is_wide_header or not any(map(is_number, row.fields))
        )

    above = list(takewhile(is_above, table.rows[:MOST_TITLE_ROWS]))
    header = next((row for row in above[::-1] if named_weight(row.fields) is not None), None)
    profile = Profile(table, above, header)
    return profile.with_corner() if profile.lacks_corner else profile


def _columns(source: Source, profile: Profile, vertices: Container[str]) -> tuple[int, int]:
    """The labels are in a column that holds vertices. Among several, their names decide."""
    names = profile.names
    weight = named_weight(names) or 0
    others = [column for column in range(len(names)) if column != weight]
    if named_weight([names[column] for column in others]) is not None:
        source.note(f"the weights are taken from the column {excerpt(names[weight])}")

    def merit(column: int) -> list[object]:
        name = plain(names[column])
        found = {cell for cell in profile.column(column).cells if cell in vertices}
        is_named_so = (bool(name and re.fullmatch(each, name)) for each in _LABEL_NAMES)
        return [bool(found), not re.fullmatch(_ROW_NUMBERS, name), *is_named_so, len(found)]

    if not others:
        raise source.error("there is no column of labels beside the weights")
    merits = {column: merit(column) for column in others}
    label = max(others, key=merits.__getitem__)
    for rival in others:
        differs = profile.column(rival).cells != profile.column(label).cells
        if merits[rival] == merits[label] and differs and merits[label][0]:
            both = f"{excerpt(names[label])} or {excerpt(names[rival])}"
            raise source.error(f"the labels may be in {both}; name the right column 'node'")
    return label, weight


def _without_commas(entries: list[_Entry], source: Source) -> list[_Entry]:
    commas = [entry for entry in entries if "," in entry[1]]
    if not commas:
        return entries
    mark = decimal_mark([weight for _, weight, _ in entries])
    _, example, line = commas[0]
    if mark is None and len(commas) < len(entries):
        cause = f"{example} may have a decimal comma or not; write it with a point, or with neither"
        raise source.error(cause, line)
    if mark is None:  # either reading gives the same clique
        source.note(f"{example} is read with a decimal comma", line)
    return [(label, with_point(text, mark or ",") or text, line) for label, text, line in entries]
