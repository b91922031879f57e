import time
from typing import Any

import click

from cliquetool._cli import options, say
from cliquetool._cli.console import Console, print_stats
from cliquetool._cli.steps import read_input
from cliquetool._output.destination import open_destination
from cliquetool._search.algorithms import MAXIMUM
from cliquetool._search.maximum import MaximumSearch


@click.command("maximum")
@options.input_argument("GRAPH")
@click.option("--size", is_flag=True, help="Print only its size, the clique number.")
@options.format_option("lines")
@options.output
@options.algorithm(MAXIMUM)
@options.containing
@options.searching
@options.stats
@options.quiet
@options.reading
def command(**flags: Any) -> None:
    """Find one largest clique.

    GRAPH is a path, or - or nothing for standard input. At the time limit or on Ctrl-C, the best
    clique so far is printed, with an upper bound on standard error.

    \b
    Examples:
      cliquetool maximum edges.csv
      cliquetool maximum edges.csv --complement --size --time-limit 60
    """
    find_maximum(flags | {"min_size": 1, "max_size": None, "limit": None})


def find_maximum(flags: options.Flags) -> None:
    search_options = options.search_options(flags, MAXIMUM)
    console = Console(flags["quiet"])
    started = time.monotonic()
    with console.showing():
        graph, _ = read_input(flags, console)
        read_seconds = time.monotonic() - started
        search = MaximumSearch(graph, search_options)
    search.on_progress = lambda: console.progress("searching", *search.progress())
    interrupted = False
    with open_destination(flags["output"]) as write:
        try:
            with console.showing():
                search.run()
        except KeyboardInterrupt:
            interrupted = True
        if flags.get("size"):
            write(b"%d\n" % search.result().size)
        else:
            write(search.text(flags["format"]))
    caveat = search.caveat(interrupted)
    if caveat:
        say(caveat)
    if flags["stats"]:
        print_stats(search.figures(read_seconds))
    if interrupted or caveat:
        raise click.exceptions.Exit(130 if interrupted else 3)
