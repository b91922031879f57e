"""Graphs for Hypothesis. A failure shows the call that builds its smallest graph."""

from functools import cache
from itertools import combinations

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


@cache
def _graphs_of_size(size):
    pairs = list(combinations(range(size), 2))

    def edges(bytes_and_bar):
        draws, bar = bytes_and_bar
        return [pair for pair, draw in zip(pairs, draws, strict=True) if draw >= bar]

    # A byte for each pair is one quick draw, and shrinks towards no edge. The bar sets the density.
    draws = st.binary(min_size=len(pairs), max_size=len(pairs))
    bars = st.sampled_from([128, 192, 64, 24])
    return st.builds(graph_of, st.just(size), st.tuples(draws, bars).map(edges))


def small_graphs(least=0, most=11):
    """Drawn edge by edge, and small enough for brute force."""
    return st.sampled_from(range(least, most + 1)).flatmap(_graphs_of_size)


def random_graphs(least, most, percents=range(5, 96, 5), cliques=(0,)):
    """Drawn by size, density and seed, with a planted clique of one of the sizes `cliques`."""
    sizes = st.sampled_from(range(least, most + 1))
    return st.builds(gnp, sizes, st.sampled_from(percents), seeds, st.sampled_from(cliques))
