"""Real files against their published figures."""

import json
import random
import resource

import pytest

import cliquetool
from cliquetool._native import KERNEL_NAME
from cliquetool._search.algorithms import MAXIMAL, names_for
from tests.support import (
    DATA,
    assert_fails,
    expected_rows,
    needs_data,
    needs_linux,
    output,
    read,
    run,
)

pytestmark = needs_data


def rows(*folders):
    return [
        pytest.param(DATA / folder / row["file"], row, id=row["file"])
        for folder in folders
        for row in expected_rows(folder)
    ]


@pytest.mark.parametrize(("path", "row"), rows("networks", "dimacs", "formats"))
def test_a_file_gives_its_figures(path, row):
    if row["vertices"] == "ERROR":
        assert_fails(run("count", path), 1, path.name)
        return
    options = [path, "-q", *row.get("options", "").split()]
    if path.parent.parent.name == "formats":
        counts = output("count", *options[1:], input=path.read_bytes())
        assert counts.split() == row["maximal_cliques"].split(",")
    if "," in row["vertices"]:
        assert output("maximum", "--size", *options).split() == row["omega"].split(",")
        assert output("maximum", "--count", *options).split() == row["maximum_cliques"].split(",")
        sizes = [(str(g.vertex_count), str(g.edge_count)) for g in cliquetool.read_graphs(path)]
        assert sizes == list(zip(row["vertices"].split(","), row["edges"].split(","), strict=True))
        return
    facts = json.loads(output("info", "--json", *options))
    for name in {"vertices", "edges", "degeneracy"} & row.keys():
        assert facts[name] == int(row[name])
    count = int(row["maximal_cliques"] or 0)
    if count > 100_000_000 and KERNEL_NAME == "portable":
        pytest.skip("it takes minutes on the portable kernel")
    if count > 50_000_000:  # sizes would double the time; another test has the clique number
        assert int(output("count", *options)) == count
        return
    if count:
        by_size = [line.split() for line in output("count", "--by", "size", *options).splitlines()]
        assert sum(int(number) for _, number in by_size) == count
        assert by_size[-1] == [row["omega"], row["maximum_cliques"] or by_size[-1][1]]


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_wiki_vote_through_tree_form(algorithm):
    tree = output("enumerate", DATA / "networks" / "wiki-Vote.txt", "-a", algorithm)
    assert output("decode", "--count", input=tree) == "459002\n"


@needs_linux
@pytest.mark.parametrize(
    "algorithm", [name for name in names_for(MAXIMAL) if name not in ("bk", "mbk-e")]
)
def test_email_enron_in_200_megabytes(algorithm):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (200_000_000, 200_000_000))

    path = DATA / "networks" / "email-Enron.txt.gz"
    assert output("count", path, "-a", algorithm, "-j", 1, preexec_fn=cap) == "226859\n"


# These take more than a few seconds.
LEFT_OUT = (
    "C250.9",
    "DSJC1000",
    "MANN_a45",
    "brock400",
    "brock800",
    "keller5",
    "p_hat700-3",
    "p_hat1000",
    "p_hat1500-2",
    "sanr400",
)


@pytest.mark.parametrize(
    ("path", "row"),
    [row for row in rows("dimacs", "networks") if not row.id.startswith(LEFT_OUT)],
)
def test_clique_numbers_also_with_the_vertices_shuffled(path, row):
    graph = cliquetool.read_graph(path)
    labels = list(graph.vertices())
    new = dict(zip(labels, random.Random(0).sample(labels, len(labels)), strict=True))
    shuffled = [(new[a], new[b]) for a, b in graph.edges()]
    for each in graph, shuffled:
        result = cliquetool.maximum_clique(each, complement=bool(row.get("options")), time_limit=60)
        assert (result.size, result.optimal) == (int(row["omega"]), True)


@pytest.mark.parametrize(("path", "row"), rows("expression"))
def test_from_a_matrix_to_its_maximum_cliques(path, row):
    text = output("correlate", path, "-q", "--threshold", row["threshold"], *row["options"].split())
    graph = read(text)
    assert (graph.vertex_count, graph.edge_count) == (int(row["vertices"]), int(row["edges"]))
    cliques = list(cliquetool.maximum_cliques(graph))
    assert len(cliques) == len(set(cliques)) == int(row["maximum_cliques"])
    assert set(map(len, cliques)) == {int(row["omega"])}
    essential = cliquetool.essential_vertices(graph)
    assert len(essential) == int(row["essential_vertices"])
    assert set(essential) == set(cliques[0]).intersection(*cliques)
    assert cliquetool.count_maximum_cliques(graph, algorithm="es") == len(cliques)


@needs_linux
def test_two_million_maximum_cliques_in_little_memory():
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (100_000_000, 100_000_000))

    path = DATA / "dimacs" / "johnson16-2-4.clq.b"
    assert output("maximum", path, "--all", "-j", 2, preexec_fn=cap).count("\n") == 2_027_025
