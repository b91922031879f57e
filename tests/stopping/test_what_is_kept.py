"""What a run leaves behind when it is stopped."""

import gzip
import itertools
import json
import lzma
import os
import signal
import stat
import subprocess
import time

import networkx as nx
import numpy
import pytest

import cliquetool
from cliquetool._io.destination import open_destination
from cliquetool._runtime import checkpoint
from cliquetool._signals import interrupts_deferred
from tests.support import PROGRAM, moon_moser, output, run, spawn, start, tangled, wait_until

each_signal = pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])


def has_grown(path, size=0):
    return lambda: path.exists() and path.stat().st_size > size


def stopped(process, number):
    process.send_signal(number)
    printed, errors = process.communicate()
    assert process.returncode == 128 + number
    return printed.decode(), errors.decode()


@pytest.mark.slow
@each_signal
def test_the_best_clique_is_printed_and_its_checkpoint_saved(number, hard, tmp_path):
    out, state = tmp_path / "out", tmp_path / "state"
    with start("maximum", hard, "-o", out, "--checkpoint", state) as process:
        wait_until(out.exists)
        time.sleep(0.1)
        assert "interrupted; size" in stopped(process, number)[1]
    members, graph = out.read_text().split(), cliquetool.read_graph(hard).to_networkx()
    assert all(graph.has_edge(int(a), int(b)) for a, b in itertools.combinations(members, 2))
    assert len(json.loads(state.read_text().splitlines()[0])["run"]["best"]) == len(members) > 20


@pytest.mark.slow
@each_signal
def test_a_checkpoint_is_saved_at_the_last_byte_written(number, tmp_path):
    graph, out, state = tmp_path / "graph", tmp_path / "out.gz", tmp_path / "state"
    output("generate", "moon-moser", 42, "-o", graph)
    arguments = "enumerate", graph, "-o", out, "--checkpoint", state
    with start(*arguments) as process:
        wait_until(has_grown(out, 1000))
        assert stopped(process, number) == ("", "")
    saved = json.loads(state.read_text().splitlines()[0])
    assert gzip.decompress(out.read_bytes()).count(b"clique,") == saved["run"]["cliques"] > 0
    output(*arguments)
    assert output("decode", "--count", out) == f"{3**14}\n"
    assert sorted(os.listdir(tmp_path)) == ["graph", "out.gz"]


@pytest.fixture(scope="module")
def long_commands(tmp_path_factory, endless):
    folder = tmp_path_factory.mktemp("long")
    matrix, tree = folder / "matrix.csv", folder / "cliques.tree"
    rows = numpy.random.default_rng(0).integers(0, 99, (9000, 5)).astype(str)
    matrix.write_text("".join(f"g{i},{','.join(row)}\n" for i, row in enumerate(rows)))
    output("enumerate", endless, "--limit", 3_000_000, "-o", tree)
    return {
        "enumerate": ["enumerate", endless],
        "correlate": ["correlate", matrix, "--threshold", -1, "-q"],
        "decode": ["decode", tree],
    }


@pytest.mark.slow
@each_signal
@pytest.mark.parametrize("command", ["enumerate", "correlate", "decode"])
def test_a_compressed_file_is_sound(command, number, long_commands, tmp_path):
    library, name = (lzma, "out.xz") if number == signal.SIGHUP else (gzip, "out.gz")
    with start(*long_commands[command], "-j", 2, "-o", tmp_path / name) as process:
        wait_until(has_grown(tmp_path / name, 100))
        assert stopped(process, number) == ("", "")
    assert library.decompress((tmp_path / name).read_bytes()).endswith(b"\n")


@each_signal
def test_a_file_that_was_to_be_replaced_stays_and_no_draft_does(number, tmp_path):
    out = tmp_path / "out"
    out.write_text("kept")
    with start("decode", "-o", out, stdin=subprocess.PIPE) as process:
        process.stdin.write(b"1,2,clique,\nback,back,")
        process.stdin.flush()
        wait_until(lambda: len(os.listdir(tmp_path)) > 1)
        process.send_signal(number)
        process.send_signal(number)  # as `timeout` does
        assert process.wait() == 128 + number
    assert (os.listdir(tmp_path), out.read_text()) == (["out"], "kept")


def test_nohup_still_protects_a_run(endless, tmp_path):
    out = tmp_path / "out"
    command = ["nohup", *PROGRAM, "count", endless, "-o", out]
    with spawn(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        wait_until(out.exists)
        process.send_signal(signal.SIGHUP)
        time.sleep(0.1)
        stopped(process, signal.SIGTERM)


def test_a_terminal_that_has_gone_loses_no_result(hard, tmp_path):
    out, (screen, terminal) = tmp_path / "out", os.openpty()
    with start("maximum", hard, "-o", out, stderr=terminal) as process:
        os.close(terminal)
        os.read(screen, 1)  # the progress bar
        os.close(screen)
        process.send_signal(signal.SIGHUP)
        assert process.wait() == 129
    assert len(out.read_text().split()) > 20


@pytest.mark.slow
def test_a_search_that_never_started_still_has_an_answer():
    path = "p edge 30000 29999\n" + "".join(f"e {v} {v + 1}\n" for v in range(1, 30000))
    flags = "--complement", "--containing", 2, "--time-limit", 0
    done = run("maximum", "-a", "mcs", *flags, input=path)
    assert (done.returncode, done.stdout.split()) == (3, [*map(str, range(2, 30001, 2))])
    cut = run("enumerate", "--complement", "--time-limit", 0, input=path)
    assert (cut.returncode, run("decode", input=cut.stdout).returncode) == (3, 3)


def test_an_output_that_could_not_be_checked_is_not_touched(tmp_path):
    out = tmp_path / "out"
    out.write_text("kept")
    arguments = "enumerate", "-o", out, "--checkpoint", tmp_path / "state", "--time-limit", 0
    assert run(*arguments, input="p edge 6000000 0").returncode == 3
    assert (os.listdir(tmp_path), out.read_text()) == (["out"], "kept")


@pytest.mark.slow
def test_a_long_order_is_saved_whole(tmp_path):
    graph = nx.disjoint_union(nx.empty_graph(100_000), moon_moser(17))
    graph, state, counts = cliquetool.to_graph(graph), tmp_path / "state", []
    for limit in (0.02 * 2**step for step in itertools.count()):
        try:
            options = {"checkpoint": state, "time_limit": limit, "max_size": 17}  # not by parts
            total = cliquetool.count_maximal_cliques(graph, **options)
            break
        except cliquetool.TimeLimitError as error:
            counts.append(error.count)
    assert (total, os.listdir(tmp_path)) == (100_000 + 3**17, [])
    assert max(counts) > 0


def test_ctrl_c_in_python_saves_the_checkpoint(at_first_clique, tmp_path, monkeypatch):
    monkeypatch.setattr(checkpoint, "_SECONDS_BETWEEN_SAVES", 999)
    at_first_clique(lambda job: signal.raise_signal(signal.SIGINT))
    state = tmp_path / "state"
    with pytest.raises(KeyboardInterrupt):
        cliquetool.count_maximal_cliques(tangled(), checkpoint=state)
    assert json.loads(state.read_text().splitlines()[0])["run"]["cliques"] > 0
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_only_a_handler_that_raises_is_deferred():
    steps = []
    before = signal.signal(signal.SIGTERM, lambda *_: steps.append("handled"))
    try:
        with pytest.raises(KeyboardInterrupt), interrupts_deferred(lambda: steps.append("held")):
            signal.raise_signal(signal.SIGTERM)
            signal.raise_signal(signal.SIGINT)
            steps.append("done")
    finally:
        signal.signal(signal.SIGTERM, before)
    assert steps == ["handled", "held", "done"]


@pytest.fixture
def disk_steps(monkeypatch):
    steps, sync, rename = [], os.fsync, os.replace

    def synced(descriptor):
        steps.append("folder" if stat.S_ISDIR(os.fstat(descriptor).st_mode) else "file")
        sync(descriptor)

    monkeypatch.setattr(os, "fsync", synced)
    monkeypatch.setattr(os, "replace", lambda *paths: (steps.append("rename"), rename(*paths)))
    return steps


def test_a_file_is_synced_before_it_replaces_another(disk_steps, tmp_path):
    (tmp_path / "out").write_text("old")
    with open_destination(str(tmp_path / "out"), replace_at_end=True) as write:
        write(b"new")
    assert (disk_steps, (tmp_path / "out").read_text()) == (["file", "rename", "folder"], "new")


def test_a_checkpoints_folder_is_synced_after_the_rename(disk_steps, tmp_path):
    cliquetool.count_maximal_cliques([(1, 2)], checkpoint=tmp_path / "state")
    assert disk_steps[:3] == ["file", "rename", "folder"]


@pytest.mark.slow
@pytest.mark.parametrize("swallower", ["Finaliser()", "with suppress(BaseException): stop()"])
def test_a_signal_that_python_swallows_is_raised_again(swallower):
    script = f"""if True:
        import signal, time
        from contextlib import suppress
        from cliquetool._signals import Interrupted, raise_on_stop_signals
        stop = lambda *_: signal.raise_signal(signal.SIGTERM)
        Finaliser = type("Finaliser", (), dict(__del__=stop))
        raise_on_stop_signals()
        try:
            {swallower}
            time.sleep(30)
        except Interrupted as interrupt:
            print(interrupt.number)
    """
    done = subprocess.run([PROGRAM[0], "-c", script], capture_output=True)
    assert (done.stdout, done.stderr) == (b"15\n", b"")
