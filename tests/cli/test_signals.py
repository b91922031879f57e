"""Ctrl-C and kills."""

import signal
import subprocess
import time

import pytest

from tests.support import assert_fails, run, start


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


@pytest.mark.slow
@pytest.mark.parametrize("arguments", ["", "-a mcs", "-a mcq --engine python"])
def test_ctrl_c_prints_the_best_so_far(hard, arguments):
    with start("maximum", *arguments.split(), stdin=subprocess.PIPE) as process:
        process.stdin.write(hard.read_bytes())
        process.stdin.close()
        time.sleep(1)
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 130
        assert len(process.stdout.read().split()) > 20
        assert b"not proven" in process.stderr.read()
