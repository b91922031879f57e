"""The graphs of `generate`."""

from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from cliquetool._workflows import generators
from tests.support import assert_fails, output, read, run


def generated(*arguments):
    parsed = read(output("generate", *arguments))
    graph = nx.Graph(parsed.edges())
    graph.add_nodes_from(parsed.vertices())
    return graph


def test_gnp_repeats_by_seed():
    texts = [output("generate", "gnp", 30, 0.5, *seed) for seed in ([], [], ["--seed", 1])]
    assert texts[0] == texts[1]
    assert texts[0].partition("p edge")[2] != texts[2].partition("p edge")[2]


@pytest.mark.parametrize(("density", "edges"), [(0, 0), (1e-320, 0), (1, 45)])
def test_gnp_extremes(density, edges):
    graph = generated("gnp", 10, density)
    assert (len(graph), graph.number_of_edges()) == (10, edges)


def test_gnp_treats_every_pair_alike():
    seen = Counter(edge for seed in range(3000) for edge in generators.gnp(5, 0.3, seed).edges())
    assert sorted(seen) == list(combinations(range(1, 6), 2))
    assert all(800 < count < 1000 for count in seen.values())


def test_planted():
    text = output("generate", "planted", 60, 0.2, 12, "--seed", 3)
    members = text.splitlines()[1].removeprefix("c planted clique: ")
    assert len(members.split()) == 12
    assert output("enumerate", "--min-size", 12, "-f", "lines", input=text) == members + "\n"


def test_pivot_trap():
    edges = [(1, 2), (1, 3), (2, 3), (2, 5), (4, 5), (4, 6), (4, 7), (4, 8)]
    assert list(read(output("generate", "pivot-trap", 8)).edges()) == edges


@pytest.mark.parametrize(("size", "parts"), [(0, []), (1, [1]), (7, [3, 4]), (8, [2, 3, 3])])
def test_moon_moser(size, parts):
    complement = nx.complement(generated("moon-moser", size))
    assert sorted(map(len, nx.connected_components(complement))) == parts


@pytest.mark.parametrize(
    "arguments", ["gnp 5 2", "gnp 5 nan", "planted 5 0.5 6", "pivot-trap 7", ""]
)
def test_wrong_usage(arguments):
    assert_fails(run("generate", *arguments.split()), 2)
