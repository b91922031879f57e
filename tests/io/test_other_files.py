"""Corners of the formats that are no plain tables, each of which once gave another graph."""

import io
import json
import lzma
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import io as scipy_io
from scipy import sparse

import cliquetool
from cliquetool import InputError, OptionError
from cliquetool._io.compression import library_for
from tests.support import assert_fails, outcome, read, run

PATH = "a b; b c"
GSPAN = "v 0 1 / v 1 2 / v 2 2 / e 0 1 1 / e 1 2 1"


@pytest.mark.parametrize("top", ["# t 1", "% mined /  / t # 0 / # its vertices"])
def test_gspan_under_a_comment(top):
    assert outcome(f"{top} / {GSPAN}") == ("0 1; 1 2", "")


def test_gspan_graphs_that_only_comments_part():
    text = f"# t 1 / {GSPAN} / # t 2 / v 0 1 / v 1 1 / # its edges / e 0 1 1"
    assert [outcome(text, graph=number)[0] for number in (1, 2)] == ["0 1; 1 2", "0 1"]


def test_matrix_market_under_a_comment():
    text = "% by Ann / %%MatrixMarket matrix array real general / 2 2 / 0 / 9 / 9 / 0"
    assert outcome(text) == ("1 2", "")


def links(*keys):
    ends = [("a", "b"), ("b", "c")]
    return [dict(zip(keys, pair if keys[1:] else [pair], strict=True)) for pair in ends]


JSON_SHAPES = {
    "list": json.dumps,
    "links": lambda edges: json.dumps({"nodes": [{"id": id} for id in "abc"], "links": edges}),
    "lines": lambda edges: "\n".join(map(json.dumps, edges)),
}


@pytest.mark.parametrize("shape", JSON_SHAPES)
@pytest.mark.parametrize("keys", [("source_id", "target_id"), ("fromId", "toId"), ("edge",)])
def test_json_links_with_usual_keys(shape, keys):
    assert outcome(JSON_SHAPES[shape](links(*keys))) == (PATH, "")


@pytest.mark.parametrize("shape", JSON_SHAPES)
@pytest.mark.parametrize("keys", [("Giver", "taker"), ("pair",)])
def test_json_links_with_other_keys_need_columns(shape, keys):
    text = JSON_SHAPES[shape](links(*keys))
    assert outcome(text, columns=keys) == (PATH, "")
    with pytest.raises(InputError, match="--columns"):
        outcome(text)


@pytest.mark.parametrize(
    ("value", "columns"),
    [
        ({"a": ["a", "b", "a"], "b": ["b", "c", "c"], "weight": [1, 1, 0]}, "a,b"),
        ({"x": {"0": "a", "1": "b"}, "y": {"0": "b", "1": "c"}, "weight": [1, 1]}, "x,y"),
        ({"pairs": [["a", "b"], ["b", "c"]], "weight": [1, 1]}, "pairs"),
        ({"graph": {"ties": [e | {"weight": 1} for e in links("x", "y")]}}, "x,y"),
        ([e | {"source": "DB", "target": "all", "weight": 1} for e in links("x", "y")], "x,y"),
    ],
)
def test_columns_in_each_shape_of_json(value, columns):
    assert outcome(json.dumps(value), columns=columns, min_weight=1) == (PATH, "")


def test_json_that_lacks_the_columns():
    with pytest.raises(InputError, match="edge 3 of this JSON has no two endpoints in 'x' and 'y'"):
        read(json.dumps(links("x", "y") + links("source", "target")), columns="x,y")
    cliques, notes = outcome(json.dumps(links("from", "to")), columns="1,2")
    assert (cliques, "--columns does not apply" in notes) == (PATH, True)


def saved(array):
    np.save(file := io.BytesIO(), array)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [b"a b\n", b"graph { a -- b }", saved(np.eye(4)), pd.DataFrame(links("x", "y")).to_parquet()],
    ids=["text", "dot", "npy", "parquet"],
)
def test_one_column_is_for_json_alone(data):
    assert_fails(run("count", "--columns", "1", input=data), 2, "--columns takes two")
    with pytest.raises(OptionError, match="takes two"):
        read(data, columns="1,2,3")


@pytest.mark.parametrize("labels", ["abcd", range(4)])
@pytest.mark.parametrize(
    "write",
    [
        pd.DataFrame.to_json,
        lambda frame: frame.astype(bool).to_json(orient="index"),
        lambda frame: frame.where(frame > 0).to_json(),
        lambda frame: json.dumps(frame.to_dict("list")),
    ],
)
def test_an_adjacency_frame_as_json(write, labels):
    graph = nx.path_graph(labels)
    cliques, _ = outcome(write(nx.to_pandas_adjacency(graph)))
    assert cliques == "; ".join(f"{one} {other}" for one, other in graph.edges)


@pytest.mark.parametrize("sources", [range(9), range(20, 2, -2)])
@pytest.mark.parametrize("targets", [[3, 4, 5] * 3, list("xyz") * 3])
def test_parquet_with_a_range_for_its_index(sources, targets):
    frame = pd.DataFrame({"target": targets, "weight": 1}, pd.RangeIndex(sources, name="source"))
    expected = {frozenset(edge) for edge in zip(sources, targets, strict=True) if len({*edge}) > 1}
    for data in frame.to_parquet(row_group_size=4), frame.to_csv():
        assert set(map(frozenset, read(data).edges())) == expected


def test_a_range_index_that_only_numbers_the_edges():
    data = pd.DataFrame({"user": ["a", "b"], "item": "x"}).rename_axis("id").to_parquet()
    cliques, notes = outcome(data)
    assert (cliques, "the index 'id' is left out" in notes) == ("a x; b x", True)
    assert outcome(data, columns="id,user")[0] == "0 a; 1 b"


@pytest.mark.parametrize("name", ["node", None])
def test_a_range_index_labels_weights(name):
    weights = pd.DataFrame({"weight": [5, 1, 2]}, pd.RangeIndex(3, name=name)).to_parquet()
    best = cliquetool.maximum_clique([(0, 1), (1, 2)], weights=io.BytesIO(weights))
    assert (best.vertices, best.weight) == ((0, 1), 6)


def test_a_range_index_labels_genes():
    values = [[1, 2.5, 3], [3, 1.0, 2], [2, 5.0, 6]]
    genes = pd.DataFrame(values, pd.RangeIndex(70, 73, name="gene"), list("xyz")).to_parquet()
    assert list(cliquetool.correlate(io.BytesIO(genes), 0.9).edges()) == [(70, 72)]


@pytest.mark.parametrize("format", ["edgelist1", "nodelist1"])
def test_dl_ignores_case(format):
    text = f"dl n=%d format={format} / labels embedded / data: / Ann Bob / bob Cy / Cy Ann"
    assert outcome(text % 3) == ("Ann Bob Cy", "")
    assert outcome(text % 5)[0] == "4; 5; Ann Bob Cy"
    cliques, notes = outcome(text % 4)
    assert cliques == "Ann Bob; Ann Cy; Cy bob"
    assert "'Bob' and 'bob' are two vertices" in notes


@pytest.mark.parametrize(
    ("text", "is_heavy"),
    [
        ("strict graph { a--b [weight=5]; a--b [weight=1] }", False),
        ("strict graph { a--b [weight=5]; b--a [weight=1] }", False),
        ("strict graph { a--b; a--b [weight=5]; edge [weight=1]; a--b }", True),
        ("strict digraph { a->b [weight=5]; b->a [weight=1] }", True),
        ("graph { a--b [weight=5]; a--b [weight=1] }", True),
    ],
)
def test_strict_dot_keeps_the_last_weight(text, is_heavy):
    assert outcome(text, min_weight=2)[0] == ("a b" if is_heavy else "a; b")


@pytest.mark.parametrize("settings", [{"preset": 0}, {"dict_size": 3 << 12, "lc": 1}])
def test_lzma(settings, tmp_path):
    filters = [{"id": lzma.FILTER_LZMA1, **settings}]
    data = lzma.compress(b"a b c\nb c\n", lzma.FORMAT_ALONE, filters=filters)
    (tmp_path / "g.adjlist.lzma").write_bytes(data)
    assert cliquetool.read_graph(tmp_path / "g.adjlist.lzma").edge_count == 3
    with pytest.raises(InputError, match="lzma file is cut off"):
        read(data[:-4])


def test_zstd_with_a_long_window():
    zstd = library_for("zstd")
    stream = zstd.ZstdCompressor()
    data = bytearray(stream.compress(b"a b\nb c\n") + stream.flush())
    data[5] = (28 - 10) << 3  # the frame's window, as `zstd --long=28` declares it for a pipe
    with pytest.raises(zstd.ZstdError, match="too much memory"):
        zstd.decompress(data)
    assert outcome(bytes(data)) == (PATH, "")


def test_a_total_weight_below_the_floats(tmp_path):
    (weights := tmp_path / "weights").write_text("1 1e-400\n2 2e-400\n3 0\n")
    done = run("maximum", "--size", "--stats", "--weights", weights, input="1 2\n2 3\n")
    shown = done.stdout, json.loads(done.stderr)["weight"]
    assert set(map(Decimal, shown)) == {Decimal("3e-400")}


def test_a_weight_above_the_limit():
    with pytest.raises(InputError, match="above the limit of 1e400"):
        cliquetool.maximum_clique([(1, 2)], weights={1: "1e500", 2: 1})


def as_text(top):
    return lambda cells: top + "".join(f" / {' '.join(map(str, row))}" for row in cells)


def as_matrix_market(cells):
    scipy_io.mmwrite(file := io.BytesIO(), cells, symmetry="general")
    return file.getvalue()


@pytest.mark.parametrize("transposed", [False, True])
@pytest.mark.parametrize(
    ("cells", "edges"),
    [
        ("0 5 3 9, 0 0 1 9, 0 0 0 0, 0 0 0 0", {(1, 2), (2, 3)}),
        ("0 5 3 9, nan 0 1 nan, 0 0 0 9, 0 0 0 0", {(1, 2)}),
        ("0 5 3 9, 0 0 1 9, 3 1 0 9, 9 9 9 0", {(0, 1), (1, 2)}),
        ("0 0 0 0, 0 0 0 0, 0 0 0 0, 0 0 0 0", set(nx.complete_graph(4).edges)),
    ],
)
@pytest.mark.parametrize(
    ("write", "first"),
    [
        (saved, 0),
        (as_matrix_market, 1),
        (as_text("dl n=4 data:"), 1),
        (as_text("*Vertices 4 / *Matrix"), 1),
        (lambda cells: pd.DataFrame(cells).to_json(), 0),
    ],
    ids=["npy", "mtx", "dl", "pajek", "json"],
)
def test_a_triangle_of_zeros_is_unused(write, first, cells, edges, transposed):
    matrix = np.array([row.split() for row in cells.split(",")], float)
    graph = nx.empty_graph(range(first, first + 4))
    graph.add_edges_from((one + first, other + first) for one, other in edges)
    expected = sorted(" ".join(map(str, sorted(each))) for each in nx.find_cliques(graph))
    assert outcome(write(matrix.T if transposed else matrix), max_weight=1)[0] == "; ".join(
        expected
    )


def test_a_triangle_as_json_lists():
    assert outcome("[[0, 5, 3], [0, 0, 1], [0, 0, 0]]", max_weight=1)[0] == "1; 2 3"


def test_a_stored_nan_in_matrix_market():
    data = as_matrix_market(sparse.coo_array(([np.nan, 2], ([0, 1], [1, 2])), (3, 3)))
    assert outcome(data) == ("1; 2 3", "the input: a cell has no value, so it is read as no edge")
