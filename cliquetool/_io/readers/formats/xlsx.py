"""Workbooks: a sheet is an edge table or a matrix."""

from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables import formulas
from cliquetool._io.readers.binary_tables.sheets import present_sheet
from cliquetool._io.readers.formats.presented import read_presented
from cliquetool._io.readers.reading import Reading


def read(reading: Reading) -> LabelledGraph:
    unsaved = present_sheet(reading, "graph")
    try:
        graph = read_presented(reading)
    except InputError:
        if not unsaved:
            raise
    else:
        unsaved = {column: cell for column, cell in unsaved.items() if _matters(reading, column)}
        if not unsaved:
            return graph
    raise reading.source.error(formulas.refusal(unsaved[min(unsaved)]))


def _matters(reading: Reading, column: int) -> bool:
    """Unless they are named, the endpoints may have been chosen for want of that column."""
    ends = reading.facts.get("columns")
    if (
        reading.options.needs_weights
        or not isinstance(ends, list)
        or [*map(type, ends)] != [int] * 2
    ):
        return True
    are_named = reading.options.columns or reading.facts.get("header")
    return column in ends if are_named else column <= max(ends)
