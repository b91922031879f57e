"""The searches for one maximum clique, against brute force, networkx and each other."""

import itertools
import math
import random

import networkx as nx
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import cliquetool
from cliquetool import _deadline, generate, maximum_clique
from cliquetool._algorithms import MAXIMUM, names_for
from cliquetool._problems import table as problems
from tests.support import by_brute_force, job_of, job_without_reductions, shuffled
from tests.support.strategies import random_graphs, seeds, small_graphs

pytestmark = pytest.mark.both_kernels

NAMES = names_for(MAXIMUM)


multipartite_graphs = st.lists(st.integers(1, 4), min_size=1, max_size=7).map(
    lambda parts: shuffled(nx.complete_multipartite_graph(*parts), 0)
)
graphs = (
    small_graphs(0, 12) | multipartite_graphs | random_graphs(24, 41, range(10, 91, 10), (0, 5, 10))
)
CLIQUE_BESIDE_A_DENSER_CORE = nx.disjoint_union(
    nx.complete_graph(4), nx.complete_bipartite_graph(4, 4)
)


def clique_number(graph):
    if len(graph) < 10:
        return max(map(len, by_brute_force(graph)), default=0)
    return nx.max_weight_clique(graph, None)[1]


def check(graph, result, size):
    assert result.size == len(set(result.vertices)) == size
    assert (result.upper_bound, result.optimal) == (size, True)
    assert graph.subgraph(result.vertices).number_of_edges() == size * (size - 1) // 2


def searched(graph, tuning=None, **options):
    search = job_without_reductions(problems.MAXIMUM, graph, tuning, **options)
    search.run()
    return search


@pytest.mark.parametrize("algorithm", NAMES)
@settings(max_examples=70)
@given(graphs)
@example(CLIQUE_BESIDE_A_DENSER_CORE)
def test_against_brute_force_and_networkx(algorithm, graph):
    search, size = searched(graph, algorithm=algorithm), clique_number(graph)
    if algorithm == "kls":
        assert search.result().size <= size <= search.result().upper_bound
    else:
        assert search.best.size == size  # the search itself, before its result is extended
        check(graph, search.result(), size)


TUNINGS = [
    {},
    {"heuristics": False},
    {"heuristics": False, "eager": True},
    {"heuristics": False, "eager": True, "largest_matrix": 0},
    {"eager": True},
    {"largest_matrix": 0},
]


@pytest.mark.slow
@pytest.mark.parametrize("tuning", TUNINGS, ids=str)
@settings(max_examples=70)
@given(graphs, st.integers(1, 3))
@example(CLIQUE_BESIDE_A_DENSER_CORE, 1)
def test_auto_with_its_parts_forced_on(tuning, graph, threads):
    assert searched(graph, tuning, threads=threads).best.size == clique_number(graph)


# An unsound bound shows only where it loses the last maximum clique, so there are many graphs.
@pytest.mark.slow
@settings(max_examples=500)
@given(st.sampled_from(range(12, 76)), st.sampled_from([0.4, 0.6, 0.75, 0.85, 0.9, 0.95]), seeds)
def test_the_bounds_of_auto_are_sound(size, density, seed):
    graph = generate("gnp", size, density, seed=seed)
    expected = maximum_clique(graph, algorithm="mcs").size
    for tuning in TUNINGS[1:4]:
        assert searched(graph, tuning, threads=1).best.size == expected, tuning


WIDTHS = [pytest.param(size, marks=pytest.mark.sanitized) for size in (65, 129, 257, 513)]


@pytest.mark.slow
@pytest.mark.parametrize("size", [64, 128, 256, 512, 700, *WIDTHS])
def test_auto_at_every_width(size):
    # The clique number of a join is the sum of its parts'. Nearly complete, it stays wide.
    chance = random.Random(size)
    parts = [nx.gnp_random_graph(14, 0.55, seed=size + i) for i in range(3)]
    while (left := size - sum(map(len, parts))) > 0:
        parts.append(nx.empty_graph(min(left, chance.randint(4, 9))))
    non_edges = shuffled(nx.disjoint_union_all(map(nx.complement, parts)), 0)
    expected = sum(nx.max_weight_clique(part, None)[1] for part in parts)
    assert maximum_clique(non_edges, complement=True).size == expected
    random_graph = generate("gnp", size, min(0.8, 0.25 + 50 / size), seed=size)
    for tuning in TUNINGS[:3]:
        assert searched(non_edges, tuning, complement=True).best.size == expected
        assert (
            searched(random_graph, tuning).best.size
            == searched(random_graph, algorithm="mcs").best.size
        )


def around_a_colouring(classes, size, seed, is_planted):
    """Xu and Li's model RB: random constraints between classes, which may spare a hidden choice."""
    chance = random.Random(seed)
    hidden = {colour * size + chance.randrange(size) for colour in range(classes) if is_planted}
    graph = nx.complete_multipartite_graph(*[size] * classes)
    for _ in range(round(2.78 * classes * math.log(classes))):
        ends = (range(size * each, size * (each + 1)) for each in chance.sample(range(classes), 2))
        pairs = [pair for pair in itertools.product(*ends) if not hidden.issuperset(pair)]
        graph.remove_edges_from(chance.sample(pairs, size * size // 4))
    return shuffled(graph, seed)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [pytest.param(0, marks=pytest.mark.sanitized), 1, 2])
def test_a_vertex_of_each_colour_is_found_without_much_search(seed):
    graph = around_a_colouring(35, 17, seed, is_planted=True)
    search = searched(graph, threads=1)
    check(graph, search.result(), 35)
    assert search.calls < 100_000  # the branch and bound alone takes about a million


@pytest.mark.parametrize("seed", range(4))
def test_a_colour_may_be_missing_from_every_clique(seed):
    graph = around_a_colouring(20, 11, seed, is_planted=False)
    size = searched(graph, {"heuristics": False}).best.size
    check(graph, searched(graph).result(), size)


@pytest.mark.slow
@pytest.mark.once
def test_a_large_sparse_graph():
    graph = nx.gnm_random_graph(30_000, 150_000, seed=1)
    graph.add_edges_from(nx.complete_graph(6).edges)
    graph = shuffled(graph, 1)
    check(graph, maximum_clique(graph), 6)


@pytest.fixture(scope="module")
def planted():
    return generate("planted", 700, 0.9, 75, seed=1)


def test_one_thread_repeats():
    graph = generate("gnp", 150, 0.8, seed=1)
    first, second = (searched(graph, threads=1) for _ in range(2))
    assert (first.result(), first.calls) == (second.result(), second.calls)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", NAMES)
@pytest.mark.parametrize("seconds", [0, 0.05])
def test_there_is_an_answer_and_a_bound_at_any_time(planted, algorithm, seconds, monkeypatch):
    monkeypatch.setattr(_deadline, "_GRACE_SECONDS", 60)  # to order the graph on a busy machine
    result = maximum_clique(planted, algorithm=algorithm, time_limit=seconds)
    assert 1 < result.size < result.upper_bound < 700
    assert (result.upper_bound >= 75, result.optimal) == (True, False)


@pytest.mark.slow
@pytest.mark.parametrize("tuning", TUNINGS[1:4], ids=str)
@pytest.mark.once
def test_the_bound_falls_and_stays_valid(tuning):
    graph = generate("gnp", 230, 0.75, seed=2)
    search = job_of(problems.MAXIMUM, graph, tuning, threads=2)
    bounds = []
    search.on_progress = lambda: bounds.append(search.best.upper_bound)
    search.run()
    assert bounds == sorted(bounds, reverse=True)
    assert min(bounds) >= search.best.size == maximum_clique(graph).size


def test_options():
    path = [("a", "b"), ("b", "c")]
    assert maximum_clique(path, complement=True).vertices == ("a", "c")
    assert maximum_clique([*path, ("a", "c"), ("c", "d")], containing="d").vertices == ("c", "d")
    assert maximum_clique([]) == ((), 0, 0, True)
    with pytest.raises(cliquetool.OptionError, match="finds maximal cliques"):
        maximum_clique(path, algorithm="bk")
