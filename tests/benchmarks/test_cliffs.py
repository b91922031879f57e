"""The search for cliffs finds each kind. The other release here is ours with a flaw put in."""

import math

import pytest

from benchmarks import cliffs
from benchmarks.graphs import Bench
from benchmarks.timing import CLIQUETOOL


@pytest.fixture
def report(tmp_path, capsys, monkeypatch):
    """With made-up times, since no test may depend on real ones."""
    screen = cliffs.Program.screen

    def of(flaw, raced=(1.0, 1.0)):
        first = []

        def flawed(program, arguments, answer, seconds):
            first.append(program)
            outcome = screen(program, arguments, answer, 60)._replace(seconds=0.01)
            size = int(program.scratch.joinpath("graph.clq").read_text().split()[2])
            return flaw(outcome, size) if program is first[0] else outcome

        monkeypatch.setattr(cliffs.Program, "screen", flawed)
        monkeypatch.setattr(cliffs, "_raced", lambda case, baseline: raced)
        cliffs.cliffs(Bench(tmp_path, tmp_path, only=("path 2100*: count",)), [CLIQUETOOL])
        return capsys.readouterr().out

    return of


def test_none(report):
    assert "Cliffs in 2 cases: 0 (target: none; met)" in report(lambda outcome, size: outcome)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("finding", "change", "raced"),
    [
        ("seconds", {"seconds": 0.2}, (0.3, 0.1)),
        ("bytes", {"output_bytes": 10**7}, (1, 1)),
        ("growth", {"seconds": math.inf}, (1, 1)),
    ],
)
def test_a_cliff(finding, change, raced, report):
    printed = report(lambda each, size: each._replace(**change) if size > 2100 else each, raced)
    assert f" {finding} |" in printed and "Cliffs in 2 cases: 1 (target: none; MISSED)" in printed


@pytest.mark.slow
def test_another_answer(report):
    with pytest.raises(SystemExit, match="disagrees"):
        report(lambda outcome, size: outcome._replace(answer="other"))
