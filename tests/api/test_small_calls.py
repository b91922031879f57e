"""A small search needs no thread, and gives what its job would."""

import itertools
import os

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool._native import kernel
from cliquetool._problems.table import MAXIMAL, MAXIMUM
from cliquetool._runtime import job
from tests.support import by_networkx, job_of, moon_moser, needs_linux
from tests.support.strategies import random_graphs


@given(random_graphs(0, 40), st.integers(1, 5))
def test_the_same_answers_as_on_threads(graph, least):
    cliques = list(cliquetool.maximal_cliques(graph, min_size=least))
    assert sorted(cliques) == [each for each in by_networkx(graph) if len(each) >= least]
    assert cliquetool.count_maximal_cliques(graph, min_size=least) == len(cliques)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(job, "_LARGEST_FOR_CALLERS_THREAD", -1)
        assert list(job_of(MAXIMAL, graph, min_size=least, threads=2).tuples()) == cliques
    search = job_of(MAXIMUM, graph, threads=1)
    search.run()
    assert cliquetool.maximum_clique(graph) == search.result()


@pytest.mark.sanitized
def test_a_search_that_proves_long_moves_to_threads_in_the_same_order(monkeypatch):
    graph = moon_moser(11)
    cliques = list(cliquetool.maximal_cliques(graph, threads=2))
    assert len(cliques) == len(set(cliques)) == 3**11
    monkeypatch.setattr(job, "_LARGEST_FOR_CALLERS_THREAD", -1)
    assert list(job_of(MAXIMAL, graph, threads=2).tuples()) == cliques


def test_a_small_graph_with_endless_cliques_is_lazy_and_stops():
    graph = nx.disjoint_union(moon_moser(15), nx.empty_graph(1))
    assert graph.number_of_edges() < 1000
    assert len(list(itertools.islice(cliquetool.maximal_cliques(graph), 5))) == 5
    with pytest.raises(cliquetool.TimeLimitError):
        list(cliquetool.maximal_cliques(graph, time_limit=0.06))


@needs_linux
def test_no_thread_is_started(monkeypatch):
    start, finished = kernel.Run, []

    def watched_start(*arguments):
        before = len(os.listdir("/proc/self/task"))
        run = start(*arguments)
        finished.append(run.finished() and len(os.listdir("/proc/self/task")) <= before)
        return run

    monkeypatch.setattr(kernel, "Run", watched_start)
    graph = nx.gnp_random_graph(30, 0.5, seed=1)
    list(cliquetool.maximal_cliques(graph, containing=0, complement=True))
    list(cliquetool.maximum_cliques(graph))
    cliquetool.maximum_clique(graph, weights=range(30))
    cliquetool.count_maximal_cliques_by(graph, "vertex")
    cliquetool.count_cliques(graph)
    cliquetool.communities(graph, 3)
    assert len(finished) >= 6 and all(finished)
