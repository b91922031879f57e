import itertools

import networkx as nx
import pytest
from hypothesis import example, given

import cliquetool
from cliquetool._algorithms import ALL_MAXIMUM, names_for
from cliquetool._problems import table as problems
from tests.support import (
    by_brute_force,
    by_networkx,
    decode_text,
    edge_list,
    job_of,
    moon_moser,
    output,
    read,
    shuffled,
)
from tests.support.strategies import small_graphs

METHODS = names_for(ALL_MAXIMUM)

TUNINGS = [{}, {"eager": True}, {"largest_matrix": 0}, {"largest_matrix": 0, "eager": True}]


def largest(cliques):
    size = max(map(len, cliques), default=0)
    return [clique for clique in cliques if len(clique) == size]


def joined(*graphs):
    return nx.complement(nx.disjoint_union_all(map(nx.complement, graphs)))


@pytest.fixture(scope="module")
def larger():
    """With rows of each width, and nearly complete parts."""
    graphs = [
        nx.gnp_random_graph(size, density, seed=size)
        for size, density in [(40, 0.9), (64, 0.6), (65, 0.7), (130, 0.4), (270, 0.2), (600, 0.05)]
    ]
    graphs += [nx.random_geometric_graph(size, 0.25, seed=size) for size in (200, 300)]
    graphs.append(joined(nx.complete_graph(150), nx.gnp_random_graph(30, 0.85, seed=2)))
    graphs.append(nx.complement(nx.gnm_random_graph(36, 30, seed=3)))
    graphs.append(nx.disjoint_union(graphs[2], graphs[2]))
    graphs = [shuffled(graph, 1) for graph in graphs]
    return [(graph, largest(by_networkx(graph))) for graph in graphs]


def check_answers(graph, expected, **options):
    assert sorted(cliquetool.maximum_cliques(graph, **options)) == expected
    assert cliquetool.count_maximum_cliques(graph, **options) == len(expected)
    essential = set(graph).intersection(*expected)
    assert cliquetool.essential_vertices(graph, **options) == tuple(sorted(essential))
    cover = list(cliquetool.maximum_clique_cover(graph, **options))
    covered = set().union(*cover)
    assert set(cover) <= set(expected) and len(covered) == sum(map(len, cover))
    assert not any(map(covered.isdisjoint, expected))


@pytest.mark.both_kernels
@pytest.mark.parametrize("algorithm", METHODS)
@given(small_graphs())
@example(nx.empty_graph(0))
@example(nx.empty_graph(4))
@example(nx.complete_graph(6))
@example(nx.cycle_graph(5))
@example(moon_moser(3))
@example(nx.disjoint_union_all([nx.complete_graph(3)] * 3))
@example(joined(nx.complete_graph(2), nx.cycle_graph(7)))
def test_against_brute_force(algorithm, graph):
    check_answers(graph, largest(by_brute_force(graph)), algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", METHODS)
def test_against_networkx(larger, algorithm):
    for graph, expected in larger:
        check_answers(graph, expected, algorithm=algorithm)


@pytest.mark.slow
@pytest.mark.both_kernels
@pytest.mark.parametrize("tuning", TUNINGS, ids=str)
def test_auto_keeps_its_order_however_it_is_split(larger, tuning):
    for graph, expected in [*larger, (moon_moser(8), by_networkx(moon_moser(8)))]:
        texts, parsed = set(), read(edge_list(graph))
        for threads in 1, 2, 5:
            search = job_of(problems.ALL_MAXIMUM, parsed, tuning, threads=threads)
            texts.add(b"".join(map(bytes, search.text("tree"))))
        (text,) = texts
        lines = decode_text(text).splitlines()
        assert sorted(tuple(map(int, line.split())) for line in lines) == expected


def test_astronomically_many():
    graph = joined(nx.complete_graph(3), moon_moser(40))
    assert cliquetool.essential_vertices(graph) == (0, 1, 2)
    assert len(list(cliquetool.maximum_clique_cover(graph))) == 1
    assert len(list(cliquetool.maximum_clique_cover(moon_moser(40)))) == 3
    first = list(itertools.islice(cliquetool.maximum_cliques(graph), 1000))
    assert len(set(first)) == 1000 and set(map(len, first)) == {43}


@pytest.mark.slow
def test_a_large_cover_and_a_large_clique():
    assert len(list(cliquetool.maximum_clique_cover(nx.cycle_graph(40_000)))) > 13_000
    for question in "--all", "--essential", "--cover":
        assert (
            len(output("maximum", question, "--complement", input="p edge 3000 0").split()) == 3000
        )
