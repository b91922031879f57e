"""List the maximal cliques of a graph, or find a maximum one.

The names in ``__all__`` are the whole public interface.
"""

TYPE_CHECKING = False  # importing `typing` for this would delay the command's Ctrl-C handling
if TYPE_CHECKING:
    from cliquetool._api.maximal import communities, count_maximal_cliques, maximal_cliques
    from cliquetool._api.maximum import (
        count_maximum_cliques,
        essential_vertices,
        maximum_clique,
        maximum_clique_cover,
        maximum_cliques,
    )
    from cliquetool._api.pictures import plot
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
    from cliquetool._problems.maximum import MaximumClique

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

_HOMES = "_errors", "_graph", "_api.reading", "_api.maximal", "_api.maximum", "_api.pictures"

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Loads on first use, since networkx imports this package whenever it is imported."""
        if name not in __all__:
            raise AttributeError(f"module 'cliquetool' has no attribute {name!r}")
        from importlib import import_module

        modules = (import_module(f"cliquetool.{home}") for home in _HOMES)
        globals()[name] = next(getattr(each, name) for each in modules if hasattr(each, name))
        return globals()[name]

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
