"""The published enumerators against the figures that their papers print."""

import pytest

import cliquetool
from benchmarks import papers
from cliquetool import generate
from tests.support import ROOT, enumerate_text

pytestmark = pytest.mark.both_kernels


@pytest.mark.parametrize("engine", ["native", "python"])
def test_tomitas_example(engine):
    tokens = enumerate_text(ROOT / "examples" / "tomita.txt", "tree", "cliques", engine=engine)
    assert tokens.decode().replace("\n", "") == papers.TOMITA_SEQUENCE


@pytest.mark.parametrize("engine", ["native", "python"])
@pytest.mark.parametrize("size", papers.PIVOT_TRAP)
def test_tables_5_and_6_of_cazals_and_karande(engine, size):
    graph = generate("pivot-trap", size)
    rows = cliquetool.compare(graph, papers.FASTEST, engine=engine)
    assert tuple((row["calls"], row["useless_calls"]) for row in rows) == papers.PIVOT_TRAP[size]


def test_table_2_of_cazals_and_karande():
    graphs = [generate("gnp", 100, 0.5, seed=seed) for seed in range(1, 11)]
    useless = {}
    for algorithm, (calls, _, _) in papers.TABLE_2.rows.items():
        runs = [cliquetool.compare(graph, algorithm)[0] for graph in graphs]
        per_clique = sum(run["calls"] for run in runs) / sum(run["cliques"] for run in runs)
        assert per_clique == pytest.approx(calls / papers.TABLE_2.cliques, rel=0.1)
        useless[algorithm] = sum(run["useless_calls"] for run in runs)
    # The paper has mbk-sd and mbk-sdp-gpx level, at 676 and 679.
    del useless["mbk-sdp-gpx"]
    ranking = sorted(useless, key=lambda name: papers.TABLE_2.rows[name][1])
    assert sorted(useless, key=useless.get) == ranking


@pytest.mark.parametrize("size", range(2, 20))
def test_moon_and_mosers_counts(size):
    expected = {0: 9, 1: 12, 2: 18}[size % 3] * 3 ** (size // 3) // 9
    assert (
        cliquetool.count_maximal_cliques(generate("moon-moser", size), algorithm="cliques")
        == expected
    )


def test_tree_form_grows_threefold_on_moon_moser_graphs():
    sizes = [len(enumerate_text(generate("moon-moser", n), "tree", "cliques")) for n in (27, 30)]
    assert sizes[1] / sizes[0] == pytest.approx(3, rel=0.01)
