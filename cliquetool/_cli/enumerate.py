import os
from contextlib import closing
from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import enumeration_of
from cliquetool._output.destination import open_destination
from cliquetool._search.algorithms import MAXIMAL, find_algorithm


@click.command("enumerate")
@options.input_argument("GRAPH")
@options.format_option("tree")
@options.output
@options.algorithm(MAXIMAL)
@options.selecting
@options.searching
@options.stats
@options.quiet
@options.reading
def command(**flags: Any) -> None:
    """List every maximal clique, as it is found.

    GRAPH is a path, or - or nothing for standard input. The default output is tree form, which is
    compact; 'cliquetool decode' reads it, and -f lines gives one clique a line. If -a names a
    search for a maximum clique, its one result is written.

    \b
    Examples:
      cliquetool enumerate edges.csv -f lines --min-size 4
      cliquetool enumerate edges.csv -f csv --containing TP53 -o tp53.csv
    """
    if MAXIMAL not in find_algorithm(flags["algorithm"]).solves:
        from cliquetool._cli.maximum import find_maximum

        find_maximum(flags)
        return
    console = Console(flags["quiet"])
    with enumeration_of(flags, console) as enumeration:
        if flags["output"] is None and os.isatty(1):
            console.forgo_bar()
        with (
            open_destination(flags["output"]) as write,
            closing(enumeration.text(flags["format"])) as pieces,
        ):
            for piece in pieces:
                write(piece)
