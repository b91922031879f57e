"""Groups: each row lists vertices that are all joined to each other, as a film's cast is."""

import sys

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import sample_table
from cliquetool._io.readers.two_mode import TwoMode


def read(reading: Reading) -> LabelledGraph:
    table = sample_table(reading).below_header(reading.options.header)
    memberships = TwoMode(reading, side=1)
    for line, fields in reading.rows(table._replace(label_columns=sys.maxsize).syntax()):
        for member in filter(None, fields[: fields.index("#")] if "#" in fields else fields):
            memberships.link(member, str(line), "", line)
    reading.facts["delimiter"] = table.delimiter_name
    return memberships.build()
