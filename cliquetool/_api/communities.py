"""Communities by clique percolation."""

from cliquetool._api.arguments import graph_and_options
from cliquetool._api.progress import watched
from cliquetool._api.types import Clique, GraphLike
from cliquetool._problems.table import COMMUNITIES


def communities(
    graph: GraphLike,
    k: int,
    *,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> list[Clique]:
    """Find the communities of a graph by clique percolation.

    A community is the union of the cliques of `k` vertices that can be reached from each other by
    swapping one vertex at a time [1]_. Communities may overlap. On a dense graph, time and memory
    grow quickly with `k`.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    k : int
        The size of the cliques, at least 2.
    complement : bool, default False
        Search the complement, whose cliques are the graph's independent sets.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.

    Returns
    -------
    list of tuple
        The largest community first, each with its vertices in label order.

    Raises
    ------
    InputError
        If the graph cannot be read.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. There is no partial result, since any two communities might yet merge.

    References
    ----------
    .. [1] G. Palla, I. Derényi, I. Farkas and T. Vicsek, "Uncovering the overlapping community
       structure of complex networks in nature and society", Nature 435, 814-818, 2005.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]
    >>> cliquetool.communities(edges, 3)
    [(1, 2, 3, 4)]
    """
    labelled, options = graph_and_options(locals())
    with watched(COMMUNITIES.job_for(labelled, options), progress) as job:
        return job.tuples()
