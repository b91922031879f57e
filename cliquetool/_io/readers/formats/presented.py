"""The graph in a binary table that has been presented as text."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.formats import FORMATS
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._options.reading import InputFormatName


def read_presented(reading: Reading, name: InputFormatName | None = None) -> LabelledGraph:
    """As --input-format says, or else as `name`, or else as a matrix or an edge table."""
    name = reading.options.input_format or name
    if name is None:
        found = not reading.options.columns and FORMATS["matrix"].recognises(reading)
        name = "matrix" if found else "edgelist"
        plain = Reason("its table is " + ("a matrix" if found else "an edge list"))
        reading.reasons.append(found if isinstance(found, Reason) else plain)
    build = next(FORMATS[name].read_each(reading), None)
    if build is None:
        raise reading.source.error(f"there is no graph in it as {name}; see --input-format")
    graph = build()
    reading.facts.pop("delimiter", None)
    return graph
