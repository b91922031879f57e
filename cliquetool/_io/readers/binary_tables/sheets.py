"""The sheet of a workbook that is to be read, as text."""

import re
import warnings
from collections.abc import Iterator
from itertools import combinations, islice

from cliquetool._errors import excerpt
from cliquetool._io.archives import members
from cliquetool._io.readers.binary_tables import formulas
from cliquetool._io.readers.binary_tables.presenting import cell_text, present, row_text
from cliquetool._io.readers.binary_tables.workbooks import (
    MOST_CELLS,
    MOST_ROWS,
    UNSAVED,
    Sheet,
    sheets_of,
)
from cliquetool._io.readers.header import named_endpoints
from cliquetool._io.readers.matrix_block import find_block
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading, Row
from cliquetool._io.readers.table import SAMPLE_ROWS, Table
from cliquetool._io.readers.trial import CLEAR_OVERLAP, Trial
from cliquetool._io.source import Source, blamed

# For each column, from 1, its first cell whose formula has no saved value. Such cells are empty.
Unsaved = dict[int, str]


def present_sheet(reading: Reading, wanted: members.Wanted) -> Unsaved:
    source = reading.source
    unsaved: Unsaved = {}
    with blamed(source.name, "the workbook is damaged"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # they are about styles, and what saving would lose
        sheet = _choose(source, sheets_of(source), reading.options.member, wanted)
        lines, margin, width = _lines(source, sheet, unsaved)
    source.member = sheet.title
    if unsaved and wanted == "weights":  # a weight that is missing is refused later
        source.note(formulas.refusal(unsaved[min(unsaved)]))
    elif unsaved and (wanted == "matrix" or width - margin < 2):
        raise source.error(formulas.refusal(unsaved[min(unsaved)]))
    if width - margin == 1 and wanted != "weights":
        # Lines of text that were pasted into one column have a delimiter of their own.
        present(reading, (f"{_unquoted(line[margin:])}\n".encode() for line in lines))
        return {}
    if reading.options.columns:
        margin = 0  # their numbers count from column A
    padded = (line[margin:] + "\t" * (width - 1 - _tabs(line)) if line else "" for line in lines)
    reading.options = reading.options.replace(delimiter="\t")
    present(reading, (f"{line}\n".encode(errors="replace") for line in padded))
    return {column - margin: cell for column, cell in unsaved.items()}


def _choose(
    source: Source, sheets: list[Sheet], member: str | None, wanted: members.Wanted
) -> Sheet:
    def is_filled(sheet: Sheet) -> bool:
        unsaved: Unsaved = {}
        return sheet.size[1] > MOST_CELLS or any(_rows(source, sheet, unsaved)) or bool(unsaved)

    if member is None:
        filled = list(filter(is_filled, sheets))
        sheets = [sheet for sheet in filled if sheet.is_visible] or filled
    names = [sheet.title for sheet in sheets]
    if (
        member is None
        and wanted == "graph"
        and len(names) > 1
        and members.likeliest(names, wanted) is None
    ):
        graphs = [sheet for sheet in sheets if _plainly_holds_a_graph(source, sheet)]
        if len(graphs) == 1:
            source.note(
                f"the sheet {excerpt(graphs[0].title)} is read, of {len(names)}; see --member"
            )
            return graphs[0]
    return sheets[members.choose(source, names, member, wanted, "sheet")]


def _plainly_holds_a_graph(source: Source, sheet: Sheet) -> bool:
    """A matrix with its names, or edges whose two ends are named or draw on the same labels."""
    rows = [
        Row(*each)
        for each in enumerate(islice(_rows(source, sheet, {}), SAMPLE_ROWS), 1)
        if each[1]
    ]
    profile = Profile(Table(b"", "\t", "", rows[1:]))
    named = named_endpoints(rows[0].fields if rows else [])
    words = [
        index for index in range(min(profile.width, 12)) if profile.column(index).kind == "word"
    ]
    trials = (Trial.of(profile, *pair) for pair in [(0, 1), *combinations(words, 2)])
    has_edges = any(trial.is_sound and trial.overlap >= CLEAR_OVERLAP for trial in trials)
    return bool(named or has_edges or find_block(rows, False))


def _rows(source: Source, sheet: Sheet, unsaved: Unsaved) -> Iterator[list[str]]:
    """Each without the empty cells at its end."""
    _check_range(source, *sheet.size)
    count = 0
    for number, values in enumerate(sheet.rows(), 1):
        count += len(values)
        _check_range(source, number, count)
        cells = list(map(cell_text, values)) if values.count(None) < len(values) else []
        for column, value in enumerate(values, 1) if UNSAVED in values else ():
            if value is UNSAVED:
                cells[column - 1] = ""
                unsaved.setdefault(column, f"row {number}, column {column}")
        while cells and not cells[-1].strip():
            cells.pop()
        source.on_progress()
        yield cells


def _lines(source: Source, sheet: Sheet, unsaved: Unsaved) -> tuple[list[str], int, int]:
    """A line for each row, the number of empty columns on the left, and that of all columns."""
    lines, margin, width, filled = [], MOST_CELLS, 0, 0
    for cells in _rows(source, sheet, unsaved):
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
