"""Graphs and cliques from files."""

import warnings
from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from cliquetool._api.arguments import Containing, is_file, wanted, warn_of
from cliquetool._errors import CliqueToolWarning, OptionError
from cliquetool._graph import CorrelationGraph, Graph
from cliquetool._io import readers
from cliquetool._io.decoding import Decoding
from cliquetool._io.objects import from_object
from cliquetool._io.source import PathOrFile, open_source
from cliquetool._io.text import check_encoding
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import Selection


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
        found, _ = readers.read(source, options)
    warn_of(notes)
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
            for graph, _ in readers.read_all(source, checked):
                warn_of(notes)
                yield graph

    return each()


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
    from cliquetool._coexpression.network import Network, array_and_labels
    from cliquetool._io.readers.expression import MatrixOptions, read_matrix
    from cliquetool._options.correlation import Criterion

    criterion = Criterion(threshold, p_value, method, absolute, min_overlap).checked()
    options = MatrixOptions(
        transpose, id_column, columns, decimal, delimiter, encoding, header, comment
    )
    notes: list[str] = []
    name = "the matrix"
    if is_file(matrix):
        with open_source(matrix, notes.append) as source:
            matrix, identifiers = read_matrix(source, options)
        labels, name, transpose = identifiers if labels is None else labels, source.name, False
    elif options != MatrixOptions(transpose):
        raise OptionError("the options from id_column on apply only to a file")
    network = Network(*array_and_labels(matrix, labels, transpose), criterion, name, notes.append)
    warn_of(notes)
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
    decoding = Decoding("jsonl", Selection(min_size, max_size, wanted(containing), limit))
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


def as_graph(graph: Any) -> Graph:
    if isinstance(graph, Graph):
        return graph
    return read_graph(graph) if is_file(graph) else from_object(graph)
