"""Each method of the portfolio on its own, at sizes at which it would never get a turn."""

import subprocess
import sys

import networkx as nx
import pytest
from hypothesis import given, settings

from cliquetool._problems.independent import branch_and_cut, exact_searches, relaxation
from cliquetool._problems.independent.flow import Flow
from cliquetool._problems.independent.local_searches import Penalties, Swaps
from cliquetool._problems.independent.part import Part
from cliquetool._problems.independent.portfolio import Portfolio
from cliquetool._problems.table import MAXIMUM
from tests.problems.independent.support import (
    GRAPHS,
    assert_best,
    native,
    optimum,
    regular,
    with_weights,
)
from tests.support import job_of

WITH_EDGES = GRAPHS.filter(lambda graph: graph.edges)


def worked_on(kind, graph, weights, until=lambda part: False):
    """Also checks at each turn that the optimum lies between the set and the bound."""
    part, best = Part.for_independent_sets(native(graph), weights), optimum(graph, weights)
    method = kind(job_of(MAXIMUM, graph, threads=2), part, 1)
    method.allow(2)
    while not (part.is_proven or until(part)) and method.work(0.001):
        assert part.weight <= best <= part.bound
    method.stop()
    assert part.weight <= best <= part.bound and not graph.subgraph(part.members).edges
    return part


@pytest.mark.both_kernels
@pytest.mark.sanitized
@pytest.mark.parametrize("name", ["BranchAndReduce", "RussianDolls", "WeightedCliqueSolver"])
@given(with_weights(GRAPHS))
def test_an_exact_search_proves_its_part(name, case):
    graph, weights = case
    weights = weights or [1] * len(graph) * (name != "BranchAndReduce")
    part = worked_on(getattr(exact_searches, name), graph, weights)
    assert part.is_proven
    assert_best(part.members, graph, weights)


@pytest.mark.sanitized
@given(with_weights(WITH_EDGES))
def test_the_local_searches_find_the_optimum_of_a_small_graph(case):
    graph, weights = case
    weights = [
        1 + weight % 999 for weight in weights
    ]  # they round what has more digits than a word
    best = optimum(graph, weights)
    for kind in [Swaps] + [Penalties] * (not weights):
        assert worked_on(kind, graph, weights, lambda part: part.weight == best).weight == best


@pytest.mark.parametrize("by_highs", [False, True])
@given(with_weights(WITH_EDGES))
def test_the_relaxation_proves_only_what_is_true(by_highs, case):
    graph, weights = case
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(branch_and_cut, "MOST_ENTRIES", 10**6 * by_highs)
        if len(graph) % 2:  # then it must branch
            patch.setattr(branch_and_cut.BranchAndCut, "_add_cuts", lambda self: 0)
        part = worked_on(relaxation.Relaxation, graph, weights)
    assert part.is_proven or max(weights) >= 10**15


@settings(max_examples=15)
@given(with_weights(WITH_EDGES))
def test_wrong_prices_weaken_the_bound_but_never_falsify_it(case):
    graph, weights = case
    start = branch_and_cut.LinearProgram.__init__

    def start_with_other_costs(program, given):
        start(program, given)
        program.highs.changeColsCost(len(given), program._columns, program._costs[::-1] * 0.7)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(branch_and_cut, "MOST_ENTRIES", 0)
        patch.setattr(branch_and_cut.LinearProgram, "__init__", start_with_other_costs)
        worked_on(relaxation.Relaxation, graph, weights)


@given(with_weights(GRAPHS))
def test_the_flow_proves_a_bipartite_graph(case):
    graph, weights = case
    assert worked_on(Flow, graph, weights).is_proven or not nx.is_bipartite(graph)


@pytest.mark.sanitized
@pytest.mark.parametrize("threads", [1, 3])
def test_methods_share_their_sets_and_parts(threads):
    graphs = [regular(5, half, seed=half) for half in (10, 30, 40, 45)]
    job = job_of(MAXIMUM, graphs[0], threads=threads)
    expected = [job_of(MAXIMUM, nx.complement(graph)) for graph in graphs]
    for each in expected:
        each.run()
    for exact in exact_searches.BranchAndReduce, exact_searches.CliqueSolver:
        parts = [Part.for_independent_sets(native(graph), []) for graph in graphs]

        def methods_for(part, exact=exact):
            return [kind(job, part, 1) for kind in (exact, Swaps, Penalties)]

        assert job.finishes(Portfolio(parts, methods_for, threads))
        assert [part.weight for part in parts] == [each.result().size for each in expected]


def test_highs_is_loaded_only_when_it_is_needed():
    code = """
import sys, networkx, cliquetool
cliquetool.maximum_clique(networkx.gnp_random_graph(80, 0.5, seed=1), weights=range(80))
print("highspy" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", code]) == b"False\n"
