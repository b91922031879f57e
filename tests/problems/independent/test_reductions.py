"""Each reduction alone, and all together, with the set rebuilt from the folds."""

from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliquetool._native import kernel
from cliquetool._problems.independent import reduction
from tests.problems.independent.support import (
    GRAPHS,
    as_networkx,
    assert_best,
    best_sets,
    native,
    optimum,
    weight_of,
    with_weights,
)
from tests.support.strategies import seeds

pytestmark = pytest.mark.sanitized


def by_rules(**rules):
    return lambda reducer, weights: reducer.apply(kernel.ReductionRules(**rules))


def by_flow(reducer, weights):
    left = reducer.remainder()
    critical = kernel.critical_set(left.graph, left.weights, False, 10**6)
    reducer.include([left.vertices[vertex] for vertex in critical])


REDUCTIONS = {
    "structions": by_rules(structions=True),
    "structions that add edges": by_rules(structions=True, most_added_edges=100),
    "unconfined": by_rules(unconfined=True),
    "outweighed": by_rules(outweighed=True),
    "critical set": by_flow,
    "all": lambda reducer, weights: reduction.reduce(reducer, bool(weights)),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", REDUCTIONS)
@settings(max_examples=80)
@given(with_weights(GRAPHS))
def test_a_best_set_is_rebuilt(name, case):
    graph, weights = case
    reducer = kernel.Reducer(native(graph), weights)
    REDUCTIONS[name](reducer, weights)
    chosen, weight = [], reducer.offset
    for part in reducer.components():
        best = min(best_sets(as_networkx(part.graph), part.weights), key=sorted)
        chosen += [part.vertices[vertex] for vertex in best]
        weight += weight_of(best, part.weights)
    assert weight == optimum(graph, weights) <= reducer.offset + reducer.rough_bound()
    assert_best(reducer.lift(chosen), graph, weights)
    greedy = reducer.lift([])
    assert not graph.subgraph(greedy).edges and weight_of(greedy, weights) >= reducer.offset


@pytest.mark.parametrize(
    ("name", "graph", "left"),
    [
        ("structions", nx.cycle_graph(31), 0),
        ("structions", nx.barbell_graph(9, 4), 0),
        ("structions", nx.complete_bipartite_graph(2, 500), 0),
        ("structions that add edges", nx.petersen_graph(), 0),
        ("unconfined", nx.complete_graph(70), 1),
        ("outweighed", nx.star_graph(2), 2),
        ("critical set", nx.convert_node_labels_to_integers(nx.hypercube_graph(6)), 0),
    ],
)
def test_each_does_reduce(name, graph, left):
    reducer = kernel.Reducer(native(graph), [])
    REDUCTIONS[name](reducer, [])
    assert reducer.vertex_count == left


@settings(max_examples=10)
@given(seeds, st.booleans())
def test_hubs_are_folded_rightly(seed, is_weighted):
    """Without its three hubs, the graph falls into short paths."""
    random = np.random.default_rng(seed)
    graph = nx.empty_graph(300)
    graph.add_edges_from(pair for pair in pairwise(range(3, 300)) if pair[1] % 4)
    graph.add_edges_from(
        (hub, v) for hub in range(3) for v in range(hub + 1, 300) if random.random() < 0.3
    )
    weights = [
        *random.integers(1, 200, 3).tolist(),
        *random.integers(1, 6, 297).tolist(),
    ] * is_weighted
    reducer = kernel.Reducer(native(graph), weights)
    REDUCTIONS["structions that add edges"](reducer, weights)
    hub_sets = [set(each) for size in range(4) for each in combinations(range(3), size)]
    best = max(
        weight_of(hubs, weights)
        + sum(
            optimum(graph.subgraph(piece), weights)
            for piece in nx.connected_components(
                graph.subgraph(set(range(3, 300)) - nx.node_boundary(graph, hubs))
            )
        )
        for hubs in hub_sets
        if not graph.subgraph(hubs).edges
    )
    reduction.reduce(reducer, is_weighted)
    lifted = reducer.lift([])
    assert not graph.subgraph(lifted).edges
    assert (
        reducer.offset
        <= weight_of(lifted, weights)
        <= best
        <= reducer.offset + reducer.rough_bound()
    )


@given(GRAPHS)
def test_no_tie_is_lost(graph):
    reducer = kernel.Reducer(native(graph), [])
    taken = reduction.reduce_keeping_ties(reducer)
    left = graph.subgraph(reducer.remainder().vertices)
    assert {each.union(taken) for each in best_sets(left, []) or {frozenset()}} == best_sets(
        graph, []
    )


@given(with_weights(GRAPHS))
def test_the_bounds_hold(case):
    graph, weights = case
    assert kernel.clique_cover_bound(native(graph), weights) >= optimum(graph, weights)
    reducer = kernel.Reducer(native(graph), weights)
    by_flow(reducer, weights)
    left = reducer.remainder()
    total = sum(left.weights) if weights else left.graph.vertex_count
    assert reducer.offset + total // 2 >= optimum(graph, weights)


def lists_of(packed):
    members = np.frombuffer(packed[1], np.uint32).tolist()
    return [members[start:end] for start, end in pairwise(np.frombuffer(packed[0], np.int64))]


@given(GRAPHS)
def test_the_constraints_are_cliques_and_odd_cycles(graph):
    cover = lists_of(kernel.edge_clique_cover(native(graph), 10**9))
    pairs = {pair for clique in cover for pair in combinations(clique, 2)}
    assert pairs == {tuple(sorted(edge)) for edge in graph.edges}
    halves = np.full(len(graph), 0.5).tobytes()
    for clique in lists_of(kernel.violated_cliques(native(graph), halves)):
        assert len(clique) > 2 and pairs.issuperset(combinations(clique, 2))
    cycles = lists_of(kernel.violated_odd_cycles(native(graph), halves))
    assert bool(cycles) != nx.is_bipartite(graph)
    for cycle in cycles:
        assert len(set(cycle)) == len(cycle) and len(cycle) % 2
        assert nx.is_path(graph, [*cycle, cycle[0]])
