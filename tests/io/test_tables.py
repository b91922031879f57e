"""Excel workbooks and Parquet."""

import io
import random
import sys
import zipfile
from unittest.mock import ANY

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pytest
from pyarrow import parquet

import cliquetool
from cliquetool import InputError
from cliquetool._io.readers.binary_tables import parquet_table
from cliquetool._io.readers.binary_tables.parquet_table import ParquetTable
from cliquetool._io.readers.files import read_one
from cliquetool._io.source import open_source
from cliquetool._options.reading import ReadOptions
from tests.support import outcome, read

EDGES = [["source", "target", "weight"], [1, 2, 0.9], [2, 3, 0.7], [1, 3, 0.8], [3, 4, 0.1]]
MATRIX = [["", "a", "b", "c"], ["a", 0, 1, 5], ["b", 1, 0, 0], ["c", 5, 0, 0]]


def workbook(rows=None, **sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for title, cells in (sheets or {"Data": rows}).items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def as_parquet(rows, **options):
    names, *body = rows
    file = io.BytesIO()
    columns = [pa.array(column) for column in zip(*body, strict=True)]
    parquet.write_table(pa.table(columns, names), file, **options)
    return file.getvalue()


def edited(data, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as before, zipfile.ZipFile(file, "w") as after:
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new))
    return file.getvalue()


def facts(data, **options):
    with open_source(io.BytesIO(data), lambda note: None) as source:
        return read_one(source, ReadOptions(**options)).facts


@pytest.fixture(params=[workbook, as_parquet])
def write(request):
    return request.param


@pytest.mark.parametrize(
    ("rows", "options", "cliques"),
    [
        (EDGES, {}, "1 2 3; 3 4"),
        (EDGES, {"min_weight": 0.7}, "1 2 3; 4"),
        (EDGES, {"input_format": "edgelist", "max_weight": 0.7}, "1; 2 3; 3 4"),
        ([["from", "to"], [1.0, 2.0], [2.0, 3e12]], {}, "1 2; 2 3000000000000"),
        (
            [["x", "y", "z", "weight"], [7, "a", "b", 1], [8, "b", "c", 1]],
            {"columns": "y,z"},
            "a b; b c",
        ),
        ([["from", "to"], ["#a", "b,c"], ["b,c", "{d"]], {}, '"#a" b,c; b,c {d'),
        ([["from", "to"], ["ann", "f"], ["bo", "f"], ["cy", "g"]], {"project": 1}, "ann bo; cy"),
        (MATRIX, {}, "a b; a c"),
        (MATRIX, {"max_weight": 2}, "a b; b c"),
    ],
)
def test_as_for_text(write, rows, options, cliques):
    found, notes = outcome(write(rows), **options)
    assert (found.replace('"', ""), notes) == (cliques.replace('"', ""), "")


def test_labels_keep_every_character(write):
    labels = ['say "hi"', "t\tu", "two\nlines", "é", "007"]
    graph = read(write([["source", "target"], *(["hub", label] for label in labels)]))
    assert set(graph.vertices()) == {"hub", *labels}


def test_a_missing_endpoint(write):
    cliques, notes = outcome(write([["from", "to"], *[[1, 2]] * 5, [3, None]]))
    assert cliques == "1 2; 3"
    assert "line 7: an endpoint is missing" in notes


def test_the_format_is_reported_and_checked(write):
    name, other = ("xlsx", "parquet")[:: 1 if write is workbook else -1]
    assert facts(write(EDGES))["format"] == facts(write(EDGES), input_format=name)["format"] == name
    with pytest.raises(InputError, match=f"this is {name}, not {other}"):
        read(write(EDGES), input_format=other)
    with pytest.raises(InputError, match="cut off"):
        read(write(EDGES)[:-30])


def test_weights_and_measurements(write):
    weights = write([["node", "weight"], [1, 0.5], [2, 0.5], [3, 1.0], [4, 2.5]])
    best = cliquetool.maximum_clique(read(write(EDGES)), weights=io.BytesIO(weights))
    assert (best.vertices, best.weight) == ((3, 4), 3.5)
    genes = write([["gene", "x", "y", "z"], ["a", 1, 2.5, 3], ["b", 2, 5.0, 6], ["c", 3, 1.0, 2]])
    assert list(cliquetool.correlate(io.BytesIO(genes), 0.9).edges()) == [("a", "b")]


def test_without_the_extra(write, monkeypatch):
    data = write(EDGES)
    for module in "openpyxl", "pyarrow.parquet":
        monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=r"pip install .*\[tables\]"):
        read(data)


def test_the_choice_of_a_sheet():
    data = workbook(May=EDGES, June=MATRIX)
    with pytest.raises(InputError, match="'May', 'June'; choose the sheet with --member"):
        outcome(data)
    assert outcome(data, member="june") == ("a b; a c", "")
    cliques, notes = outcome(workbook(Nodes=[["id"], [1]], Edges=EDGES))
    assert cliques == "1 2 3; 3 4"
    assert "the sheet 'Edges' is read" in notes
    cliques, notes = outcome(workbook(People=[["name", "town"], ["a", "x"], ["b", "y"]], May=EDGES))
    assert cliques == "1 2 3; 3 4"
    assert "the sheet 'May' is read" in notes


@pytest.mark.parametrize(
    "rows",
    [
        [[], *([None, *row] for row in EDGES)],
        [["# made in May"], *EDGES],
        [row[:2] for row in EDGES[1:]],
        [[",".join(map(str, row))] for row in EDGES],
    ],
)
def test_where_the_table_stands(rows):
    assert outcome(workbook(rows)) == ("1 2 3; 3 4", "")


@pytest.mark.parametrize("declared", [b"A1:A1", b"A1:XFD1048576"])
def test_the_declared_range_is_ignored(declared):
    assert outcome(edited(workbook(EDGES), b"A1:C5", declared)) == ("1 2 3; 3 4", "")


def test_a_range_over_the_limit():
    with pytest.raises(InputError, match="over the limit"):
        read(edited(workbook(EDGES * 700), b'r="C5"', b'r="XFD5"'))


def test_the_index_of_a_data_frame():
    frame = pd.DataFrame([row[1:] for row in MATRIX[1:]], list("abc"), list("abc"))
    assert outcome(frame.to_parquet()) == ("a b; a c", "")
    frame = pd.DataFrame({"u": [1, 2, 3], "v": [2, 3, 4]}, [7, 9, 20])
    assert outcome(frame.to_parquet()) == ("1 2; 2 3; 3 4", "")
    frame = pd.DataFrame({"u": pd.Categorical(["a", "b"]), "v": [b"b", b"c"], "w": [[1], [2]]})
    assert outcome(frame.to_parquet())[0] == "a b; b c"


@pytest.mark.parametrize(
    "labels", [range(30), range(5, 99, 3), range(-9, 9), range(0, 10**14, 10**13)]
)
@pytest.mark.parametrize("options", [{}, {"min_weight": 2}, {"max_weight": 2, "absolute": True}])
def test_integers_in_bulk_are_as_in_text(labels, options, monkeypatch):
    chance = random.Random(0)
    body = [[*chance.choices(labels, k=2), chance.randint(-3, 5)] for _ in range(90)]
    rows = [EDGES[0], *body]
    data = as_parquet(rows, row_group_size=40)
    text = "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
    monkeypatch.delattr(ParquetTable, "present")
    (cliques, notes), (expected, expected_notes) = (outcome(d, **options) for d in (data, text))
    assert (cliques, bool(notes)) == (expected, bool(expected_notes))
    of_text = {"format": "edgelist", "delimiter": "comma", "reason": ANY}
    assert facts(data, **options) | of_text == facts(text, **options)


@pytest.mark.slow
def test_threads_share_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet_table, "_spare_threads", lambda: 4)
    ends = np.random.default_rng(0).integers(0, 10**5, (2, 200_000))
    ends[0, -1] = 10**12  # the labels outgrow 32 bits late
    table = pa.table(list(ends), ["source", "target"])
    parquet.write_table(table, tmp_path / "edges", row_group_size=500, compression="none")
    expected = {(min(pair), max(pair)) for pair in ends.T.tolist() if pair[0] != pair[1]}
    assert set(cliquetool.read_graph(tmp_path / "edges").edges()) == expected


def test_a_page_with_a_wrong_checksum():
    rows = [EDGES[0][:2], *([7777, number] for number in range(50))]
    data = as_parquet(rows, write_page_checksum=True, compression="none")
    with pytest.raises(InputError, match="damaged"):
        read(data.replace((7777).to_bytes(8, "little"), bytes(8), 1))
