from typing import Any

import click

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMAL, find_algorithm
from cliquetool._cli import long_runs, options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import enumeration_of, write_cliques
from cliquetool._problems.k_cliques import cliques_for


@click.command("enumerate")
@options.input_argument("GRAPH")
@options.format_option("tree")
@options.output
@options.algorithm(MAXIMAL)
@options.selecting
@options.size_exactly
@options.searching
@long_runs.declared
@options.stats
@options.quiet
@options.reading
def command(**flags: Any) -> None:
    """List every maximal clique, as it is found.

    GRAPH is a path, or - or nothing for standard input. The default output is tree form, which is
    compact; 'cliquetool decode' reads it, and -f lines gives one clique a line. If -a names a
    search for maximum cliques, its result is written.

    \b
    Examples:
      cliquetool enumerate edges.csv -f lines --min-size 4
      cliquetool enumerate edges.csv -f csv --containing CDK1 -o cdk1.csv
    """
    solves = find_algorithm(flags["algorithm"]).solves
    if MAXIMAL not in solves:
        from cliquetool._cli.maxima import find_all, find_one

        with long_runs.prepared(flags, "enumerate", solves[0], is_stream=True):
            (find_all if ALL_MAXIMUM in solves else find_one)(flags)
        return
    console = Console(flags["quiet"])
    with (
        long_runs.prepared(flags, "enumerate", MAXIMAL, is_stream=True),
        enumeration_of(cliques_for, MAXIMAL, flags, console) as enumeration,
    ):
        write_cliques(enumeration, flags, console)
