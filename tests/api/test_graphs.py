"""All that may stand for a graph."""

import io
import pickle

import networkx as nx
import numpy
import pytest
import scipy.sparse

import cliquetool
from cliquetool import maximal_cliques
from tests.support import PAW, read

PAIRS = [tuple(line.split()) for line in PAW.splitlines()]
CLIQUES = [("a", "b", "c"), ("c", "d")]


def test_paths_and_open_files(tmp_path):
    path = tmp_path / "paw.txt"
    path.write_text(PAW)
    with path.open() as text, path.open("rb") as binary:
        for source in path, str(path), text, binary, io.StringIO(PAW):
            graph = cliquetool.read_graph(source)
            assert (list(graph.vertices()), list(graph.edges())) == (list("abcd"), PAIRS)
        assert not (text.closed or binary.closed)
    assert sorted(maximal_cliques(path)) == CLIQUES


@pytest.mark.parametrize("make", [list, iter, nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_kinds_of_graph(make):
    assert sorted(maximal_cliques(make([*PAIRS, ("b", "a"), ("d", "d")]))) == CLIQUES


def test_integers_come_before_text():
    graph = nx.complete_graph(["b", 10, "A", 9, -1, numpy.int64(3)])
    assert list(maximal_cliques(graph)) == [(-1, 3, 9, 10, "A", "b")]


def test_other_nodes_come_back_as_themselves_in_the_graphs_order():
    nodes = [(2, 1), object(), 1.5, frozenset({1}), "a"]
    graph = nx.complete_graph(nodes)
    graph.add_node((0, 0))
    (clique,) = maximal_cliques(graph, containing=(2, 1))
    assert list(map(id, clique)) == list(map(id, nodes))


def test_sparse_matrices_and_arrays_of_pairs():
    entries = ([1, 2, 0, 5, 1, -1], ([0, 1, 2, 3, 3, 3], [1, 2, 3, 3, 0, 0]))
    matrix = scipy.sparse.coo_array(entries, shape=(4, 4))
    for each in matrix, matrix.tocsr():
        assert sorted(maximal_cliques(each)) == [(0, 1), (1, 2), (3,)]
    assert list(maximal_cliques(numpy.array([[5, 4], [4, 3], [3, 5]]))) == [(3, 4, 5)]


@pytest.mark.parametrize(
    "graph", [7, ["ab"], [(1, 2, 3)], [([], 1)], {1: 2}, scipy.sparse.eye(2, 3), "no such file"]
)
def test_what_is_no_graph(graph):
    with pytest.raises(cliquetool.InputError):
        maximal_cliques(graph)


def test_a_data_frame_of_edges():
    import pandas

    plain = pandas.DataFrame(PAIRS)
    named = pandas.DataFrame({"r": 0.5, "target": plain[1], "source": plain[0]})
    assert sorted(maximal_cliques(plain)) == sorted(maximal_cliques(named)) == CLIQUES
    for frame in plain.assign(third=1), plain.replace("d", None), named[["r", "target"]]:
        with pytest.raises(cliquetool.InputError, match="data frame"):
            maximal_cliques(frame)


def test_a_graph_can_be_pickled():
    graph = pickle.loads(pickle.dumps(read("a b\nb 7\nlone\n")))
    assert list(graph.vertices()) == [7, "a", "b", "lone"]
    assert set(maximal_cliques(graph, containing="b")) == {(7, "b"), ("a", "b")}
