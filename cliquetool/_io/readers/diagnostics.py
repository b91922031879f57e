"""What the whole graph shows about an edge list: read one way, it may have been meant another."""

import re

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.cells import MISSING, is_text
from cliquetool._io.readers.edge_header import chance_of_edge
from cliquetool._io.readers.edge_layout import EdgeLayout
from cliquetool._io.readers.header import plain
from cliquetool._io.readers.long_rows import hold_further_vertices
from cliquetool._io.readers.reading import Reading, Row

_SMALL_IS_STRONG = r"(adj(usted)?)?[pqe](val(ue)?|adj)|fdr|dist(ance)?"
_ROWS_THAT_SHOULD_MEET = 10
_DOUBTFUL_CHANCE = 0.05


def note_scan(reading: Reading, found: dict[str, tuple[int, int]], graph: LabelledGraph) -> None:
    if reading.options.comment is not None or isinstance(_last_label(graph), int):
        found.pop("comment_like_edge", None)  # no integer starts with a comment mark
    reading.note_diagnostics(found)


def note_labels(reading: Reading, layout: EdgeLayout, graph: LabelledGraph, rows: int) -> None:
    if graph.vertex_count > 1 and not rows:
        reading.source.note("no row holds an edge; see --delimiter")
    is_chosen = reading.options.input_format or reading.options.columns or layout.reason.remedy
    if not is_chosen and layout.endpoints == ((0,), (1,)) and hold_further_vertices(layout.profile):
        text = (
            "only the first two fields of each row are read, though others look like vertices too"
        )
        reading.explain(text, "see --input-format adjlist and --input-format groups")
    last = _last_label(graph)
    if not isinstance(last, str):
        return
    if graph.vertex_count == 2 * rows >= 2 * _ROWS_THAT_SHOULD_MEET and not is_chosen:
        text = "no label occurs twice, so this may be a table of vertices and not of edges"
        reading.explain(text, "see --columns")
    spellings = {spell(word) for word in MISSING for spell in (str, str.upper, str.title)}
    # Na is also sodium.
    for label in sorted(spellings.difference(("", "na", "Na", "Nan", "NAN")) | {"NaN", "```"}):
        if graph.find(label) is not None:
            reading.source.note(f"{excerpt(label)} is read as a vertex like any other")
    if last.endswith(".0") and isinstance(graph.labels[0], int):
        reading.source.note(f"{excerpt(last)} is text, and not the vertex {excerpt(last[:-2])}")


def note_weight_name(reading: Reading, name: str) -> None:
    keeps_large = reading.options.min_weight is not None and reading.options.max_weight is None
    if keeps_large and re.fullmatch(_SMALL_IS_STRONG, plain(name)):
        reading.source.note(f"--min-weight keeps the edges whose {excerpt(name)} is large")


def _last_label(graph: LabelledGraph) -> object:
    return graph.labels[graph.vertex_count - 1] if graph.vertex_count else None


def explain_top(reading: Reading, layout: EdgeLayout, graph: LabelledGraph) -> None:
    header, titles, below = layout.profile.header, layout.profile.titles, layout.profile.table.rows
    if titles:
        text = f"{titles[0].quoted} is skipped as a title"
        reading.explain(text, "give --no-header to read it", titles[0].line)
    if reading.options.header is not None or layout.counts:
        return
    if header:
        names_a_vertex = any(graph.find(name) is not None for name in header.fields[:2])
        remedy = (
            "give --no-header if it is an edge" if names_a_vertex or not layout.is_top_sure else ""
        )
        reading.explain(f"{header.quoted} is taken for a header", remedy, header.line)
    elif len(below) > 3 and _stands_apart(reading, below, graph):
        what = "an edge" if below[0].filled > 1 else "a vertex"
        remedy = "give --header if it is not one"
        reading.explain(f"{below[0].quoted} is read as {what}", remedy, below[0].line)


def _stands_apart(reading: Reading, rows: list[Row], graph: LabelledGraph) -> bool:
    """Whether the first row is words that meet no other, as a header would be."""
    first, *below = rows
    words = list(filter(None, first.fields[:2]))
    if not all(map(is_text, words)):
        return False
    if reading.options.project:
        return all(word not in row.fields[:2] for row in below for word in words)
    ends = [graph.find(word) for word in words]
    if any(end is not None and len(graph.native.neighbours(end)) >= len(words) for end in ends):
        return False
    if len(words) == 1:
        return first.filled == 1 and all(row.filled > 1 for row in below)
    is_connected = graph.edge_count >= graph.vertex_count - 2 > 2 and all(
        map(is_text, first.fields)
    )
    return is_connected or chance_of_edge(first, below) < _DOUBTFUL_CHANCE
