"""A reading is judged by the graph that it gives. In the tables, `/` ends a line."""

import io
import random
import warnings
from itertools import combinations

import pytest

import cliquetool
from cliquetool import InputError
from tests.support import outcome

pytestmark = pytest.mark.sanitized

PLINK = "FID1 IID1 FID2 IID2 PI_HAT / F1 1 F1 2 0.5 / F2 1 F2 2 0.5"
MATRIX = "0 1 1 0 0 0 / 1 0 {0} 0 0 0 / 1 {0} 0 1 0 0 / 0 0 1 0 1 0 / 0 0 0 1 0 1 / 0 0 0 0 1 0"

# The text, the options, the cliques, and words of the one note, if there is to be one.
CASES = {
    "families tell individuals apart": (PLINK, {}, "F1:1 F1:2; F2:1 F2:2", ""),
    "unique individuals keep their ids": (
        "FID1 IID1 FID2 IID2 PI_HAT / F2 1 F2 2 0.5 / F1 10 F2 2 0.5",
        {},
        "1 2; 2 10",
        "",
    ),
    "one id in every family": (
        "FID1\tID1\tFID2\tID2\tKinship / ann\tX\tbo\tX\t0.25 / ann\tX\tcy\tX\t0.25 / "
        "bo\tX\tcy\tX\t0.25",
        {},
        "ann:X bo:X cy:X",
        "",
    ),
    "one family for both ends": (
        "FID ID1 ID2 Kinship / A 1 2 0.25 / B 1 2 0.25",
        {},
        "A:1 A:2; B:1 B:2",
        "",
    ),
    "linked variants": (
        "CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2 / 1 100 va 1 200 vb 0.9 / 1 100 va 1 300 vc 0.9 / "
        "1 200 vb 1 300 vc 0.5",
        {"min_weight": 0.8},
        "va vb; va vc",
        "'SNP_A' and 'SNP_B'",
    ),
    "positions on chromosomes": (
        "chr1\t1000\tchr1\t2000\t9 / chr1\t1000\tchr1\t3000\t7 / chr1\t2000\tchr1\t3000\t8",
        {},
        "chr1:1000 chr1:2000 chr1:3000",
        "columns 1+2 and 3+4",
    ),
    "twin names after another column": (
        "assay\torf_a\torf_b\tresult / Y\t11\t12\t1 / Y\t11\t13\t1 / P\t12\t13\t1",
        {},
        "11 12 13",
        "'orf_a' and 'orf_b'",
    ),
    "a tab only before the weight": ("ann bo\t4 / ann cy\t2 / bo cy\t7", {}, "ann bo cy", "space"),
    "lower triangle of PHYLIP": (
        "4 / ga / gb\t98.1 / gc\t97.2\t96.3 / gd\t80.4\t81.5\t82.6",
        {"min_weight": 95},
        "ga gb gc; gd",
        "",
    ),
    "a triangle without its count": (
        "ga / gb\t98.1 / gc\t97.2\t96.3 / gd\t80.4\t81.5\t82.6",
        {"min_weight": 95},
        "ga gb gc; gd",
        "",
    ),
    "an upper triangle with names": (
        "4 / ga 0.1 0.2 0.9 / gb 0.1 0.8 / gc 0.7 / gd",
        {"max_weight": 0.5},
        "ga gb gc; gd",
        "",
    ),
    "a first edge that recurs is no header": (
        "ann\tbo\t0.5\t7 / bo\tann\t0.5\t7 / ann\tcy\t0.3\t8 / bo\tcy\t0.2\t9",
        {},
        "ann bo cy",
        "",
    ),
    "labels that start like comments": (
        "giver,taker / #1,#2 / #2,#3 / #1,#3",
        {},
        "#1 #2 #3",
        "start with #",
    ),
    "a commented header that the options name": (
        "#Row\tSymbol\tDrug name / 1\tGA\tx / 2\tGB\tx",
        {"columns": "Symbol,Drug name"},
        "GA x; GB x",
        "",
    ),
    "a header that holds a label": (
        "TF\tTarget\tRegulation / GA\tGB\tup / GA\tTF\tdown / GB\tTF\tup",
        {},
        "GA GB TF",
        "--no-header",
    ),
    "the name of a lone column": ("x / ann bo / bo cy / ann cy", {}, "ann bo cy; x", "--header"),
    "groups of columns above the header": (
        ",,Visual,,Labels / Vertex 1,Vertex 2,Color,Width,Label / ann,bo,,1.5, / bo,cy,,1.5,",
        {},
        "ann bo; bo cy",
        "title",
    ),
    "a commented header below a title": (
        "My report /  / #IID1\tIID2\tKINSHIP / S1\tS2\t0.25",
        {},
        "S1 S2",
        "title",
    ),
    "lists after an empty description": (
        "GA\t\tGB\tGC\tGD\t / GB\t\tGC\t / GC\t\tGA\tGB\t / GD\t\tGA\t",
        {},
        "GA GB GC; GA GD",
        "neighbours",
    ),
    **{
        f"{word} in a matrix": (MATRIX.format(word), {}, "1 2; 1 3; 3 4; 4 5; 5 6", "no value")
        for word in ("NA", "None", "<NA>", "#N/A")
    },
    "a triangle of zeros is unused": (
        ",a,b,c / a,0,5,3 / b,0,0,1 / c,0,0,0",
        {"max_weight": 1},
        "a; b c",
        "",
    ),
    "distances that are all zero": (",a,b / a,0,0 / b,0,0", {"max_weight": 1}, "a b", ""),
    "a dash for an endpoint": (
        "uniprotkb:P1\tuniprotkb:P2 / uniprotkb:P1\t- / uniprotkb:P2\t-",
        {},
        "- uniprotkb:P1 uniprotkb:P2",
        "'-' is read as a vertex",
    ),
    "an error in an unused cell": ("a,b,#DIV/0!,x / b,c,0.5,y", {}, "a b; b c", ""),
    "a colour before the weight": (
        "source,target,colour,weight / a,b,#FF0000,1 / b,c,#00FF00,5",
        {"min_weight": 2},
        "a; b c",
        "",
    ),
    "a longer name for the weight": (
        "id1,id2,SNPs,Kinship_Coefficient,IBS0 / a,b,900,0.25,0.1 / b,c,900,0.01,0.2",
        {"min_weight": 0.1},
        "a b; c",
        "'Kinship_Coefficient'",
    ),
    "columns by name, joined": (PLINK, {"columns": "FID1+IID1,3+4"}, "F1:1 F1:2; F2:1 F2:2", ""),
    "a plus in the name of a column": ("n,CD4+,x / 1,a,b", {"columns": "CD4+,x"}, "a b", ""),
    "one end of several columns": ("a x 7 / a y 7", {"columns": "1+2,3"}, "7 a:x; 7 a:y", ""),
}


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    text, options, cliques, note = CASES[name]
    found, notes = outcome(text, **options)
    assert found == cliques
    assert note in notes if note else not notes


@pytest.mark.parametrize("count", [6, 230])
@pytest.mark.parametrize("diagonal", [0, 1])
@pytest.mark.parametrize("form", ["lower", "upper", "named lower", "named upper", "bare lower"])
def test_every_triangle_gives_the_graph_of_its_matrix(form, diagonal, count):
    chance = random.Random(count)
    pairs = {pair: chance.randrange(8) / 4 for pair in combinations(range(1, count + 1), 2)}
    lines = [] if "bare" in form else [str(count)]
    for row in range(1, count + 1):
        columns = (
            range(1, row + diagonal) if "lower" in form else range(row + 1 - diagonal, count + 1)
        )
        cells = [pairs.get((min(row, each), max(row, each)), 9.5) for each in columns]
        lines.append(" ".join([f"v{row}"] * ("named" in form) + list(map(str, cells))))
    label = "v{}".format if "named" in form else int
    with warnings.catch_warnings(action="ignore" if "bare" in form else "error"):
        graph = cliquetool.read_graph(io.StringIO("\n".join(lines)), max_weight=0.25)
    expected = {frozenset(map(label, pair)) for pair, weight in pairs.items() if weight <= 0.25}
    assert (graph.vertex_count, set(map(frozenset, graph.edges()))) == (count, expected)


def read_as(path, text):
    path.write_text(text.replace(" / ", "\n"))
    return set(cliquetool.read_graph(path).edges())


def test_weighted_edges_under_the_ending_of_sif(tmp_path):
    edges = read_as(tmp_path / "a.sif", "salt oil 21 / salt egg 35 / oil egg 48")
    assert edges == {("egg", "oil"), ("egg", "salt"), ("oil", "salt")}


def test_tuples_in_an_adjacency_list(tmp_path):
    with pytest.raises(InputError, match="brackets"):
        read_as(tmp_path / "a.adjlist", "(1, 2) (3, 4) / (3, 4)")
