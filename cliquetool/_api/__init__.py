"""The public names."""

from cliquetool._api.maximal import communities, count_maximal_cliques, maximal_cliques, plot
from cliquetool._api.maximum import (
    count_maximum_cliques,
    essential_vertices,
    maximum_clique,
    maximum_clique_cover,
    maximum_cliques,
)
from cliquetool._api.reading import correlate, decode, read_graph, read_graphs
from cliquetool._errors import (
    CliqueToolError,
    CliqueToolWarning,
    ClusterError,
    CutStreamError,
    InputError,
    OptionError,
    TimeLimitError,
)
from cliquetool._graph import CorrelationGraph, Graph
from cliquetool._search.maximum import MaximumClique

__all__ = [
    "CliqueToolError",
    "CliqueToolWarning",
    "ClusterError",
    "CorrelationGraph",
    "CutStreamError",
    "Graph",
    "InputError",
    "MaximumClique",
    "OptionError",
    "TimeLimitError",
    "communities",
    "correlate",
    "count_maximal_cliques",
    "count_maximum_cliques",
    "decode",
    "essential_vertices",
    "maximal_cliques",
    "maximum_clique",
    "maximum_clique_cover",
    "maximum_cliques",
    "plot",
    "read_graph",
    "read_graphs",
]
