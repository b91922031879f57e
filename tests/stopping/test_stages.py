"""Every command ends within half a second of its limit or of a signal, in every stage.

The half second is processor time, which a busy machine does not stretch. Each stage would take
longer than that on its input.
"""

import itertools
import os
import signal
import subprocess
import sys
import time

import numpy
import psutil
import pytest

from tests.support import ROOT, edge_list, moon_moser, needs_linux, spawn, wait_until
from tests.support.packing import packing

pytestmark = [needs_linux, pytest.mark.slow]

COMPLEMENT = "_runtime.instance.Instance.build"
ORDER = "_problems.listing.Listing._start"
CORE = "_runtime.maximum_run.MaximumRun.__init__"
SHARDS = "_runtime.shards.ShardPlan.tasks"
FINGERPRINT = "_runtime.checkpoint.fingerprint"
SAVE = "_runtime.checkpoint.Checkpoint.save"
SEARCH = "_runtime.job.Job.drive"
REDUCTIONS = "_problems.independent.solver.IndependentSetSolver.open"
TIES = "_problems.independent.ties.Ties._split"
WALK = "_problems.independent.ties.Ties.report_sets"
HIGHS = "_problems.independent.highs_thread.HighsThread.step"
INTEGER_SEARCH = "_problems.independent.branch_and_cut.integer_optimum"
PORTFOLIO = "_problems.independent.portfolio.Portfolio.advance"

# A capital word stands for one of the inputs below.
STAGES = [
    (COMPLEMENT, "maximum --complement -a mcs SPARSE"),
    (COMPLEMENT, "top --complement --weighted SPARSE"),
    (COMPLEMENT, "maximum --complement --cover SPARSE"),
    (COMPLEMENT, "enumerate --complement --min-size 14000 SPARSE"),
    (COMPLEMENT, "centrality --complement --containing 1 SPARSE"),
    (COMPLEMENT, "communities --complement -k 3 SPARSE"),
    (COMPLEMENT, "compare --complement -a bk SPARSE"),
    (ORDER, "count --complement --min-size 4000 SMALLER"),
    (ORDER, "enumerate --complement --size-exactly 9 SMALLER"),
    (CORE, "top --complement SMALLER"),
    (CORE, "maximum --complement --cover SMALLER"),
    ("_problems.top.TopMaximal._start_by_weight", "top --complement --weighted SMALLER"),
    (REDUCTIONS, "maximum --complement NETWORK"),
    (REDUCTIONS, "maximum --complement --weighted NETWORK"),
    (TIES, "maximum --complement --count TREELIKE"),
    (TIES, "maximum --complement --essential TREELIKE"),
    (PORTFOLIO, "maximum --complement NETWORK"),
    ("_problems.sweep._counted_tree", "count --complement --by size HEAP"),
    (HIGHS, "maximum --complement --weighted PACKING"),
    (INTEGER_SEARCH, "maximum --complement --weighted PACKING"),
    (SEARCH, "count --complement NETWORK"),
    (SEARCH, "enumerate --complement --min-size 9000 SPARSE"),
    (SEARCH, "enumerate --complement -f lines -o out.gz --checkpoint state SPARSE"),
    (WALK, "maximum --complement --all TRIANGLES"),
    (SEARCH, "top --per-vertex HARD"),
    (SEARCH, "centrality HARD"),
    (SEARCH, "maximum --partition HARD"),
    ("_problems.communities.Communities._percolate", "communities --complement -k 9 SMALLER"),
    ("_problems.published.start_enumerator", "count --complement -a bk --engine python SMALLER"),
    ("_runtime.instance.Instance.text_output", "enumerate DECLARED"),
    (SHARDS, "count --shard 1/500 HARD"),
    (SHARDS, "enumerate --shard 1/500 --size-exactly 20 HARD"),
    (FINGERPRINT, "count --checkpoint state DECLARED"),
    (FINGERPRINT, "enumerate --checkpoint state -o out.gz DECLARED"),
    (SAVE, "count --checkpoint state DECLARED"),
    (SEARCH, "enumerate -o out.xz ENDLESS"),
    (SEARCH, "enumerate -o out.bz2 --checkpoint state ENDLESS"),
    (SEARCH, "maximum --checkpoint state HARD"),
    (SEARCH, "maximum --complement -a mcr SMALLER"),
    (SEARCH, "maximum --cover HARD"),
    (SEARCH, "count -a mbk-wd-gpx --engine python HARD"),
    ("_coexpression.pairs.Correlator.strips", "correlate --method spearman --threshold .1 MATRIX"),
]
# These have no time limit, or have one that does not count the stage.
STAGES_FOR_SIGNALS = [
    ("_io.source.Source._read", "count -"),
    ("_io.source.Source._read", "decode -"),
    ("_io.source.Source._read", "verify HARD -"),
    (COMPLEMENT, "info --complement SPARSE"),
    (COMPLEMENT, "verify --complement SPARSE -"),
    (COMPLEMENT, "plot --complement --kind graph -o out.png SPARSE"),
    ("matplotlib.figure.Figure.savefig", "plot --kind tree -o out.png ENDLESS"),
    ("_workflows.generators._gnp", "generate gnp 100000 0.5"),
]
SIGNALS = itertools.cycle([signal.SIGINT, signal.SIGTERM, signal.SIGHUP])


def weighted_cycle(count):
    weights = (f"n {vertex} {1 + vertex % 9}\n" for vertex in range(1, count + 1))
    edges = (f"e {vertex} {1 + vertex % count}\n" for vertex in range(1, count + 1))
    return f"p edge {count} {count}\n" + "".join([*weights, *edges])


def weighted_network(count, edge_count, chance):
    weights = (f"n {vertex} {1 + vertex % 9}\n" for vertex in range(1, count + 1))
    edges = (f"e {a} {b}\n" for a, b in chance.integers(1, count, (edge_count, 2)).tolist())
    return f"p edge {count} {edge_count}\n" + "".join([*weights, *edges])


def hard_packing():
    graph, weights = packing(seed=4)
    lines = [f"n {vertex} {weight}\n" for vertex, weight in enumerate(weights, 1)]
    edges = [f"e {a + 1} {b + 1}\n" for a in graph for b in graph[a]]
    return f"p edge {len(graph)} {len(edges)}\n" + "".join(lines + edges)


@pytest.fixture(scope="module")
def inputs(tmp_path_factory, hard):
    folder, chance = tmp_path_factory.mktemp("inputs"), numpy.random.default_rng(0)
    values = chance.integers(0, 999, (3000, 200)).astype(str)
    values[chance.random(values.shape) < 0.03] = "NA"
    texts = {
        "SPARSE": weighted_cycle(30_000),
        "SMALLER": weighted_cycle(9_000),
        "NETWORK": weighted_network(200_000, 600_000, chance),
        "TREELIKE": weighted_network(100_000, 120_000, chance),
        "HEAP": "".join(f"{v // 2} {v}\n" for v in range(2, 20_000)),
        "PACKING": hard_packing(),
        "TRIANGLES": "".join(f"{v} {v - v % 3 + (v + 1) % 3}\n" for v in range(30_000)),
        "DECLARED": "p edge 6000000 1\ne 1 2\n",
        "ENDLESS": edge_list(moon_moser(30)),
        "MATRIX": "".join(f"g{i},{','.join(row)}\n" for i, row in enumerate(values)),
    }
    for name, text in texts.items():
        (folder / name).write_text(text)
    return {name: folder / name for name in texts} | {"HARD": hard}


def stopped_at(stage, command, number, inputs, folder):
    """The exit code, standard error, and the processor time from the stop to the end."""
    mark, errors = folder / "mark", folder / "errors"
    words = [inputs.get(word, word) for word in command.split()]
    words += ["-q"] * (words[0] != "generate") + ["--time-limit", 999] * (number is None)
    words += ["-j", 1] * (words[0] not in ("generate", "info"))
    script = ROOT / "tests" / "stopping" / "at_stage.py"
    arguments = [sys.executable, "-P", script, stage, mark, "signal" if number else "limit", *words]
    with (
        errors.open("w") as file,
        spawn(
            arguments, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=file
        ) as process,
    ):
        wait_until(lambda: errors.read_text() or (mark.exists() and mark.read_text()))
        assert mark.exists(), errors.read_text()
        before = float(mark.read_text())
        if number:
            time.sleep(0.03)
            before = sum(psutil.Process(process.pid).cpu_times()[:2])
            process.send_signal(number)
        _, status, usage = os.wait4(process.pid, 0)
    seconds = usage.ru_utime + usage.ru_stime - before
    return os.waitstatus_to_exitcode(status), errors.read_text(), seconds


@pytest.mark.parametrize(("stage", "command"), STAGES)
def test_the_time_limit(stage, command, inputs, tmp_path):
    status, errors, seconds = stopped_at(stage, command, None, inputs, tmp_path)
    assert (status, len(errors.splitlines()), "time limit" in errors) == (3, 1, True), errors
    assert seconds < 0.5
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("stage", "command", "number"),
    [(*row, next(SIGNALS)) for row in STAGES + STAGES_FOR_SIGNALS],
)
def test_a_signal(stage, command, number, inputs, tmp_path):
    status, errors, seconds = stopped_at(stage, command, number, inputs, tmp_path)
    assert status == 128 + number, errors
    assert all("interrupted" in line for line in errors.splitlines()), errors
    assert seconds < 0.5
    assert not list(tmp_path.glob(".*"))
