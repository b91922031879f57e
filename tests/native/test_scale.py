"""Graphs that would break a search with a matrix of all vertices or a small stack."""

import resource
import subprocess
import sys

import pytest

from tests.support import ROOT, needs_linux, output

pytestmark = [needs_linux, pytest.mark.slow]

# One for each way of choosing vertices. `bk` and `mbk-e` visit every subset of a clique.
pivoting = pytest.mark.parametrize("algorithm", ["auto", "cliques", "mbk-wd-gpx", "degeneracy"])
sparse = pytest.mark.parametrize("algorithm", ["auto", "mbk-wd-gpx", "mbk-e"])

MILLION = 1_000_000


def limits():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_STACK, (1 << 19, 1 << 19))


def result(algorithm, *arguments, input):
    return output(*arguments, "-a", algorithm, "-j", 2, input=input, preexec_fn=limits)


@sparse
def test_a_million_vertices(algorithm):
    # Each vertex of a path is joined to the next two, so the triangles are the maximal cliques.
    edges = "".join(f"{v} {v + 1}\n{v} {v + 2}\n" for v in range(MILLION))
    assert result(algorithm, "count", "--by", "size", input=edges) == f"2\t1\n3\t{MILLION - 1}\n"


@sparse
def test_a_star_with_a_million_leaves(algorithm):
    edges = "".join(f"hub {leaf}\n" for leaf in range(MILLION))
    assert result(algorithm, "count", input=edges) == f"{MILLION}\n"


@pivoting
def test_a_clique_of_3000(algorithm):
    tree = result(algorithm, "enumerate", "--complement", input="p edge 3000 0")
    assert output("decode", input=tree).split() == [str(vertex) for vertex in range(1, 3001)]


@pivoting
def test_a_search_that_branches_at_each_of_1500_levels(algorithm):
    matching = "".join(f"{v} {v + 1500}\n" for v in range(1500))
    arguments = "count", "--complement", "--limit", 100, "--by", "size"
    assert result(algorithm, *arguments, input=matching) == "1500\t100\n"


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("maximum --essential", 3000),
        ("communities -k 3", 3000),
        ("enumerate -f lines --size-exactly 3000", 3000),
        ("count --size-exactly 1500", 1),
    ],
)
def test_other_commands_on_a_clique_of_3000(command, words):
    assert len(output(*command.split(), "--complement", input="p edge 3000 0").split()) == words


@pytest.mark.parametrize("pairs", [0, 1500])
def test_a_heaviest_clique_that_needs_no_branching(pairs):
    """The weights differ, since equal ones are handed to the search without weights."""
    weights = {vertex: 1 + vertex * 7 % 101 for vertex in range(1, 3001)}
    non_edges = [(vertex, vertex + 1500) for vertex in range(1, pairs + 1)]
    text = f"p edge 3000 {pairs}\n" + "".join(f"n {v} {w}\n" for v, w in weights.items())
    text += "".join(f"e {a} {b}\n" for a, b in non_edges)
    lighter = {min(pair, key=weights.get) for pair in non_edges}
    found = result("auto", "maximum", "--weighted", "--complement", input=text)
    assert set(map(int, found.split())) == weights.keys() - lighter


# Without its heuristics, the search can meet a clique only at the end of a branch.
FIRST_DIVE = """
import networkx as nx
import cliquetool
from cliquetool._graph import unwrapped
from cliquetool._native import kernel
from cliquetool._runtime.run import silent_collector

triangles = nx.disjoint_union_all([nx.complete_graph(3)] * 1000)
graph = unwrapped(cliquetool.to_graph(triangles)).native.complement()
weights = [100 + vertex * 7 % 47 for vertex in range(3000)]
best, tuning = kernel.WeightedIncumbent(), kernel.Tuning()
tuning.heuristics = False
run = kernel.Run(kernel.weighted_search(graph, weights, best, 0, tuning), silent_collector(), 2)
while len(best.clique()) < 1000 and run.advance(0.02):
    pass
run.stop()
print(run.stats().calls, *best.clique())
"""


def test_a_weighted_search_that_branches_at_each_of_1000_levels():
    """No vertex outweighs the other two of its triangle, so none can be taken without a branch."""
    command = [sys.executable, "-c", FIRST_DIVE]
    printed = subprocess.check_output(command, cwd=ROOT, preexec_fn=limits)
    calls, *clique = map(int, printed.split())
    assert sorted(vertex // 3 for vertex in clique) == list(range(1000))
    assert calls >= 1000
