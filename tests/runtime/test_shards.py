import networkx as nx
import pytest

import cliquetool
from tests.support import PAW, assert_fails, by_networkx, moon_moser, output, run

GRAPHS = {
    "empty": nx.empty_graph(0),
    "lone vertices": nx.empty_graph(5),
    "complete": nx.complete_graph(40),
    "sparse": nx.powerlaw_cluster_graph(3000, 6, 0.7, seed=1),
    "dense": nx.gnp_random_graph(48, 0.75, seed=2),
    "wide": nx.gnp_random_graph(260, 0.3, seed=3),
    "many maximum": moon_moser(8),
}


@pytest.mark.slow
@pytest.mark.both_kernels
@pytest.mark.parametrize("count", [2, 7])
@pytest.mark.parametrize("name", GRAPHS)
def test_each_clique_is_in_one_shard(name, count):
    graph, shards = GRAPHS[name], [(index + 1, count) for index in range(count)]
    expected = by_networkx(graph)
    parts = [list(cliquetool.maximal_cliques(graph, shard=shard)) for shard in shards]
    assert sorted(clique for part in parts for clique in part) == expected
    counts = [cliquetool.count_maximal_cliques(graph, shard=shard) for shard in shards]
    assert counts == list(map(len, parts))
    size = max(map(len, expected), default=0)
    largest = [
        clique for shard in shards for clique in cliquetool.maximum_cliques(graph, shard=shard)
    ]
    assert sorted(largest) == [clique for clique in expected if len(clique) == size]
    large = (
        cliquetool.count_maximal_cliques(graph, shard=s, min_size=max(0, size - 1)) for s in shards
    )
    assert sum(large) == sum(len(clique) >= size - 1 for clique in expected)


def test_maximum_cliques_of_a_core_that_is_searched_root_by_root():
    graph = nx.disjoint_union_all(
        [moon_moser(1)] + [nx.complete_multipartite_graph(*[1] * 14, 2)] * 300
    )
    parts = [cliquetool.count_maximum_cliques(graph, shard=(index, 3)) for index in (1, 2, 3)]
    assert sum(parts) == 600 and min(parts) > 0


def test_joined_shards_decode_and_are_even(busy):
    streams = [output("enumerate", busy, "--shard", f"{index}/4") for index in range(1, 5)]
    assert "ok" in output("verify", busy, input="".join(streams))
    counts = [stream.count("clique,") for stream in streams]
    assert max(counts) < 1.2 * sum(counts) / 4
    portable = output("enumerate", busy, "--shard", "3/4", env={"CLIQUETOOL_KERNEL": "portable"})
    assert portable == streams[2]


@pytest.mark.parametrize(
    "arguments",
    [
        "count --shard 0/4",
        "count --shard 5/4",
        "count --shard 1",
        "count --shard 1/2 -a bk",
        "maximum --shard 1/2",
        "maximum --essential --shard 1/2",
    ],
)
def test_wrong_usage(arguments):
    assert_fails(run(*arguments.split(), input=PAW), 2)
