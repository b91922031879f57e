import gzip
import json
import os
import random
import resource
import sys
import time

import networkx as nx
import pytest

import cliquetool
from tests.support import (
    PAW,
    assert_fails,
    edge_list,
    moon_moser,
    output,
    run,
    spawn,
    start,
    wait_until,
)

# The program, saving at every chance, so that kills hit every step of a save.
HASTY = [
    sys.executable,
    "-c",
    "import cliquetool._runtime.checkpoint as c, cliquetool._problems.clique_number as j;"
    "c._SECONDS_BETWEEN_SAVES = j._OPENING_SECONDS = 0;"
    "import cliquetool.__main__ as m; m.main()",
]


@pytest.fixture(scope="module")
def graphs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("graphs")
    made = {
        "many": nx.gnp_random_graph(130, 0.66, seed=1),
        "more": nx.gnp_random_graph(170, 0.7, seed=1),
        "hard": nx.gnp_random_graph(180, 0.9, seed=1),
        "ties": moon_moser(13),
    }
    for name, graph in made.items():
        (folder / name).write_text(edge_list(graph))
    return folder


def killed_until_done(arguments, checkpoint):
    """Kills each run at a random moment after its first save, and says how often."""
    chance = random.Random(0)
    for kills in range(500):
        before = checkpoint.exists() and checkpoint.read_bytes()
        command = [
            *HASTY,
            *map(str, arguments),
            "--checkpoint",
            checkpoint,
            "-j",
            str(1 + kills % 2),
        ]
        with spawn(command) as process:
            while process.poll() is None and not _has_changed(checkpoint, before):
                time.sleep(0.002)
            time.sleep(chance.uniform(0, 0.01 + kills / 100))
            process.kill()
        assert process.returncode in (0, -9)
        if not checkpoint.exists():
            return kills
    pytest.fail("the runs make no progress")


def _has_changed(path, before):
    try:
        return path.read_bytes() not in (before, b"")
    except FileNotFoundError:
        return False


@pytest.mark.slow
@pytest.mark.parametrize(
    ("graph", "arguments", "name"),
    [
        ("many", "enumerate", "out"),
        ("many", "enumerate -f csv --limit 600000 --shard 2/2", "out"),
        ("many", "enumerate -f lines --min-size 11", "out.gz"),
        ("more", "count --by vertex", "out"),
        ("ties", "maximum --all", "out"),
        ("hard", "maximum --count", "out"),
    ],
)
def test_kills_change_nothing(graphs, tmp_path, graph, arguments, name):
    arguments = [*arguments.split(), graphs / graph, "-o"]
    output(*arguments, tmp_path / "whole")
    assert killed_until_done([*arguments, tmp_path / name], tmp_path / "state") > 0
    written = (tmp_path / name).read_bytes()
    is_same = (gzip.decompress(written) if "." in name else written) == (
        tmp_path / "whole"
    ).read_bytes()
    assert is_same
    assert {path.name for path in tmp_path.iterdir()} == {"whole", name}


@pytest.mark.slow
def test_a_full_disk_and_a_time_limit(graphs, tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10**7, 10**7))

    out, state = tmp_path / "out", tmp_path / "state"
    arguments = ["enumerate", graphs / "many", "-o", out, "--checkpoint", state]
    assert_fails(run(*arguments, "--time-limit", 0), 3, "time limit")
    assert run("decode", "--count", out).returncode == 3
    assert_fails(run(*arguments, preexec_fn=cap), 1, "cannot write")
    output(*arguments)
    is_same = out.read_text() == output("enumerate", graphs / "many")
    assert is_same and not state.exists()


def test_what_does_not_fit_is_refused_and_harms_nothing(endless, tmp_path):
    out, state = tmp_path / "out", tmp_path / "state"
    files = ["-o", out, "--checkpoint", state]
    while not out.exists() or out.stat().st_size < 1000:
        assert run("enumerate", endless, *files, "--time-limit", 0.05).returncode == 3
    written, saved = out.read_bytes(), state.read_bytes()

    def refused(arguments, word, **keywords):
        before = out.read_bytes(), state.read_bytes()
        assert_fails(run(*arguments, *files, "--time-limit", 0, **keywords), 1, word)
        is_same = (out.read_bytes(), state.read_bytes()) == before
        assert is_same

    refused(["enumerate"], "another graph", input=endless.read_text().replace("89", "90"))
    for other in "enumerate -f lines", "enumerate --min-size 2", "enumerate --shard 1/2", "count":
        refused([*other.split(), endless], "other options")
    for changed in (
        written[:500],
        b"1" + written[1:-1] + b" ",
        b"x" + written[1:],
        written + b"more",
    ):
        out.write_bytes(changed)
        refused(["enumerate", endless], "not the output")
    for changed, word in [
        (b"notes\n", "not a checkpoint"),
        (saved[:-200], "damaged"),
        (saved.replace(b":1,", b":4,", 1), "later version"),
    ]:
        state.write_bytes(changed)
        refused(["enumerate", endless], word)


def test_a_second_run_is_locked_out(endless, tmp_path):
    state = tmp_path / "state"
    with start("count", endless, "--checkpoint", state, "-j", 1) as first:
        wait_until(lambda: _has_changed(state, b""))
        assert_fails(run("count", endless, "--checkpoint", state), 1, "another run")
        first.kill()
    assert json.loads(state.read_text().splitlines()[0])["cliquetool_checkpoint"] == 1


def test_wrong_usage(tmp_path):
    state = tmp_path / "state"
    assert_fails(run("enumerate", "--checkpoint", state, input=PAW), 2, "-o")
    assert_fails(run("count", "--checkpoint", state, "-o", state, input=PAW), 2, "name")
    assert_fails(run("count", "--checkpoint", state, "-a", "bk", input=PAW), 2, "auto")
    assert_fails(run("count", "--checkpoint", state, tmp_path / "absent"), 1, "absent")
    assert not any(tmp_path.iterdir())


@pytest.mark.slow
def test_from_python(graphs, tmp_path):
    graph, state = cliquetool.read_graph(graphs / "more"), tmp_path / "state"
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximal_cliques(graph, checkpoint=state, time_limit=0.05, threads=1)
    whole = cliquetool.count_maximal_cliques(graph)
    assert cliquetool.count_maximal_cliques(graph, checkpoint=state) == whole
    hard = cliquetool.read_graph(graphs / "hard")
    assert not cliquetool.maximum_clique(hard, checkpoint=state, time_limit=0).optimal
    assert state.exists()
    assert (
        cliquetool.maximum_clique(hard, checkpoint=state).size
        == cliquetool.maximum_clique(hard).size
    )
    assert not state.exists()


def test_only_regular_files_can_be_gone_on_with(tmp_path):
    pipe, state = tmp_path / "pipe", tmp_path / "state"
    os.mkfifo(pipe)
    assert_fails(run("count", "--checkpoint", pipe, input=PAW), 1, "regular file")
    assert_fails(run("enumerate", "--checkpoint", state, "-o", pipe, input=PAW), 1, "regular file")
    assert list(tmp_path.iterdir()) == [pipe]
