"""No time counts unless its answer is right. The peers here are stand-ins that print a line."""

import re
import shlex

import pytest

from benchmarks import baseline, maximum
from benchmarks.graphs import Bench
from benchmarks.rivals import race_searches
from benchmarks.timing import CLIQUETOOL
from tests.support import PAW


@pytest.fixture
def paw(tmp_path):
    """It has 2 maximal cliques and the clique number 3."""
    path = tmp_path / "dimacs" / "paw.txt"
    path.parent.mkdir()
    path.write_text(PAW)
    return path


def bench_with(folder, **scripts):
    peers = tuple((name, f"sh -c {shlex.quote(script)}") for name, script in scripts.items())
    return Bench(folder, folder, peers=peers)


@pytest.mark.slow
def test_peers_that_agree_are_timed(paw, tmp_path, capsys):
    bench = bench_with(tmp_path, one="echo 2 0.5", other="echo reading; echo 2 0.25")
    assert list(race_searches(bench, "count", ["count"], [("paw", paw)])) == ["paw"]
    assert re.search(r"paw +\| +2 \|.*\| +0.5 \| +0.25 \|", capsys.readouterr().out)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("echo 7 0.1", "ours gives 2, and odd gives 7"),
        ("true", "odd gives no result"),
        ('[ -e "$0.seen" ] && echo 7 0.2 || echo 2 0.1; touch "$0.seen"', "odd gives 7"),
    ],
    ids=["wrong", "silent", "wrong in a slower run"],
)
def test_one_dissenting_peer_stops_the_benchmark(paw, tmp_path, script, message):
    bench = bench_with(tmp_path, right="echo 2 0.5", odd=script)
    with pytest.raises(SystemExit, match=message):
        race_searches(bench, "count", ["count"], [("paw", paw)])


def test_the_clique_number_must_be_the_result_and_not_just_any_word(paw, tmp_path, monkeypatch):
    monkeypatch.setattr(maximum, "INSTANCES", {"paw": 3})
    with pytest.raises(SystemExit, match="published gives 3, and odd gives 2"):
        maximum.maximum(bench_with(tmp_path, right="echo 3", odd="echo 3 threads; echo 2"))


@pytest.mark.slow
@pytest.mark.parametrize("section", baseline.SECTIONS)
def test_each_section_beside_a_baseline(section, paw, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(Bench, "available", lambda self, *names: {"paw": paw})
    baseline.beside(CLIQUETOOL, section, Bench(tmp_path, tmp_path), effort=0)
    assert re.search(rf"`{section}`: [\d.]+ \(target: at most 1.03; ", capsys.readouterr().out)


def test_a_baseline_that_disagrees(tmp_path):
    other = tmp_path / "other"
    other.write_text("#!/bin/sh\necho 7\n")
    other.chmod(0o755)
    with pytest.raises(SystemExit, match="the baseline gives '7"):
        baseline.beside(other, "startup", Bench(tmp_path, tmp_path))
