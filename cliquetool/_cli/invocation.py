"""What a command reads, where it writes, and the console on which it speaks meanwhile."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from cliquetool._cli import flags
from cliquetool._cli.console import Console
from cliquetool._errors import InputError
from cliquetool._graph import LabelledGraph
from cliquetool._io.compression import ending_of
from cliquetool._io.destination import check_destination, check_not_input
from cliquetool._io.source import Source, open_source
from cliquetool._options.reading import ReadOptions

_ENDINGS_OF_FORMATS = ".csv", ".tsv", ".xlsx", ".json", ".jsonl", ".tree", ".lines"


class Invocation(NamedTuple):
    path: str | None  # None for standard input
    output: str | None  # None for standard output
    console: Console
    reading: ReadOptions = ReadOptions()

    @property
    def paths(self) -> tuple[str | None, ...]:
        return self.path, self.output

    @contextmanager
    def open_input(self) -> Iterator[Source]:
        path, console = self.path, self.console
        check_destination(self.output)
        check_not_input(self.output, path)
        if path is None and sys.stdin is None:
            raise InputError("standard input is closed; give a file")
        if path is None and sys.stdin.isatty():
            console.forgo_bar()
            console.note("reading from the keyboard; end with Ctrl-D, or give a file")
        with open_source(sys.stdin.buffer if path is None else path, console.note) as source:
            if size := source.size:  # at the end of a pipe, the program before may show a bar
                source.on_progress = lambda: console.progress(
                    "reading", source.bytes_read / size, f"{source.bytes_read / 1e6:,.0f} MB"
                )
            yield source

    def read_graph(
        self, if_several: Callable[[Iterator[LabelledGraph]], None] = lambda graphs: None
    ) -> LabelledGraph:
        from cliquetool._io.readers.files import read_one

        with self.open_input() as source:
            return read_one(source, self.reading, if_several)

    def note_format(self, format: str) -> None:
        """Tree form would pass for a table in a spreadsheet."""
        if self.output is None or not flags.is_default("format"):
            return
        ending = ending_of(self.output)
        if ending in _ENDINGS_OF_FORMATS and ending != f".{format}":
            self.console.note(f"the output format is {format}, whatever -o ends in; see -f")
