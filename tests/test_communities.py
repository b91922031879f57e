import resource

import networkx as nx
import pytest

import cliquetool
from tests.support import DATA, PAW, assert_fails, needs_data, needs_linux, output, run


@pytest.mark.parametrize("k", [2, 3, 4, 5, 6])
def test_against_networkx(k):
    for graph in [
        nx.empty_graph(0),
        nx.karate_club_graph(),
        nx.gnp_random_graph(50, 0.35, seed=k),
        nx.powerlaw_cluster_graph(250, 6, 0.8, seed=k),
        nx.random_geometric_graph(200, 0.12, seed=k),
    ]:
        expected = sorted(
            tuple(sorted(each)) for each in nx.community.k_clique_communities(graph, k)
        )
        assert cliquetool.communities(graph, k) == sorted(expected, key=len, reverse=True)


def test_the_command_line(endless):
    edges = "a b\na c\nb c\nb d\nc d\nd e\nd f\ne f\n"
    assert output("communities", "-k", 3, input=edges) == "a b c d\nd e f\n"
    assert output("communities", "-k", 4, "-f", "jsonl", input=edges) == ""
    assert_fails(run("communities", "-k", 1, input=PAW), 2, "-k")
    cut = run("communities", endless, "-k", 3, "--time-limit", 0.02)
    assert_fails(cut, 3, "time limit")
    assert cut.stdout == ""


@needs_data
@needs_linux
def test_email_enron_in_500_megabytes():
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (500_000_000, 500_000_000))

    path = DATA / "networks" / "email-Enron.txt.gz"
    members = set(output("communities", path, "-k", 5, "-j", 2, preexec_fn=cap).split())
    assert members == set(output("count", path, "--min-size", 5, "--by", "vertex").split()[::2])


def test_as_csv():
    rows = "community,size,vertex\n1,2,a\n1,2,clique\n"
    assert output("communities", "-k", 2, "-f", "csv", input="a clique\n") == rows
