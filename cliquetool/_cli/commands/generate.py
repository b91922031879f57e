from typing import Any

import click

from cliquetool._cli import flags
from cliquetool._io.destination import check_destination, open_destination
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._workflows.generators import GENERATORS, GeneratorName, generate

_TYPES: dict[str, Any] = {"N": flags.Count(0, kernel.MAX_VERTICES), "P": float, "K": flags.Count(0)}


@click.group("generate", no_args_is_help=False)
def command() -> None:
    """Write a test graph in DIMACS format.

    \b
    Example:
      cliquetool generate gnp 100 0.5 --seed 7 | cliquetool count
    """


def _add_command(kind: GeneratorName) -> None:
    generator = GENERATORS[kind]

    def write_graph(output: str | None, seed: int = 0, **by_letter: float) -> None:
        arguments = [by_letter[letter.lower()] for letter in generator.parameters]
        graph = generate(kind, arguments, seed)
        words = "cliquetool generate", kind, *arguments, *("--seed", seed) * generator.is_random
        check_destination(output)
        with open_destination(output) as write:
            for piece in graph.dimacs(" ".join(map(str, words))):
                write(piece)

    decorated: flags.Command = flags.output(write_graph)
    if generator.is_random:
        decorated = flags.flag(SearchOptions, "seed")(decorated)
    for letter in reversed(generator.parameters):
        decorated = click.argument(letter.lower(), type=_TYPES[letter])(decorated)
    example = f"\b\nExample:\n  cliquetool generate {kind} {generator.example}"
    command.command(kind, help=f"{generator.summary}\n\n{example}")(decorated)


for _kind in GENERATORS:
    _add_command(_kind)
