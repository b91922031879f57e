"""Each option that commands share, declared once."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from cliquetool._algorithms import names_for
from cliquetool._errors import OptionError
from cliquetool._io.readers import READERS
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import ENGINES, SearchOptions, Selection

Flags = dict[str, Any]
_Command = TypeVar("_Command", bound=Callable[..., Any])
Decorator = Callable[[_Command], _Command]


def together(*decorators: Decorator[Any]) -> Decorator[Any]:
    def decorate(command: _Command) -> _Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _dash_is_none(_: click.Context, __: click.Parameter, path: str | None) -> str | None:
    return None if path == "-" else path


def input_argument(name: str, key: str = "path", required: bool = False) -> Decorator[Any]:
    return click.argument(
        key,
        metavar=name if required else f"[{name}]",
        required=required,
        type=click.Path(allow_dash=True, readable=False),
        callback=_dash_is_none,
    )


def format_option(
    default: str, names: tuple[str, ...] = ("tree", "lines", "jsonl", "csv")
) -> Decorator[Any]:
    choice = click.Choice(names, case_sensitive=False)
    return click.option(
        "-f", "--format", type=choice, default=default, help=f"Output format; {default} by default."
    )


def algorithm(*problems: str) -> Decorator[Any]:
    names = list(dict.fromkeys(name for each in problems for name in names_for(each)))
    return click.option(
        "-a",
        "--algorithm",
        metavar="NAME",
        default="auto",
        shell_complete=lambda _, __, start: [name for name in names if name.startswith(start)],
        help=f"One of {', '.join(names)}; auto by default.",
    )


class Count(click.IntRange):
    name = "integer"


output = click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(allow_dash=True, readable=False),
    callback=_dash_is_none,
    help="Write to FILE, compressed if it ends in .gz, .bz2, .xz or .zst.",
)
quiet = click.option("-q", "--quiet", is_flag=True, help="No progress bar and no notes.")
encoding = click.option("--encoding", metavar="NAME", help="Text encoding, if not detected.")
threads = click.option(
    "-j", "--threads", metavar="N", type=Count(1), help="Threads; all usable cores by default."
)
complement = click.option(
    "--complement", is_flag=True, help="Work on the complement: independent sets."
)

json = click.option("--json", is_flag=True, help="Print JSON.")
stats = click.option("--stats", is_flag=True, help="Print figures on standard error.")
seed = click.option(
    "--seed", metavar="S", type=int, default=0, help="For whatever is random; 0 by default."
)
containing = click.option(
    "--containing", metavar="V", multiple=True, help="Only cliques that hold V; repeatable."
)

sizes = together(
    click.option(
        "--min-size", metavar="K", type=Count(0), default=1, help="Only cliques of K or more."
    ),
    click.option("--max-size", metavar="K", type=Count(0), help="Only cliques of K or fewer."),
)

limit = click.option("--limit", metavar="N", type=Count(0), help="Stop after N cliques.")
selecting = together(sizes, containing, limit)

time_limit = click.option(
    "--time-limit",
    metavar="SECONDS",
    type=float,
    help="Stop the search then, keep what was found, and exit 3.",
)
size_exactly = click.option(
    "--size-exactly", metavar="K", type=Count(1), help="All cliques of K vertices, maximal or not."
)

searching = together(
    click.option(
        "--engine",
        type=click.Choice(ENGINES, case_sensitive=False),
        default="native",
        help="The compiled kernel (default), or a published algorithm's readable version.",
    ),
    complement,
    time_limit,
    threads,
    seed,
)

dialect = together(
    click.option("--delimiter", metavar="C", help="One character, 'tab' or 'space'."),
    encoding,
    click.option("--header/--no-header", default=None, help="Whether the first row is a header."),
    click.option("--comment", metavar="CHARS", help="What starts a comment line, if not # or %."),
)

reading = together(
    click.option(
        "--min-weight", metavar="W", type=float, help="Keep only edges of at least this weight."
    ),
    click.option("--weight-column", metavar="C", help="The weights: a name, or a number from 1."),
    click.option("--absolute", is_flag=True, help="--min-weight ignores the sign of a weight."),
    click.option(
        "--input-format",
        metavar="NAME",
        type=click.Choice(list(READERS), case_sensitive=False),
        help=f"One of {', '.join(READERS)}, if not detected.",
    ),
    click.option(
        "--columns", metavar="A,B", help="The endpoints' columns: names, or numbers from 1."
    ),
    click.option(
        "--label-attribute", metavar="NAME", help="What names the nodes of GML or GraphML, or 'id'."
    ),
    click.option("--graph", metavar="N", type=Count(1), help="Which of several graphs, from 1."),
    dialect,
)


def is_default(name: str) -> bool:
    """Whether the command has that option, and the user has left it out."""
    source = click.get_current_context().get_parameter_source(name)
    return source == click.core.ParameterSource.DEFAULT


def read_options(flags: Flags) -> ReadOptions:
    return ReadOptions(*(flags[name] for name in ReadOptions._fields)).checked()


def selection(flags: Flags) -> Selection:
    chosen = Selection(**{name: flags[name] for name in Selection._fields if name in flags})
    if chosen.max_size is not None and chosen.min_size > max(chosen.max_size, 1):
        raise OptionError(f"--min-size {chosen.min_size} is above --max-size {chosen.max_size}")
    return chosen


def search_options(flags: Flags, problem: str) -> SearchOptions:
    """Checked here, so that a slip is found before a large file is read."""
    given = {name: flags[name] for name in SearchOptions._fields[1:] if name in flags}
    options = SearchOptions(selection(flags), **given)
    options.chosen_algorithm(problem)
    options.seconds()
    return options
