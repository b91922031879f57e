from functools import partial
from typing import Any

import click

from cliquetool._algorithms import MAXIMAL
from cliquetool._cli import long_runs, options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import write_result
from cliquetool._graph import spell_label
from cliquetool._problems.k_cliques import cliques_for
from cliquetool._problems.listing import Enumeration


@click.command("count")
@options.input_argument("GRAPH")
@click.option(
    "--by",
    type=click.Choice(["size", "vertex"], case_sensitive=False),
    help="Print a key<TAB>count row for each size or vertex that occurs.",
)
@options.output
@options.algorithm(MAXIMAL)
@options.selecting
@options.size_exactly
@options.searching
@long_runs.declared
@options.stats
@options.quiet
@options.reading
def command(by: str | None, **flags: Any) -> None:
    """Count the maximal cliques.

    GRAPH is a path, or - or nothing for standard input. A file of several graphs gets a line each.

    \b
    Examples:
      cliquetool count edges.csv
      cliquetool count edges.csv --by size --time-limit 60
      cliquetool count edges.csv --size-exactly 3
    """
    console = Console(flags["quiet"])
    with long_runs.prepared(flags, f"count by {by}" if by else "count", MAXIMAL, is_stream=False):
        write_result(cliques_for, MAXIMAL, partial(_counted, by), flags, console, is_line=not by)


def _counted(by: str | None, enumeration: Enumeration) -> bytes:
    counts = enumeration.tally(by)
    if by is None:
        return b"%d\n" % enumeration.cliques
    return "".join(f"{spell_label(key)}\t{count}\n" for key, count in counts.items()).encode()
