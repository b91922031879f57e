"""The weights of vertices: where they come from, and that each vertex has one."""

from collections.abc import Iterable, Set
from itertools import repeat
from typing import Any

from cliquetool._errors import InputError, Note, OptionError, counted, excerpt, located
from cliquetool._graph import LabelledGraph
from cliquetool._io.source import open_source
from cliquetool._io.weights.exact import DIGITS, Exact, Signs, Weights, exact
from cliquetool._io.weights.files import read_weights

# A vertex's label, its weight as a number or text, and the line that gave it or 0.
_Entry = tuple[Any, Any, int]

_AS_LIST = "tolist", "to_list", "to_pylist"


def weights_of(graph: LabelledGraph, given: Any, note: Note, signs: Signs = "refused") -> Weights:
    """From a mapping, a sequence, a path or an open file; or with None, from the graph itself."""
    if given is None:
        if graph.vertex_count and not graph.vertex_weights:
            first = excerpt(str(next(graph.vertices())))
            cause = f"vertex {first} and all others have no weight; give --weights FILE"
            raise InputError(located(graph.name, cause))
        return _matched(
            graph, ((*item, 0) for item in graph.vertex_weights), graph.name, note, signs
        )
    if hasattr(type(given), "columns") or isinstance(given, Set) or getattr(given, "ndim", 1) != 1:
        raise OptionError(
            "weights must be a mapping, a sequence with one for each vertex, or a file"
        )
    if hasattr(given, "items"):
        return _matched(graph, ((*item, 0) for item in given.items()), "the weights", note, signs)
    if isinstance(given, Iterable) and not (
        isinstance(given, str | bytes) or hasattr(given, "read")
    ):
        return _matched(graph, _in_order(graph, given), "the weights", note, signs)
    with open_source(given, note) as source:
        return _matched(graph, read_weights(source, graph), source.name, note, signs)


def _in_order(graph: LabelledGraph, given: Any) -> Iterable[_Entry]:
    """They follow the vertices of the object that the graph was made from, if that has an order."""
    as_list = next(filter(None, (getattr(given, name, None) for name in _AS_LIST)), None)
    weights = as_list() if as_list else list(given)
    if len(weights) != graph.vertex_count:
        vertices = counted(graph.vertex_count, "vertex", "vertices")
        raise InputError(f"the graph has {vertices}, but `weights` has {len(weights):,}")
    return zip(graph.own_order or graph.vertices(), weights, repeat(0))


def _matched(
    graph: LabelledGraph, entries: Iterable[_Entry], origin: str, note: Note, signs: Signs
) -> Weights:
    def fault(label: Any, what: object, line: int = 0) -> InputError:
        cause = f"the weight of vertex {excerpt(str(label))} {what}"
        return InputError(located(origin, cause, line))

    known = set(graph.vertices())
    values: dict[Any, Exact] = {}
    has_strays = False
    for label, weight, line in entries:
        if label in known:
            try:
                value = exact(weight, signs)
            except ValueError as error:
                raise fault(label, error, line) from None
            if values.setdefault(label, value) != value:
                raise fault(label, "is given twice", line)
        elif not has_strays:
            has_strays = True
            remark = f"{excerpt(str(label))} is not in the graph; such weights are ignored"
            note(located(origin, remark, line))
    try:
        weights = Weights(list(map(values.__getitem__, graph.vertices())))
    except KeyError as error:
        raise fault(error.args[0], "is missing") from None
    if weights.are_rounded:
        note(located(origin, f"each weight is rounded to {DIGITS} digits of the total"))
    return weights
