"""Graphs as the objects of other libraries, and as plain Python."""

import codecs
import subprocess
import sys
import tempfile
from collections import namedtuple

import igraph
import networkx as nx
import numpy as np
import pandas
import polars
import pyarrow
import pytest
import rustworkx
from hypothesis import given

import cliquetool
from cliquetool import InputError, maximal_cliques, maximum_clique, to_graph
from cliquetool._io.objects import matrices
from tests.support import by_networkx
from tests.support.strategies import random_graphs, small_graphs

Edge = namedtuple("Edge", "kind source target")
NAN = float("nan")


def cliques(graph, **options):
    return sorted(maximal_cliques(graph, **options))


def as_rustworkx(graph):
    copy = rustworkx.PyGraph()
    copy.add_nodes_from(list(graph))
    copy.add_edges_from_no_data(list(graph.edges))
    return copy


@given(small_graphs(3))
def test_forms_with_numbered_vertices(graph):
    matrix = nx.to_numpy_array(graph)
    forms = {
        "floats": matrix,
        "truth values": matrix > 0,
        "a triangle of integers": np.triu(matrix).astype(np.int8),
        "the other triangle, by columns": np.asfortranarray(np.tril(-matrix)),
        "NaN for no edge": np.where(matrix, 0.5, NAN),
        "a diagonal": matrix + np.eye(len(graph)),
        "masked": np.ma.masked_array(matrix + 1, matrix == 0),
        "objects": np.where(matrix, 1, None),
        "frame": pandas.DataFrame(matrix),
        "lists": nx.to_dict_of_lists(graph),
        "dicts": nx.to_dict_of_dicts(graph),
        "iterators": {vertex: iter(graph[vertex]) for vertex in graph},
        "arrays": {vertex: np.flatnonzero(matrix[vertex]) for vertex in graph},
        "all cells": pandas.DataFrame(matrix).to_dict(),
        "adj": graph.adj,
        "igraph": igraph.Graph(len(graph), list(graph.edges)),
        "directed igraph": igraph.Graph(len(graph), list(graph.edges) * 2, directed=True),
        "rustworkx": as_rustworkx(graph),
    }
    for name, form in forms.items():
        assert cliques(form) == by_networkx(graph), name


@given(small_graphs(4))
def test_forms_with_named_vertices(numbered):
    graph = nx.relabel_nodes(numbered, lambda vertex: f"gene{(vertex * 7) % 11}")
    frame = nx.to_pandas_adjacency(graph)
    forms = {
        "numbers": frame,
        "truth values": frame > 0,
        "nullable": frame.astype("Int64").replace(0, pandas.NA),
        "columns in another order": frame[sorted(graph)],
        "labels in a column": frame.reset_index(),
        "no labels on the rows": frame.reset_index(drop=True),
        "polars": polars.DataFrame(frame.to_dict("list")) > 0,
        "Arrow": pyarrow.table(frame.to_dict("list")),
        "igraph": igraph.Graph(
            len(graph), list(numbered.edges), vertex_attrs={"name": list(graph)}
        ),
    }
    for name, form in forms.items():
        assert cliques(form) == by_networkx(graph), name


@pytest.mark.slow
@pytest.mark.parametrize("label", [int, lambda v: 10**15 * v - 7, lambda v: -v, "v{}".format])
@given(small_graphs(5).filter(lambda graph: graph.number_of_edges() > 3))
def test_forms_that_list_edges(label, numbered):
    graph = nx.relabel_nodes(nx.Graph(numbered.edges), label)
    sources, targets = map(list, zip(*graph.edges, strict=True))
    table = {"kind": ["x"] * len(sources), "target": targets, "source": sources}
    forms = {
        "view": graph.edges,
        "view with data": graph.edges(data=True),
        "view with missing weights": graph.edges(data="weight"),
        "view of a multigraph": nx.MultiGraph(graph).edges,
        "triples": [(a, b, 0.5) for a, b in graph.edges],
        "columns": table,
        "records": pandas.DataFrame(table).to_dict("records"),
        "named tuples": [Edge("x", a, b) for a, b in graph.edges],
        "array": np.array(list(graph.edges)),
        "fields": pandas.DataFrame(table).to_records(index=False),
        "pandas": pandas.DataFrame(table),
        "categories": pandas.DataFrame(table).astype("category"),
        "one name twice": pandas.DataFrame(list(graph.edges), columns=["gene", "gene"]),
        "polars": polars.DataFrame(table),
        "lazy polars": polars.LazyFrame(table),
        "Arrow": pyarrow.table(table),
        "a batch of Arrow": pyarrow.record_batch(table),
    }
    if isinstance(sources[0], int):
        forms["edge index"] = np.array([sources, targets])
    for name, form in forms.items():
        assert cliques(form) == by_networkx(graph), name


@pytest.mark.both_kernels
@pytest.mark.sanitized
@given(random_graphs(60, 140, [3, 30]))
def test_a_matrix_of_several_words_and_strips(graph):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(matrices, "_CELLS_AT_ONCE", 1000)
        converted = to_graph(np.tril(nx.to_numpy_array(graph)) > 0)
    assert list(converted.edges()) == sorted(graph.edges)


def test_a_thresholded_correlation():
    columns = {"b": [1, 2, 3, 4], "a": [2, 4, 6, 9], "c": [4, 1, 3, 2]}
    for frame in pandas.DataFrame(columns), polars.DataFrame(columns):
        assert cliques(frame.corr() > 0.8) == [("a", "b"), ("c",)]
        assert cliques(to_graph(frame.corr(), min_weight=0.8)) == [("a", "b"), ("c",)]
        assert cliques(frame[["b", "c"]].corr() > 0.8) == [("b",), ("c",)]
        assert cliques(frame[["b", "c"]].corr()) == [("b", "c")]


def test_two_by_two_numbers_are_two_edges():
    for make in np.array, pandas.DataFrame:
        assert cliques(make([[1, 2], [3, 4]])) == [(1, 2), (3, 4)]
        assert cliques(make([[False, False], [False, False]])) == [(0,), (1,)]
    assert cliques(polars.DataFrame({"x": ["a", "c"], "y": ["b", "d"]})) == [("a", "b"), ("c", "d")]
    with pytest.warns(cliquetool.CliqueToolWarning, match="read as edges"):
        assert cliques(polars.DataFrame({"x": [1, 2], "y": [2, 1]})) == [(1, 2)]


def test_the_smallest_matrices():
    assert cliques(np.zeros((0, 0))) == cliques(np.zeros((0, 2), int)) == cliques({}) == []
    assert cliques(np.ones((1, 1))) == [(0,)]


def test_records():
    assert cliques([{"source": 1, "target": 2}]) == [(1, 2)]
    assert cliques([{"u": 1, "v": 2}, {"v": 3, "u": 2}]) == [(1, 2), (2, 3)]


def test_a_neighbour_need_not_be_a_key():
    assert cliques({1: [2, 3], 2: {3}}) == [(1, 2, 3)]
    flow = {"source": ["a"], "target": ["a"], "a": ["source"]}
    assert cliques(flow) == [("a", "source"), ("a", "target")]


def test_the_indices_of_rustworkx_may_have_gaps():
    graph = as_rustworkx(nx.path_graph(4))
    graph.remove_node(1)
    assert cliques(graph) == [(0,), (2, 3)]


@pytest.mark.parametrize(
    "graph",
    [
        np.array([[1, NAN], [2, NAN], [1, 2]]),
        np.ma.masked_equal([[1, 0], [2, 0], [1, 2]], 0),
        [(1, NAN), (1, 2)],
        [{"source": 1, "target": 2}, {"source": 1}],
        polars.DataFrame({"source": [1, 2, 3], "target": [2, None, 1]}),
        polars.DataFrame({"source": [1.0, 2, 3], "target": [2.0, NAN, 1]}),
    ],
)
def test_a_missing_endpoint(graph):
    with pytest.raises(InputError, match="lacks an endpoint"):
        maximal_cliques(graph)


@pytest.mark.parametrize(
    ("graph", "words"),
    [
        ({"a": "bc"}, "collection of neighbours"),
        ({(1, 2): 0.5}, "collection of neighbours"),
        ({"nodes": [1, 2], "edges": [(1, 2)]}, "node_link_graph"),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "numpy.array"),
        ([[0.0, 1.0, 1.0], [1.0, 0.0, 1.0], [1.0, 1.0, 0.0]], "numpy.array"),
        (np.ones((5, 4)), "shape"),
        (np.ones((2, 5)), "shape"),
        (np.ones((3, 3, 3)), "shape"),
        (np.ones((3, 3), complex), "real numbers"),
        (polars.DataFrame(np.arange(16).reshape(4, 4)), "correlate"),
        (igraph.Graph(2, vertex_attrs={"name": ["a", "a"]}), "have the name 'a'"),
        (pandas.DataFrame(np.eye(3), index=list("aab"), columns=list("aab")), "must all differ"),
        (object(), "type object is not a graph"),
    ],
)
def test_what_is_refused(graph, words):
    with pytest.raises(InputError, match=words):
        maximal_cliques(graph)


def test_a_file_that_decodes_itself(tmp_path):
    path = tmp_path / "edges.txt"
    path.write_bytes("Müller Søren\n".encode("cp850"))
    with path.open("rb") as binary:
        reader = codecs.StreamReaderWriter(binary, *codecs.lookup("cp850")[2:])  # as codecs.open
        assert cliques(reader) == [("Müller", "Søren")]
    with tempfile.NamedTemporaryFile("w+", encoding="cp850") as file:
        file.write("Müller Søren\n")
        file.seek(0)
        assert cliques(file) == [("Müller", "Søren")]


def test_containing_among_numpys_integers():
    edges = np.array([[1, 2], [2, 3], [1, 3], [3, 4]])
    for graph in edges, list(edges):
        assert cliques(graph, containing=(1, 2)) == [(1, 2, 3)]


def test_correlating_a_nullable_frame():
    rows = [[1, 2, 3, None, 5], [2, 4, 6, 8, 10]]
    graph = cliquetool.correlate(pandas.DataFrame(rows, dtype="Int64"), 0.9, min_overlap=4)
    assert list(graph.correlations()) == [(0, 1, pytest.approx(1))]


@pytest.mark.parametrize("make", [list, tuple, np.array, np.float32, polars.Series, pyarrow.array])
def test_weights_follow_the_graphs_own_order(make):
    graph = nx.Graph([("c", "b"), ("b", "a")])
    named = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": list(graph)})
    for form in graph, graph.adj, nx.to_pandas_adjacency(graph), named:
        assert maximum_clique(form, weights=make([5, 1, 2])).vertices == ("b", "c")
    for form in to_graph(graph), list(graph.edges):
        assert maximum_clique(form, weights=make([5, 1, 2])).vertices == ("a", "b")
    with pytest.raises(InputError, match="3 vertices, but `weights` has 2"):
        maximum_clique(graph, weights=make([1, 2]))


def test_the_attributes_of_igraph_and_rustworkx():
    path = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"weight": [1, 1, 5], "cost": [7, 1, 1]})
    path.es["weight"] = [0.2, 0.9]
    other = rustworkx.PyGraph()
    other.add_nodes_from([vertex.attributes() for vertex in path.vs])
    other.add_edges_from([(0, 1, 0.2), (1, 2, {"weight": 0.9})])
    for graph in path, other:
        assert maximum_clique(graph, weighted=True).weight == 6
        assert maximum_clique(graph, weights="cost").weight == 8
        assert list(to_graph(graph, min_weight=0.5).edges()) == [(1, 2)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("setup", "allowed"),
    [
        ("g = {1: [2]}", ""),
        ("g = [{'source': 1, 'target': 2, 'weight': 0.5}]", ""),
        ("import numpy; g = numpy.eye(3)", ""),
        ("import polars; g = polars.DataFrame({'a': ['x'], 'b': ['y']})", "numpy"),
    ],
)
def test_no_library_is_imported_for_the_caller(setup, allowed):
    code = f"""import sys; {setup}; before = set(sys.modules)
import cliquetool; cliquetool.maximum_clique(cliquetool.to_graph(g))
libraries = {{'numpy', 'pandas', 'polars', 'pyarrow', 'scipy', 'networkx', 'igraph', 'rich'}}
print(*libraries & set(sys.modules) - before)"""
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert set(loaded.split()) <= {allowed}
