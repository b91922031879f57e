"""Making a `Graph`, and describing one."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, Literal, cast, get_args

from cliquetool._api.arguments import Notes, graph_and_options, is_file, read_file, warn
from cliquetool._api.types import GraphLike, PathOrFile
from cliquetool._errors import OptionError
from cliquetool._graph import Graph
from cliquetool._io.objects import from_object
from cliquetool._io.objects.building import Conversion, with_vertices
from cliquetool._io.objects.edge_filter import EdgeFilter
from cliquetool._io.objects.values import as_list, stands_for_missing
from cliquetool._io.source import open_source
from cliquetool._options.declaration import one_of, whole_number
from cliquetool._options.reading import InputFormatName, ReadOptions
from cliquetool._workflows import description, generators
from cliquetool._workflows.generators import GeneratorName


def read_graph(
    path_or_file: PathOrFile,
    *,
    input_format: InputFormatName | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    columns: str | Sequence[str | int] | None = None,
    comment: str | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    weight_column: str | int | None = None,
    absolute: bool = False,
    label_attribute: str | None = None,
    project: Literal[1, 2] | None = None,
    member: str | None = None,
    graph: int | None = None,
) -> Graph:
    """Read a graph from a file.

    The format, the encoding, the delimiter and the header are detected from the content, and the
    options overrule that. Directions, loops and repeated edges are ignored. A label that is spelled
    as a plain integer becomes an `int`, and any other a `str`. The graph keeps any weights that the
    file gives its vertices and edges.

    Parameters
    ----------
    path_or_file : path or file
        The file, which may be compressed with gzip, bzip2, xz, lzma or zstd. An open file may be
        binary or text, and stays open.
    input_format : str, optional
        One of "edgelist", "adjlist", "sif", "groups", "matrix", "mtx", "dimacs", "dimacs-binary",
        "metis", "pajek", "gml", "graphml", "gexf", "json", "dot", "dl", "gdf", "tgf", "lgl", "lad",
        "gspan", "graph6", "sparse6", "xlsx", "parquet", "npy", "npz" and "mat". Only "groups", in
        which each row lists vertices that are all joined, is never detected.
    delimiter : str, optional
        What separates the fields: one character, "tab" or "space".
    encoding : str, optional
        The text's encoding, such as "cp850".
    header : bool, optional
        Whether the first row names the columns.
    columns : str or pair, optional
        The two columns that hold the endpoints, by name or by number from 1. ``"FID+IID"`` names an
        endpoint by several columns. In JSON, they are two keys, or the one key that holds both.
    comment : str, optional
        The characters that start a comment line; by default "#" and "%".
    min_weight : float, optional
        Keep only the edges of at least this weight. Their vertices stay.
    max_weight : float, optional
        Keep only the edges of at most this weight, as for distances. In a full matrix, a zero off
        the diagonal is then an edge too, unless its whole triangle is zero and the other is not.
    weight_column : str or int, optional
        The column or attribute that holds the edges' weights, by name or by number from 1.
    absolute : bool, default False
        Compare `min_weight` and `max_weight` with the absolute value of each weight.
    label_attribute : str, optional
        The attribute that names the nodes, as in GML or GraphML, or "id".
    project : {1, 2}, optional
        The file is two-mode, such as people and their films. Join the vertices of this side that
        share a neighbour on the other.
    member : str, optional
        Which file of a zip or tar archive, sheet of a workbook, or matrix of a MATLAB file.
    graph : int, optional
        Which graph to read, from 1, if the file holds several.

    Returns
    -------
    Graph
        The graph, which every search takes.

    Raises
    ------
    InputError
        If the file cannot be read as one graph. The message names the line.
    OptionError
        If an option has a value that it cannot take, or does not go with another.

    Warns
    -----
    CliqueToolWarning
        For whatever had to be assumed about the file.

    Examples
    --------
    >>> import io
    >>> table = io.StringIO("source,target,weight\\nann,bo,0.9\\nbo,cy,0.2\\n")
    >>> graph = cliquetool.read_graph(table, min_weight=0.5)
    >>> list(graph.vertices()), list(graph.edges())
    (['ann', 'bo', 'cy'], [('ann', 'bo')])
    """
    return Graph(read_file(path_or_file, ReadOptions.among(locals()).replace(edge_weights="kept")))


def read_graphs(
    path_or_file: PathOrFile,
    *,
    input_format: InputFormatName | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    columns: str | Sequence[str | int] | None = None,
    comment: str | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    weight_column: str | int | None = None,
    absolute: bool = False,
    label_attribute: str | None = None,
    project: Literal[1, 2] | None = None,
    member: str | None = None,
    graph: int | None = None,
) -> Iterator[Graph]:
    """Iterate lazily over the graphs of a file that may hold several.

    graph6 and sparse6, which nauty writes, hold a graph on each line. GML, GraphML and Pajek may
    hold several too. The file is read as `read_graph` reads it.

    Parameters
    ----------
    path_or_file : path or file
        The file, which may be compressed with gzip, bzip2, xz, lzma or zstd. An open file may be
        binary or text, and stays open.
    input_format : str, optional
        One of "edgelist", "adjlist", "sif", "groups", "matrix", "mtx", "dimacs", "dimacs-binary",
        "metis", "pajek", "gml", "graphml", "gexf", "json", "dot", "dl", "gdf", "tgf", "lgl", "lad",
        "gspan", "graph6", "sparse6", "xlsx", "parquet", "npy", "npz" and "mat". Only "groups", in
        which each row lists vertices that are all joined, is never detected.
    delimiter : str, optional
        What separates the fields: one character, "tab" or "space".
    encoding : str, optional
        The text's encoding, such as "cp850".
    header : bool, optional
        Whether the first row names the columns.
    columns : str or pair, optional
        The two columns that hold the endpoints, by name or by number from 1. ``"FID+IID"`` names an
        endpoint by several columns. In JSON, they are two keys, or the one key that holds both.
    comment : str, optional
        The characters that start a comment line; by default "#" and "%".
    min_weight : float, optional
        Keep only the edges of at least this weight. Their vertices stay.
    max_weight : float, optional
        Keep only the edges of at most this weight, as for distances. In a full matrix, a zero off
        the diagonal is then an edge too, unless its whole triangle is zero and the other is not.
    weight_column : str or int, optional
        The column or attribute that holds the edges' weights, by name or by number from 1.
    absolute : bool, default False
        Compare `min_weight` and `max_weight` with the absolute value of each weight.
    label_attribute : str, optional
        The attribute that names the nodes, as in GML or GraphML, or "id".
    project : {1, 2}, optional
        The file is two-mode, such as people and their films. Join the vertices of this side that
        share a neighbour on the other.
    member : str, optional
        Which file of a zip or tar archive, sheet of a workbook, or matrix of a MATLAB file.
    graph : int, optional
        Give only this graph, counting from 1.

    Returns
    -------
    iterator of Graph
        The graphs, in the order of the file.

    Raises
    ------
    InputError
        From the iterator, where the file cannot be read.
    OptionError
        If an option has a value that it cannot take, or does not go with another.

    Warns
    -----
    CliqueToolWarning
        For whatever had to be assumed about the file.

    Examples
    --------
    >>> import io
    >>> [graph.edge_count for graph in cliquetool.read_graphs(io.StringIO("B?\\nBw\\n"))]
    [0, 3]
    """
    return _each_graph(path_or_file, ReadOptions.among(locals()).replace(edge_weights="kept"))


def _each_graph(path_or_file: PathOrFile, reading: ReadOptions) -> Iterator[Graph]:
    from cliquetool._io.readers.files import read_each

    notes = Notes()
    with open_source(path_or_file, notes) as source:
        for graph in read_each(source, reading):
            notes.warn()
            yield Graph(graph)


def to_graph(
    graph: GraphLike,
    *,
    vertices: Iterable[Hashable] | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    absolute: bool = False,
) -> Graph:
    """Convert a graph once, so that many calls can use it, and drop edges by weight.

    Wherever a graph is taken, it may be any of these objects:

    - a `Graph`, or the path or the open file of a graph;
    - a graph of networkx, igraph or rustworkx. The vertices of the last two are their indices, or
      igraph's attribute "name" if there is one;
    - an iterable of pairs, of ``(a, b, weight)``, or of records with "source" and "target";
    - a mapping from each vertex to its neighbours, also as a pandas Series, and networkx's
      ``G.edges`` and ``G.adj``;
    - a square NumPy array or SciPy sparse matrix, whose vertices are the row numbers. A cell off
      the diagonal that is neither zero nor NaN is an edge. A 2 by 2 array of whole numbers is two
      edges, unless they are all equal or a threshold is given;
    - an array with two columns of endpoints, or with two rows of integers (an edge index);
    - a pandas, polars or Arrow table of edges, in two columns or in those with names such as
      "source" and "target", or a dict of its columns. A named index counts as columns;
    - a data frame with the same labels on both axes, such as ``frame.corr() > 0.8``.

    The weight of an edge is what the file gives it, its attribute "weight", its third item, a
    table's column of weights, a matrix's cell, or its r in a `CorrelationGraph`. A repeated edge is
    kept if any of its weights passes.

    Parameters
    ----------
    graph : graph
        One of the objects above. Directions, loops and repeated edges are ignored.
    vertices : iterable, optional
        Further vertices, which need have no edge. Those that the graph already has are ignored.
    min_weight : float, optional
        Keep only the edges of at least this weight. Their vertices stay.
    max_weight : float, optional
        Keep only the edges of at most this weight, as for distances. A zero that a matrix stores
        off its diagonal is then an edge too, unless one whole triangle is zero and the other is
        not.
    absolute : bool, default False
        Compare `min_weight` and `max_weight` with the absolute value of each weight.

    Returns
    -------
    Graph
        The graph. `Graph.to_networkx` converts it back.

    Raises
    ------
    InputError
        If the graph cannot be read, or if edges are to be dropped and none has a weight.
    OptionError
        If an option has a value that it cannot take, or does not go with another.

    Warns
    -----
    CliqueToolWarning
        If the object could be read in two ways, or if some edges are dropped because they have no
        weight.

    Examples
    --------
    >>> scored = [("a", "b", 0.9), ("b", "c", -0.8), ("a", "c", 0.1)]
    >>> list(cliquetool.to_graph(scored, min_weight=0.5, absolute=True).edges())
    [('a', 'b'), ('b', 'c')]
    >>> list(cliquetool.to_graph([("b", "c")], vertices=["a", "b"]).vertices())
    ['a', 'b', 'c']
    """
    reading = ReadOptions(min_weight=min_weight, max_weight=max_weight, absolute=absolute)
    further = [] if vertices is None else _further_vertices(vertices)
    if isinstance(graph, Graph) and not (reading.weight_flag or further):
        return graph
    if is_file(graph):
        labelled = read_file(graph, reading.replace(edge_weights="kept"))
    else:
        edge_filter = EdgeFilter(reading, warn) if reading.weight_flag else None
        kept = Conversion(
            edge_filter, keeps_edge_weights=True, keeps_vertex_weights=True, note=warn
        )
        labelled = from_object(graph, kept)
    return Graph(with_vertices(labelled, further) if further else labelled)


def _further_vertices(given: Any) -> list[Any]:
    is_whole = isinstance(given, bytes) or is_file(given) or hasattr(type(given), "columns")
    if is_whole or not isinstance(given, Iterable):
        raise OptionError("`vertices` must be a collection of vertices, such as a list or a column")
    vertices = as_list(given)
    if any(stands_for_missing(type(v)) or (isinstance(v, float) and v != v) for v in vertices):
        raise OptionError("`vertices` holds a missing value")
    return vertices


def describe(graph: GraphLike, *, complement: bool = False) -> dict[str, Any]:
    """Say how a graph was read, and give its measures.

    No clique has more vertices than the degeneracy plus one, and the time of a search depends on
    the degeneracy more than on the size of the graph. To overrule detection, give the result of
    `read_graph`.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    complement : bool, default False
        Give the measures of the complement.

    Returns
    -------
    dict
        What ``cliquetool info --json`` prints: "vertices", "edges", "density", "max_degree" and
        "degeneracy"; "first_edges", which are the first three as they were read; and "reason", a
        sentence on why the graph was read so. A graph from a file also has "format", "compression"
        and "encoding", and what was detected and dropped.

    Raises
    ------
    InputError
        If the graph cannot be read.

    Examples
    --------
    >>> facts = cliquetool.describe([(1, 2), (1, 3), (2, 3)])
    >>> facts["edges"], facts["degeneracy"], facts["first_edges"]
    (3, 2, [[1, 2], [1, 3], [2, 3]])
    """
    labelled, options = graph_and_options(locals())
    return description.describe(labelled, options.complement)


def generate(kind: GeneratorName, *arguments: float, seed: int = 0) -> Graph:
    """Make a graph to try algorithms on.

    Parameters
    ----------
    kind : {"gnp", "planted", "moon-moser", "pivot-trap"}
        "gnp" takes N and P, and makes each pair of N vertices an edge with the chance P. "planted"
        also takes K, and makes K random vertices of such a graph a clique. "moon-moser" takes N,
        and has the most maximal cliques that N vertices can have [1]_. "pivot-trap" takes an even N
        of 6 or more, and is the worst case of the algorithm "ik-gp" [2]_.
    *arguments : int or float
        The numbers that the kind takes, in that order.
    seed : int, default 0
        The same seed gives the same random graph, on any machine and from the command line.

    Returns
    -------
    Graph
        Its vertices are the integers from 1 to N.

    Raises
    ------
    OptionError
        If the kind is unknown, or the arguments do not suit it.

    References
    ----------
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.
    .. [2] F. Cazals and C. Karande, "Reporting maximal cliques: new insights into an old problem",
       INRIA research report 5615, 2005.

    Examples
    --------
    >>> cliquetool.count_maximal_cliques(cliquetool.generate("moon-moser", 12))
    81
    >>> cliquetool.maximum_clique(cliquetool.generate("planted", 100, 0.2, 15, seed=7)).size
    15
    """
    name = cast(GeneratorName, one_of("kind", str(kind).replace("_", "-"), get_args(GeneratorName)))
    made = generators.generate(name, arguments, whole_number("seed", seed, None))
    return Graph(made.graph(f"the {name} graph"))
