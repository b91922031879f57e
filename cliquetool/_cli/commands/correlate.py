import time
from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console, print_stats
from cliquetool._cli.steps import open_input
from cliquetool._io.destination import open_destination
from cliquetool._options.correlation import LEAST_OVERLAP, METHODS, Criterion


@click.command("correlate")
@options.input_argument("MATRIX")
@click.option("--threshold", metavar="T", type=float, help="Keep the pairs with r >= T.")
@click.option(
    "--p-value", metavar="P", type=float, help="Or those whose two-sided p-value is at most P."
)
@click.option(
    "--method",
    type=click.Choice(METHODS, case_sensitive=False),
    default="pearson",
    help="pearson by default.",
)
@click.option("--absolute", is_flag=True, help="Keep negative correlations too: judge by |r|.")
@click.option(
    "--min-overlap",
    metavar="N",
    type=options.Count(LEAST_OVERLAP),
    help="The samples that both rows must have; by default half of all.",
)
@click.option("--transpose", is_flag=True, help="The genes are in the columns.")
@click.option("--id-column", metavar="C", help="The identifiers: a name, or a number from 1.")
@click.option("--columns", metavar="LIST", help="The columns of values, as in s1,s2 or 3-40.")
@click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark, if not detected.")
@options.output
@options.threads
@options.stats
@options.quiet
@options.dialect
def command(**flags: Any) -> None:
    """Turn an expression matrix into a co-expression graph.

    MATRIX is a GEO series matrix or SOFT file, or a table with a gene in each row. The result has
    a<TAB>b<TAB>r for each edge, and then the label of each row that has none.

    \b
    Examples:
      cliquetool correlate matrix.csv --threshold 0.8 | cliquetool maximum --all
      cliquetool correlate matrix.csv --p-value 1e-4 --method spearman -o edges.tsv
    """
    criterion = Criterion(*(flags[name] for name in Criterion._fields)).checked()
    from cliquetool._coexpression.network import Network
    from cliquetool._io.readers.expression import MatrixOptions, read_matrix

    console = Console(flags["quiet"])
    started = time.monotonic()
    with console.showing():
        with open_input(flags, console) as source:
            matrix = read_matrix(
                source, MatrixOptions(*map(flags.__getitem__, MatrixOptions._fields))
            )
        read = time.monotonic()
        network = Network(matrix.values, matrix.labels, criterion, source.name, console.note)
        network.on_progress = lambda share: console.progress(
            "correlating", share, f"{network.edge_count:,} edges"
        )
        console.make_way_for(flags["output"])
        with open_destination(flags["output"], replace_at_end=True) as write:
            for piece in network.text(flags["threads"]):
                write(piece)
    if flags["stats"]:
        print_stats(
            {
                "vertices": len(network.labels),
                "samples": network.samples,
                "edges": network.edge_count,
                "read_seconds": round(read - started, 6),
                "search_seconds": round(time.monotonic() - read, 6),
            }
        )
