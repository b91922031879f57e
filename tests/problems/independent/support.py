"""Weighted graphs for Hypothesis, and their best independent sets by brute force."""

from functools import cache

import networkx as nx
from hypothesis import strategies as st

import cliquetool
from cliquetool._graph import unwrapped
from tests.support.strategies import random_graphs, seeds, small_graphs

WEIGHTS = [
    st.integers(0, 3),
    st.integers(1, 100),
    st.integers(10**15, 10**15 + 3),
    st.integers(10**30, 10**30 + 3),
    st.integers(10**36, 10**36 + 3) | st.just(1),
]


def regular(degree, half, seed):
    return nx.random_regular_graph(degree, 2 * half, seed)


# Regular graphs leave the reductions something that they cannot solve.
GRAPHS = (
    small_graphs(1)
    | random_graphs(12, 26, [8, 15, 25, 40])
    | st.builds(regular, st.integers(3, 6), st.integers(5, 13), seeds)
)


def with_weights(graphs, uniform=True):
    """No weights stand for weights of 1."""

    def weigh(graph):
        lists = [st.lists(each, min_size=len(graph), max_size=len(graph)) for each in WEIGHTS]
        return st.tuples(st.just(graph), st.one_of([st.just([])] * 3 * uniform + lists))

    return graphs.flatmap(weigh)


def native(graph):
    return unwrapped(cliquetool.to_graph(graph)).native


def as_networkx(graph):
    return nx.Graph({vertex: graph.neighbours(vertex) for vertex in range(graph.vertex_count)})


def weight_of(members, weights):
    return sum(weights[vertex] for vertex in members) if weights else len(members)


def optimum(graph, weights):
    """By trying each vertex in and out."""
    closed = {vertex: 1 << vertex | sum(1 << other for other in graph[vertex]) for vertex in graph}

    @cache
    def best_among(free):
        if not free:
            return 0
        vertex = free.bit_length() - 1
        taken = weight_of([vertex], weights) + best_among(free & ~closed[vertex])
        return max(taken, best_among(free ^ 1 << vertex))

    return best_among(sum(1 << vertex for vertex in graph))


def best_sets(graph, weights):
    """Those that are maximal."""
    sets = list(map(frozenset, nx.find_cliques(nx.complement(graph))))
    most = max((weight_of(each, weights) for each in sets), default=0)
    return {each for each in sets if weight_of(each, weights) == most}


def assert_best(members, graph, weights):
    assert len(set(members)) == len(members) and not graph.subgraph(members).edges
    assert weight_of(members, weights) == optimum(graph, weights)
