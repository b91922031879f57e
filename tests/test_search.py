"""The searches against brute force and networkx."""

import random
from collections import Counter
from math import prod

import networkx as nx
import pytest

from cliquetool import count_maximal_cliques, maximal_cliques, to_graph
from cliquetool._algorithms import MAXIMAL, names_for
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems
from tests.support import by_brute_force, by_networkx, moon_moser, shuffled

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


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_graph_of_up_to_six_vertices(algorithm):
    for graph in nx.graph_atlas_g()[:209]:
        check(graph, by_brute_force(graph), algorithm=algorithm, threads=1)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_random_graphs_of_every_density(algorithm):
    for seed in range(40):
        size = 10 + seed if seed < 12 else 18 + seed % 12
        graph = nx.gnp_random_graph(size, (seed % 10 + 0.5) / 10.5, seed=seed)
        oracle = by_brute_force if size < 13 else by_networkx
        check(graph, oracle(graph), algorithm=algorithm)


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


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@pytest.mark.parametrize("most", [3, 8, 15, 36])
def test_wide_searches_that_branch_deeply(algorithm, most):
    graph = blown_up(nx.gnp_random_graph(18, 0.7, seed=most), most, most)
    check(graph, by_networkx(graph), algorithm=algorithm)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_hubs_too_large_for_a_matrix(algorithm):
    graph = nx.barabasi_albert_graph(2300, 2, seed=1)
    graph.add_edges_from((hub, vertex) for hub in (5000, 5001) for vertex in range(2200))
    graph.add_edge(5000, 5001)
    graph = shuffled(graph, 1)
    check(graph, by_networkx(graph), algorithm=algorithm)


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


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@pytest.mark.parametrize("seed", range(12))
def test_filters(algorithm, seed):
    chance = random.Random(seed)
    graph = nx.gnp_random_graph(16 if seed % 2 else 40, chance.uniform(0.3, 0.7), seed=seed)
    graph = blown_up(graph, seed, 30) if seed % 2 else graph
    everything = by_networkx(graph)
    converted = to_graph(graph)
    for _ in range(8):
        least, most = sorted(len(chance.choice(everything)) + chance.randint(0, 1) for _ in "ab")
        wanted = chance.sample(
            chance.choice([sorted(graph), *everything[:2]]), chance.randint(0, 2)
        )
        expected = [c for c in everything if least <= len(c) <= most and set(wanted) <= set(c)]
        options = {"min_size": least, "max_size": most, "containing": wanted}
        check(converted, expected, algorithm=algorithm, **options)


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_min_size_prunes(algorithm):
    assert count_maximal_cliques(moon_moser(30), min_size=91, algorithm=algorithm) == 0


def test_min_size_prunes_by_colours():
    assert count_maximal_cliques(moon_moser(40), min_size=41) == 0


@pytest.mark.parametrize("seed", range(6))
def test_complement(seed):
    graph = nx.gnp_random_graph(25, 0.4, seed=seed)
    expected = by_networkx(nx.complement(graph))
    check(graph, expected, complement=True)
    for wanted in [1], [1, 2], [3, 4, 5]:
        holding = [clique for clique in expected if set(wanted) <= set(clique)]
        check(graph, holding, complement=True, containing=wanted)


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@pytest.mark.parametrize("limit", [None, 0, 1, 17, 40_000])
def test_limits_and_tallies_follow_the_listing(algorithm, limit):
    graph = to_graph(nx.gnp_random_graph(100, 0.6, seed=2))
    first = list(maximal_cliques(graph, algorithm=algorithm, threads=1))[:limit]
    assert list(maximal_cliques(graph, algorithm=algorithm, limit=limit, threads=3)) == first
    assert count_maximal_cliques(graph, algorithm=algorithm, limit=limit) == len(first)
    options = SearchOptions(limit=limit, algorithm=algorithm, threads=3)
    assert problems.MAXIMAL.job_for(graph_from(graph), options).tally("size") == Counter(
        map(len, first)
    )
    members = Counter(vertex for clique in first for vertex in clique)
    assert list(
        problems.MAXIMAL.job_for(graph_from(graph), options).tally("vertex").items()
    ) == sorted(members.items())


def test_degeneracy():
    for seed in range(20):
        graph = nx.gnp_random_graph(60, seed / 20, seed=seed)
        assert graph_from(graph).native.degeneracy() == max(nx.core_number(graph).values())
