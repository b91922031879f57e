"""Listing independent sets with no complement: the maximal ones, and the maximum ones."""

import io
import json
import sys
from collections import Counter
from contextlib import suppress
from itertools import chain

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquetool
from cliquetool._native import kernel
from cliquetool._problems.independent import ties
from cliquetool._problems.table import ALL_MAXIMUM, MAXIMAL
from tests.problems.independent.support import GRAPHS
from tests.support import (
    by_networkx,
    decode_text,
    edge_list,
    enumerate_text,
    job_of,
    output,
    shuffled,
)
from tests.support.strategies import random_graphs

pytestmark = [pytest.mark.both_kernels, pytest.mark.sanitized]

TUNINGS = st.fixed_dictionaries(
    {"widest_rows": st.sampled_from([0, 5, 18, 99]), "eager": st.booleans()}
)


def sets_of(graph):
    return by_networkx(nx.complement(graph))


@pytest.mark.usefixtures("on_lists")
class TestEachWayDown:
    """The tuning moves the step from the lists to the bit rows, and cuts tasks everywhere."""

    @given(GRAPHS | random_graphs(25, 36, [10, 25]), TUNINGS)
    def test_maximal_sets(self, graph, tuning):
        expected = sets_of(graph)

        def job(threads):
            return job_of(MAXIMAL, graph, tuning, complement=True, threads=threads)

        listed = list(job(1).tuples())
        assert sorted(listed) == expected and list(job(3).tuples()) == listed
        assert job(2).tally("size") == Counter(map(len, expected))
        assert job(2).tally("vertex") == Counter(chain.from_iterable(expected))

    @given(GRAPHS, TUNINGS, st.integers(1, 9), st.integers(3, 12), st.booleans())
    def test_filters(self, graph, tuning, least, most, holds):
        wanted = (0,) * holds
        expected = [s for s in sets_of(graph) if least <= len(s) <= most and set(wanted) <= set(s)]
        options = {"complement": True, "min_size": least, "max_size": most, "containing": wanted}
        assert sorted(job_of(MAXIMAL, graph, tuning, **options).tuples()) == expected
        assert cliquetool.count_maximal_cliques(graph, **options) == len(expected)

    @settings(max_examples=8)
    @given(random_graphs(66, 150, [60, 75]), st.booleans(), st.integers(1, 6))
    def test_rows_of_several_words(self, graph, eager, least):
        job = job_of(MAXIMAL, graph, {"eager": eager}, complement=True, min_size=least)
        assert sorted(job.tuples()) == [each for each in sets_of(graph) if len(each) >= least]

    @settings(max_examples=20)
    @given(GRAPHS, st.data())
    def test_a_task_means_what_the_checkpoint_says(self, graph, data):
        """Whatever made it, since a stored task must outlive the rule for branching."""
        decided = data.draw(st.lists(st.sampled_from(list(graph)), unique=True, max_size=5))
        excluded = [vertex for vertex in decided if data.draw(st.booleans())]
        first_open = data.draw(st.integers(0, len(decided)))

        def belongs(members):
            agrees = [(vertex in members) != (vertex in excluded) for vertex in decided]
            at = [*agrees, False].index(False)
            return at == len(decided) or (at >= first_open and decided[at] not in excluded)

        job = job_of(MAXIMAL, graph, complement=True)
        search = kernel.maximal_independent_sets(job.instance.native, job.options.sizes, job.tuning)
        search.assign([(0, 0, decided, excluded, 1, 0, len(decided) - first_open)])
        collector = kernel.Collector(kernel.number_output(), kernel.NO_LIMIT, False)
        assert job.finishes(kernel.Run(search, collector, 1))
        found = kernel.labelled_cliques(b"".join(collector.take()), sorted(graph), False)
        assert sorted(found) == list(filter(belongs, sets_of(graph)))

    @pytest.mark.slow
    def test_a_long_cycle_by_perrins_numbers(self):
        perrin = [3, 0, 2]
        while len(perrin) <= 100:
            perrin.append(perrin[-2] + perrin[-3])
        graph = shuffled(nx.cycle_graph(100), seed=1)
        assert cliquetool.count_maximal_cliques(graph, complement=True) == perrin[100]

    def test_threads_limits_and_stops_change_no_byte(self, tmp_path):
        graph = shuffled(nx.disjoint_union_all([nx.star_graph(30)] * 5 + [nx.cycle_graph(30)]), 1)
        whole, path, state = (
            enumerate_text(graph, "tree", complement=True),
            tmp_path / "out",
            tmp_path / "state",
        )
        assert whole.count(b"clique") == 2**5 * 4610  # by Perrin's number for 30
        assert enumerate_text(graph, "tree", threads=3, complement=True, limit=10**9) == whole
        versions = set()
        for runs in range(1000):
            with suppress(cliquetool.TimeLimitError):
                options = {"checkpoint": state, "time_limit": 0.003 * runs}
                cliquetool.write_cliques(graph, path, complement=True, **options)
                break
            if state.exists():
                versions.add(json.loads(state.read_text().splitlines()[0])["cliquetool_checkpoint"])
        assert versions == {3} and path.read_bytes() == whole


CORE = nx.gnp_random_graph(40, 0.15, seed=1)


@pytest.mark.parametrize(
    "beside",
    [nx.empty_graph(2100), nx.star_graph(2100), nx.complete_bipartite_graph(9, 2100)],
    ids=["lone", "star", "hubs"],
)
def test_a_core_beside_thousands_of_vertices_costs_few_bytes_and_calls(beside):
    graph = cliquetool.to_graph(shuffled(nx.disjoint_union(CORE, beside), seed=1))
    count = len(sets_of(CORE)) * (2 if beside.edges else 1)
    tree = enumerate_text(graph, "tree", complement=True)
    assert tree.count(b"clique") == count and len(tree) < 60 * count
    assert cliquetool.verify(graph, io.BytesIO(tree), complement=True, partial=True)
    lines = enumerate_text(graph, "lines", complement=True, limit=99)
    expected = cliquetool.maximal_cliques(graph, complement=True, limit=99)
    assert lines.decode().splitlines() == [" ".join(map(str, each)) for each in expected]
    assert decode_text(tree, limit=99) == lines
    job = job_of(MAXIMAL, graph, complement=True, max_size=9999)
    assert not job.tally() and job.calls < job.cliques == count


def test_the_count_of_a_core_among_2100_declared_vertices():
    core = output("generate", "gnp", 64, 0.15)
    declared = core.replace("p edge 64 ", "p edge 2100 ")
    assert declared != core
    expected = output("count", "--complement", "-a", "degeneracy", input=core)
    assert output("count", "--complement", input=declared) == expected


def test_the_sets_of_disjoint_triangles_do_not_pass_through_python():
    graph, calls = nx.disjoint_union_all([nx.cycle_graph(3)] * 14), Counter()
    arguments = "maximum", "--complement", "--all", "--limit", 500_000
    output(*arguments[:-1], 1, input=edge_list(graph))  # which imports all that is needed
    sys.setprofile(lambda frame, event, argument: calls.update([event]))
    try:
        lines = output(*arguments, input=edge_list(graph)).splitlines()
    finally:
        sys.setprofile(None)
    assert calls["call"] + calls["c_call"] < len(lines) / 10
    assert len(set(lines)) == 500_000
    assert all([int(v) // 3 for v in line.split()] == [*range(14)] for line in lines[::997])
    assert cliquetool.count_maximum_cliques(graph, complement=True, limit=500_000) == 500_000


@pytest.mark.parametrize("kept_bytes", [0, 1 << 18])
def test_maximum_sets_of_components_that_branch_stream_and_repeat(kept_bytes, monkeypatch):
    monkeypatch.setattr(ties, "_MOST_KEPT_BYTES", kept_bytes)
    parts = [nx.path_graph(40), nx.petersen_graph(), nx.petersen_graph(), nx.cycle_graph(31)]
    graph = shuffled(nx.disjoint_union_all([*parts, nx.empty_graph(9)]), seed=2)
    job = job_of(ALL_MAXIMUM, graph, complement=True, threads=3)
    found = list(job.tuples())
    assert len(set(found)) == len(found) == 21 * 5 * 5 * 31
    assert {len(each) for each in found} == {20 + 4 + 4 + 15 + 9}
    assert not any(graph.subgraph(each).edges for each in found[::97])
    assert found == list(cliquetool.maximum_cliques(graph, complement=True, threads=1))
