"""A row of sources above a row of targets, as PyTorch Geometric stores its edges."""

import sys

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.cells import is_number, matrix_value
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, sample_table

_LEAST_EDGES = 6


def recognises(reading: Reading) -> bool:
    """Whether the file is two long rows of whole numbers."""
    table, options = sample_table(reading), reading.options
    if len(table.rows) != 2 or options.project or options.header:
        return False
    sources, targets = table.rows
    cells = filter(None, sources.fields[:100] + targets.fields[:100])
    return (
        sources.filled == targets.filled >= _LEAST_EDGES
        and all(
            is_number(cell) and "," not in cell and not matrix_value(cell) % 1 for cell in cells
        )
        and reading.is_whole(table.text)
    )


def read(reading: Reading, table: Table) -> LabelledGraph:
    sources, targets = reading.rows(table._replace(label_columns=sys.maxsize).syntax())
    if sources.filled != targets.filled:
        cause = f"the row has {targets.filled} targets for {sources.filled} sources"
        raise reading.source.error(cause, targets.line)
    places: dict[str, int] = {}
    for pair in zip(filter(None, sources.fields), filter(None, targets.fields), strict=True):
        first, second = (places.setdefault(_integer(each), len(places)) for each in pair)
        reading.builder.link(first, second, "", sources.line)
    reading.builder.name_places(list(places), list(places))
    text = f"the two rows are taken for the sources and the targets of {sources.filled} edges"
    reading.explain(text, "if each row is one edge, give --columns 1,2")
    reading.facts["delimiter"] = table.delimiter_name
    return reading.build()


def _integer(text: str) -> str:
    """NumPy's savetxt writes 7 as 7.000000000000000000e+00."""
    try:
        return text if text.isdigit() or float(text) % 1 else str(int(float(text)))
    except ValueError:
        return text
