"""What lets a run go on after a stop."""

import hashlib
import json
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from cliquetool import __version__
from cliquetool._deadline import check_deadline, in_batches
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.checkpoint_file import CheckpointFile
from cliquetool._runtime.spec import STAGES_ON_LISTS

FORMAT_VERSION = 3
_START = b'{"cliquetool_checkpoint":'
_SECONDS_BETWEEN_SAVES = 1
_BYTES_AT_ONCE = 8 << 20
_LONG_ORDER = 50_000
_LISTS = "counts", "tasks"  # of a run; they can be long too
# Any other option is saved only if it is given, so that a new one spoils no stored checkpoint.
_ALWAYS_IN_KEY = "min_size", "max_size", "size_exactly", "limit", "complement"


def fingerprint(graph: LabelledGraph) -> str:
    """Of the edges, as pairs of places in label order, and of the labels that a file gave."""
    digest = hashlib.sha256(b"%d\n" % graph.vertex_count)
    edges = memoryview(graph.native.edge_bytes())
    for start in range(0, len(edges), _BYTES_AT_ONCE):
        digest.update(edges[start : start + _BYTES_AT_ONCE])
        check_deadline()
    for batch in in_batches(() if isinstance(graph.labels, list) else graph.vertices()):
        digest.update(json.dumps(batch)[1:-1].encode() + b", ")
    return digest.hexdigest()


def checkpoint_key(options: SearchOptions, containing: list[int]) -> dict[str, Any]:
    """The options that decide the result, with the vertices of `containing` as their numbers."""
    key = {
        name: getattr(options, name)
        for name, option in options.declarations.items()
        if option.decides_result and (name in _ALWAYS_IN_KEY or options.is_given(name))
    }
    return key | {"containing": containing, "shard": options.shard or "1/1"}


def _as_json(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode()


def _spelled_items(items: Sequence[Any]) -> Iterator[bytes]:
    """The JSON of a list without its brackets, in pieces between which the deadline may fall."""
    start, count = 0, 16
    while start < len(items):
        text = b"," * (start > 0) + _as_json(items[start : start + count])[1:-1]
        start += count
        if len(text) < _BYTES_AT_ONCE // 32:
            count *= 2
        elif start < len(items):
            check_deadline()
        yield text


class Checkpoint:
    """The state of one search.

    Most of a large one is the order of the vertices, which never changes. That is written ahead,
    so that the last save of a run that must stop is quick. One that would still take long ends with
    `OutOfTime`, and leaves the save before it.
    """

    def __init__(self, path: str, question: dict[str, Any]) -> None:
        self._file = CheckpointFile(path)
        self._question = question
        self._content: dict[str, Any] = {}
        self._order: Sequence[int] = ()
        self._spelled_order: list[bytes] = []
        self._version = 1  # the earliest that can hold the run, so that older releases take it
        self._next_save = 0.0
        self._busy_seconds = 0.0
        self.is_needed = False  # even though the run ended without an error
        # Puts the output so far safely on disk, and describes it.
        self.secure_output: Callable[[], dict[str, Any] | None] = lambda: None

    def load(self) -> None:
        text, is_whole = self._file.read(_START)
        if not text:
            return
        version = text[len(_START) : text.find(b",")]
        if version.isdigit() and int(version[:9]) > FORMAT_VERSION:
            raise self._file.error("this checkpoint is from a later version of cliquetool")
        if not is_whole:
            raise self._file.error("this checkpoint is damaged; remove it to start again")
        self._content = json.loads(text)

    def belong_to(
        self, graph: LabelledGraph, options: SearchOptions, containing: list[int]
    ) -> None:
        """Refuses a search other than the one that was saved."""
        key = self._question | checkpoint_key(options, containing)
        own: dict[str, Any] = {"graph": fingerprint(graph), "options": key}
        advice = "run the same command as before, or remove it to start again"
        if self._content:
            saved = self._content["options"]
            if self._content["graph"] != own["graph"]:
                raise self._file.error(f"this checkpoint is of another graph; {advice}")
            for name in saved | own["options"]:
                if saved.get(name) != own["options"].get(name):
                    was = json.dumps(saved.get(name))
                    raise self._file.error(
                        f"this checkpoint has other options ({name} was {was}); {advice}"
                    )
        self._content |= own

    def saved_run(self, stage: str | None = None) -> dict[str, Any] | None:
        run: dict[str, Any] | None = self._content.get("run")
        return run if run and stage in (None, run["solves"]) else None

    def saved_output(self) -> dict[str, Any] | None:
        output: dict[str, Any] | None = self._content.get("output")
        return output

    def is_due(self) -> bool:
        return time.monotonic() >= self._next_save

    def prepare_next_save(self) -> None:
        """Writes a long order ahead. It may end with `OutOfTime`."""
        if len(self._order) > _LONG_ORDER:
            self._begin(self._order)

    def save(self, run: dict[str, Any]) -> None:
        output = self.secure_output()
        self._write(run, output)
        self._next_save = time.monotonic() + max(_SECONDS_BETWEEN_SAVES, 5 * self._busy_seconds)
        self._busy_seconds = 0

    def describe_output(self, output: dict[str, Any]) -> None:
        """Saves the same run again."""
        self._write(self._content["run"], output)

    def close(self, is_done: bool) -> None:
        self._file.close(is_done)

    def _begin(self, order: Sequence[int]) -> None:
        if self._file.has_draft and order is self._order:
            return
        started = time.monotonic()
        if order is not self._order:
            self._spelled_order = list(_spelled_items(order))
            self._order = order
        self._file.begin_draft(self._start_of_line())
        self._busy_seconds += time.monotonic() - started

    def _start_of_line(self) -> Iterator[bytes]:
        head = {"cliquetool_checkpoint": self._version, "written_by": __version__}
        head |= {name: self._content[name] for name in ("graph", "options")}
        yield _as_json(head)[:-1] + b',"run":{"order":['
        yield from self._spelled_order

    def _write(self, run: dict[str, Any], output: dict[str, Any] | None) -> None:
        self._version = STAGES_ON_LISTS.get(run["solves"], 1)
        self._begin(run["order"])
        started = time.monotonic()
        small = {name: value for name, value in run.items() if name not in ("order", *_LISTS)}
        rest = [b"]," + _as_json(small)[1:-1]]
        for name in _LISTS:
            rest += b',"%b":[' % name.encode(), *_spelled_items(run[name]), b"]"
        self._file.finish_draft([*rest, b'},"output":' + _as_json(output) + b"}\n"])
        self._content |= {"run": run, "output": output}
        self._busy_seconds += time.monotonic() - started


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
