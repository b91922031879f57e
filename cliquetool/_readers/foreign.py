"""Formats that have no reader. Each would pass for an edge list and give a wrong graph."""

import re

from cliquetool._readers.reading import Reading
from cliquetool._readers.table import Table, is_number

_BY_MAGIC = {
    b"PK\x03\x04": "a ZIP archive or a spreadsheet; unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "a spreadsheet; save it as CSV",
    b"\x28\xb5\x2f\xfd": "compressed with zstd; pipe it through 'zstd -dc'",
}
_BY_ENDING = {
    ".mtx": "Matrix Market",
    ".metis": "METIS",
    ".sif": "SIF",
    ".g6": "graph6",
    ".s6": "sparse6",
}
_BY_START = {
    rb"%+ ?MatrixMarket": "Matrix Market",
    rb"<(\?xml|graphml|gexf|!doctype|html)": "XML or HTML",
    rb"(?:[#%].*\s+)*\*(vertices|network)\b": "Pajek",
    rb"(?:(?:#|creator|version).*\s+)*graph\s*\[": "GML",
    rb"(strict\s+)?(di)?graph\b[^\n]*\s*\{\s": "DOT",
    rb">>(graph|sparse)6<<": "graph6",
    rb"(\{\s*\"|\[\s*[\[{])": "JSON",
    rb"([^\s,]+,)+clique,\s+back,": "tree form (see 'cliquetool decode')",
}


def refuse_binary(reading: Reading) -> None:
    head = reading.source.pieces.head(4)
    for magic, what in _BY_MAGIC.items():
        if head.startswith(magic):
            raise reading.source.error(f"this is {what}")


def refuse_text(reading: Reading, table: Table) -> None:
    name = _BY_ENDING.get(reading.source.ending) or _name_by_content(reading.source.ending, table)
    if name:
        raise reading.source.error(
            f"this looks like {name}, which is not a supported format; "
            "if it is an edge list, give --input-format edgelist"
        )


def _name_by_content(ending: str, table: Table) -> str | None:
    start = table.text[:4096].lstrip()
    # Compiling the patterns takes longer than reading a small graph.
    if not start[:1].isdigit() or b"clique," in start:
        for pattern, name in _BY_START.items():
            if re.match(pattern, start, re.I):
                return name
    if not table.rows:
        return None
    if _is_matrix(table):
        return "an adjacency matrix"
    return "METIS" if _is_metis(ending, table) else None


def _is_metis(ending: str, table: Table) -> bool:
    """The first row gives the numbers of vertices and edges, and each later one neighbours."""
    first, *rest = table.rows
    if not rest or not 2 <= len(first.fields) <= 4 or not all(map(str.isdecimal, first.fields)):
        return False
    if ending == ".graph" and len({len(row.fields) for row in rest}) > 1:
        return True
    sizes = [str(rest[-1].line - first.line), str(sum(len(row.fields) for row in rest) // 2)]
    return first.fields[:2] == sizes and (ending == ".graph" or len(rest) > 3)


def _is_matrix(table: Table) -> bool:
    rows = [row.fields for row in table.rows]
    has_names = not all(map(is_number, rows[0]))
    body = rows[1:] if has_names else rows
    if len(body) < 2 or len({len(row) for row in body}) > 1:
        return False
    names = [name for name in rows[0] if name]
    row_names = [row[0] for row in body]
    if len(names) > 2 and row_names == names[: len(body)] and len(body[0]) == len(names) + 1:
        return True
    if rows[0][0] == "" or len(body[0]) > len(rows[0]) or not all(map(is_number, row_names)):
        body = [row[1:] for row in body]
    width = len(body[0])
    if width < 3 or not all(is_number(cell) for row in body for cell in row):
        return False
    if all(float(cell.replace(",", ".")) in (0, 1) for row in body for cell in row):
        return width == len(body) or width > 3
    if width == len(body):
        return width > 6 or body == [list(column) for column in zip(*body, strict=True)]
    return width > 100
