import json
import random
from fractions import Fraction

import networkx as nx
import pytest

import cliquetool
from tests.support import PAW, assert_fails, by_brute_force, output, run

DRAWS = {
    "integers": lambda chance: chance.randrange(200),
    "mostly zero": lambda chance: chance.choice([0, 0, 1]),
    "reals": lambda chance: chance.random(),
    "huge": lambda chance: 10**30 + chance.randrange(3),
}


@pytest.mark.both_kernels
@pytest.mark.parametrize("kind", DRAWS)
def test_against_brute_force(kind):
    for seed in range(40):
        chance = random.Random(seed)
        graph = nx.gnp_random_graph(1 + seed % 11, chance.random(), seed=seed)
        weights = {vertex: DRAWS[kind](chance) for vertex in graph}
        totals = {c: sum(Fraction(repr(weights[v])) for v in c) for c in by_brute_force(graph)}
        found = cliquetool.maximum_clique(graph, weights=weights, threads=1 + seed % 2)
        assert totals[found.vertices] == max(totals.values()) and found.optimal
        assert found.weight == found.upper_bound == type(found.weight)(max(totals.values()))


@pytest.mark.both_kernels
@pytest.mark.parametrize(("size", "density"), [(60, 0.85), (180, 0.45), (700, 0.03)])
def test_against_networkx(size, density):
    graph, chance = nx.gnp_random_graph(size, density, seed=size), random.Random(0)
    nx.set_node_attributes(graph, {vertex: chance.randrange(1, 99) for vertex in graph}, "weight")
    assert cliquetool.maximum_clique(graph, weighted=True).weight == nx.max_weight_clique(graph)[1]


@pytest.mark.parametrize("size", [100, 200, 400, 600])
def test_every_width(size):
    """In a complete multipartite graph, the best takes the heaviest of each part."""
    graph, chance = nx.complete_multipartite_graph(*[2] * 6, *[1] * size), random.Random(size)
    weights = [chance.randrange(1, 99) for _ in graph]
    expected = sum(map(max, weights[:12:2], weights[1:12:2])) + sum(weights[12:])
    assert cliquetool.maximum_clique(graph, weights=dict(enumerate(weights))).weight == expected


@pytest.mark.parametrize(
    ("rows", "clique"),
    [
        ("a 2\nb 2\nc 2\nd 2\n", "a b c"),
        ("a 0.1\nb 0.2\nc 0\nd 0.30000001\n", "c d"),
        ("\ufeffScores\r\nGene;Score\r\na;0,5\r\nb;0,5\r\nc;1\r\nd;1,5", "c d"),
        ("weight,name,note\n1,a,x\n1,b,y\n1,c,z\n3,d,w\n", "c d"),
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
    assert_fails(run("maximum", "--weighted", input="p edge 2 0\nn 1 1\n"), 1, "'2'")
    assert_fails(run("maximum", "--weighted", input=PAW), 1, "--weights")
    assert_fails(run("maximum", "--weighted", "--all", input=PAW), 2, "--all")


def test_the_time_limit_leaves_a_clique_and_a_bound():
    text = output("generate", "gnp", 500, 0.9) + "".join(
        f"n {v} {v % 200 + 1}\n" for v in range(1, 501)
    )
    done = run("maximum", "--weighted", "--time-limit", 0.1, "--stats", input=text)
    stats = json.loads(done.stderr.splitlines()[-1])
    assert done.returncode == 3
    assert (
        sum(int(v) % 200 + 1 for v in done.stdout.split()) == stats["weight"] < stats["upper_bound"]
    )
