"""Pictures: one module a kind."""

import io
import os
import warnings
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Literal, get_args

from cliquetool._errors import CliqueToolError, Note, OptionError, install_hint, located
from cliquetool._graph import LabelledGraph
from cliquetool._io.destination import open_destination
from cliquetool._options.declaration import one_of
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.job import Progress, ignore_progress

Kind = Literal["sizes", "graph", "tree", "centrality"]
KINDS: tuple[Kind, ...] = get_args(Kind)

# Even a search that runs out of time gets a picture, so it leaves this much, or half, for that.
_DRAWING_SECONDS = 1.5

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


def options_for(kind: str, algorithm: str | None, options: SearchOptions) -> SearchOptions:
    """With the algorithm that suits the picture, unless one is named."""
    default = "cliques" if one_of("kind", kind, KINDS) == "tree" else "auto"
    return options.replace(algorithm=algorithm or default)


def format_of(path: str) -> str:
    format = os.path.splitext(path)[1].lower()[1:]
    if format not in _NO_STAMPS:
        raise OptionError(located(path, "a picture's name must end in .png, .svg or .pdf"))
    return format


def draw(
    graph: LabelledGraph, kind: str, options: SearchOptions, progress: Progress = ignore_progress
) -> tuple[Any, bool]:
    """A matplotlib figure, and whether its search ended in time."""
    kind = one_of("kind", kind, KINDS)
    with _matplotlib().rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*missing from")  # `render` speaks of that
        figure = import_module("matplotlib.figure").Figure(figsize=(7, 4.5), layout="constrained")
        drawer = import_module(f"cliquetool._plot.{kind}")
        axes = figure.subplots()
        if options.time_limit is not None:
            for_search = options.time_limit - min(options.time_limit / 2, _DRAWING_SECONDS)
            options = options.replace(time_limit=for_search)
        return figure, drawer.draw(axes, graph, options, progress)


def render(figure: Any, path: str, note: Note) -> None:
    format, picture = format_of(path), io.BytesIO()
    with _matplotlib().rc_context(_SETTINGS), warnings.catch_warnings(record=True) as remarks:
        warnings.simplefilter("always")
        figure.savefig(picture, format=format, dpi=130, metadata=_NO_STAMPS[format])
    if format != "svg" and any("missing from" in str(remark.message) for remark in remarks):
        note("the font lacks some characters of the labels; an .svg file keeps them")
    with open_destination(path, replace_at_end=True) as write:
        write(picture.getvalue())
