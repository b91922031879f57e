"""The real program in real pipes, on searches that do not end."""

import json
import re
import select
import signal
import subprocess
import time
from pathlib import Path

import pytest

from cliquetool._native import KERNEL_NAME
from tests.support import assert_fails, needs_linux, on_terminal, output, run, start


def peak_megabytes(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1000


def test_enumerate_into_decode(busy):
    with start("enumerate", busy) as first:
        assert output("decode", "--count", stdin=first.stdout) == output("count", busy)
    assert first.returncode == 0


@pytest.mark.skipif(KERNEL_NAME == "portable", reason="there is only one kernel to run")
@pytest.mark.parametrize("arguments", ["-f tree", "-f lines --min-size 8", "-a cliques"])
def test_both_kernels_write_the_same_bytes(busy, arguments):
    outputs = {
        output("enumerate", busy, *arguments.split(), env={"CLIQUETOOL_KERNEL": name})
        for name in ("portable", "avx2")
    }
    assert len(outputs) == 1


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_head_ends_the_whole_pipe_in_silence(endless, algorithm):
    with (
        start("enumerate", endless, "-a", algorithm, "--stats") as first,
        start("decode", stdin=first.stdout) as second,
    ):
        first.stdout.close()
        assert len(second.stdout.readline().split()) == 30
        second.stdout.close()
        for process in second, first:
            assert (process.wait(30), process.stderr.read()) == (141, b"")


def test_decode_does_not_wait_for_more_input():
    with start("decode", stdin=subprocess.PIPE) as process:
        process.stdin.write(b"20,10,clique,\n")
        process.stdin.flush()
        assert select.select([process.stdout], [], [], 30)[0]
        assert process.stdout.readline() == b"10 20\n"


@needs_linux
@pytest.mark.parametrize("arguments", ["-j 64 -f lines", "-j 8 -f csv", "-j 1", "-a cliques"])
def test_memory_stays_flat_for_a_fast_reader_and_a_stalled_one(endless, arguments):
    with start("enumerate", endless, *arguments.split()) as process:
        for _ in range(200):
            assert process.stdout.read(1 << 20)
        time.sleep(0.5)
        peak = peak_megabytes(process)
        process.kill()
    assert peak < 100


@pytest.mark.parametrize("arguments", ["enumerate", "enumerate -a cliques", "count"])
def test_ctrl_c_in_a_search_or_a_blocked_write(endless, arguments):
    with start(*arguments.split(), stdin=subprocess.PIPE) as process:
        # More than a pipe holds, so the program is past its start-up when this returns.
        process.stdin.write(endless.read_bytes() * 10)
        process.stdin.close()
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


def test_ctrl_c_while_waiting_for_input():
    with start("count", stdin=subprocess.PIPE) as process:
        process.stdin.write(b"1 2\n" * 100_000)
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, b"")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("name", ["cliques", "cliques.gz"])
def test_an_ended_run_leaves_a_stream_that_is_known_to_be_cut(endless, tmp_path, name, stop):
    path = tmp_path / name
    with start("enumerate", endless, "-o", path) as process:
        while process.poll() is None and not (path.exists() and path.stat().st_size > 1000):
            time.sleep(0.005)
        process.send_signal(stop)
    done = run("decode", "--count", path)
    assert_fails(done, 3, "cut off")
    assert int(done.stdout) > 0


@pytest.mark.parametrize("arguments", ["", "-a cliques", "-a cliques --min-size 31"])
def test_the_time_limit_keeps_what_was_found(endless, arguments):
    done = run("enumerate", endless, "--time-limit", 0.05, "--stats", *arguments.split())
    message, stats = done.stderr.splitlines()
    assert (done.returncode, "time limit" in message) == (3, True)
    assert json.loads(stats)["complete"] is False
    decoded = run("decode", "--count", input=done.stdout)
    assert (decoded.returncode, int(decoded.stdout)) == (3, json.loads(stats)["cliques"])


def test_count_prints_its_number_at_the_time_limit(endless):
    done = run("count", endless, "--time-limit", 0.1)
    assert_fails(done, 3, f"after {int(done.stdout)} cliques")


@pytest.mark.parametrize(
    ("arguments", "has_bar"),
    [("--time-limit 1.5", True), ("--time-limit 1 -q", False), ("--limit 5", False)],
)
def test_the_bar_and_the_table_on_a_terminal(endless, arguments, has_bar):
    shown = on_terminal("count", endless, "--stats", *arguments.split())
    assert (b"searching" in shown) == has_bar
    assert b"useless calls" in shown
