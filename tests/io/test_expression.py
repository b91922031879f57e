"""Expression matrices as people have them. In the tables, `/` ends a line."""

import gzip
import io
import warnings

import pytest

import cliquetool
from cliquetool import InputError
from tests.support import DATA, needs_data

TABLE = "gene,s1,s2,s3,s4 / a,1,2,3,4.5 / b,2,4,6,9 / c,4,1,3,2"


def outcome(text, **options):
    data = text.replace(" / ", "\n").encode() if isinstance(text, str) else text
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        graph = cliquetool.correlate(io.BytesIO(data), 0.999, **options)
    cliques = sorted(" ".join(map(str, each)) for each in cliquetool.maximal_cliques(graph))
    return "; ".join(cliques), " ".join(str(note.message) for note in notes)


@pytest.mark.parametrize(
    "text",
    [
        TABLE,
        TABLE.replace(",", "\t"),
        TABLE.replace(",", " , "),
        TABLE.replace(",", ";").replace(".", ","),
        TABLE.replace("gene,", "").replace(",", " "),
        TABLE.replace("gene", ""),
        TABLE.replace("gene", "#gene"),
        TABLE.replace("s1,s2,s3,s4", "0,7,14,21"),
        TABLE.replace(" / ", ",, / ,,, / ") + ",,",
        "# made by, a, program / " + TABLE.replace("4.5", '"4,5"'),
        "gene,s1,s2,s3,s4,s5 / a,1,2,3,4,null / b,2,NA,6,8,1 / c,4,,NaN,1,3",
        'gene,s1,s2,s3 / a,1,2,3 / b,900,"1,800.0","2,700" / c,3,1,2',
        '!Series_title\t"an "odd" one" / !series_matrix_table_begin / '
        '"ID_REF"\t"GSM1"\t"GSM2"\t"GSM3"'
        ' / "a"\t1\t2\t3 / "b"\t2\t4\t6 / "c"\t3\t1\t2 / !series_matrix_table_end',
        "^SERIES = GSE1 / !platform_table_begin / ID\tX / a\t1 / !platform_table_end"
        + "".join(
            f" / ^SAMPLE = GSM{i} / !sample_table_begin / ID_REF\tCALL\tVALUE"
            f" / c\tP\t{i % 2} / a\tP\t{i} / b\tA\t{2 * i} / !sample_table_end"
            for i in range(3)
        ),
        gzip.compress(TABLE.replace(" / ", "\r").encode("utf-16"), mtime=0),
    ],
)
def test_read_in_silence(text):
    assert outcome(text) == ("a b; c", "")


@pytest.mark.parametrize(
    ("text", "options", "cliques", "note"),
    [
        ("My study / " + TABLE, {}, "a b; c", "title"),
        (TABLE.partition(" / ")[2], {}, "a b; c", "`header=True`"),
        (TABLE.replace("b,", "a,"), {}, "a a_2; c", "'a' is repeated"),
        (TABLE.replace("b,", ","), {}, "a row_2; c", "no identifier"),
        (TABLE.replace("4,1,3,2", "4,1,3,-Inf"), {}, "a b; c", "infinite"),
        (TABLE.replace("s4", "s4 / group,x,x,y,y"), {}, "a b; c", "rows left out: 'group'"),
        (TABLE + " / Total,7,7,12,15.5", {}, "a b; c", "rows left out: 'Total'"),
        ("1,2,NA,NA / 3,9,4,1", {}, "1; 2", "`min_overlap`"),
        ("1,2,3 / 2,4,6 / 5,5,5", {"min_overlap": 3}, "1 2; 3", "'3' is constant"),
        ("Title,Probe,1,call,2,3 / x y,a,1,P,2,3 / z,b,2,A,4,6", {}, "a b", "'Title', 'call'"),
        ("id,Length,p,q,r / 07,900,1,2,3 / 8,5,2,4,6", {}, "8 07", "'Length'"),
        (",gene,p,q,r / 1,a,1,2,3 / 2,b,2,4,6", {}, "a b", "left out"),
        ("uid,s1,s2,s3 / 70,1,2,3 / 9,2,4,6", {}, "9 70", "taken for identifiers"),
        ("id,sym,p,q,r / 1,a,1,2,3 / 2,b,2,4,6", {"id_column": "SYM"}, "a b", "'id'"),
        ("id,w,p,q,r / a,9,1,2,3 / b,0,2,4,6", {"columns": "3-5"}, "a b", "'w'"),
        ("sample,a,b,kind / x,1,2,u / y,2,4,u / z,3,6,v", {"transpose": True}, "a b", "'kind'"),
        ("id;p;q;r / a;1;2;3 / b;1;1,500;2", {"decimal": ","}, "a b", ""),
    ],
)
def test_read_with_a_note(text, options, cliques, note):
    found, notes = outcome(text, **options)
    assert found == cliques
    assert note in notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no table"),
        ("gene,s1,s2,s3", "no rows"),
        ("gene,s1,s2 / a,1,2 / b,2,1", "`transpose`"),
        (TABLE.replace("6", "n.d."), "line 3: 'n.d.' in column 's3'"),
        (TABLE.replace("6", "1_0"), "line 3: '1_0'"),
        (TABLE + " / d,1,2", "line 5: the row has 3 fields"),
        ("id;p;q;r / a;1;2;3 / b;1;1,500;2", "`decimal="),
        ("!Series_title\tx / !series_matrix_table_begin / ID_REF\tGSM1 / a\t1", "cut off"),
        (
            "!Series_x\ty / !series_matrix_table_begin / ID_REF\tGSM1 / !series_matrix_table_end",
            "no values",
        ),
    ],
)
def test_refused(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text)


SAMPLE = " / ^SAMPLE = GSM1 / !sample_table_begin / "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SAMPLE + "ID_REF\tCALL / a\tP / !sample_table_end", "no VALUE column"),
        (SAMPLE + "ID_REF\tVALUE / a\t1 / a\t2 / !sample_table_end", "has a twice"),
        (SAMPLE + "ID_REF\tVALUE / a\t1", "cut off"),
        (2 * " / ^SAMPLE = GSM1 / !Sample_platform_id = GPL{}" + SAMPLE, "several platforms"),
    ],
)
def test_a_family_file_that_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        outcome("^SERIES = GSE1" + text.format(1, 2))


GCT_12 = "#1.2 / 2→4 / Name→Description→s1→s2→s3→s4 / g1→7157→1→2→3→4 / g2→1956→4→3→2→1"
GCT_13 = "#1.3 / 2→4→1→1 / id→sym→s1→s2→s3→s4 / dose→na→1→2→3→4 / g1→A→1→2→3→4 / g2→B→2→4→6→8"
STRAY_QUOTES = 'a→"5 prime→1→2→3 / b→x→2→4→6 / c→end"→3→1→2'


@pytest.mark.parametrize(
    ("text", "cliques"),
    [
        (GCT_12, "g1; g2"),
        (GCT_12.replace("7157", "na").replace("1956", "na"), "g1; g2"),
        (GCT_12.replace("→", ","), "g1; g2"),
        (GCT_12.replace("#1.2 / 2→4", '"#1.2"→→→→→ / 2→4→→→→'), "g1; g2"),
        (GCT_12.replace("g1", "1").replace("g2", "2"), "1; 2"),
        (GCT_13, "g1 g2"),
        (GCT_13.replace("→6→8", "→6→"), "g1 g2"),
        ("#1.3 / 2→3 / id→1→2→3 / a→1→2→3 / b→2→4→6", "a b"),
        ("#1.2 / 3→3 / Name→Description→x→y→z / " + STRAY_QUOTES, "a b; c"),
    ],
)
def test_gct(text, cliques):
    assert outcome(text.replace("→", "\t")) == (cliques, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GCT_12.replace("2→4 /", "3→4 /"), "promises 3 rows, but there are 2"),
        (GCT_12.replace("2→4 /", "2→5 /"), "promises 5 samples, but there are 4"),
        (GCT_13.replace("2→4→1→1", "2→4→0→1"), "promises 4 samples, but there are 5"),
        (GCT_13.replace("2→4→1→1", "2→4→1"), "line 2: expected the sizes"),
        (GCT_13.replace("2→4→1→1", "1→4→1→1"), "promises 1 row, but there are 2"),
        (GCT_12[:-2], "line 5: the row has 5 fields"),
        ("#1.2 / 2→4 / ", "cut off"),
    ],
)
def test_gct_that_breaks_its_sizes(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text.replace("→", "\t"))


def test_gct_with_more_rows_than_promised():
    cliques, notes = outcome(GCT_12.replace("2→4 /", "1→4 /").replace("→", "\t"))
    assert cliques == "g1; g2"
    assert "promises 1 row, but there are 2" in notes


@needs_data
@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
def test_gct_of_the_connectivity_map():
    graph = cliquetool.correlate(DATA / "wild" / "test_p100.gct", 0.7)
    assert (graph.vertex_count, graph.edge_count) == (96, 949)


def test_soft_has_no_quoting():
    top = "^DATASET = GDS1 / !dataset_table_begin / ID_REF→IDENTIFIER→GSM1→GSM2→GSM3"
    assert outcome(f"{top} / {STRAY_QUOTES} / !dataset_table_end".replace("→", "\t"))[0] == "a b; c"


@pytest.mark.slow
@pytest.mark.parametrize("above", [b"", b"gene,x,y,z\n"])
def test_a_line_over_the_limit(above):
    with pytest.raises(InputError, match="limit of 64 MB"):
        outcome(above + b"1234567," * (9 << 20) + b"\n")
