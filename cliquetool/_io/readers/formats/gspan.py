"""gSpan's format, which subgraph matchers share: `t` starts a graph, `v` a vertex, `e` an edge."""

import re

from cliquetool._errors import excerpt
from cliquetool._io.readers.names import AttributeGraph
from cliquetool._io.readers.reading import Builds, Reading

_BLANK = rb"(?:\s|[#%][^\r\n]*+)*+"
_START = _BLANK.join(
    [b"", rb"(t[ \t][^\r\n]*+", rb")?(v[ \t]+\d+\b[^\r\n]*+", rb")++(e[ \t]+\d+[ \t]+\d|$)"]
)
_END_OF_FILE = ["t", "#", "-1"]


def recognises(reading: Reading) -> bool:
    """In an edge list, `v` and `e` could be vertices, but no numbered ones would follow both."""
    sample = reading.sample()
    start = re.match(_START, sample)
    return bool(start and (start[3] or (start[1] and not reading.is_whole(sample))))


def read_each(reading: Reading) -> Builds:
    graph: AttributeGraph | None = None
    is_below_comment = False
    for line, text in reading.lines():
        words = text.split()
        if not words or words[0][0] in "#%" or words == _END_OF_FILE:
            is_below_comment |= bool(words)
            continue
        # Where the row `t` is a comment, only the ids show that the next graph has begun.
        starts_anew = is_below_comment and words[0] == "v" and words[1:] and graph
        if graph and (words[0] == "t" or (starts_anew and words[1] in graph.places)):
            yield graph.build
            graph = None
        graph, is_below_comment = graph or AttributeGraph(reading), False
        # The numbers that follow are kinds of vertex and edge, and no names or weights.
        if words[0] == "v" and len(words) > 1:
            graph.add_node(words[1], {}, line)
        elif words[0] == "e" and len(words) > 2:
            graph.add_edge(words[1], words[2], {}, line)
        elif words[0] != "t":
            cause = f"expected 't', 'v ID' or 'e ID ID', not {excerpt(text.strip())}"
            raise reading.source.error(cause, line)
    if graph:
        yield graph.build
