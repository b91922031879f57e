from typing import Any

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._cli.steps import note_format_of_name, open_input
from cliquetool._io.decoding import Decoding
from cliquetool._io.destination import open_destination
from cliquetool._io.text import check_encoding
from cliquetool._options.search import thread_count


@click.command("decode")
@options.input_argument("FILE")
@options.format_option("lines")
@click.option("--count", is_flag=True, help="Print only the number of cliques.")
@options.output
@options.selecting
@options.threads
@options.quiet
@options.encoding
def command(count: bool, encoding: str | None, **flags: Any) -> None:
    """Print the cliques of a tree-form stream.

    FILE is a path, or - or nothing for standard input. If the stream was cut short, the cliques
    that it holds are printed and the exit code is 3.

    \b
    Examples:
      cliquetool enumerate edges.csv | cliquetool decode --count
      cliquetool decode cliques.tree.gz -f jsonl --min-size 5
    """
    if encoding is not None:
        check_encoding(encoding)
    decoding = Decoding(
        None if count else flags["format"], options.selection(flags), thread_count(flags["threads"])
    )
    console = Console(flags["quiet"])
    if not count:
        note_format_of_name(flags, console)
        console.make_way_for(flags["output"])
    with console.showing():
        with (
            open_input(flags, console) as source,
            open_destination(flags["output"], replace_at_end=True) as write,
        ):
            for piece in decoding.text(source, encoding):
                write(piece)
            if count:
                console.clear_bar()
                write(b"%d\n" % decoding.cliques)
        decoding.check_whole()
    if flags["containing"] and not decoding.cliques and not count:
        console.note("no clique of the stream is left by --containing")
