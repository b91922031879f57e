import tempfile
from pathlib import Path

import click

from benchmarks.graphs import Bench
from benchmarks.sections import SECTIONS
from benchmarks.timing import CLIQUETOOL, run_once


@click.command()
@click.argument("sections", nargs=-1, type=click.Choice(list(SECTIONS)))
@click.option(
    "--data",
    type=click.Path(path_type=Path),
    default="../shared/data",
    envvar="CLIQUETOOL_DATA",
    help="The folder whose networks/ holds the published graphs.",
)
@click.option("--seed", default=1, help="For the random graphs.")
@click.option("--patience", default=90.0, help="Seconds after which a slow peer is stopped.")
def main(sections: tuple[str, ...], data: Path, seed: int, patience: float) -> None:
    """Run the named sections, or all of them. Leave the machine idle meanwhile."""
    print(run_once([CLIQUETOOL, "--version"]).stdout.strip())
    with tempfile.TemporaryDirectory() as scratch:
        for name in sections or SECTIONS:
            SECTIONS[name](Bench(data / "networks", Path(scratch), seed, patience))


if __name__ == "__main__":
    main()
