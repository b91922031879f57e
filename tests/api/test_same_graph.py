"""The same data gives the same graph, as any object and in any file that can hold it."""

import json
import random
import warnings
from itertools import combinations, product
from math import inf, isnan, nan
from typing import NamedTuple

import igraph
import networkx as nx
import numpy as np
import pandas
import polars
import pyarrow
import pytest
import rustworkx
import scipy.io
import scipy.sparse

import cliquetool

# Most are no binary fractions, and each threshold is one of them.
WEIGHTS = [-2.0, -0.7, 0.0, 0.0, 0.1, 0.7, 0.8, 1.0, 3.0, nan]
THRESHOLDS = [weight for weight in WEIGHTS if not isnan(weight)]
NAMES = ["ann", "Bo", "cy", "di", "ed", "flo", "gus", "hal", "ida"]


class Data(NamedTuple):
    """The vertices are places, and the last has no edge."""

    names: list[str]
    weights: dict[tuple[int, int], float]
    options: dict

    def labels(self, first):
        """The names, or else numbers from the first."""
        return self.names if first is None else list(range(first, first + len(self.names)))

    def triples(self, first=None):
        labels = self.labels(first)
        return [(labels[a], labels[b], weight) for (a, b), weight in self.weights.items()]

    def graph(self, first=None):
        graph = nx.Graph()
        graph.add_nodes_from(self.labels(first))
        graph.add_weighted_edges_from(self.triples(first))
        return graph

    def table(self, first=None):
        return pandas.DataFrame(self.triples(first), columns=["source", "target", "weight"])

    def matrix(self, fill, layout):
        cells = np.full((len(self.names),) * 2, fill, float)
        for (a, b), weight in self.weights.items():
            cells[a, b] = cells[b, a] = weight
        return layout(cells)

    def sparse(self):
        first, second, values = zip(*self.triples(0), strict=True)
        places = first + second, second + first
        return scipy.sparse.coo_array((values * 2, places), shape=(len(self.names),) * 2)


def random_data(seed):
    draw = random.Random(seed)
    names = draw.sample(NAMES, draw.randint(5, len(NAMES)))
    pairs = list(combinations(range(len(names) - 1), 2))
    pairs = draw.sample(pairs, draw.randint(4, len(pairs)))
    weights = {tuple(draw.sample(pair, 2)): draw.choice(WEIGHTS) for pair in pairs}
    least, most = sorted(draw.choices(THRESHOLDS, k=2))
    # Each graph has a zero, a NaN and a tie at each threshold.
    weights.update(zip(weights, [least, most or 0.1, 0.0, nan], strict=False))
    options = [
        {},
        {"min_weight": least},
        {"max_weight": most},
        {"min_weight": least, "max_weight": most},
        {"min_weight": abs(least), "absolute": True},
        {"max_weight": abs(most), "absolute": True},
    ]
    return Data(names, weights, options[seed % len(options)])


def expected_edges(data, weights, is_matrix):
    """A listed edge counts whatever its weight, but a cell of zero only as a distance."""
    options = data.options
    for pair, weight in weights.items():
        if is_matrix and (isnan(weight) or (weight == 0 and "max_weight" not in options)):
            continue
        judged = abs(weight) if options.get("absolute") else weight
        if not options or options.get("min_weight", -inf) <= judged <= options.get(
            "max_weight", inf
        ):
            yield pair


class File(NamedTuple):
    ending: str
    write: object  # takes the path


def text(ending, content):
    return File(ending, lambda path: path.write_text(content))


def by_networkx(ending, write, graph, **options):
    return File(ending, lambda path: write(graph, path, **options))


def as_igraph(data):
    attributes = {"vertex_attrs": {"name": data.names}}
    attributes["edge_attrs"] = {"weight": list(data.weights.values())}
    return igraph.Graph(len(data.names), list(data.weights), **attributes)


def as_rustworkx(data):
    graph = rustworkx.PyGraph()
    graph.add_nodes_from(data.names)
    graph.add_edges_from(data.triples(0))
    return graph


def lines(template, rows):
    return "".join(template.format(*row) + "\n" for row in rows)


def dimacs(data):
    edges = lines("e {} {} {}", data.triples(1))
    return text("clq", f"p edge {len(data.names)} {len(data.weights)}\n{edges}")


def dot(data):
    nodes = lines("{};", zip(data.names))
    return text("dot", f"graph {{\n{nodes}{lines('{} -- {} [weight={}];', data.triples())}}}")


def gdf(data):
    head = "edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE\n"
    nodes = lines("{}", zip(data.names))
    return text("gdf", f"nodedef>name VARCHAR\n{nodes}{head}{lines('{},{},{}', data.triples())}")


def tgf(data):
    nodes = lines("{} {}", enumerate(data.names, 1))
    return text("tgf", f"{nodes}#\n{lines('{} {} {}', data.triples(1))}")


def dl(data):
    head = f"DL N={len(data.names)}\nFORMAT=EDGELIST1\nLABELS:\n{','.join(data.names)}\nDATA:\n"
    return text("dl", head + lines("{} {} {}", data.triples(1)))


def narrow(table):
    return table.astype({"weight": "float32"})


def arrow(frame):
    return pyarrow.Table.from_pandas(frame, preserve_index=False)


def as_decimal(table):
    weights = arrow(table)["weight"].cast("string").cast(pyarrow.decimal128(38, 6))
    return arrow(table).set_column(2, "weight", weights)


def as_npy(array):
    return File("npy", lambda path: np.save(path, array))


def as_npz(matrix):
    return File("npz", lambda path: scipy.sparse.save_npz(path, matrix))


def as_mtx(matrix):
    return File("mtx", lambda path: scipy.io.mmwrite(path, matrix))


def as_mat(matrix):
    return File("mat", lambda path: scipy.io.savemat(path, {"A": matrix}))


# Each form has the number of its first vertex, or None if it has names.
GRAPHS = {
    "networkx": (None, lambda d: d.graph()),
    "multigraph": (None, lambda d: nx.MultiDiGraph(d.graph())),
    "adj": (None, lambda d: d.graph().adj),
    "dict of weights": (
        None,
        lambda d: {a: {b: e["weight"] for b, e in row.items()} for a, row in d.graph().adjacency()},
    ),
    "igraph": (None, as_igraph),
    "rustworkx": (0, as_rustworkx),
    "Graph": (None, lambda d: cliquetool.to_graph(d.graph())),
    "graphml": (None, lambda d: by_networkx("graphml", nx.write_graphml, d.graph())),
    "gml": (None, lambda d: by_networkx("gml", nx.write_gml, d.graph())),
    "gexf": (None, lambda d: by_networkx("gexf", nx.write_gexf, d.graph())),
    "pajek": (None, lambda d: by_networkx("net", nx.write_pajek, d.graph())),
    "node-link": (None, lambda d: text("json", json.dumps(nx.node_link_data(d.graph())))),
    "adjacency json": (None, lambda d: text("json", json.dumps(nx.adjacency_data(d.graph())))),
    "cytoscape": (None, lambda d: text("cyjs", json.dumps(nx.cytoscape_data(d.graph())))),
    "json of dicts": (None, lambda d: text("json", json.dumps(nx.to_dict_of_dicts(d.graph())))),
    "igraph's graphml": (
        None,
        lambda d: File("graphml", lambda path: as_igraph(d).write_graphml(str(path))),
    ),
    "igraph's gml": (None, lambda d: File("gml", lambda path: as_igraph(d).write_gml(str(path)))),
    "igraph's dot": (None, lambda d: File("dot", lambda path: as_igraph(d).write_dot(str(path)))),
    "igraph's lgl": (None, lambda d: File("lgl", lambda path: as_igraph(d).write_lgl(str(path)))),
    "dimacs": (1, dimacs),
    "dot": (None, dot),
    "gdf": (None, gdf),
    "tgf": (None, tgf),
    "dl": (None, dl),
}
# These cannot hold a vertex that has no edge.
EDGE_LISTS = {
    "triples": (None, lambda d: d.triples()),
    "view": (None, lambda d: d.graph().edges(data=True)),
    "series": (None, lambda d: pandas.Series(d.triples())),
    "pandas": (None, lambda d: d.table()),
    "pandas without names": (0, lambda d: pandas.DataFrame(d.triples(0))),
    "nullable": (0, lambda d: d.table(0).convert_dtypes().astype({"weight": "Float32"})),
    "indexed": (None, lambda d: d.table().set_index(["source", "target"])),
    "polars": (None, lambda d: polars.from_arrow(arrow(narrow(d.table())))),
    "decimal": (0, lambda d: as_decimal(d.table(0))),
    "dict of Arrow": (0, lambda d: {k: arrow(narrow(d.table(0)))[k] for k in d.table()}),
    "dict of columns": (None, lambda d: d.table().to_dict("list")),
    "to_dict": (0, lambda d: d.table(0).to_dict()),
    "records": (None, lambda d: d.table().to_dict("records")),
    "fields": (0, lambda d: narrow(d.table(0)).to_records(index=False)),
    "Graph of float32": (None, lambda d: cliquetool.to_graph(narrow(d.table()))),
    "csv": (None, lambda d: File("csv", d.table().to_csv)),
    "tsv": (0, lambda d: text("tsv", d.table(0).to_csv(sep="\t", index=False, na_rep="NA"))),
    "edgelist": (None, lambda d: by_networkx("txt", nx.write_edgelist, d.graph())),
    "weighted edgelist": (0, lambda d: by_networkx("txt", nx.write_weighted_edgelist, d.graph(0))),
    "ncol": (None, lambda d: File("ncol", lambda path: as_igraph(d).write_ncol(str(path)))),
    "json records": (None, lambda d: text("json", d.table().to_json(orient="records"))),
    "json columns": (None, lambda d: text("json", d.table().to_json())),
    "parquet": (None, lambda d: File("parquet", narrow(d.table()).to_parquet)),
    "parquet of numbers": (0, lambda d: File("parquet", narrow(d.table(0)).to_parquet)),
    "parquet of decimals": (
        0,
        lambda d: File("parquet", as_decimal(d.table(0)).to_pandas().to_parquet),
    ),
    "xlsx": (None, lambda d: File("xlsx", lambda path: d.table().to_excel(path, index=False))),
    "npy": (0, lambda d: as_npy(np.array(d.triples(0)))),
    "npy with fields": (0, lambda d: as_npy(narrow(d.table(0)).to_records(index=False))),
}
SPARSE_MATRICES = {
    "coo": (0, lambda d: d.sparse()),
    "csr of float32": (0, lambda d: d.sparse().tocsr().astype("float32")),
    "csc": (0, lambda d: d.sparse().tocsc()),
    "triangle": (0, lambda d: scipy.sparse.triu(d.sparse())),
    "npz": (0, lambda d: as_npz(d.sparse())),
    "npz of float32": (0, lambda d: as_npz(d.sparse().tocsr().astype("float32"))),
}
# These take a data frame with the names on both axes.
MATRICES = {
    "array": (0, lambda f: f.to_numpy()),
    "float32": (0, lambda f: f.to_numpy("float32")),
    "masked": (0, lambda f: np.ma.masked_invalid(f.to_numpy())),
    "pandas": (None, lambda f: f),
    "nullable": (None, lambda f: f.astype("Float32")),
    "labels in a column": (None, lambda f: polars.from_arrow(arrow(f.reset_index()))),
    "Arrow": (None, arrow),
    "to_dict": (None, lambda f: f.to_dict()),
    "to_dict with None": (None, lambda f: f.astype("Float64").to_dict()),
    "csv": (None, lambda f: File("csv", f.to_csv)),
    "savetxt": (1, lambda f: File("txt", lambda path: np.savetxt(path, f.to_numpy()))),
    "json": (None, lambda f: text("json", f.to_json())),
    "xlsx": (None, lambda f: File("xlsx", f.to_excel)),
    "parquet": (None, lambda f: File("parquet", f.astype("float32").to_parquet)),
    "mtx": (1, lambda f: as_mtx(f.to_numpy())),
    "npy": (0, lambda f: as_npy(f.to_numpy("float32"))),
    "npz": (0, lambda f: File("npz", lambda path: np.savez(path, f.to_numpy()))),
    "mat": (1, lambda f: as_mat(f.to_numpy())),
}
# What a pair without a weight holds, and which cells are used.
LAYOUTS = list(product([0.0, nan], [np.array, np.triu, np.tril]))
each_round = pytest.mark.parametrize(
    "seeds", [range(6), pytest.param(range(6, 18), marks=pytest.mark.slow)], ids=["few", "more"]
)


def check(given, data, first, edges, folder, lacks_lone_vertices=False):
    labels = data.labels(first)
    options = data.options | ({"vertices": labels} if lacks_lone_vertices else {})
    with warnings.catch_warnings():
        if isinstance(given, File):
            warnings.simplefilter("ignore")  # files have notes on zeros and missing cells
            given.write(path := folder / f"graph.{given.ending}")
            given = path
        else:
            warnings.filterwarnings("ignore", ".* drops .* with no weight")
        graph = cliquetool.to_graph(given, **options)
    assert set(graph.vertices()) == set(labels), data
    expected = {frozenset((labels[a], labels[b])) for a, b in edges}
    assert set(map(frozenset, graph.edges())) == expected, data


@each_round
@pytest.mark.parametrize("form", GRAPHS)
def test_a_graph(form, seeds, tmp_path):
    first, make = GRAPHS[form]
    for data in map(random_data, seeds):
        check(make(data), data, first, expected_edges(data, data.weights, False), tmp_path)


@each_round
@pytest.mark.parametrize("form", EDGE_LISTS)
def test_a_list_of_edges(form, seeds, tmp_path):
    first, make = EDGE_LISTS[form]
    for data in map(random_data, seeds):
        edges = expected_edges(data, data.weights, False)
        check(make(data), data, first, edges, tmp_path, lacks_lone_vertices=True)


@each_round
@pytest.mark.parametrize("form", SPARSE_MATRICES)
def test_a_sparse_matrix(form, seeds, tmp_path):
    first, make = SPARSE_MATRICES[form]
    for data in map(random_data, seeds):
        check(make(data), data, first, expected_edges(data, data.weights, True), tmp_path)


@each_round
def test_matrix_market_lists_its_zeros_as_edges(seeds, tmp_path):
    for data in map(random_data, seeds):
        known = {pair: weight for pair, weight in data.weights.items() if not isnan(weight)}
        check(as_mtx(data.sparse()), data, 1, expected_edges(data, known, False), tmp_path)


@each_round
@pytest.mark.parametrize("form", MATRICES)
def test_a_full_matrix(form, seeds, tmp_path):
    first, make = MATRICES[form]
    for seed in seeds:
        data, (fill, layout) = random_data(seed), LAYOUTS[(seed + seed // 6) % len(LAYOUTS)]
        frame = pandas.DataFrame(data.matrix(fill, layout), data.names, data.names)
        cells = dict.fromkeys(combinations(range(len(frame)), 2), fill)
        cells |= {tuple(sorted(pair)): weight for pair, weight in data.weights.items()}
        check(make(frame), data, first, expected_edges(data, cells, True), tmp_path)
