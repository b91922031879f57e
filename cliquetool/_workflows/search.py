"""A search, from checking its options and opening its checkpoint to writing its cliques."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from typing import TYPE_CHECKING, Generic, NamedTuple

from cliquetool._errors import Note, OptionError
from cliquetool._graph import LabelledGraph
from cliquetool._io.compression import compression_of_name
from cliquetool._io.destination import Destination, open_destination
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import AnyJob, Problem, maximum_problem
from cliquetool._runtime.job import Resources
from cliquetool._runtime.machine import thread_count

if TYPE_CHECKING:
    from cliquetool._problems.listing import Listing
    from cliquetool._problems.maximum import MaximumSearch

# The paths that a run reads or writes. None stands for a stream.
Paths = Iterable[str | None]


class Query(NamedTuple, Generic[AnyJob]):
    """All that a job needs but its graph."""

    problem: Problem[AnyJob]
    options: SearchOptions
    resources: Resources

    def job_for(self, graph: LabelledGraph) -> AnyJob:
        return self.problem.job_for(graph, self.options, self.resources)


@contextmanager
def prepared(
    problem: Problem[AnyJob],
    options: SearchOptions,
    note: Note,
    question: dict[str, str] | None = None,
    paths: Paths = (),
) -> Iterator[Query[AnyJob]]:
    """The checkpoint must be of the same `question`. It is removed if the block ends well."""
    problem.check(options)
    checkpoint = cluster = None
    with ExitStack() as stack:
        if options.checkpoint is not None:
            from cliquetool._runtime.checkpoint import open_checkpoint

            assert question is not None, "a search with no question takes no checkpoint"
            if os.path.realpath(options.checkpoint) in map(os.path.realpath, filter(None, paths)):
                raise OptionError(
                    "--checkpoint names the input or the output; give it a name of its own"
                )
            checkpoint = stack.enter_context(open_checkpoint(options.checkpoint, question))
        if options.scheduler is not None:
            from cliquetool._runtime.cluster import connect

            threads = thread_count(options.threads)
            cluster = stack.enter_context(connect(options.scheduler, threads, note))
        elif options.client is not None:
            from cliquetool._runtime.cluster import cluster_of

            cluster = cluster_of(options.client)
        yield Query(problem, options, Resources(checkpoint, cluster, note))


def counting(
    problem: Problem[AnyJob], options: SearchOptions, by: str | None, note: Note, paths: Paths = ()
) -> AbstractContextManager[Query[AnyJob]]:
    question = f"{problem.counted_as} by {by}" if by else problem.counted_as
    return prepared(problem, options, note, {"question": question}, paths)


def maximising(
    options: SearchOptions, note: Note, paths: Paths = ()
) -> "AbstractContextManager[Query[MaximumSearch]]":
    return prepared(maximum_problem(options), options, note, {"question": "maximum"}, paths)


def writing(
    problem: Problem[AnyJob],
    options: SearchOptions,
    format: str,
    output: str | None,
    note: Note,
    paths: Paths = (),
) -> AbstractContextManager[Query[AnyJob]]:
    """For a listing that goes to the path `output`, or to a stream."""
    problem.check(options)
    if options.checkpoint is not None and output is None:
        raise OptionError("--checkpoint needs -o FILE, since a later run must go on with it")
    compression = compression_of_name(output or "") or "none"
    question = {"question": problem.listed_as, "format": format, "compression": compression}
    return prepared(problem, options, note, question, (*paths, output))


def write_listing(
    job: "Listing",
    format: str,
    destination: Destination,
    before_writing: Callable[[], None] = lambda: None,
) -> None:
    with ExitStack() as stack:
        stack.enter_context(job.saving_on_interrupt())
        if checkpoint := job.resources.checkpoint:
            from cliquetool._runtime.resumable_output import check_resumable, open_resumable

            assert isinstance(destination, str), "only a path can be gone on with"
            if job.is_in_time:
                with job.stage():
                    check_resumable(destination, checkpoint)
            if not job.is_in_time:
                return  # the file may not be this checkpoint's, so it stays as it is
            write = stack.enter_context(
                open_resumable(destination, checkpoint, job.deadline, job.threads)
            )
        else:
            write = stack.enter_context(open_destination(destination, threads=job.threads))
        for piece in stack.enter_context(closing(job.text(format))):
            before_writing()
            write(piece)
