"""Counts that multiply over parts, against the listing, networkx and known sequences."""

import random
from collections import Counter
from contextlib import suppress
from itertools import chain, count

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquetool
from cliquetool import count_maximal_cliques, count_maximal_cliques_by
from cliquetool._problems import maximal, sweep, tree_counts
from cliquetool._problems import table as problems
from cliquetool._runtime.instance import Instance
from tests.support import job_of, moon_moser, output, shuffled, tangled
from tests.support.strategies import seeds, small_graphs

pytestmark = pytest.mark.both_kernels


def tallies(cliques):
    cliques = list(cliques)
    return len(cliques), Counter(map(len, cliques)), Counter(chain.from_iterable(cliques))


def counted(graph, **options):
    by = (count_maximal_cliques_by(graph, key, **options) for key in ("size", "vertex"))
    return count_maximal_cliques(graph, **options), *by


def conflicts_with_hubs(size, hubs, seed):
    """Few cliques for its size, as in the dense spots of a social network."""
    graph, chance = nx.gnm_random_graph(size, size // 7, seed=seed), random.Random(seed)
    for hub in range(hubs):
        graph.add_edges_from((hub, other) for other in chance.sample(range(hubs, size), size // 5))
    return shuffled(graph, seed)


@pytest.mark.sanitized
@settings(max_examples=60)
@given(st.integers(30, 79), st.integers(2, 12), seeds, st.integers(1, 2))
def test_the_kernel_counts_what_it_lists(size, hubs, seed, threads):
    graph = cliquetool.to_graph(nx.complement(conflicts_with_hubs(size, hubs, seed)))
    assert counted(graph, threads=threads) == tallies(cliquetool.maximal_cliques(graph))


@settings(max_examples=25)
@given(st.integers(28, 42), st.sampled_from([0.88, 0.92, 0.96]), seeds)
def test_the_kernel_against_networkx(size, density, seed):
    graph = nx.gnp_random_graph(size, density, seed=seed)
    assert counted(graph) == tallies(nx.find_cliques(graph))


@pytest.mark.sanitized
def test_the_kernel_takes_far_fewer_steps_than_there_are_cliques():
    job = job_of(problems.MAXIMAL, moon_moser(24))
    assert (job.tally("size"), job.cliques) == ({24: 3**24}, 3**24)
    assert job.calls < 3**10


@pytest.mark.once
@pytest.mark.parametrize("by", ["size", "vertex"])
def test_wide_searches_in_shards_and_slices(by, tmp_path):
    graph = cliquetool.to_graph(nx.complement(conflicts_with_hubs(110, 22, 1)))
    expected = count_maximal_cliques_by(graph, by, min_size=2)  # which meets each clique
    assert count_maximal_cliques_by(graph, by, threads=2) == expected
    assert count_maximal_cliques_by(graph, by, checkpoint=tmp_path / "state") == expected
    shards = (count_maximal_cliques_by(graph, by, shard=f"{i}/3") for i in (1, 2, 3))
    assert sum(map(Counter, shards), Counter()) == expected


@given(st.lists(small_graphs(1, 9), min_size=1, max_size=3), st.sampled_from([3, 32]))
def test_the_sweep_against_networkx(components, few_states):
    """With fewer states allowed, more of the components go to the kernel."""
    graph = nx.complement(shuffled(nx.disjoint_union_all([*components, nx.path_graph(2)]), seed=1))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(maximal, "_LEAST_VERTICES_TO_SWEEP", 0)
        patch.setattr(Instance, "has_few_conflicts", lambda self: True)
        patch.setattr(sweep, "_FEW_STATES", few_states)
        patch.setattr(sweep, "_MOST_DEGREE", 3)
        patch.setattr(maximal.MaximalCliques, "_start", None)  # so it cannot fall back
        assert counted(graph) == tallies(nx.find_cliques(graph))


@given(st.lists(st.tuples(st.integers(2, 14), seeds), min_size=1, max_size=2))
def test_trees_against_networkx(trees):
    forest = nx.disjoint_union_all(nx.random_labeled_tree(size, seed=seed) for size, seed in trees)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(maximal, "_LEAST_VERTICES_TO_SWEEP", 0)
        patch.setattr(sweep, "_FEW_STATES", 0)
        patch.setattr(tree_counts, "_MOST_BIT_PAIRS", 99)
        patch.setattr(maximal.MaximalCliques, "_start", None)
        assert counted(forest, complement=True) == tallies(nx.find_cliques(nx.complement(forest)))


def test_small_tangled_components_multiply():
    core = nx.gnp_random_graph(40, 0.2, seed=1)
    total = sum(1 for _ in nx.find_cliques(nx.complement(core)))
    graph = nx.disjoint_union_all([core] * 30 + [nx.cycle_graph(3)] * 50)
    assert count_maximal_cliques(graph, complement=True) == total**30 * 3**50


def test_a_checkpoint_saves_the_work_on_a_component_that_takes_seconds(tmp_path):
    graph = nx.disjoint_union(nx.random_regular_graph(5, 80, seed=1), nx.path_graph(4))
    state = tmp_path / "state"
    for doublings in count():
        with suppress(cliquetool.TimeLimitError):
            options = {"checkpoint": state, "time_limit": 0.2 * 2**doublings, "threads": 1}
            count_maximal_cliques(graph, complement=True, **options)
            pytest.fail("it has ended without a save")
        if state.exists():
            break


def test_a_shard_that_an_earlier_release_could_not_sweep_goes_on(tmp_path, monkeypatch):
    options = {"shard": "2/2", "checkpoint": tmp_path / "state", "time_limit": 0.2}
    graph = cliquetool.to_graph(moon_moser(40))
    monkeypatch.setattr(maximal, "_LEAST_VERTICES_TO_SWEEP", 999)
    while not options["checkpoint"].exists():
        with pytest.raises(cliquetool.TimeLimitError):
            count_maximal_cliques(graph, **options)
    monkeypatch.undo()
    with pytest.raises(cliquetool.TimeLimitError):
        count_maximal_cliques(graph, **options)


def test_moon_moser_beyond_64_bits(tmp_path):
    graph = moon_moser(100)
    expected = 3**100, {100: 3**100}, dict.fromkeys(graph, 3**99)
    assert counted(graph) == counted(graph, checkpoint=tmp_path / "state") == expected
    assert sum(count_maximal_cliques(graph, shard=f"{i}/3") for i in (1, 2, 3)) == 3**100
    assert count_maximal_cliques(graph, containing=[0, 3]) == 3**98
    assert count_maximal_cliques(graph, limit=10) == 10
    assert output("count", input=output("generate", "moon-moser", 300)) == f"{3**100}\n"


@pytest.mark.parametrize("size", [1000, 3000])
def test_paths_and_cycles_follow_padovan_and_perrin(size):
    paths, cycles = [1, 1, 2], [3, 0, 2]
    while len(paths) <= size:
        paths.append(paths[-2] + paths[-3])
        cycles.append(cycles[-2] + cycles[-3])
    path, cycle = shuffled(nx.path_graph(size), 0), shuffled(nx.cycle_graph(size), 0)
    assert count_maximal_cliques(path, complement=True) == paths[size]
    assert count_maximal_cliques(cycle, complement=True) == cycles[size]


def test_the_tallies_of_a_large_tree_agree():
    total, by_size, by_vertex = counted(nx.random_labeled_tree(500, seed=1), complement=True)
    assert total == sum(by_size.values()) > 2**64
    assert sum(by_vertex.values()) == sum(size * count for size, count in by_size.items())


def test_the_sweep_gives_up_on_a_tangle():
    job = job_of(problems.MAXIMAL, tangled())
    assert sweep.plan_sweep(job, job.instance.native.complement(), "nothing") is None
