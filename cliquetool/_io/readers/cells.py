"""A cell as a number, a missing value or text."""

import math
import re
from collections.abc import Sequence

_MISSING = frozenset(("", "null", "na", "nan", "n/a", "#n/a", "<na>", "none", "-nan"))
_ANY_NUMBER = re.compile(r"[-+−]?((\d[\d.,]*|[.,]\d+)([eE][-+]?\d+)?|inf(inity)?)", re.I | re.A)
_GROUPED = {
    mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}([{other}]\d{{3}})+([{mark}]\d*)?")
    for mark, other in (".,", ",.")
}


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def is_text(cell: str) -> bool:
    return not (is_missing(cell) or _ANY_NUMBER.fullmatch(cell))


def decimal_mark(cells: Sequence[str]) -> str | None:
    """None if all commas are like that of 1,500, and nothing else tells."""
    with_comma = [cell for cell in cells if "," in cell and not is_text(cell)]
    if not all(map(_GROUPED["."].fullmatch, with_comma)):
        return ","
    if not with_comma or any("." in c or c.count(",") > 1 for c in cells if not is_text(c)):
        return "."
    return None


def with_point(cell: str, mark: str) -> str | None:
    """The number as Python spells it, or None if its other marks do not group thousands."""
    other = "," if mark == "." else "."
    if other in cell and not _GROUPED[mark].fullmatch(cell):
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
