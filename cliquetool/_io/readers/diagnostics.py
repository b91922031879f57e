"""Notes on what in an edge list was read one way and may have been meant another."""

import re

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.header import Top, plain
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import is_number

_SMALL_IS_STRONG = r"(adj(usted)?)?[pqe](val(ue)?|adj)|fdr|dist(ance)?"
_ROWS_THAT_SHOULD_MEET = 10
_HARDLY_LABELS = ("NA", "NaN", "nan", "null", "NULL", "None", "n/a", "N/A", "#N/A", "<NA>", "```")


def note_scan(reading: Reading, found: dict[str, tuple[int, int]], graph: LabelledGraph) -> None:
    if reading.options.comment is not None or isinstance(_last_label(graph), int):
        found.pop("comment_like_edge", None)  # no integer starts with a comment mark
    reading.note_diagnostics(found)


def note_labels(reading: Reading, graph: LabelledGraph, rows: int) -> None:
    if graph.vertex_count > 1 and not rows:
        reading.source.note("no row holds an edge; see --delimiter")
    last = _last_label(graph)
    if not isinstance(last, str):
        return
    is_chosen = reading.options.input_format or reading.options.columns
    if graph.vertex_count == 2 * rows >= 2 * _ROWS_THAT_SHOULD_MEET and not is_chosen:
        remark = "no label occurs twice, so this may be a table of vertices and not of edges"
        reading.source.note(f"{remark}; see --columns")
    for label in _HARDLY_LABELS:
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


def note_top(reading: Reading, top: Top, graph: LabelledGraph) -> None:
    titles, header, is_sure = top
    if titles:
        remark = f"{titles[0].quoted} is skipped as a title; give --no-header to read it"
        reading.source.note(remark, titles[0].line)
    if header and reading.options.header is None:
        names_a_vertex = any(graph.find(name) is not None for name in header.fields[:2])
        if names_a_vertex or not is_sure:
            remark = f"{header.quoted} is taken for a header; give --no-header if it is an edge"
            reading.source.note(remark, header.line)


def note_first_edge(reading: Reading, first: Row, graph: LabelledGraph, rows: int) -> None:
    """Speak up if the first row, read as an edge, might be a header after all."""
    ends = [graph.find(field) for field in first.fields[:2]]
    gives_sizes = rows > 3 and str(rows - 1) in first.fields[1:3] and first.fields[0].isdecimal()
    if gives_sizes and len(first.fields[0]) < 16:
        gives_sizes = graph.vertex_count - 2 <= int(first.fields[0]) <= 2 * graph.vertex_count
    stands_apart = (
        not any(map(is_number, first.fields))
        and graph.edge_count >= graph.vertex_count - 2 > 2
        and all(end is not None and len(graph.native.neighbours(end)) == 1 for end in ends)
    )
    if gives_sizes or stands_apart:
        remark = f"{first.quoted} is read as an edge; give --header if it is not one"
        reading.source.note(remark, first.line)


def note_first_membership(reading: Reading, edges: list[Row]) -> None:
    """The same for a graph with two sides."""
    later = {field for row in edges[1:] for field in row.fields[:2]}
    for first in edges[:1] if len(edges) > 3 else ():
        if later.isdisjoint(first.fields[:2]) and all(map(str.isalpha, first.fields[:2])):
            remark = f"{first.quoted} is read as an edge; give --header if it is not one"
            reading.source.note(remark, first.line)
