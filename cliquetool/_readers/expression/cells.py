"""A cell as a number, a missing value or text."""

import math
import re
from collections.abc import Callable, Iterable

from cliquetool._readers.reading import Row
from cliquetool._readers.source import Source

MISSING = frozenset(("", "null", "na", "nan", "n/a", "#n/a", "<na>", "none", "-nan"))
_ANY_NUMBER = re.compile(r"[-+−]?((\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?|inf(inity)?)", re.I | re.A)
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{other}]\d{{3}})+([{mark}]\d*)?")
    for mark, other in (".,", ",.")
}


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def is_text(cell: str) -> bool:
    return not (is_missing(cell) or _ANY_NUMBER.fullmatch(cell))


def decimal_mark(rows: Iterable[Row], columns: list[int], source: Source) -> str:
    cells = [(row.fields[column], row.line) for row in rows for column in columns]
    with_comma = [(cell, line) for cell, line in cells if "," in cell and not is_text(cell)]
    if not with_comma:
        return "."
    if not all(_GROUPED["."].fullmatch(cell) for cell, _ in with_comma):
        return ","
    if any("." in cell or cell.count(",") > 1 for cell, _ in cells if not is_text(cell)):
        return "."
    cell, line = with_comma[0]
    raise source.error(f"{cell} may have a decimal comma or not; give --decimal , or .", line)


def number_reader(mark: str) -> Callable[[str], float | None]:
    """It gives NaN for a missing value, and None for what is no number."""
    other, grouped = ".,".replace(mark, ""), _GROUPED[mark]

    def read(cell: str) -> float | None:
        if is_missing(cell):
            return math.nan
        cell = cell.replace("−", "-")
        if other in cell:
            if not grouped.fullmatch(cell):
                return None
            cell = cell.replace(other, "")
        try:
            return None if "_" in cell else float(cell.replace(mark, "."))
        except ValueError:
            return None

    return read
