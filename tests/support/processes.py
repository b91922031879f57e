"""What makes the suite independent of how it was started, and lets no process outlive it."""

import ctypes
import os
import signal
import sys
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

_PR_SET_CHILD_SUBREAPER = 36


def restore_signals():
    """A shell's `&` ignores SIGINT and SIGQUIT, and every child would inherit that.

    SIGHUP stays as it is, so that nohup still protects the suite. `spawn` restores it for a child.
    """
    signal.pthread_sigmask(signal.SIG_SETMASK, [])
    if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    for number in signal.SIGQUIT, signal.SIGTERM, signal.SIGCHLD:
        if signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)


def adopt_orphans():
    """So that a child's child is still found after its parent has ended."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0)))


def _descendants():
    # One system call settles the usual case, where psutil would read the whole process table.
    if hasattr(os, "waitid"):
        try:
            os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
        except ChildProcessError:
            return set()
    return set(psutil.Process().children(recursive=True))


@contextmanager
def leaving_no_process(grace_seconds=5):
    """Kills the processes that the block started and left running, and then fails."""
    before = _descendants()
    try:
        yield
    finally:
        deadline = time.monotonic() + grace_seconds
        while (left := _descendants() - before) and time.monotonic() < deadline:
            psutil.wait_procs(left, 0.05)
        commands = []
        for process in left:
            with suppress(psutil.NoSuchProcess):
                commands.append(" ".join(process.cmdline()))
                process.kill()
        psutil.wait_procs(left, 5)
    if commands:
        pytest.fail(f"left running, and now killed: {commands}", pytrace=False)
