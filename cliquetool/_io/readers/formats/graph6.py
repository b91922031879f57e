"""nauty's graph6 and sparse6: a graph a line."""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.reading import Builds, Reading, Reason

_Edges = Iterator[tuple[int, int]]

_CHARACTERS_AT_ONCE = 1 << 16
_HEADERS = ">>graph6<<", ">>sparse6<<"
_REMARKS = ">A ", ">Z ", "#"  # nauty's own, where standard error went into the file


def _code(line: str) -> str:
    line = line.strip().removeprefix(_HEADERS[0]).removeprefix(_HEADERS[1])
    return "" if line.startswith(_REMARKS) else line


def _parts(code: str) -> tuple[int, str] | None:
    """The number of vertices and the rest. None unless the code is well formed."""
    parts = re.fullmatch(r"(:?)(?:([?-}])|~([?-}][?-~]{2})|~~([?-~]{6}))([?-~]*)", code)
    if not parts:
        return None
    count = 0
    for char in parts[2] or parts[3] or parts[4]:
        count = 64 * count + ord(char) - 63
    is_whole = parts[1] or len(parts[5]) == (count * (count - 1) // 2 + 5) // 6
    return (count, parts[5]) if is_whole else None


def _is_incremental(code: str) -> bool:
    """Such a line of sparse6 lists the edges in which its graph differs from the one before."""
    return code.startswith(";") and bool(re.fullmatch(r";[?-~]*", code))


def _recognises(reading: Reading, sparse: bool) -> bool | Reason:
    sample = reading.sample().lstrip()
    if sample.startswith(_HEADERS[sparse].encode()):
        return True
    if sample[:1].isdigit():
        return False
    codes = [code for line in sample.decode().splitlines()[:200] if (code := _code(line))]
    if not codes or codes[0].startswith(":") != sparse or len(codes[0].split()) > 1:
        return False
    if reading.source.ending in (".g6", ".s6", ".graph6", ".sparse6"):
        return True
    codes = [code for code in codes if not _is_incremental(code)] or codes
    # The last line may be cut off, which reading will say.
    if any(_parts(code) is None for code in codes[:-1] or codes):
        return False
    if len(codes) < 3 and _parts(codes[-1]) is None:
        return False
    if all(code.isalpha() and len(code) < 8 for code in codes):
        return Reason("this is read as graph6", "for labels, give --input-format edgelist")
    return True


is_dense = partial(_recognises, sparse=False)
is_sparse = partial(_recognises, sparse=True)


def read_each(reading: Reading) -> Builds:
    count = 0
    decode_last: Callable[[], _Edges] | None = None
    edges: set[tuple[int, int]] | None = None  # kept only once a line builds on them
    for number, line in reading.lines():
        code = _code(line)
        if decode_last and _is_incremental(code):
            edges = set(decode_last()) if edges is None else edges
            edges.symmetric_difference_update(_sparse_edges(count, code[1:]))
            yield partial(_build, reading, count, iter(edges), number)
        elif code:
            parts = _parts(code)
            if parts is None:
                cause = "this is not graph6 or sparse6, or it is cut off; see --input-format"
                raise reading.source.error(cause, number)
            count = sizes.checked_vertex_count(reading, parts[0], number)
            decode = _sparse_edges if code[0] == ":" else _dense_edges
            decode_last, edges = partial(decode, count, parts[1]), None
            yield partial(_build, reading, count, decode_last(), number)


def _build(reading: Reading, count: int, edges: _Edges, line: int) -> LabelledGraph:
    for source, target in edges:
        reading.builder.link(source, target, "", line)
    reading.builder.number_places(0, count)
    return reading.build()


@cache
def _six_bits() -> dict[int, str]:
    return {63 + value: f"{value:06b}" for value in range(64)}


def _bit_strings(body: str) -> Iterator[str]:
    """Each character holds six bits. They come as zeros and ones, some thousands at a time."""
    for start in range(0, len(body), _CHARACTERS_AT_ONCE):
        yield body[start : start + _CHARACTERS_AT_ONCE].translate(_six_bits())


def _dense_edges(count: int, body: str) -> _Edges:
    """The bits are the upper triangle of the matrix, column by column."""
    column, column_start, offset = 1, 0, 0
    for bits in _bit_strings(body):
        place = -1
        while (place := bits.find("1", place + 1)) >= 0:
            while offset + place >= column_start + column:
                column, column_start = column + 1, column_start + column
            if column < count:  # the rest is padding
                yield offset + place - column_start, column
        offset += len(bits)


def _sparse_edges(count: int, body: str) -> _Edges:
    """Each item is a bit that steps to the next vertex, and a vertex to jump or to link to."""
    width = 1 + max(1, (count - 1).bit_length())
    current, rest = 0, ""
    for bits in _bit_strings(body):
        bits = rest + bits
        end = len(bits) - len(bits) % width
        for start in range(0, end, width):
            current += bits[start] == "1"
            other = int(bits[start + 1 : start + width], 2)
            if max(current, other) >= count:  # the rest is padding
                return
            if other > current:
                current = other
            else:
                yield other, current
        rest = bits[end:]
