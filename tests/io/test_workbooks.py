"""What differs between .xlsx, .xls and OpenDocument, and formulas with no saved value."""

import io
import sys
import zipfile
from datetime import datetime

import pytest
import xlwt

import cliquetool
from cliquetool import InputError
from cliquetool._io.readers.binary_tables import workbooks
from tests.io.test_tables import EDGES, MATRIX, edited, workbook
from tests.support import needs_linux, outcome, read

NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text")
)


def xls(hidden=(), **sheets):
    book, file = xlwt.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                style = "yyyy-mm-dd" if isinstance(value, datetime) else "General"
                sheet.write(row, column, value, xlwt.easyxf(num_format_str=style))
    book.save(file)
    return file.getvalue()


def ods_cell(value):
    if isinstance(value, str) and value.startswith("<"):
        return value
    kind = "string" if isinstance(value, str) else "float"
    attribute = "string-value" if isinstance(value, str) else "value"
    return f'<table:table-cell office:value-type="{kind}" office:{attribute}="{value}"/>'


def ods(**sheets):
    tables = "".join(
        f'<table:table table:name="{title}">'
        + "".join(f"<table:table-row>{''.join(map(ods_cell, r))}</table:table-row>" for r in rows)
        + "</table:table>"
        for title, rows in sheets.items()
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f"<office:document {NAMESPACES}>{body}</office:document>")
    return file.getvalue()


@pytest.fixture
def in_this_process(monkeypatch):
    monkeypatch.setattr(workbooks, "isolated", lambda source, load, *_: [*load(source.seekable())])


@pytest.mark.parametrize("write", [xls, ods])
def test_other_workbooks(write, in_this_process):
    weights = [["node", "weight"], [1, 0.5], [2, 0.5], [3, 1], [4, 2.5]]
    genes = [["gene", "x", "y", "z"], ["a", 1, 2.5, 3], ["b", 2, 5, 6], ["c", 3, 1, 2]]
    data = write(May=[[], *(["", *row] for row in EDGES)], June=MATRIX, Genes=genes)
    assert outcome(data, member="may", columns="2,3", min_weight=0.7) == ("1 2 3; 4", "")
    assert outcome(data, member="June", input_format="xlsx") == ("a b; a c", "")
    assert list(cliquetool.correlate(io.BytesIO(data), 0.9, member="Genes").edges()) == [("a", "b")]
    best = cliquetool.maximum_clique([(1, 2), (3, 4)], weights=io.BytesIO(write(Data=weights)))
    assert (best.vertices, best.weight) == ((3, 4), 3.5)


def test_hidden_sheets_and_dates_are_as_in_xlsx():
    rows = [["from", "to"], [datetime(2020, 3, 1), "a"], [True, "a"]]
    assert outcome(xls(hidden=["Old"], Old=EDGES, New=rows)) == outcome(workbook(rows))


@pytest.mark.parametrize("write", [xls, ods])
def test_a_cut_workbook(write):
    data = write(Data=EDGES * 50)
    with pytest.raises(InputError, match="damaged"):
        read(data[: len(data) // 2])


@needs_linux
@pytest.mark.once
def test_calamine_has_bounded_memory(monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_CALAMINE_BYTES", 64 << 20)
    wide = '<table:table-cell table:number-columns-repeated="16000"/>'
    with pytest.raises(InputError, match="more memory than the limit"):
        read(ods(Data=[[1, wide, 2], *[[1, 2]] * 2000]))


def test_a_stray_cell_in_opendocument(in_this_process, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_CELLS", 10)
    monkeypatch.setattr("cliquetool._io.readers.binary_tables.sheets.MOST_CELLS", 10)
    with pytest.raises(InputError, match="clear any stray cells"):
        read(ods(Edges=EDGES, Other=[[1, 2]]))


def test_without_calamine(monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(InputError, match=r"python-calamine.*\[tables\]"):
        read(xls(Data=EDGES))


def with_results(data, attributes, value):
    data = edited(data, b"><f>", attributes + b"><f>")
    return edited(edited(data, b"<v />", b"<v></v>"), b"<v></v>", b"<v>%b</v>" % value)


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        ([["from", "to"], [1, 2], ["=B2", "=A3+1"]], {}),
        ([["=1", 2, 5], ["=2", 3, 6]], {}),
        ([["=1", "=2"]], {}),
        ([*EDGES, [4, 5, "=1/2"]], {"min_weight": 0.2}),
        ([*MATRIX[:3], ["c", "=D2", 0, 0]], {}),
    ],
)
@pytest.mark.parametrize("value", [b"", b"0"], ids=["openpyxl", "XlsxWriter"])
def test_formulas_with_no_saved_values(rows, options, value):
    with pytest.raises(InputError, match=r"row \d, column \d holds a formula with no saved value"):
        read(with_results(workbook(rows), b"", value), **options)


def test_such_formulas_elsewhere():
    genes = workbook([["gene", "x", "y", "z"], ["a", 1, 2, "=B2"], ["b", 2, 5, 6]])
    with pytest.raises(InputError, match="row 2, column 4 holds a formula"):
        cliquetool.correlate(io.BytesIO(genes), 0.9)
    with pytest.raises(InputError, match="formula with no saved value"):
        read(ods(Data=[[1, 2], [3, '<table:table-cell table:formula="of:=[.A1]"/>']]))


def test_formulas_that_do_no_harm():
    unused = workbook([["row", "from", "to", "sum"], ["=ROW()", 1, 2, "=B2+C2"]])
    assert outcome(unused) == ("1 2", "")
    data = workbook([["from", "to"], [1, 2], ["=B2", "=B2"], [2, 3]])
    assert outcome(with_results(data, b"", b"2")) == ("1 2; 2 3", "")
    assert outcome(with_results(data, b' t="str"', b"")) == ("1 2; 2 3", "")
