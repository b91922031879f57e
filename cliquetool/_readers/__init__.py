"""Files to graphs: bytes (`source`), text (`text`), then one module for each format."""

from collections.abc import Callable
from typing import NamedTuple

from cliquetool._errors import OptionError
from cliquetool._graph import Graph
from cliquetool._readers import adjlist, dimacs, edgelist, foreign
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.reading import Reading
from cliquetool._readers.source import Source


class Reader(NamedTuple):
    recognises: Callable[[Reading], bool]
    read: Callable[[Reading], Graph]


# The first to recognise a file reads it.
READERS = {
    "dimacs-binary": Reader(dimacs.is_binary, dimacs.read_binary),
    "dimacs": Reader(dimacs.is_text, dimacs.read_text),
    "adjlist": Reader(adjlist.is_named_so, adjlist.read),
    "edgelist": Reader(lambda reading: True, edgelist.read),
}


def read(source: Source, options: ReadOptions) -> tuple[Graph, dict[str, object]]:
    """The graph, and the facts of how it was read."""
    reading = Reading(source, options.checked())
    foreign.refuse_binary(reading)
    if options.input_format is None:
        name = next(name for name, reader in READERS.items() if reader.recognises(reading))
    elif (name := options.input_format.lower()) not in READERS:
        raise OptionError(f"unknown input format {name!r}; choose from {', '.join(READERS)}")
    graph = READERS[name].read(reading)
    if graph.vertex_count == 0 and not name.startswith("dimacs"):
        source.note("there is no graph in it: it is empty, or holds only comments or a header")
    basics = {"format": name, "compression": source.compression, "encoding": source.encoding}
    return graph, basics | reading.facts
