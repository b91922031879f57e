"""Files of `label weight` rows."""

from collections.abc import Iterator

from cliquetool._graph import Graph, parse_label
from cliquetool._readers import foreign
from cliquetool._readers.header import MOST_TITLE_ROWS, named_weight
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.reading import Reading
from cliquetool._readers.source import Source
from cliquetool._readers.table import is_number, sample_table


def read_weights(source: Source, graph: Graph) -> Iterator[tuple[int | str, str, int]]:
    """Each label with its weight and line. Rows on top that name no vertex are a header."""
    has_marked_labels = any(str(label)[:1] in ("#", "%") for label in graph.vertices())
    reading = Reading(source, ReadOptions(comment="" if has_marked_labels else None))
    foreign.refuse_binary(reading)
    label, weight, width, is_top = 0, 1, 2, True
    for index, (line, fields) in enumerate(reading.rows(sample_table(reading).syntax())):
        is_top = is_top and index < MOST_TITLE_ROWS and graph._find(fields[label]) is None
        if is_top and not any(map(is_number, fields[weight : weight + 1])):
            named = named_weight(fields)
            if named is not None:
                label, weight, width = int(named == 0), named, len(fields)
            continue
        is_top = False
        if any(fields[width:]):
            cause = "expected a label and a weight; with more columns, a header must name 'weight'"
            raise source.error(cause, line)
        fields += [""] * width
        yield parse_label(fields[label]), fields[weight], line
