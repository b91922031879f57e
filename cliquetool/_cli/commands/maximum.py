from itertools import combinations, product
from typing import Any

import click

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMUM
from cliquetool._cli import long_runs, maxima, options
from cliquetool._cli.console import Console
from cliquetool._errors import OptionError
from cliquetool._io.destination import check_not_input

_QUESTIONS = ("size", "all", "count", "essential", "cover")
_LONG_RUNS = ("checkpoint", "shard", "scheduler")
_CLASHES = (
    *combinations(_QUESTIONS, 2),
    ("weights", "weighted"),
    *product(_QUESTIONS[1:] + _LONG_RUNS, ("weights", "weighted")),
    *product(("essential", "cover"), _LONG_RUNS),
)


@click.command("maximum")
@options.input_argument("GRAPH")
@click.option("--size", is_flag=True, help="Print only the clique number, or the total weight.")
@click.option("--all", is_flag=True, help="List every maximum clique.")
@click.option("--count", is_flag=True, help="Print how many there are.")
@click.option("--essential", is_flag=True, help="Print the vertices that all of them hold.")
@click.option("--cover", is_flag=True, help="List disjoint ones, until no other fits.")
@click.option(
    "--weights",
    metavar="FILE",
    type=click.Path(readable=False),
    help="Find the heaviest clique, by these 'label weight' rows.",
)
@click.option("--weighted", is_flag=True, help="The same, by the vertex weights in the graph file.")
@options.format_option("lines")
@options.output
@options.algorithm(MAXIMUM, ALL_MAXIMUM)
@options.containing
@options.limit
@options.searching
@long_runs.declared
@options.stats
@options.quiet
@options.reading
def command(**flags: Any) -> None:
    """Find one largest clique, or all of them.

    GRAPH is a path, or - or nothing for standard input. At the time limit or on Ctrl-C, the best
    clique so far is printed, with an upper bound on standard error. --all, --count, --essential
    and --cover print nothing until the clique number is proven. A file of several graphs gets a
    line each.

    \b
    Examples:
      cliquetool maximum edges.csv
      cliquetool maximum edges.csv --complement --size --time-limit 60
      cliquetool maximum edges.csv --essential
      cliquetool maximum edges.csv --weights scores.csv
    """
    question = _question(flags)
    if flags["limit"] and question in (None, "size", "essential"):
        Console(flags["quiet"]).note("--limit applies to --all, --count and --cover")
    if question in (None, "size"):
        with long_runs.prepared(flags, "maximum", MAXIMUM, is_stream=False):
            maxima.find_one(flags)
    else:
        with long_runs.prepared(flags, f"maximum --{question}", ALL_MAXIMUM, flags["all"]):
            maxima.find_all(flags)


def _question(flags: options.Flags) -> str | None:
    """Which of them is asked, if any. Refuses flags that do not go together."""
    for pair in _CLASHES:
        if all(flags[name] not in (None, False) for name in pair):
            raise OptionError("--{} and --{} cannot be combined".format(*pair))
    if flags["weights"] is not None:
        check_not_input(flags["output"], flags["weights"])
    return next((name for name in _QUESTIONS if flags[name]), None)
