"""Headers that say how many vertices and edges follow."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

_MOST_IN_A_HEADER = 64


def integers(text: bytes, most: int = _MOST_IN_A_HEADER) -> list[int]:
    """Empty unless the text holds nothing else, and about `most` at most."""
    words = text.split(None, most)
    if not all(word.isdigit() and len(word) < 40 for word in words):
        return []
    return list(map(int, words))


def checked_vertex_count(reading: Reading, count: int, line: int) -> int:
    if count > kernel.MAX_VERTICES:
        cause = f"{count} vertices are over the limit of {kernel.MAX_VERTICES}"
        raise reading.source.error(cause, line)
    return count


def not_square(rows: int, columns: int, may_be_edges: bool = True) -> str:
    return (
        f"the matrix has {rows} rows and {columns} columns, but an adjacency matrix is square; "
        "if it has two modes, give --project 1 for its rows or --project 2 for its columns"
    ) + ("; if the rows are edges, give --input-format edgelist" if may_be_edges else "")


def note_promise(reading: Reading, promised_edges: int, rows: int, line: int) -> None:
    remark = f"the header promises {promised_edges} edges, but the file has {rows}"
    reading.source.note(remark, line)


def build_numbered(
    reading: Reading, vertices: int, promised_edges: int, line: int
) -> LabelledGraph:
    rows = reading.builder.edge_count
    reading.builder.number_places(1, vertices)
    graph = reading.build()
    # Many files count each edge in both directions.
    if promised_edges not in (rows, 2 * rows, graph.edge_count, 2 * graph.edge_count):
        note_promise(reading, promised_edges, rows, line)
    return graph
