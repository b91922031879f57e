"""One module for each input format, and the one table of them."""

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

from cliquetool._io.readers.lines import first_statement
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._options.reading import InputFormatName

_START_BYTES = 1 << 20


class Start:
    """The first lines of a file in lower case, and the first of them that is no comment."""

    def __init__(self, reading: Reading) -> None:
        self.text = reading.sample(first_statement)[:_START_BYTES].lower()
        statement = first_statement(reading.sample(first_statement))
        self.line = statement[1][:_START_BYTES].strip().lower() if statement else b""


class InputFormat(NamedTuple):
    """A module of this folder, which is loaded only when it is needed, and two of its functions."""

    module: str
    recogniser: str  # empty for a binary format, or for one that must be asked for
    # `read_each` gives a way to build each of several graphs. Any other gives the one graph.
    reader: str = "read"
    # Those of `OPTIONS_OF_SOME_FORMATS` that it heeds.
    options: tuple[str, ...] = ()
    # Whether its files say what they are, so that `--columns` does not make edge tables of them.
    is_unmistakable: bool = False
    # The module is loaded to judge a file only if it has one of these endings, or passes this test.
    endings: tuple[str, ...] = ()
    may_start: Callable[[Start], bool] | None = None

    def recognises(self, reading: Reading) -> bool:
        if not self.recogniser:
            return False
        is_worth_a_look = (
            self.may_start is None
            or reading.source.ending in self.endings
            or self.may_start(reading.once(Start))
        )
        return is_worth_a_look and bool(self._function(self.recogniser)(reading))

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
_EDGE_TABLE = (*_TABLE, "columns", "weight_column", "project")
OPTIONS_OF_SOME_FORMATS = (*_TABLE, "columns", *_ATTRIBUTES)

# The first to recognise a file reads it.
FORMATS: dict[InputFormatName, InputFormat] = {
    "dimacs-binary": InputFormat("dimacs", "is_binary", "read_binary", (), True),
    "dimacs": InputFormat("dimacs", "is_text", "read_text", (), True),
    "graphml": InputFormat(
        "graphml", "recognises", "read_each", _ATTRIBUTES, True, (), lambda s: b"<" in s.line
    ),
    "gexf": InputFormat(
        "gexf", "recognises", "read_each", _ATTRIBUTES, True, (), lambda s: b"<" in s.line
    ),
    "gml": InputFormat(
        "gml", "recognises", "read_each", _ATTRIBUTES, True, (), lambda s: b"[" in s.text
    ),
    "json": InputFormat(
        "json",
        "recognises",
        "read_each",
        _ATTRIBUTES,
        True,
        (),
        lambda s: s.line[:1] in b"{[/" or b"=" in s.line[:80],
    ),
    "dot": InputFormat(
        "dot",
        "recognises",
        "read_each",
        _ATTRIBUTES,
        True,
        (".dot", ".gv"),
        lambda s: s.line.startswith((b"/*", b"//", b"strict", b"graph", b"digraph")),
    ),
    "pajek": InputFormat(
        "pajek",
        "recognises",
        "read_each",
        ("label_attribute", "project"),
        True,
        (),
        lambda s: b"*" in s.text,
    ),
    "dl": InputFormat(
        "dl", "recognises", "read", ("project",), True, (), lambda s: s.line.startswith(b"dl")
    ),
    "gdf": InputFormat(
        "gdf", "recognises", "read", _ATTRIBUTES, True, (), lambda s: b"def>" in s.line
    ),
    "mtx": InputFormat("matrix_market", "recognises", "read", ("project",)),
    "graph6": InputFormat("graph6", "is_dense", "read_each"),
    "sparse6": InputFormat("graph6", "is_sparse", "read_each"),
    "tgf": InputFormat(
        "tgf",
        "recognises",
        "read",
        ("label_attribute",),
        False,
        (".tgf",),
        # In a large file the `#` is far down, but the first row is like `1 ann` or `1 1`.
        lambda s: (
            not s.text.lstrip().startswith(b"#")
            and (
                b"#" in s.text
                or (s.line[:2] in (b"0 ", b"1 ") and not s.line[2:3].isdigit())
                or s.line in (b"0 0", b"1 1")
            )
        ),
    ),
    "lgl": InputFormat(
        "lgl",
        "recognises",
        "read",
        (),
        False,
        (".lgl",),
        lambda s: s.text.lstrip().startswith(b"#") and len(s.line.split()) <= 2,
    ),
    "lad": InputFormat(
        "lad", "recognises", "read", (), False, (".lad",), lambda s: s.line.isdigit()
    ),
    "gspan": InputFormat(
        "gspan",
        "recognises",
        "read_each",
        may_start=lambda s: s.line.split()[:1] in ([b"t"], [b"v"]),
    ),
    "adjlist": InputFormat("adjlist", "is_marked", "read", _TABLE, True),
    "sif": InputFormat("sif", "recognises", "read", _TABLE),
    "metis": InputFormat("metis", "recognises"),
    "matrix": InputFormat("matrix", "recognises", "read", (*_TABLE, "project")),
    "edgelist": InputFormat("edgelist", "recognises", "read", _EDGE_TABLE, True),
    "groups": InputFormat("groups", "", "read", _TABLE),
    "xlsx": InputFormat("xlsx", "", "read", _EDGE_TABLE),
    "parquet": InputFormat("parquet", "", "read", _EDGE_TABLE),
    "npy": InputFormat("npy", "", "read", ("columns", "weight_column", "project")),
    "npz": InputFormat("npz", "", "read", ("columns", "weight_column", "project")),
}
