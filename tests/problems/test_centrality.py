import json
from math import factorial

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import centrality
from tests.support import PAW, by_networkx, moon_moser, output, run
from tests.support.strategies import random_graphs

GRAPHS = random_graphs(1, 22) | random_graphs(40, 90, [5, 20], cliques=(0, 21, 22, 70))


@pytest.mark.both_kernels
@given(GRAPHS, st.integers(1, 4), st.sampled_from([None, 3, 5]), st.booleans(), st.booleans())
def test_against_the_definition(given_graph, least, most, holds, complement):
    graph = nx.complement(given_graph) if complement else given_graph
    sizes = {vertex: [] for vertex in graph}
    for clique in by_networkx(given_graph):
        if least <= len(clique) <= (most or 99) and (0 in clique or not holds):
            for vertex in clique:
                sizes[vertex].append(len(clique))
    expected = {
        vertex: (
            given_graph.degree[vertex],
            len(own),
            max(own, default=0),
            sum(factorial(size - 1) for size in own),
        )
        for vertex, own in sizes.items()
    }
    found = centrality(
        graph, min_size=least, max_size=most, containing=[0] * holds, complement=complement
    )
    assert list(found.items()) == sorted(expected.items(), key=lambda item: (-item[1][3], item[0]))


@pytest.mark.sanitized
def test_many_tasks_and_any_magnitude():
    assert set(centrality(moon_moser(13), threads=3).values()) == {
        (36, 3**12, 13, 3**12 * factorial(12))
    }
    assert centrality(nx.complete_graph(200))[7].mcc == factorial(199)


def test_the_formats():
    table = "vertex\tdegree\tcliques\tlargest\tmcc\nc\t3\t2\t3\t3\na\t2\t1\t3\t2\n"
    assert output("centrality", "-n", 2, input=PAW) == table
    assert output("centrality", "-n", 2, "-f", "csv", input=PAW) == table.replace("\t", ",")
    first = json.loads(output("centrality", "-n", 1, "-f", "jsonl", input=PAW))
    assert first == {"vertex": "c", "degree": 3, "cliques": 2, "largest": 3, "mcc": 3}


def test_a_string_export():
    header = "#node1\tnode2\tnode1_string_id\tnode2_string_id\tcoexpression\tcombined_score\n"
    pairs = ("CDK1", "PLK1", 0.99), ("PLK1", "CDK1", 0.99), ("CDK1", "TP53", 0.41)
    text = header + "".join(f"{a}\t{b}\t9606.{a}\t9606.{b}\t0.1\t{s}\n" for a, b, s in pairs)
    assert output("centrality", input=text).splitlines()[1] == "CDK1\t2\t2\t2\t2"
    assert output("centrality", "--min-weight", 0.7, input=text).endswith("TP53\t0\t1\t1\t1\n")


def test_a_stopped_run_says_so(endless):
    done = run("centrality", endless, "--time-limit", 0.3)
    assert (done.returncode, len(done.stdout.splitlines())) == (
        3,
        151,
    ) and "incomplete" in done.stderr


@pytest.mark.parametrize(
    ("graph", "first"),
    [(nx.karate_club_graph(), "68"), (nx.lollipop_graph(200, 2), "3.94e372"), (nx.Graph(), None)],
)
def test_the_picture(graph, first, tmp_path):
    axes = cliquetool.plot(graph, tmp_path / "hubs.png", kind="centrality").axes[0]
    leading = list(centrality(graph))[:20]
    assert [label.get_text() for label in axes.get_yticklabels()] == list(map(str, leading))
    assert next((text.get_text() for text in axes.texts), None) == first
