"""Where the weights of vertices come from."""

from collections.abc import Mapping
from typing import Any

from cliquetool._errors import InputError, Note, OptionError, located
from cliquetool._graph import Graph
from cliquetool._readers.source import open_source
from cliquetool._readers.vertex_weights import read_weights
from cliquetool._search.weights import Weights


def weights_of(graph: Graph, given: Any, note: Note) -> Weights:
    """From a mapping, a path or an open file; or with None, from the graph itself."""
    if given is None:
        own = [(label, weight, 0) for label, weight in graph._vertex_weights]
        if graph.vertex_count and not own:
            first = next(graph.vertices())
            cause = f"vertex '{first}' and all others have no weight; give --weights FILE"
            raise InputError(located(graph._name, cause))
        return Weights(graph, own, graph._name, note)
    if isinstance(given, Mapping) or hasattr(given, "items"):
        return Weights(graph, ((*item, 0) for item in given.items()), "the weights", note)
    if isinstance(given, list | tuple):
        raise OptionError("weights must map each vertex to its weight, or be a file")
    with open_source(given, note) as source:
        return Weights(graph, read_weights(source, graph), source.name, note)
