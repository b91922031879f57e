from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import read_input
from cliquetool._cli.tables import as_json, as_list
from cliquetool._io.destination import write_line
from cliquetool._runtime.instance import Instance


@click.command("info")
@options.input_argument("GRAPH")
@options.json
@options.output
@options.complement
@options.quiet
@options.reading
def command(json: bool, complement: bool, **flags: Any) -> None:
    """Show how a file was read, and the measures of its graph.

    GRAPH is a path, or - or nothing for standard input. No clique has more vertices than the
    degeneracy plus one, and the time of a search depends on it more than on the graph's size.

    \b
    Example:
      cliquetool info edges.csv
    """
    console = Console(flags["quiet"])
    with console.showing():
        graph, facts = read_input(flags, console)
        facts |= Instance(graph, complement, containing=()).measures()
    write_line(flags["output"], as_json(facts) if json else as_list(facts))
