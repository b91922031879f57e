"""One module for each input format, and the one table of them."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

from cliquetool._io.readers.formats.start import Start
from cliquetool._io.readers.reading import Builds, Reading, Reason
from cliquetool._options.reading import InputFormatName


class InputFormat(NamedTuple):
    """A module of this folder, which is loaded only when it is needed, and two of its functions."""

    module: str
    recogniser: str = "recognises"  # empty for a binary format, or for one that must be asked for
    # `read_each` gives a way to build each of several graphs. Any other gives the one graph.
    reader: str = "read"
    # Those of `OPTIONS_OF_SOME_FORMATS` that it heeds.
    options: tuple[str, ...] = ()
    # Whether its files say what they are, so that `--columns` does not make edge tables of them.
    is_unmistakable: bool = False
    # The module is loaded to judge a file only if it has one of these endings, or passes this test.
    endings: tuple[str, ...] = ()
    may_start: Callable[[Start], bool] | None = None

    def recognises(self, reading: Reading) -> bool | Reason:
        """A reason stands for a guess."""
        if not self.recogniser:
            return False
        is_worth_a_look = (
            self.may_start is None
            or reading.source.ending in self.endings
            or self.may_start(reading.once(Start))
        )
        found: bool | Reason = is_worth_a_look and self._function(self.recogniser)(reading)
        return found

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
_ARRAY = ("columns", "weight_column", "project")
_EDGE_TABLE = (*_TABLE, *_ARRAY)
_NAUTY_ENDINGS = (".g6", ".s6", ".graph6", ".sparse6")
OPTIONS_OF_SOME_FORMATS = (*_TABLE, "columns", *_ATTRIBUTES)


def _with_attributes(
    module: str, may_start: Callable[[Start], bool], endings: tuple[str, ...] = ()
) -> InputFormat:
    """A format with markup, whose files may hold several graphs."""
    return InputFormat(module, "recognises", "read_each", _ATTRIBUTES, True, endings, may_start)


# The first to recognise a file reads it.
FORMATS: dict[InputFormatName, InputFormat] = {
    "dimacs-binary": InputFormat("dimacs", "is_binary", "read_binary", is_unmistakable=True),
    "dimacs": InputFormat("dimacs", "is_text", "read_text", is_unmistakable=True),
    "graphml": _with_attributes("graphml", Start.may_be_xml),
    "gexf": _with_attributes("gexf", Start.may_be_xml),
    "gml": _with_attributes("gml", Start.may_be_gml),
    "json": _with_attributes("json", Start.may_be_json)._replace(options=(*_ATTRIBUTES, "columns")),
    "dot": _with_attributes("dot", Start.may_be_dot, (".dot", ".gv")),
    "pajek": InputFormat(
        "pajek",
        reader="read_each",
        options=("label_attribute", "project"),
        is_unmistakable=True,
        may_start=Start.may_be_pajek,
    ),
    "dl": InputFormat("dl", options=("project",), is_unmistakable=True, may_start=Start.may_be_dl),
    "gdf": InputFormat(
        "gdf", options=_ATTRIBUTES, is_unmistakable=True, may_start=Start.may_be_gdf
    ),
    "mtx": InputFormat(
        "matrix_market", options=("project",), endings=(".mtx", ".mm"), may_start=Start.may_be_mtx
    ),
    "graph6": InputFormat(
        "graph6", "is_dense", "read_each", endings=_NAUTY_ENDINGS, may_start=Start.may_be_nauty
    ),
    "sparse6": InputFormat(
        "graph6", "is_sparse", "read_each", endings=_NAUTY_ENDINGS, may_start=Start.may_be_nauty
    ),
    "tgf": InputFormat(
        "tgf", options=("label_attribute",), endings=(".tgf",), may_start=Start.may_be_tgf
    ),
    "lgl": InputFormat("lgl", endings=(".lgl",), may_start=Start.may_be_lgl),
    "lad": InputFormat("lad", endings=(".lad",), may_start=Start.may_be_lad),
    "gspan": InputFormat("gspan", reader="read_each", may_start=Start.may_be_gspan),
    "adjlist": InputFormat("adjlist", "is_marked", options=_TABLE, is_unmistakable=True),
    "sif": InputFormat(
        "sif", options=_TABLE, endings=(".sif",), may_start=Start.is_more_than_pairs
    ),
    "metis": InputFormat("metis", may_start=Start.may_be_metis),
    "matrix": InputFormat(
        "matrix", options=(*_TABLE, "project"), may_start=Start.is_more_than_pairs
    ),
    "edgelist": InputFormat("edgelist", options=_EDGE_TABLE, is_unmistakable=True),
    "groups": InputFormat("groups", recogniser="", options=_TABLE),
    "xlsx": InputFormat("xlsx", recogniser="", options=_EDGE_TABLE),
    "parquet": InputFormat("parquet", recogniser="", options=_EDGE_TABLE),
    "npy": InputFormat("npy", recogniser="", options=_ARRAY),
    "npz": InputFormat("npz", recogniser="", options=_ARRAY),
    "mat": InputFormat("mat", recogniser="", options=_ARRAY),
}
