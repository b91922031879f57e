"""The graph in a binary table that has been presented as text."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.detection import text_format_of
from cliquetool._io.readers.formats import FORMATS
from cliquetool._io.readers.reading import Reading
from cliquetool._options.reading import InputFormatName


def read_presented(reading: Reading, name: InputFormatName | None = None) -> LabelledGraph:
    """As --input-format says, or else as `name`, or else as a matrix or an edge table."""
    name = reading.options.input_format or name
    if name is None:
        name, reasons = text_format_of(reading, ("matrix", "edgelist"))
        reading.reasons += reasons
    build = next(FORMATS[name].read_each(reading), None)
    if build is None:
        raise reading.source.error(f"there is no graph in it as {name}; see --input-format")
    graph = build()
    reading.facts.pop("delimiter", None)
    return graph
