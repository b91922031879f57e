"""Graphs in which the members of each group are all joined: `groups`, and `--project`."""

from array import array
from collections.abc import Iterable

from cliquetool._graph import LabelledGraph, in_label_order, kernel_labels, parse_label
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

MOST_PROJECTED_PAIRS = 250_000_000


class TwoMode:
    """Edges between two sides, 1 and 2, whose labels are separate."""

    def __init__(self, reading: Reading, side: int | None = None) -> None:
        """It projects on `side`, or by default on that of `--project`."""
        self._reading = reading
        self._side = side or reading.options.project or 1
        self._builder = reading.new_builder()
        self._numbers: dict[int, dict[str, int]] = {1: {}, 2: {}}

    def add_vertex(self, side: int, label: str) -> int:
        """Its place, which is even on the first side and odd on the second."""
        numbers = self._numbers[side]
        return 2 * numbers.setdefault(label, len(numbers)) + side - 1

    def link(self, first: str, second: str, weight: str = "", line: int = 0) -> None:
        self._builder.link(self.add_vertex(1, first), self.add_vertex(2, second), weight, line)

    def build(self) -> LabelledGraph:
        reading, side = self._reading, self._side
        reading.builder = self._builder
        reading.builder.number_places(0, 2 * max(map(len, self._numbers.values())))
        both = reading.build().native
        reading.first_edges = []  # they join the two sides
        labels = list(map(parse_label, self._numbers[side]))
        in_order = in_label_order(labels)
        vertex_of = {label: vertex for vertex, label in enumerate(in_order)}
        vertices = list(map(vertex_of.__getitem__, labels))
        groups = {
            array("I", [vertices[place // 2] for place in both.neighbours(group)]).tobytes()
            for group in range(2 - side, 2 * len(self._numbers[3 - side]), 2)
        }
        native = kernel.Graph.from_edges(len(labels), self._pairs_within(groups))
        return LabelledGraph(native, kernel_labels(in_order), reading.source.name)

    def _pairs_within(self, groups: set[bytes]) -> bytes:
        pairs = sum(size * (size - 1) // 2 for size in (len(group) // 4 for group in groups))
        if pairs > MOST_PROJECTED_PAIRS:
            raise self._reading.source.error(
                f"joining the members of each group makes {pairs} pairs, "
                f"over the limit of {MOST_PROJECTED_PAIRS}"
            )
        return b"".join(piece for group in groups for piece in _pairs_of(array("I", group)))


def _pairs_of(members: "array[int]") -> Iterable[bytes]:
    """Each member with those before it, with no step of Python for each pair."""
    for count in range(1, len(members)):
        ends = members[count : count + 1] * (2 * count)
        ends[::2] = members[:count]
        yield ends.tobytes()
