"""Adjacency lists: a vertex and then its neighbours, a row."""

import sys

from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._readers.options import DELIMITER_NAMES
from cliquetool._readers.reading import Reading
from cliquetool._readers.table import sample_table


def is_named_so(reading: Reading) -> bool:
    return reading.source.ending == ".adjlist"


def read(reading: Reading) -> Graph:
    table = sample_table(reading)
    first_line = table.rows[0].line + 1 if reading.options.header and table.rows else 1
    syntax = table._replace(label_columns=sys.maxsize).syntax(first_line)
    reading.scan(kernel.AdjacencyScanner(reading.builder, syntax))
    reading.facts["delimiter"] = DELIMITER_NAMES.get(table.delimiter, table.delimiter)
    graph = reading.build()
    for row in table.rows:
        if row.fields[0].endswith(":") and graph._find(row.fields[0][:-1]) is not None:
            raise reading.source.error("remove the colon after each row's first vertex", row.line)
    return graph
