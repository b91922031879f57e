"""Numbers above an edge list that count its vertices and its rows.

They may as well be an edge or lone vertices. Only the whole file can tell, so they are held back
while it is read.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from cliquetool._graph import LabelledGraph, in_label_order, kernel_labels, parse_label
from cliquetool._io.readers import sizes
from cliquetool._io.readers.edge_layout import EdgeLayout
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

# With fewer rows than these, a number may fit them by chance.
_ROWS_TO_ALLOW_ISOLATED = 5
_ROWS_TO_OUTWEIGH_A_LABEL = 20


class Counts:
    def __init__(self, reading: Reading, layout: EdgeLayout, rows: int) -> None:
        """`rows` is how many edges stand below the numbers, with loops and repeats."""
        self._reading = reading
        self._top = top = layout.counts
        self._sample = layout.profile.rows
        self._rows = rows
        self._numbers = [int(field) for row in top for field in row.fields if field]
        self._is_one_row = len(top) == 1 and len(self._numbers) == 2

    def build(self) -> LabelledGraph:
        """Many files list or count each edge in both directions."""
        promised = self._numbers[-1]
        if len(self._numbers) == 1 or self._rows in (promised, 2 * promised, promised / 2):
            return self._applied_to(self._reading.build())
        first = self._top[0]
        if first.filled < self._sample[0].filled or len(self._top) > 1:
            what = "an edge" if first.filled == 2 else "lone vertices"
            text = f"the numbers at the top do not count the {self._rows} rows"
            self._reading.explain(f"{text}, so they are read as {what}", "see --header", first.line)
        columns = kernel.EdgeColumns([0], [1], 2, "weight", 2, kernel.Widths.any, [], "")
        scanner = kernel.EdgeScanner(
            self._reading.builder, kernel.RowSyntax(" ", "", 1, 2), columns
        )
        scanner.feed("".join(f"{' '.join(row.fields)}\n" for row in self._top).encode())
        scanner.finish()
        graph = self._reading.build()
        self._show_edge_first()
        return graph

    def _show_edge_first(self) -> None:
        reading, (first, *rest) = self._reading, self._numbers
        if self._is_one_row and first != rest[0] and not reading.options.weight_flag:
            later = [edge for edge in reading.first_edges if set(edge) != set(self._numbers)]
            reading.first_edges = [(first, rest[0]), *later[:2]]

    def _applied_to(self, graph: LabelledGraph) -> LabelledGraph:
        """With the vertices that the counts promise, or else with what the numbers are instead."""
        numbers, line = self._numbers, self._top[0].line
        said = f"'{' '.join(map(str, numbers))}'"
        missing = self._isolated_vertices(graph)
        if missing is None:
            if self._is_one_row and self._rows > 3:
                self._reading.explain(f"{said} is read as an edge", "give --header if not", line)
            elif not self._is_one_row and graph.find(numbers[0]) is None:
                remark = f"the lone number {numbers[0]} fits no count, so it is read as a vertex"
                self._reading.source.note(remark, line)
            self._show_edge_first()
            is_edge = self._is_one_row and not self._reading.options.weight_flag
            return _extended(graph, numbers, numbers if is_edge else ())
        sizes.checked_vertex_count(self._reading, numbers[0], line)
        graph = _extended(graph, missing, ())
        if self._is_one_row or any(graph.find(number) is None for number in numbers):
            what = "the counts of vertices and edges" if len(numbers) == 2 else "a count"
            remedy = "give --no-header if it is part of the graph"
            self._reading.explain(f"{said} is taken for {what}", remedy, line)
        self._reading.facts["header"] = True
        return graph

    def _isolated_vertices(self, graph: LabelledGraph) -> Sequence[int] | None:
        """Vertices to add, perhaps with some that are there. None if the numbers are no counts."""
        count, found = self._numbers[0], graph.vertex_count
        if not found:
            return None
        low, high = graph.labels[0], graph.labels[found - 1]
        numbering = range(0)
        if isinstance(low, int) and isinstance(high, int) and low >= 0:
            numbering = range(min(low, 1), min(low, 1) + count)
        is_exact = count == found or (bool(numbering) and high == numbering[-1])
        if len(self._numbers) == 1:
            if not is_exact:
                return () if count == self._rows and graph.find(count) is None else None
        elif self._is_one_row:
            is_label = graph.find(self._numbers[1]) is not None
            if is_label and self._rows < _ROWS_TO_OUTWEIGH_A_LABEL:
                return None
            if self._fits_pattern_of_rows():
                return None
            if not is_exact and self._rows < _ROWS_TO_ALLOW_ISOLATED:
                return None
        if count == found:
            return ()
        return numbering if isinstance(high, int) and high in numbering else None

    def _fits_pattern_of_rows(self) -> bool:
        """Whether two numbers are rather the first edge of a graph that is listed downwards.

        That edge has the largest label, and a path, a star or a heap has about as many rows.
        """
        rows = [tuple(map(parse_label, row.fields[:2])) for row in self._sample]
        edges = [(a, b) for a, b in rows if isinstance(a, int) and isinstance(b, int)]
        if len(edges) < len(rows) or self._top[0].filled < self._sample[0].filled:
            return False
        first, second = self._numbers
        step, *steps = ((a - c, b - d) for (a, b), (c, d) in pairwise([(first, second), *edges]))
        has_usual_step = 3 * steps.count(step) > len(steps)
        has_usual_span = 4 * [a - b for a, b in edges].count(first - second) > 3 * len(edges)
        return has_usual_step or (has_usual_span and step[0] in (0, 1))


def _extended(graph: LabelledGraph, vertices: Iterable[int], edge: Sequence[int]) -> LabelledGraph:
    """With more vertices, and perhaps an edge."""
    if isinstance(vertices, range):  # it holds every label, and a few bytes can make it millions
        builder = kernel.GraphBuilder()
        builder.number_places(vertices.start, len(vertices))
        labels = builder.build()[1]
        numbers = [label - vertices.start for label in graph.vertices()]
    elif not (vertices or edge):
        return graph
    else:
        in_order = in_label_order(list({*graph.vertices(), *vertices}))
        labels = kernel_labels(in_order)
        vertex_of = {label: vertex for vertex, label in enumerate(in_order)}
        numbers = list(map(vertex_of.__getitem__, graph.vertices()))
        edge = [vertex_of[label] for label in edge]
    return graph.renumbered(labels, numbers, edge)
