"""Real files against their published figures."""

import io
import random
import resource
from itertools import pairwise

import pytest

import cliquetool
from cliquetool._algorithms import MAXIMAL, names_for
from cliquetool._native import KERNEL_NAME
from cliquetool._problems import table as problems
from tests.support import (
    DATA,
    assert_fails,
    expected_rows,
    job_of,
    needs_data,
    needs_linux,
    output,
    read,
    run,
)

pytestmark = [needs_data, pytest.mark.slow]


def rows(*folders):
    return [
        pytest.param(DATA / folder / row["file"], row, id=row["file"])
        for folder in folders
        for row in expected_rows(folder)
    ]


@pytest.mark.parametrize(("path", "row"), rows("networks", "dimacs", "formats"))
@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
def test_a_file_gives_its_figures(path, row):
    if row["vertices"] == "ERROR":
        assert_fails(run("count", path), 1, path.name)
        return
    flags = row.get("options", "").split()
    complement = flags == ["--complement"]
    options = {flag[2:].replace("-", "_"): value for flag, value in pairwise(flags)}
    options |= {"min_weight": float(options["min_weight"])} if "min_weight" in options else {}
    graphs = list(cliquetool.read_graphs(path, **options))
    if path.parent.parent.name == "formats":
        piped = cliquetool.read_graphs(io.BytesIO(path.read_bytes()), **options)
        assert [list(each.edges()) for each in piped] == [list(each.edges()) for each in graphs]
    assert len(graphs) == len(row["vertices"].split(","))
    for index, graph in enumerate(graphs):
        search = job_of(problems.MAXIMAL, graph, complement=complement)
        found = cliquetool.describe(graph, complement=complement)
        count = int(row["maximal_cliques"].split(",")[index] or 0)
        if count > 100_000_000 and KERNEL_NAME == "portable":
            pytest.skip("it takes minutes on the portable kernel")
        # Sizes would double the time of a large count, and another test has the clique number.
        by_size = search.tally("size" if count < 50_000_000 else None) if count else {}
        found |= {"maximal_cliques": search.cliques}
        if by_size:
            found |= {"omega": max(by_size), "maximum_cliques": by_size[max(by_size)]}
        expected = {name: int(row[name].split(",")[index]) for name in found if row.get(name)}
        assert {name: found[name] for name in expected} == expected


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
