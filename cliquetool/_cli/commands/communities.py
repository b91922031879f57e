from typing import Any

import click

from cliquetool._algorithms import MAXIMAL
from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import enumeration_of
from cliquetool._io.destination import open_destination
from cliquetool._problems.communities import Communities


@click.command("communities")
@options.input_argument("GRAPH")
@click.option(
    "-k", metavar="K", type=options.Count(2), required=True, help="The size of the cliques."
)
@options.format_option("lines", ("lines", "jsonl", "csv"))
@options.output
@options.complement
@options.time_limit
@options.threads
@options.stats
@options.quiet
@options.reading
def command(k: int, **flags: Any) -> None:
    """List the communities by clique percolation.

    A community is the union of the cliques of K vertices that can be reached from each other by
    swapping one vertex at a time. They may overlap, and the largest comes first.

    \b
    Example:
      cliquetool communities edges.csv -k 4
    """
    console = Console(flags["quiet"])
    with enumeration_of(Communities, MAXIMAL, flags | {"min_size": k}, console) as search:
        text = search.lines(flags["format"])
        search.check_in_time()
        console.clear_bar()
        with open_destination(flags["output"]) as write:
            write(text)
