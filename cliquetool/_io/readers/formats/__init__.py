"""One module for each input format, and the one table of them."""

from collections.abc import Callable
from typing import NamedTuple

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.formats import (
    adjlist,
    dimacs,
    edgelist,
    gml,
    graph6,
    graphml,
    matrix,
    matrix_market,
    metis,
    pajek,
    sif,
)
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._options.reading import InputFormatName


class InputFormat(NamedTuple):
    recognises: Callable[[Reading], bool]
    read_each: Callable[[Reading], Builds]
    # Those of `OPTIONS_OF_SOME_FORMATS` that it heeds.
    options: tuple[str, ...] = ()
    # Whether its files say what they are, so that `--columns` does not make edge tables of them.
    is_unmistakable: bool = False


def _one(read: Callable[[Reading], LabelledGraph]) -> Callable[[Reading], Builds]:
    return lambda reading: iter([lambda: read(reading)])


_TABLE = ("delimiter", "header", "comment")
_ATTRIBUTES = ("weight_column", "label_attribute")
OPTIONS_OF_SOME_FORMATS = (*_TABLE, "columns", *_ATTRIBUTES)

# The first to recognise a file reads it.
FORMATS: dict[InputFormatName, InputFormat] = {
    "dimacs-binary": InputFormat(dimacs.is_binary, _one(dimacs.read_binary), (), True),
    "dimacs": InputFormat(dimacs.is_text, _one(dimacs.read_text), (), True),
    "graphml": InputFormat(graphml.recognises, graphml.read_each, _ATTRIBUTES, True),
    "gml": InputFormat(gml.recognises, gml.read_each, _ATTRIBUTES, True),
    "pajek": InputFormat(pajek.recognises, pajek.read_each, ("label_attribute",), True),
    "mtx": InputFormat(matrix_market.recognises, _one(matrix_market.read)),
    "graph6": InputFormat(graph6.is_dense, graph6.read_each),
    "sparse6": InputFormat(graph6.is_sparse, graph6.read_each),
    "adjlist": InputFormat(adjlist.is_marked, _one(adjlist.read), _TABLE, True),
    "sif": InputFormat(sif.recognises, _one(sif.read), _TABLE),
    "metis": InputFormat(metis.recognises, _one(metis.read)),
    "matrix": InputFormat(matrix.recognises, _one(matrix.read), _TABLE),
    "edgelist": InputFormat(
        lambda _: True, _one(edgelist.read), (*_TABLE, "columns", "weight_column"), True
    ),
}
