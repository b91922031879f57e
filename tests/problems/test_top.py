"""`top` against its definition, computed from networkx's cliques."""

import csv
import io
import json
import math
import random
import signal
import time
from fractions import Fraction
from itertools import combinations

import igraph
import networkx as nx
import numpy
import pandas
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquetool
from cliquetool import InputError, best_cliques_by_vertex, top_cliques
from tests.support import (
    DATA,
    assert_fails,
    by_networkx,
    edge_list,
    moon_moser,
    needs_data,
    output,
    run,
    start,
    wait_until,
)
from tests.support.strategies import random_graphs, seeds

KEYS = "size", "vertex-weight", "edge-weight", "mean-edge-weight"
DRAWS = {
    "ties": lambda chance: chance.randint(0, 2),
    "signs": lambda chance: chance.randint(-5, 9),
    "negative": lambda chance: -chance.randint(1, 4),
    "tenths": lambda chance: chance.randint(-2, 7) / 10,
    "doubles": lambda chance: chance.random() - 0.2,
    "far apart": lambda chance: chance.choice([1e18, -1e18, 3.0, 1 / 3]),
}
GRAPHS = random_graphs(0, 22) | random_graphs(40, 90, [5, 20], cliques=(0, 12, 30))
FILTERS = st.fixed_dictionaries(
    {},
    optional={
        "min_size": st.integers(1, 5),
        "max_size": st.integers(2, 6),
        "containing": st.just([0]),
        "maximum": st.booleans(),
        "absolute": st.booleans(),
        "threads": st.integers(1, 3),
    },
)


def weighted(graph, draw, seed):
    chance = random.Random(seed)
    nx.set_node_attributes(graph, {vertex: DRAWS[draw](chance) for vertex in graph}, "weight")
    nx.set_edge_attributes(graph, {edge: DRAWS[draw](chance) for edge in graph.edges}, "weight")
    return graph


def ranked(graph, by, draw="ties", min_size=1, max_size=999, containing=(), **options):
    cliques = [each for each in by_networkx(graph) if set(containing) <= set(each)]
    largest = max(map(len, cliques), default=0) * options.get("maximum", False)
    size = abs if options.get("absolute") else lambda weight: weight

    def score(clique):
        if by == "size":
            return len(clique)
        if by == "vertex-weight":
            return sum(Fraction(str(size(graph.nodes[vertex]["weight"]))) for vertex in clique)
        weights = [size(graph.edges[pair]["weight"]) for pair in combinations(clique, 2)]
        total = (
            math.fsum(weights)
            if draw in ("doubles", "far apart")
            else sum(Fraction(str(each)) for each in weights)
        )
        return total / max(1, len(weights)) if by == "mean-edge-weight" else total

    wanted = [each for each in cliques if max(min_size, largest) <= len(each) <= max_size]
    scored = sorted((-score(each), each) for each in wanted)
    return [(pytest.approx(float(-negated), rel=1e-15, abs=0), each) for negated, each in scored]


@pytest.mark.both_kernels
@pytest.mark.parametrize("by", KEYS)
@settings(max_examples=60)
@given(GRAPHS, st.sampled_from(list(DRAWS)), seeds, st.sampled_from([1, 3, 20, 10**9]), FILTERS)
def test_against_the_definition(by, graph, draw, seed, n, options):
    options = options if graph else {}
    graph = weighted(graph, draw, seed)
    expected = ranked(graph, by, draw, **options)
    assert top_cliques(graph, n, by=by, **options) == expected[:n]
    best = {vertex: each for each in reversed(expected) for vertex in each[1]}
    assert list(best_cliques_by_vertex(graph, by=by, **options).items()) == sorted(best.items())


@pytest.mark.sanitized
@pytest.mark.parametrize("by", KEYS)
def test_pruning_in_wide_rows_and_many_tasks_loses_nothing(by):
    graph = nx.gnp_random_graph(130, 0.3, seed=1)
    graph.add_edges_from(
        pair for pair in combinations(range(75), 2) if sum(pair) % 97 or pair[0] > 30
    )
    graph = cliquetool.to_graph(weighted(graph, "signs", 1))
    everything = top_cliques(graph, 10**9, by=by, threads=1)
    assert len(everything) == cliquetool.count_maximal_cliques(graph)
    for n in 1, 40, 3000:
        assert top_cliques(graph, n, by=by, threads=3) == everything[:n]


@given(random_graphs(0, 14), st.sampled_from(KEYS[:2]), st.booleans())
def test_the_complement(graph, by, maximum):
    other = nx.complement(weighted(graph, "signs", 0))
    other.add_nodes_from(graph.nodes(data=True))
    found = top_cliques(graph, 5, by=by, complement=True, maximum=maximum)
    assert found == ranked(other, by, maximum=maximum)[:5]


def test_scores_are_exact():
    assert top_cliques([(1, 2, 0.1), (1, 3, 0.2), (2, 3, 0.0), (0, 4, 0.3)], by="edge_weight") == [
        (0.3, (0, 4)),
        (0.3, (1, 2, 3)),
    ]
    weights = [10**30, 10**30, 10**30 + 1]
    assert top_cliques([(1, 2), (2, 3)], 1, weights=weights) == [(2 * 10**30 + 1, (2, 3))]
    repeated = [(1, 2, 5), (2, 1, -7), (1, 1, None)]
    assert top_cliques(repeated, by="edge-weight") == [(5, (1, 2))]
    assert top_cliques(repeated, by="edge-weight", absolute=True) == [(7, (1, 2))]


def test_edge_weights_come_from_every_format_and_object(tmp_path):
    graph = nx.Graph()
    graph.add_weighted_edges_from([(0, 1, 2.5), (0, 2, 1.0), (1, 2, 4.0), (2, 3, 9.0)])
    table, matrix = nx.to_pandas_edgelist(graph), nx.to_numpy_array(graph)
    rows = "".join(f"{a} {b} {weight}\n" for a, b, weight in graph.edges(data="weight"))
    statements = "".join(f"{a} -- {b} [weight={w}];\n" for a, b, w in graph.edges(data="weight"))
    writers = {
        "a.txt": lambda path: path.write_text(rows),
        "dicts.txt": lambda path: nx.write_edgelist(graph, path),
        "a.csv": lambda path: table.rename(columns={"weight": "x"}).to_csv(path, index=False),
        "matrix.csv": lambda path: pandas.DataFrame(matrix, list("0123"), list("0123")).to_csv(
            path
        ),
        "a.graphml": lambda path: nx.write_graphml(graph, path),
        "a.gexf": lambda path: nx.write_gexf(graph, path),
        "a.gml": lambda path: nx.write_gml(graph, path),
        "a.net": lambda path: nx.write_pajek(graph, path),
        "a.json": lambda path: path.write_text(json.dumps(nx.node_link_data(graph, edges="links"))),
        "a.dot": lambda path: path.write_text("graph {\n" + statements + "}"),
        "a.mtx": lambda path: scipy.io.mmwrite(path, scipy.sparse.coo_array(matrix)),
        "a.npy": lambda path: numpy.save(path, matrix),
        "a.npz": lambda path: scipy.sparse.save_npz(path, scipy.sparse.csr_array(matrix)),
        "a.parquet": table.to_parquet,
        "a.xlsx": lambda path: table.to_excel(path, index=False),
    }
    for name, write in writers.items():
        write(tmp_path / name)
    forms = [tmp_path / name for name in writers]
    forms += [graph, graph.edges, graph.adj, table, table.to_dict("records"), table.to_numpy()]
    forms += [matrix, scipy.sparse.csr_array(matrix), igraph.Graph.from_networkx(graph)]
    counted = run("top", "--by", "edge-weight", input="4\n4\n" + rows)
    assert counted.stdout == "9.0\t2 3\n7.5\t0 1 2\n"
    kept = [cliquetool.to_graph(form) for form in forms if getattr(form, "shape", ()) != (4, 3)]
    for form in *forms, *kept, cliquetool.read_graph(io.StringIO(rows), min_weight=0.5):
        assert [score for score, _ in top_cliques(form, by="edge-weight")] == [9, 7.5], form


@pytest.mark.parametrize("weight", ["", "NA", "inf", "heavy"])
def test_a_bad_weight_names_its_edge(weight):
    done = run("top", "--by", "edge-weight", input=f"source,target,weight\na,b,1\nb,c,{weight}\n")
    assert_fails(done, 1, "between 'b' and 'c'")


def test_what_is_refused():
    with pytest.raises(InputError, match="between '1' and '2' has no weight"):
        top_cliques([(1, 2)], by="mean-edge-weight")
    with pytest.raises(InputError, match="no weight"):
        top_cliques(nx.path_graph(2), by="vertex-weight")
    for flags in "--by edge-weight --complement", "--by size --weighted", "--per-vertex -n 2":
        assert run("top", *flags.split()).returncode == 2
    two_scores = "source,target,x,y\na,b,1,2\n"
    assert_fails(run("top", "--by", "edge-weight", input=two_scores), 1, "--weight-column")
    assert output("top", "--by=edge-weight", "--weight-column=y", input=two_scores) == "2\ta b\n"


def test_the_formats():
    edges = 'a,b,-0.5\na,c,1\nb,c,1\nc,"d e",2\nlone\n'

    def top(*flags):
        return output("top", "--by", "edge-weight", *flags, input=edges)

    assert top() == '2.0\tc "d e"\n1.5\ta b c\n0.0\tlone\n'
    assert top("--absolute", "-n", 1) == "2.5\ta b c\n"
    assert top("--per-vertex").splitlines()[2] == 'c\t2.0\tc "d e"'
    assert json.loads(top("-n", 1, "-f", "jsonl")) == {"score": 2, "vertices": ["c", "d e"]}
    assert json.loads(top("--per-vertex", "-f", "jsonl").splitlines()[0])["vertex"] == "a"
    rows = list(csv.DictReader(io.StringIO(top("-f", "csv"))))
    assert rows[1] == {"clique": "1", "size": "2", "vertex": "d e", "score": "2.0"}
    assert top("-n", 0) == ""


def test_a_stopped_run_gives_the_best_so_far(endless, at_first_clique):
    done = run("top", endless, "-n", 2, "--time-limit", 99)
    assert (done.returncode, "incomplete" in done.stderr) == (3, True)
    assert [line.split("\t")[0] for line in done.stdout.splitlines()] == ["30", "30"]
    with pytest.raises(cliquetool.TimeLimitError) as caught:
        best_cliques_by_vertex(moon_moser(30), time_limit=99)
    assert {score for score, _ in caught.value.partial.values()} == {30}


def test_ctrl_c_gives_the_best_so_far(tmp_path):
    path = tmp_path / "graph"
    path.write_text(edge_list(moon_moser(30)))
    result = tmp_path / "result"
    with start("top", path, "-n", 1, "-o", result) as process:
        wait_until(result.exists)
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
        assert b"incomplete" in process.stderr.read() and process.wait() == 130
    assert result.read_text().startswith("30\t")


@pytest.mark.slow
@needs_data
def test_the_most_correlated_maximum_cliques():
    matrix = DATA / "expression" / "GSE20437_series_matrix.txt.gz"
    graph = cliquetool.correlate(matrix, 0.748)
    r = {
        (a, b): value
        for first, second, value in graph.correlations()
        for a, b in [sorted([first, second])]
    }
    means = [
        (math.fsum(map(r.get, combinations(clique, 2))) / math.comb(len(clique), 2), clique)
        for clique in cliquetool.maximum_cliques(graph)
    ]
    assert top_cliques(graph, 3, by="mean-edge-weight", maximum=True) == sorted(means)[:-4:-1]
