import json
import random
from decimal import Decimal, localcontext
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool._problems import table as problems
from tests.support import by_brute_force, job_of, job_without_reductions, output, run
from tests.support.strategies import small_graphs

DRAWS = {
    "integers": lambda chance: chance.randrange(200),
    "mostly zero": lambda chance: chance.choice([0, 0, 1]),
    "reals": lambda chance: chance.random(),
    "nearly equal": lambda chance: 1000 + chance.randrange(150),
    "equal": lambda chance: 2.5,
    "huge": lambda chance: 10**30 + chance.randrange(3),
}


WEIGHTS = {
    "integers": st.integers(0, 199),
    "mostly zero": st.sampled_from([0, 0, 1]),
    "reals": st.just(0.0) | st.floats(1e-6, 1),
    "nearly equal": st.integers(1000, 1149),
    "equal": st.just(2.5),
    "huge": st.integers(10**30, 10**30 + 2),
}


@pytest.mark.both_kernels
@pytest.mark.parametrize("kind", WEIGHTS)
@given(small_graphs(1), st.integers(1, 2), st.data())
def test_against_brute_force(kind, graph, threads, data):
    weights = data.draw(st.fixed_dictionaries(dict.fromkeys(graph, WEIGHTS[kind])))
    totals = {c: sum(Fraction(repr(weights[v])) for v in c) for c in by_brute_force(graph)}
    found = cliquetool.maximum_clique(graph, weights=weights, threads=threads)
    assert totals[found.vertices] == max(totals.values()) and found.optimal
    assert found.weight == found.upper_bound == type(found.weight)(max(totals.values()))


@pytest.mark.both_kernels
@pytest.mark.parametrize(("size", "density"), [(60, 0.85), (180, 0.45), (700, 0.03)])
def test_against_networkx(size, density):
    graph, chance = nx.gnp_random_graph(size, density, seed=size), random.Random(0)
    nx.set_node_attributes(graph, {vertex: chance.randrange(1, 99) for vertex in graph}, "weight")
    assert cliquetool.maximum_clique(graph, weighted=True).weight == nx.max_weight_clique(graph)[1]


@pytest.mark.slow
@pytest.mark.both_kernels
@pytest.mark.parametrize("kind", DRAWS)
@pytest.mark.parametrize(("size", "density"), [(45, 0.85), (110, 0.5), (300, 0.2)])
def test_the_bounds_alone_and_with_every_split(kind, size, density):
    """A local search that finds the best at once would hide an unsound bound."""
    graph, chance = (
        cliquetool.to_graph(nx.gnp_random_graph(size, density, seed=size)),
        random.Random(size),
    )
    weights = {vertex: DRAWS[kind](chance) for vertex in range(size)}
    exact = [Decimal(repr(weight)) for weight in weights.values()]
    with localcontext(prec=50):
        best = max(sum(map(exact.__getitem__, c)) for c in cliquetool.maximal_cliques(graph))
        for largest_matrix in 0, 40, 4096:
            tuning = {"heuristics": False, "eager": True, "largest_matrix": largest_matrix}
            search = job_of(problems.WEIGHTED, graph, tuning, threads=2, weights=weights)
            search.run()
            found = search.result()
            assert found.optimal and sum(map(exact.__getitem__, found.vertices)) == best, tuning


@pytest.mark.both_kernels
@pytest.mark.parametrize("size", [100, 200, 400, 600])
@pytest.mark.sanitized
def test_every_width(size):
    """In a complete multipartite graph, the best takes the heaviest of each part."""
    graph, chance = nx.complete_multipartite_graph(*[10] * (size // 10)), random.Random(size)
    weights = [chance.randrange(1, 99) for _ in graph]
    expected = sum(max(weights[first : first + 10]) for first in range(0, size, 10))
    search = job_without_reductions(problems.WEIGHTED, graph, weights=dict(enumerate(weights)))
    search.run()
    assert search.result().weight == expected
    assert cliquetool.maximum_clique(graph, weights=weights).weight == expected


def test_the_bound_is_never_below_the_result():
    graph, bounds = nx.gnp_random_graph(190, 0.88, seed=1), []
    weights = {vertex: vertex + 1 for vertex in graph}
    search = job_of(problems.WEIGHTED, graph, threads=2, weights=weights)
    search.on_progress = lambda: bounds.append(search._solver.bound)
    search.run()
    assert bounds == sorted(bounds, reverse=True) and bounds[-1] >= search.result().weight


def test_the_time_limit_leaves_a_clique_and_a_bound():
    text = output("generate", "gnp", 500, 0.9) + "".join(
        f"n {v} {v % 200 + 1}\n" for v in range(1, 501)
    )
    done = run("maximum", "--weighted", "--time-limit", 0.1, "--stats", input=text)
    stats = json.loads(done.stderr.splitlines()[-1])
    assert done.returncode == 3
    assert (
        sum(int(v) % 200 + 1 for v in done.stdout.split()) == stats["weight"] < stats["upper_bound"]
    )
