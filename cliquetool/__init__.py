"""List the maximal cliques of a graph, or find a maximum one, exactly and fast.

A clique is a set of vertices that are all adjacent to each other. It is *maximal* if no vertex can
be added to it, and *maximum* if no clique of the graph is larger.

Quick start
-----------
>>> import cliquetool
>>> edges = [("ann", "bo"), ("ann", "cy"), ("bo", "cy"), ("cy", "di")]
>>> sorted(cliquetool.maximal_cliques(edges))
[('ann', 'bo', 'cy'), ('cy', 'di')]
>>> cliquetool.count_maximal_cliques(edges, min_size=3)
1
>>> cliquetool.maximum_clique(edges, time_limit=60).vertices
('ann', 'bo', 'cy')

In place of `edges`, give the path of a graph file, a graph of networkx, igraph or rustworkx, a
mapping of neighbours, a matrix or a data frame. `to_graph` describes them all.

Where to look
-------------
Maximal cliques
    `maximal_cliques`, `count_maximal_cliques`, `count_maximal_cliques_by`, `clique_array`,
    `communities`
All cliques, maximal or not
    `all_cliques`, `count_cliques`
Maximum cliques
    `maximum_clique`, `maximum_cliques`, `count_maximum_cliques`, `essential_vertices`,
    `maximum_clique_cover`, `clique_partition`, `maximum_independent_set`
The best cliques, and the vertices that matter
    `top_cliques`, `best_cliques_by_vertex`, `centrality`
Graphs
    `read_graph`, `read_graphs`, `to_graph`, `correlate`, `generate`, `describe`, `plot`
Files of cliques, and checks
    `write_cliques`, `decode`, `verify`, `compare`

Every error derives from `CliqueToolError`. The names in ``__all__`` are the whole public interface.
"""

TYPE_CHECKING = False  # importing `typing` for this would delay the command's Ctrl-C handling
if TYPE_CHECKING:
    from cliquetool._api.all_cliques import all_cliques, count_cliques
    from cliquetool._api.all_maximum import (
        clique_partition,
        count_maximum_cliques,
        essential_vertices,
        maximum_clique_cover,
        maximum_cliques,
    )
    from cliquetool._api.bulk import clique_array
    from cliquetool._api.checking import compare, verify
    from cliquetool._api.communities import communities
    from cliquetool._api.correlation import correlate
    from cliquetool._api.graphs import describe, generate, read_graph, read_graphs, to_graph
    from cliquetool._api.maximal import (
        count_maximal_cliques,
        count_maximal_cliques_by,
        maximal_cliques,
    )
    from cliquetool._api.maximum import maximum_clique, maximum_independent_set
    from cliquetool._api.plotting import plot
    from cliquetool._api.ranking import best_cliques_by_vertex, centrality, top_cliques
    from cliquetool._api.streams import decode, write_cliques
    from cliquetool._errors import (
        CliqueToolError,
        CliqueToolWarning,
        ClusterError,
        CutStreamError,
        InputError,
        OptionError,
        OutputError,
        TimeLimitError,
    )
    from cliquetool._graph import CorrelationGraph, Graph
    from cliquetool._results import Centrality, CliqueArray, MaximumClique, Verdict

__version__ = "0.3.0"

__all__ = [
    "Centrality",
    "CliqueArray",
    "CliqueToolError",
    "CliqueToolWarning",
    "ClusterError",
    "CorrelationGraph",
    "CutStreamError",
    "Graph",
    "InputError",
    "MaximumClique",
    "OptionError",
    "OutputError",
    "TimeLimitError",
    "Verdict",
    "all_cliques",
    "best_cliques_by_vertex",
    "centrality",
    "clique_array",
    "clique_partition",
    "communities",
    "compare",
    "correlate",
    "count_cliques",
    "count_maximal_cliques",
    "count_maximal_cliques_by",
    "count_maximum_cliques",
    "decode",
    "describe",
    "essential_vertices",
    "generate",
    "maximal_cliques",
    "maximum_clique",
    "maximum_clique_cover",
    "maximum_cliques",
    "maximum_independent_set",
    "plot",
    "read_graph",
    "read_graphs",
    "to_graph",
    "top_cliques",
    "verify",
    "write_cliques",
]

# They are searched in this order, so the lightest and the most used come first.
_MODULES = (
    "_errors",
    "_results",
    "_graph",
    "_api.maximal",
    "_api.maximum",
    "_api.graphs",
    "_api.all_maximum",
    "_api.all_cliques",
    "_api.bulk",
    "_api.ranking",
    "_api.communities",
    "_api.streams",
    "_api.correlation",
    "_api.checking",
    "_api.plotting",
)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads on first use, since networkx imports this package whenever it is imported."""
        if name not in __all__:
            raise AttributeError(f"module 'cliquetool' has no attribute {name!r}")
        from importlib import import_module

        modules = (import_module(f"cliquetool.{each}") for each in _MODULES)
        globals()[name] = next(getattr(each, name) for each in modules if hasattr(each, name))
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
