import random
import resource
from itertools import combinations, product, takewhile

import networkx as nx
import pytest

import cliquetool
from tests.support import DATA, PAW, assert_fails, moon_moser, needs_data, needs_linux, output, run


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


def by_definition(graph, k):
    """Joins the cliques of k - 1 vertices that lie in one of k."""
    sets = nx.utils.UnionFind()
    for clique in takewhile(lambda each: len(each) <= k, nx.enumerate_all_cliques(graph)):
        if len(clique) == k:
            sets.union(*combinations(sorted(clique), k - 1))
    return sorted(tuple(sorted(set().union(*each))) for each in sets.to_sets())


@pytest.mark.slow
@pytest.mark.both_kernels
@pytest.mark.parametrize(("size", "k"), [(30, 3), (30, 4)])
@pytest.mark.parametrize("is_bridged", [False, True])
def test_dense_parts_that_share_many_vertices(size, k, is_bridged):
    """Their cliques come in groups, which are joined only if what they share holds a clique."""
    graph, chance, shared = nx.Graph(), random.Random(size), range(-12, 0)
    for part in range(size), range(size, 2 * size):
        pairs = [*combinations(part, 2), *product(part, shared)]
        graph.add_edges_from(pair for pair in pairs if chance.random() < 0.8)
    graph.add_edges_from(combinations(shared[: k - 2 + is_bridged], 2))
    # The shared vertices must come late in the search, so they get many neighbours in no triangle.
    graph.add_edges_from(product([*shared, *range(100, 140)], range(200, 240)))
    expected = by_definition(graph, k)
    assert len(expected) == (1 if is_bridged else 2)
    assert sorted(cliquetool.communities(graph, k)) == expected


def test_more_maximal_cliques_than_could_be_listed():
    graph = nx.compose(moon_moser(30), nx.relabel_nodes(moon_moser(30), lambda v: v + 87))
    assert cliquetool.communities(graph, 4) == [tuple(range(90)), tuple(range(87, 177))]
    assert cliquetool.communities(graph, 2) == [tuple(range(177))]


def test_the_command_line(endless):
    edges = "a b\na c\nb c\nb d\nc d\nd e\nd f\ne f\n"
    assert output("communities", "-k", 3, input=edges) == "a b c d\nd e f\n"
    assert output("communities", "-k", 4, "-f", "jsonl", input=edges) == ""
    assert_fails(run("communities", "-k", 1, input=PAW), 2, "-k")
    cut = run("communities", endless, "-k", 25, "--time-limit", 0.02)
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
