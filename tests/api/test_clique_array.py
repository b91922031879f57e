import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from hypothesis import given

import cliquetool
from cliquetool import clique_array
from tests.support import by_networkx, moon_moser
from tests.support.strategies import random_graphs


@pytest.mark.both_kernels
@given(random_graphs(0, 34, cliques=(0, 8, 9, 15, 16, 17, 25)))
def test_against_networkx(graph):
    cliques = clique_array(graph)
    assert sorted(cliques) == by_networkx(graph)
    assert list(cliques) == list(cliquetool.maximal_cliques(graph))


@pytest.mark.sanitized
def test_many_blocks_make_a_matrix():
    cliques = clique_array(moon_moser(11), threads=2)
    matrix = scipy.sparse.csr_array(
        (np.ones(len(cliques.members)), cliques.members, cliques.offsets)
    )
    assert matrix.has_sorted_indices and matrix.shape == (3**11, 33)
    assert set(matrix.sum(axis=0)) == {3**10} and set(matrix.sum(axis=1)) == {11}


def test_labels_of_any_kind_and_options():
    graph = nx.grid_2d_graph(2, 2)
    graph.add_edge((0, 0), (1, 1))
    cliques = clique_array(graph, containing=(0, 1))
    assert (len(cliques), cliques[-1]) == (1, ((0, 0), (0, 1), (1, 1)))
    assert len(clique_array(graph, size_exactly=2)) == 5
    assert list(clique_array([(10**30, 1)])) == [(1, 10**30)]
    with pytest.raises(IndexError):
        cliques[1]


def test_the_arrays_own_their_memory():
    offsets = clique_array(moon_moser(3)).offsets
    assert len(clique_array(nx.path_graph(50))) == 49
    offsets += 1
    assert offsets.tolist() == list(range(1, 83, 3))


def test_the_time_limit():
    with pytest.raises(cliquetool.TimeLimitError):
        clique_array(moon_moser(30), time_limit=0.05)
