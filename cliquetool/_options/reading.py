"""What users may say to overrule detection."""

from collections.abc import Sequence
from typing import NamedTuple

from cliquetool._errors import OptionError
from cliquetool._io.text import check_encoding

DELIMITER_NAMES = {"\t": "tab", " ": "space", ",": "comma", ";": "semicolon"}


class ReadOptions(NamedTuple):
    input_format: str | None = None
    delimiter: str | None = None
    encoding: str | None = None
    header: bool | None = None
    columns: str | Sequence[str | int] | None = None
    comment: str | None = None
    min_weight: float | None = None
    weight_column: str | int | None = None
    absolute: bool = False
    label_attribute: str | None = None
    graph: int | None = None

    def checked(self) -> "ReadOptions":
        """The same options, each in its one normal form."""
        if self.encoding is not None:
            check_encoding(self.encoding)
        if self.comment is not None and not (self.comment.isascii() and self.comment.isprintable()):
            raise OptionError("--comment takes ASCII characters, each of which starts a comment")
        if self.graph is not None and not (hasattr(self.graph, "__index__") and self.graph > 0):
            raise OptionError(f"--graph takes a number from 1, not {self.graph!r}")
        weight = self.min_weight
        if weight is not None and not (hasattr(weight, "__float__") and weight == weight):
            raise OptionError(f"--min-weight takes a number, not {weight!r}")
        if self.absolute and weight is None:
            raise OptionError("--absolute needs --min-weight")
        return self._replace(delimiter=self._checked_delimiter(), columns=self._checked_columns())

    def _checked_delimiter(self) -> str | None:
        if self.delimiter is None:
            return None
        by_name = {name: char for char, name in DELIMITER_NAMES.items()} | {"\\t": "\t"}
        char = by_name.get(self.delimiter.lower(), self.delimiter)
        if len(char) != 1 or not char.isascii() or char in '"\r\n\0':
            raise OptionError("--delimiter takes one ASCII character, 'tab' or 'space'")
        return char

    def _checked_columns(self) -> list[str] | None:
        if self.columns is None:
            return None
        given = self.columns.split(",") if isinstance(self.columns, str) else self.columns
        names = [str(column).strip() for column in given]
        if len(names) != 2 or names[0] == names[1] or not all(names):
            raise OptionError("--columns takes two different names or numbers, as in 2,3")
        return names
