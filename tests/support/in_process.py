"""The command line inside this process, which spares a test the start of Python."""

import os
import subprocess
import sys
import tempfile
import threading
from contextlib import ExitStack, chdir, contextmanager, suppress
from unittest import mock

from cliquetool import _cli


def run_here(arguments, data, folder):
    """As `subprocess.run`. Standard input is a real pipe, and the other two streams are files."""
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as errors:
        with ExitStack() as stack:
            stack.enter_context(_stream("stdin", stack.enter_context(_pipe_of(data))))
            stack.enter_context(_stream("stdout", out.fileno()))
            stack.enter_context(_stream("stderr", errors.fileno()))
            stack.enter_context(chdir(folder or "."))
            stack.enter_context(mock.patch.object(sys, "argv", ["cliquetool", *arguments]))
            stack.callback(sys.set_int_max_str_digits, sys.get_int_max_str_digits())
            status = _cli.run()
        out.seek(0)
        errors.seek(0)
        return subprocess.CompletedProcess(arguments, status, out.read(), errors.read())


@contextmanager
def _pipe_of(data):
    reading, writing = os.pipe()

    def write():
        with suppress(BrokenPipeError), open(writing, "wb") as pipe:
            pipe.write(data)

    writer = threading.Thread(target=write)
    writer.start()
    try:
        yield reading
    finally:
        os.close(reading)
        writer.join()


@contextmanager
def _stream(name, descriptor):
    """Points both the standard descriptor and Python's object for it elsewhere."""
    number = ["stdin", "stdout", "stderr"].index(name)
    saved = os.dup(number)
    os.dup2(descriptor, number)
    try:
        with (
            open(number, "w" if number else "r", encoding="utf-8", closefd=False) as stream,
            mock.patch.object(sys, name, stream),
        ):
            stream.buffer.raw.name = f"<{name}>"
            yield
    finally:
        os.dup2(saved, number)
        os.close(saved)
