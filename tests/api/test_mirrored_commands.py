"""The functions that mirror a command give what the command prints."""

import copy
import io
import json
import pickle
from collections import Counter
from itertools import chain

import networkx as nx
import numpy
import pytest

import cliquetool
from tests.support import PAW, by_networkx, edge_list, moon_moser, output

GRAPH = nx.gnp_random_graph(30, 0.4, seed=3)
CLIQUES = by_networkx(GRAPH)


def test_counts_by_size_and_by_vertex():
    by_size = cliquetool.count_maximal_cliques_by(GRAPH, "size")
    assert list(by_size.items()) == sorted(Counter(map(len, CLIQUES)).items())
    by_vertex = cliquetool.count_maximal_cliques_by(GRAPH, "vertex")
    assert list(by_vertex.items()) == sorted(Counter(chain(*CLIQUES)).items())
    triangles = cliquetool.count_maximal_cliques_by(GRAPH, "vertex", size_exactly=3)
    assert triangles == +Counter(nx.triangles(GRAPH))
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximal_cliques_by(nx.gnp_random_graph(300, 0.9), "size", time_limit=0)


@pytest.mark.parametrize("complement", [False, True])
def test_describe(complement):
    printed = json.loads(output("info", "--json", *["--complement"] * complement, input=PAW))
    graph = cliquetool.read_graph(io.StringIO(PAW))
    for each in io.StringIO(PAW), graph, pickle.loads(pickle.dumps(graph)):
        assert cliquetool.describe(each, complement=complement) == printed
    assert cliquetool.describe(GRAPH)["degeneracy"] == max(nx.core_number(GRAPH).values())


@pytest.mark.parametrize(
    "arguments", [("gnp", 30, 0.3), ("planted", 30, 0.2, 8), ("moon-moser", 11), ("pivot-trap", 8)]
)
def test_generate(arguments):
    seed = ["--seed", 5] * (len(arguments) > 2)
    printed = cliquetool.read_graph(io.StringIO(output("generate", *arguments, *seed)))
    graph = cliquetool.generate(*arguments, seed=5)
    assert list(graph.vertices()) == list(printed.vertices())
    assert list(graph.edges()) == list(printed.edges())


@pytest.mark.parametrize(
    "arguments",
    [
        ("tree", 3),
        ("gnp", 5),
        ("gnp", 5.5, 0.5),
        ("gnp", -1, 0.5),
        ("gnp", 5, "x"),
        ("planted", 3, 1, 4),
    ],
)
def test_what_cannot_be_generated(arguments):
    with pytest.raises(cliquetool.OptionError):
        cliquetool.generate(*arguments)


@pytest.mark.parametrize("names", [[], ["auto", "mcs"], ["es", "auto"]])
def test_compare(names):
    flags = chain.from_iterable(("-a", name) for name in names)
    printed = json.loads(output("compare", "--json", *flags, input=edge_list(GRAPH)))
    rows = cliquetool.compare(GRAPH, names or None)
    assert [row | {"search_seconds": 0} for row in rows] == [
        row | {"search_seconds": 0} for row in printed
    ]


def test_compare_keeps_the_rows_that_the_time_limit_cut():
    (row,) = cliquetool.compare(moon_moser(30), "bk", time_limit=0.01)
    assert (row["algorithm"], row["complete"]) == ("bk", False)
    assert cliquetool.compare(GRAPH, []) == []


def test_verify_takes_what_other_programs_give(tmp_path):
    graph = nx.relabel_nodes(GRAPH, lambda vertex: frozenset({vertex, "a b"}))
    graph.add_edge("two\nlines", "a\rb")
    verdict = cliquetool.verify(graph, nx.find_cliques(graph))
    assert verdict
    assert verdict.message == f"ok: {len(CLIQUES) + 1} maximal cliques, and there are no others"
    assert cliquetool.verify(GRAPH, map(numpy.array, CLIQUES))
    for format in "tree", "lines":
        cliquetool.write_cliques(graph, tmp_path / format, format)
        assert cliquetool.verify(graph, tmp_path / format)
    assert cliquetool.verify(GRAPH, by_networkx(nx.complement(GRAPH)), complement=True)
    assert cliquetool.verify(GRAPH, [each for each in CLIQUES if len(each) > 3], min_size=4)


@pytest.mark.parametrize(
    ("cliques", "words"),
    [
        ([("a", "b", "c")], "a clique is missing: c d"),
        ([("c", "d"), ("a", "b")], "line 2: a b is not maximal: c extends it"),
        ([("a", "d")], "a and d are not adjacent"),
        ([("c", "d"), ("d", "c")], "clique 2 is a repeat of clique 1"),
        ([("c", "d", "d")], "names d twice"),
        ([("c", "e")], "'e' is not a vertex"),
        ([("c", "d\0")], "is not a vertex"),
        ([("c", "d"), ()], "line 2: an empty set"),
    ],
)
def test_verify_finds_what_is_wrong(cliques, words):
    verdict = cliquetool.verify(io.StringIO(PAW), cliques)
    assert not verdict
    assert words in verdict.message
    assert bool(cliquetool.verify(io.StringIO(PAW), cliques, partial=True)) == ("missing" in words)


@pytest.mark.parametrize("cliques", [7, [1, 2], ["ab"]])
def test_verify_refuses_what_is_no_cliques(cliques):
    with pytest.raises(cliquetool.InputError):
        cliquetool.verify(GRAPH, cliques)


def test_a_weighted_result_keeps_and_shows_its_weight():
    best = cliquetool.maximum_clique([(1, 2), (2, 3)], weights={1: 5, 2: 1, 3: 0.5})
    assert tuple(best) == ((1, 2), 2, 6.0, True)
    copies = best._replace(optimal=False), copy.deepcopy(best), pickle.loads(pickle.dumps(best))
    for each in best, *copies:
        assert each.weight == 6
        assert eval(repr(each), {"MaximumClique": type(best)}).weight == 6
    plain = cliquetool.maximum_clique([(1, 2)])
    assert (plain.weight, plain._replace(size=5).weight, "weight" in repr(plain)) == (2, 5, False)
