"""The searches against brute force and networkx."""

import random
from collections import Counter
from math import prod

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliquetool import (
    count_maximal_cliques,
    count_maximal_cliques_by,
    maximal_cliques,
    to_graph,
)
from cliquetool._algorithms import MAXIMAL, names_for
from tests.support import by_brute_force, by_networkx, moon_moser, shuffled
from tests.support.strategies import gnp, random_graphs, seeds, small_graphs

pytestmark = pytest.mark.both_kernels

ALGORITHMS = names_for(MAXIMAL)
# Both sides of each width at which a search changes its method.
WIDTHS = [1, 7, 8, 9, 16, 17, 31, 32, 33, 63, 64, 65, 127, 128, 129, 193]


def check(graph, expected, **options):
    assert sorted(maximal_cliques(graph, **options)) == expected
    assert count_maximal_cliques(graph, **options) == len(expected)


def blown_up(graph, seed, most):
    """Each vertex becomes a clique, so there are many candidates but few maximal cliques."""
    chance = random.Random(seed)
    parts = {vertex: [(vertex, i) for i in range(chance.randint(1, most))] for vertex in graph}
    edges = [*graph.edges, *((vertex, vertex) for vertex in graph)]
    large = nx.Graph((a, b) for u, v in edges for a in parts[u] for b in parts[v] if a != b)
    large.remove_edges_from(chance.sample(sorted(large.edges), 4))
    return shuffled(large, seed)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_graph_of_up_to_six_vertices(algorithm):
    for graph in nx.graph_atlas_g()[:209]:
        check(graph, by_brute_force(graph), algorithm=algorithm, threads=1)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ALGORITHMS)
@given(small_graphs(7, 12))
def test_against_brute_force(algorithm, graph):
    check(graph, by_brute_force(graph), algorithm=algorithm)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@given(random_graphs(13, 29))
def test_against_networkx(algorithm, graph):
    check(graph, by_networkx(graph), algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["auto", "degeneracy"])
@pytest.mark.parametrize("width", WIDTHS)
def test_roots_with_exactly_this_many_candidates(algorithm, width):
    # The outer vertices have the least degree, so the first root sees just the inner graph.
    inner = nx.gnp_random_graph(width, min(0.7, 9 / width), seed=width)
    outer = range(width, 2 * width + 1)
    graph = nx.Graph(inner)
    graph.add_edges_from((a, b) for a in inner for b in outer)
    expected = [(*clique, extra) for clique in by_networkx(inner) for extra in outer]
    check(graph, sorted(expected), algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@pytest.mark.parametrize("most", [3, 8, 15, 36])
def test_wide_searches_that_branch_deeply(algorithm, most):
    graph = blown_up(nx.gnp_random_graph(18, 0.7, seed=most), most, most)
    check(graph, by_networkx(graph), algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_hubs_too_large_for_a_matrix(algorithm):
    graph = nx.barabasi_albert_graph(2300, 2, seed=1)
    graph.add_edges_from((hub, vertex) for hub in (5000, 5001) for vertex in range(2200))
    graph.add_edge(5000, 5001)
    graph = shuffled(graph, 1)
    check(graph, by_networkx(graph), algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.once
def test_a_search_cut_into_many_tasks(busy):
    graph = nx.read_edgelist(busy, nodetype=int)
    expected = by_networkx(graph)
    graph = to_graph(graph)
    check(graph, expected, threads=3)
    check(graph, [clique for clique in expected if 8 <= len(clique) <= 9], min_size=8, max_size=9)


@pytest.mark.parametrize("parts", [[3] * 15, [2] * 23, [40, 41, 42, 43], [1] * 70 + [3] * 13])
def test_complete_multipartite_graphs(parts):
    assert count_maximal_cliques(shuffled(nx.complete_multipartite_graph(*parts), 0)) == prod(parts)


@pytest.mark.slow
@pytest.mark.parametrize("is_wide", [False, True])
@pytest.mark.parametrize("percent", [30, 50, 70])
@settings(max_examples=4)
@given(seeds, st.data())
def test_filters(is_wide, percent, seed, data):
    graph = blown_up(gnp(16, percent, seed), seed, 30) if is_wide else gnp(40, percent, seed)
    everything, converted = by_networkx(graph), to_graph(graph)
    sizes = st.sampled_from(sorted({len(c) + more for c in everything for more in (0, 1)}))
    pools = st.sampled_from([sorted(graph), *everything[:2]])
    vertices = pools.flatmap(lambda pool: st.lists(st.sampled_from(pool), max_size=2, unique=True))
    for *bounds, wanted in data.draw(st.lists(st.tuples(sizes, sizes, vertices), min_size=6)):
        least, most = sorted(bounds)
        expected = [c for c in everything if least <= len(c) <= most and set(wanted) <= set(c)]
        options = {"min_size": least, "max_size": most, "containing": wanted}
        for algorithm in "auto", "cliques":
            check(converted, expected, algorithm=algorithm, **options)


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_min_size_prunes(algorithm):
    assert count_maximal_cliques(moon_moser(30), min_size=91, algorithm=algorithm) == 0


def test_min_size_prunes_by_colours():
    assert count_maximal_cliques(moon_moser(40), min_size=41) == 0


@given(small_graphs(6) | random_graphs(12, 25))
def test_complement(graph):
    expected = by_networkx(nx.complement(graph))
    check(graph, expected, complement=True)
    for wanted in [1], [1, 2], [3, 4, 5]:
        holding = [clique for clique in expected if set(wanted) <= set(clique)]
        check(graph, holding, complement=True, containing=wanted)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@pytest.mark.parametrize("limit", [None, 0, 1, 17, 40_000])
def test_limits_and_tallies_follow_the_listing(algorithm, limit):
    graph = to_graph(nx.gnp_random_graph(100, 0.6, seed=2))
    first = list(maximal_cliques(graph, algorithm=algorithm, threads=1))[:limit]
    assert list(maximal_cliques(graph, algorithm=algorithm, limit=limit, threads=3)) == first
    assert count_maximal_cliques(graph, algorithm=algorithm, limit=limit) == len(first)
    options = {"limit": limit, "algorithm": algorithm, "threads": 3}
    assert count_maximal_cliques_by(graph, "size", **options) == Counter(map(len, first))
    members = Counter(vertex for clique in first for vertex in clique)
    by_vertex = count_maximal_cliques_by(graph, "vertex", **options)
    assert list(by_vertex.items()) == sorted(members.items())
