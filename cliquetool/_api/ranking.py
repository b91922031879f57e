"""The best cliques, and the vertices that matter."""

from typing import Any

from cliquetool._api.arguments import Notes, attribute_or_weights, graph_and_options
from cliquetool._api.progress import watched
from cliquetool._api.types import Clique, Containing, GraphLike, Weights
from cliquetool._options.ranking import RankKey, RankOptions
from cliquetool._problems.scores import scores_of
from cliquetool._problems.table import CENTRALITY, top_problem
from cliquetool._results import Centrality

ScoredClique = tuple[int | float, Clique]


def top_cliques(
    graph: GraphLike,
    n: int = 10,
    *,
    by: RankKey | None = None,
    maximum: bool = False,
    weights: Weights | None = None,
    weighted: bool = False,
    absolute: bool = False,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> list[ScoredClique]:
    """Find the best maximal cliques of a graph, by size or by weight.

    A clique is maximal if no other vertex can be added to it. The cliques are scored inside the
    search, and only the best are kept. By size or by vertex weight, the search also skips what
    cannot be among them. A score does not depend on the order in which it is summed.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    n : int, default 10
        How many cliques to find.
    by : {"size", "vertex-weight", "edge-weight", "mean-edge-weight"}, optional
        The score of a clique: its number of vertices, the sum of their weights, or the sum or the
        mean of the weights of its edges. By default it is the size, or with `weights` or `weighted`
        the vertices' weight. `to_graph` says where edge weights come from. A repeated edge has its
        largest weight, and a clique with no edge scores 0.
    maximum : bool, default False
        Rank only the maximum cliques, which are those with the most vertices.
    weights : mapping, sequence, array, path, file or str, optional
        The weights of the vertices, as for `maximum_clique`. Here they may be negative.
    weighted : bool, default False
        Take the vertex weights of the graph's file, or the vertices' attribute "weight".
    absolute : bool, default False
        Ignore the signs of the weights.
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

    Returns
    -------
    list of tuple
        Up to `n` pairs of a score and a clique, the best first. Ties go by the label order of the
        cliques' vertices.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`, or if a weight that is needed
        is missing or not finite.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. Its ``partial`` is the result for the cliques so far.

    Examples
    --------
    >>> edges = [("a", "b", 0.5), ("a", "c", 0.4), ("b", "c", 0.3), ("c", "d", 0.9)]
    >>> cliquetool.top_cliques(edges, 1)
    [(3, ('a', 'b', 'c'))]
    >>> cliquetool.top_cliques(edges, by="mean-edge-weight")
    [(0.9, ('c', 'd')), (0.4, ('a', 'b', 'c'))]
    """
    found: list[ScoredClique] = _ranked(locals(), RankOptions.among(locals()), progress)
    return found


def best_cliques_by_vertex(
    graph: GraphLike,
    *,
    by: RankKey | None = None,
    maximum: bool = False,
    weights: Weights | None = None,
    weighted: bool = False,
    absolute: bool = False,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> dict[Any, ScoredClique]:
    """Find for each vertex the best maximal clique that holds it.

    A clique is maximal if no other vertex can be added to it. This goes through all maximal
    cliques, but scores them inside the search, and keeps only one for each vertex.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    by : {"size", "vertex-weight", "edge-weight", "mean-edge-weight"}, optional
        The score of a clique: its number of vertices, the sum of their weights, or the sum or the
        mean of the weights of its edges. By default it is the size, or with `weights` or `weighted`
        the vertices' weight. `to_graph` says where edge weights come from. A repeated edge has its
        largest weight, and a clique with no edge scores 0.
    maximum : bool, default False
        Rank only the maximum cliques, which are those with the most vertices.
    weights : mapping, sequence, array, path, file or str, optional
        The weights of the vertices, as for `maximum_clique`. Here they may be negative.
    weighted : bool, default False
        Take the vertex weights of the graph's file, or the vertices' attribute "weight".
    absolute : bool, default False
        Ignore the signs of the weights.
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

    Returns
    -------
    dict
        From each vertex, in label order, to a pair of a score and a clique. Ties go by the label
        order of the cliques' vertices. A vertex in none of the wanted cliques is left out.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`, or if a weight that is needed
        is missing or not finite.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. Its ``partial`` is the result for the cliques so far.

    Examples
    --------
    >>> cliquetool.best_cliques_by_vertex([(1, 2, 5), (2, 3, 7)], by="edge-weight")
    {1: (5, (1, 2)), 2: (7, (2, 3)), 3: (7, (2, 3))}
    """
    found: dict[Any, ScoredClique] = _ranked(
        locals(), RankOptions.among({**locals(), "per_vertex": True}), progress
    )
    return found


def _ranked(arguments: dict[str, Any], rank: RankOptions, progress: bool) -> Any:
    weights = attribute_or_weights(arguments["graph"], arguments["weights"])
    weighted = arguments["weighted"] or (weights is None and rank.by == "vertex-weight")
    arguments = arguments | {"weights": weights, "weighted": weighted}
    graph, options = graph_and_options(arguments, rank.needs_edge_weights)
    notes = Notes()
    scores = scores_of(graph, options, rank, notes)
    notes.warn()
    with watched(top_problem(rank).job_for(graph, options), progress) as job:
        job.rank(scores, None if rank.per_vertex else rank.n)
    label, results = graph.labels.__getitem__, job.results()
    pairs = [(each.score, tuple(map(label, each.members))) for each in results]
    vertices = (label(each.vertex) for each in results if each.vertex is not None)
    found = dict(zip(vertices, pairs, strict=True)) if rank.per_vertex else pairs
    job.check_in_time(found)
    return found


def centrality(
    graph: GraphLike,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
) -> dict[Any, Centrality]:
    """Measure how much each vertex takes part in the maximal cliques.

    The maximal clique centrality (MCC) of a vertex is the sum of (size - 1)! over the maximal
    cliques that hold it [1]_. It is much used to pick hub genes. All measures are exact integers,
    and the cliques are never stored.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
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

    Returns
    -------
    dict
        From each vertex to a `Centrality`: the named tuple of ``degree``, ``cliques``, ``largest``
        and ``mcc``. The vertices go by descending ``mcc``, and then by label order.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    TimeLimitError
        At the time limit. Its ``partial`` is the result for the cliques so far.

    References
    ----------
    .. [1] C.-H. Chin, S.-H. Chen, H.-H. Wu, C.-W. Ho, M.-T. Ko and C.-Y. Lin, "cytoHubba:
       identifying hub objects and sub-networks from complex interactome", BMC Systems Biology 8
       (Suppl 4), S11, 2014.

    Examples
    --------
    >>> cliquetool.centrality([(1, 2), (1, 3), (2, 3), (3, 4)])[3]
    Centrality(degree=3, cliques=2, largest=3, mcc=3)
    """
    labelled, options = graph_and_options(locals())
    with watched(CENTRALITY.job_for(labelled, options), progress) as job:
        columns = job.columns()
    rows = list(map(Centrality._make, zip(*columns, strict=True)))
    vertices = [] if labelled.is_cut_short else columns.leading()
    found = {labelled.labels[vertex]: rows[vertex] for vertex in vertices}
    job.check_in_time(found)
    return found
