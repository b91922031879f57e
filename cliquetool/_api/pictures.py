"""Pictures."""

import os
from typing import Any

from cliquetool import _plot
from cliquetool._api.arguments import Containing, wanted, warn_of
from cliquetool._api.reading import as_graph
from cliquetool._options.search import SearchOptions, Selection


def plot(
    graph: Any,
    output: str | os.PathLike[str] | None = None,
    *,
    kind: str = "sizes",
    algorithm: str | None = None,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 0,
) -> Any:
    """Draw a matplotlib figure, and save it if `output` names a PNG, SVG or PDF file.

    `kind` is "sizes", the histogram of the maximal cliques; "graph", with its largest cliques
    marked; or "tree", the search forest of `algorithm`. A picture that is incomplete says so.
    """
    graph = as_graph(graph)
    selection = Selection(min_size, max_size, wanted(containing, graph))
    algorithm = algorithm or _plot.default_algorithm(kind)
    options = SearchOptions(selection, algorithm, complement, time_limit, threads, seed=seed)
    figure, _ = _plot.draw(graph, kind, options, lambda *progress: None)
    notes: list[str] = []
    if output is not None:
        _plot.render(figure, os.fspath(output), notes.append)
    warn_of(notes)
    return figure
