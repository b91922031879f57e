"""A checkpoint on disk: one line of JSON and a line with its SHA-256, replaced whole or never."""

import fcntl
import hashlib
import os
import stat
from collections.abc import Iterable
from contextlib import suppress

from cliquetool._deadline import check_deadline
from cliquetool._errors import InputError, OutputError, located
from cliquetool._io.descriptors import DurableFile, reporting, sync_folder_of
from cliquetool._signals import interrupts_deferred

_QUICK_BYTES = 1 << 20


class CheckpointFile:
    """It holds a lock on whichever file has its name."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._path = os.path.realpath(name)
        folder, own_name = os.path.split(self._path)
        self._draft_path = os.path.join(folder, f".{own_name}.cliquetool-draft")
        self._descriptor = self._lock()
        self._draft: DurableFile | None = None
        self._digest = hashlib.sha256()

    def error(self, cause: str) -> InputError:
        return InputError(located(self._name, cause))

    def read(self, start: bytes) -> tuple[bytes, bool]:
        """The line of JSON, which is empty if the file is, and whether it matches its digest."""
        with open(self._descriptor, "rb", closefd=False) as file:
            found = file.read(len(start))
            if found and found != start:
                raise self.error("this is not a checkpoint; give --checkpoint another name")
            text, digest = found + file.readline(), file.read().strip()
        return text, hashlib.sha256(text).hexdigest().encode() == digest

    def begin_draft(self, pieces: Iterable[bytes]) -> None:
        """Writes the start of the next line."""
        self._drop_draft()
        flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | os.O_NOFOLLOW
        with reporting(self._name):
            self._draft = DurableFile(os.open(self._draft_path, flags, 0o666), self._name)
        self._digest = hashlib.sha256()
        if self._append(pieces) > _QUICK_BYTES:
            self._draft.sync()

    @property
    def has_draft(self) -> bool:
        return self._draft is not None

    def finish_draft(self, pieces: Iterable[bytes]) -> None:
        """Ends its line, and puts it in the checkpoint's place."""
        assert self._draft is not None
        self._append(pieces)
        self._draft.write(self._digest.hexdigest().encode() + b"\n")
        self._draft.sync()
        with interrupts_deferred(), reporting(self._name):
            fcntl.flock(self._draft.descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            os.replace(self._draft_path, self._path)
            replaced, self._descriptor, self._draft = self._descriptor, self._draft.descriptor, None
            os.close(replaced)
            sync_folder_of(self._path)

    def close(self, is_done: bool) -> None:
        with interrupts_deferred():
            self._drop_draft()
            with suppress(OSError):
                if is_done or os.stat(self._path).st_size == 0:
                    os.unlink(self._path)
            os.close(self._descriptor)

    def _append(self, pieces: Iterable[bytes]) -> int:
        """Returns their size. If that fails or takes past the deadline, there is no draft."""
        assert self._draft is not None
        size = 0
        try:
            for piece in pieces:
                if size > _QUICK_BYTES:
                    check_deadline()
                self._digest.update(piece)
                self._draft.write(piece)
                size += len(piece)
        except BaseException:
            self._drop_draft()
            raise
        return size

    def _drop_draft(self) -> None:
        draft, self._draft = self._draft, None
        if draft:
            os.close(draft.descriptor)
        with suppress(OSError):
            os.unlink(self._draft_path)

    def _lock(self) -> int:
        while True:
            with reporting(self._name):
                descriptor = os.open(self._path, os.O_RDWR | os.O_CREAT | os.O_NONBLOCK, 0o666)
            try:
                if not stat.S_ISREG(os.fstat(descriptor).st_mode):
                    raise OutputError(located(self._name, "a checkpoint must be a regular file"))
                fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
                # Its last owner may have replaced or removed it in between.
                with suppress(FileNotFoundError):
                    if os.path.samestat(os.fstat(descriptor), os.stat(self._path)):
                        return os.dup(descriptor)
            except BlockingIOError:
                raise self.error("another run is using this checkpoint") from None
            finally:
                os.close(descriptor)
