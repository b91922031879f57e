import tempfile
from pathlib import Path

import click

from benchmarks import counting, everyday, expression, long_runs, maximal, maximum, reading
from benchmarks.graphs import Bench, data_option
from benchmarks.timing import CLIQUETOOL, run_once

_MODULES = counting, maximal, maximum, expression, reading, long_runs, everyday
SECTIONS = {section.__name__: section for module in _MODULES for section in module.SECTIONS}


@click.command()
@click.argument("sections", nargs=-1, type=click.Choice(list(SECTIONS)))
@data_option
@click.option("--seed", default=1, help="For the random graphs.")
@click.option("--shuffle", is_flag=True, help="Renumber the vertices of DIMACS text at random.")
@click.option("--chart", type=Path, help="An SVG file for the result of `counting`.")
@click.option("--patience", default=90.0, help="Seconds after which a slow peer is stopped.")
@click.option(
    "--peer",
    "peers",
    metavar="NAME=COMMAND",
    multiple=True,
    help="A program for the one section that is named. It gets a DIMACS file in place of {}, or "
    "else at the end. In `maximum` it must print the clique number. In `counting` and "
    "`sparse_maximum` its last line must be its result and its seconds of search.",
)
def main(
    sections: tuple[str, ...],
    data: Path,
    seed: int,
    shuffle: bool,
    chart: Path | None,
    patience: float,
    peers: tuple[str, ...],
) -> None:
    """Run the named sections, or all of them. Leave the machine idle meanwhile."""
    commands = tuple(peer.partition("=")[::2] for peer in peers)
    if not all(command for _, command in commands):
        raise click.BadParameter("it takes NAME=COMMAND", param_hint="--peer")
    if peers and len(sections) != 1:
        raise click.BadParameter("name the one section that it is for", param_hint="--peer")
    print(run_once([CLIQUETOOL, "--version"]).stdout.strip())
    with tempfile.TemporaryDirectory() as scratch:
        for name in sections or SECTIONS:
            SECTIONS[name](Bench(data, Path(scratch), seed, patience, commands, shuffle, chart))


if __name__ == "__main__":
    main()
