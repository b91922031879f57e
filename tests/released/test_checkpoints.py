"""Checkpoints that earlier versions wrote. They stay as they are, whatever becomes of the searches.

The graphs of 0.1.0 are joins of small ones, so each clique is a choice of one clique in each part.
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
RELEASE = STORED / "0.1.0"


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


@pytest.fixture
def finish(tmp_path):
    shutil.copytree(RELEASE, tmp_path, dirs_exist_ok=True)

    def finished(name, command):
        state = tmp_path / f"{name}.checkpoint"
        saved = json.loads(state.read_text().splitlines()[0])["run"]
        assert saved["cliques"] and saved["tasks"], "the stored run must be half done"
        printed = output(*command.split(), "--checkpoint", state, cwd=tmp_path)
        assert not state.exists()
        return printed

    return finished


def parts_of(name):
    graph = nx.read_graph6(RELEASE / name)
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


def test_a_count_by_size_within_limits(finish, choices):
    found = finish("by-size", "count dense.g6 --by size --min-size 15 --max-size 18")
    assert table(found) == {size: by_size(choices)[size] for size in range(15, 19)}


def test_a_count_of_the_cliques_that_hold_a_vertex(finish, choices):
    assert int(finish("containing", "count dense.g6 --containing 7")) == by_vertex(choices)[7]


def test_a_count_of_one_size(finish):
    choices = [[(), *nx.enumerate_all_cliques(part)] for part in parts_of("dense.g6")]
    assert int(finish("size-exactly", "count dense.g6 --size-exactly 6")) == by_size(choices)[6]


def test_a_shard_adds_up_with_those_of_the_release(finish, choices):
    command = "count dense.g6 --by vertex --shard 2/3"
    first, third = (table((RELEASE / f"shard-{index}.txt").read_text()) for index in (1, 3))
    for second in finish("shard", command), output(*command.split(), cwd=RELEASE):
        assert first + table(second) + third == by_vertex(choices)


def test_all_maximum_cliques(finish, tmp_path):
    largest = [
        [clique for clique in cliques if len(clique) == max(map(len, cliques))]
        for cliques in map(by_networkx, parts_of("ties.g6"))
    ]
    expected = sorted(tuple(sorted(sum(choice, ()))) for choice in product(*largest))
    assert int(finish("maximum-count", "maximum ties.g6 --count")) == len(expected)
    name = "maximum-all.tree.xz"
    finish("maximum-all", f"maximum ties.g6 --all -f tree -o {name}")
    assert (tmp_path / name).read_bytes().startswith((RELEASE / name).read_bytes())
    assert sorted(cliquetool.decode(tmp_path / name)) == expected
