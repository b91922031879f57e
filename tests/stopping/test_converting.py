"""The time limit also counts the conversion of a graph from Python."""

import io
import itertools
import math
import time

import networkx as nx
import pytest

import cliquetool
from cliquetool import _graph


def endless_edges():
    return itertools.pairwise(itertools.count())


@pytest.mark.parametrize(
    "call",
    [
        cliquetool.count_maximal_cliques,
        cliquetool.essential_vertices,
        lambda graph, **options: cliquetool.communities(graph, 2, **options),
        lambda graph, **options: cliquetool.count_maximum_cliques(graph, containing=7, **options),
    ],
)
def test_a_conversion_is_cut_short(call):
    with pytest.raises(cliquetool.TimeLimitError) as caught:
        call(endless_edges(), time_limit=0)
    assert caught.value.count == 0


def test_an_iterator_raises_only_when_it_is_read():
    cliques = cliquetool.maximal_cliques(endless_edges(), time_limit=0)
    with pytest.raises(cliquetool.TimeLimitError):
        next(cliques)


def test_a_stream_is_left_cut():
    file = io.BytesIO()
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.write_cliques(endless_edges(), file, containing=7, time_limit=0)
    with pytest.raises(cliquetool.CutStreamError):
        next(cliquetool.decode(io.BytesIO(file.getvalue())))


@pytest.mark.parametrize("weights", [None, {1: 2}])
def test_a_maximum_claims_nothing(weights):
    best = cliquetool.maximum_clique(endless_edges(), weights=weights, time_limit=0)
    assert (*best, best.weight) == ((), 0, math.inf, False, 0)


def test_a_picture_says_so():
    figure = cliquetool.plot(endless_edges(), kind="graph", time_limit=0)
    assert "time limit" in figure.axes[0].get_title("left")


@pytest.mark.slow
def test_the_deadline_of_one_call_binds_no_other():
    cliques = cliquetool.maximal_cliques(nx.path_graph(3), time_limit=0.5)
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximal_cliques(endless_edges(), time_limit=0)
    time.sleep(0.5)
    assert cliquetool.to_graph(itertools.islice(endless_edges(), 100_000)).edge_count == 100_000
    assert sorted(cliques) == [(0, 1), (1, 2)]


def test_labels_that_are_sorted_in_steps_are_in_order(monkeypatch):
    monkeypatch.setattr(_graph, "_MOST_SORTED_AT_ONCE", 64)
    integers = [vertex * 7919 % 1009 for vertex in range(1009)]
    graph = cliquetool.to_graph(zip(integers, map(str, integers), strict=True))
    assert list(graph.vertices()) == [*range(1009), *sorted(map(str, integers))]


def test_correlating_has_a_time_limit():
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.correlate([[1, 2, 3], [2, 4, 7]], 0.5, time_limit=0)
