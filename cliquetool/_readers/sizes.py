"""Headers that say how many vertices and edges follow."""

import re
from collections.abc import Iterator

from cliquetool._errors import excerpt
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._readers.reading import Reading

# Its number, its text, and where the next one starts.
Line = tuple[int, bytes, int]


def lines_in(text: bytes) -> Iterator[Line]:
    for number, line in enumerate(re.finditer(rb"(?!\Z)([^\r\n]*)(?:\r{0,4}\n|\r|\Z)", text), 1):
        yield number, line[1], line.end()


def first_statement(text: bytes, comment_marks: bytes = b"#%") -> Line | None:
    """The first line that is neither empty nor a comment."""
    return next((line for line in lines_in(text) if line[1].strip()[:1] not in comment_marks), None)


def integers(text: bytes) -> list[int]:
    """Empty unless the text holds nothing else."""
    words = text.split()
    if not all(word.isdigit() and len(word) < 40 for word in words):
        return []
    return list(map(int, words))


def checked_vertex_count(reading: Reading, count: int, line: int) -> int:
    if count > kernel.MAX_VERTICES:
        cause = f"{count} vertices are over the limit of {kernel.MAX_VERTICES}"
        raise reading.source.error(cause, line)
    return count


def not_square(rows: int, columns: int) -> str:
    return (
        f"the matrix has {rows} rows and {columns} columns, but an adjacency matrix is square; "
        "if the rows are edges, give --input-format edgelist"
    )


def build_numbered(reading: Reading, vertices: int, promised_edges: int, line: int) -> Graph:
    rows = reading.builder.edge_count
    reading.builder.number_places(1, vertices)
    graph = reading.build()
    # Many files count each edge in both directions.
    if promised_edges not in (rows, 2 * rows, graph.edge_count, 2 * graph.edge_count):
        remark = f"the header promises {promised_edges} edges, but there are {rows}"
        reading.source.note(remark, line)
    return graph


class CellStream:
    """The cells of a dense matrix, however they are spread over lines."""

    def __init__(self, reading: Reading, places: Iterator[tuple[int, int]]) -> None:
        self._reading = reading
        self._places = places

    def take(self, number: int, line: str) -> None:
        for cell in line.partition("%")[0].split():
            place = next(self._places, None)
            if place is None:
                raise self._reading.source.error("the matrix has too many cells", number)
            try:
                is_edge = abs(float(cell.replace(",", "."))) > 0
            except ValueError:
                cause = f"the cell {excerpt(cell)} is not a number"
                raise self._reading.source.error(cause, number) from None
            if is_edge:
                self._reading.builder.link(*place, cell, number)

    def finish(self) -> None:
        if next(self._places, None):
            raise self._reading.source.error("the matrix is cut off before its last cell")
