"""The searches for one maximum clique, against brute force, networkx and each other."""

import random

import networkx as nx
import pytest

import cliquetool
from benchmarks.reproduce import as_graph
from cliquetool import maximum_clique, to_graph
from cliquetool._algorithms import MAXIMUM, names_for
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems
from cliquetool._workflows import generators
from tests.support import by_brute_force, shuffled

pytestmark = pytest.mark.both_kernels

NAMES = names_for(MAXIMUM)
PUBLISHED = NAMES[1:]


def small_graphs():
    for seed in range(44):
        yield nx.gnp_random_graph(seed % 13, seed % 11 / 10, seed=seed)
    for parts in [1], [4], [2, 2], [3, 1, 4], [2, 2, 2, 2, 2], [1] * 7:
        yield shuffled(nx.complete_multipartite_graph(*parts), 0)
    yield nx.disjoint_union(nx.complete_graph(4), nx.complete_bipartite_graph(4, 4))


def planted(size, density, clique, seed):
    graph = nx.gnp_random_graph(size, density, seed=seed)
    graph.add_edges_from(nx.complete_graph(clique).edges)
    return shuffled(graph, seed)


def check(graph, result, size):
    assert result.size == len(set(result.vertices)) == size
    assert (result.upper_bound, result.optimal) == (size, True)
    assert graph.subgraph(result.vertices).number_of_edges() == size * (size - 1) // 2


def searched(graph, tuning=None, **options):
    search = problems.MAXIMUM.job_for(graph_from(graph), SearchOptions(**options))
    for name, value in (tuning or {}).items():
        setattr(search.tuning, name, value)
    search.run()
    return search


@pytest.fixture(scope="module")
def solved():
    small = [(g, max(map(len, by_brute_force(g)), default=0)) for g in small_graphs()]
    larger = [planted(24 + seed, (seed % 9 + 1) / 10, seed % 3 * 5, seed) for seed in range(18)]
    return small + [(graph, nx.max_weight_clique(graph, None)[1]) for graph in larger]


@pytest.mark.parametrize("algorithm", NAMES)
def test_against_brute_force(solved, algorithm):
    for graph, size in solved:
        search = searched(to_graph(graph), algorithm=algorithm)
        if algorithm == "kls":
            assert search.result().size <= size <= search.result().upper_bound
        else:
            assert search.best.size == size  # the search itself, before its result is extended
            check(graph, search.result(), size)


@pytest.mark.parametrize("algorithm", PUBLISHED)
def test_twins_take_the_same_steps(solved, algorithm):
    graphs = [graph for graph, _ in solved if len(graph) < 33]
    if not algorithm.startswith("basic"):
        graphs += [planted(60, 0.6, 0, 1), planted(50, 0.85, 0, 2), planted(70, 0.3, 8, 3)]
    if algorithm in ("mcs", "mct"):
        graphs += [planted(100, 0.6, 0, 4), planted(45, 0.96, 0, 5)]
    for seed, graph in enumerate(map(to_graph, graphs)):
        native, python = (
            searched(graph, algorithm=algorithm, engine=engine, seed=seed)
            for engine in ("native", "python")
        )
        assert sorted(native.best.clique()) == sorted(python.best.clique())
        assert (native.calls, native.useless_calls) == (python.calls, python.useless_calls)


def test_each_rung_makes_fewer_calls():
    graph = to_graph(planted(90, 0.7, 0, 1))
    ladder = "basic0", "basic1", "mcliq", "mcr", "mcs", "mct"
    calls = [searched(graph, algorithm=name).calls for name in ladder]
    assert calls == sorted(set(calls), reverse=True)


TUNINGS = [
    {},
    {"heuristics": False},
    {"heuristics": False, "eager": True},
    {"heuristics": False, "eager": True, "largest_matrix": 0},
    {"eager": True},
    {"largest_matrix": 0},
]


@pytest.mark.parametrize("tuning", TUNINGS, ids=str)
def test_auto_with_its_parts_forced_on(solved, tuning):
    for graph, size in solved:
        search = searched(to_graph(graph), tuning, threads=1 + size % 3)
        assert search.best.size == size


@pytest.mark.parametrize("tuning", TUNINGS[1:4], ids=str)
def test_the_bounds_of_auto_are_sound(tuning):
    # An unsound bound shows only where it loses the last maximum clique, so there are many graphs.
    chance = random.Random(1)
    for seed in range(500):
        density = chance.choice([0.4, 0.6, 0.75, 0.85, 0.9, 0.95])
        graph = as_graph(generators.gnp(chance.randint(12, 75), density, seed))
        expected = searched(graph, algorithm="mcs").best.size
        assert searched(graph, tuning, threads=1).best.size == expected


@pytest.mark.parametrize("size", [64, 65, 128, 129, 256, 257, 512, 513, 700])
def test_auto_at_every_width(size):
    # The clique number of a join is the sum of its parts'. Nearly complete, it stays wide.
    chance = random.Random(size)
    parts = [nx.gnp_random_graph(14, 0.55, seed=size + i) for i in range(3)]
    while (left := size - sum(map(len, parts))) > 0:
        parts.append(nx.empty_graph(min(left, chance.randint(4, 9))))
    non_edges = shuffled(nx.disjoint_union_all(map(nx.complement, parts)), 0)
    expected = sum(nx.max_weight_clique(part, None)[1] for part in parts)
    random_graph = as_graph(generators.gnp(size, min(0.8, 0.25 + 50 / size), size))
    for tuning in TUNINGS[:3]:
        assert searched(to_graph(non_edges), tuning, complement=True).best.size == expected
        assert (
            searched(random_graph, tuning).best.size
            == searched(random_graph, algorithm="mcs").best.size
        )


@pytest.mark.once
def test_a_large_sparse_graph():
    graph = nx.gnm_random_graph(30_000, 150_000, seed=1)
    graph.add_edges_from(nx.complete_graph(6).edges)
    graph = shuffled(graph, 1)
    check(graph, maximum_clique(graph), 6)


def test_one_thread_repeats():
    graph = as_graph(generators.gnp(150, 0.8, 1))
    first, second = (searched(graph, threads=1) for _ in range(2))
    assert (first.result(), first.calls) == (second.result(), second.calls)


@pytest.mark.parametrize("algorithm", NAMES)
@pytest.mark.parametrize("seconds", [0, 0.05])
def test_there_is_an_answer_and_a_bound_at_any_time(algorithm, seconds):
    graph = as_graph(generators.planted(700, 0.9, 75, 1))
    result = maximum_clique(graph, algorithm=algorithm, time_limit=seconds)
    assert 1 < result.size < result.upper_bound < 700
    assert (result.upper_bound >= 75, result.optimal) == (True, False)


@pytest.mark.parametrize("tuning", TUNINGS[1:4], ids=str)
@pytest.mark.once
def test_the_bound_falls_and_stays_valid(tuning):
    graph = as_graph(generators.gnp(230, 0.75, 2))
    search = problems.MAXIMUM.job_for(graph_from(graph), SearchOptions(threads=2))
    for name, value in tuning.items():
        setattr(search.tuning, name, value)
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
