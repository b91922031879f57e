from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import read_input
from cliquetool._cli.tables import Record, as_json, as_table
from cliquetool._output.destination import write_line
from cliquetool._search.algorithms import ALGORITHMS
from cliquetool._search.comparison import Comparison

_COLUMNS = ("algorithm", "cliques", "calls", "useless_calls", "search_seconds", "complete")


@click.command("compare")
@options.input_argument("GRAPH")
@click.option(
    "-a",
    "--algorithm",
    "names",
    metavar="NAME",
    multiple=True,
    help="An algorithm to run; repeatable. By default, all.",
)
@options.json
@options.output
@options.searching
@options.quiet
@options.reading
def command(names: tuple[str, ...], json: bool, **flags: Any) -> None:
    """Run several algorithms on one graph, and print their calls and times.

    Each gets the whole time limit, and auto gets one thread unless -j says otherwise. The exit
    code is 1 if those that finish disagree, and 3 if some do not finish.

    \b
    Example:
      cliquetool generate gnp 100 0.5 | cliquetool compare -a ik-gp -a ik-gpx --time-limit 10
    """
    has_engine = [name for name, each in ALGORITHMS.items() if each.rules]
    names = names or tuple(has_engine if flags["engine"] == "python" else ALGORITHMS)
    flags["threads"] = flags["threads"] or 1
    runs = [options.search_options(flags | {"algorithm": name}) for name in names]
    console = Console(flags["quiet"])
    with console.showing():
        comparison = Comparison(read_input(flags, console)[0], runs)
        comparison.on_progress = lambda running: console.progress(
            running.algorithm.name, running.share_done, f"{running.cliques:,} cliques"
        )
        rows: list[Record] = []
        try:
            for figures in comparison.rows():
                rows.append({name: figures[name] for name in _COLUMNS})
        finally:  # Ctrl-C keeps the rows so far
            console.clear_bar()
            if rows:
                write_line(flags["output"], as_json(rows) if json else as_table(rows))
        comparison.check()
