"""Pictures."""

import os
from typing import TYPE_CHECKING

from cliquetool import _plot
from cliquetool._algorithms import (
    MaximalAlgorithm,
)
from cliquetool._api.arguments import (
    Notes,
    graph_and_options,
)
from cliquetool._api.progress import progress_bar
from cliquetool._api.types import Containing, GraphLike, Path
from cliquetool._options.search import Engine

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(
    graph: GraphLike,
    output: Path | None = None,
    *,
    kind: _plot.Kind = "sizes",
    algorithm: MaximalAlgorithm | None = None,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
) -> "Figure":
    """Draw the cliques of a graph.

    This needs matplotlib, from the extra "plot". If the graph is too large to draw whole, or the
    time limit stops the search, the picture says so.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    output : path, optional
        A .png, .svg or .pdf file in which the picture is saved.
    kind : {"sizes", "graph", "tree", "centrality"}, default "sizes"
        "sizes" is the histogram of the sizes of the maximal cliques. "graph" is the graph with its
        largest cliques marked. "tree" is the search forest of the algorithm, as in [1]_.
        "centrality" has bars for the leading vertices of `centrality`.
    algorithm : str, optional
        One that `maximal_cliques` takes; by default "cliques" for a tree, and otherwise "auto".
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    complement : bool, default False
        Search the complement, whose cliques are the graph's independent sets.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.
    engine : {"native", "python"}, default "native"
        With "python", a published algorithm runs in its readable version.
    seed : int, default 0
        The seed for whatever the algorithm does at random.

    Returns
    -------
    matplotlib.figure.Figure
        The picture. It does not use pyplot, so nothing is shown and nothing needs closing.

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    OutputError
        If the picture cannot be saved.
    CliqueToolError
        If matplotlib is not installed.

    References
    ----------
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> cliquetool.plot(edges).axes[0].get_title("left")
    '2 maximal cliques'
    """
    labelled, options = graph_and_options({**locals(), "algorithm": "auto"})
    figure: Figure
    with progress_bar(progress) as show:
        figure, _ = _plot.draw(labelled, kind, _plot.options_for(kind, algorithm, options), show)
    if output is not None:
        notes = Notes()
        _plot.render(figure, os.fspath(output), notes)
        notes.warn()
    return figure
