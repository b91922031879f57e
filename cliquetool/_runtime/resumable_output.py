"""An output file that a later run can go on with."""

import os
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from cliquetool._errors import InputError, OutputError, located
from cliquetool._io.compression import compression_of_name, new_compressor
from cliquetool._io.destination import Write, reporting, write_all
from cliquetool._runtime.checkpoint import Checkpoint


class _ResumableOutput:
    def __init__(self, descriptor: int, path: str, size: int, crc: int) -> None:
        self._descriptor = descriptor
        self._path = path
        self._size, self._crc = size, crc
        self._compression = compression_of_name(path)
        self._compressor = (
            new_compressor(self._compression) if self._compression and not size else None
        )

    def write(self, data: bytes | memoryview) -> None:
        if self._compression:
            self._compressor = self._compressor or new_compressor(self._compression)
            data = self._compressor.compress(data)
        self._append(data)

    def secure(self) -> dict[str, Any]:
        """A compressed stream ends here, and the next one follows it in the same file."""
        if self._compressor:
            self._append(self._compressor.flush())
            self._compressor = None
        with reporting(self._path):
            os.fsync(self._descriptor)
        return {"bytes": self._size, "crc32": self._crc}

    def _append(self, data: bytes | memoryview) -> None:
        write_all(self._descriptor, data, self._path)
        self._size += len(data)
        self._crc = zlib.crc32(data, self._crc)


def _is_unchanged(path: str, saved: dict[str, Any]) -> bool:
    """After a kill, more may follow what the checkpoint knows of."""
    try:
        with open(path, "rb") as file:
            left, crc = saved["bytes"], 0
            while piece := file.read(min(left, 1 << 20)):
                left, crc = left - len(piece), zlib.crc32(piece, crc)
            size = file.seek(0, os.SEEK_END)
    except FileNotFoundError:
        return not saved["bytes"]
    return bool(left == 0 and crc == saved["crc32"] and saved.get("stopped_at", size) == size)


@contextmanager
def open_resumable(path: str, checkpoint: Checkpoint) -> Iterator[Write]:
    if os.path.exists(path) and not stat.S_ISREG(os.stat(path).st_mode):
        raise OutputError(located(path, "with --checkpoint, -o must be a regular file"))
    saved = checkpoint.content.get("output")
    if saved and not _is_unchanged(path, saved):
        cause = "this is not the output that the checkpoint left; remove that to start again"
        raise InputError(located(path, cause))
    size, crc = (saved["bytes"], saved["crc32"]) if saved else (0, 0)
    if saved:
        checkpoint.rewrite(output={"bytes": size, "crc32": crc})
    with reporting(path):
        descriptor = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o666)
    try:
        with reporting(path):
            os.ftruncate(descriptor, size)
        stream = _ResumableOutput(descriptor, path, size, crc)
        checkpoint.secure_output = stream.secure
        yield stream.write
        end = stream.secure()["bytes"]
        if saved := checkpoint.content.get("output"):
            checkpoint.rewrite(output=saved | {"stopped_at": end})
    finally:
        os.close(descriptor)
