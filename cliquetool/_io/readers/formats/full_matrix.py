"""A matrix with all its cells, with or without names above the columns and before the rows."""

import re
import sys

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers import sizes
from cliquetool._io.readers.cells import is_matrix_cell, is_number, matrix_value
from cliquetool._io.readers.matrix_layout import MatrixLayout, is_counting
from cliquetool._io.readers.names import distinct
from cliquetool._io.readers.profile import counts_vertices
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.trial import Trial
from cliquetool._native import kernel


def read(reading: Reading) -> LabelledGraph:
    layout = reading.once(MatrixLayout)
    table, width, named = layout.profile.table, layout.width, layout.named_rows
    syntax = table._replace(label_columns=sys.maxsize).syntax()
    titles = [row for row in layout.profile.titles if not counts_vertices(row, width + named)]
    for title in titles[:1]:
        reading.explain(f"{title.quoted} is skipped as a title", "see --input-format", title.line)
    reading.facts |= {"delimiter": table.delimiter_name, "header": bool(layout.header)}
    if reading.options.project:
        return _read_two_mode(reading, layout, syntax)
    if layout.block and layout.block.has_margins:
        text = f"the matrix is taken to end at {excerpt(layout.column_names[-1])}"
        reading.explain(text, "if all of it is one square matrix, give --input-format matrix")
    if reading.options.wants_weights:
        cells = (cell for row in layout.body[:50] for cell in row.fields[named:200])
        reading.settle_commas(cells, table.delimiter)
    scanner = kernel.MatrixScanner(reading.builder, syntax, layout.shape)
    reading.scan(scanner)
    scanner.link_zeros()
    if scanner.rows != width:
        hint = ", or for measurements see 'cliquetool correlate'" * layout.named_rows
        as_edges = Trial.of(layout.profile, 0, 1)
        may_be_edges = as_edges.is_sound and as_edges.left.kind == as_edges.right.kind != "fraction"
        raise reading.source.error(sizes.not_square(scanner.rows, width, may_be_edges) + hint)
    _name_vertices(reading, scanner.row_names, layout.column_names, width)
    reading.note_diagnostics(scanner.diagnostics())
    graph = reading.build()
    is_filtered = reading.options.min_weight or reading.options.max_weight is not None
    if width > 3 and 2 * graph.edge_count == width * (width - 1) and not is_filtered:
        reading.source.note("no cell is zero, so every pair is an edge; see --min-weight")
    return graph


def _read_two_mode(
    reading: Reading, layout: MatrixLayout, syntax: kernel.RowSyntax
) -> LabelledGraph:
    """The rows are the first side, and the columns the second."""
    from cliquetool._io.readers.two_mode import TwoMode

    two_mode, numbers = TwoMode(reading), [*map(str, range(1, layout.width + 1))]
    if layout.column_names and len(layout.column_names) != layout.width:
        cause = f"the header names {len(layout.column_names)} of the {layout.width} columns"
        raise reading.source.error(f"{cause}; see --delimiter")
    columns = distinct(reading, layout.column_names or numbers, numbers)
    for column in columns:
        two_mode.add_vertex(2, column)
    names, cells_by_row = [], []
    for row in reading.rows(syntax):
        cells = row.fields[layout.named_rows :]
        if len(cells) < layout.width or any(cells[layout.width :]):
            cause = f"the row has {len(cells)} cells and the matrix {layout.width} columns"
            raise reading.source.error(f"{cause}; see --delimiter", row.line)
        names.append(row.fields[0] if layout.named_rows else "")
        cells_by_row.append((row.line, _edge_cells(reading, row.line, columns, cells)))
    labels = distinct(reading, names, [*map(str, range(1, len(names) + 1))])
    for label, (line, edge_cells) in zip(labels, cells_by_row, strict=True):
        two_mode.add_vertex(1, label)
        for column, cell in edge_cells:
            two_mode.link(label, column, cell, line)
    return two_mode.build()


def _edge_cells(
    reading: Reading, line: int, columns: list[str], cells: list[str]
) -> list[tuple[str, str]]:
    """Each with its column. Zero is no edge, unless the cells are distances."""
    holds_distances = reading.options.max_weight is not None
    found = []
    for column, cell in zip(columns, cells, strict=False):
        if not is_matrix_cell(cell):
            raise reading.source.error(f"the cell {excerpt(cell)} is not a number", line)
        if matrix_value(cell) or (holds_distances and is_number(cell)):
            found.append((column, repr(matrix_value(cell))))
    return found


def _name_vertices(reading: Reading, rows: list[str], columns: list[str], width: int) -> None:
    if not (rows or columns):
        reading.builder.number_places(1, width)
        return
    if columns and len(columns) != width:
        cause = f"the header names {len(columns)} of the {width} columns; see --delimiter"
        raise reading.source.error(cause)
    if len(set(rows)) == width and set(rows) == set(columns):
        reading.builder.name_places(rows, columns)
        return
    if rows and columns and not (is_counting(rows) or is_counting(columns)):
        _check_same_vertices(reading, rows, columns)
    prefers_columns = not rows or (columns and is_counting(rows) and not is_counting(columns))
    ids = [*map(str, range(1, width + 1))]
    labels = distinct(reading, columns if prefers_columns else rows, ids)
    reading.builder.name_places(labels, labels)


def _check_same_vertices(reading: Reading, rows: list[str], columns: list[str]) -> None:
    def plain(name: str) -> str:
        """R respells column names: `7 up` becomes `X7.up`."""
        return re.sub(r"[\W_]|^X(?![a-zA-Z])", "", name).casefold()

    left, top = list(map(plain, rows)), list(map(plain, columns))
    odd = [i for i in range(len(rows)) if top[i] not in (left[i], left[i] + "1")]
    if not odd:
        return
    pair = f"row {odd[0] + 1} is {excerpt(rows[odd[0]])} and its column {excerpt(columns[odd[0]])}"
    if not {left[i] for i in odd}.isdisjoint(top[i] for i in odd):
        raise reading.source.error(f"the rows and columns are not the same vertices: {pair}")
    reading.explain(f"{pair}, but they are read as one vertex", "see --input-format")
