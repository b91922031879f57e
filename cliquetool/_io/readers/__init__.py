"""Files to graphs: bytes (`source`), text (`text`), then one module for each format."""

from collections.abc import Callable, Iterator
from itertools import chain

from cliquetool._errors import OptionError
from cliquetool._graph import Graph
from cliquetool._io.readers import unsupported
from cliquetool._io.readers.formats import (
    adjlist,
    dimacs,
    edgelist,
    gml,
    graph6,
    graphml,
    matrix,
    matrix_market,
    metis,
    pajek,
    sif,
)
from cliquetool._io.readers.reading import Builds, Reading
from cliquetool._io.source import Source
from cliquetool._options.reading import ReadOptions

Facts = dict[str, object]
_Read = Callable[[Reading], Builds]

_TABLE = ("delimiter", "header", "comment")
_ATTRIBUTES = ("weight_column", "label_attribute")


def _one(read: Callable[[Reading], Graph]) -> _Read:
    return lambda reading: iter([lambda: read(reading)])


# The first to recognise a file reads it. Last are the options that only some formats heed.
READERS: dict[str, tuple[Callable[[Reading], bool], _Read, tuple[str, ...]]] = {
    "dimacs-binary": (dimacs.is_binary, _one(dimacs.read_binary), ()),
    "dimacs": (dimacs.is_text, _one(dimacs.read_text), ()),
    "graphml": (graphml.recognises, graphml.read_each, _ATTRIBUTES),
    "gml": (gml.recognises, gml.read_each, _ATTRIBUTES),
    "pajek": (pajek.recognises, pajek.read_each, ("label_attribute",)),
    "mtx": (matrix_market.recognises, _one(matrix_market.read), ()),
    "graph6": (graph6.is_dense, graph6.read_each, ()),
    "sparse6": (graph6.is_sparse, graph6.read_each, ()),
    "adjlist": (adjlist.is_marked, _one(adjlist.read), _TABLE),
    "sif": (sif.recognises, _one(sif.read), _TABLE),
    "metis": (metis.recognises, _one(metis.read), ()),
    "matrix": (matrix.recognises, _one(matrix.read), _TABLE),
    "edgelist": (lambda _: True, _one(edgelist.read), (*_TABLE, "columns", "weight_column")),
}
_SAY_WHAT_THEY_ARE = ("dimacs-binary", "dimacs", "graphml", "gml", "pajek", "adjlist", "edgelist")


def _format_of(reading: Reading) -> str:
    options = reading.options
    if options.input_format is not None:
        if (name := options.input_format.lower()) not in READERS:
            raise OptionError(f"unknown input format {name!r}; choose from {', '.join(READERS)}")
        return name
    # Whoever names columns has an edge table, however much it may look like something else.
    names = _SAY_WHAT_THEY_ARE if options.columns else READERS
    name = next(name for name in names if READERS[name][0](reading))
    if name == "edgelist" and not options.columns and adjlist.is_mutual(reading):
        return "adjlist"
    return name


def read_all(source: Source, options: ReadOptions) -> Iterator[tuple[Graph, Facts]]:
    """Each graph of the input, or the one that the options choose, with how it was read."""
    reading = Reading(source, options.checked())
    unsupported.refuse_binary(reading)
    name = _format_of(reading)
    _, read_each, heeded = READERS[name]
    for option in dict.fromkeys((*_TABLE, "columns", *_ATTRIBUTES)):
        if getattr(options, option) is not None and option not in heeded:
            source.note(
                f"--{option.replace('_', '-')} does not apply to {name}; see --input-format"
            )
    if options.weight_column is not None and options.min_weight is None:
        source.note("--weight-column only tells --min-weight which edges to drop")

    def built(build: Callable[[], Graph]) -> tuple[Graph, Facts]:
        graph = build()
        if graph.vertex_count == 0 and "delimiter" in heeded:
            source.note("there is no graph in it: it is empty, or holds only comments or a header")
        basics = {"format": name, "compression": source.compression, "encoding": source.encoding}
        return graph, basics | reading.facts

    count, chosen = 0, None
    for count, build in enumerate(read_each(reading), 1):
        if options.graph is None:
            yield built(build)
        elif options.graph == count:
            chosen = built(build)
        reading.builder = reading.new_builder()
    if chosen:
        yield chosen[0], chosen[1] | {"graphs": count}
    elif count == 0:
        raise source.error(f"there is no graph in this {name} file")
    elif options.graph is not None:
        raise source.error(f"there is no graph {options.graph} for --graph: it holds {count}")


def read(
    source: Source,
    options: ReadOptions,
    if_several: Callable[[Iterator[Graph]], None] = lambda graphs: None,
) -> tuple[Graph, Facts]:
    """The one graph. Several are an error, unless `if_several` raises something else."""
    graphs = read_all(source, options)
    first = next(graphs)
    if second := next(graphs, None):
        if_several(graph for graph, _ in chain([first, second], graphs))
        raise source.error("it holds several graphs; choose one with --graph N, from 1")
    return first
