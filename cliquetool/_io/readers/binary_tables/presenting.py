"""The cells of a binary table as delimited text, so that the readers of text serve it too."""

import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import Any

from cliquetool._errors import install_hint
from cliquetool._io.readers.reading import Reading
from cliquetool._io.source import Pieces, Source

# What would end a field, or start a comment or networkx's attributes.
NEEDS_QUOTES = r'^ *[#%{]|["\t\r\n]'
INTEGER_LABELS_BELOW = 10**15

_needs_quotes = re.compile(NEEDS_QUOTES).search


def table_library(source: Source, module: str, what: str) -> Any:
    try:
        return import_module(module)
    except ModuleNotFoundError:
        cause = (
            f"{what} needs {module.partition('.')[0].replace('_', '-')}, from the extra 'tables'"
        )
        raise source.error(f"{cause}; {install_hint('tables')}") from None
    except ImportError as error:
        raise source.error(f"{what} needs {module}, which cannot be loaded: {error}") from None


def cell_text(value: object) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float) and abs(value) < INTEGER_LABELS_BELOW and value.is_integer():
        return str(int(value))
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    return str(value)


def row_text(values: Iterable[object]) -> str:
    return "\t".join(
        '"' + cell.replace('"', '""') + '"' if _needs_quotes(cell) else cell
        for cell in map(cell_text, values)
    )


def present(reading: Reading, pieces: Iterator[bytes], **dialect: object) -> None:
    """Make `pieces` the text of the input. What the user has said overrules `dialect`."""
    options = reading.options
    unsaid = {name: value for name, value in dialect.items() if getattr(options, name) is None}
    reading.options = options.replace(encoding="utf-8", **unsaid)
    reading.source.pieces = Pieces(pieces)
