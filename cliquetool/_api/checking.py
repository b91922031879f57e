"""Checking cliques against their graph, and algorithms against each other."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Any, cast, get_args

from cliquetool._algorithms import AnyAlgorithm
from cliquetool._api.arguments import Notes, graph_and_options, graph_from, is_file, warn
from cliquetool._api.progress import progress_bar
from cliquetool._api.types import Containing, GraphLike, PathOrFile
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import Graph, LabelledGraph
from cliquetool._io.file_labels import file_label, with_file_labels
from cliquetool._io.source import open_source
from cliquetool._options.declaration import one_of
from cliquetool._options.search import Engine
from cliquetool._results import Verdict
from cliquetool._verify.verification import Format, Verification
from cliquetool._workflows.comparison import Comparison


def verify(
    graph: GraphLike,
    cliques: PathOrFile | Iterable[Iterable[Hashable]],
    *,
    partial: bool = False,
    format: Format | None = None,
    min_size: int = 1,
    max_size: int | None = None,
    complement: bool = False,
    threads: int | None = None,
    progress: bool = False,
) -> Verdict:
    """Check that some cliques are exactly the maximal cliques of a graph.

    Each set is checked against the definition, and for being a repeat. Only the check for missing
    cliques relies on cliquetool's own search. Memory stays small, because repeats are looked for in
    a temporary file. Vertices are compared as they would be written, by ``str(vertex)``.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    cliques : path, file or iterable
        A file in tree form or with one clique a line, or an iterable of cliques. The cliques and
        their members may be in any order.
    partial : bool, default False
        Do not check that no clique is missing.
    format : {"tree", "lines"}, optional
        The format of the file, if it is not to be detected.
    min_size : int, default 1
        The cliques are meant to be those of at least this many vertices.
    max_size : int, optional
        The cliques are meant to be those of at most this many vertices.
    complement : bool, default False
        The cliques are meant to be those of the complement.
    threads : int, optional
        How many threads search; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.

    Returns
    -------
    Verdict
        It is true if all is well. Otherwise its ``message`` gives the first counterexample, and
        counts the cliques of an iterable as lines.

    Raises
    ------
    InputError
        If the graph or the cliques cannot be read.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    OutputError
        If the temporary file cannot be written.

    Examples
    --------
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> bool(cliquetool.verify(edges, [{3, 4}, {1, 2, 3}]))
    True
    >>> cliquetool.verify(edges, [(3, 4), (1, 2)]).message
    'wrong: the cliques, line 2: 1 2 is not maximal: 3 extends it'
    """
    chosen = None if format is None else one_of("format", format, get_args(Format))
    labelled, options = graph_and_options(locals())
    notes = Notes()
    with progress_bar(progress) as show:
        verification = Verification(with_file_labels(labelled), options, show)
        if not is_file(cliques):
            return verification.verdict_on_sets(_labels_of(cliques, labelled), partial)
        with open_source(cast(PathOrFile, cliques), notes) as source:
            verdict = verification.verdict(source, chosen, partial)
    notes.warn()
    return verdict


def _labels_of(cliques: Any, graph: LabelledGraph) -> Iterator[list[int | str]]:
    # Equal objects need not be spelled alike, so the graph's own spelling counts.
    known = (
        {each: file_label(each) for each in graph.labels} if isinstance(graph.labels, list) else {}
    )
    if not isinstance(cliques, Iterable):
        raise InputError(f"`cliques` must be a file or an iterable, not {type(cliques).__name__}")
    for clique in cliques:
        if isinstance(clique, str | bytes) or not isinstance(clique, Iterable):
            raise InputError(
                f"a clique must be a collection of vertices, not {excerpt(str(clique))}"
            )
        yield [
            known[each] if isinstance(each, Hashable) and each in known else file_label(each)
            for each in clique
        ]


def compare(
    graph: GraphLike,
    algorithms: Iterable[AnyAlgorithm] | AnyAlgorithm | None = None,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
) -> list[dict[str, Any]]:
    """Run several algorithms on one graph, and compare their calls and times.

    The published algorithms take the steps of their papers, such as [1]_ and [2]_, so their calls
    can be compared with the tables there.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    algorithms : iterable of str, optional
        Their names, as `maximal_cliques`, `maximum_clique` and `maximum_cliques` list them. All
        must solve the same problem, and "auto" solves whichever the others do. By default, all that
        list maximal cliques are run, and two of those never finish if there is a clique of 40.
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
    complement : bool, default False
        Search the complement, whose cliques are the graph's independent sets.
    time_limit : float, optional
        The most seconds for each algorithm. One that is stopped has "complete" false.
    threads : int, optional
        How many threads "auto" gets; by default one, as the others have.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.
    engine : {"native", "python"}, default "native"
        With "python", a published algorithm runs in its readable version.
    seed : int, default 0
        The seed for whatever the algorithm does at random.

    Returns
    -------
    list of dict
        For each algorithm, what ``cliquetool compare --json`` prints: "algorithm", "cliques",
        "calls", "useless_calls", "search_seconds" and "complete". A search for maximum cliques also
        has "size" and "upper_bound".

    Raises
    ------
    InputError
        If the graph cannot be read, or lacks a vertex of `containing`.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    CliqueToolError
        If the algorithms that finish disagree.

    References
    ----------
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.
    .. [2] F. Cazals and C. Karande, "Reporting maximal cliques: new insights into an old problem",
       INRIA research report 5615, 2005.

    Examples
    --------
    >>> rows = cliquetool.compare(cliquetool.generate("moon-moser", 9), ["bk", "cliques"])
    >>> [(row["algorithm"], row["cliques"], row["calls"]) for row in rows]
    [('bk', 27, 64), ('cliques', 27, 40)]
    """
    # Each algorithm gets the whole time limit, so the conversion takes none of it.
    labelled, options = graph_and_options({**locals(), "graph": Graph(graph_from(graph))})
    names = (
        [algorithms]
        if isinstance(algorithms, str)
        else list(() if algorithms is None else algorithms)
    )
    if algorithms is not None and not names:
        return []
    comparison = Comparison(names, options, warn)
    with progress_bar(progress) as show:
        rows = list(comparison.rows(labelled, show))
    comparison.check_agreement()
    return rows
