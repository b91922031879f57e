from typing import Any

import click

from cliquetool._algorithms import MAXIMAL
from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import read_input
from cliquetool._errors import TimeLimitError
from cliquetool._plot import KINDS, default_algorithm, draw, format_of, render


@click.command("plot")
@options.input_argument("GRAPH")
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(readable=False),
    required=True,
    help="The picture: a .png, .svg or .pdf file.",
)
@click.option(
    "--kind",
    type=click.Choice(KINDS, case_sensitive=False),
    default="sizes",
    help="What to draw; sizes by default.",
)
@click.option(
    "-a", "--algorithm", metavar="NAME", help="By default cliques for a tree, and else auto."
)
@options.sizes
@options.containing
@options.searching
@options.quiet
@options.reading
def command(kind: str, **flags: Any) -> None:
    """Draw the cliques of a graph.

    'sizes' is the histogram of the maximal cliques, 'graph' the graph with its largest cliques
    marked, and 'tree' the search forest of an algorithm, with its dead ends in grey. What is too
    large to read is drawn in part, and the picture says so.

    \b
    Examples:
      cliquetool plot edges.csv -o sizes.png
      cliquetool plot edges.csv --kind tree -a ik-gp -o search.svg
    """
    format_of(flags["output"])
    flags["algorithm"] = flags["algorithm"] or default_algorithm(kind)
    search = options.search_options(flags, MAXIMAL)
    console = Console(flags["quiet"])
    with console.showing():
        figure, is_complete = draw(read_input(flags, console)[0], kind, search, console.progress)
        render(figure, flags["output"], console.note)
        if not is_complete:
            raise TimeLimitError("stopped at the time limit; the picture is incomplete")
