"""What the public functions do with their arguments."""

import os
import sys
import warnings
from collections.abc import Callable, Hashable, Iterable
from functools import partial
from math import inf
from typing import Any

from cliquetool._api.types import Containing
from cliquetool._deadline import Deadline, OutOfTime
from cliquetool._errors import CliqueToolWarning, InputError, for_python
from cliquetool._graph import Graph, LabelledGraph
from cliquetool._io.objects import from_object
from cliquetool._io.objects.building import Conversion
from cliquetool._io.objects.libraries import vertex_attribute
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


_EDGES_ALONE = Conversion(note=warn)


def is_file(given: Any) -> bool:
    is_path = isinstance(given, str) or hasattr(given, "__fspath__")
    return is_path or callable(getattr(given, "read", None))


def path_of(given: Any) -> str | None:
    return os.fspath(given) if isinstance(given, str | os.PathLike) else None


def graph_from(given: Any) -> LabelledGraph:
    """From anything that may stand for a graph."""
    return read_file(given, ReadOptions()) if is_file(given) else from_object(given, _EDGES_ALONE)


def read_file(path_or_file: Any, reading: ReadOptions) -> LabelledGraph:
    from cliquetool._io.readers.files import read_one

    notes = Notes()
    with open_source(path_or_file, notes) as source:
        graph = read_one(source, reading)
    notes.warn()
    return graph


def graph_and_options(
    arguments: dict[str, Any], needs_edge_weights: bool = False
) -> tuple[LabelledGraph, SearchOptions]:
    """From the `locals()` of a search, so that no option can be left behind."""
    given, limit = arguments["graph"], arguments.get("time_limit")
    has_weights = arguments.get("weighted") or arguments.get("weights") is not None
    conversion = Conversion(keeps_vertex_weights=True, note=warn) if has_weights else _EDGES_ALONE
    if needs_edge_weights:
        conversion = Conversion(keeps_edge_weights=True, needs_edge_weights=True, note=warn)
    if is_file(given):
        graph = read_file(
            given, ReadOptions(edge_weights="needed" if needs_edge_weights else "dropped")
        )
    elif limit is None or isinstance(given, Graph):
        graph = from_object(given, conversion)
    else:
        convert = partial(from_object, conversion=conversion)
        graph = converted_in_time(given, SearchOptions(time_limit=limit), convert)
    containing = vertices_in(arguments.get("containing"), graph)
    return graph, SearchOptions.among(arguments | {"containing": containing})


def attribute_or_weights(graph: Any, weights: Any) -> Any:
    """For a graph with attributes, text that names no file is the name of one."""
    if not isinstance(weights, str) or os.path.exists(weights):
        return weights
    values = vertex_attribute(graph, weights)
    if values == [] and graph:
        raise InputError(f"there is no node attribute {weights!r}, and no such file")
    return weights if values is None else dict(values)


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
