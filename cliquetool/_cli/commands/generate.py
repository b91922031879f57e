import click

from cliquetool._cli import options
from cliquetool._io.destination import check_destination, open_destination
from cliquetool._native import kernel
from cliquetool._workflows import generators

_vertices = click.argument("count", metavar="N", type=options.Count(0, kernel.MAX_VERTICES))
_density = click.argument("density", metavar="P", type=float)


@click.group("generate", no_args_is_help=False)
def command() -> None:
    """Write a test graph in DIMACS format.

    \b
    Example:
      cliquetool generate gnp 100 0.5 --seed 7 | cliquetool count
    """


def _write(graph: generators.Generated, title: str, output: str | None) -> None:
    check_destination(output)
    with open_destination(output) as write:
        for piece in graph.dimacs(f"cliquetool generate {title}"):
            write(piece)


@command.command()
@_vertices
@_density
@options.seed
@options.output
def gnp(count: int, density: float, seed: int, output: str | None) -> None:
    """N vertices, each pair an edge with chance P.

    \b
    Example:
      cliquetool generate gnp 100 0.5 --seed 7
    """
    _write(generators.gnp(count, density, seed), f"gnp {count} {density} --seed {seed}", output)


@command.command()
@_vertices
@_density
@click.argument("size", metavar="K", type=options.Count(0))
@options.seed
@options.output
def planted(count: int, density: float, size: int, seed: int, output: str | None) -> None:
    """As gnp, with a clique of K that a comment names.

    \b
    Example:
      cliquetool generate planted 200 0.5 20
    """
    title = f"planted {count} {density} {size} --seed {seed}"
    _write(generators.planted(count, density, size, seed), title, output)


@command.command("moon-moser")
@_vertices
@options.output
def moon_moser(count: int, output: str | None) -> None:
    """The N vertices with the most maximal cliques.

    \b
    Example:
      cliquetool generate moon-moser 30
    """
    _write(generators.moon_moser(count), f"moon-moser {count}", output)


@command.command("pivot-trap")
@_vertices
@options.output
def pivot_trap(count: int, output: str | None) -> None:
    """The worst case of ik-gp, for even N.

    \b
    Example:
      cliquetool generate pivot-trap 162
    """
    _write(generators.pivot_trap(count), f"pivot-trap {count}", output)
