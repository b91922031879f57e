"""The one vocabulary of cells: a cell is a number, a missing value or text."""

import math
import re
from collections.abc import Sequence

from cliquetool._native import kernel

MISSING = frozenset(kernel.MISSING_WORDS)  # in lower case
_NUMBER = re.compile(r"[-+−]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
# Few files need these, so they are compiled on first use.
_ANY_NUMBER = r"(?ai)[-+−]?((\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?|inf(inity)?)"
_GROUPED = {
    mark: rf"[-+]?[1-9]\d{{0,2}}([{other}]\d{{3}})+([{mark}]\d*)?" for mark, other in (".,", ",.")
}


def is_missing(cell: str) -> bool:
    return cell.strip(" ").lower() in MISSING


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def is_text(cell: str) -> bool:
    """Whether it is neither missing nor a number in any spelling, such as 1,500.5 or inf."""
    if cell[:1].isalpha():
        return not (is_missing(cell) or cell.lower() in ("inf", "infinity"))
    return not (is_number(cell) or is_missing(cell) or re.fullmatch(_ANY_NUMBER, cell.strip(" ")))


def is_matrix_cell(cell: str) -> bool:
    return is_number(cell) or _matrix_value(cell) is not None


def matrix_value(cell: str) -> float:
    """A missing value is zero, since neither is an edge."""
    value = _matrix_value(cell)
    return 0 if value is None or math.isnan(value) else value


def _matrix_value(cell: str) -> float | None:
    """As the kernel reads it."""
    if cell.isascii() and cell.replace(".", "", 1).removeprefix("-").isdigit():
        return float(cell)
    cell = cell.strip(" ")
    if cell.lower() in ("true", "false"):
        return float(cell.lower() == "true")
    if is_text(cell):
        return None
    return read_number(cell, "," if cell.count(",") == 1 and "." not in cell else ".")


def decimal_mark(cells: Sequence[str]) -> str | None:
    """None if all commas are like that of 1,500, and nothing else tells."""
    with_comma = [cell for cell in cells if "," in cell and not is_text(cell)]
    if not all(re.fullmatch(_GROUPED["."], cell) for cell in with_comma):
        return ","
    if not with_comma or any("." in c or c.count(",") > 1 for c in cells if not is_text(c)):
        return "."
    return None


def with_point(cell: str, mark: str) -> str | None:
    """The number as Python spells it, or None if its other marks do not group thousands."""
    other = "," if mark == "." else "."
    if other in cell and not re.fullmatch(_GROUPED[mark], cell):
        return None
    return cell.replace(other, "").replace(mark, ".")


def read_number(cell: str, mark: str) -> float | None:
    """NaN for a missing value, and None for what is no number."""
    if is_missing(cell):
        return math.nan
    text = with_point(cell.replace("−", "-"), mark)
    try:
        return None if text is None or "_" in text else float(text)
    except ValueError:
        return None
