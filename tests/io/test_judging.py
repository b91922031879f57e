"""A reading is judged by the graph that it gives. In the tables, `/` ends a line."""

import io
import json
import random
import re
import warnings
from itertools import combinations

import networkx as nx
import pandas
import pytest

import cliquetool
from cliquetool import InputError
from tests.support import outcome, output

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
    "distances for --max-weight": (
        "id1,id2,mash_dist,similarity / a,b,0.01,0.99 / b,c,0.2,0.8",
        {"max_weight": 0.05},
        "a b; c",
        "'mash_dist'",
    ),
    "commas that group thousands": (
        'from,to,weight / a,b,"1,500" / b,c,"2,100,000" / c,d,900',
        {"min_weight": 1000},
        "a b; b c; d",
        "",
    ),
    "a comma that may be either": (
        'from,to,weight / a,b,"1,500" / b,c,900',
        {"min_weight": 1000},
        "a b; c",
        "grouping thousands",
    ),
    "row names that do not count": (
        '"from" "to" "n" / "7" "a" "b" 1 / "3" "b" "c" 5',
        {"min_weight": 2},
        "a; b c",
        "row numbers or names",
    ),
    "parallel names": (
        "site,bee_family,bee_name,plant_family,plant_name / s,F,b1,G,p1 / s,F,b1,G,p2 / "
        "s,F,b2,G,p1 / s,H,b3,G,p3 / s,H,b3,K,p4",
        {},
        "b1 p1; b1 p2; b2 p1; b3 p3; b3 p4",
        "'bee_name' and 'plant_name'",
    ),
    "classes before their members": (
        "pop1,pop2,ind1,ind2 / " + "N,N,a,b / N,S,a,c / N,S,b,c / N,S,a,d / N,S,b,d / N,S,a,e",
        {},
        "a b c; a b d; a e",
        "'ind1' and 'ind2'",
    ),
    "ids of names that recur": (
        "from_code,from_name,to_code,to_name / "
        + " / ".join(f"{i},n{i % 11},{i + 1},n{(i + 1) % 11}" for i in range(11)),
        {},
        "; ".join(sorted(f"{i} {i + 1}" for i in range(11))),
        "'from_code' and 'to_code'",
    ),
    "row numbers before two sides": (
        "id,user,item / 1,ann,x / 2,ann,y / 3,bo,x",
        {},
        "ann x; ann y; bo x",
        "'user' and 'item'",
    ),
    "a rule among the rows": ("a,b / ===== / b,c", {}, "=====; a b; b c", "one field"),
    "a matrix after columns of names": (
        "Diets / code,group,A,B,C / A,ants,0,1,0 / B,bees,0,0,2 / C,cats,0,0,0",
        {},
        "A B; B C",
        "title",
    ),
    "a matrix with totals": (
        ",a,b,c,d,All / a,0,1,2,0,3 / b,1,0,2,0,3 / c,2,2,0,1,5 / d,0,0,1,0,1 / All,3,3,5,1,12",
        {},
        "a b c; c d",
        "end at 'd'",
    ),
    "totals that are asked for": (
        ",a,b,c,d,All / a,0,1,2,0,3 / b,1,0,2,0,3 / c,2,2,0,1,5 / d,0,0,1,0,1 / All,3,3,5,1,12",
        {"input_format": "matrix"},
        "All a b c; All c d",
        "",
    ),
    "a matrix with margins": (
        ",a,b,c,exports,stocks / a,0,1,0,7,2 / b,1,0,2,8,1 / c,0,2,0,9,4 / wages,3,3,5,,",
        {},
        "a b; b c",
        "end at 'c'",
    ),
    "a matrix under a commented header": (
        "#OTU ID\t7\t5\t9 / 7\t1\t0.5\t0 / 5\t0.5\t1\t0 / 9\t0\t0\t1",
        {},
        "5 7; 9",
        "",
    ),
    "#N/A at the start of a row": (
        "0 1 0 #N/A / 1 0 1 0 / 0 1 0 1 / #N/A 0 1 0",
        {},
        "1 2; 2 3; 3 4",
        "no value",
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


@pytest.mark.parametrize("count", [6, pytest.param(230, marks=pytest.mark.once)])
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


def notes_of(text, **options):
    with warnings.catch_warnings(record=True, action="always") as caught:
        cliquetool.read_graph(io.StringIO(text.replace(" / ", "\n")), **options)
    return [str(each.message) for each in caught]


def test_one_note_tells_all_guesses_and_the_graph():
    [note] = notes_of(
        "Spring / day,who,whom,n / 2020-01-07,a,b,1 / 2020-01-08,b,c,1 / 2020-01-09,c,a,2"
    )
    assert "'who' and 'whom' are taken" in note
    assert "'Spring' is skipped" in note
    assert "gives 3 vertices and 3 edges, such as 'a' - 'b'" in note


@pytest.mark.parametrize(
    ("text", "cause", "remedy"),
    [
        ("Id,Label,Kind / a,a,x / b,b,y / c,c,x", "every row is a loop", "1,3"),
        ("x,,7 / b,,7 / x,,9", "no row has two endpoints", "1,3"),
        ("ann 0.25 x / bo 1.75 x / ann 0.5 y", "measurements such as '0.25'", "1,3"),
        ("gene,score / a,0.25 / b,1.75 / c,0.5", "measurements", None),
        (" / ".join(f"g{i},name{i},{'1.5,' * 12}2" for i in range(12)), "correlate", None),
    ],
)
def test_an_absurd_reading_is_refused_with_a_remedy_that_works(text, cause, remedy):
    with pytest.raises(InputError, match=cause) as caught:
        outcome(text)
    assert re.findall(r"--columns (\S+) would give", str(caught.value)) == [remedy] * bool(remedy)
    if remedy:
        assert "x" in outcome(text, columns=remedy)[0]


def test_padded_groups_are_not_cut_to_pairs():
    with pytest.raises(InputError, match="--input-format groups") as caught:
        outcome("a;b;c; / a;d;; / d;c;b;a / c;b;d;")
    assert "adjlist" not in str(caught.value)


def test_gene_sets_are_not_cut_to_pairs():
    with pytest.raises(InputError, match="--input-format adjlist") as caught:
        outcome("S1\t\t11\t12\t13 / S2\t\t12 / S3\t\t11\t14")
    assert "--columns" not in str(caught.value)


def test_a_damaged_cell_of_a_matrix_is_named():
    with pytest.raises(InputError, match="line 2: the cell '#DIV/0!'"):
        outcome("code,group,A,B,C / A,ants,#DIV/0!,1,0 / B,bees,0,0,2 / C,cats,0,0,0")


def test_joined_labels_must_stay_apart():
    with pytest.raises(InputError, match="both be called 'a:b:c'"):
        outcome("a:b c x y / a b:c x y", columns="1+2,3+4")


def test_an_id_that_recurs_only_far_down_still_brings_the_families():
    rows = [f"F{i // 2} a{i // 2} F{i // 2} b{i} 0.5" for i in range(12_000)] + ["G a0 G c 0.5"]
    graph = cliquetool.read_graph(io.StringIO("\n".join(["FID1 IID1 FID2 IID2 PI_HAT", *rows])))
    assert {("F0:a0", "F0:b0"), ("G:a0", "G:c")} <= set(graph.edges())


@pytest.mark.parametrize("ids", [[1, 2, 1, 2], [4, 2, 10, 2]])
def test_families_are_the_same_in_every_table(ids):
    rows = [["F1", ids[0], "F2", ids[1], 0.5], ["F3", ids[2], "F2", ids[3], 0.1]] * 9
    frame = pandas.DataFrame(rows, columns=["FID1", "IID1", "FID2", "IID2", "PI_HAT"])
    expected = [("F1:1", "F2:2")] if ids[0] == 1 else [(2, 4)]
    text, parquet = io.StringIO(frame.to_csv(index=False)), io.BytesIO(frame.to_parquet())
    for table in text, parquet, frame, frame.to_dict("list"), frame.to_records(index=False):
        kept = cliquetool.to_graph(cliquetool.to_graph(table), min_weight=0.2)
        assert (list(kept.edges()), kept.vertex_count) == (expected, 3)


@pytest.mark.parametrize(
    ("text", "edges", "reason"),
    [
        ("d c / c d / b b / b a / a c / a d", [["d", "c"], ["b", "a"], ["a", "c"]], "edge list"),
        (PLINK, [["F1:1", "F1:2"], ["F2:1", "F2:2"]], "families"),
        ("p edge 3 1 / e 3 2", [[3, 2]], "dimacs"),
        ("9 7 / 1 2 / 2 3", [[9, 7], [1, 2], [2, 3]], "columns 1 and 2"),
    ],
)
def test_info_shows_the_first_edges_and_the_reason(text, edges, reason):
    facts = json.loads(output("info", "--json", input=text.replace(" / ", "\n")))
    assert facts["first_edges"] == edges
    assert reason in facts["reason"]


@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@pytest.mark.once
@pytest.mark.parametrize("seed", range(40))
def test_endpoints_are_found_among_other_columns(seed):
    """Also the two sides of a bipartite graph, which stand first."""
    chance = random.Random(seed)
    has_two_sides = seed % 2
    graph = nx.gnm_random_graph(chance.randint(30, 300), 400, seed=seed)
    edges = [(f"v{a}", f"{'w' if has_two_sides else 'v'}{b}") for a, b in graph.edges]
    edges = chance.sample(edges, len(edges)) if chance.random() < 0.5 else edges
    others = {
        "year": lambda: chance.randint(1990, 2020),
        "date": lambda: f"2020-01-{chance.randint(10, 28)}",
        "amount": lambda: chance.randint(1, 500),
        "share": lambda: round(chance.random(), 3),
        "kind": lambda: chance.choice(["loan", "gift", "sale"]),
    }
    names = chance.sample(list(others), chance.randint(1, 4))
    place = 0 if has_two_sides else chance.randint(0, len(names))
    rows = [[*names[:place], "lender", "borrower", *names[place:]]] if seed % 3 else []
    for edge in edges:
        cells = [str(others[name]()) for name in names]
        rows.append([*cells[:place], *edge, *cells[place:]])
    found = cliquetool.read_graph(io.StringIO("\n".join(map(chance.choice(",;\t").join, rows))))
    assert set(map(frozenset, found.edges())) == set(map(frozenset, edges))


def read_as(path, text):
    path.write_text(text.replace(" / ", "\n"))
    return set(cliquetool.read_graph(path).edges())


def test_weighted_edges_under_the_ending_of_sif(tmp_path):
    edges = read_as(tmp_path / "a.sif", "salt oil 21 / salt egg 35 / oil egg 48")
    assert edges == {("egg", "oil"), ("egg", "salt"), ("oil", "salt")}


def test_tuples_in_an_adjacency_list(tmp_path):
    with pytest.raises(InputError, match="brackets"):
        read_as(tmp_path / "a.adjlist", "(1, 2) (3, 4) / (3, 4)")
