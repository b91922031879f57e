"""Tree form that release 0.1.0 wrote, against the cliques that networkx finds in its graphs."""

import csv
from pathlib import Path

import networkx as nx
import pytest

import cliquetool
from tests.support import assert_fails, by_networkx, run

TREES = Path(__file__).with_name("trees")
CLIQUES = by_networkx(nx.read_edgelist(TREES / "numbers.txt", nodetype=int))

pytestmark = [pytest.mark.both_kernels, pytest.mark.sanitized]


@pytest.mark.parametrize("name", ["auto.tree", "dead-ends.tree", "compressed.tree.gz"])
def test_a_whole_stream(name):
    assert sorted(cliquetool.decode(TREES / name)) == CLIQUES
    assert cliquetool.verify(TREES / "numbers.txt", TREES / name)


def test_quoted_labels():
    with open(TREES / "labels.csv", encoding="utf-8", newline="") as file:
        _, *edges = csv.reader(file)
    found = cliquetool.decode(TREES / "quoted.tree")
    assert sorted(tuple(sorted(map(str, each))) for each in found) == by_networkx(nx.Graph(edges))


def test_a_cut_stream():
    done = run("decode", TREES / "cut.tree")
    assert_fails(done, 3, "cut off")
    found = {tuple(map(int, line.split())) for line in done.stdout.splitlines()}
    assert found < set(CLIQUES)
    assert len(found) == (TREES / "cut.tree").read_text().count("clique,")
