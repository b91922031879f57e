"""What the pictures have in common."""

from typing import Any

from cliquetool._errors import printable
from cliquetool._options.search import SearchOptions

BLUE = "#2a6f97"
COLOURS = BLUE, "#e07a1f", "#3a9d5d", "#b5457b"
GREY = "#b4b4b4"
_LONGEST_LABEL = 40


def shown(label: object) -> str:
    text = printable(str(label))
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def entitle(axes: Any, title: str, options: SearchOptions, *caveats: str) -> None:
    lines = [title + " in the complement" * options.complement, _filters(options), *caveats]
    axes.set_title("\n".join(filter(None, lines)), loc="left", fontsize=11)


def _filters(options: SearchOptions) -> str:
    least, most, containing = options.min_size, options.max_size, options.containing
    conditions = [
        f"of size {least} or more" * (least > 1),
        f"of size {most} or less" * (most is not None),
        f"that hold {', '.join(map(shown, containing))}" * bool(containing),
    ]
    return f"Only cliques {', and '.join(filter(None, conditions))}" * any(conditions)
