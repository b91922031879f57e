"""The real program, here or in a process of its own."""

import os
import pty
import select
import signal
import subprocess
import sys
import textwrap
import time

import pytest

from tests.support.in_process import run_here

PROGRAM = [sys.executable, "-m", "cliquetool"]


needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="it uses Linux's /proc or /dev")


def run(*arguments, input="", cwd=None, **keywords):
    """Run the program to its end. Its streams come back as text, line ends untouched.

    It gets a process of its own only if `keywords` set one up, or for Dask, which changes it.
    """
    arguments, data = list(map(str, arguments)), input.encode() if isinstance(input, str) else input
    if keywords or any(each.startswith("--scheduler") for each in arguments):
        done = _run_apart(arguments, data, cwd=cwd, **keywords)
    else:
        done = run_here(arguments, data, cwd)
    done.stdout = (done.stdout or b"").decode()
    done.stderr = done.stderr.decode()
    return done


def _run_apart(arguments, data, env=None, stdout=subprocess.PIPE, **keywords):
    return subprocess.run(
        [*PROGRAM, *arguments],
        input=None if "stdin" in keywords else data,
        stdout=stdout,
        stderr=subprocess.PIPE,
        env=os.environ | (env or {}),
        timeout=120,
        **keywords,
    )


def script(prelude, text, folder, **variables):
    """The exit code and both streams of a Python program that imports cliquetool."""
    path = folder / "script.py"
    path.write_text(prelude + textwrap.dedent(text))
    command = [sys.executable, "-W", "ignore::DeprecationWarning", path]  # of a fork with threads
    done = subprocess.run(
        command, cwd=folder, env=os.environ | variables, capture_output=True, text=True, timeout=120
    )
    return done.returncode, done.stdout, done.stderr


def output(*arguments, **keywords):
    done = run(*arguments, **keywords)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def assert_fails(done, status, *words):
    assert done.returncode == status
    assert len(done.stderr.splitlines()) == 1, done.stderr
    for word in words:
        assert str(word) in done.stderr


class _Process(subprocess.Popen):
    """Leaving its `with` block never waits for ever on a search that has no end."""

    def __exit__(self, kind, *details):
        try:
            if kind is None:
                for pipe in filter(None, (self.stdout, self.stderr, self.stdin)):
                    pipe.close()
                self.wait(60)
        finally:
            self.kill()
            super().__exit__(kind, *details)


def spawn(command, **keywords):
    """Start any command, with every signal at its default."""
    keywords.setdefault("stdin", subprocess.DEVNULL)
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        return _Process(list(map(str, command)), **keywords)
    # Under nohup. A child inherits an ignored signal but not a handler, and in a session of its
    # own it still escapes the terminal's hang-up.
    signal.signal(signal.SIGHUP, lambda *_: None)
    try:
        return _Process(list(map(str, command)), **{"start_new_session": True} | keywords)
    finally:
        signal.signal(signal.SIGHUP, signal.SIG_IGN)


def start(*arguments, **keywords):
    keywords = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | keywords
    return spawn([*PROGRAM, *arguments], **keywords)


def wait_until(is_so):
    deadline = time.monotonic() + 60
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def on_terminal(*arguments, program=PROGRAM):
    """What the program shows when its standard error is a terminal."""
    screen, terminal = pty.openpty()
    shown = b""
    streams = {"stdout": subprocess.PIPE, "stderr": terminal}
    with spawn([*program, *arguments], **streams, env=os.environ | {"TERM": "xterm"}) as process:
        while process.poll() is None or select.select([screen], [], [], 0)[0]:
            if select.select([screen], [], [], 0.05)[0]:
                shown += os.read(screen, 1 << 16)
        assert b"\x1b" not in process.stdout.read()
    os.close(screen)
    os.close(terminal)
    return shown
