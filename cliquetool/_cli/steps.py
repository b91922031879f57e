"""The steps that commands share."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import TypeVar

from cliquetool._cli import options
from cliquetool._cli.console import Console, print_stats
from cliquetool._cli.several import Line, answer_each
from cliquetool._errors import InputError, OutputError
from cliquetool._graph import Graph
from cliquetool._io import readers
from cliquetool._io.compression import ending_of
from cliquetool._io.destination import check_destination, check_not_input, open_destination
from cliquetool._io.source import Source, open_source
from cliquetool._native import kernel
from cliquetool._options.search import LongRun, SearchOptions
from cliquetool._problems.listing import Enumeration
from cliquetool._runtime.job import Job

_Job = TypeVar("_Job", bound=Job)
_Enumeration = TypeVar("_Enumeration", bound=Enumeration)


@contextmanager
def open_input(flags: options.Flags, console: Console) -> Iterator[Source]:
    path = flags["path"]
    check_destination(flags["output"])
    check_not_input(flags["output"], path)
    if path is None and sys.stdin is None:
        raise InputError("standard input is closed; give a file")
    if path is None and sys.stdin.isatty():
        console.forgo_bar()
        console.note("reading from the keyboard; end with Ctrl-D, or give a file")
    with open_source(sys.stdin.buffer if path is None else path, console.note) as source:
        if source.size:  # at the end of a pipe, the program before this one may show a bar
            size = source.size
            source.on_progress = lambda: console.progress(
                "reading", source.bytes_read / size, f"{source.bytes_read / 1e6:,.0f} MB"
            )
        yield source


def read_input(
    flags: options.Flags,
    console: Console,
    if_several: Callable[[Iterator[Graph]], None] = lambda graphs: None,
) -> tuple[Graph, dict[str, object]]:
    read_options = options.read_options(flags)
    with open_input(flags, console) as source:
        return readers.read(source, read_options, if_several)


def note_format_of_name(flags: options.Flags, console: Console) -> None:
    """Tree form would pass for a table in a spreadsheet."""
    is_number = flags.get("count") or flags.get("size")
    if flags["output"] is None or is_number or not options.is_default("format"):
        return
    ending = ending_of(flags["output"])
    if ending in (".csv", ".tsv", ".xlsx", ".json", ".jsonl", ".tree", ".lines") and (
        ending != f".{flags['format']}"
    ):
        console.note(f"the output format is {flags['format']}, whatever -o ends in; see -f")


def job_for(
    kind: Callable[[Graph, SearchOptions], _Job],
    solves: str,
    flags: options.Flags,
    console: Console,
    line_of: Callable[[_Job], Line] | None = None,
) -> tuple[_Job, float]:
    """Read the graph and set up its search. Also gives the seconds that reading took.

    If there are several graphs, each gets its line and the command ends here.
    """
    search_options = options.search_options(flags, solves)
    note_format_of_name(flags, console)

    def if_several(graphs: Iterator[Graph]) -> None:
        if line_of and search_options.long == LongRun():
            answer_each(graphs, kind, line_of, search_options, flags, console)

    started = time.monotonic()
    with console.showing():
        graph, _ = read_input(flags, console, if_several)
        read_seconds = time.monotonic() - started
        job = kind(graph, search_options)
    job.on_progress = lambda: console.progress("searching", *job.progress())
    return job, read_seconds


@contextmanager
def enumeration_of(
    kind: Callable[[Graph, SearchOptions], _Enumeration],
    solves: str,
    flags: options.Flags,
    console: Console,
    line_of: Callable[[_Enumeration], Line] | None = None,
) -> Iterator[_Enumeration]:
    """As `job_for`. Afterwards, report how the search ended."""
    kernel.use_one_heap()
    enumeration, read_seconds = job_for(kind, solves, flags, console, line_of)
    wants_stats = flags["stats"]
    try:
        with console.showing():
            yield enumeration
            enumeration.check_in_time()
    except (OutputError, BrokenPipeError, MemoryError):
        wants_stats = False  # an error is one line, and a closed pipe is silent
        raise
    finally:
        if wants_stats:
            print_stats(enumeration.figures(read_seconds))


def write_cliques(enumeration: Enumeration, flags: options.Flags, console: Console) -> None:
    if checkpoint := enumeration.long.checkpoint:
        from cliquetool._runtime.resumable_output import open_stream

        destination = open_stream(flags["output"], checkpoint)
    else:
        destination = open_destination(flags["output"])
    with (
        destination as write,
        closing(enumeration.text(flags["format"])) as pieces,
    ):
        for piece in pieces:
            console.make_way_for(flags["output"])
            write(piece)


def write_result(
    kind: Callable[[Graph, SearchOptions], _Enumeration],
    solves: str,
    result_of: Callable[[_Enumeration], bytes],
    flags: options.Flags,
    console: Console,
    is_line: bool,
) -> None:
    """For a result that is known only at the end. If it is one line, each graph may have one."""

    def line_of(enumeration: _Enumeration) -> Line:
        text = result_of(enumeration)
        if enumeration.complete:
            return Line(text)
        return Line(b"", "stopped at the time limit; it and the later ones have no line")

    with (
        enumeration_of(kind, solves, flags, console, line_of if is_line else None) as enumeration,
        open_destination(flags["output"]) as write,
    ):
        text = result_of(enumeration)
        console.clear_bar()
        write(text)
