"""Where the weights of vertices come from."""

import io
import json

import networkx as nx
import pytest

import cliquetool
from tests.support import PAW, assert_fails, output, run


def test_a_node_attribute_by_its_name():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 1, 1: 1, 2: 5}, "score")
    assert cliquetool.maximum_clique(graph, weights="score").vertices == (1, 2)
    with pytest.raises(cliquetool.InputError, match="no node attribute 'scores'"):
        cliquetool.maximum_clique(graph, weights="scores")


@pytest.mark.parametrize(
    ("rows", "clique"),
    [
        ("a 2\nb 2\nc 2\nd 2\n", "a b c"),
        ("a 0.1\nb 0.2\nc 0\nd 0.30000001\n", "c d"),
        ("\ufeffScores\r\nGene;Score\r\na;0,5\r\nb;0,5\r\nc;1\r\nd;1,5", "c d"),
        ("weight,name,note\n1,a,x\n1,b,y\n1,c,z\n3,d,w\n", "c d"),
        ("Id,Label,weight\n0,a,1\n1,b,1\n2,c,1\n3,d,3\n", "c d"),
        ('a,"1,200"\nb,900.5\nc,1\nd,950\n', "a b c"),
        ("a;0.5\nb;0,5\nc;1\nd;1.5\n", "c d"),
        ("a;1.000\nb;900\nc;1,5\nd;950\n", "a b c"),
    ],
)
def test_a_file_of_weights(rows, clique, tmp_path):
    (tmp_path / "weights").write_text(rows, newline="")
    assert output("maximum", "--weights", tmp_path / "weights", input=PAW) == clique + "\n"


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("", "missing"),
        ("d", "missing"),
        ("d -1", "negative"),
        ("d inf", "finite"),
        ("d nan", "finite"),
        ("d x", "number"),
        ("d 1\nd 2", "twice"),
    ],
)
def test_a_bad_weight_names_its_vertex(row, fault, tmp_path):
    (tmp_path / "weights").write_text(f"a 1\nb 1\nc 1\n{row}\n")
    with pytest.raises(cliquetool.InputError, match=f"'d' .*{fault}"):
        cliquetool.maximum_clique(nx.parse_edgelist(PAW.splitlines()), weights=tmp_path / "weights")


def heaviest_by(text, edges=((1, 2), (2, 3), (1, 3), (3, 4))):
    return cliquetool.maximum_clique(edges, weights=io.StringIO(text.replace(" / ", "\n"))).vertices


@pytest.mark.parametrize(
    "header", ['"","node","weight"', "rank,gene,score", "node,weight", ",v,weight"]
)
def test_row_numbers_are_no_labels(header):
    assert heaviest_by(f"{header} / 1,4,9 / 2,3,3 / 3,2,2 / 4,1,1") == (3, 4)


def test_labels_with_spaces():
    edges = [("New York", "Rome"), ("Rome", "Los Angeles")]
    assert heaviest_by("New York 1 / Rome 1 / Los Angeles 2", edges) == ("Los Angeles", "Rome")


def test_ambiguous_files():
    with pytest.raises(cliquetool.InputError, match="'left' or 'right'"):
        heaviest_by("left,right,weight / 1,4,9 / 2,3,3 / 3,2,2 / 4,1,1")
    with pytest.raises(cliquetool.InputError, match="line 1: 1,200 may have a decimal comma"):
        heaviest_by("1;1,200 / 2;900 / 3;1 / 4;950")
    with pytest.warns(cliquetool.CliqueToolWarning, match="decimal comma"):
        assert heaviest_by("1;1,200 / 2;1,000 / 3;1,000 / 4;2,500") == (3, 4)
    with pytest.warns(cliquetool.CliqueToolWarning, match="column 'weight'"):
        assert heaviest_by("node,score,weight / 1,9,1 / 2,9,1 / 3,9,1 / 4,0,5") == (3, 4)


def test_weights_in_the_graph_file():
    graph = nx.path_graph([1, 2, 3])
    nx.set_node_attributes(graph, {1: 1, 2: 1, 3: 5}, "weight")
    for text in [
        "p edge 3 2\nn 1 1\nn 2 1\nn 3 5\ne 1 2\ne 2 3\n",
        "3 2 10\n1 2\n1 1 3\n5 2\n",
        "\n".join(nx.generate_gml(graph)),
        "\n".join(nx.generate_graphml(graph)),
    ]:
        assert output("maximum", "--weighted", input=text) == "2 3\n"
    assert output("maximum", "--weighted", "--size", "--containing", 1, input=text) == "2\n"
    assert_fails(run("maximum", "--weighted", input=PAW), 1, "--weights")
    assert_fails(run("maximum", "--weighted", "--all", input=PAW), 2, "--all")


def test_weights_of_other_labels_get_a_note():
    with pytest.warns(cliquetool.CliqueToolWarning, match="'9' is not in the graph"):
        assert heaviest_by("1 1 / 2 1 / 3 1 / 4 5 / 9 100") == (3, 4)


def test_what_holds_no_weights():
    with pytest.raises(cliquetool.OptionError, match="must be a mapping"):
        cliquetool.maximum_clique([(1, 2)], weights={1, 2})
    with pytest.raises(cliquetool.InputError, match="a header must name 'weight'"):
        heaviest_by("1 1 1 / 2 1 1 / 3 1 1 / 4 1 1")


def test_weights_too_small_to_tell_apart_are_refused():
    weights = io.StringIO("1 1e-9999999999\n2 2e-9999999999\n3 0\n")
    with pytest.raises(cliquetool.InputError, match=r"line 1: .*below the limit of 1e-400"):
        cliquetool.maximum_clique([(1, 2), (2, 3)], weights=weights)


@pytest.mark.parametrize("other", ["0.5", "0e-9999999999"])
def test_a_weight_beyond_the_floats_is_valid_json(other, tmp_path):
    (tmp_path / "weights").write_text(f"1 1e350\n2 {other}\n")
    done = run("maximum", "--weights", tmp_path / "weights", "--stats", input="1 2\n")
    assert (done.returncode, done.stdout) == (0, "1 2\n")
    stats = json.loads(done.stderr.splitlines()[-1], parse_constant=pytest.fail)
    assert stats["weight"] == 10**350
