"""The cells of workbooks: .xlsx through openpyxl, and .xls and OpenDocument through calamine."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime, time
from functools import cache, partial
from typing import IO, Any, NamedTuple
from zipfile import ZipFile

from cliquetool._errors import InputError
from cliquetool._io.archives.zip import ZipArchive
from cliquetool._io.readers.binary_tables import formulas
from cliquetool._io.readers.binary_tables.isolation import isolated
from cliquetool._io.readers.binary_tables.presenting import table_library
from cliquetool._io.source import Source

MOST_CELLS = 50_000_000
MOST_ROWS = 1 << 20  # as in Excel
MOST_SHEET_BYTES = 1 << 30
MOST_PART_BYTES = 128 << 20  # openpyxl holds every other part in memory
MOST_CALAMINE_BYTES = 2 << 30

# It stands for a formula that has no saved value.
UNSAVED = object()


class Sheet(NamedTuple):
    title: str
    is_visible: bool
    rows: Callable[[], Iterable[Sequence[object]]]  # from cell A1 on
    size: tuple[int, int] = 0, 0  # its rows and cells, if they are known before it is read


def sheets_of(source: Source) -> list[Sheet]:
    if source.seekable().read(2) == b"PK":
        archive = ZipArchive(source)
        _check_sizes(source, archive)
        if "xl/workbook.xml" in archive.names:
            return _xlsx_sheets(source)
    table_library(source, "python_calamine", "an .xls or OpenDocument workbook")
    return isolated(source, _calamine_sheets, "the workbook", MOST_CALAMINE_BYTES)


def _check_sizes(source: Source, archive: ZipArchive) -> None:
    for name, size in zip(archive.names, archive.sizes, strict=True):
        is_sheet = re.match(r"xl/worksheets/|content\.xml", name)
        most = MOST_SHEET_BYTES if is_sheet else MOST_PART_BYTES
        if size > most and name.endswith((".xml", ".rels")):
            raise source.error(
                f"a part of the workbook unpacks to over the limit of {most >> 20} MB; "
                "save the sheet as CSV"
            )


def _xlsx_sheets(source: Source) -> list[Sheet]:
    openpyxl = table_library(source, "openpyxl", "an Excel workbook")
    archive = ZipFile(source.seekable())
    reader = openpyxl.reader.excel.ExcelReader(
        source.seekable(), read_only=True, data_only=True, keep_links=False
    )
    # Some writers declare a table of strings that they have no need of, and leave it out.
    if not any("sharedstrings" in name.lower() for name in archive.namelist()):
        reader.read_strings = lambda: None
    reader.read()
    book = reader.wb
    unsaved_in = cache(partial(formulas.unsaved_in_xlsx, archive, MOST_ROWS))

    def rows(sheet: Any) -> Iterator[Sequence[object]]:
        sheet.reset_dimensions()  # the range that a sheet declares is often wrong
        unsaved = unsaved_in(sheet._worksheet_path)
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            if columns := set(unsaved.get(number, ())):
                values = [UNSAVED if i in columns else value for i, value in enumerate(values, 1)]
            yield values

    return [
        Sheet(sheet.title, sheet.sheet_state == "visible", partial(rows, sheet))
        for sheet in book.worksheets
    ]


def _calamine_sheets(file: IO[bytes]) -> Iterator[Sheet]:
    import python_calamine as calamine

    if file.read(2) == b"PK" and formulas.lacks_values_in_ods(ZipFile(file)):
        raise InputError(formulas.refusal("a cell"))
    file.seek(0)
    try:
        book = calamine.CalamineWorkbook.from_filelike(file)
    except calamine.CalamineError:  # whatever the cause, it says that the format is unknown
        raise ValueError("it may also have a password, or a stray cell far from the rest") from None
    for about in book.sheets_metadata:
        if about.typ == calamine.SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            height, width = (last + 1 for last in sheet.end or (-1, -1))
            fits = height <= MOST_ROWS and height * width <= MOST_CELLS
            rows = sheet.to_python(skip_empty_area=False) if fits else []
            for row in rows:
                row[:] = map(_as_in_xlsx, row)
            is_visible = about.visible == calamine.SheetVisibleEnum.Visible
            yield Sheet(about.name, is_visible, partial(iter, rows), (height, height * width))


def _as_in_xlsx(value: Any) -> Any:
    if type(value) is date:
        return datetime.combine(value, time())
    return None if value == "" else value
