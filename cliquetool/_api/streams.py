"""Writing cliques to a file, reading them back, and checking them."""

from collections.abc import Iterator
from typing import Any, cast, get_args

from cliquetool._algorithms import AnyAlgorithm
from cliquetool._api.arguments import (
    converted_in_time,
    graph_and_options,
    path_of,
    vertices_in,
    warn,
)
from cliquetool._api.progress import watched
from cliquetool._api.types import Containing, GraphLike, Path, PathOrFile, Shard
from cliquetool._errors import OptionError
from cliquetool._io.decoding import Decoding
from cliquetool._io.destination import (
    Destination,
    check_destination,
    check_not_input,
    open_destination,
)
from cliquetool._io.file_labels import file_label, with_file_labels
from cliquetool._io.source import open_source
from cliquetool._options.declaration import one_of
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import Engine, OutputFormat, SearchOptions
from cliquetool._problems.maximum import MaximumSearch
from cliquetool._problems.table import MAXIMUM, problem_to_write
from cliquetool._runtime.instance import vertex_named
from cliquetool._workflows.search import write_listing, writing


def write_cliques(
    graph: GraphLike,
    path_or_file: PathOrFile,
    format: OutputFormat = "tree",
    *,
    algorithm: AnyAlgorithm = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    size_exactly: int | None = None,
    all_cliques: bool = False,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    engine: Engine = "native",
    seed: int = 0,
    shard: Shard | None = None,
    checkpoint: Path | None = None,
    client: Any = None,
) -> int:
    """Write the maximal cliques of a graph to a file, as they are found.

    This is as fast as ``cliquetool enumerate`` and writes the same bytes, since no clique becomes a
    Python object. Each vertex is written as ``str(vertex)``.

    Parameters
    ----------
    graph : graph
        A `Graph`, a file, a library's graph, edges, a mapping of neighbours, a matrix or a data
        frame, as `to_graph` explains. Directions, loops and repeated edges are ignored.
    path_or_file : path or file
        Where to write. A path that ends in .gz, .bz2, .xz or .zst is compressed. An open file may
        be binary or text, and stays open.
    format : {"tree", "lines", "jsonl", "csv"}, default "tree"
        Tree form [1]_ is the most compact, and `decode` reads it. "lines" has one clique a line,
        "jsonl" one JSON array a line, and "csv" a row for each member of each clique.
    algorithm : str, default "auto"
        "auto" is the fastest, and `maximal_cliques` names the published ones. An algorithm of
        `maximum_clique` or `maximum_cliques` writes what that function finds.
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
    size_exactly : int, optional
        Take all cliques of this size, whether they are maximal or not. This needs the algorithm
        "auto", and neither `min_size` nor `max_size`.
    all_cliques : bool, default False
        Take all cliques, maximal or not, by ascending size. This needs the algorithm "auto".
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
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
    shard : str or pair of int, optional
        Do only one of several disjoint parts of the search, such as ``"2/16"``.
    checkpoint : path, optional
        A file in which the state is saved. After a time limit or a kill, the same call goes on from
        there. The file is removed once the search is done. It needs a path to write to.
    client : dask.distributed.Client, optional
        Search on that Dask cluster.

    Returns
    -------
    int
        The number of cliques that were written.

    Raises
    ------
    InputError
        If the graph cannot be read or lacks a vertex of `containing`, or if two vertices would be
        written alike.
    OptionError
        If an option has a value that it cannot take, or does not go with another.
    OutputError
        If the file cannot be written, or is the file that the graph is read from.
    TimeLimitError
        At the time limit. The file holds the cliques so far, and ``count`` is their number.
    ClusterError
        If Dask, its scheduler or a worker fails.

    References
    ----------
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.

    Examples
    --------
    >>> import io
    >>> edges = [(1, 2), (1, 3), (2, 3), (3, 4)]
    >>> file = io.StringIO()
    >>> cliquetool.write_cliques(edges, file, "lines", min_size=3)
    1
    >>> file.getvalue()
    '1 2 3\\n'
    """
    chosen, path = one_of("format", format, get_args(OutputFormat)), path_of(path_or_file)
    if path is None and not callable(getattr(path_or_file, "write", None)):
        raise OptionError(f"expected a path or an open file, not {type(path_or_file).__name__}")
    check_destination(path)
    if origin := path_of(graph):
        check_not_input(path, origin)
    labelled, options = graph_and_options(locals())
    if not labelled.is_cut_short:
        wanted = (labelled.labels[vertex_named(labelled, each)] for each in options.containing)
        options = options.replace(containing=tuple(map(file_label, wanted)))
    problem = problem_to_write(options)
    destination = cast(Destination, path_or_file if path is None else path)
    with writing(problem, options, chosen, path, warn, [origin]) as query:
        job = query.job_for(converted_in_time(labelled, options, with_file_labels))
        with watched(job, progress):
            if problem is MAXIMUM:
                _write_maximum(job, chosen, destination)
            else:
                write_listing(job, chosen, destination)
        job.check_in_time()
    return int(job.cliques)


def _write_maximum(job: MaximumSearch, format: str, destination: Destination) -> None:
    with open_destination(destination) as write:
        job.run()
        write(job.text(format))
    if job.is_in_time and (caveat := job.caveat()):
        warn(caveat)


def decode(
    path_or_file: PathOrFile,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    encoding: str | None = None,
) -> Iterator[tuple[int | str, ...]]:
    """Iterate lazily over the cliques of a file in tree form.

    Tree form [1]_ is what `write_cliques` and ``cliquetool enumerate`` write by default. Decoding
    needs no graph, and little memory.

    Parameters
    ----------
    path_or_file : path or file
        The file, which may be compressed with gzip, bzip2, xz or zstd. An open file may be binary
        or text, and stays open.
    min_size : int, default 1
        Keep only the cliques of at least this many vertices.
    max_size : int, optional
        Keep only the cliques of at most this many vertices.
    containing : vertex or iterable of vertices, optional
        Consider only the cliques that hold all of these vertices.
    limit : int, optional
        Stop after this many cliques.
    encoding : str, optional
        The text's encoding, such as "cp850".

    Returns
    -------
    iterator of tuple
        The cliques in the order of the file, each with its vertices in label order.

    Raises
    ------
    InputError
        From the iterator, if the file cannot be read or a token is malformed.
    CutStreamError
        From the iterator, after the last clique, if the run that wrote the file had not finished.
    OptionError
        If an option has a value that it cannot take, or does not go with another.

    References
    ----------
    .. [1] E. Tomita, A. Tanaka and H. Takahashi, "The Worst-Case Time Complexity for Generating All
       Maximal Cliques" (extended abstract), 2004.

    Examples
    --------
    >>> import io
    >>> list(cliquetool.decode(io.StringIO("3,1,2,clique,back,back,4,clique,back,back,")))
    [(1, 2, 3), (3, 4)]
    """
    options = SearchOptions.among({**locals(), "containing": vertices_in(containing)})
    reading = ReadOptions(encoding=encoding)
    return _decoded_tuples(Decoding("jsonl", options), path_or_file, reading.encoding)


def _decoded_tuples(
    decoding: Decoding, path_or_file: PathOrFile, encoding: str | None
) -> Iterator[tuple[int | str, ...]]:
    import json

    with open_source(path_or_file, warn) as source:
        for lines in decoding.text(source, encoding):
            yield from map(tuple, json.loads(b"[%b]" % bytes(lines[:-1]).replace(b"\n", b",")))
    decoding.check_whole()
