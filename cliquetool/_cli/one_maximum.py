"""Printing one maximum clique, which both `maximum` and `enumerate -a` can ask for."""

import click

from cliquetool._cli.console import say
from cliquetool._cli.invocation import Invocation
from cliquetool._cli.searches import EMPTY_SET, job_for
from cliquetool._io.destination import open_destination
from cliquetool._options.search import SearchOptions
from cliquetool._problems.maximum import MaximumSearch
from cliquetool._signals import exit_code_of
from cliquetool._workflows.search import maximising


def print_maximum(
    options: SearchOptions,
    format: str | None,
    call: Invocation,
    takes_several: bool,
    invert: bool = False,
) -> None:
    """With no `format`, only the size or the weight. Even a signal prints the best so far."""

    def best_of(job: MaximumSearch) -> bytes:
        if format:
            return job.text(format, invert)
        return f"{job.total(job.outside()) if invert else job.result().weight}\n".encode()

    def line_of(job: MaximumSearch) -> tuple[bytes, str | None]:
        job.run()
        return best_of(job) or EMPTY_SET[format or "lines"], job.caveat()

    is_line = takes_several and (format is None or format in EMPTY_SET)
    with maximising(options, call.console.note, call.paths) as query:
        if format:
            call.note_format(format)
        job, read_seconds = job_for(query, call, line_of if is_line else None)
        status = 0
        with open_destination(call.output) as write:
            try:
                with call.console.showing():
                    job.run()
            except KeyboardInterrupt as interrupt:
                status = exit_code_of(interrupt)
            write(best_of(job))
        if caveat := job.caveat(interrupted=bool(status)):
            say(caveat)
        call.console.print_stats(lambda: job.stats(read_seconds))
        if status or caveat:
            raise click.exceptions.Exit(status or 3)
