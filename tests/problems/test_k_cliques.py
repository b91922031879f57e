from collections import Counter
from math import comb

import networkx as nx
import pytest

import cliquetool
from tests.support import DATA, PAW, assert_fails, edge_list, moon_moser, needs_data, output, run

GRAPHS = [
    nx.empty_graph(0),
    nx.empty_graph(3),
    nx.complete_graph(9),
    nx.gnp_random_graph(16, 0.8, seed=1),
    nx.gnp_random_graph(90, 0.3, seed=2),
    nx.powerlaw_cluster_graph(300, 5, 0.8, seed=3),
]


def count(graph, size, **options):
    return cliquetool.count_maximal_cliques(graph, size_exactly=size, **options)


@pytest.mark.both_kernels
@pytest.mark.parametrize("graph", GRAPHS)
def test_against_networkx(graph):
    every = [tuple(sorted(clique)) for clique in nx.enumerate_all_cliques(graph)]
    for size in range(1, 11):
        for held in [(), *list(graph.edges)[:1], *((vertex,) for vertex in list(graph)[:1])]:
            expected = sorted(c for c in every if len(c) == size and set(held) <= set(c))
            found = cliquetool.maximal_cliques(graph, size_exactly=size, containing=list(held))
            assert sorted(found) == expected
            assert count(graph, size, containing=list(held)) == len(expected)
        shards = [(index, 3) for index in (1, 2, 3)]
        assert sum(count(graph, size, shard=shard) for shard in shards) == count(graph, size)


def test_counts_of_any_magnitude(tmp_path):
    assert count(nx.complete_graph(400), 200) == comb(400, 200)
    assert count(moon_moser(13), 9) == comb(13, 9) * 3**9
    assert count(moon_moser(13), 9, checkpoint=tmp_path / "state") == comb(13, 9) * 3**9


@pytest.mark.slow
def test_a_search_of_many_tasks_agrees_with_the_powers_of_its_matrix(tmp_path):
    graph, path = nx.gnp_random_graph(300, 0.5, seed=4), tmp_path / "graph"
    path.write_text(edge_list(graph))
    matrix = nx.to_numpy_array(graph, dtype=int)
    triangles = (matrix @ matrix * matrix).sum(axis=1) // 2
    by_vertex = output("count", path, "--size-exactly", 3, "--by", "vertex")
    assert by_vertex == "".join(f"{vertex}\t{n}\n" for vertex, n in enumerate(triangles))
    listing = "enumerate", path, "--size-exactly", 3
    stream = output(*listing, "-j", 3)
    output(*listing, "-o", tmp_path / "out", "--checkpoint", tmp_path / "state")
    is_same = stream == output(*listing, "-j", 1) == (tmp_path / "out").read_text()
    assert is_same
    assert Counter(output("decode", input=stream).split()) == {
        str(v): n for v, n in enumerate(triangles)
    }


@pytest.mark.both_kernels
def test_the_total_agrees_with_the_counts_by_vertex():
    """Only the total is summed directly at the last two levels."""
    graph = cliquetool.to_graph(nx.gnp_random_graph(260, 0.36, seed=5))
    for size in 4, 6:
        by_vertex = cliquetool.count_maximal_cliques_by(graph, "vertex", size_exactly=size)
        assert sum(by_vertex.values()) == size * count(graph, size) > 0


def test_the_command_line():
    complete = edge_list(nx.complete_graph(4))
    assert output("count", "--size-exactly", 3, input=complete) == "4\n"
    assert output("enumerate", "--min-size", 3, "-f", "lines", input=complete) == "0 1 2 3\n"
    assert output("count", "--size-exactly", 2, "--by", "size", input=PAW) == "2\t4\n"
    assert output("count", "--size-exactly", 2, "--limit", 3, input=PAW) == "3\n"
    assert output("count", "--size-exactly", 2, "--complement", input=PAW) == "2\n"
    assert_fails(run("count", "--size-exactly", 2, "--min-size", 2, input=PAW), 2, "--min-size")


@needs_data
def test_the_triangles_of_wiki_vote():
    assert count(DATA / "networks" / "wiki-Vote.txt", 3) == 608_389
