"""The public functions."""

import os
import warnings
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from cliquetool import _readers
from cliquetool._convert import from_object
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
from cliquetool._output.decoding import Decoding
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.source import PathOrFile, open_source
from cliquetool._readers.text import check_encoding
from cliquetool._search.all_maximum import AllMaximum
from cliquetool._search.covers import Cover, EssentialVertices
from cliquetool._search.enumeration import Enumeration
from cliquetool._search.maximum import MaximumClique, MaximumSearch
from cliquetool._search.options import LongRun, SearchOptions, Selection

if TYPE_CHECKING:
    from cliquetool._long.cluster import Cluster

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
    "correlate",
    "count_maximal_cliques",
    "count_maximum_cliques",
    "decode",
    "essential_vertices",
    "maximal_cliques",
    "maximum_clique",
    "maximum_clique_cover",
    "maximum_cliques",
    "read_graph",
    "read_graphs",
]

Containing = Hashable | Iterable[Hashable]
Shard = str | Sequence[int] | None


def read_graph(
    path_or_file: PathOrFile,
    *,
    input_format: str | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    columns: str | Sequence[str | int] | None = None,
    comment: str | None = None,
    min_weight: float | None = None,
    weight_column: str | int | None = None,
    absolute: bool = False,
    label_attribute: str | None = None,
    graph: int | None = None,
) -> Graph:
    """Read a graph from a path or an open file, compressed or not.

    The format is detected, and the options overrule that as their flags do. Whatever had to be
    assumed comes as a `CliqueToolWarning`, and a file that cannot be read raises `InputError`.

    >>> import io
    >>> read_graph(io.StringIO("source,target\\nann,bo\\nbo,cy\\n"))
    <cliquetool.Graph with 3 vertices and 2 edges>
    """
    options = ReadOptions(
        input_format,
        delimiter,
        encoding,
        header,
        columns,
        comment,
        min_weight,
        weight_column,
        absolute,
        label_attribute,
        graph,
    )
    notes: list[str] = []
    with open_source(path_or_file, notes.append) as source:
        found, _ = _readers.read(source, options)
    _warn_of(notes)
    return found


def read_graphs(path_or_file: PathOrFile, **options: Any) -> Iterator[Graph]:
    """Iterate lazily over the graphs of a file that may hold several, such as nauty's output.

    The options are those of `read_graph`.

    >>> import io
    >>> [graph.edge_count for graph in read_graphs(io.StringIO("B?\\nBw\\n"))]
    [0, 3]
    """
    checked = ReadOptions(**options).checked()

    def each() -> Iterator[Graph]:
        notes: list[str] = []
        with open_source(path_or_file, notes.append) as source:
            for graph, _ in _readers.read_all(source, checked):
                _warn_of(notes)
                yield graph

    return each()


def maximal_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    shard: Shard = None,
    client: Any = None,
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over the maximal cliques, each a tuple in label order.

    `graph` is a `Graph`, a path, a networkx graph, an iterable of pairs or a SciPy sparse matrix.
    `containing` is one vertex or several. With `complement`, the results are the maximal
    independent sets. At the `time_limit`, in seconds, the iterator gives what was found and then
    raises `TimeLimitError`. Dropping the iterator stops the search.

    `algorithm` may name a published one, which `engine="python"` runs in its readable version.
    `shard="2/16"` does one part of the search, and `client` does it on that Dask cluster.

    A graph of n vertices can have 3^(n/3) maximal cliques, so think before making a list of them.

    >>> sorted(maximal_cliques([(1, 2), (1, 3), (2, 3), (3, 4)]))
    [(1, 2, 3), (3, 4)]
    """
    graph = _as_graph(graph)
    selection = Selection(min_size, max_size, _wanted(containing, graph), limit)
    long = LongRun(shard, None, _cluster(client))
    options = SearchOptions(
        selection, algorithm, complement, time_limit, threads, engine, seed, long=long
    )
    return Enumeration(graph, options).tuples()


def count_maximal_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    shard: Shard = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> int:
    """Count what `maximal_cliques` would give, much faster than it could give them.

    At the `time_limit` it raises `TimeLimitError`, whose `count` is the number so far. With a
    `checkpoint` file, the same call goes on from there, or from wherever a process was killed.

    >>> count_maximal_cliques([(1, 2), (1, 3), (2, 3), (3, 4)], min_size=3)
    1
    """
    graph = _as_graph(graph)
    selection = Selection(min_size, max_size, _wanted(containing, graph), limit)
    with _long_run("count", shard, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, seed, long=long
        )
        return _count(Enumeration(graph, options))


def maximum_clique(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    seed: int = 0,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> MaximumClique:
    """Find one largest clique, or with `complement` one largest independent set.

    The problem is NP-hard: a dense graph of a few hundred vertices can take hours. At the
    `time_limit` the result is the best clique so far, and `optimal` is false unless that meets
    `upper_bound`. With several threads, which of several maximum cliques is found may vary.

    >>> maximum_clique([(1, 2), (1, 3), (2, 3), (3, 4)])
    MaximumClique(vertices=(1, 2, 3), size=3, upper_bound=3, optimal=True)
    """
    graph = _as_graph(graph)
    selection = Selection(containing=_wanted(containing, graph))
    with _long_run("maximum", None, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, seed, long=long
        )
        search = MaximumSearch(graph, options)
        search.run()
        if long.checkpoint and not search.result().optimal:
            long.checkpoint.is_needed = True
        return search.result()


def maximum_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    shard: Shard = None,
    client: Any = None,
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over all largest cliques, each a tuple in label order.

    The first comes once the clique number is proven. At the `time_limit` the iterator raises
    `TimeLimitError`; all that it gave until then are maximum cliques. `algorithm` may name one of
    the five methods of Eblen et al. (2012).

    >>> sorted(maximum_cliques([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)]))
    [(1, 2, 3), (2, 3, 4)]
    """
    graph = _as_graph(graph)
    selection = Selection(containing=_wanted(containing, graph), limit=limit)
    long = LongRun(shard, None, _cluster(client))
    options = SearchOptions(
        selection, algorithm, complement, time_limit, threads, engine, long=long
    )
    return AllMaximum(graph, options).tuples()


def count_maximum_cliques(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
    shard: Shard = None,
    checkpoint: str | os.PathLike[str] | None = None,
    client: Any = None,
) -> int:
    """Count what `maximum_cliques` would give.

    >>> count_maximum_cliques([(1, 2), (2, 3)])
    2
    """
    graph = _as_graph(graph)
    selection = Selection(containing=_wanted(containing, graph), limit=limit)
    with _long_run("maximum --count", shard, checkpoint, client) as long:
        options = SearchOptions(
            selection, algorithm, complement, time_limit, threads, engine, long=long
        )
        return _count(AllMaximum(graph, options))


def essential_vertices(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
) -> tuple[Any, ...]:
    """The vertices that are in every maximum clique, in label order. It does not list the cliques.

    >>> essential_vertices([(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (4, 5)])
    (2, 3)
    """
    graph = _as_graph(graph)
    selection = Selection(containing=_wanted(containing, graph))
    options = SearchOptions(selection, algorithm, complement, time_limit, threads, engine)
    return sum(EssentialVertices(graph, options).tuples(), ())


def maximum_clique_cover(
    graph: Any,
    *,
    algorithm: str = "auto",
    containing: Containing = None,
    limit: int | None = None,
    complement: bool = False,
    time_limit: float | None = None,
    threads: int | None = None,
    engine: str = "native",
) -> Iterator[tuple[Any, ...]]:
    """Iterate lazily over disjoint maximum cliques, until every other one meets one of them.

    >>> sorted(maximum_clique_cover([(1, 2), (3, 4)]))
    [(1, 2), (3, 4)]
    """
    graph = _as_graph(graph)
    selection = Selection(containing=_wanted(containing, graph), limit=limit)
    options = SearchOptions(selection, algorithm, complement, time_limit, threads, engine)
    return Cover(graph, options).tuples()


def correlate(
    matrix: Any,
    threshold: float | None = None,
    *,
    p_value: float | None = None,
    method: str = "pearson",
    absolute: bool = False,
    min_overlap: int | None = None,
    transpose: bool = False,
    labels: Sequence[Hashable] | None = None,
    threads: int | None = None,
    id_column: str | int | None = None,
    columns: str | Sequence[str | int] | None = None,
    decimal: str | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    comment: str | None = None,
) -> CorrelationGraph:
    """Join the rows of a matrix whose correlation is at least `threshold`.

    `matrix` is a NumPy array or a data frame, with NaN for what is missing, or else a path or an
    open file, to which the options from `id_column` on apply. The vertices are the `labels`, the
    identifiers, or the row numbers from 0. Each pair uses the samples that both rows have.

    >>> graph = correlate([[1, 2, 3], [2, 4, 6], [3, 1, 2]], threshold=0.9, labels="abc")
    >>> list(graph.correlations())
    [('a', 'b', 1.0)]
    """
    from cliquetool._correlation.network import Network, array_and_labels
    from cliquetool._correlation.options import Criterion
    from cliquetool._readers.expression import MatrixOptions, read_matrix

    criterion = Criterion(threshold, p_value, method, absolute, min_overlap).checked()
    options = MatrixOptions(
        transpose, id_column, columns, decimal, delimiter, encoding, header, comment
    )
    notes: list[str] = []
    name = "the matrix"
    if _is_file(matrix):
        with open_source(matrix, notes.append) as source:
            matrix, identifiers = read_matrix(source, options)
        labels, name, transpose = identifiers if labels is None else labels, source.name, False
    elif options != MatrixOptions(transpose):
        raise OptionError("the options from id_column on apply only to a file")
    network = Network(*array_and_labels(matrix, labels, transpose), criterion, name, notes.append)
    _warn_of(notes)
    return network.graph(threads)


def decode(
    path_or_file: PathOrFile,
    *,
    min_size: int = 1,
    max_size: int | None = None,
    containing: Containing = None,
    limit: int | None = None,
    encoding: str | None = None,
) -> Iterator[tuple[int | str, ...]]:
    """Iterate lazily over the cliques of a tree-form stream, each a tuple in label order.

    After the last clique of a cut stream it raises `CutStreamError`, and at a malformed token
    `InputError`.

    >>> import io
    >>> list(decode(io.StringIO("3,1,2,clique,back,back,4,clique,back,back,")))
    [(1, 2, 3), (3, 4)]
    """
    if encoding is not None:
        check_encoding(encoding)
    decoding = Decoding("jsonl", Selection(min_size, max_size, _wanted(containing), limit))
    return _decoded_tuples(decoding, path_or_file, encoding)


def _decoded_tuples(
    decoding: Decoding, path_or_file: PathOrFile, encoding: str | None
) -> Iterator[tuple[int | str, ...]]:
    import json

    def warn(note: str) -> None:
        warnings.warn(note, CliqueToolWarning, stacklevel=2)

    with open_source(path_or_file, warn) as source:
        for lines in decoding.text(source, encoding):
            yield from map(tuple, json.loads(b"[%b]" % bytes(lines[:-1]).replace(b"\n", b",")))
    decoding.check_whole()


def _cluster(client: Any) -> "Cluster | None":
    if client is None:
        return None
    from cliquetool._long.cluster import Cluster

    return Cluster(client)


@contextmanager
def _long_run(
    question: str, shard: Shard, checkpoint: str | os.PathLike[str] | None, client: Any
) -> Iterator[LongRun]:
    if checkpoint is None:
        yield LongRun(shard, None, _cluster(client))
        return
    from cliquetool._long.checkpoint import open_checkpoint

    with open_checkpoint(os.fspath(checkpoint), {"question": question}) as opened:
        yield LongRun(shard, opened, _cluster(client))


def _warn_of(notes: list[str]) -> None:
    while notes:
        warnings.warn(notes.pop(0), CliqueToolWarning, stacklevel=3)


def _count(enumeration: Enumeration) -> int:
    enumeration.tally()
    enumeration.check_in_time()
    return enumeration.cliques


def _is_file(given: Any) -> bool:
    return isinstance(given, str | os.PathLike) or callable(getattr(given, "read", None))


def _as_graph(graph: Any) -> Graph:
    if isinstance(graph, Graph):
        return graph
    return read_graph(graph) if _is_file(graph) else from_object(graph)


def _wanted(containing: Containing, graph: Graph | None = None) -> tuple[Hashable, ...]:
    if containing is None:
        return ()
    if isinstance(containing, str | bytes) or not isinstance(containing, Iterable):
        return (containing,)
    # A networkx node may itself be a tuple.
    if graph and isinstance(containing, tuple | frozenset) and graph._find(containing) is not None:
        return (containing,)
    return tuple(containing)
