"""The published enumerators: compiled against Python, step for step."""

import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquetool
from cliquetool import generate
from cliquetool._algorithms import ALGORITHMS, MAXIMAL, find_algorithm
from cliquetool._problems import table as problems
from tests.support import (
    by_networkx,
    decode_text,
    edge_list,
    job_of,
    read,
    shuffled,
)
from tests.support.strategies import small_graphs

pytestmark = pytest.mark.both_kernels

PUBLISHED = [name for name, algorithm in ALGORITHMS.items() if algorithm.solves == (MAXIMAL,)]
each_algorithm = pytest.mark.parametrize("algorithm", PUBLISHED)


def trace(graph, algorithm, engine="native", seed=0, **selection):
    enumeration = job_of(
        problems.MAXIMAL, graph, algorithm=algorithm, engine=engine, seed=seed, **selection
    )
    tokens = b"".join(map(bytes, enumeration.text("tree")))
    return tokens, enumeration.calls, enumeration.useless_calls


def check_engines(graph, algorithm, **options):
    loops = "".join(f"{vertex} {vertex}\n" for vertex in graph)
    parsed = read(loops + edge_list(graph), header=False)
    native = trace(parsed, algorithm, **options)
    assert native == trace(parsed, algorithm, "python", **options)
    return [tuple(map(int, line.split())) for line in decode_text(native[0]).splitlines()]


@each_algorithm
@settings(max_examples=30)
@given(small_graphs(2, 16), st.integers(-5, 25))
def test_the_engines_take_the_same_steps(algorithm, graph, seed):
    assert sorted(check_engines(graph, algorithm, seed=seed)) == by_networkx(graph)


@pytest.mark.slow
@each_algorithm
@pytest.mark.parametrize("hub_degree", [32, 33, 64, 65, 128, 129, 300])
def test_the_engines_agree_in_every_kind_of_space(algorithm, hub_degree):
    graph = nx.gnp_random_graph(2 * hub_degree, 5 / hub_degree, seed=hub_degree)
    graph.add_edges_from((-1, vertex) for vertex in range(hub_degree))
    graph = shuffled(graph, 0)
    assert sorted(check_engines(graph, algorithm)) == by_networkx(graph)


@pytest.mark.slow
@each_algorithm
def test_the_engines_agree_on_lists_within_lists(algorithm):
    graph = nx.powerlaw_cluster_graph(1060, 2, 0.5, seed=1)
    graph.add_edges_from((-1, vertex) for vertex in range(1030))
    graph = shuffled(graph, 0)
    assert sorted(check_engines(graph, algorithm)) == by_networkx(graph)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["cliques", "ik-rp", "mbk-sd", "mbk-wd-gpx"])
def test_the_engines_agree_when_two_words_are_packed_into_one(algorithm):
    check_engines(nx.gnp_random_graph(100, 0.6, seed=1), algorithm, limit=3000)


@each_algorithm
def test_the_engines_obey_filters_and_limits_alike(algorithm):
    chance = random.Random(algorithm)
    graph = nx.gnp_random_graph(22, 0.5, seed=4)
    everything = by_networkx(graph)
    for least, most, wanted in (4, 9, ()), (1, 3, ()), (4, 4, (chance.randrange(22),)):
        found = check_engines(graph, algorithm, min_size=least, max_size=most, containing=wanted)
        assert sorted(found) == [
            clique
            for clique in everything
            if least <= len(clique) <= most and {*wanted} <= {*clique}
        ]
    assert check_engines(graph, algorithm, limit=7) == check_engines(graph, algorithm)[:7]


@each_algorithm
def test_the_engines_agree_on_no_graph(algorithm):
    graph = read("p edge 0 0")
    assert trace(graph, algorithm) == trace(graph, algorithm, "python") == (b"", 1, 1)


def test_no_name_is_an_alias():
    graph = read(edge_list(nx.gnp_random_graph(45, 0.5, seed=1)))
    assert len({trace(graph, algorithm) for algorithm in ["auto", *PUBLISHED]}) == 13


def test_the_seed_decides_random_pivots():
    graph = read(edge_list(nx.gnp_random_graph(20, 0.5, seed=1)))
    assert trace(graph, "ik-rp", seed=1) == trace(graph, "ik-rp", seed=1) != trace(graph, "ik-rp")


def test_the_python_engine_is_lazy_and_has_no_depth_limit():
    endless = generate("moon-moser", 90)
    assert len(next(cliquetool.maximal_cliques(endless, algorithm="bk", engine="python"))) == 30
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximal_cliques(endless, algorithm="bk", engine="python", time_limit=0.05)
    options = {"algorithm": "bk", "engine": "python", "complement": True, "limit": 1}
    assert list(cliquetool.maximal_cliques(read("p edge 1200 0"), **options)) == [
        (*range(1, 1201),)
    ]


def test_names():
    assert find_algorithm("MBK_SDP+_GPX").name == "mbk-sdp-gpx"
    with pytest.raises(cliquetool.OptionError, match="did you mean 'ik-gpx'"):
        find_algorithm("ikgpx")
    with pytest.raises(cliquetool.OptionError, match="no Python engine"):
        cliquetool.maximal_cliques([], engine="python")
