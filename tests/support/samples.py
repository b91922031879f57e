"""Any graph in every format, from networkx's and SciPy's writers wherever they have one."""

import io
import json

import networkx as nx
import scipy.io

from tests.support.graphs import edge_list


def _written(write, graph, **options):
    file = io.BytesIO()
    write(graph, file, **options)
    return file.getvalue()


def _matrix_market(graph, dense):
    file, matrix = io.BytesIO(), nx.to_scipy_sparse_array(graph, sorted(graph))
    scipy.io.mmwrite(file, matrix.toarray() if dense else matrix)
    return file.getvalue()


def _lines(rows, delimiter=" "):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows).encode()


def _cells(graph):
    return [[int(graph.has_edge(a, b)) for b in sorted(graph)] for a in sorted(graph)]


def _named_matrix(graph):
    rows = [[vertex, *row] for vertex, row in zip(sorted(graph), _cells(graph), strict=True)]
    return _lines([["", *sorted(graph)], *rows], ",")


def binary_dimacs(graph):
    preamble = f"c made for a test\np edge {len(graph)} {graph.number_of_edges()}\n".encode()
    rows = [bytearray(vertex // 8 + 1) for vertex in range(len(graph))]
    for low, high in map(sorted, graph.edges):
        rows[high - 1][(low - 1) // 8] |= 0x80 >> (low - 1) % 8
    return b"%d\n" % len(preamble) + preamble + b"".join(rows)


def _sizes(graph):
    return [len(graph), graph.number_of_edges()]


def _json(value, **options):
    return json.dumps(value, **options).encode() + b"\n"


def _d3(graph):
    links = [{"source": a - 1, "target": b - 1} for a, b in graph.edges]
    return _json({"nodes": [{"name": str(vertex)} for vertex in sorted(graph)], "links": links})


# Each takes a graph on the vertices 1 to n. A name starts with that of its format.
WRITERS = {
    "edgelist": lambda g: edge_list(g).encode(),
    "edgelist table": lambda g: _lines(
        [
            ["Source", "Target", "Weight"],
            *([a, b, "0,5"] for a, b in g.edges),
            *zip(nx.isolates(g)),
        ],
        ";",
    ),
    "dimacs": lambda g: _lines([["p edge", *_sizes(g)], *(["e", *edge] for edge in g.edges)]),
    "dimacs-binary": binary_dimacs,
    "mtx": lambda g: _matrix_market(g, dense=False),
    "mtx array": lambda g: _matrix_market(g, dense=True),
    "metis": lambda g: _lines([_sizes(g), *(g[vertex] for vertex in sorted(g))]),
    "metis weighted": lambda g: _lines(
        [[*_sizes(g), "011", 2], *([7, 8, *(f"{u} 3" for u in g[v])] for v in sorted(g))]
    ),
    "adjlist": lambda g: _written(nx.write_adjlist, g),
    "adjlist colons": lambda g: _lines([f"{vertex}:", list(g[vertex])] for vertex in g),
    "sif": lambda g: _lines(([v, "pp", *g[v]] if g[v] else [v] for v in g), "\t"),
    "matrix": lambda g: _lines(_cells(g)),
    "matrix named": _named_matrix,
    "pajek": lambda g: _written(nx.write_pajek, g),
    "gml": lambda g: _written(nx.write_gml, g),
    "graphml": lambda g: _written(nx.write_graphml, g),
    "gexf": lambda g: _written(nx.write_gexf, g),
    "json d3": _d3,
    "json cytoscape": lambda g: _json(nx.cytoscape_data(g), indent=1),
    "json python": lambda g: f"{nx.to_dict_of_lists(g)}\n".encode(),
    "json frame": lambda g: nx.to_pandas_adjacency(g).to_json().encode(),
    "dot strict": lambda g: _lines(
        [["strict graph {", *g], *([a, "--", b, "[weight=2]"] for a in g for b in g[a]), ["}"]]
    ),
    "dot": lambda g: _lines(
        [["/* a test */ graph {"], *([v, "-- {", *g[v], "} [w=1];"] for v in g), ["}"]]
    ),
    "dl": lambda g: _lines([[f"DL N={len(g)}"], ["DATA:"], *_cells(g)]),
    "dl nodelist": lambda g: _lines(
        [[f"dl n={len(g)} format=nodelist1"], ["labels embedded"], ["data:"]]
        + [[v, *g[v]] for v in g]
    ),
    "gdf": lambda g: _lines([["nodedef>name"], *zip(g), ["edgedef>node1", "node2"], *g.edges], ","),
    "tgf": lambda g: _lines([*zip(g, g, strict=True), ["#"], *g.edges]),
    "lgl": lambda g: _lines(row for v in g for row in (["#", v], *([u, 0.5] for u in g[v]))),
    "lad": lambda g: _lines([[len(g)], *([len(g[v]), *(u - 1 for u in g[v])] for v in sorted(g))]),
    "graph6": lambda g: nx.to_graph6_bytes(g, header=False),
    "sparse6": lambda g: nx.to_sparse6_bytes(g, header=False),
}


def random_graph(size, density, seed):
    return nx.relabel_nodes(nx.gnp_random_graph(size, density, seed=seed), lambda v: v + 1)
