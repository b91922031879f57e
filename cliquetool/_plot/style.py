"""What the pictures have in common."""

from typing import Any

from cliquetool._errors import printable

BLUE = "#2a6f97"
GREY = "#b4b4b4"
_LONGEST_LABEL = 40


def shown(label: object) -> str:
    text = printable(str(label))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def counted(number: int, one: str, several: str = "") -> str:
    return f"{number:,} {one if number == 1 else several or one + 's'}"


def entitle(axes: Any, title: str, *caveats: str) -> None:
    axes.set_title("\n".join(filter(None, [title, *caveats])), loc="left", fontsize=11)
