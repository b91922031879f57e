"""LAD: the number of vertices, and then for each, from 0, its degree and its neighbours."""

from collections.abc import Callable
from itertools import islice

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.lines import lines_in
from cliquetool._io.readers.numbered import place_of
from cliquetool._io.readers.reading import Reading

_ROWS_JUDGED = 200
# Where the degree stands, and how many fields a neighbour has. The Glasgow Subgraph Solver may put
# a label before the degree, and then one after each neighbour too.
_Layout = tuple[int, int]
_LAYOUTS = _PLAIN, _, _ = (0, 1), (1, 1), (1, 2)


def _neighbours(row: list[str], layout: _Layout) -> list[str] | None:
    place, step = layout
    degree, rest = divmod(len(row) - place - 1, step)
    return row[place + 1 :: step] if not rest and row[place : place + 1] == [str(degree)] else None


def _words(text: str) -> list[str]:
    return [] if text.lstrip().startswith(("#", "%")) else text.split()


def _top(reading: Reading) -> list[list[str]]:
    """The count's row and the first below it."""
    rows = (_words(text.decode()) for _, text, _ in lines_in(reading.sample(_has_rows)))
    return list(islice(filter(None, rows), _ROWS_JUDGED + 1))


def _has_rows(sample: bytes) -> bool:
    return len(sample.splitlines()) > 3


def _count(row: list[str]) -> int | None:
    numbers = sizes.integers(" ".join(row[:2]).encode())
    return numbers[0] if len(numbers) == 1 else None


def _fits(count: int, layout: _Layout) -> Callable[[list[str]], bool]:
    def fits(row: list[str]) -> bool:
        words = _neighbours(row, layout)
        numbers = sizes.integers(" ".join(words or ()).encode(), len(row))
        return words is not None and len(numbers) == len(words) and max(numbers, default=0) < count

    return fits


def _list_each_other(rows: list[list[str]]) -> bool:
    lists = {str(vertex): set(row[1:]) for vertex, row in enumerate(rows)}
    pairs = [(vertex, other) for vertex in lists for other in lists[vertex] if other in lists]
    return bool(pairs) and all(vertex in lists[other] for vertex, other in pairs)


def recognises(reading: Reading) -> bool:
    """A count may also stand above edges, or above a matrix or its triangle."""
    first, *rows = _top(reading) or [[]]
    if (count := _count(first)) is None:
        return False
    if reading.source.ending == ".lad":
        return True
    fitting = list(filter(_fits(count, _PLAIN), rows))
    widths = set(map(len, fitting))
    if len(widths) > 1 and max(widths) > 2 and len(fitting) >= max(3, 0.75 * len(rows)):
        return True  # reading will find any damage
    is_whole = len(rows) == count or (len(rows) < count and not reading.is_whole(reading.sample()))
    if not rows or len(fitting) < len(rows) or not (is_whole or len(rows) >= 4):
        return False
    if widths == {1}:
        return is_whole and count > 1
    if len(widths) == 1:
        return max(widths) > 3 or _list_each_other(rows)
    return is_whole and (count > 2 or _list_each_other(rows))


def read(reading: Reading) -> LabelledGraph:
    top = _top(reading)
    rows = ((line, row) for line, text in reading.lines() if (row := _words(text)))
    line, first = next(rows, (1, []))
    if (count := _count(first)) is None:
        raise reading.source.error("a LAD file must start with the number of its vertices", line)
    numbers = range(sizes.checked_vertex_count(reading, count, line))
    layout = next((each for each in _LAYOUTS if all(map(_fits(count, each), top[1:]))), _PLAIN)
    if layout != _PLAIN:
        reading.source.note("each row is read as starting with a label, and labels are ignored")
    vertex = 0
    for line, row in rows:
        if vertex == count:
            raise reading.source.error(f"there are more rows than the {count} vertices", line)
        if (neighbours := _neighbours(row, layout)) is None:
            raise reading.source.error("in LAD, expected a degree and so many neighbours", line)
        for word in neighbours:
            reading.builder.link(vertex, place_of(reading, word, numbers, line), "", line)
        vertex += 1
    if vertex < count:
        raise reading.source.error(f"the file is cut off after {vertex} of {count} rows", line)
    reading.builder.number_places(0, count)
    return reading.build()
