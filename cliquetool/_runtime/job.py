"""What every search has: checked options, a problem, a clock and figures."""

import time
from collections.abc import Callable, Generator
from typing import TYPE_CHECKING

from cliquetool._algorithms import MAXIMUM
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._options.search import POLL_SECONDS, SearchOptions, thread_count
from cliquetool._problems.published import Engine
from cliquetool._runtime.instance import Instance, Subgraph
from cliquetool._runtime.spec import SearchSpec

if TYPE_CHECKING:
    from cliquetool._runtime.reference_run import Steps
    from cliquetool._runtime.sliced_run import SlicedRun

    Run = kernel.Run | Steps | SlicedRun


# A long search for one maximum clique starts as any other does, to get a good incumbent.
_OPENING_SECONDS = 1
_MOST_VERTICES_FOR_ONE_THREAD = 40  # starting more would take longer than the search


def gap(best: float, bound: float) -> tuple[float, str]:
    """The progress of a search for a maximum."""
    return best / bound if bound else 0, f"best {best}, bound {bound}"


def silent_collector() -> kernel.Collector:
    return kernel.Collector(kernel.Tally(kernel.TallyBy.nothing, 0), kernel.NO_LIMIT, False)


class Job:
    """A job may take several runs of the kernel. They share its time limit, and their calls add."""

    def __init__(self, graph: Graph, options: SearchOptions, solves: str) -> None:
        self.algorithm = options.chosen_algorithm(solves)
        self._engine = Engine(options.engine == "python", options.seed_word())
        self._selection = options.selection
        self._sizes = options.selection.sizes()
        self._limit = options.selection.most_cliques()
        self._time_limit = options.seconds()
        is_tiny = options.threads is None and graph.vertex_count <= _MOST_VERTICES_FOR_ONE_THREAD
        self._threads = 1 if is_tiny else thread_count(options.threads)
        self.instance = Instance(graph, options.complement, options.selection.containing)
        self.tuning = kernel.Tuning()
        self.best = kernel.Incumbent(self.instance.core.vertex_count)  # where a maximum is sought
        self.long = options.long
        if self.long.checkpoint:
            self.long.checkpoint.belong_to(graph, self._decisive(options))

        self.on_progress: Callable[[], None] = lambda: None
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0
        self.seconds = 0.0
        self.complete = False
        self._started: float | None = None

    def progress(self) -> tuple[float, str]:
        """How far it has come, from 0 to 1, and a remark."""
        return self.share_done, f"{self.cliques:,} cliques"

    def figures(self, read_seconds: float = 0) -> dict[str, object]:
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

    def _decisive(self, options: SearchOptions) -> dict[str, object]:
        """The options that decide the result, as a checkpoint records them."""
        index, count = self.long.part()
        return {
            "min_size": self._sizes.min,
            "max_size": self._selection.max_size and self._sizes.max,
            "size_exactly": options.size_exactly and int(options.size_exactly),
            "containing": self.instance.containing,
            "limit": self._selection.limit and self._limit,
            "complement": bool(options.complement),
            "shard": f"{index + 1}/{count}",
        }

    def _how_to_go_on(self) -> str:
        has_state = self.long.checkpoint and self.long.checkpoint.saved_run()
        return "; run it again to go on from the checkpoint" if has_state else ""

    def _read_clock(self) -> None:
        """It starts at the first reading."""
        now = time.monotonic()
        self._started = self._started or now
        self.seconds = now - self._started

    def _is_late(self) -> bool:
        self._read_clock()
        return self.seconds >= self._time_limit

    def _drive(self, run: "Run") -> Generator[None, None, None]:
        """Yield whenever there may be output, until the run ends or the time is up."""
        calls, useless_calls = self.calls, self.useless_calls

        def update() -> bool:
            figures = run.stats()
            self.calls = calls + figures.calls
            self.useless_calls = useless_calls + figures.useless_calls
            self.share_done = figures.share_done
            return self._is_late()

        try:
            while run.advance(POLL_SECONDS):
                if update():
                    run.stop()
                yield
                self.on_progress()
        finally:
            run.stop()
            update()

    def _finishes(self, run: "Run") -> bool:
        for _ in self._drive(run):
            pass
        return run.finished()

    def _prove_maximum(self) -> bool:
        """Leaves a maximum clique in `best`, unless the time is up first."""
        if not self.long.is_sliced:
            return self._finishes(self._tuned_maximum(self.instance.part, self.best))

        from cliquetool._runtime.sliced_run import Results, SlicedRun

        if saved := self.long.checkpoint and self.long.checkpoint.saved_run():
            self.best.offer(saved["best"])
            if saved["solves"] != MAXIMUM:
                return True
        else:
            opening = self._tuned_maximum(self.instance.part, self.best)
            for _ in self._drive(opening):
                if self.seconds > _OPENING_SECONDS:
                    opening.stop()
            if opening.finished():
                return True
        core = self.instance.core
        spec = SearchSpec(MAXIMUM, self.best.size + 1, core.vertex_count, "nothing")
        return self._finishes(SlicedRun(core, spec, Results(self.best), self.long, self._threads))

    def _tuned_maximum(self, part: Subgraph, best: kernel.Incumbent) -> kernel.Run:
        search = kernel.maximum_search(part.core, best, self._engine.seed, self.tuning)
        threads = 1 if self.algorithm.is_published else self._threads
        return kernel.Run(search, silent_collector(), threads)
