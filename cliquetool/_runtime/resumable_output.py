"""An output file that a later run can go on with."""

import os
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from cliquetool._deadline import Deadline, OutOfTime, check_deadline
from cliquetool._errors import InputError, OutputError, located
from cliquetool._io.compression import compression_of_name, new_compressor
from cliquetool._io.descriptors import DurableFile, reporting, sync_folder_of
from cliquetool._io.destination import Write
from cliquetool._runtime.checkpoint import Checkpoint


class _ResumableOutput:
    def __init__(self, descriptor: int, path: str, size: int, crc: int, threads: int) -> None:
        self._file = DurableFile(descriptor, path)
        self._size, self._crc = size, crc
        self._compression = compression_of_name(path)
        self._threads = threads
        self._compressor: Any = None
        if not size:
            self.write(b"")  # even an empty file needs a compressed stream

    def write(self, data: bytes | memoryview) -> None:
        if self._compression:
            self._compressor = self._compressor or new_compressor(self._compression, self._threads)
            data = self._compressor.compress(data)
        self._append(data)

    def secure(self) -> dict[str, Any]:
        """A compressed stream ends here, and the next one follows it in the same file."""
        if self._compressor:
            self._append(self._compressor.flush())
            self._compressor = None
        self._file.sync()
        return {"bytes": self._size, "crc32": self._crc}

    def _append(self, data: bytes | memoryview) -> None:
        self._file.write(data)
        self._size += len(data)
        self._crc = zlib.crc32(data, self._crc)


def _is_unchanged(path: str, saved: dict[str, Any]) -> bool:
    """After a kill, more may follow what the checkpoint knows of."""
    try:
        with open(path, "rb") as file:
            left, crc = saved["bytes"], 0
            while piece := file.read(min(left, 1 << 20)):
                left, crc = left - len(piece), zlib.crc32(piece, crc)
                check_deadline()
            size = file.seek(0, os.SEEK_END)
    except FileNotFoundError:
        return not saved["bytes"]
    return bool(left == 0 and crc == saved["crc32"] and saved.get("stopped_at", size) == size)


def check_resumable(path: str, checkpoint: Checkpoint) -> None:
    """Touches nothing unless the run can go on with that file. This may end with `OutOfTime`."""
    if os.path.exists(path) and not stat.S_ISREG(os.stat(path).st_mode):
        raise OutputError(located(path, "with --checkpoint, -o must be a regular file"))
    if saved := checkpoint.saved_output():
        if not _is_unchanged(path, saved):
            cause = "this is not the output that the checkpoint left; remove that to start again"
            raise InputError(located(path, cause))
        checkpoint.describe_output({"bytes": saved["bytes"], "crc32": saved["crc32"]})


@contextmanager
def open_resumable(
    path: str, checkpoint: Checkpoint, deadline: Deadline, threads: int
) -> Iterator[Write]:
    """Only after `check_resumable`."""
    saved = checkpoint.saved_output()
    size, crc = (saved["bytes"], saved["crc32"]) if saved else (0, 0)
    with reporting(path):
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666)
    try:
        with reporting(path):
            os.ftruncate(descriptor, size)
            sync_folder_of(os.path.realpath(path))
        stream = _ResumableOutput(descriptor, path, size, crc, threads)
        checkpoint.secure_output = stream.secure
        yield stream.write
        end = stream.secure()["bytes"]
        # The size only helps to notice a later change, so it is not worth a late exit.
        if saved := checkpoint.saved_output():
            with suppress(OutOfTime), deadline.enforced():
                checkpoint.describe_output(saved | {"stopped_at": end})
    finally:
        os.close(descriptor)
