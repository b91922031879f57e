import io
import pickle

import networkx as nx
import numpy
import pandas
import polars
import pytest
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import to_graph

WEIGHTS = st.sampled_from([-2, -0.5, 0.25, 0.5, 1, 3])
PAIRS = st.sampled_from([(a, b) for a in range(5) for b in range(a + 1, 5)])


def forms_of(weighted):
    """The same weighted graph on five vertices, in each form that has edge weights."""
    triples = [(a, b, weight) for (a, b), weight in weighted.items()]
    triples += [(vertex, vertex, 1) for vertex in range(5)]
    graph = nx.Graph()
    graph.add_nodes_from(range(5))
    graph.add_weighted_edges_from(triples)
    matrix = nx.to_numpy_array(graph, nonedge=numpy.nan)
    rows = "".join(f"{a},{b},{weight}\n" for a, b, weight in triples)
    return {
        "networkx": graph,
        "triples": iter(triples),
        "edges with data": graph.edges(data=True),
        "frame": pandas.DataFrame(triples, columns=["source", "target", "score"]),
        "frame without names": pandas.DataFrame(triples),
        "polars": polars.DataFrame(triples, ["u", "v", "weight"], orient="row", strict=False),
        "records": [dict(zip(("source", "target", "r"), each, strict=True)) for each in triples],
        "rows of an array": numpy.array(triples, object),
        "mapping": graph.adj,
        "Graph": to_graph(graph),
        "Graph of a matrix": pickle.loads(pickle.dumps(to_graph(matrix))),
        "sparse": nx.to_scipy_sparse_array(graph),
        "array": matrix,
        "square frame": pandas.DataFrame(matrix),
        "file": io.StringIO("source,target,weight\n" + rows),
    }


@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@given(st.dictionaries(PAIRS, WEIGHTS, min_size=1), WEIGHTS, WEIGHTS, st.booleans(), st.data())
def test_every_form_keeps_the_same_edges(weighted, first, second, absolute, data):
    least, most = sorted([first, second])
    least, most = data.draw(st.sampled_from([(least, most), (least, None), (None, most)]))
    judged = {pair: abs(weight) if absolute else weight for pair, weight in weighted.items()}
    expected = sorted(
        pair
        for pair, weight in judged.items()
        if (least is None or weight >= least) and (most is None or weight <= most)
    )
    for name, form in forms_of(weighted).items():
        graph = to_graph(form, min_weight=least, max_weight=most, absolute=absolute)
        assert (list(graph.vertices()), list(graph.edges())) == ([0, 1, 2, 3, 4], expected), name


def test_a_zero_is_an_edge_only_among_distances():
    cells = [[0, 1, 5], [1, 0, 0], [5, 0, 0]]
    frame = pandas.DataFrame(cells, index=list("abc"), columns=list("abc"))
    dense = "%%MatrixMarket matrix array real general\n3 3\n0 1 5 1 0 0 5 0 0\n"
    assert list(to_graph(io.StringIO(dense), max_weight=2).edges()) == [(1, 2), (2, 3)]
    for make in lambda: frame, lambda: io.StringIO(frame.to_csv()):
        assert list(to_graph(make(), max_weight=2).edges()) == [("a", "b"), ("b", "c")]
        assert list(to_graph(make(), min_weight=0).edges()) == [("a", "b"), ("a", "c")]


def test_a_narrow_float_passes_its_own_value():
    matrix = numpy.array([[0, 0.7, 0], [0.7, 0, 0], [0, 0, 0]], numpy.float32)
    assert list(to_graph(matrix, min_weight=0.7).edges()) == [(0, 1)]


def test_a_co_expression_graph_keeps_its_correlations():
    graph = cliquetool.correlate([[1, 2, 3], [2, 4, 6], [1, 3, 2]], 0.4, labels="abc")
    assert list(to_graph(graph, min_weight=0.9).edges()) == [("a", "b")]
    copy = pickle.loads(pickle.dumps(graph)).to_networkx()
    assert copy["a"]["c"]["weight"] == pytest.approx(0.5)


def test_missing_and_unfit_weights():
    with pytest.warns(cliquetool.CliqueToolWarning, match="drops 1 edge with no weight"):
        assert to_graph([(1, 2, 5), (2, 3, None)], min_weight=1).edge_count == 1
    for graph, words in [
        (nx.path_graph(3), "no edge with a weight"),
        (to_graph([(1, 2)]), "keeps no edge weights"),
        ([(1, 2)], "two vertices and a weight"),
        ([(1, 2, "heavy")], "between '1' and '2'"),
        (numpy.array([["a", "b"], ["c", "d"]]), "real numbers"),
        (scipy.sparse.eye(2, dtype=complex), "complex"),
        (pandas.DataFrame({"source": [1], "target": [2], "x": [1], "y": [1]}), "named weight"),
    ]:
        with pytest.raises(cliquetool.InputError, match=words):
            to_graph(graph, min_weight=1)
    with pytest.raises(cliquetool.OptionError, match="above"):
        to_graph([(1, 2, 1)], min_weight=2, max_weight=1)


def test_there_and_back():
    original = nx.Graph([((0, 1), "b"), ("b", 3)])
    original.add_node("alone", weight=2.5)
    graph = to_graph(original)
    assert to_graph(graph) is graph
    assert nx.utils.graphs_equal(graph.to_networkx(), original)


def test_vertex_weights_of_a_file_become_numbers():
    graph = to_graph(io.StringIO("p edge 2 1\nn 1 7\nn 2 0.5\ne 1 2\n"))
    assert dict(graph.to_networkx().nodes(data="weight")) == {1: 7, 2: 0.5}
