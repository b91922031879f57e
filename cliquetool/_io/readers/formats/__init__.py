"""One module for each input format, and the one table of them."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

from cliquetool._io.readers.lines import first_statement
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._options.reading import InputFormatName


class InputFormat(NamedTuple):
    """A module of this folder, which is loaded only when it is needed, and two of its functions."""

    module: str
    recogniser: str
    # `read_each` gives a way to build each of several graphs. Any other gives the one graph.
    reader: str = "read"
    # Those of `OPTIONS_OF_SOME_FORMATS` that it heeds.
    options: tuple[str, ...] = ()
    # Whether its files say what they are, so that `--columns` does not make edge tables of them.
    is_unmistakable: bool = False
    # What the start of such a file always holds. Without that, the module need not be loaded.
    clue: bytes = b""

    def recognises(self, reading: Reading) -> bool:
        if self.clue and self.clue not in reading.sample(first_statement):
            return False
        return bool(self._function(self.recogniser)(reading))

    def read_each(self, reading: Reading) -> Builds:
        read = self._function(self.reader)
        return iter(read(reading) if self.reader == "read_each" else [lambda: read(reading)])

    def _function(self, name: str) -> Callable[[Reading], Any]:
        function: Callable[[Reading], Any] = getattr(
            import_module(f"{__name__}.{self.module}"), name
        )
        return function


_TABLE = ("delimiter", "header", "comment")
_ATTRIBUTES = ("weight_column", "label_attribute")
OPTIONS_OF_SOME_FORMATS = (*_TABLE, "columns", *_ATTRIBUTES)

# The first to recognise a file reads it.
FORMATS: dict[InputFormatName, InputFormat] = {
    "dimacs-binary": InputFormat("dimacs", "is_binary", "read_binary", (), True),
    "dimacs": InputFormat("dimacs", "is_text", "read_text", (), True),
    "graphml": InputFormat("graphml", "recognises", "read_each", _ATTRIBUTES, True, b"<"),
    "gml": InputFormat("gml", "recognises", "read_each", _ATTRIBUTES, True, b"["),
    "pajek": InputFormat("pajek", "recognises", "read_each", ("label_attribute",), True, b"*"),
    "mtx": InputFormat("matrix_market", "recognises"),
    "graph6": InputFormat("graph6", "is_dense", "read_each"),
    "sparse6": InputFormat("graph6", "is_sparse", "read_each"),
    "adjlist": InputFormat("adjlist", "is_marked", "read", _TABLE, True),
    "sif": InputFormat("sif", "recognises", "read", _TABLE),
    "metis": InputFormat("metis", "recognises"),
    "matrix": InputFormat("matrix", "recognises", "read", _TABLE),
    "edgelist": InputFormat(
        "edgelist", "recognises", "read", (*_TABLE, "columns", "weight_column"), True
    ),
}
