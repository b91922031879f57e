import os
import re
import subprocess
import sys

import networkx as nx
import pytest

from cliquetool import _networkx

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


def test_the_backend_priority(monkeypatch):
    calls = []
    monkeypatch.setattr(_networkx, "_taken", lambda graph: calls.append(graph) or graph)
    with nx.config.backend_priority(algos=["cliquetool"]):
        assert len(list(nx.find_cliques(nx.path_graph(3)))) == 2
    assert len(calls) == 1


def test_importing_networkx_loads_next_to_nothing():
    code = "import networkx, sys; print(*sorted(m for m in sys.modules if 'cliquetool' in m))"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert loaded.split() == ["cliquetool", "cliquetool._networkx_info"]


def test_the_tests_of_networkx(tmp_path):
    modules = "tests.test_clique", "tests.test_max_weight_clique", "community.tests.test_kclique"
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
    assert used == {
        "find_cliques",
        "max_weight_clique",
        "node_clique_number",
        "k_clique_communities",
    }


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
