from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import open_input, read_input
from cliquetool._errors import OptionError
from cliquetool._io.destination import write_line
from cliquetool._options.search import SearchOptions
from cliquetool._verify import Verification


@click.command("verify")
@options.input_argument("GRAPH", required=True)
@options.input_argument("FILE", key="cliques")
@click.option("--partial", is_flag=True, help="Do not check that no clique is missing.")
@click.option(
    "-f",
    "--format",
    type=click.Choice(["tree", "lines"], case_sensitive=False),
    help="The format of FILE, if not detected.",
)
@options.sizes
@options.complement
@options.threads
@options.quiet
@options.reading
def command(cliques: str | None, partial: bool, format: str | None, **flags: Any) -> int:
    """Check that a file holds exactly the maximal cliques.

    FILE is in tree form or has one clique a line, in any order, from any program. The first
    counterexample is printed, and the exit code is then 1.

    \b
    Example:
      other-program edges.txt | cliquetool verify edges.txt
    """
    if flags["path"] is None and cliques is None:
        raise OptionError("GRAPH and FILE cannot both be standard input")
    flags["output"] = None
    search = SearchOptions(
        options.selection(flags), complement=flags["complement"], threads=flags["threads"]
    )
    console = Console(flags["quiet"])
    with console.showing():
        verification = Verification(read_input(flags, console)[0], search)
        verification.on_progress = console.progress
        with open_input(flags | {"path": cliques}, console) as source:
            verdict = verification.verdict(source, format, partial)
    write_line(None, verdict.message)
    return 0 if verdict.is_right else 1
