import io
import json
import random
from decimal import Decimal, localcontext
from fractions import Fraction

import networkx as nx
import pytest

import cliquetool
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems
from tests.support import PAW, assert_fails, by_brute_force, output, run

DRAWS = {
    "integers": lambda chance: chance.randrange(200),
    "mostly zero": lambda chance: chance.choice([0, 0, 1]),
    "reals": lambda chance: chance.random(),
    "nearly equal": lambda chance: 1000 + chance.randrange(150),
    "equal": lambda chance: 2.5,
    "huge": lambda chance: 10**30 + chance.randrange(3),
}


@pytest.mark.both_kernels
@pytest.mark.parametrize("kind", DRAWS)
def test_against_brute_force(kind):
    for seed in range(40):
        chance = random.Random(seed)
        graph = nx.gnp_random_graph(1 + seed % 11, chance.random(), seed=seed)
        weights = {vertex: DRAWS[kind](chance) for vertex in graph}
        totals = {c: sum(Fraction(repr(weights[v])) for v in c) for c in by_brute_force(graph)}
        found = cliquetool.maximum_clique(graph, weights=weights, threads=1 + seed % 2)
        assert totals[found.vertices] == max(totals.values()) and found.optimal
        assert found.weight == found.upper_bound == type(found.weight)(max(totals.values()))


@pytest.mark.both_kernels
@pytest.mark.parametrize(("size", "density"), [(60, 0.85), (180, 0.45), (700, 0.03)])
def test_against_networkx(size, density):
    graph, chance = nx.gnp_random_graph(size, density, seed=size), random.Random(0)
    nx.set_node_attributes(graph, {vertex: chance.randrange(1, 99) for vertex in graph}, "weight")
    assert cliquetool.maximum_clique(graph, weighted=True).weight == nx.max_weight_clique(graph)[1]


def searched(graph, weights, threads=1, **tuning):
    search = problems.WEIGHTED.job_for(
        graph_from(graph), SearchOptions(threads=threads, weights=weights)
    )
    for name, value in tuning.items():
        setattr(search.tuning, name, value)
    search.run()
    return search.result()


@pytest.mark.both_kernels
@pytest.mark.parametrize("kind", DRAWS)
@pytest.mark.parametrize("largest_matrix", [0, 40, 4096])
def test_the_bounds_alone_and_with_every_split(kind, largest_matrix):
    """A local search that finds the best at once would hide an unsound bound."""
    for size, density in (45, 0.85), (110, 0.5), (300, 0.2):
        graph, chance = nx.gnp_random_graph(size, density, seed=size), random.Random(size)
        weights = {vertex: DRAWS[kind](chance) for vertex in graph}
        exact = [Decimal(repr(weight)) for weight in weights.values()]
        with localcontext(prec=50):
            best = max(sum(map(exact.__getitem__, c)) for c in cliquetool.maximal_cliques(graph))
            found = searched(
                graph, weights, 2, heuristics=False, eager=True, largest_matrix=largest_matrix
            )
            assert found.optimal and sum(map(exact.__getitem__, found.vertices)) == best


@pytest.mark.both_kernels
@pytest.mark.parametrize("size", [100, 200, 400, 600])
def test_every_width(size):
    """In a complete multipartite graph, the best takes the heaviest of each part."""
    graph, chance = nx.complete_multipartite_graph(*[10] * (size // 10)), random.Random(size)
    weights = [chance.randrange(1, 99) for _ in graph]
    expected = sum(max(weights[first : first + 10]) for first in range(0, size, 10))
    assert cliquetool.maximum_clique(graph, weights=dict(enumerate(weights))).weight == expected


def test_the_bound_is_never_below_the_result():
    graph, bounds = nx.gnp_random_graph(190, 0.88, seed=1), []
    weights = {vertex: vertex + 1 for vertex in graph}
    search = problems.WEIGHTED.job_for(graph_from(graph), SearchOptions(threads=2, weights=weights))
    search.on_progress = lambda: bounds.append(search._bound())
    search.run()
    assert bounds == sorted(bounds, reverse=True) and bounds[-1] >= search.result().weight


def test_a_node_attribute_by_its_name():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 1, 1: 1, 2: 5}, "score")
    assert cliquetool.maximum_clique(graph, weights="score").vertices == (1, 2)
    with pytest.raises(cliquetool.InputError, match="no node attribute 'scores'"):
        cliquetool.maximum_clique(graph, weights="scores")


@pytest.mark.parametrize(
    ("rows", "clique"),
    [
        ("a 2\nb 2\nc 2\nd 2\n", "a b c"),
        ("a 0.1\nb 0.2\nc 0\nd 0.30000001\n", "c d"),
        ("\ufeffScores\r\nGene;Score\r\na;0,5\r\nb;0,5\r\nc;1\r\nd;1,5", "c d"),
        ("weight,name,note\n1,a,x\n1,b,y\n1,c,z\n3,d,w\n", "c d"),
        ("Id,Label,weight\n0,a,1\n1,b,1\n2,c,1\n3,d,3\n", "c d"),
        ('a,"1,200"\nb,900.5\nc,1\nd,950\n', "a b c"),
        ("a;0.5\nb;0,5\nc;1\nd;1.5\n", "c d"),
        ("a;1.000\nb;900\nc;1,5\nd;950\n", "a b c"),
    ],
)
def test_a_file_of_weights(rows, clique, tmp_path):
    (tmp_path / "weights").write_text(rows, newline="")
    assert output("maximum", "--weights", tmp_path / "weights", input=PAW) == clique + "\n"


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("", "missing"),
        ("d", "missing"),
        ("d -1", "negative"),
        ("d inf", "finite"),
        ("d nan", "finite"),
        ("d x", "number"),
        ("d 1\nd 2", "twice"),
    ],
)
def test_a_bad_weight_names_its_vertex(row, fault, tmp_path):
    (tmp_path / "weights").write_text(f"a 1\nb 1\nc 1\n{row}\n")
    with pytest.raises(cliquetool.InputError, match=f"'d' .*{fault}"):
        cliquetool.maximum_clique(nx.parse_edgelist(PAW.splitlines()), weights=tmp_path / "weights")


def heaviest_by(text, edges=((1, 2), (2, 3), (1, 3), (3, 4))):
    return cliquetool.maximum_clique(edges, weights=io.StringIO(text.replace(" / ", "\n"))).vertices


@pytest.mark.parametrize(
    "header", ['"","node","weight"', "rank,gene,score", "node,weight", ",v,weight"]
)
def test_row_numbers_are_no_labels(header):
    assert heaviest_by(f"{header} / 1,4,9 / 2,3,3 / 3,2,2 / 4,1,1") == (3, 4)


def test_labels_with_spaces():
    edges = [("New York", "Rome"), ("Rome", "Los Angeles")]
    assert heaviest_by("New York 1 / Rome 1 / Los Angeles 2", edges) == ("Los Angeles", "Rome")


def test_ambiguous_files():
    with pytest.raises(cliquetool.InputError, match="'left' or 'right'"):
        heaviest_by("left,right,weight / 1,4,9 / 2,3,3 / 3,2,2 / 4,1,1")
    with pytest.raises(cliquetool.InputError, match="line 1: 1,200 may have a decimal comma"):
        heaviest_by("1;1,200 / 2;900 / 3;1 / 4;950")
    with pytest.warns(cliquetool.CliqueToolWarning, match="decimal comma"):
        assert heaviest_by("1;1,200 / 2;1,000 / 3;1,000 / 4;2,500") == (3, 4)
    with pytest.warns(cliquetool.CliqueToolWarning, match="column 'weight'"):
        assert heaviest_by("node,score,weight / 1,9,1 / 2,9,1 / 3,9,1 / 4,0,5") == (3, 4)


def test_weights_in_the_graph_file():
    graph = nx.path_graph([1, 2, 3])
    nx.set_node_attributes(graph, {1: 1, 2: 1, 3: 5}, "weight")
    for text in [
        "p edge 3 2\nn 1 1\nn 2 1\nn 3 5\ne 1 2\ne 2 3\n",
        "3 2 10\n1 2\n1 1 3\n5 2\n",
        "\n".join(nx.generate_gml(graph)),
        "\n".join(nx.generate_graphml(graph)),
    ]:
        assert output("maximum", "--weighted", input=text) == "2 3\n"
    assert output("maximum", "--weighted", "--size", "--containing", 1, input=text) == "2\n"
    assert_fails(run("maximum", "--weighted", input="p edge 2 0\nn 1 1\n"), 1, "'2'")
    assert_fails(run("maximum", "--weighted", input=PAW), 1, "--weights")
    assert_fails(run("maximum", "--weighted", "--all", input=PAW), 2, "--all")


def test_the_time_limit_leaves_a_clique_and_a_bound():
    text = output("generate", "gnp", 500, 0.9) + "".join(
        f"n {v} {v % 200 + 1}\n" for v in range(1, 501)
    )
    done = run("maximum", "--weighted", "--time-limit", 0.1, "--stats", input=text)
    stats = json.loads(done.stderr.splitlines()[-1])
    assert done.returncode == 3
    assert (
        sum(int(v) % 200 + 1 for v in done.stdout.split()) == stats["weight"] < stats["upper_bound"]
    )
