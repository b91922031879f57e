"""List the maximal cliques of a graph, or find a maximum one.

The names in ``__all__`` are the whole public interface.
"""

TYPE_CHECKING = False  # importing `typing` for this would delay the command's Ctrl-C handling
if TYPE_CHECKING:
    from cliquetool._api import (
        CliqueToolError,
        CliqueToolWarning,
        ClusterError,
        CorrelationGraph,
        CutStreamError,
        Graph,
        InputError,
        MaximumClique,
        OptionError,
        TimeLimitError,
        communities,
        correlate,
        count_maximal_cliques,
        count_maximum_cliques,
        decode,
        essential_vertices,
        maximal_cliques,
        maximum_clique,
        maximum_clique_cover,
        maximum_cliques,
        plot,
        read_graph,
        read_graphs,
    )

__version__ = "0.1.0"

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

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'cliquetool' has no attribute {name!r}")
        from cliquetool import _api

        return getattr(_api, name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
