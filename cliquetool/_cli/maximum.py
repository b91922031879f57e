from typing import Any

import click

from cliquetool._cli import long_runs, options, say
from cliquetool._cli.console import Console, print_stats
from cliquetool._cli.steps import answer_by, enumeration_of, job_for, write_cliques
from cliquetool._errors import OptionError
from cliquetool._graph import Graph
from cliquetool._output.destination import check_not_input, open_destination
from cliquetool._search.algorithms import ALL_MAXIMUM, MAXIMUM
from cliquetool._search.job import Job
from cliquetool._search.maximum import MaximumSearch
from cliquetool._search.options import SearchOptions

_QUESTIONS = ("size", "all", "count", "essential", "cover")
_EMPTY_SET = {"lines": b"\n", "jsonl": b"[]\n"}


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
    asked = [name for name in _QUESTIONS if flags[name]]
    if len(asked) > 1:
        raise OptionError(f"--{asked[0]} and --{asked[1]} cannot be combined")
    if flags["weights"] and flags["weighted"]:
        raise OptionError("--weights and --weighted cannot be combined")
    if (flags["weights"] or flags["weighted"]) and asked not in ([], ["size"]):
        raise OptionError(f"--{asked[0]} cannot be combined with weights")
    check_not_input(flags["output"] if flags["weights"] else None, flags["weights"])
    if asked in (["essential"], ["cover"]):
        for name in "checkpoint", "shard", "scheduler":
            if flags[name] is not None:
                raise OptionError(f"--{asked[0]} and --{name} cannot be combined")
    is_one = asked in ([], ["size"])
    question, solves = ("maximum", MAXIMUM) if is_one else (f"maximum --{asked[0]}", ALL_MAXIMUM)
    with long_runs.prepared(flags, question, solves, is_stream=flags["all"]):
        (find_one if is_one else find_all)(flags)


def find_all(flags: options.Flags) -> None:
    from cliquetool._search.all_maximum import AllMaximum
    from cliquetool._search.covers import Cover, EssentialVertices

    kind = Cover if flags.get("cover") else AllMaximum
    if flags.get("essential"):
        kind, flags["limit"] = EssentialVertices, None
    console = Console(flags["quiet"])

    def line(search: AllMaximum) -> bytes:
        if flags["count"]:
            search.tally()
            return b"%d\n" % search.cliques if search.is_size_proven else b""
        text = b"".join(map(bytes, search.text(flags["format"])))
        return text or _EMPTY_SET.get(flags["format"], b"") * search.complete

    is_list = not (flags.get("count") or flags.get("essential"))
    is_line = not is_list and (flags["count"] or flags["format"] in _EMPTY_SET)
    answer = answer_by(kind, line) if is_line else None
    with enumeration_of(kind, ALL_MAXIMUM, flags, console, answer) as search:
        if is_list:
            write_cliques(search, flags, console)
            return
        with open_destination(flags["output"]) as write:
            text = line(search)
            console.clear_bar()
            write(text)


def find_one(flags: options.Flags) -> None:
    def new_search(graph: Graph, search_options: SearchOptions) -> MaximumSearch:
        if not (flags.get("weights") or flags.get("weighted")):
            return MaximumSearch(graph, search_options)
        from cliquetool._search.heaviest import HeaviestSearch
        from cliquetool._weighing import weights_of

        return HeaviestSearch(
            graph, search_options, weights_of(graph, flags["weights"], console.note)
        )

    def text(search: MaximumSearch) -> bytes:
        return (
            f"{search.result().weight}\n".encode()
            if flags.get("size")
            else search.text(flags["format"])
        )

    def answer(graph: Graph, search_options: SearchOptions) -> tuple[Job, bytes, str | None]:
        search = new_search(graph, search_options)
        search.run()
        return search, text(search) or _EMPTY_SET[flags["format"]], search.caveat()

    console = Console(flags["quiet"])
    is_line = "size" in flags and (flags["size"] or flags["format"] in _EMPTY_SET)
    search, read_seconds = job_for(new_search, MAXIMUM, flags, console, answer if is_line else None)
    interrupted = False
    with open_destination(flags["output"]) as write:
        try:
            with console.showing():
                search.run()
        except KeyboardInterrupt:
            interrupted = True
        write(text(search))
    caveat = search.caveat(interrupted)
    if caveat:
        say(caveat)
    if flags["stats"]:
        print_stats(search.figures(read_seconds))
    if interrupted or caveat:
        raise click.exceptions.Exit(130 if interrupted else 3)
