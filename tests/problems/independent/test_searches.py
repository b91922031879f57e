"""The questions about independent sets, as users ask them."""

import json

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import maximum_clique, maximum_independent_set
from cliquetool._problems.independent import ties
from tests.problems.independent.support import (
    GRAPHS,
    assert_best,
    best_sets,
    regular,
    with_weights,
)
from tests.support import (
    DATA,
    edge_list,
    expected_rows,
    needs_data,
    output,
    run,
)


@pytest.mark.usefixtures("on_lists")
class TestAgainstBruteForce:
    @given(with_weights(GRAPHS))
    def test_one_set(self, case):
        graph, weights = case
        given = dict(enumerate(weights)) or None
        found = maximum_independent_set(graph, weights=given)
        for each in found, maximum_clique(nx.complement(graph), weights=given):
            assert_best(each.vertices, graph, weights)
            assert each.optimal and each.upper_bound == each.weight

    @given(GRAPHS)
    def test_one_set_that_holds_a_vertex(self, graph):
        found = maximum_independent_set(graph, containing=0)
        assert 0 in found.vertices and found.optimal
        assert_best(found.vertices, graph.subgraph(set(graph) - set(graph[0])), [])

    @pytest.mark.sanitized
    @given(GRAPHS, st.sampled_from([1, 24]), st.sampled_from([0, 4096]))
    def test_all_maximum_sets(self, graph, tiny, kept):
        expected = sorted(tuple(sorted(each)) for each in best_sets(graph, []))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(ties, "_suits_engine", lambda part: part.vertex_count <= tiny)
            patch.setattr(ties, "_MOST_KEPT_BYTES", kept)
            assert sorted(cliquetool.maximum_cliques(graph, complement=True)) == expected
            assert cliquetool.count_maximum_cliques(graph, complement=True) == len(expected)
            essential = cliquetool.essential_vertices(graph, complement=True)
        assert set(essential) == set(graph).intersection(*expected)


def test_no_complement_is_built():
    declared = "p edge 200000 2\ne 1 2\ne 2 3\n"
    assert output("maximum", "--complement", "--size", input=declared) == "199999\n"
    assert output("maximum", "--complement", "--count", input=declared) == "1\n"
    assert output("count", "--complement", input=declared) == "2\n"


def test_counts_of_any_magnitude():
    triangles = nx.disjoint_union_all([nx.cycle_graph(3)] * 100)
    assert cliquetool.count_maximum_cliques(triangles, complement=True) == 3**100
    assert cliquetool.count_maximum_cliques(nx.path_graph(3000), complement=True) == 1501
    assert cliquetool.count_maximum_cliques(triangles, complement=True, limit=7) == 7
    assert len(next(cliquetool.maximum_cliques(triangles, complement=True))) == 100


def test_a_grid_needs_no_search():
    assert maximum_independent_set(nx.grid_2d_graph(101, 101)).upper_bound == 5101


@pytest.mark.slow
@pytest.mark.parametrize("limit", [0, 0.5])
@pytest.mark.parametrize("weights", [None, [1 + vertex % 7 for vertex in range(6000)]])
def test_a_stopped_run_has_a_good_set_and_a_bound(limit, weights):
    graph = regular(7, 3000, seed=1)
    found = maximum_independent_set(cliquetool.to_graph(graph), time_limit=limit, weights=weights)
    assert not graph.subgraph(found.vertices).edges and nx.is_dominating_set(graph, found.vertices)
    assert not found.optimal and 6000 / 5 < found.weight < found.upper_bound


@pytest.mark.slow
def test_a_checkpoint_keeps_the_work_on_each_component(tmp_path):
    graph = nx.disjoint_union_all(
        [regular(9, 62, seed=1), regular(9, 68, seed=2), nx.path_graph(9)]
    )
    path, state = tmp_path / "graph", tmp_path / "state"
    path.write_text(edge_list(graph))
    expected, saved = maximum_independent_set(graph).size, []
    for runs in range(1, 200):
        found = maximum_independent_set(path, checkpoint=state, time_limit=0.02 * runs)
        assert found.size <= expected <= found.upper_bound
        if found.optimal:
            break
        saved += [json.loads(state.read_text().splitlines()[0])] if state.exists() else []
    assert found.size == expected and not state.exists()
    assert {each["cliquetool_checkpoint"] for each in saved} == {2}
    assert any(part["run"] for each in saved for part in each["run"]["parts"].values())


@pytest.mark.slow
@pytest.mark.once
def test_a_cluster():
    graph = regular(9, 70, seed=3)
    done = run(
        "maximum", "--complement", "--size", "--scheduler=local", "-j1", input=edge_list(graph)
    )
    assert done.stdout == f"{maximum_independent_set(graph).size}\n"


_SLOW = "frb", "_083", "_085", "_089", "_093", "_109", "_131", "_161"


@pytest.mark.slow
@needs_data
@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
def test_published_independent_sets():
    for row in expected_rows("independent"):
        limit = 0.3 if any(name in row["file"] for name in _SLOW) else 100
        path = DATA / "independent" / row["file"]
        found = maximum_independent_set(path, weighted=bool(row["options"]), time_limit=limit)
        assert found.weight <= float(row["largest"]) <= found.upper_bound, row["file"]
        assert found.optimal or limit < 1, row["file"]


@pytest.mark.slow
@needs_data
def test_published_set_packings():
    for row in expected_rows("weighted"):
        if row["file"].startswith(("kidney", "ref-60", "09")):
            found = maximum_clique(DATA / "weighted" / row["file"], weighted=True, time_limit=100)
            assert (found.weight, found.optimal) == (int(row["weight"]), True), row["file"]
