from itertools import combinations

import networkx as nx
import pytest

import cliquetool
from tests.support import PAW, ROOT, assert_fails, moon_moser, output, run

pytestmark = pytest.mark.xdist_group("plot")  # so that one process loads matplotlib
TOMITA = ROOT / "examples" / "tomita.txt"


def axes_of(graph, **options):
    return cliquetool.plot(graph, **options).axes[0]


def test_the_histogram():
    bars = axes_of(nx.karate_club_graph()).patches
    assert {round(bar.get_center()[0]): bar.get_height() for bar in bars} == {
        2: 11,
        3: 21,
        4: 2,
        5: 2,
    }


def test_the_forest_is_that_of_the_paper():
    nodes = axes_of(TOMITA, kind="tree").texts
    assert len(nodes) == 14
    assert sorted(node.get_text() for node in nodes if node.get_color() == "white") == list("58899")
    assert [node.get_text() for node in nodes if node.get_color() == "#808080"] == ["9"]


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["graph", "tree"])
def test_a_picture_in_part_says_so(kind):
    assert "part" not in axes_of(TOMITA, kind=kind).get_title("left")
    for graph in nx.complete_graph(130), nx.path_graph(5000), moon_moser(30):
        assert "Only a part" in axes_of(graph, kind=kind).get_title("left")


@pytest.mark.parametrize("kind", ["sizes", "graph", "tree"])
def test_no_vertex(kind):
    assert not axes_of(nx.empty_graph(0), kind=kind).texts


@pytest.mark.parametrize("kind", ["graph", "tree"])
def test_labels_are_drawn_as_typed(kind, tmp_path):
    cliquetool.plot([(r"$\x^$", "_b"), ("_b", "c&d")], tmp_path / "picture.svg", kind=kind)
    text = (tmp_path / "picture.svg").read_text()
    assert all(f">{label}<" in text for label in (r"$\x^$", "_b", "c&amp;d"))


def test_the_command_line(tmp_path):
    output("plot", "-o", tmp_path / "picture.PNG", "--kind", "graph", input=PAW)
    assert (tmp_path / "picture.PNG").read_bytes().startswith(b"\x89PNG")
    cliquetool.plot(TOMITA, tmp_path / "picture.pdf")
    assert (tmp_path / "picture.pdf").read_bytes().startswith(b"%PDF")
    assert_fails(run("plot", "-o", tmp_path / "picture.gif", input=PAW), 2, ".svg")
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.modules['matplotlib'] = None")
    done = run("plot", "-o", tmp_path / "other.png", input=PAW, env={"PYTHONPATH": str(tmp_path)})
    assert_fails(done, 1, "extra 'plot'")


@pytest.mark.parametrize("kind", ["sizes", "graph", "tree"])
def test_the_title_names_the_options(kind):
    title = axes_of(TOMITA, kind=kind, complement=True, max_size=3, containing=1).get_title("left")
    assert all(words in title for words in ("complement", "3 or less", "hold 1"))


def test_the_largest_cliques_within_a_size():
    assert "4 maximal cliques of 3" in axes_of(TOMITA, kind="graph", max_size=3).get_title("left")


def test_a_ring_has_a_dot_for_each_member_and_a_line_for_each_gap():
    graph = nx.complete_graph(20)
    graph.remove_edge(0, 1)
    axes = axes_of(graph, kind="graph")
    assert len(axes.lines) == 20 + 2 * 19 and len(axes.collections[0].get_segments()) == 1
    assert "dashed" in axes.get_title("left")


def test_labels_keep_apart():
    axes = axes_of(nx.florentine_families_graph(), kind="graph")
    boxes = [text.get_window_extent() for text in axes.texts]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def test_lone_vertices_do_not_crowd_the_clique():
    graph = nx.complete_graph(6)
    graph.add_nodes_from([6, 7, 8])
    axes = axes_of(graph, kind="graph")
    across = [line.get_xdata()[0] for line in axes.lines]
    assert max(across[:6]) - min(across[:6]) > 0.4 * (max(across) - min(across))


def test_letters_that_the_font_lacks(tmp_path):
    with pytest.warns(cliquetool.CliqueToolWarning, match="font"):
        cliquetool.plot([("東", "京")], tmp_path / "picture.png", kind="graph")
