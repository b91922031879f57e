"""The published searches for maximum cliques: compiled against Python, step for step."""

import pytest
from hypothesis import example, given

from cliquetool import to_graph
from cliquetool._algorithms import ALL_MAXIMUM, MAXIMUM, names_for
from cliquetool._problems import table as problems
from tests.support import job_of, moon_moser
from tests.support.strategies import gnp, random_graphs, seeds, small_graphs

pytestmark = pytest.mark.both_kernels

PUBLISHED = names_for(MAXIMUM)[1:]


def steps(graph, algorithm, engine="native", seed=0):
    search = job_of(problems.MAXIMUM, graph, algorithm=algorithm, engine=engine, seed=seed)
    search.run()
    return sorted(search.best.clique()), search.calls, search.useless_calls


@pytest.mark.parametrize("algorithm", PUBLISHED)
@given(small_graphs(0, 12) | random_graphs(24, 32, range(10, 91, 10), (0, 5, 10)), seeds)
@example(moon_moser(4), 0)
def test_the_engines_take_the_same_steps(algorithm, graph, seed):
    assert steps(graph, algorithm, "native", seed) == steps(graph, algorithm, "python", seed)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", [name for name in PUBLISHED if "basic" not in name])
def test_the_engines_take_the_same_steps_in_long_searches(algorithm):
    graphs = [gnp(60, 60, 1), gnp(50, 85, 2), gnp(70, 30, 3, clique=8)]
    if algorithm in ("mcs", "mct"):
        graphs += [gnp(100, 60, 4), gnp(45, 96, 5)]
    for graph in map(to_graph, graphs):
        assert steps(graph, algorithm) == steps(graph, algorithm, "python")


def test_each_of_tomitas_algorithms_makes_fewer_calls_than_the_one_before():
    graph = to_graph(gnp(90, 70, 1))
    calls = [steps(graph, name)[1] for name in ("basic0", "basic1", "mcliq", "mcr", "mcs", "mct")]
    assert calls == sorted(set(calls), reverse=True)


@pytest.mark.parametrize("algorithm", names_for(ALL_MAXIMUM)[1:])
@given(small_graphs())
@example(moon_moser(3))
@example(gnp(35, 60, 1))
def test_the_engines_list_all_maximum_cliques_by_the_same_steps(algorithm, graph):
    jobs = (
        job_of(problems.ALL_MAXIMUM, graph, algorithm=algorithm, engine=engine)
        for engine in ("native", "python")
    )
    native, python = ((list(job.tuples()), job.calls, job.useless_calls) for job in jobs)
    assert native == python
