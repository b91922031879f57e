from functools import partial
from typing import TYPE_CHECKING

import click

from cliquetool import _algorithms
from cliquetool._cli import flags
from cliquetool._cli.console import Console
from cliquetool._cli.invocation import Invocation
from cliquetool._cli.one_maximum import print_maximum
from cliquetool._cli.searches import EMPTY_SET, print_cliques, print_result
from cliquetool._errors import OptionError
from cliquetool._io.destination import check_not_input
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import ALL_MAXIMUM, COVER, ESSENTIAL, PARTITION
from cliquetool._workflows.search import counting, prepared

if TYPE_CHECKING:
    from cliquetool._problems.all_maximum import AllMaximum

_QUESTIONS = "size", "all", "count", "essential", "cover", "partition"


@flags.command("maximum")
@flags.input_argument("GRAPH")
@click.option("--size", is_flag=True, help="Print only the clique number, or the total weight.")
@click.option("--all", is_flag=True, help="List every maximum clique.")
@click.option("--count", is_flag=True, help="Print the number of maximum cliques.")
@click.option(
    "--essential", is_flag=True, help="Print the vertices that are in every maximum clique."
)
@click.option("--cover", is_flag=True, help="List disjoint maximum cliques, until no other fits.")
@click.option(
    "--partition", is_flag=True, help="Split the vertices into cliques, always the largest next."
)
@click.option("--invert", is_flag=True, help="Print the vertices that are not in the clique.")
@flags.format("lines")
@flags.output
@flags.search(
    "weights",
    "weighted",
    "algorithm",
    "containing",
    "min_size",
    "limit",
    *flags.SEARCHING,
    *flags.LONG_RUNS,
    algorithm=flags.algorithms_for(_algorithms.MAXIMUM, _algorithms.ALL_MAXIMUM),
    min_size={"help": "With --partition, stop before the first clique of fewer than K."},
)
@flags.stats
@flags.quiet
@flags.reading
def command(
    path: str | None,
    invert: bool,
    format: str,
    output: str | None,
    options: SearchOptions,
    stats: bool,
    quiet: bool,
    reading: ReadOptions,
    **is_asked: bool,
) -> None:
    """Find one largest clique, or all of them.

    GRAPH is a path, or - or nothing for standard input. At the time limit or on Ctrl-C, the best
    clique so far is printed, with an upper bound on standard error. --all, --count, --essential
    and --cover print nothing until the clique number is proven. A file of several graphs gets a
    line each.

    \b
    Examples:
      cliquetool maximum edges.csv
      cliquetool maximum edges.csv --complement --size --time-limit 60
      cliquetool maximum edges.csv --complement --invert
      cliquetool maximum edges.csv --essential
      cliquetool maximum edges.csv --partition --min-size 3
      cliquetool maximum edges.csv --weights scores.csv
    """
    call = Invocation(path, output, Console(quiet, stats), reading)
    question, note = _question(is_asked, options), call.console.note
    if invert and (question not in (None, "size") or format == "tree"):
        other = f"--{question}" if question not in (None, "size") else "-f tree"
        raise OptionError(f"--invert and {other} cannot be combined")
    if options.weights is not None:
        check_not_input(output, options.weights)
    if options.limit and question in (None, "size", "essential"):
        note("--limit applies to --all, --count, --cover and --partition")
    if question in (None, "size"):
        print_maximum(
            options, None if question else format, call, takes_several=True, invert=invert
        )
    elif question == "count":
        with counting(ALL_MAXIMUM, options, None, note, call.paths) as query:
            print_result(query, _how_many, call, is_line=True)
    elif question == "essential":
        with prepared(ESSENTIAL, options, note) as query:
            call.note_format(format)
            print_result(query, partial(_one_set, format), call, is_line=format in EMPTY_SET)
    else:
        problem = {"cover": COVER, "partition": PARTITION}.get(question, ALL_MAXIMUM)
        print_cliques(problem, options, format, call)


def _question(is_asked: dict[str, bool], options: SearchOptions) -> str | None:
    """Which of them is asked, if any. Refuses flags that do not go together."""
    questions = [name for name in _QUESTIONS if is_asked[name]]
    weights = [name for name in ("weights", "weighted") if options.is_given(name)]
    for clash in questions, [name for name in questions if name != "size"] + weights:
        if len(clash) > 1:
            raise OptionError("--{} and --{} cannot be combined".format(*clash))
    if options.is_given("min_size") and questions != ["partition"]:
        raise OptionError("--min-size needs --partition")
    return questions[0] if questions else None


def _how_many(job: "AllMaximum") -> bytes:
    job.tally()
    return b"%d\n" % job.cliques if job.is_size_proven else b""


def _one_set(format: str, job: "AllMaximum") -> bytes:
    text = b"".join(map(bytes, job.text(format)))
    return text or (EMPTY_SET.get(format, b"") if job.complete else b"")
