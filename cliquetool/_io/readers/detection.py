"""Which text format a file has."""

from cliquetool._io.readers.formats import FORMATS
from cliquetool._io.readers.reading import Reading
from cliquetool._options.reading import InputFormatName


def text_format_of(reading: Reading) -> InputFormatName:
    options = reading.options
    # Whoever names columns has an edge table, however much it may look like something else.
    name = next(
        name
        for name, format in FORMATS.items()
        if (format.is_unmistakable or not options.columns) and format.recognises(reading)
    )
    if name not in ("edgelist", "matrix") or options.columns:
        return name
    from cliquetool._io.readers.formats import adjlist, edgelist

    if edgelist.is_edge_index(reading):
        return "edgelist"
    is_lists = name == "edgelist" and not options.project and adjlist.is_mutual(reading)
    return "adjlist" if is_lists else name
