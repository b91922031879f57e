"""The options for long runs, and what they hold open while a command works."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

import click

from cliquetool._cli import options
from cliquetool._cli.console import Console
from cliquetool._errors import OptionError
from cliquetool._io.compression import compression_of_name
from cliquetool._options.search import LongRun, thread_count

declared = options.together(
    click.option(
        "--checkpoint",
        metavar="FILE",
        type=click.Path(readable=False),
        help="Save the state there. The same command then goes on where it stopped.",
    ),
    click.option("--shard", metavar="I/N", help="Do only part I of N, from 1."),
    click.option("--scheduler", metavar="ADDRESS", help="Work on a Dask cluster, or 'local'."),
)


def _check_names(flags: options.Flags, is_stream: bool) -> None:
    if is_stream and flags["output"] is None:
        raise OptionError("--checkpoint needs -o FILE, since a later run must go on with it")
    others = {os.path.realpath(flags[name]) for name in ("path", "output") if flags[name]}
    if os.path.realpath(flags["checkpoint"]) in others:
        raise OptionError("--checkpoint names the input or the output; give it a name of its own")


@contextmanager
def prepared(flags: options.Flags, question: str, solves: str, is_stream: bool) -> Iterator[None]:
    """Enters them in `flags`. The checkpoint is removed if the block ends well."""
    given = LongRun(flags["shard"], flags["checkpoint"], flags["scheduler"])
    options.search_options(flags | {"long": given}, solves)
    checkpoint = cluster = None
    with ExitStack() as stack:
        if flags["checkpoint"] is not None:
            from cliquetool._runtime.checkpoint import open_checkpoint

            _check_names(flags, is_stream)
            asked = {"question": question}
            if is_stream:
                compression = compression_of_name(flags["output"]) or "none"
                asked |= {"format": flags["format"], "compression": compression}
            checkpoint = stack.enter_context(open_checkpoint(flags["checkpoint"], asked))
        if flags["scheduler"] is not None:
            from cliquetool._runtime.cluster import connect

            threads, note = thread_count(flags["threads"]), Console(flags["quiet"]).note
            cluster = stack.enter_context(connect(flags["scheduler"], threads, note))
        flags["long"] = LongRun(flags["shard"], checkpoint, cluster)
        yield
