"""What users may say to overrule detection, and which edges to keep."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from math import inf
from typing import Any, Literal, get_args

from cliquetool._errors import OptionError
from cliquetool._options.declaration import Option, Options, is_within, option, shared

InputFormatName = Literal[
    "dimacs-binary",
    "dimacs",
    "graphml",
    "gexf",
    "gml",
    "json",
    "dot",
    "pajek",
    "dl",
    "gdf",
    "mtx",
    "graph6",
    "sparse6",
    "tgf",
    "lgl",
    "lad",
    "gspan",
    "adjlist",
    "sif",
    "metis",
    "matrix",
    "edgelist",
    "groups",
    "xlsx",
    "parquet",
    "npy",
    "npz",
    "mat",
]

DELIMITER_NAMES = {"\t": "tab", " ": "space", ",": "comma", ";": "semicolon"}
TWO_COLUMNS = "--columns takes two different names or numbers, as in 2,3"


def known_encoding(name: str) -> str:
    try:
        with suppress(UnicodeError):
            b"text".decode(name)
    except (LookupError, ValueError, TypeError):
        raise OptionError(f"unknown encoding {name!r}") from None
    return name


def _delimiter(given: Any) -> str:
    by_name = {name: char for char, name in DELIMITER_NAMES.items()} | {"\\t": "\t"}
    char = by_name.get(str(given).lower(), str(given))
    if len(char) != 1 or not char.isascii() or char in '"\r\n\0':
        raise OptionError("--delimiter takes one ASCII character, 'tab' or 'space'")
    return char


def _comment_marks(marks: Any) -> str:
    if not (isinstance(marks, str) and marks.isascii() and marks.isprintable()):
        raise OptionError("--comment takes ASCII characters, each of which starts a comment")
    return marks


def _two_columns(columns: str | Sequence[str | int]) -> list[str]:
    given = columns.split(",") if isinstance(columns, str) else columns
    names = [str(column).strip() for column in given]
    # One name is for JSON alone, which is known only once the file is open.
    if not 1 <= len(names) == len(set(names)) <= 2 or not all(names):
        raise OptionError(TWO_COLUMNS)
    return names


def _weight(flag: str, weight: Any) -> float:
    if not is_within(weight, -inf, inf):
        raise OptionError(f"{flag} takes a number, not {weight!r}")
    return float(weight)


def _side(side: int) -> int:
    if side not in (1, 2):
        raise OptionError(f"--project takes 1 or 2, not {side}")
    return side


MEMBER = Option("Which file of an archive, sheet of a workbook, or MATLAB matrix.", metavar="NAME")
DELIMITER = Option(
    "What separates fields: one character, 'tab' or 'space'.", metavar="C", normal_form=_delimiter
)
ENCODING = Option("Text encoding, if not detected.", metavar="NAME", normal_form=known_encoding)
HEADER = Option("Whether the first row is a header.", bool)
COMMENT = Option(
    "What starts a comment line, if not # or %.", metavar="CHARS", normal_form=_comment_marks
)


class ReadOptions(Options):
    """The options of every reader. The first three also apply to graphs from Python."""

    min_weight: float | None = option(
        None,
        "Keep only edges of at least this weight.",
        float,
        "W",
        normal_form=partial(_weight, "--min-weight"),
    )
    max_weight: float | None = option(
        None,
        "Keep only edges of at most this weight, as for distances.",
        float,
        "W",
        normal_form=partial(_weight, "--max-weight"),
    )
    absolute: bool = option(False, "Ignore the sign of a weight in those two limits.", bool)
    weight_column: str | int | None = option(
        None, "The column of the weights: a name, or a number from 1.", metavar="C"
    )
    input_format: InputFormatName | None = option(
        None,
        f"One of {', '.join(get_args(InputFormatName))}, if not detected.",
        metavar="NAME",
        choices=get_args(InputFormatName),
    )
    columns: Sequence[str] | None = option(
        None,
        "The endpoints' columns (names, or numbers from 1; A+B joins two), or their keys in JSON.",
        metavar="A,B",
        normal_form=_two_columns,
    )
    label_attribute: str | None = option(
        None, "The attribute that names the nodes, or 'id'.", metavar="NAME"
    )
    graph: int | None = option(None, "Which of several graphs, from 1.", int, "N", least=1)
    project: Literal[1, 2] | None = option(
        None,
        "The input has two sides: join those of this side that share a neighbour.",
        int,
        "1|2",
        normal_form=_side,
    )
    member: str | None = shared(MEMBER)
    delimiter: str | None = shared(DELIMITER)
    encoding: str | None = shared(ENCODING)
    header: bool | None = shared(HEADER)
    comment: str | None = shared(COMMENT)
    # No flag sets it. Weights that are only "kept" must raise no doubt, as they may never be used.
    edge_weights: Literal["dropped", "kept", "needed"] = option("dropped", "")

    def check_combination(self) -> None:
        if self.absolute and not self.weight_flag:
            raise OptionError("--absolute needs --min-weight or --max-weight")
        least, most = self.weight_range
        if least > most:
            raise OptionError(f"--min-weight {least:g} is above --max-weight {most:g}")

    @property
    def weight_range(self) -> tuple[float, float]:
        least, most = self.min_weight, self.max_weight
        return -inf if least is None else least, inf if most is None else most

    @property
    def needs_weights(self) -> bool:
        return self.edge_weights == "needed" or self.weight_flag is not None

    @property
    def wants_weights(self) -> bool:
        return self.edge_weights != "dropped" or self.weight_flag is not None

    @property
    def weight_flag(self) -> str | None:
        """The option by which edges are dropped, if any, for a message."""
        if self.min_weight is not None:
            return "--min-weight"
        return None if self.max_weight is None else "--max-weight"
