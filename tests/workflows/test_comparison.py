"""`algorithms` and `compare`."""

import json

import pytest

from cliquetool import CliqueToolError, compare
from cliquetool._algorithms import ALGORITHMS
from cliquetool._workflows import comparison
from tests.support import PAW, assert_fails, output, read, run


def test_algorithms():
    listed = json.loads(output("algorithms", "--json"))
    assert [row["name"] for row in listed] == list(ALGORITHMS)
    assert all(row["solves"] and row["source"] for row in listed)
    assert [line.split()[0] for line in output("algorithms").splitlines()[1:]] == list(ALGORITHMS)


@pytest.mark.parametrize("engine", ["native", "python"])
def test_compare(engine):
    trap = output("generate", "pivot-trap", 42)
    flags = "-a", "IK_GP", "-a", "ik-gpx", "--engine", engine
    rows = json.loads(output("compare", *flags, "--json", input=trap))
    assert [
        (row["algorithm"], row["cliques"], row["calls"], row["useless_calls"]) for row in rows
    ] == [
        ("ik-gp", 23, 234, 189),
        ("ik-gpx", 23, 63, 18),
    ]
    table = output("compare", "--engine", engine, input=PAW).splitlines()
    assert [line.split()[1] for line in table[1:]] == ["2"] * (12 + (engine == "native"))


def test_compare_gives_each_its_time_limit():
    trap = output("generate", "pivot-trap", 202)
    done = run("compare", "-a", "bk", "-a", "ik-gpx", "--time-limit", 0.3, "--json", input=trap)
    assert_fails(done, 3, "time limit: bk")
    assert [row["complete"] for row in json.loads(done.stdout)] == [False, True]


def test_compare_fails_on_disagreement(monkeypatch):
    counts = iter([{3: 1}, {3: 2}])
    monkeypatch.setattr(comparison, "_counts", lambda job: next(counts))
    with pytest.raises(CliqueToolError, match="bk and bk2 disagree"):
        compare(read(PAW), ["bk", "bk2"])
