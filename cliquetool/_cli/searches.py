"""Running a query for a command: read the graph, show progress, and say how the job ended."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from cliquetool._cli.invocation import Invocation
from cliquetool._errors import OutputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.destination import open_destination
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import AnyJob, Problem
from cliquetool._workflows.search import Query, write_listing, writing

if TYPE_CHECKING:
    from cliquetool._problems.listing import Listing

# For each of several graphs: its line, and why that is not the whole answer if it is not.
LineOf = Callable[[AnyJob], tuple[bytes, str | None]]

# For the formats in which a set is one line.
EMPTY_SET = {"lines": b"\n", "jsonl": b"[]\n"}


def job_for(
    query: Query[AnyJob], call: Invocation, line_of: LineOf[AnyJob] | None = None
) -> tuple[AnyJob, float]:
    """Read the graph and set up its job. Also gives the seconds that reading took.

    If there are several graphs, each gets its line and the command ends here.
    """

    def if_several(graphs: Iterator[LabelledGraph]) -> None:
        if line_of and not query.options.is_long_run:
            from cliquetool._cli.several_graphs import answer_each

            answer_each(graphs, query, line_of, call)

    started = time.monotonic()
    with call.console.showing():
        graph = call.read_graph(if_several)
        read_seconds = time.monotonic() - started
        job = query.job_for(graph)
    return job.report_to(call.console.progress), read_seconds


@contextmanager
def running(
    query: Query[AnyJob], call: Invocation, line_of: LineOf[AnyJob] | None = None
) -> Iterator[AnyJob]:
    """As `job_for`. Afterwards, report how the job ended."""
    kernel.use_one_heap()
    job, read_seconds = job_for(query, call, line_of)
    has_failed = False
    try:
        with call.console.showing():
            yield job
            job.check_in_time()
    except (OutputError, BrokenPipeError, MemoryError):
        has_failed = True  # an error is one line, and a closed pipe is silent
        raise
    finally:
        if not has_failed:
            call.console.print_stats(lambda: job.stats(read_seconds))


def print_cliques(
    problem: "Problem[Listing]", options: SearchOptions, format: str, call: Invocation
) -> None:
    with writing(problem, options, format, call.output, call.console.note, call.paths) as query:
        call.note_format(format)
        with running(query, call) as job:
            write_listing(job, format, call.output, lambda: call.console.make_way_for(call.output))


def print_result(
    query: Query[AnyJob], result_of: Callable[[AnyJob], bytes], call: Invocation, is_line: bool
) -> None:
    """For a result that is known only at the end. If it is one line, each graph may have one."""

    def line_of(job: AnyJob) -> tuple[bytes, str | None]:  # type: ignore[misc]
        text = result_of(job)
        if job.complete:
            return text, None
        return b"", "stopped at the time limit; it and the later ones have no line"

    with (
        running(query, call, line_of if is_line else None) as job,
        open_destination(call.output) as write,
    ):
        text = result_of(job)
        call.console.clear_bar()
        write(text)
