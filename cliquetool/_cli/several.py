"""A file of several graphs, for the questions whose answer is one line."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple, NoReturn, TypeVar

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console, print_stats, say
from cliquetool._graph import Graph
from cliquetool._io.destination import open_destination
from cliquetool._options.search import POLL_SECONDS, SearchOptions
from cliquetool._runtime.job import Job

_Job = TypeVar("_Job", bound=Job)

_SUMMED = "vertices", "edges", "cliques", "calls", "useless_calls"


class Line(NamedTuple):
    text: bytes
    caveat: str | None = None  # why it is not the whole answer


def answer_each(
    graphs: Iterator[Graph],
    kind: Callable[[Graph, SearchOptions], _Job],
    line_of: Callable[[_Job], Line],
    search: SearchOptions,
    flags: options.Flags,
    console: Console,
) -> NoReturn:
    """The time limit is for all of them together."""
    started = flushed = time.monotonic()
    totals: Counter[str] = Counter()
    seconds, status, lines = 0.0, 0, bytearray()
    with open_destination(flags["output"], replace_at_end=True) as write:
        try:
            for number, graph in enumerate(graphs, 1):
                left = max(0.0, search.seconds() - seconds)
                job = kind(graph, search._replace(time_limit=left))
                line, caveat = line_of(job)
                lines += line
                seconds += job.seconds
                figures = job.figures()
                totals.update({"graphs": 1} | {name: figures[name] for name in _SUMMED})
                if caveat:
                    console.clear_bar()
                    say(f"graph {number}: {caveat}")
                    status = 3
                if seconds >= search.seconds():
                    if not caveat and next(graphs, None):
                        say(f"stopped at the time limit after graph {number}")
                        status = 3
                    break
                if time.monotonic() > flushed + POLL_SECONDS:
                    console.make_way_for(flags["output"])
                    text, lines, flushed = bytes(lines), bytearray(), time.monotonic()
                    write(text)
        finally:
            console.clear_bar()
            write(bytes(lines))
    if flags["stats"]:
        reading = time.monotonic() - started - seconds
        times = {"read_seconds": round(reading, 6), "search_seconds": round(seconds, 6)}
        print_stats({"algorithm": job.algorithm.name, **totals, **times, "complete": not status})
    raise click.exceptions.Exit(status)
