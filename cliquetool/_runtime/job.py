"""What every search has: options, an instance, a deadline and statistics."""

import os
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import TYPE_CHECKING, NamedTuple, Self

from cliquetool._algorithms import ALGORITHMS
from cliquetool._deadline import POLL_SECONDS, Deadline, OutOfTime
from cliquetool._errors import CliqueToolError, Note, TimeLimitError, ignore_note
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.instance import Instance
from cliquetool._runtime.machine import thread_count
from cliquetool._runtime.run import NoRun, Run
from cliquetool._runtime.spec import STAGES_ON_LISTS
from cliquetool._signals import interrupts_deferred

if TYPE_CHECKING:
    from cliquetool._runtime.checkpoint import Checkpoint
    from cliquetool._runtime.cluster import Cluster

# Takes what is being done, how far it has come from 0 to 1, and a remark.
Progress = Callable[[str, float, str], None]

_MOST_VERTICES_FOR_ONE_THREAD = 40  # starting more would take longer than the search
_LARGEST_FOR_CALLERS_THREAD = 20_000  # in vertices and edges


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
        containing = () if graph.is_cut_short else options.containing
        self.instance = Instance(graph, options.complement, containing)
        self.tuning = kernel.Tuning()
        self.deadline = Deadline(options.seconds, graph.conversion_seconds)

        self.on_progress: Callable[[], None] = lambda: None
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0
        self.seconds = 0.0
        self.complete = False
        self.is_on_conflicts = False
        self.is_in_time = not graph.is_cut_short
        self._process = os.getpid()
        if self.is_in_time:
            with self.stage():
                self._set_up()
        self.deadline.pause()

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

    def check_in_time(self, partial: object = None) -> None:
        if not self.is_in_time:
            error = TimeLimitError(
                f"stopped at the time limit of {self.options.seconds:g} s {self._how_far()}; "
                f"the result is incomplete{self._how_to_go_on()}"
            )
            error.count, error.partial = self.cliques, partial
            raise error

    def read_clock(self) -> None:
        self.seconds = self.deadline.elapsed()

    def is_late(self) -> bool:
        self.read_clock()
        return self.deadline.has_passed()

    @contextmanager
    def stage(self) -> Iterator[None]:
        """Work on the caller's thread. At the deadline it ends, and the job is not in time."""
        try:
            with self.deadline.enforced():
                yield
        except OutOfTime:
            self.is_in_time = False
        self.read_clock()

    def started(self, start: Callable[[], Run]) -> Run:
        """The run that `start` makes, or one that does nothing if the time is up first."""
        if self.is_in_time:
            with self.stage():
                return start()
        return NoRun()

    def run_of(
        self, search: kernel.Search, collector: kernel.Collector, has_short_tasks: bool
    ) -> kernel.Run:
        """On a small graph it starts on the caller's thread, and may well end there."""
        graph = self.instance.native
        is_small = graph.vertex_count + graph.edge_count <= _LARGEST_FOR_CALLERS_THREAD
        return kernel.Run(search, collector, self.threads, has_short_tasks and is_small)

    def saving_on_interrupt(self) -> AbstractContextManager[None]:
        """With a checkpoint, a signal stops the job as its time limit would, and then is raised."""
        if self.resources.checkpoint:
            return interrupts_deferred(self.deadline.expire)
        return nullcontext()

    def drive(self, run: Run) -> Generator[None, None, None]:
        """Yield whenever there may be output, until the run ends or the time is up."""
        calls, useless_calls = self.calls, self.useless_calls

        def update() -> bool:
            stats = run.stats()
            self.calls = calls + stats.calls
            self.useless_calls = useless_calls + stats.useless_calls
            self.share_done = stats.share_done
            return self.is_late()

        self._process = os.getpid()
        try:
            while self._advances(run):
                if update():
                    run.stop()
                yield
                self.check_not_forked()
                self.on_progress()
        finally:
            if self._process == os.getpid():
                run.stop()
                update()

    def check_not_forked(self) -> None:
        if self._process != os.getpid() and self.options.engine == "native":
            raise CliqueToolError(
                "this search was started before a fork, and cannot go on in the child process; "
                "start a new one there"
            )

    def finishes(self, run: Run) -> bool:
        """Drive a run whose output nobody reads."""
        for _ in self.drive(run):
            pass
        return run.finished()

    def _set_up(self) -> None:
        checkpoint, cluster = self.resources.checkpoint, self.resources.cluster
        if checkpoint:
            checkpoint.belong_to(self.instance.graph, self.options, self.instance.containing)
        if cluster:
            cluster.wait_until_ready()
        saved = checkpoint and checkpoint.saved_run()
        if saved:
            self.is_on_conflicts = saved["solves"] in STAGES_ON_LISTS
        else:
            self.is_on_conflicts = not self.algorithm.is_published and self._prefers_conflicts()
        self.instance.build(self.is_on_conflicts)

    def _prefers_conflicts(self) -> bool:
        """Whether `auto` should seek independent sets among the pairs that exclude each other."""
        return False

    def _advances(self, run: Run) -> bool:
        with self.stage():
            return run.advance(POLL_SECONDS)
        return False

    def _how_far(self) -> str:
        return f"after {self.cliques} cliques"

    def _how_to_go_on(self) -> str:
        has_state = self.resources.checkpoint and self.resources.checkpoint.saved_run()
        return "; run it again to go on from the checkpoint" if has_state else ""
