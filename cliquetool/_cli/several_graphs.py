"""A file of several graphs, for the questions whose answer is one line."""

import time
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NoReturn

import click

from cliquetool._cli.console import say
from cliquetool._cli.invocation import Invocation
from cliquetool._deadline import POLL_SECONDS
from cliquetool._graph import LabelledGraph
from cliquetool._io.destination import open_destination
from cliquetool._problems.table import AnyJob
from cliquetool._workflows.search import Query

_SUMMED = "vertices", "edges", "cliques", "calls", "useless_calls"


def answer_each(
    graphs: Iterator[LabelledGraph],
    query: Query[AnyJob],
    line_of: Callable[[AnyJob], tuple[bytes, str | None]],
    call: Invocation,
) -> NoReturn:
    """The time limit is for all of them together."""
    console, options = call.console, query.options
    started = flushed = time.monotonic()
    totals: Counter[str] = Counter()
    seconds, status, lines = 0.0, 0, bytearray()
    with open_destination(call.output, replace_at_end=True) as write:
        try:
            for number, graph in enumerate(graphs, 1):
                if options.time_limit is not None:
                    left = max(0.0, options.time_limit - seconds)
                    query = query._replace(options=options.replace(time_limit=left))
                job = query.job_for(graph)
                line, caveat = line_of(job)
                lines += line
                seconds += job.seconds
                stats = job.stats()
                totals.update({"graphs": 1} | {name: stats[name] for name in _SUMMED})
                if caveat:
                    console.clear_bar()
                    say(f"graph {number}: {caveat}")
                    status = 3
                if seconds >= options.seconds:
                    if not caveat and next(graphs, None):
                        say(f"stopped at the time limit after graph {number}")
                        status = 3
                    break
                if time.monotonic() > flushed + POLL_SECONDS:
                    console.make_way_for(call.output)
                    text, lines, flushed = bytes(lines), bytearray(), time.monotonic()
                    write(text)
        finally:
            console.clear_bar()
            write(bytes(lines))
    reading = time.monotonic() - started - seconds
    times = {"read_seconds": round(reading, 6), "search_seconds": round(seconds, 6)}
    console.print_stats(
        lambda: {"algorithm": options.algorithm, **totals, **times, "complete": not status}
    )
    raise click.exceptions.Exit(status)
