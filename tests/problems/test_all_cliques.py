import io
from collections import Counter
from contextlib import suppress
from itertools import chain
from math import comb

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool import all_cliques, count_cliques
from tests.support import DATA, PAW, assert_fails, edge_list, moon_moser, needs_data, output, run
from tests.support.strategies import random_graphs

GRAPHS = random_graphs(0, 15) | random_graphs(30, 80, [10, 30], cliques=(0, 10))


@pytest.mark.both_kernels
@given(GRAPHS, st.integers(1, 6), st.none() | st.integers(0, 9), st.integers(0, 2))
def test_against_networkx(graph, least, most, held):
    wanted = list(next(iter(graph.edges), ()))[:held]
    expected = [
        tuple(sorted(clique))
        for clique in nx.enumerate_all_cliques(graph)
        if least <= len(clique) <= (99 if most is None else most) and set(wanted) <= set(clique)
    ]
    options = {"min_size": least, "max_size": most, "containing": wanted}
    found = list(all_cliques(graph, **options))
    assert sorted(found) == sorted(expected)
    assert list(map(len, found)) == list(map(len, expected))
    assert count_cliques(graph, **options) == Counter(map(len, expected))
    shards = [options | {"shard": (index, 3)} for index in (1, 2, 3)]
    assert sorted(chain(*(all_cliques(graph, **each) for each in shards))) == sorted(expected)
    counts = (Counter(count_cliques(graph, **each)) for each in shards)
    assert sum(counts, Counter()) == Counter(map(len, expected))


@pytest.mark.sanitized
def test_counts_of_any_magnitude(tmp_path):
    assert count_cliques(nx.complete_graph(300)) == {k: comb(300, k) for k in range(1, 301)}
    expected = {k: comb(13, k) * 3**k for k in range(1, 14)}
    assert count_cliques(moon_moser(13)) == expected
    assert count_cliques(moon_moser(13), checkpoint=tmp_path / "state") == expected
    for size in 110, 118, 125:  # about the largest clique that the kernel's table has room for
        joined = nx.complete_multipartite_graph(*[1] * size, *[2] * 8)
        assert sum(count_cliques(joined).values()) == 2**size * 3**8 - 1


def test_the_listing_is_lazy_and_stops():
    assert next(all_cliques(moon_moser(30), min_size=3, threads=2))
    assert Counter(map(len, all_cliques(moon_moser(30), limit=100))) == {1: 90, 2: 10}
    with pytest.raises(cliquetool.TimeLimitError):
        max(all_cliques(moon_moser(30), time_limit=0.1))


def test_the_commands(tmp_path):
    graph, path = nx.gnp_random_graph(60, 0.5, seed=1), tmp_path / "graph"
    path.write_text(edge_list(graph))
    every = list(nx.enumerate_all_cliques(graph))
    assert output("count", path, "--all-cliques") == f"{len(every)}\n"
    for by, keys in ("size", map(len, every)), ("vertex", chain(*every)):
        rows = "".join(f"{key}\t{count}\n" for key, count in sorted(Counter(keys).items()))
        assert output("count", path, "--all-cliques", "--by", by) == rows
    tree = output("enumerate", path, "--all-cliques", "-j", 2)
    assert tree == output("enumerate", path, "--all-cliques", "-j", 1)
    assert list(cliquetool.decode(io.StringIO(tree))) == list(all_cliques(path))
    path.write_text(PAW)
    assert_fails(run("count", path, "--all-cliques", "-a", "bk"), 2, "needs -a auto")


@pytest.mark.slow
def test_a_listing_goes_on_from_a_checkpoint_across_sizes(tmp_path):
    graph = cliquetool.to_graph(nx.gnp_random_graph(150, 0.5, seed=2))
    whole, parts = tmp_path / "whole", tmp_path / "parts"
    count = cliquetool.write_cliques(graph, whole, all_cliques=True)
    for runs in range(1, 1000):
        with suppress(cliquetool.TimeLimitError):
            options = {"checkpoint": tmp_path / "state", "time_limit": 0.01 * runs}
            assert cliquetool.write_cliques(graph, parts, all_cliques=True, **options) == count
            break
    assert runs > 1 and parts.read_bytes() == whole.read_bytes()


@needs_data
def test_email_enron_as_pivoter_counts_it():
    counts = count_cliques(DATA / "networks" / "email-Enron.txt.gz")
    assert (sum(counts.values()), counts[8], counts[20]) == (107_255_301, 20_318_270, 6)
