"""Text formats that have no reader. Each would pass for an edge list and give a wrong graph."""

import re

from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import Table, opens_a_bracket

# Each pattern stands behind a text that it needs, since compiling them all would take longer than
# reading a small graph.
_BY_START = (
    (b"<", rb"<(?s:.*)(<graph\s[^>]*xgmml|<!doctype graph\s[^>]*xgmml|<att\s)", "XGMML"),
    (b"<", rb"(<\?xml[^>]*>\s*)?<(!doctype\s+)?html\b", "HTML"),
    (
        b"<",
        rb"<(\?xml|!doctype|!--|[\w:.-]+\s+[\w:.-]+=[\"']|([\w:.-]+)>(?s:.*)</\2>)",
        "XML of some kind",
    ),
    (b">>", rb">>digraph6<<", "digraph6"),
    (b"&", rb"&[?-~]+\s*(\n|$)", "digraph6"),
    (b"leda.", rb"(#.*\s+)*+LEDA\.GRAPH", "LEDA"),
    (b"*", rb"\*(node|tie)\s+(data|properties)\s*[\r\n]", "NetDraw's VNA"),
    (b"(tlp", rb"\(tlp\s", "Tulip's TLP"),
    (b" stp", rb"33D32945 STP", "SteinLib's STP"),
    (b"adjacencygraph", rb"(Weighted)?AdjacencyGraph\s+\d+\s*[\r\n]", "Ligra's adjacency graph"),
    (b"--", rb"(graph|flowchart) (TD|TB|BT|LR|RL);?\s+.*--", "Mermaid"),
)
# Those that have a reader, which did not know the file or was not asked.
_DAMAGED = (
    (b"{", rb"((//.*|/\*(?s:.*?)\*/)\s+)*+(strict\s+)?(di)?graph\b[^\n{]*\s*\{\s", "dot"),
    (b"{", rb"\{\s*\"", "json"),
    (b"[", rb"\[\s*[\[{]", "json"),
)
_ENDINGS_WITH_MARKUP = (
    *(".json", ".cyjs", ".cx", ".xml", ".xgmml", ".gexf", ".graphml", ".html"),
    *(".gml", ".dot", ".gv", ".gdf", ".dl", ".vna", ".paj"),
)
_GEO_START = rb'(?i)\s*"?(\^(database|dataset|series|platform|sample)\b|!(series|dataset)_)'


def is_geo(sample: bytes) -> bool:
    """Whether it is from NCBI's Gene Expression Omnibus."""
    return sample.lstrip()[:1] in b'"^!' and bool(re.match(_GEO_START, sample))


def refuse_text(reading: Reading, table: Table) -> None:
    start = table.text[:4096].lstrip()
    if start.startswith((b"% bip ", b"% bip\t")) and not reading.options.project:
        raise reading.source.error(
            "this is a bipartite KONECT network, whose two sides are both numbered from 1; "
            "give --project 1 or --project 2 to join those of one side that share a neighbour",
            1,
        )
    lowered = start.lower()
    if is_geo(start):
        cause = "this is an expression matrix from GEO; 'cliquetool correlate' makes a graph of it"
        raise reading.source.error(cause)
    if b"clique," in start and re.match(rb"([^\s,]+,)+clique,\s+back,", start):
        raise reading.source.error(
            "this is tree form, and no graph; see 'cliquetool decode', and its --count"
        )
    for mark, pattern, name in _BY_START:
        if mark in lowered and re.match(pattern, start, re.I):
            raise reading.source.error(
                f"this looks like {name}, which is not a supported format; "
                "save the graph as GraphML, or as an edge list"
            )
    for mark, pattern, name in _DAMAGED:
        if mark in lowered and re.match(pattern, start, re.I):
            raise reading.source.error(
                f"this looks like damaged {name.upper()}; --input-format {name} shows where"
            )


def refuse_markup(reading: Reading, profile: Profile) -> None:
    """Brackets that the delimiter splits, or markup under the ending of a format that has it."""
    firsts = profile.column(0).cells
    if profile.table.delimiter != "\t" and firsts and all(map(opens_a_bracket, firsts)):
        raise reading.source.error(
            "brackets seem to be split between fields; remove or quote them, "
            "or give --input-format edgelist to keep them in the labels",
            profile.rows[0].line,
        )
    ending = reading.source.ending
    words = "".join(field for row in profile.table.rows for field in row.fields[:2])
    if ending in _ENDINGS_WITH_MARKUP and any(mark in words for mark in "<>{}[]=*"):
        raise reading.source.error(
            f"this is no edge list, and no {ending} file that can be read; see --input-format"
        )
