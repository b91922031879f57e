"""Excel workbooks: a sheet is an edge table or a matrix."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables.sheets import present_sheet
from cliquetool._io.readers.formats.presented import read_presented
from cliquetool._io.readers.reading import Reading


def read(reading: Reading) -> LabelledGraph:
    present_sheet(reading, "graph")
    return read_presented(reading)
