"""An edge list earns its reading. In the tables, `/` ends a line."""

import io
import random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import InputError
from tests.support import DATA, by_networkx, expected_rows, needs_data, outcome

pytestmark = pytest.mark.sanitized

T = "0 1 2; 2 3"
ROWS = "0 1 / 1 2 / 0 2 / 2 3"


@pytest.mark.parametrize(
    ("text", "cliques", "note"),
    [
        (
            "4 / 8 / 0,1 / 1,0 / 0,2 / 2,0 / 1,2 / 2,1 / 2,3 / 3,2",
            T,
            "'4 8' is taken for the counts",
        ),
        (f"4 / {ROWS}", T, "--no-header"),
        (f"5 / 4 / {ROWS}", f"{T}; 4", "--no-header"),
        ("4 5 / 0 1 / 0 2 / 1 2 / 1 3 / 2 3", "0 1 2; 1 2 3", "counts"),
        ("3 3 / a b / b c / a c", "a b c", "counts"),
        ("4 4 / 0 1 7 / 1 2 7 / 0 2 9 / 2 3 9", T, "counts"),
        ("6 / 1 2 / 2 3 / 1 3 / 2 1 / 3 2 / 3 1", "1 2 3", "a count"),
        ("3 2 / 1 2 / 1 3", "1 2 3", ""),
        ("3 / 1 2 / 2 3", "1 2; 2 3", ""),
        ("9 7 / 1 2 / 2 3", "1 2; 2 3; 7 9", ""),
        (f"77 / {ROWS}", f"{T}; 77", "fits no count"),
        (f"9 / 7 / {ROWS}", f"{T}; 7; 9", "do not count the 4 rows"),
        ("4 / 1 1 0 / 1 0 / 1", "1 2 3; 3 4", ""),
        ("4 / 0 1 1 0 / 0 1 0 / 0 1 / 0", "1 2 3; 3 4", ""),
        ("4 / 1 / 1 1 / 0 0 1", "1 2 3; 3 4", ""),
        ("4 / 0 / 1,0 / 1,1,0 / 0,0,1,0", "1 2 3; 3 4", ""),
        ("4 / 0 1 1 0 / 1 0 1 0 / 1 1 0 1 / 0 0 1 0", "1 2 3; 3 4", ""),
        ("4 4 / 0 1 1 0 / 1 0 1 0 / 1 1 0 1 / 0 0 1 0", "1 2 3; 3 4", ""),
        ("20 1 2 / 40 2 3 / 60 1 3 / 80 1 2", "1 2 3", "columns 2 and 3 are taken"),
        ("t,i,j / 20,1,2 / 40,2,3 / 60,1,3", "1 2 3", "'i' and 'j'"),
        ("2020-01-07 a b / 2020-01-02 b c / 2020-01-03 a c", "a b c", "give --columns 1,2"),
        ("2020-01-07 9:30 a b / 2020-01-07 9:31 b c / 2020-01-08 9:32 a c", "a b c", "3 and 4"),
        ("AA\t11\tBB\t22\t0.7 / BB\t22\tCC\t33\t0.8 / AA\t11\tCC\t33\t0.9", "AA BB CC", "1 and 3"),
        ("a 0.5 b / b 0.7 c / a 0.1 c", "a b c", "1 and 3"),
        ("a,pp,b / b,pp,c / c,pp,d", "a b; b c; c d", "columns 1 and 3"),
        ("a pp b 0.5 / b pp c 0.7 / c pp d 0.1", "a b; b c; c d", "columns 1 and 3"),
        ("a b likes / b c knows", "a b; b c", ""),
        ("ann x 5 / ann y 3 / bo x 3", "ann x; ann y; bo x", ""),
        ("hub x MED ADM / hub y ADM MED / hub z MED MED", "hub x; hub y; hub z", ""),
        ("a b c / b c d / d e a", "a b; b c; d e", "--input-format groups"),
        (
            "0 1 2 3 / 1 0 2 3 / 2 0 1 3 / 3 0 1 2 / 4 5 6 7 / 5 4 6 7 / 6 4 5 7 / 7 4 5 6",
            "0 1 2 3; 4 5 6 7",
            "",
        ),
        ("0 -> 1 / 0 -> 2 / 1 -> 2 / 2 -> 3", T, ""),
        ("0 -- 1 / 0 -- 2 / 1 -- 2 / 2 -- 3", T, ""),
        ("# a -> note / 0->1; / 0->2; / 1->2; / 2->3; / 7", f"{T}; 7", ""),
        ("New York -> Rome / Rome -> Oslo", '"New York" Rome; Oslo Rome', ""),
        ("a--b c / c d--e", "a--b c; c d--e", ""),
        ("0 0 1 1 2 2 2 / 1 2 0 2 0 1 3", T, "sources and the targets of 7 edges"),
        (f"```text / {ROWS} / ``` / ", T, ""),
        (" / ``` / ,a,b,c / a,0,1,0 / b,1,0,1 / c,0,1,0 / ```", "a b; b c", ""),
        ('"P1,"\tb\t0.9 / "P1,"\tc\t0.9', "P1, b; P1, c", ""),
    ],
)
def test_read(text, cliques, note):
    found, notes = outcome(text)
    assert found == cliques
    assert note in notes if note else not notes


@pytest.mark.parametrize(
    ("text", "options", "cliques"),
    [
        (f"4 / {ROWS}", {"header": False}, f"{T}; 4"),
        ("20 1 2 / 40 2 3 / 60 1 3", {"columns": "1,2"}, "1 20; 1 60; 2 40"),
        (
            "a b 0 M01 0.3 / b c 0 M01 0.4 / a c 0 M01 0.5 / c d 0 M01 0.01",
            {"min_weight": 0.1},
            "a b c; d",
        ),
        ("1 2 1 1291597340 / 2 3 1 1291597360", {"min_weight": 2}, "1; 2; 3"),
        (
            "AA 11 BB 22 0.7 / BB 22 CC 33 0.8 / AA 11 CC 33 0.9",
            {"min_weight": 0.75},
            "AA CC; BB CC",
        ),
        ("a -> b 0.5 / b -> c 2", {"min_weight": 1}, "a; b c"),
        ("a b c / c d", {"input_format": "groups"}, "a b c; c d"),
        (
            "cast / Al Li,Bo,, / Cy / Bo,Al Li,Di",
            {"input_format": "groups", "header": True},
            '"Al Li" Bo Di; Cy',
        ),
        ("ann,film1 / bo,film1 / bo,film2 / cy,film2", {"project": 1}, "ann bo; bo cy"),
        ("ann,film1 / bo,film1 / bo,film2 / cy,film2", {"project": 2}, "film1 film2"),
        ("% bip unweighted / % 3 3 2 / 1 1 / 2 1 / 3 2", {"project": 1}, "1 2; 3"),
        ("user,item,weight / a,x,5 / b,x,1 / c,x,4", {"project": 1, "min_weight": 4}, "a c; b"),
        (",x,y,z / a,1,0,0 / b,1,1,0", {"project": 1}, "a b"),
        (",x,y,z / a,1,0,0 / b,1,1,0", {"project": 2}, "x y; z"),
        ("1 0 0 / 1 1 0 / 0 1 0 / 0 0 1", {"project": 1}, "1 2; 2 3; 4"),
        (",a,b,c / a,0,1,5 / b,1,0,0 / c,5,0,0", {"max_weight": 2}, "a b; b c"),
    ],
)
def test_read_with_options(text, options, cliques):
    assert outcome(text, **options)[0] == cliques


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("a b c / c d", {}, "--input-format groups"),
        ("33D32945 STP File, STP Format Version 1.0 / SECTION Graph / E 1 2 1", {}, "SteinLib"),
        ("AdjacencyGraph / 2 / 2 / 0 / 1 / 1 / 0", {}, "Ligra"),
        ("graph TD /   A --> B", {}, "Mermaid"),
        ("a -> b -> c / c -> d", {}, "DOT"),
        ("a -> b, c / c -> d", {}, "DOT"),
        ("a -> b / " * 300 + "a -> b -> c", {}, "is not one edge"),
        ("``` / 1 2 / ``` / 2 3", {}, "line 3: text follows"),
        ("p edge 2 1 / e 1 2", {"project": 1}, "does not apply to dimacs"),
        ("a x / b x y z", {"project": 1}, "line 2"),
        (
            ",x,y,z / a,1,0,0 / b,1,1,0 / " + "c,1,1,1 / " * 30 + "d,1",
            {"project": 1, "input_format": "matrix"},
            "line 34",
        ),
        (" ".join(map(str, range(23_000))), {"input_format": "groups"}, "over the limit"),
        ("999999999 5 / 0 1 / 1 2 / 2 3 / 3 4 / 0 4", {}, "over the limit"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refused(text, options, message):
    with pytest.raises(InputError, match=message):
        outcome(text, **options)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "text", "edges"),
    [
        (
            "a.sif",
            "1,2-diol pp 2,3-BPG / 2,3-BPG pp x;y",
            {("1,2-diol", "2,3-BPG"), ("2,3-BPG", "x;y")},
        ),
        ("a.sif", "New York,pp,Los Angeles", {("Los Angeles", "New York")}),
        ("a.sif", "SRC pp DST / TP53 pp EGFR", {("DST", "SRC"), ("EGFR", "TP53")}),
        ("a.sif", "source interaction target / a pp b", {("a", "b")}),
        (
            "a.adjlist",
            "1,2-diol 2,3-BPG / 2,3-BPG x;y",
            {("1,2-diol", "2,3-BPG"), ("2,3-BPG", "x;y")},
        ),
        ("a.adjlist", "a,b,c / b,c", {("a", "b"), ("a", "c"), ("b", "c")}),
        ("a.adjlist", "a b c #seen in May / b c", {("a", "b"), ("a", "c"), ("b", "c")}),
        ("a.json", "1 2", {(1, 2)}),
    ],
)
def test_by_its_ending(name, text, edges, tmp_path):
    (tmp_path / name).write_text(text.replace(" / ", "\n"))
    assert set(cliquetool.read_graph(tmp_path / name).edges()) == edges


def test_markup_under_the_ending_of_another_format_is_no_edge_list(tmp_path):
    (tmp_path / "graph.dot").write_text("node [shape=box]\nedge [color=red]\n")
    with pytest.raises(InputError, match=r"no edge list|DOT"):
        cliquetool.read_graph(tmp_path / "graph.dot")


def edges_read(rows, **options):
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    return set(cliquetool.read_graph(io.StringIO(text), **options).edges())


def as_set(pairs):
    return {tuple(sorted(pair)) for pair in pairs}


sparse_graphs = st.builds(
    nx.gnm_random_graph, st.integers(30, 400), st.integers(25, 400), st.integers(0, 999)
)


@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@given(sparse_graphs, st.sampled_from([1, 5, 30, 400]), st.booleans(), st.booleans())
def test_weights_are_not_taken_for_endpoints(graph, heaviest, is_sorted, is_bipartite):
    chance = random.Random(heaviest)
    pairs = [(a, b + 400 * is_bipartite) for a, b in graph.edges]
    pairs = sorted(pairs) if is_sorted else chance.sample(pairs, len(pairs))
    assert edges_read((*pair, chance.randint(1, heaviest)) for pair in pairs) == as_set(pairs)


@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@given(sparse_graphs, st.integers(0, 1), st.sampled_from(["{} {}", "{}\n{}"]))
def test_counts_above_any_graph(graph, first, top):
    graph.add_edge(0, 1)
    rows = [
        [top.format(len(graph), len(graph.edges))],
        *((a + first, b + first) for a, b in graph.edges),
    ]
    text = "".join(" ".join(map(str, row)) + "\n" for row in rows)
    found = cliquetool.read_graph(io.StringIO(text), input_format="edgelist")
    assert list(found.vertices()) == [vertex + first for vertex in graph]
    assert set(found.edges()) == as_set(rows[1:])


DESCENDING = {
    "path": [(v, v - 1) for v in range(100, 0, -1)],
    "path from 1": [(v, v - 1) for v in range(100, 1, -1)] + [(2, 7)],
    "path, lower end first": [(v - 1, v) for v in range(100, 0, -1)] + [(0, 7), (0, 9)],
    "star": [(100, v) for v in range(99, -1, -1)],
    "small star": [(4, v) for v in range(3, -1, -1)],
    "cycle": [(100, 99), (100, 1), *((v, v - 1) for v in range(99, 1, -1))],
    "heap": [(v, v // 2) for v in range(101, 1, -1)] + [(2, 3)],
    "strip": [(v, v - step) for v in range(100, 0, -1) for step in (1, 2) if step <= v],
}


@pytest.mark.parametrize("name", DESCENDING)
def test_the_first_edge_of_a_descending_file_is_no_count(name):
    cliques, notes = outcome("".join(f"{a} {b}\n" for a, b in DESCENDING[name]).encode())
    assert cliques == "; ".join(
        sorted(" ".join(map(str, each)) for each in by_networkx(nx.Graph(DESCENDING[name])))
    )
    assert "taken for" not in notes


@pytest.mark.parametrize(
    "edges",
    [
        [(v, v + 1) for v in range(99)],
        [(0, v) for v in range(1, 100)],
        [(99, v) for v in range(99)],
        [(v // 2, v) for v in range(99, 0, -1)],
        [(v, v // 2) for v in range(99, 0, -1)],
        [(v, v * v % 97 % v) for v in range(99, 0, -1)],
        [(v, v - 1, 7) for v in range(99, 0, -1)],
    ],
)
def test_counts_above_a_sorted_tree_stay_counts(edges):
    cliques, notes = outcome(" / ".join(" ".join(map(str, row)) for row in [(100, 99), *edges]))
    assert (cliques.count(";") + 1, "taken for the counts" in notes) == (99, True)


@given(
    st.sets(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1), st.sampled_from([1, 2])
)
def test_a_projection_is_that_of_networkx(pairs, side):
    both = nx.Graph(((1, first), (2, second)) for first, second in pairs)
    expected = nx.projected_graph(both, [node for node in both if node[0] == side])
    found = edges_read(sorted(pairs), project=side, input_format="edgelist")
    assert found == as_set((a[1], b[1]) for a, b in expected.edges)


@needs_data
@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@pytest.mark.parametrize("row", expected_rows("wild"), ids=lambda row: row["file"])
def test_files_from_the_wild(row):
    path = DATA / "wild" / row["file"]
    graph = cliquetool.read_graph(path)
    by_size = cliquetool.count_maximal_cliques_by(graph, "size")
    found = graph.vertex_count, graph.edge_count, sum(by_size.values()), max(by_size)
    assert found == tuple(
        int(row[key]) for key in ("vertices", "edges", "maximal_cliques", "omega")
    )
    nameless = cliquetool.read_graph(io.BytesIO(path.read_bytes()))
    assert list(nameless.edges()) == list(graph.edges())


@pytest.mark.parametrize(
    "text",
    [
        "0\t[1, 2] / 1\t[0, 2] / 2\t[0, 1, 3]",
        "0\t[1 2] / 1\t[0 2] / 2\t[0 1 3] / 3\t[]",
        "0\t1,2 / 1\t0,2 / 2\t0,1,3 / 3\t2",
        "0,1|2 / 1,0|2 / 2,0|1|3",
        "0\t{1: 5, 2: 7} / 1\t{0: 5, 2: 1} / 2\t{0: 7, 1: 1, 3: 1}",
        "node,neighbors / 0,\"['1', '2']\" / 1,\"['0', '2']\" / 2,\"['0', '1', '3']\"",
        "0\t1,5\t2,7 / 1\t0,5\t2,1 / 2\t0,7\t1,1\t3,1 / 3\t2,1",
    ],
)
def test_a_field_may_list_the_neighbours(text):
    cliques, notes = outcome(text)
    assert cliques == T
    assert "vertices with their neighbours" in notes


def test_weights_beside_neighbours_are_weights():
    text = "a\tb:5\tc:7 / b\ta:5\tc:1 / c\ta:7\tb:1"
    assert outcome(text, min_weight=2)[0] == "a b; a c"


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("0,0\t0,1 / 0,1\t1,1 / 1,1\t1,0", 3),
        ("f1\tSmith, J / f2\tDoe, A / f3\tRoe, B / f4\tSmith, J", 4),
        ("a\t(1, 2) / b\t(1, 2) / c\t(2, 3)", 3),
        ("1\tGO:001 / 2\tGO:002 / 3\tGO:001", 3),
        ("v 1 / v 2 / e 1", 3),
    ],
)
def test_labels_with_punctuation_stay_whole(text, edges):
    cliques, notes = outcome(text)
    assert (cliques.count(";") + 1, notes) == (edges, "")


@pytest.mark.parametrize(
    "text",
    [
        "(0, 1) / (0, 2) / (1, 2) / (2, 3)",
        "('0', '1', 0.5), / ('0', '2', 1), / ('1', '2', 1), / ('2', '3', 2)",
        "{0,1} / {0,2} / {1,2} / {2,3}",
        "% facts / edge(0,1). / edge(0,2). / edge(1,2). / edge(2,3).",
        "| one | other | / |---|---| / | 0 | 1 | / | 0 | 2 | / | 1 | 2 | / | 2 | 3 |",
        " src | dst / -----+----- /  0 | 1 /  0 | 2 /  1 | 2 /  2 | 3",
        "t # 0 / v 0 7 / v 1 7 / v 2 5 / v 3 5 / e 0 1 0 / e 0 2 0 / e 1 2 0 / e 2 3 0 / t # -1",
        "t 4 4 / v 0 1 2 / v 1 1 2 / v 2 1 3 / v 3 1 1 / e 0 1 / e 0 2 / e 1 2 / e 2 3",
    ],
)
def test_other_notations(text):
    assert outcome(text) == (T, "")


def test_gspan_holds_several_graphs():
    text = "t # 0 / v 0 1 / v 1 1 / e 0 1 1 / t # 1 / v 0 1 / v 1 1 / v 2 1 / e 1 2 1"
    assert outcome(text, graph=2)[0] == "0; 1 2"
    with pytest.raises(InputError, match="line 10: expected"):
        outcome(text + " / e 1", graph=2)


def test_a_matrix_without_delimiters():
    assert outcome("0110 / 1010 / 1101 / 0010") == ("1 2 3; 3 4", "")


def test_a_relation_between_the_endpoints():
    cliques, notes = outcome("a knows b / b likes c / a sees c / c knows d")
    assert cliques == "a b c; c d"
    assert "columns 1 and 3" in notes


def test_a_table_of_vertices_gets_a_note():
    assert "no label occurs twice" in outcome(" / ".join(f"{i},name{i}" for i in range(12)))[1]


@pytest.mark.parametrize(
    ("top", "cliques", "note"),
    [
        ("person,film", "ann bo; bo cy", "--no-header"),
        ("who,what", "ann bo; bo cy; who", "--header"),
    ],
)
def test_the_header_of_two_sides(top, cliques, note):
    found, notes = outcome(f"{top} / ann,f1 / bo,f1 / bo,f2 / cy,f2", project=1)
    assert found == cliques
    assert note in notes


def test_a_time_may_be_missing():
    text = "NA a b / 1291597360 b c / 1291597380 a c / 1291597400 c d"
    assert outcome(text)[0] == "a b c; c d"


@pytest.mark.parametrize(
    "header",
    [
        "#FID1 IID1 FID2 IID2 NSNP KINSHIP",
        "FID1 ID1 FID2 ID2 N_SNP Kinship",
        "FID1 IID1 FID2 IID2 Z0 PI_HAT",
    ],
)
def test_tables_of_relatives_join_samples_and_not_families(header):
    text = f"{header} / F a G b 99 0.25 / F a H c 98 0.01 / G b H c 97 0.2"
    assert outcome(text, min_weight=0.1) == ("a b; b c", "")
