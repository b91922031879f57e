"""Formulas that were never worked out. The libraries give them as empty cells, or as zeros."""

import re
from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from cliquetool._io.source import PIECE_BYTES


def refusal(where: str) -> str:
    return (
        f"{where} holds a formula with no saved value; "
        "recalculate and save the workbook in a spreadsheet program"
    )


def _rows(archive: ZipFile, part: str, row_tag: str, mark: bytes) -> Iterator[Element]:
    """None at all unless `mark` is found, since parsing takes far longer than a search."""
    with archive.open(part) as file:
        piece = b""
        while not re.search(mark, piece):
            if not (more := file.read(PIECE_BYTES)):
                return
            piece = piece[-16:] + more
    with archive.open(part) as file:
        for _, element in iterparse(file):
            if element.tag.endswith(row_tag):
                yield element
                element.clear()


def unsaved_in_xlsx(archive: ZipFile, most_rows: int, part: str) -> dict[int, list[int]]:
    """Their columns in each row, both from 1."""
    from openpyxl.utils import coordinate_to_tuple

    absent: dict[int, list[int]] = {}
    absent_or_zero: dict[int, list[int]] = {}
    # XlsxWriter saves 0 for every formula, and asks whoever opens the file to work them out.
    are_placeholders = bool(
        re.search(rb'fullCalcOnLoad="(1|true)', archive.read("xl/workbook.xml"))
    )
    number = 0
    for row in islice(_rows(archive, part, "}row", rb"f(?<=[<:]f)[\s/>]"), most_rows):
        number, column = int(float(row.get("r", number + 1))), 0
        for cell in row:
            column = coordinate_to_tuple(cell.attrib["r"])[1] if cell.get("r") else column + 1
            if cell.find("{*}f") is None:
                continue
            value = cell.findtext("{*}v")
            # The result of a formula may be an empty text.
            if not value and cell.get("t") not in ("str", "inlineStr"):
                absent.setdefault(number, []).append(column)
            elif value != "0":
                are_placeholders = False
                continue
            absent_or_zero.setdefault(number, []).append(column)
    return absent_or_zero if are_placeholders else absent


def lacks_values_in_ods(archive: ZipFile) -> bool:
    for row in _rows(archive, "content.xml", "}table-row", rb":formula="):
        for cell in row:
            names = [name.rpartition("}")[2] for name in cell.attrib]
            if "formula" in names and not len(cell) and not any(n.endswith("value") for n in names):
                return True
    return False
