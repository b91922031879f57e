import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import clique_partition
from cliquetool._problems import partition
from tests.support import PAW, assert_fails, output, run
from tests.support.strategies import random_graphs


@given(
    random_graphs(0, 24) | random_graphs(40, 70, [2, 10, 30]),
    st.booleans(),
    st.booleans(),
    st.integers(1, 4),
)
def test_each_part_is_a_maximum_clique_of_what_is_left(graph, as_if_large, complement, least):
    left = graph.copy()
    if complement and len(graph) <= 24:
        left = nx.complement(graph)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(partition, "_LEAST_VERTICES_TO_LIST", 0 if as_if_large else 300)
        parts = list(
            clique_partition(graph, complement=complement and len(graph) <= 24, min_size=least)
        )
    for part in parts:
        cliques = list(map(set, nx.find_cliques(left)))
        assert set(part) in cliques and len(part) == max(map(len, cliques)) >= least
        left.remove_nodes_from(part)
    assert max(map(len, nx.find_cliques(left)), default=0) < least


@pytest.mark.slow
def test_a_large_sparse_graph_is_coloured():
    graph = nx.powerlaw_cluster_graph(40_000, 2, 0.5, seed=1)
    colour = {
        vertex: i
        for i, part in enumerate(clique_partition(graph, complement=True))
        for vertex in part
    }
    assert len(colour) == len(graph) and all(colour[a] != colour[b] for a, b in graph.edges)


def test_the_command(hard):
    assert output("maximum", "--partition", input=PAW) == "a b c\nd\n"
    assert (
        output("maximum", "--partition", "--limit", 1, "-f", "jsonl", input=PAW)
        == '["a","b","c"]\n'
    )
    assert output("maximum", "--partition", "--min-size", 2, input=PAW) == "a b c\n"
    assert_fails(run("maximum", "--min-size", 2), 2, "needs --partition")
    assert_fails(run("maximum", "--partition", "--containing", "a"), 2, "no --containing")
    assert_fails(run("maximum", hard, "--partition", "--time-limit", 0.2), 3, "incomplete")


@pytest.mark.slow
def test_it_is_lazy(hard):
    graph = nx.disjoint_union(nx.complete_graph(480), cliquetool.read_graph(hard).to_networkx())
    assert next(clique_partition(graph)) == tuple(range(480))
