"""Matrix Market, also as Network Repository has it: with a broken banner, or the sizes hidden."""

import re
from collections.abc import Iterator
from itertools import islice

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.dense import read_cells
from cliquetool._io.readers.lines import Line, first_statement, lines_in
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._native import kernel

_ROWS_JUDGED = 50
_MIRRORED = {b"symmetric", b"skew-symmetric", b"hermitian"}
_NAN_ENTRY = rb"(?i)(?<![^\r\n])[ \t]*+\d++[ \t]++\d++[ \t]++[-+]?nan\b[^\r\n]*"


def _top(reading: Reading) -> tuple[list[bytes], list[Line], list[Line]]:
    """The banner's words, the comments above the first row, and the first rows."""
    comments: list[Line] = []
    rows: list[Line] = []
    for line in lines_in(reading.sample(first_statement)):
        if line[1].strip()[:1] not in b"%#":
            rows.append(line)
        elif line[1].strip() and not rows:
            comments.append((line[0], line[1].strip().lstrip(b"%#"), line[2]))
        if len(rows) > _ROWS_JUDGED:
            break
    remarks = (c[1].lower().replace(b"matrix market", b"matrixmarket").split() for c in comments)
    first = next(remarks, [])
    if first[:1] == [b"matrixmarket"]:
        return first, comments, rows
    # Below other comments, only a whole banner is one.
    starts = [b"matrixmarket", b"matrix"]
    banner = next((words for words in remarks if words[:2] == starts and len(words) == 5), [])
    return banner, comments, rows


def _fits(size: list[int], rows: list[Line]) -> bool:
    """Whether these can be the sizes of a square matrix with those entries."""
    if len(size) != 3 or size[0] != size[1] or size[2] < len(rows):
        return False
    entries = [sizes.integers(b" ".join(row[1].split()[:2])) for row in rows]
    return all(len(entry) == 2 and 0 < min(entry) <= max(entry) <= size[0] for entry in entries)


def _commented_size(comments: list[Line], rows: list[Line]) -> Line | None:
    widths = [len(row[1].split()) for row in rows[:2]]
    if widths == [3, 2] or (
        rows and any(line[1].split() == rows[0][1].split() for line in comments)
    ):
        return None  # the first row has them
    comment = next((line for line in comments[::-1] if _fits(sizes.integers(line[1]), rows)), None)
    if comment is None or not rows or len(size := sizes.integers(rows[0][1])) != 3:
        return comment
    # The first row is either the size line or a weighted entry.
    if size[2] == len(rows) - 1 and len(rows) <= _ROWS_JUDGED:
        is_size = _fits([max(size[:2]), max(size[:2]), size[2]], rows[1:])
    else:
        is_size = _fits(size, rows[1:]) and sizes.integers(comment[1])[2] != len(rows)
    return None if is_size else comment


def recognises(reading: Reading) -> bool | Reason:
    banner, comments, rows = _top(reading)
    if banner:
        return True
    is_named_so = reading.source.ending in (".mtx", ".mm")
    if (
        not rows
        or reading.options.header is not None
        or (reading.options.project and not is_named_so)
    ):
        return False
    if _commented_size(comments, rows):
        # KONECT's second comment has three numbers too.
        return is_named_so or comments[0][1].split()[:1] not in ([b"sym"], [b"asym"], [b"bip"])
    size, entries = sizes.integers(rows[0][1]), rows[1:]
    widths = {len(row[1].split()) for row in entries}
    if is_named_so:
        return len(size) == 3 and (size[0] == size[1] or widths == {2})
    if not entries or not _fits(size, entries):
        return False
    if widths == {2}:
        return True
    if (
        widths != {3}
        or len(entries) < 3
        or (len(entries) < _ROWS_JUDGED and size[2] != len(entries))
    ):
        return False
    remedy = "if it is an edge, give --input-format edgelist"
    return Reason("the first row is taken for the sizes of a matrix", remedy, rows[0][0])


def read(reading: Reading) -> LabelledGraph:
    banner, comments, rows = _top(reading)
    is_dense = b"array" in banner
    hidden = None if is_dense else _commented_size(comments, rows)
    line, text, end = hidden or (rows[0] if rows else (0, b"", 0))
    size = sizes.integers(text)
    if len(size) != (2 if is_dense else 3):
        raise reading.source.error(
            "expected the numbers of rows, columns and entries; "
            "if there are only edges, give --input-format edgelist",
            line,
        )
    if is_dense and b"complex" in banner:
        raise reading.source.error("a dense complex matrix cannot be read as a graph", 1)
    if size[0] != size[1] and not reading.options.project:
        cause = sizes.not_square(size[0], size[1], may_be_edges=not banner)
        raise reading.source.error(cause + ("" if banner else " and --header"), line)
    count = sizes.checked_vertex_count(reading, max(size[:2]), line)
    if reading.options.project:
        return _project(reading, banner, size, line)
    if is_dense:
        read_cells(reading, islice(reading.lines(), line, None), _cells(banner, count, count))
        reading.builder.number_places(1, count)
        return reading.build()
    reading.text.skip(end)
    numbering = kernel.VertexRange(1, count, "the size line")
    scanner = kernel.PairScanner(reading.builder, numbering, line + 1)
    scanner.reads_weights = b"complex" not in banner
    missing = _scan_known_entries(reading, scanner)
    entries = reading.builder.edge_count + missing
    reading.builder.number_places(1, count)
    graph = reading.build()
    if size[2] > entries or size[2] not in (entries, graph.edge_count, 2 * graph.edge_count):
        sizes.note_promise(reading, size[2], entries, line)
    return graph


def _scan_known_entries(reading: Reading, scanner: kernel.PairScanner) -> int:
    """A stored NaN is no edge. It returns their number."""
    missing = 0
    for piece in reading.whole_lines():
        if b"n" in piece or b"N" in piece:
            piece, count = re.subn(_NAN_ENTRY, b"", piece)
            missing += count
        scanner.feed(piece)
    scanner.finish()
    if missing:
        reading.note_diagnostics({"missing_cell": (0, missing)})
    return missing


def _cells(banner: list[bytes], rows: int, columns: int) -> Iterator[tuple[int, int]]:
    below = 1 if b"skew-symmetric" in banner else 0 if b"symmetric" in banner else -columns
    return ((i, j) for j in range(columns if rows else 0) for i in range(max(0, j + below), rows))


def _project(reading: Reading, banner: list[bytes], size: list[int], line: int) -> LabelledGraph:
    from cliquetool._io.readers.numbered import Projection, place_of

    rows, columns = range(1, size[0] + 1), range(1, size[1] + 1)
    is_mirrored = rows == columns and not _MIRRORED.isdisjoint(banner)
    projection = Projection(reading)

    def link(row: int, column: int, weight: str, number: int) -> None:
        projection.link(row, column, weight, number)
        if is_mirrored and row != column:
            projection.link(column, row, weight, number)

    lines = islice(reading.lines(), line, None)
    if b"array" in banner:
        read_cells(reading, lines, _cells(banner, len(rows), len(columns)), link)
    else:
        entries = 0
        for number, text in lines:
            if words := text.partition("%")[0].partition("#")[0].split(None, 3):
                if len(words) < 2:
                    raise reading.source.error("the entry needs a row and a column", number)
                row = place_of(reading, words[0], rows, number)
                weight = words[2] if words[2:] and b"complex" not in banner else ""
                if weight.lower().lstrip("+-") != "nan":
                    link(row, place_of(reading, words[1], columns, number), weight, number)
                entries += 1
        if entries != size[2]:
            sizes.note_promise(reading, size[2], entries, line)
    return projection.build(rows if reading.options.project == 1 else columns, {})
