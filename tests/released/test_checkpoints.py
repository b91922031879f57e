"""Checkpoints that earlier versions wrote. They stay as they are, whatever becomes of the searches.

The dense graphs are joins of small ones, so each clique is a choice of one clique in each part.
That lets networkx check counts of many millions.
"""

import json
import shutil
from collections import Counter
from itertools import product
from math import prod
from pathlib import Path

import networkx as nx
import pytest

import cliquetool
from tests.support import by_networkx, output

STORED = Path(__file__).with_name("checkpoints")


@pytest.mark.parametrize("name", ["enumerate", "maximum"])
def test_checkpoints_from_before_the_release_are_finished(name, tmp_path):
    shutil.copytree(STORED / "before-release", tmp_path, dirs_exist_ok=True)
    graph, out = tmp_path / f"{name}.clq", tmp_path / f"{name}.tree"
    arguments = [name, graph, "-o", out, "-f", "tree"] + ["--all"] * (name == "maximum")
    start_of_it = out.read_text()
    output(*arguments, "--checkpoint", tmp_path / f"{name}.checkpoint")
    assert out.read_text().startswith(start_of_it) and "clique," in start_of_it
    least = output("maximum", graph, "--size") if name == "maximum" else 1
    assert "ok" in output("verify", graph, out, "--min-size", int(least))


@pytest.fixture(params=["0.1.0", "0.2.0"])
def release(request):
    return STORED / request.param


only_second = pytest.mark.parametrize("release", ["0.2.0"], indirect=True)


@pytest.fixture
def finish(release, tmp_path):
    shutil.copytree(release, tmp_path, dirs_exist_ok=True)

    def finished(name, command):
        state = tmp_path / f"{name}.checkpoint"
        saved = json.loads(state.read_text().splitlines()[0])["run"]
        for each in [part["run"] for part in saved.get("parts", {}).values()] or [saved]:
            assert each["calls"] and each["tasks"], "the stored run must be half done"
        printed = output(*command.split(), "--checkpoint", state, cwd=tmp_path)
        assert not state.exists()
        return printed

    return finished


def parts_of(name):
    graph = nx.read_graph6(STORED / "0.1.0" / name)
    return [graph.subgraph(part).copy() for part in nx.connected_components(nx.complement(graph))]


@pytest.fixture(scope="module")
def choices():
    return list(map(by_networkx, parts_of("dense.g6")))


def by_size(choices):
    counts = Counter({0: 1})
    for cliques in choices:
        before, counts = counts, Counter()
        for (size, count), clique in product(before.items(), cliques):
            counts[size + len(clique)] += count
    return counts


def by_vertex(choices):
    total, counts = prod(map(len, choices)), Counter()
    for cliques in choices:
        for clique in cliques:
            counts.update(dict.fromkeys(clique, total // len(cliques)))
    return counts


def table(text):
    return Counter({int(key): int(count) for key, count in map(str.split, text.splitlines())})


def test_a_count(finish, choices):
    assert int(finish("count", "count dense.g6")) == prod(map(len, choices))


def test_a_count_by_vertex(finish, choices):
    assert table(finish("by-vertex", "count dense.g6 --by vertex")) == by_vertex(choices)


@pytest.mark.slow
def test_a_count_by_size_within_limits(finish, choices):
    found = finish("by-size", "count dense.g6 --by size --min-size 15 --max-size 18")
    assert table(found) == {size: by_size(choices)[size] for size in range(15, 19)}


def test_a_count_of_the_cliques_that_hold_a_vertex(finish, choices):
    assert int(finish("containing", "count dense.g6 --containing 7")) == by_vertex(choices)[7]


def all_by_size(name):
    return by_size([[(), *nx.enumerate_all_cliques(part)] for part in parts_of(name)])


def test_a_count_of_one_size(finish):
    found = finish("size-exactly", "count dense.g6 --size-exactly 6")
    assert int(found) == all_by_size("dense.g6")[6]


@pytest.mark.slow
@only_second
def test_a_count_of_all_cliques(finish):
    found = finish("all-cliques", "count dense.g6 --all-cliques --max-size 7 --by size")
    assert table(found) == {size: n for size, n in all_by_size("dense.g6").items() if 0 < size <= 7}


@pytest.mark.slow
@only_second
def test_a_listing_of_all_cliques(finish, tmp_path):
    name = "sizes-in-turn.tree.xz"
    finish("sizes-in-turn", f"enumerate ties.g6 --all-cliques --max-size 3 -o {name}")
    cliques, counts = list(cliquetool.decode(tmp_path / name)), all_by_size("ties.g6")
    assert len(cliques) == len(set(cliques)) == counts[1] + counts[2] + counts[3]


@only_second
def test_a_largest_independent_set(release, finish):
    found = finish("independent-set", "maximum regular.s6 --complement --size")
    assert found == output("maximum", release / "regular.s6", "--complement", "--size")


def sets_of_the_core(release):
    """The graph's first 2,000 vertices have no edge, and so are in every set."""
    graph = nx.read_sparse6(release / "sparse.s6")
    return by_networkx(nx.complement(graph.subgraph(range(2000, len(graph)))))


@pytest.mark.slow
@only_second
def test_a_listing_of_maximal_independent_sets(release, finish, tmp_path):
    name = "maximal-sets.tree.xz"
    finish("maximal-sets", f"enumerate sparse.s6 --complement -o {name}")
    assert (tmp_path / name).read_bytes().startswith((release / name).read_bytes())
    found = [(each[1999], each[2000:]) for each in cliquetool.decode(tmp_path / name)]
    assert sorted(found) == [(1999, each) for each in sets_of_the_core(release)]


@only_second
def test_a_count_of_maximal_independent_sets(release, finish):
    found = finish("sets-by-size", "count sparse.s6 --complement --by size --max-size 2015")
    sizes = (2000 + len(each) for each in sets_of_the_core(release))
    assert table(found) == Counter(size for size in sizes if size <= 2015)


def test_a_shard_adds_up_with_those_of_the_release(release, finish, choices):
    command = "count dense.g6 --by vertex --shard 2/3"
    first, third = (table((release / f"shard-{index}.txt").read_text()) for index in (1, 3))
    for second in finish("shard", command), output(*command.split(), cwd=release):
        assert first + table(second) + third == by_vertex(choices)


def test_all_maximum_cliques(release, finish, tmp_path):
    largest = [
        [clique for clique in cliques if len(clique) == max(map(len, cliques))]
        for cliques in map(by_networkx, parts_of("ties.g6"))
    ]
    expected = sorted(tuple(sorted(sum(choice, ()))) for choice in product(*largest))
    assert int(finish("maximum-count", "maximum ties.g6 --count")) == len(expected)
    name = "maximum-all.tree.xz"
    finish("maximum-all", f"maximum ties.g6 --all -f tree -o {name}")
    assert (tmp_path / name).read_bytes().startswith((release / name).read_bytes())
    assert sorted(cliquetool.decode(tmp_path / name)) == expected
