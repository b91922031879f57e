"""MATLAB's files: a matrix, whose vertices are numbered from 1, or a table of edges."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.binary_tables.matlab import chosen_variable
from cliquetool._io.readers.formats.npy import read_array, read_cells
from cliquetool._io.readers.formats.npz import edges_among
from cliquetool._io.readers.reading import Reading


def read(reading: Reading) -> LabelledGraph:
    _, shape, values, places = chosen_variable(reading, "graph")
    if places is None:
        return read_array(reading, values, first=1)
    return read_cells(reading, shape, edges_among(reading, shape, (*places, values)), first=1)
