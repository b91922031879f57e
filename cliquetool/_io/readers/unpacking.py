"""From an input to the file in it that is to be read, through any archives around it."""

from typing import TYPE_CHECKING, Literal, NamedTuple

from cliquetool._io.readers.binary import binary_kind
from cliquetool._io.readers.reading import Reading
from cliquetool._io.source import Source
from cliquetool._options.reading import ReadOptions

if TYPE_CHECKING:
    from cliquetool._io.archives.members import Wanted
    from cliquetool._io.archives.zip import ZipArchive

BinaryFormat = Literal["xlsx", "parquet", "npy", "npz", "mat"]

MOST_NESTED_ARCHIVES = 3
_WITH_MEMBERS = (".xlsx", ".xlsm", ".xls", ".ods", ".mat", ".npz", ".zip", ".tar", ".tgz")
_REFUSED_BY_PART = {
    "xl/workbook.bin": "a binary .xlsb workbook; save it as .xlsx or CSV",
    "META-INF/manifest.xml": "an OpenDocument file, but no spreadsheet; save the table as CSV",
    "word/document.xml": "a Word document; save the table as CSV",
    "Index/Document.iwa": "a Numbers file; export it as .xlsx or CSV",
    "data.pkl": "PyTorch's pickle; load it in Python, and save the array with numpy.save",
}


class Content(NamedTuple):
    format: BinaryFormat | None  # None for text
    member: str | None  # unless an archive has used it up


def unpack(source: Source, member: str | None, wanted: "Wanted") -> Content:
    """Afterwards, the source is no archive."""
    for _ in range(MOST_NESTED_ARCHIVES + 1):
        kind = binary_kind(source)
        if kind == "xlsx" or kind == "mat":
            return Content(kind, member)
        if kind != "zip" and kind != "tar":
            if member is not None:
                source.note("--member does not apply, as this is no archive or workbook")
            return Content(kind, None)
        inner = _enter_archive(source, kind, member, wanted)
        if inner.format:
            return inner
        member = inner.member
    raise source.error(f"archives are nested deeper than the limit of {MOST_NESTED_ARCHIVES}")


def _enter_archive(source: Source, kind: str, member: str | None, wanted: "Wanted") -> Content:
    from cliquetool._io.archives import members, tar, zip

    archive = zip.ZipArchive(source) if kind == "zip" else tar.TarArchive(source)
    if isinstance(archive, zip.ZipArchive) and (format := _zipped_format(source, archive)):
        return Content(format, member)
    places = [place for place, name in enumerate(archive.names) if not members.is_clutter(name)]
    names = [archive.names[place] for place in places]
    passed_on = None
    if member is not None and not members.find(names, member):
        likely = members.likeliest(names, wanted)
        if likely is not None and names[likely].lower().endswith(_WITH_MEMBERS):
            member, passed_on = None, member
    chosen = members.choose(source, names, member, wanted, "file")
    source.enter(names[chosen], archive.pieces(places[chosen]))
    return Content(None, passed_on)


def _is_ods(archive: "ZipArchive") -> bool:
    if not {"mimetype", "content.xml"}.issubset(archive.names):
        return False
    return b"opendocument.spreadsheet" in next(archive.pieces(archive.names.index("mimetype")), b"")


def _zipped_format(source: Source, archive: "ZipArchive") -> BinaryFormat | None:
    names = archive.names
    if "xl/workbook.xml" in names or _is_ods(archive):
        return "xlsx"
    for name in names:
        if what := _REFUSED_BY_PART.get(name) or _REFUSED_BY_PART.get(name.partition("/")[2]):
            raise source.error(f"this is {what}")
    return "npz" if names and all(name.endswith(".npy") for name in names) else None


def table_reading(source: Source, options: ReadOptions, wanted: "Wanted") -> Reading:
    """For a table that is no graph. A sheet, Parquet or a MATLAB matrix is presented as text."""
    format, member = unpack(source, options.member, wanted)
    reading = Reading(source, options.replace(member=member))
    if format == "xlsx":
        from cliquetool._io.readers.binary_tables.sheets import present_sheet

        present_sheet(reading, wanted)
    elif format == "parquet":
        from cliquetool._io.readers.binary_tables.parquet_table import ParquetTable

        ParquetTable(source).present(reading)
    elif format == "mat":
        from cliquetool._io.readers.binary_tables.matlab import present_variable

        present_variable(reading, wanted)
    elif format:
        raise source.error(
            f"this is NumPy's .{format}, which has no labels; "
            "save it as CSV, or load it in Python and give it to cliquetool there"
        )
    return reading
