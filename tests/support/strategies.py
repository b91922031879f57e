"""Graphs for Hypothesis. A failure shows the call that builds its smallest graph."""

from itertools import combinations, compress

import networkx as nx
from hypothesis import strategies as st

from tests.support.graphs import shuffled

seeds = st.integers(0, 2**16)


def graph_of(size, edges):
    graph = nx.empty_graph(size)
    graph.add_edges_from(edges)
    return graph


def gnp(size, percent, seed, clique=0):
    graph = nx.gnp_random_graph(size, percent / 100, seed=seed)
    graph.add_edges_from(combinations(range(min(size, clique)), 2))
    return shuffled(graph, seed) if clique else graph


def _graphs_of_size(size):
    pairs = list(combinations(range(size), 2))
    # A coin for each pair would hardly ever give a sparse or a nearly complete graph.
    coins = st.sampled_from([(0, 1), (0, 0, 0, 1), (0, 1, 1, 1), (0, *[1] * 9)])
    tosses = coins.flatmap(lambda coin: st.tuples(*[st.sampled_from(coin)] * len(pairs)))
    return st.builds(graph_of, st.just(size), tosses.map(lambda kept: list(compress(pairs, kept))))


def small_graphs(least=0, most=11):
    """Drawn edge by edge, and small enough for brute force."""
    return st.sampled_from(range(least, most + 1)).flatmap(_graphs_of_size)


def random_graphs(least, most, percents=range(5, 96, 5), cliques=(0,)):
    """Drawn by size, density and seed, with a planted clique of one of the sizes `cliques`."""
    sizes = st.sampled_from(range(least, most + 1))
    return st.builds(gnp, sizes, st.sampled_from(percents), seeds, st.sampled_from(cliques))
