import itertools
import math
import os
import re
import subprocess
import sys

import networkx as nx
import pytest
from networkx.algorithms import approximation

from cliquetool import _networkx
from cliquetool._networkx_info import get_info

GRAPH = nx.relabel_nodes(nx.gnp_random_graph(60, 0.3, seed=1), lambda vertex: (vertex, "node"))
OURS = {"backend": "cliquetool"}


def test_results_equal_those_of_networkx():
    cliques = list(nx.find_cliques(GRAPH, **OURS))
    assert {type(clique) for clique in cliques} == {list}
    assert sorted(map(sorted, cliques)) == sorted(map(sorted, nx.find_cliques(GRAPH)))
    for nodes in None, (3, "node"), list(GRAPH)[:5]:
        assert nx.node_clique_number(GRAPH, nodes, **OURS) == nx.node_clique_number(GRAPH, nodes)
    communities = nx.community.k_clique_communities
    assert set(communities(GRAPH, 4, **OURS)) == set(communities(GRAPH, 4))


def test_changed_and_negative_weights():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 5, 1: 1, 2: 1}, "weight")
    assert nx.max_weight_clique(graph, **OURS) == ([0, 1], 6)
    graph.nodes[1]["weight"] = -1
    assert nx.max_weight_clique(graph, **OURS) == ([0], 5)


needs_priority = pytest.mark.skipif(
    not hasattr(nx, "config"),
    reason="this networkx neither ranks nor logs its backends",
)


@needs_priority
def test_the_backend_priority_takes_only_graphs_on_which_it_gains(monkeypatch):
    calls = []
    monkeypatch.setattr(_networkx, "_taken", lambda graph: calls.append(len(graph)) or graph)
    with nx.config.backend_priority(algos=["cliquetool"]):
        for size in 3, 100:
            assert len(list(nx.find_cliques(G=nx.path_graph(size)))) == size - 1
    assert calls == [100]
    assert _networkx._LEAST_SIZES.keys() == get_info()["functions"].keys()


def test_all_cliques_come_lazily_by_size_and_in_the_graphs_order():
    graph = nx.relabel_nodes(nx.gnp_random_graph(30, 0.4, seed=2), lambda vertex: -vertex)
    ours = list(nx.enumerate_all_cliques(graph, **OURS))
    theirs = list(nx.enumerate_all_cliques(graph))
    assert sorted(ours) == sorted(theirs) and list(map(len, ours)) == list(map(len, theirs))
    assert len(next(nx.enumerate_all_cliques(nx.complete_graph(200), **OURS))) == 1


@pytest.mark.parametrize("find", [nx.find_cliques, nx.find_cliques_recursive])
def test_the_given_nodes_come_first(find):
    nodes = list(max(GRAPH.edges))[::-1]
    ours, theirs = list(find(GRAPH, nodes, **OURS)), list(find(GRAPH, nodes))
    assert sorted(map(sorted, ours)) == sorted(map(sorted, theirs))
    assert all(clique[:2] == nodes for clique in ours)


def test_given_cliques_need_no_undirected_graph():
    assert nx.node_clique_number(nx.DiGraph([(1, 2)]), 1, cliques=[[1, 2]], **OURS) == 2


def test_graphs_of_cliques():
    bipartite = nx.make_clique_bipartite(GRAPH, **OURS)
    cliques = [set(bipartite[-1 - index]) for index in range(len(bipartite) - len(GRAPH))]
    assert sorted(map(sorted, cliques)) == sorted(map(sorted, nx.find_cliques(GRAPH)))
    pairs = itertools.combinations(range(len(cliques)), 2)
    overlaps = nx.make_max_clique_graph(GRAPH, **OURS)
    assert list(overlaps.edges) == [(a, b) for a, b in pairs if cliques[a] & cliques[b]]


@pytest.mark.slow
@pytest.mark.parametrize("size, density", [(60, 0.3), (250, 0.9), (400, 0.05), (5000, 0.001)])
def test_the_approximations_end_even_where_a_proof_would_not(size, density):
    graph = nx.fast_gnp_random_graph(size, density, seed=3)
    clique = approximation.max_clique(graph, **OURS)
    assert graph.subgraph(clique).number_of_edges() == math.comb(len(clique), 2)
    assert approximation.large_clique_size(graph, **OURS) == len(clique)
    assert len(clique) >= approximation.large_clique_size(graph)
    independent = approximation.maximum_independent_set(graph, **OURS)
    assert not graph.subgraph(independent).edges and nx.is_dominating_set(graph, independent)
    assert len(independent) >= sum(1 / (1 + degree) for _, degree in graph.degree)  # Caro and Wei


def test_importing_networkx_loads_next_to_nothing():
    code = "import networkx, sys; print(*sorted(m for m in sys.modules if 'cliquetool' in m))"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert loaded.split() == ["cliquetool", "cliquetool._networkx_info"]


@pytest.mark.slow
@needs_priority
def test_the_tests_of_networkx(tmp_path):
    modules = "tests.test_clique", "tests.test_max_weight_clique", "community.tests.test_kclique"
    modules += ("approximation.tests.test_clique",)
    # Its own conftest turns the test backend on, and applies only below its folder.
    root = os.path.dirname(nx.__file__)
    files = [os.path.join(root, "algorithms", *module.split(".")) + ".py" for module in modules]
    done = subprocess.run(
        [
            sys.executable,
            "-m",
            "pytest",
            "-c",
            os.devnull,
            "--confcutdir",
            root,
            "-p",
            "no:cacheprovider",
            "-o",
            "log_cli=1",
            "--log-cli-level=DEBUG",
            *files,
        ],
        env=os.environ | {"NETWORKX_TEST_BACKEND": "cliquetool", "NETWORKX_FALLBACK_TO_NX": "True"},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-3000:]
    used = set(re.findall(r"Using backend 'cliquetool' for call to '(\w+)'", done.stdout))
    assert used == get_info()["functions"].keys()


def test_what_is_left_to_networkx():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 10**40, 1: 1, 2: 10**40 + 1}, "weight")
    assert nx.max_weight_clique(graph, **OURS)[1] == 10**40 + 2
    assert list(nx.community.k_clique_communities(graph, 2.0, **OURS)) == [{0, 1, 2}]


def test_multigraphs_loops_and_views():
    graph = nx.MultiGraph([(1, 2), (1, 2), (2, 3), (3, 3), (1, 3), (3, 4)])
    for each in graph, graph.subgraph([1, 3, 4]):
        assert sorted(nx.find_cliques(each, **OURS)) == sorted(map(sorted, nx.find_cliques(each)))


def test_a_directed_graph_is_refused_as_networkx_refuses_it():
    with pytest.raises(nx.NetworkXNotImplemented):
        list(_networkx.find_cliques(nx.DiGraph([(1, 2)])))
