import itertools
import json
import random

import networkx as nx
import pytest

import cliquetool
from cliquetool._algorithms import ALL_MAXIMUM, names_for
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems
from tests.support import (
    PAW,
    assert_fails,
    by_brute_force,
    by_networkx,
    decode_text,
    edge_list,
    moon_moser,
    output,
    read,
    run,
    shuffled,
)

METHODS = names_for(ALL_MAXIMUM)
KITE = "a b\na c\nb c\nb d\nc d\nd e\n"
TUNINGS = [{}, {"eager": True}, {"largest_matrix": 0}, {"largest_matrix": 0, "eager": True}]


def largest(cliques):
    size = max(map(len, cliques), default=0)
    return [clique for clique in cliques if len(clique) == size]


def joined(*graphs):
    return nx.complement(nx.disjoint_union_all(map(nx.complement, graphs)))


@pytest.fixture(scope="module")
def small():
    chance = random.Random(5)
    graphs = [
        nx.empty_graph(0),
        nx.empty_graph(4),
        nx.complete_graph(6),
        nx.cycle_graph(5),
        moon_moser(3),
        nx.disjoint_union_all([nx.complete_graph(3)] * 3),
        joined(nx.complete_graph(2), nx.cycle_graph(7)),
        *(nx.gnp_random_graph(chance.randint(1, 11), chance.random(), seed) for seed in range(70)),
    ]
    return [(graph, largest(by_brute_force(graph))) for graph in graphs]


@pytest.fixture(scope="module")
def larger():
    """With rows of each width, and nearly complete parts."""
    graphs = [
        nx.gnp_random_graph(size, density, seed=size)
        for size, density in [(40, 0.9), (64, 0.6), (65, 0.7), (130, 0.4), (270, 0.2), (600, 0.05)]
    ]
    graphs += [nx.random_geometric_graph(size, 0.25, seed=size) for size in (200, 300)]
    graphs.append(joined(nx.complete_graph(150), nx.gnp_random_graph(30, 0.85, seed=2)))
    graphs.append(nx.complement(nx.gnm_random_graph(36, 30, seed=3)))
    graphs.append(nx.disjoint_union(graphs[2], graphs[2]))
    graphs = [shuffled(graph, 1) for graph in graphs]
    return [(graph, largest(by_networkx(graph))) for graph in graphs]


def check_answers(graph, expected, **options):
    assert sorted(cliquetool.maximum_cliques(graph, **options)) == expected
    assert cliquetool.count_maximum_cliques(graph, **options) == len(expected)
    essential = set(graph).intersection(*expected)
    assert cliquetool.essential_vertices(graph, **options) == tuple(sorted(essential))
    cover = list(cliquetool.maximum_clique_cover(graph, **options))
    covered = set().union(*cover)
    assert set(cover) <= set(expected) and len(covered) == sum(map(len, cover))
    assert not any(map(covered.isdisjoint, expected))


@pytest.mark.both_kernels
@pytest.mark.parametrize("algorithm", METHODS)
def test_against_brute_force(small, algorithm):
    for graph, expected in small:
        check_answers(graph, expected, algorithm=algorithm)


@pytest.mark.parametrize("algorithm", METHODS)
def test_against_networkx(larger, algorithm):
    for graph, expected in larger:
        check_answers(graph, expected, algorithm=algorithm)


@pytest.mark.parametrize("algorithm", METHODS[1:])
def test_the_engines_take_the_same_steps(small, algorithm):
    for graph in [graph for graph, _ in small] + [nx.gnp_random_graph(35, 0.6, seed=1)]:
        runs = [
            problems.ALL_MAXIMUM.job_for(
                graph_from(graph), SearchOptions(algorithm=algorithm, engine=engine)
            )
            for engine in ("native", "python")
        ]
        native, python = [(list(run.tuples()), run.calls, run.useless_calls) for run in runs]
        assert native == python


@pytest.mark.both_kernels
@pytest.mark.parametrize("tuning", TUNINGS, ids=str)
def test_auto_keeps_its_order_however_it_is_split(larger, tuning):
    for graph, expected in [*larger, (moon_moser(8), by_networkx(moon_moser(8)))]:
        texts = set()
        for threads in 1, 2, 5:
            search = problems.ALL_MAXIMUM.job_for(
                graph_from(read(edge_list(graph))), SearchOptions(threads=threads)
            )
            for name, value in tuning.items():
                setattr(search.tuning, name, value)
            texts.add(b"".join(map(bytes, search.text("tree"))))
        (text,) = texts
        lines = decode_text(text).splitlines()
        assert sorted(tuple(map(int, line.split())) for line in lines) == expected


def test_astronomically_many():
    graph = joined(nx.complete_graph(3), moon_moser(40))
    assert cliquetool.essential_vertices(graph) == (0, 1, 2)
    assert len(list(cliquetool.maximum_clique_cover(graph))) == 1
    assert len(list(cliquetool.maximum_clique_cover(moon_moser(40)))) == 3
    first = list(itertools.islice(cliquetool.maximum_cliques(graph), 1000))
    assert len(set(first)) == 1000 and set(map(len, first)) == {43}


def test_a_large_cover_and_a_large_clique():
    assert len(list(cliquetool.maximum_clique_cover(nx.cycle_graph(40_000)))) > 13_000
    for question in "--all", "--essential", "--cover":
        assert (
            len(output("maximum", question, "--complement", input="p edge 3000 0").split()) == 3000
        )


@pytest.mark.parametrize(
    ("arguments", "text", "expected"),
    [
        ("--all", KITE, "a b c; b c d"),
        ("--all -a ES -f jsonl", KITE, '["a","b","c"]; ["b","c","d"]'),
        ("--all --containing e", KITE, "d e"),
        ("--all --complement", "a b\nb c\n", "a c"),
        ("--count", KITE, "2"),
        ("--count --limit 1", KITE, "1"),
        ("--count --limit 1 -a backtracking", KITE, "1"),
        ("--count", "p edge 0 0", "0"),
        ("--essential", KITE, "b c"),
        ("--essential --containing d -a mcc", KITE, "b c d"),
        ("--essential -f jsonl", "a b\nc d\n", "[]"),
        ("--cover", "a b\nc d\ne\n", "a b; c d"),
    ],
)
def test_the_command(arguments, text, expected):
    lines = output("maximum", *arguments.split(), input=text).splitlines()
    assert "; ".join(sorted(lines)) == expected


def test_no_essential_vertex_is_an_empty_line():
    assert output("maximum", "--essential", input="a b\nc d\n") == "\n"


def test_wrong_usage():
    assert_fails(run("maximum", "--all", "--size", input=PAW), 2, "--all", "--size")
    assert_fails(run("maximum", "--all", "-a", "mcs", input=PAW), 2, "finds one")
    assert_fails(run("maximum", "-a", "es", input=PAW), 2, "--all")


def test_enumerate_and_compare():
    assert output("decode", input=output("enumerate", "-a", "mcc", input=PAW)) == "a b c\n"
    rows = json.loads(output("compare", "--json", *(f"-a{name}" for name in METHODS), input=KITE))
    assert [(row["cliques"], row["size"]) for row in rows] == [(2, 3)] * len(METHODS)


@pytest.mark.parametrize("algorithm", METHODS)
def test_nothing_comes_before_the_size_is_proven(algorithm):
    graph = output("generate", "gnp", 400, 0.9)
    for question in "--all", "--count", "--essential", "--cover":
        done = run("maximum", question, "-a", algorithm, "--time-limit", 0.05, input=graph)
        assert_fails(done, 3, "clique number")
        assert done.stdout == ""


def test_a_stream_that_is_cut_holds_only_maximum_cliques(endless):
    done = run("maximum", endless, "--all", "--time-limit", 0.1, "-f", "tree", "-j", 1)
    assert_fails(done, 3, "of size 30")
    decoded = run("decode", input=done.stdout)
    assert decoded.returncode == 3
    assert {line.count(" ") for line in decoded.stdout.splitlines()} == {29}
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximum_cliques(endless, time_limit=0.1)
