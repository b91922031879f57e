"""The published enumerators: compiled against Python, and both against their papers."""

import random

import networkx as nx
import pytest

import cliquetool
from benchmarks import papers
from benchmarks.reproduce import as_graph, figures
from cliquetool._algorithms import ALGORITHMS, MAXIMAL, find_algorithm
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems
from cliquetool._workflows import generators
from tests.support import ROOT, by_networkx, decode_text, edge_list, read, shuffled

pytestmark = pytest.mark.both_kernels

PUBLISHED = [name for name, algorithm in ALGORITHMS.items() if algorithm.solves == (MAXIMAL,)]
each_algorithm = pytest.mark.parametrize("algorithm", PUBLISHED)


def trace(graph, algorithm, engine="native", seed=0, **selection):
    options = SearchOptions(**selection, algorithm=algorithm, engine=engine, seed=seed)
    enumeration = problems.MAXIMAL.job_for(graph_from(graph), options)
    tokens = b"".join(map(bytes, enumeration.text("tree")))
    return tokens, enumeration.calls, enumeration.useless_calls


def check_twins(graph, algorithm, **options):
    loops = "".join(f"{vertex} {vertex}\n" for vertex in graph)
    parsed = read(loops + edge_list(graph), header=False)
    native = trace(parsed, algorithm, **options)
    assert native == trace(parsed, algorithm, "python", **options)
    return [tuple(map(int, line.split())) for line in decode_text(native[0]).splitlines()]


@each_algorithm
def test_twins_take_the_same_steps(algorithm):
    for seed in range(30):
        graph = nx.gnp_random_graph(2 + seed % 15, (seed % 9 + 1) / 10, seed=seed)
        assert sorted(check_twins(graph, algorithm, seed=seed - 5)) == by_networkx(graph)


@each_algorithm
@pytest.mark.parametrize("hub_degree", [32, 33, 64, 65, 128, 129, 300])
def test_twins_agree_in_every_kind_of_space(algorithm, hub_degree):
    graph = nx.gnp_random_graph(2 * hub_degree, 5 / hub_degree, seed=hub_degree)
    graph.add_edges_from((-1, vertex) for vertex in range(hub_degree))
    graph = shuffled(graph, 0)
    assert sorted(check_twins(graph, algorithm)) == by_networkx(graph)


@each_algorithm
def test_twins_agree_on_lists_within_lists(algorithm):
    graph = nx.powerlaw_cluster_graph(1060, 2, 0.5, seed=1)
    graph.add_edges_from((-1, vertex) for vertex in range(1030))
    graph = shuffled(graph, 0)
    assert sorted(check_twins(graph, algorithm)) == by_networkx(graph)


@pytest.mark.parametrize("algorithm", ["cliques", "ik-rp", "mbk-sd", "mbk-wd-gpx"])
def test_twins_agree_when_two_words_are_packed_into_one(algorithm):
    check_twins(nx.gnp_random_graph(100, 0.6, seed=1), algorithm, limit=3000)


@each_algorithm
def test_twins_obey_filters_and_limits_alike(algorithm):
    chance = random.Random(algorithm)
    graph = nx.gnp_random_graph(22, 0.5, seed=4)
    everything = by_networkx(graph)
    for least, most, wanted in (4, 9, ()), (1, 3, ()), (4, 4, (chance.randrange(22),)):
        found = check_twins(graph, algorithm, min_size=least, max_size=most, containing=wanted)
        assert sorted(found) == [
            clique
            for clique in everything
            if least <= len(clique) <= most and {*wanted} <= {*clique}
        ]
    assert check_twins(graph, algorithm, limit=7) == check_twins(graph, algorithm)[:7]


@each_algorithm
def test_twins_agree_on_no_graph(algorithm):
    graph = read("p edge 0 0")
    assert trace(graph, algorithm) == trace(graph, algorithm, "python") == (b"", 1, 1)


def test_no_name_is_an_alias():
    graph = read(edge_list(nx.gnp_random_graph(45, 0.5, seed=1)))
    assert len({trace(graph, algorithm) for algorithm in ["auto", *PUBLISHED]}) == 13


def test_the_seed_decides_random_pivots():
    graph = read(edge_list(nx.gnp_random_graph(20, 0.5, seed=1)))
    assert trace(graph, "ik-rp", seed=1) == trace(graph, "ik-rp", seed=1) != trace(graph, "ik-rp")


def test_the_python_engine_is_lazy_and_has_no_depth_limit():
    endless = as_graph(generators.moon_moser(90))
    assert len(next(cliquetool.maximal_cliques(endless, algorithm="bk", engine="python"))) == 30
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximal_cliques(endless, algorithm="bk", engine="python", time_limit=0.05)
    options = {"algorithm": "bk", "engine": "python", "complement": True, "limit": 1}
    assert list(cliquetool.maximal_cliques(read("p edge 1200 0"), **options)) == [
        (*range(1, 1201),)
    ]


def test_names():
    assert find_algorithm("MBK_SDP+_GPX").name == "mbk-sdp-gpx"
    with pytest.raises(cliquetool.OptionError, match="did you mean 'ik-gpx'"):
        find_algorithm("ikgpx")
    with pytest.raises(cliquetool.OptionError, match="no Python engine"):
        cliquetool.maximal_cliques([], engine="python")


@pytest.mark.parametrize("engine", ["native", "python"])
def test_tomitas_example(engine):
    tokens, _, _ = trace(cliquetool.read_graph(ROOT / "examples" / "tomita.txt"), "cliques", engine)
    assert tokens.decode().replace("\n", "") == papers.TOMITA_SEQUENCE


@pytest.mark.parametrize("engine", ["native", "python"])
@pytest.mark.parametrize("size", papers.PIVOT_TRAP)
def test_tables_5_and_6_of_cazals_and_karande(engine, size):
    graph = as_graph(generators.pivot_trap(size))
    for algorithm, expected in zip(papers.FASTEST, papers.PIVOT_TRAP[size], strict=True):
        assert figures(graph, algorithm, engine)[1:3] == expected


def test_table_2_of_cazals_and_karande():
    graphs = [as_graph(generators.gnp(100, 0.5, seed)) for seed in range(1, 11)]
    useless = {}
    for algorithm, (calls, _, _) in papers.TABLE_2.rows.items():
        runs = [figures(graph, algorithm) for graph in graphs]
        per_clique = sum(run.calls for run in runs) / sum(run.cliques for run in runs)
        assert per_clique == pytest.approx(calls / papers.TABLE_2.cliques, rel=0.1)
        useless[algorithm] = sum(run.useless_calls for run in runs)
    # The paper has mbk-sd and mbk-sdp-gpx level, at 676 and 679.
    del useless["mbk-sdp-gpx"]
    ranking = sorted(useless, key=lambda name: papers.TABLE_2.rows[name][1])
    assert sorted(useless, key=useless.get) == ranking


@pytest.mark.parametrize("size", range(2, 20))
def test_moon_and_mosers_counts(size):
    expected = {0: 9, 1: 12, 2: 18}[size % 3] * 3 ** (size // 3) // 9
    assert figures(as_graph(generators.moon_moser(size)), "cliques").cliques == expected


def test_tree_form_grows_threefold_on_moon_moser_graphs():
    sizes = [len(trace(as_graph(generators.moon_moser(n)), "cliques")[0]) for n in (27, 30)]
    assert sizes[1] / sizes[0] == pytest.approx(3, rel=0.01)
