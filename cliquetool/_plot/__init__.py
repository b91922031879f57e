"""Pictures: one module a kind."""

import io
import os
import warnings
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from cliquetool._errors import CliqueToolError, Note, OptionError, install_hint, located
from cliquetool._graph import Graph
from cliquetool._io.destination import open_destination
from cliquetool._options.search import SearchOptions
from cliquetool._problems.listing import Enumeration

KINDS = ("sizes", "graph", "tree")
Progress = Callable[[str, float, str], None]

# Labels are drawn as typed, whatever dollar signs they hold and whatever the user's settings are.
_SETTINGS = {
    "text.parse_math": False,
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "",
}
_NO_STAMPS: dict[str, dict[str, None]] = {
    "png": {},
    "svg": {"Date": None},
    "pdf": {"CreationDate": None},
}


def _matplotlib() -> Any:
    if not find_spec("matplotlib"):
        raise CliqueToolError(
            f"this needs matplotlib, from the extra 'plot'; {install_hint('plot')}"
        )
    return import_module("matplotlib")


def default_algorithm(kind: str) -> str:
    return "cliques" if kind == "tree" else "auto"


def watched(search: Enumeration, progress: Progress) -> Enumeration:
    search.on_progress = lambda: progress("searching", *search.progress())
    return search


def format_of(path: str) -> str:
    format = os.path.splitext(path)[1].lower()[1:]
    if format not in _NO_STAMPS:
        raise OptionError(located(path, "a picture's name must end in .png, .svg or .pdf"))
    return format


def draw(graph: Graph, kind: str, options: SearchOptions, progress: Progress) -> tuple[Any, bool]:
    """A matplotlib figure, and whether its search ended in time."""
    if kind not in KINDS:
        raise OptionError(f"the kind must be one of {', '.join(KINDS)}, not {kind!r}")
    with _matplotlib().rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*missing from")  # `render` speaks of that
        figure = import_module("matplotlib.figure").Figure(figsize=(7, 4.5), layout="constrained")
        drawer = import_module(f"cliquetool._plot.{kind}")
        return figure, drawer.draw(figure.subplots(), graph, options, progress)


def render(figure: Any, path: str, note: Note) -> None:
    format, picture = format_of(path), io.BytesIO()
    with _matplotlib().rc_context(_SETTINGS), warnings.catch_warnings(record=True) as remarks:
        warnings.simplefilter("always")
        figure.savefig(picture, format=format, dpi=130, metadata=_NO_STAMPS[format])
    if format != "svg" and any("missing from" in str(remark.message) for remark in remarks):
        note("the font lacks some characters of the labels; an .svg file keeps them")
    with open_destination(path, replace_at_end=True) as write:
        write(picture.getvalue())
