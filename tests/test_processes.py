"""The suite's own guards against inherited signals and stray processes."""

import signal
import subprocess
import sys

import psutil
import pytest

from tests.support import ROOT, needs_linux, spawn, start
from tests.support.processes import leaving_no_process

# Starts Python as a shell's `nohup ... <&- &` does, and with the signals blocked as well.
DEAFENED = """
import os, signal, sys
numbers = signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTERM, signal.SIGCHLD
for number in numbers:
    signal.signal(number, signal.SIG_IGN)
signal.pthread_sigmask(signal.SIG_BLOCK, [*numbers, signal.SIGALRM])
os.close(0)
os.execv(sys.executable, [sys.executable, *sys.argv[1:]])
"""


@pytest.mark.parametrize("name", ["SIGINT", "SIGHUP", "SIGTERM"])
def test_a_signal_reaches_a_child(name):
    with spawn(["sleep", 100]) as process:
        process.send_signal(signal.Signals[name])
        assert process.wait(30) == -signal.Signals[name]


@pytest.mark.slow
def test_it_does_so_however_the_suite_was_started():
    pytest_on_it = (
        "-m",
        "pytest",
        "-pno:cacheprovider",
        f"{__file__}::test_a_signal_reaches_a_child",
    )
    command = [sys.executable, "-c", DEAFENED, *pytest_on_it]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert "3 passed" in done.stdout, done.stdout + done.stderr


def test_a_failure_ends_an_endless_search(endless):
    with pytest.raises(RuntimeError), start("count", endless) as process:
        raise RuntimeError
    assert process.returncode == -signal.SIGKILL


@needs_linux
def test_an_orphan_is_killed_and_reported():
    with pytest.raises(pytest.fail.Exception, match="sleep 100"), leaving_no_process(0.2):
        orphan = int(subprocess.check_output(["sh", "-c", "sleep 100 > /dev/null & echo $!"]))
    assert not psutil.pid_exists(orphan)
