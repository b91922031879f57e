"""Libraries that a damaged file can crash, run in a process of their own with bounded memory."""

import os
import pickle
import resource
import subprocess
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from io import BytesIO
from typing import IO, TypeVar

from cliquetool._errors import InputError
from cliquetool._io.source import PIECE_BYTES, Source, blamed

_Item = TypeVar("_Item")


def isolated(
    source: Source, load: Callable[[IO[bytes]], Iterable[_Item]], what: str, most_bytes: int
) -> list[_Item]:
    """All that `load` finds in the input. It must be a function of a module."""
    file, items = source.seekable(), []
    with (
        blamed(source.name, f"{what} cannot be read"),
        subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
        ) as child,
    ):
        assert child.stdin and child.stdout
        try:
            with child.stdin:
                pickle.dump((load, most_bytes), child.stdin)
                while piece := file.read(PIECE_BYTES):
                    child.stdin.write(piece)
            while (message := pickle.load(child.stdout))[0] == "item":
                items.append(message[1])
                source.on_progress()
        except (BrokenPipeError, EOFError, pickle.UnpicklingError):
            message = "crash", None
        finally:
            child.kill()
    if message[0] == "refusal":
        raise source.error(str(message[1]))
    if message[0] == "error":
        with blamed(source.name, f"{what} is damaged or cut off"):
            raise ValueError(message[1])
    if message[0] == "crash":
        raise source.error(
            f"{what} is damaged, or needs more memory than the limit of {most_bytes >> 30} GB"
        )
    return items


def _limit_memory(most_bytes: int) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # It fails where the system does not say what is in use, or has a lower limit of its own.
    with suppress(OSError, ValueError), open("/proc/self/statm") as pages:
        limit = int(pages.read().split()[0]) * resource.getpagesize() + most_bytes
        resource.setrlimit(resource.RLIMIT_AS, (limit, limit))


def _serve(requests: IO[bytes], replies: IO[bytes]) -> None:
    load, most_bytes = pickle.load(requests)
    file = BytesIO(requests.read())
    _limit_memory(most_bytes)
    try:
        for item in load(file):
            pickle.dump(("item", item), replies, pickle.HIGHEST_PROTOCOL)
        pickle.dump(("end", None), replies)
    except MemoryError:
        raise
    except InputError as error:
        pickle.dump(("refusal", str(error)), replies)
    except Exception as error:
        pickle.dump(("error", str(error) or type(error).__name__), replies)


if __name__ == "__main__":
    # The replies get a descriptor of their own, so that no library can print among them.
    with open(os.dup(1), "wb") as pipe:
        os.dup2(2, 1)
        _serve(sys.stdin.buffer, pipe)
