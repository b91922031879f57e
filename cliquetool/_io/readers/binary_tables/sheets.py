"""The sheets of an Excel workbook."""

import re
import warnings
from collections.abc import Iterator
from typing import Any

from cliquetool._io.archives import members
from cliquetool._io.archives.zip import ZipArchive
from cliquetool._io.readers.binary_tables.presenting import (
    cell_text,
    present,
    row_text,
    table_library,
)
from cliquetool._io.readers.reading import Reading
from cliquetool._io.source import Source, blamed

MOST_CELLS = 50_000_000
MOST_ROWS = 1 << 20  # as in Excel
MOST_SHEET_BYTES = 1 << 30
MOST_PART_BYTES = 128 << 20  # the library holds every other part in memory


def present_sheet(reading: Reading, wanted: members.Wanted) -> None:
    source = reading.source
    openpyxl = table_library(source, "openpyxl", "an Excel workbook")
    _check_sizes(source)
    with blamed(source.name, "the workbook is damaged"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # they are about styles, and what saving would lose
        book = openpyxl.load_workbook(
            source.seekable(), read_only=True, data_only=True, keep_links=False
        )
        sheet = _choose(source, book.worksheets, reading.options.member, wanted)
        lines, margin, width = _lines(source, sheet)
    source.member = sheet.title
    if width - margin == 1 and wanted != "weights":
        # Lines of text that were pasted into one column have a delimiter of their own.
        present(reading, (f"{_unquoted(line[margin:])}\n".encode() for line in lines))
        return
    if reading.options.columns:
        margin = 0  # their numbers count from column A
    padded = (line[margin:] + "\t" * (width - 1 - _tabs(line)) if line else "" for line in lines)
    reading.options = reading.options.replace(delimiter="\t")
    present(reading, (f"{line}\n".encode(errors="replace") for line in padded))


def _check_sizes(source: Source) -> None:
    archive = ZipArchive(source)
    for name, size in zip(archive.names, archive.sizes, strict=True):
        most = MOST_SHEET_BYTES if name.startswith("xl/worksheets/") else MOST_PART_BYTES
        if size > most and name.endswith((".xml", ".rels")):
            raise source.error(
                f"a part of the workbook unpacks to over the limit of {most >> 20} MB; "
                "save the sheet as CSV"
            )


def _choose(source: Source, sheets: list[Any], member: str | None, wanted: members.Wanted) -> Any:
    if member is None:
        filled = [sheet for sheet in sheets if any(_rows(source, sheet))]
        sheets = [sheet for sheet in filled if sheet.sheet_state == "visible"] or filled
    names = [sheet.title for sheet in sheets]
    return sheets[members.choose(source, names, member, wanted, "sheet")]


def _rows(source: Source, sheet: Any) -> Iterator[list[str]]:
    """Each without the empty cells at its end."""
    sheet.reset_dimensions()  # the range that a sheet declares is often wrong
    count = 0
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        count += len(values)
        _check_range(source, number, count)
        cells = list(map(cell_text, values)) if values.count(None) < len(values) else []
        while cells and not cells[-1].strip():
            cells.pop()
        source.on_progress()
        yield cells


def _lines(source: Source, sheet: Any) -> tuple[list[str], int, int]:
    """A line for each row, the number of empty columns on the left, and that of all columns."""
    lines, margin, width, filled = [], MOST_CELLS, 0, 0
    for cells in _rows(source, sheet):
        line = row_text(cells)
        # A row of remarks stays a comment, as it would be in CSV.
        lines.append(cells[0] if line.startswith('"#') and _is_remark(cells) else line)
        if cells:
            margin = min(margin, len(line) - len(line.lstrip("\t")))
            width, filled = max(width, len(cells)), filled + 1
            _check_range(source, len(lines), filled * width)
    return lines, margin, width


def _is_remark(cells: list[str]) -> bool:
    return len(cells) == 1 and cells[0].isprintable()


def _check_range(source: Source, rows: int, cells: int) -> None:
    if rows > MOST_ROWS or cells > MOST_CELLS:
        raise source.error(
            f"the sheet's range is over the limit of {MOST_ROWS} rows or {MOST_CELLS} cells; "
            "clear any stray cells, or save it as CSV"
        )


def _tabs(line: str) -> int:
    """Those between cells."""
    return (re.sub('"[^"]*"', "", line) if '"' in line else line).count("\t")


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell.startswith('"') else cell
