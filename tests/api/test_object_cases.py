"""Objects that are easily misread. Any warning that a test does not expect fails it."""

import io
import pickle
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas
import polars
import pyarrow
import pytest
import scipy.sparse
from scipy.spatial import cKDTree

import cliquetool
from cliquetool import CliqueToolWarning, InputError, OptionError, to_graph, top_cliques

NAN = float("nan")
TABLE = {"source": ["a", "b", "c"], "target": ["b", "c", "d"], "weight": [0.5, 0.7, 0.9]}


def cliques(graph, **options):
    found = cliquetool.maximal_cliques(to_graph(graph, **options) if options else graph)
    return "; ".join(sorted(" ".join(sorted(map(str, clique))) for clique in found))


def guess(graph, words, **options):
    with pytest.warns(CliqueToolWarning, match=words) as caught:
        found = cliques(graph, **options)
    assert [each.filename for each in caught] == [__file__]
    return found


@pytest.mark.parametrize("layout", ["coo", "csr", "csc", "lil", "dok", "dia", "bsr"])
def test_a_stored_nan_is_no_edge(layout):
    matrix = scipy.sparse.coo_array([[0, NAN, 1], [NAN, 0, 0], [1, 0, 0]]).asformat(layout)
    assert cliques(matrix) == cliques(to_graph(matrix)) == "0 2; 1"


@pytest.mark.parametrize("output", ["dok_matrix", "coo_matrix"])
def test_identical_points_are_joined(output):
    tree = cKDTree([[0, 0], [0, 0], [5, 5], [5, 5.5]])
    assert cliques(tree.sparse_distance_matrix(tree, 2, output_type=output), max_weight=1) == (
        "0 1; 2 3"
    )


def test_the_zeros_that_fill_a_block_are_no_distances():
    matrix = scipy.sparse.bsr_array(np.array([[0, 0, 0, 1]] + [[0] * 4] * 3), blocksize=(2, 2))
    assert cliques(matrix, max_weight=1) == "0 3; 1; 2"


@pytest.mark.parametrize("make", [np.array, pandas.DataFrame])
def test_two_by_two_cells_that_cannot_be_edges_are_a_matrix(make):
    assert cliques(make(np.zeros((2, 2)))) == "0; 1"
    assert cliques(make(pandas.DataFrame(np.eye(2) > 0, dtype="boolean"))) == "0; 1"
    for cells in [[1, 0.5], [0.5, 1]], [[1, 1], [1, 1]], [[0, 0.5], [0, 0]], [[NAN, 2], [2, NAN]]:
        assert cliques(make(cells)) == "0 1"


@pytest.mark.parametrize("make", [np.array, pandas.DataFrame])
def test_other_symmetric_two_by_two_cells_are_edges_with_a_warning(make):
    outcome = "read as edges, which gives 2 vertices and 1 edge, such as '0' - '5'"
    assert guess(make([[0, 5], [5, 0]]), outcome) == "0 5"
    assert guess(make([[1, 0], [0, 1]]), "read as edges") == "0 1"
    assert cliques(make([[0, 1], [1, 0]])) == "0 1"  # both readings agree
    assert cliques(make([[0, 5], [5, 0]]), min_weight=1) == "0 1"
    assert top_cliques(make([[0, 5], [5, 0]]), 1, by="edge-weight") == [(5, (0, 1))]


def with_weight(column):
    return {"source": ["a"], "target": ["b"], "weight": column}


DECIMAL = pyarrow.array([Decimal("0.8")], pyarrow.decimal128(38, 6))
NARROW = np.float32([[0, 0.7], [0.7, 0]])
TIES = {
    "Arrow's decimal": (pyarrow.table(with_weight(DECIMAL)), 0.8),
    "a dict with it": (with_weight(DECIMAL), 0.8),
    "polars' decimal": (polars.DataFrame(pyarrow.table(with_weight(DECIMAL))), 0.8),
    "pandas with it": (
        pyarrow.table(with_weight(DECIMAL)).to_pandas(types_mapper=pandas.ArrowDtype),
        0.8,
    ),
    "a matrix of it": (pyarrow.table(dict.fromkeys("ab", DECIMAL.take([0, 0]))), 0.8),
    "pandas' Float32": (pandas.DataFrame(with_weight(pandas.array([0.7], "Float32"))), 0.7),
    "a matrix of Float32": (pandas.DataFrame(NARROW, dtype="Float32").replace(0, pandas.NA), 0.7),
    "a matrix of two types": (pandas.DataFrame({0: NARROW[0], 1: [NAN, NAN]}), 0.7),
    "polars' Float32": (polars.DataFrame(with_weight(np.float32([0.7]))), 0.7),
    "a dict of arrays": (with_weight(np.float32([0.7])), 0.7),
    "float32": (NARROW, 0.7),
    "float16": (np.float16([[0, 0.8], [0.8, 0]]), 0.8),
    "sparse": (scipy.sparse.csr_array(NARROW), 0.7),
    "scalars": ([("a", "b", np.float32(0.7))], 0.7),
    "scalars of two types": ([("a", "b", np.float32(0.7)), ("a", "a", 0.1)], 0.7),
    "attributes": (nx.Graph([("a", "b", {"weight": np.float32(0.7)})]).adj, 0.7),
}


@pytest.mark.parametrize("name", TIES)
def test_a_weight_of_any_type_passes_its_own_value(name):
    given, weight = TIES[name]
    kept = to_graph(given)
    for form in given, kept, pickle.loads(pickle.dumps(kept)), to_graph(kept, vertices=["z"]):
        assert to_graph(form, min_weight=weight, max_weight=weight).edge_count == 1
        assert to_graph(form, min_weight=weight + 0.001, max_weight=1e300).edge_count == 0


def test_a_double_is_not_taken_for_a_narrow_float():
    assert to_graph(to_graph(NARROW.astype(float)), min_weight=0.7).edge_count == 0


@pytest.mark.parametrize("orient", ["dict", "list", "series", "index", "records"])
def test_the_dict_of_a_table_of_edges(orient):
    given = pandas.DataFrame(TABLE).to_dict(orient)
    assert cliques(given) == "a b; b c; c d"
    assert cliques(given, min_weight=0.7) == "a; b c; c d"


@pytest.mark.parametrize("index", ["source", "target", ["source", "target"]])
def test_a_frame_with_endpoints_in_its_index(index):
    frame = pandas.DataFrame(TABLE)
    assert cliques(frame.set_index(index), min_weight=0.7) == "a; b c; c d"
    assert cliques(frame.drop(columns="weight").set_index(index)) == "a b; b c; c d"
    assert cliques(frame.set_index(index, drop=False)) == "a b; b c; c d"


def test_a_series_of_weights_under_their_endpoints():
    weights = pandas.DataFrame(TABLE).set_index(["source", "target"])["weight"]
    assert cliques(weights, min_weight=0.7) == "a; b c; c d"


def test_an_index_of_ids_is_no_endpoint():
    frame = pandas.DataFrame({"id": [7, 8], "u": ["a", "b"], "v": ["b", "c"]})
    assert cliques(frame.set_index("id")) == "a b; b c"


@pytest.mark.parametrize("label", [int, "v{}".format])
@pytest.mark.parametrize("graph", [nx.cycle_graph(5), nx.path_graph(4), nx.petersen_graph()])
def test_a_series_of_neighbours_is_a_mapping_whatever_their_number(graph, label):
    graph = nx.relabel_nodes(graph, label)
    assert cliques(pandas.Series(nx.to_dict_of_lists(graph))) == cliques(graph)


def test_a_series_of_edges():
    assert cliques(pandas.Series([(0, 1), (1, 2)])) == "0 1; 1 2"
    assert cliques(pandas.Series([["a", "b"], ["b", "c"]])) == "a b; b c"
    assert cliques(pandas.Series([("a", "b", 0.5)]), min_weight=0.5) == "a b"
    assert guess(pandas.Series([[0, 1], [1, 2]]), "read as edges") == "0 1; 1 2"
    assert guess(pandas.Series({"e": ["a", "b"]}), "as lists of neighbours") == "a e; b e"


def test_a_series_of_longer_rows_under_row_numbers():
    assert guess(pandas.Series([(5, 6, 7)]), "as lists of neighbours") == "0 5; 0 6; 0 7"


def test_numbered_keys_may_be_columns_or_vertices():
    given = {"gene1": ["a", "b"], "gene2": ["a", "c"]}
    assert guess(given, "columns of a table, which gives 3 vertices and 1 edge") == "a; b c"
    assert cliques({"gene1": ["a", "a"], "gene2": ["b", "c"]}) == "a b; a c"
    assert cliques(given | {"score": [1, 2]}) == "a; b c"
    assert cliques({"gene1": {"a"}, "gene2": {"b"}}) == "a gene1; b gene2"
    assert cliques({"gene1": ["gene2"], "gene2": ["a"]}) == "a gene2; gene1 gene2"


def test_other_lists_of_one_length_may_be_columns_too():
    assert guess({"u": [1, 1, 2], "v": [2, 3, 3]}, "columns of a table") == "1 2 3"
    assert guess({"ann": ["x"], "bo": ["y"]}, "each key is read as a vertex") == "ann x; bo y"
    guess(nx.to_pandas_adjacency(nx.path_graph("abcd")).to_dict("list"), "pandas.DataFrame")


def test_three_rows_of_three_numbers():
    rows = [(10, 11, 0.5), (11, 12, 0.7), (12, 13, 0.9)]
    assert guess(pandas.DataFrame(rows), "as edges, which gives 4") == "10 11; 11 12; 12 13"
    assert guess(pandas.DataFrame(rows), "as edges", min_weight=0.8) == "10; 11; 12 13"
    assert guess(np.array(rows), "as a matrix, which gives 3") == "0 1 2"
    assert cliques(pandas.DataFrame(rows[:2])) == "10 11; 11 12"
    assert guess([[0, 1, 5], [1, 0, 1], [5, 1, 0]], "as edges", min_weight=2) == "0 1; 5"


@pytest.mark.parametrize("missing", [None, pandas.NA, NAN])
@pytest.mark.parametrize("diagonal", [0, None, pandas.NA])
def test_a_dict_of_dicts_with_missing_cells_is_a_matrix(missing, diagonal):
    cells = [[diagonal, 0, missing], [0, diagonal, 2], [missing, 2, diagonal]]
    rows = [dict(zip("abc", row, strict=True)) for row in cells]
    given = dict(zip("abc", rows, strict=True))
    assert cliques(given) == cliques(given, min_weight=0) == "a; b c"
    assert cliques(given, max_weight=1) == "a b; c"
    assert cliques(np.array(cells, object)) == "0; 1 2"


def test_a_dict_of_dicts_with_nothing_but_none():
    assert guess(dict.fromkeys("ab", dict.fromkeys("ab")), "each None is read as an edge") == "a b"


def test_integers_of_any_type_are_plain_labels():
    narrow, wide = pyarrow.array([1, 2, 3], "int32"), pyarrow.array([2, 3, 1], "int64")
    columns = {"source": narrow, "target": wide}
    for given in [
        columns,
        {name: pyarrow.chunked_array([column]) for name, column in columns.items()},
        {name: column.to_numpy() for name, column in columns.items()},
        zip(narrow, wide, strict=True),
        {1: wide[:2], 2: narrow[2:]},
        polars.DataFrame(columns).cast(polars.Int128),
    ]:
        assert repr(list(cliquetool.maximal_cliques(given))) == "[(1, 2, 3)]"
    huge = polars.DataFrame({"u": [2**100], "v": [2**100 + 1]}, dict.fromkeys("uv", polars.Int128))
    assert list(to_graph(huge).edges()) == [(2**100, 2**100 + 1)]


def test_pandas_na_is_no_endpoint():
    with pytest.raises(InputError, match="lacks an endpoint"):
        to_graph({"source": pandas.array([1, None]), "target": [2, 3]})


@pytest.mark.parametrize("by", ["edge-weight", "mean-edge-weight"])
@pytest.mark.parametrize("unrelated", [1 / 7, 1e-30, 1e-15])
def test_scores_do_not_depend_on_an_unrelated_edge(by, unrelated):
    edges = [("a", "b", 0.1), ("a", "c", 0.2), ("b", "c", 0.0), ("A", "B", 0.3)]
    edges += [(a, b, 0.987654321098765) for a, b in nx.complete_graph("pqrstuv").edges]
    before = top_cliques(edges, 3, by=by)
    after = top_cliques([*edges, ("x", "y", unrelated)], 4, by=by)
    assert [each for each in after if each[1] != ("x", "y")] == before
    assert before[1] == (0.3, ("A", "B"))


@pytest.mark.parametrize("weight", [1e300, -1e290])
def test_a_huge_edge_weight_is_told_the_limit(weight):
    for given in [("b", "a", weight)], io.StringIO(f"source,target,weight\nb,a,{weight}\n"):
        with pytest.raises(InputError, match=r"weighs -?1e\+\d+, but the limit is .* 1e290"):
            top_cliques(given, 1, by="edge-weight")
    assert top_cliques([(1, 2, 9e289)], 1, by="edge-weight") == [(9e289, (1, 2))]


@pytest.mark.parametrize("turn", [np.array, np.transpose])
def test_a_triangle_of_zeros_is_unused_among_distances(turn):
    cells = turn([[0, 5, 3], [0, 0, 1], [0, 0, 0]])
    frame = pandas.DataFrame(cells, index=list("cab"), columns=list("cab"))
    for given in frame, frame.to_dict(), polars.DataFrame(frame.to_dict("list")):
        assert cliques(given, max_weight=1) == "a b; c"
    stored = scipy.sparse.coo_array((cells.ravel(), np.indices((3, 3)).reshape(2, -1)))
    assert cliques(cells, max_weight=1) == cliques(stored, max_weight=1) == "0; 1 2"
    assert cliques(turn([[0, 0, 3], [0, 0, 5], [0, 0, 0]]), max_weight=1) == "0 1; 2"
    assert cliques(np.zeros((3, 3)), max_weight=1) == "0 1 2"
    assert cliques(turn([[0, 0], [NAN, 0]]), max_weight=1) == "0 1"


def test_further_vertices():
    edges = [("b", "d", 0.5), ("d", "e", 0.9)]
    text = io.StringIO("source,target,weight\nb,d,0.5\nd,e,0.9\n")
    for given in edges, to_graph(edges), text:
        graph = to_graph(given, vertices=iter(["c", "b", 7, "c"]), min_weight=0.6)
        assert list(graph.vertices()) == [7, "b", "c", "d", "e"]
        assert top_cliques(graph, 1, by="edge-weight") == [(0.9, ("d", "e"))]
    assert list(to_graph(io.StringIO("1 2\n"), vertices=["2", "3"]).vertices()) == [1, 2, 3]
    assert list(to_graph([(2, 1)], vertices=[(0, 0)]).vertices()) == [1, 2, (0, 0)]
    for make in np.array, pandas.Series, polars.Series, pyarrow.array:
        assert repr(list(to_graph([], vertices=make([2, 1])).vertices())) == "[1, 2]"


@pytest.mark.parametrize("vertices", ["names.txt", 3, pandas.DataFrame(TABLE), [None], [NAN]])
def test_unfit_further_vertices(vertices):
    with pytest.raises(OptionError, match="vertices"):
        to_graph([(1, 2)], vertices=vertices)
