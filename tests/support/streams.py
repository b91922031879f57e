"""Text into the package and out of it, within this process."""

import io
import random
from contextlib import contextmanager

import cliquetool
from cliquetool._errors import for_command_line
from cliquetool._io.decoding import Decoding
from cliquetool._io.readers.files import read_one
from cliquetool._io.source import open_source
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import SearchOptions


def read(text, **options):
    return cliquetool.read_graph(
        io.BytesIO(text.encode() if isinstance(text, str) else text), **options
    )


def enumerate_text(graph, format, algorithm="auto", threads=1, **options):
    file = io.BytesIO()
    cliquetool.write_cliques(graph, file, format, algorithm=algorithm, threads=threads, **options)
    return file.getvalue()


def outcome(data, **options):
    """The cliques, as sorted lines, and the notes. Messages name flags, as on the command line."""
    if isinstance(data, str):
        data = data.replace(" / ", "\n").encode()
    notes = []
    with worded_for_command_line(), open_source(io.BytesIO(data), notes.append) as source:
        graph = cliquetool.Graph(read_one(source, ReadOptions(**options)))
    lines = enumerate_text(graph, "lines").decode().splitlines()
    return "; ".join(sorted(lines)), " ".join(notes)


@contextmanager
def worded_for_command_line():
    try:
        yield
    except cliquetool.CliqueToolError as error:
        error.args = (for_command_line(error),)
        raise


class Dribble(io.RawIOBase):
    """A pipe that delivers pieces of random sizes."""

    def __init__(self, data):
        self.file, self.chance = io.BytesIO(data), random.Random(0)

    def read(self, size):
        return self.file.read(self.chance.randint(1, 50))


def decode_text(stream, format="lines", threads=1, **selection):
    decoding = Decoding(format, SearchOptions(**selection), threads)
    file = io.BytesIO(stream) if isinstance(stream, bytes) else stream
    with open_source(file, lambda note: None) as source:
        text = b"".join(map(bytes, decoding.text(source, None)))
    decoding.check_whole()
    return text
