"""What every search has: options, an instance, a clock and statistics."""

import time
from collections.abc import Callable, Generator
from typing import TYPE_CHECKING, NamedTuple, Self

from cliquetool._algorithms import ALGORITHMS
from cliquetool._errors import Note, TimeLimitError, ignore_note
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.instance import Instance
from cliquetool._runtime.machine import thread_count
from cliquetool._runtime.run import POLL_SECONDS, Run

if TYPE_CHECKING:
    from cliquetool._runtime.checkpoint import Checkpoint
    from cliquetool._runtime.cluster import Cluster

# Takes what is being done, how far it has come from 0 to 1, and a remark.
Progress = Callable[[str, float, str], None]

_MOST_VERTICES_FOR_ONE_THREAD = 40  # starting more would take longer than the search


def ignore_progress(doing: str, share: float, remark: str) -> None:
    pass


class Resources(NamedTuple):
    """What the caller holds open while a job works."""

    checkpoint: "Checkpoint | None" = None
    cluster: "Cluster | None" = None
    note: Note = ignore_note

    @property
    def need_slices(self) -> bool:
        """Whether Python must keep the list of tasks, to save it or to send them elsewhere."""
        return self.checkpoint is not None or self.cluster is not None


class Job:
    """One problem on one graph. It may take several runs, which share its time limit."""

    def __init__(self, graph: LabelledGraph, options: SearchOptions, resources: Resources) -> None:
        self.options = options
        self.resources = resources
        self.algorithm = ALGORITHMS[options.algorithm]
        is_tiny = options.threads is None and graph.vertex_count <= _MOST_VERTICES_FOR_ONE_THREAD
        self.threads = 1 if is_tiny else thread_count(options.threads)
        self.instance = Instance(graph, options.complement, options.containing)
        self.tuning = kernel.Tuning()
        if resources.checkpoint:
            resources.checkpoint.belong_to(graph, options, self.instance.containing)

        self.on_progress: Callable[[], None] = lambda: None
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0
        self.seconds = 0.0
        self.complete = False
        self.is_in_time = True
        self._started: float | None = None

    def progress(self) -> tuple[float, str]:
        """How far it has come, from 0 to 1, and a remark."""
        return self.share_done, f"{self.cliques:,} cliques"

    def report_to(self, progress: Progress, doing: str = "searching") -> Self:
        self.on_progress = lambda: progress(doing, *self.progress())
        return self

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        """What `--stats` prints."""
        return {
            "algorithm": self.algorithm.name,
            "vertices": self.instance.vertex_count,
            "edges": self.instance.edge_count,
            "cliques": self.cliques,
            "calls": self.calls,
            "useless_calls": self.useless_calls,
            "read_seconds": round(read_seconds, 6),
            "search_seconds": round(self.seconds, 6),
            "complete": self.complete,
        }

    def check_in_time(self) -> None:
        if not self.is_in_time:
            error = TimeLimitError(
                f"stopped at the time limit of {self.options.seconds:g} s {self._how_far()}; "
                f"the result is incomplete{self._how_to_go_on()}"
            )
            error.count = self.cliques
            raise error

    def read_clock(self) -> None:
        """It starts at the first reading."""
        now = time.monotonic()
        self._started = self._started or now
        self.seconds = now - self._started

    def is_late(self) -> bool:
        self.read_clock()
        return self.seconds >= self.options.seconds

    def drive(self, run: Run) -> Generator[None, None, None]:
        """Yield whenever there may be output, until the run ends or the time is up."""
        calls, useless_calls = self.calls, self.useless_calls

        def update() -> bool:
            stats = run.stats()
            self.calls = calls + stats.calls
            self.useless_calls = useless_calls + stats.useless_calls
            self.share_done = stats.share_done
            return self.is_late()

        try:
            while run.advance(POLL_SECONDS):
                if update():
                    run.stop()
                yield
                self.on_progress()
        finally:
            run.stop()
            update()

    def finishes(self, run: Run) -> bool:
        """Drive a run whose output nobody reads."""
        for _ in self.drive(run):
            pass
        return run.finished()

    def _how_far(self) -> str:
        return f"after {self.cliques} cliques"

    def _how_to_go_on(self) -> str:
        has_state = self.resources.checkpoint and self.resources.checkpoint.saved_run()
        return "; run it again to go on from the checkpoint" if has_state else ""
