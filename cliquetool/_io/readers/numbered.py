"""Vertices that a header declares by their number, on one side or on two."""

from array import array

from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph, parse_label
from cliquetool._io.readers.names import distinct
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.two_mode import TwoMode
from cliquetool._native import kernel


def label_places(reading: Reading, numbers: range, names: dict[int, str]) -> dict[int, str]:
    """Labels the builder's places, and returns the labels, by number, that may be no numbers."""
    if not any(names.values()):
        reading.builder.number_places(numbers.start, len(numbers))
        return {}
    # A vertex with no name is called by its number, so it matters only if that is a name.
    parsed = map(parse_label, names.values())
    taken = {number for number in parsed if isinstance(number, int) and number in numbers}
    ids = sorted(names.keys() | taken)
    labels = distinct(reading, [names.get(id, "") for id in ids], [*map(str, ids)])
    places = [id - numbers.start for id in ids]
    reading.builder.name_some_places(numbers.start, len(numbers), places, labels)
    return dict(zip(ids, labels, strict=True))


def place_of(reading: Reading, word: str, numbers: range, line: int) -> int:
    if not (word.isascii() and word.isdigit()):
        raise reading.source.error(f"{excerpt(word)} is not a vertex number", line)
    if len(word) > 30 or int(word) not in numbers:
        cause = f"vertex {word[:30]} is outside {numbers.start} to {numbers.stop - 1}"
        raise reading.source.error(cause, line)
    return int(word) - numbers.start


def one_mode_error(reading: Reading, line: int = 0) -> InputError:
    return reading.source.error("--project needs two sides, but this network has one mode", line)


class Projection:
    """For `--project`. Only the vertices that have edges are projected, as they alone cost time."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._sides = TwoMode(reading)

    def link(self, row: int, column: int, weight: str, line: int) -> None:
        """Each is a place on its own side, from 0."""
        self._sides.link(str(row), str(column), weight, line)

    def build(self, numbers: range, names: dict[int, str]) -> LabelledGraph:
        """It takes the numbers and names of the side that is kept."""
        reading = self._reading
        labels = label_places(reading, numbers, names)
        declared = reading.build()
        linked = self._sides.build()
        kept = (numbers[place] for place in linked.vertices())
        vertices = [declared.find(labels.get(number, number)) or 0 for number in kept]
        ends = memoryview(linked.native.edge_bytes()).cast("I")
        edges = array("I", map(vertices.__getitem__, ends)).tobytes()
        return declared._replace(native=kernel.Graph.from_edges(len(numbers), edges))
