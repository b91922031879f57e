"""The real program in real pipes, on searches that do not end."""

import json
import re
import select
import subprocess
import time
from pathlib import Path

import pytest

from tests.support import assert_fails, needs_linux, output, run, start


def peak_megabytes(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1000


def test_enumerate_into_decode(busy):
    with start("enumerate", busy) as first:
        assert output("decode", "--count", stdin=first.stdout) == output("count", busy)
    assert first.returncode == 0


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_head_ends_the_whole_pipe_in_silence(endless, algorithm):
    with (
        start("enumerate", endless, "-a", algorithm, "--stats") as first,
        start("decode", stdin=first.stdout) as second,
    ):
        first.stdout.close()
        assert len(second.stdout.readline().split()) > 20
        second.stdout.close()
        for process in second, first:
            assert (process.wait(30), process.stderr.read()) == (141, b"")


def test_decode_does_not_wait_for_more_input():
    with start("decode", stdin=subprocess.PIPE) as process:
        process.stdin.write(b"20,10,clique,\n")
        process.stdin.flush()
        assert select.select([process.stdout], [], [], 30)[0]
        assert process.stdout.readline() == b"10 20\n"


@pytest.mark.slow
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
