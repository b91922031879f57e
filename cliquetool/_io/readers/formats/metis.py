"""METIS: the numbers of vertices and edges, and then a line of neighbours for each vertex."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.lines import first_statement, lines_in
from cliquetool._io.readers.reading import Reading
from cliquetool._native import kernel

_ENDINGS = ".metis", ".graph", ".chaco"
_SAMPLE_ROWS = 5000


def _layout(header: list[int]) -> tuple[int, bool] | None:
    """How many fields precede a vertex's neighbours, and whether each has a weight after it."""
    if not 2 <= len(header) <= 4:
        return None
    code, constraints = [*header[2:], 0, 0][:2]
    if code not in (0, 1, 10, 11, 100, 101, 110, 111) or constraints > 1000:
        return None
    return code // 100 + code // 10 % 10 * max(1, constraints), code % 10 == 1


def _lists(text: bytes, count: int, layout: tuple[int, bool]) -> list[set[int]] | None:
    """The neighbours of the first vertices, or None once a row is unlike METIS."""
    skipped, has_weights = layout
    lists: list[set[int]] = []
    named_by: dict[int, set[int]] = {}
    for _, line, _ in lines_in(text):
        if line.strip()[:1] in (b"%", b"#"):
            continue
        vertex, words = len(lists) + 1, line.split()[skipped:]
        listed = words[:: 1 + has_weights]
        neighbours = set(sizes.integers(b" ".join(listed), len(listed)))
        if len(neighbours) < len(listed) or (has_weights and len(words) % 2):
            return None
        if neighbours and (vertex > count or not 0 < min(neighbours) <= max(neighbours) <= count):
            return None
        if {other for other in neighbours if other <= vertex} != named_by.pop(vertex, set()):
            return None
        for other in neighbours:
            named_by.setdefault(other, set()).add(vertex)
        lists.append(neighbours)
        if len(lists) == _SAMPLE_ROWS:
            break
    return lists


def recognises(reading: Reading) -> bool:
    ending = reading.source.ending
    sample = reading.sample(first_statement)
    _, line, end = first_statement(sample) or (0, b"", 0)
    header = sizes.integers(line)
    layout = _layout(header)
    if not layout or reading.options.header is not None:
        return False
    body = sample[end:]
    lists = _lists(body, header[0], layout)
    if lists is None and not body.endswith((b"\n", b"\r")) and body.count(b"\n") > 5:
        lists = _lists(body.rpartition(b"\n")[0], header[0], layout)  # it may be cut off
    if lists is None:
        is_uneven = (
            ending == ".graph" and len({len(row.split()) for row in body.splitlines()} - {0}) > 2
        )
        return is_uneven or ending == ".metis"
    entries = sum(map(len, lists))
    if entries == 0 or entries > 2 * header[1]:
        return ending == ".metis" or (ending in _ENDINGS and entries == header[1] == 0)
    is_mutual = any(min(each) < vertex for vertex, each in enumerate(lists, 1) if each)
    if ending in _ENDINGS and (is_mutual or len(set(map(len, lists)) - {0}) > 1):
        return True
    if len(lists) < _SAMPLE_ROWS and reading.is_whole(sample):
        # Many mutual neighbours are no accident, so a file that is cut off is still known.
        return is_mutual and (entries == 2 * header[1] or (entries > 20 and _is_uneven(lists)))
    return _is_uneven(lists) or sum(min(each) < v for v, each in enumerate(lists, 1) if each) > 3


def _is_uneven(lists: list[set[int]]) -> bool:
    """Whether the rows are not those of an edge list."""
    return not set(map(len, lists)) <= {0, 1, 2} and len(set(map(len, lists)) - {0}) > 1


def read(reading: Reading) -> LabelledGraph:
    line, text, end = first_statement(reading.sample(first_statement)) or (0, b"", 0)
    header = sizes.integers(text)
    layout = _layout(header)
    if not layout:
        cause = "a METIS file must start with 'VERTICES EDGES [FORMAT]'; see --input-format"
        raise reading.source.error(cause, line)
    count = sizes.checked_vertex_count(reading, header[0], line)
    reading.text.skip(end)
    scanner = kernel.MetisScanner(
        reading.builder, kernel.VertexRange(1, count, "the header"), line + 1
    )
    scanner.vertex_fields, scanner.has_edge_weights = layout
    scanner.weight_field = sum(header[2:3]) // 100  # after its size, if it has one
    reading.scan(scanner)
    reading.vertex_weights = scanner.vertex_weights
    entries = reading.builder.edge_count
    # The empty lines of the last vertices may have been trimmed.
    if scanner.rows < count and entries < 2 * header[1]:
        raise reading.source.error(
            f"the METIS file is cut off after {scanner.rows} of {count} vertices; "
            "if it is another format, see --input-format"
        )
    reading.builder.number_places(1, count)
    graph = reading.build()
    if entries not in (header[1], 2 * header[1]):
        reading.source.note(
            f"the header promises {header[1]} edges, but the file has {entries / 2:.10g}", line
        )
    if entries < 2 * graph.edge_count:
        reading.source.note("some edges are listed at one end only; see --input-format")
    return graph
