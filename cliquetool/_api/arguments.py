"""What the public functions do with their arguments."""

import os
import sys
import warnings
from collections.abc import Callable, Hashable, Iterable, Mapping
from math import inf
from typing import Any

from cliquetool._api.types import Containing
from cliquetool._deadline import Deadline, OutOfTime
from cliquetool._errors import CliqueToolWarning, for_python
from cliquetool._graph import Graph, LabelledGraph, unwrapped
from cliquetool._io.source import open_source
from cliquetool._native import kernel
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import SearchOptions

# Without a graph there is nothing at all to show, so a conversion may run over a little further.
_CONVERSION_GRACE_SECONDS = 0.1


class Notes:
    """They become warnings only once a step has succeeded, since an error says more."""

    def __init__(self) -> None:
        self._remarks: list[str] = []

    def __call__(self, remark: str) -> None:
        self._remarks.append(remark)

    def warn(self) -> None:
        while self._remarks:
            warn(self._remarks.pop(0))


def warn(remark: str) -> None:
    """The warning names the first line outside this package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("cliquetool."):
        level, frame = level + 1, frame.f_back
    warnings.warn(for_python(remark), CliqueToolWarning, stacklevel=level)


def is_file(given: Any) -> bool:
    return isinstance(given, str | os.PathLike) or callable(getattr(given, "read", None))


def path_of(given: Any) -> str | None:
    return os.fspath(given) if isinstance(given, str | os.PathLike) else None


def graph_from(given: Any, reading: ReadOptions | None = None) -> LabelledGraph:
    """From anything that may stand for a graph."""
    is_filtered = reading is not None and reading.weight_flag is not None
    if isinstance(given, Graph) and not is_filtered:
        return unwrapped(given)
    if is_file(given):
        return read_file(given, reading or ReadOptions())

    from cliquetool._io.edge_filter import EdgeFilter
    from cliquetool._io.objects import from_object

    return from_object(given, EdgeFilter(reading, warn) if reading and is_filtered else None)


def read_file(path_or_file: Any, reading: ReadOptions) -> LabelledGraph:
    from cliquetool._io.readers.files import read_one

    notes = Notes()
    with open_source(path_or_file, notes) as source:
        graph = read_one(source, reading)
    notes.warn()
    return graph


def graph_and_options(arguments: Mapping[str, Any]) -> tuple[LabelledGraph, SearchOptions]:
    """From the `locals()` of a search, so that no option can be left behind."""
    given, limit = arguments["graph"], arguments.get("time_limit")
    if limit is None or isinstance(given, Graph) or is_file(given):
        graph = graph_from(given)
    else:
        graph = converted_in_time(given, SearchOptions(time_limit=limit), graph_from)
    containing = vertices_in(arguments.get("containing"), graph)
    return graph, SearchOptions.among({**arguments, "containing": containing})


def converted_in_time(
    given: Any, options: SearchOptions, convert: Callable[[Any], LabelledGraph]
) -> LabelledGraph:
    """The graph knows what its conversions took of the time limit, or that they were cut short."""
    spent = given.conversion_seconds if isinstance(given, LabelledGraph) else 0
    deadline = Deadline(options.seconds + _CONVERSION_GRACE_SECONDS, spent)
    try:
        with deadline.enforced():
            return convert(given)._replace(conversion_seconds=deadline.elapsed())
    except OutOfTime:
        # A stream needs one vertex to show that it is cut.
        native, labels = kernel.Graph.from_edges(1, b""), kernel.Labels([], ["cut"])
        return LabelledGraph(native, labels, "the graph", conversion_seconds=inf)


def vertices_in(containing: Containing, graph: LabelledGraph | None = None) -> tuple[Hashable, ...]:
    if containing is None:
        return ()
    if isinstance(containing, str | bytes) or not isinstance(containing, Iterable):
        return (containing,)
    # A networkx node may itself be a tuple.
    if graph and isinstance(containing, tuple | frozenset) and graph.find(containing) is not None:
        return (containing,)
    return tuple(containing)
