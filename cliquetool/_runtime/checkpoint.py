"""The file that lets a run go on: one line of JSON, and a line with its SHA-256."""

import fcntl
import hashlib
import json
import os
import stat
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import fields
from itertools import islice
from typing import Any

from cliquetool import __version__
from cliquetool._errors import InputError, OutputError, located
from cliquetool._graph import LabelledGraph
from cliquetool._io.destination import reporting, write_all
from cliquetool._options.search import SearchOptions

FORMAT_VERSION = 1
_START = b'{"cliquetool_checkpoint":'
_SECONDS_BETWEEN_SAVES = 1
# Any other option is saved only if it is given, so that a new one spoils no stored checkpoint.
_ALWAYS_IN_KEY = "min_size", "max_size", "size_exactly", "limit", "complement"


def fingerprint(graph: LabelledGraph) -> str:
    """Of the edges, as pairs of places in label order, and of the labels that a file gave."""
    digest = hashlib.sha256(b"%d\n" % graph.vertex_count + graph.native.edge_bytes())
    labels = iter(()) if isinstance(graph.labels, list) else graph.vertices()
    while batch := list(islice(labels, 1 << 16)):
        digest.update(json.dumps(batch)[1:-1].encode() + b", ")
    return digest.hexdigest()


def checkpoint_key(options: SearchOptions, containing: list[int]) -> dict[str, Any]:
    """The options that decide the result, with the vertices of `containing` as their numbers."""
    key = {
        field.name: getattr(options, field.name)
        for field in fields(options)
        if options.declaration(field.name).decides_result
        and (field.name in _ALWAYS_IN_KEY or options.is_given(field.name))
    }
    return key | {"containing": containing, "shard": options.shard or "1/1"}


class Checkpoint:
    """It holds a lock on whichever file has its name."""

    def __init__(self, path: str, question: dict[str, Any]) -> None:
        self._name = path
        self._path = os.path.realpath(path)
        self._question = question
        self._descriptor = self._lock()
        self._next_save = 0.0
        self.is_needed = False  # even though the run ended without an error
        self.content: dict[str, Any] = {}
        # Puts the output so far safely on disk, and describes it.
        self.secure_output: Callable[[], dict[str, Any] | None] = lambda: None

    def error(self, cause: str) -> InputError:
        return InputError(located(self._name, cause))

    def load(self) -> None:
        with open(self._descriptor, "rb", closefd=False) as file:
            start = file.read(len(_START))
            if not start:
                return
            if start != _START:
                raise self.error("this is not a checkpoint; give --checkpoint another name")
            text, digest = start + file.readline(), file.read().strip()
        version = text[len(_START) : text.find(b",")]
        if version.isdigit() and int(version[:9]) > FORMAT_VERSION:
            raise self.error("this checkpoint is from a later version of cliquetool")
        if hashlib.sha256(text).hexdigest().encode() != digest:
            raise self.error("this checkpoint is damaged; remove it to start again")
        self.content = json.loads(text)

    def belong_to(
        self, graph: LabelledGraph, options: SearchOptions, containing: list[int]
    ) -> None:
        """Refuses a search other than the one that was saved."""
        key = self._question | checkpoint_key(options, containing)
        own: dict[str, Any] = {"graph": fingerprint(graph), "options": key}
        advice = "run the same command as before, or remove it to start again"
        if self.content:
            saved = self.content["options"]
            if self.content["graph"] != own["graph"]:
                raise self.error(f"this checkpoint is of another graph; {advice}")
            for name in saved | own["options"]:
                if saved.get(name) != own["options"].get(name):
                    was = json.dumps(saved.get(name))
                    raise self.error(
                        f"this checkpoint has other options ({name} was {was}); {advice}"
                    )
        self.content |= own

    def saved_run(self, stage: str | None = None) -> dict[str, Any] | None:
        run: dict[str, Any] | None = self.content.get("run")
        return run if run and stage in (None, run["solves"]) else None

    def is_due(self) -> bool:
        return time.monotonic() >= self._next_save

    def save(self, run: dict[str, Any]) -> None:
        output = self.secure_output()
        started = time.monotonic()
        self.rewrite(run=run, output=output)
        now = time.monotonic()
        self._next_save = now + max(_SECONDS_BETWEEN_SAVES, 5 * (now - started))

    def rewrite(self, **changes: Any) -> None:
        head = {"cliquetool_checkpoint": FORMAT_VERSION, "written_by": __version__}
        content = head | self.content | head | changes
        text = json.dumps(content, separators=(",", ":")).encode() + b"\n"
        with reporting(self._name):
            flags = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | os.O_NOFOLLOW
            draft = os.open(self._draft_path(), flags, 0o666)
            try:
                write_all(
                    draft, text + hashlib.sha256(text).hexdigest().encode() + b"\n", self._name
                )
                os.fsync(draft)
                fcntl.flock(draft, fcntl.LOCK_EX | fcntl.LOCK_NB)
                os.replace(self._draft_path(), self._path)
                draft, self._descriptor = self._descriptor, draft
                self.content = content
            finally:
                os.close(draft)

    def close(self, is_done: bool) -> None:
        with suppress(OSError):
            os.unlink(self._draft_path())
        with suppress(OSError):
            if is_done or os.stat(self._path).st_size == 0:
                os.unlink(self._path)
        os.close(self._descriptor)

    def _draft_path(self) -> str:
        folder, name = os.path.split(self._path)
        return os.path.join(folder, f".{name}.cliquetool-draft")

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


@contextmanager
def open_checkpoint(path: str, question: dict[str, Any]) -> Iterator[Checkpoint]:
    """It is removed if the block ends well. `question` is what must be the same in every run."""
    checkpoint, is_done = Checkpoint(path, question), False
    try:
        checkpoint.load()
        yield checkpoint
        is_done = not checkpoint.is_needed
    finally:
        checkpoint.close(is_done)
