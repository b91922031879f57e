from typing import Any

import click

from cliquetool._algorithms import MAXIMAL, MAXIMUM, names_for
from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import read_input
from cliquetool._cli.tables import Record, as_json, as_table
from cliquetool._io.destination import write_line
from cliquetool._options.search import Selection
from cliquetool._workflows.comparison import Comparison, problem_of


@click.command("compare")
@options.input_argument("GRAPH")
@click.option(
    "-a",
    "--algorithm",
    "names",
    metavar="NAME",
    multiple=True,
    help="An algorithm to run; repeatable. By default, all that list maximal cliques.",
)
@options.json
@options.output
@options.selecting
@options.searching
@options.quiet
@options.reading
def command(names: tuple[str, ...], json: bool, **flags: Any) -> None:
    """Compare the calls and times of several algorithms.

    Each gets the whole time limit, and auto gets one thread unless -j says otherwise. The exit
    code is 1 if those that finish disagree, and 3 if some do not finish.

    \b
    Example:
      cliquetool generate gnp 100 0.5 | cliquetool compare -a ik-gp -a ik-gpx --time-limit 10
    """
    in_python = flags["engine"] == "python"
    names = names or tuple(name for name in names_for(MAXIMAL) if name != "auto" or not in_python)
    flags["threads"] = flags["threads"] or 1
    runs = [
        options.search_options(flags | {"algorithm": name}, problem_of(names)) for name in names
    ]
    console = Console(flags["quiet"])
    if problem_of(names) == MAXIMUM and runs[0].selection._replace(containing=()) != Selection():
        console.note("searches for one maximum clique ignore --min-size, --max-size and --limit")
    with console.showing():
        comparison = Comparison(read_input(flags, console)[0], runs)
        comparison.on_progress = console.progress
        rows: list[Record] = []
        try:
            for row in comparison.rows():
                rows.append(row)
        finally:  # Ctrl-C keeps the rows so far
            console.clear_bar()
            if rows:
                write_line(flags["output"], as_json(rows) if json else as_table(rows))
        comparison.check()
