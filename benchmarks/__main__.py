import tempfile
from pathlib import Path

import click

from benchmarks import (
    baseline,
    cliffs,
    counting,
    everyday,
    expression,
    from_python,
    independent,
    long_runs,
    maximal,
    maximum,
    ranking,
    reading,
    streams,
)
from benchmarks.graphs import Bench, data_option
from benchmarks.timing import CLIQUETOOL, run_once

_MODULES = (
    counting,
    maximal,
    maximum,
    expression,
    reading,
    long_runs,
    everyday,
    from_python,
    independent,
    ranking,
    streams,
)
SECTIONS = {section.__name__: section for module in _MODULES for section in module.SECTIONS}
_BESIDE = *baseline.SECTIONS, "cliffs"


@click.command()
@click.argument("sections", nargs=-1, type=click.Choice(list(dict.fromkeys([*SECTIONS, *_BESIDE]))))
@data_option
@click.option("--seed", default=1, help="For the random graphs.")
@click.option("--shuffle", is_flag=True, help="Renumber the vertices of DIMACS text at random.")
@click.option("--only", multiple=True, metavar="PATTERN", help="Keep the graphs whose names fit.")
@click.option("--chart", type=Path, help="An SVG file for the result of `counting`.")
@click.option("--patience", default=90.0, help="Seconds after which a slow peer is stopped.")
@click.option(
    "--peer",
    "peers",
    metavar="NAME=COMMAND",
    multiple=True,
    help="A program for the one section that is named. It gets a DIMACS file in place of {}, or "
    "else at the end. Its last line must start with its result, and where the table "
    "shows seconds of search, end with those.",
)
@click.option(
    "--baseline",
    "others",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False, executable=True, path_type=Path),
    help=f"Time this other cliquetool beside ours, in {', '.join(_BESIDE)}. It can be repeated.",
)
@click.option(
    "--effort",
    default=1.0,
    help="With --baseline, repeat the runs this many times as much, for steadier ratios.",
)
def main(
    sections: tuple[str, ...],
    data: Path,
    seed: int,
    shuffle: bool,
    only: tuple[str, ...],
    chart: Path | None,
    patience: float,
    peers: tuple[str, ...],
    others: tuple[Path, ...],
    effort: float,
) -> None:
    """Run the named sections, or all of them. Leave the machine idle meanwhile."""
    commands = tuple(peer.partition("=")[::2] for peer in peers)
    if not all(command for _, command in commands):
        raise click.BadParameter("it takes NAME=COMMAND", param_hint="--peer")
    if peers and len(sections) != 1:
        raise click.BadParameter("name the one section that it is for", param_hint="--peer")
    if others and (peers or not set(sections) <= set(_BESIDE)):
        cause = f"it takes no --peer, and only the sections {', '.join(_BESIDE)}"
        raise click.BadParameter(cause, param_hint="--baseline")
    if not others and (unknown := set(sections) - set(SECTIONS)):
        raise click.BadParameter(f"{min(unknown)} needs it", param_hint="--baseline")
    print(run_once([CLIQUETOOL, "--version"]).stdout.strip())
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(data, Path(scratch), seed, patience, commands, shuffle, chart, only)
        for other in others:
            print("baseline:", run_once([other.absolute(), "--version"]).stdout.strip())
        for name in sections or (_BESIDE if others else SECTIONS):
            if not others:
                SECTIONS[name](bench)
            elif name == "cliffs":
                cliffs.cliffs(bench, [other.absolute() for other in others])
            else:
                for other in others:
                    baseline.beside(other.absolute(), name, bench, effort)


if __name__ == "__main__":
    main()
