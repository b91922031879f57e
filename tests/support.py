"""What the tests share: oracles, graphs, and the real program."""

import csv
import io
import itertools
import os
import pty
import random
import re
import select
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import networkx as nx
import pytest

import cliquetool
from cliquetool._api.arguments import graph_from
from cliquetool._errors import for_command_line
from cliquetool._io.decoding import Decoding
from cliquetool._io.readers.files import read_one
from cliquetool._io.source import open_source
from cliquetool._options.reading import ReadOptions
from cliquetool._options.search import SearchOptions
from cliquetool._problems import table as problems

ROOT = Path(__file__).parent.parent
DATA = Path(os.environ.get("CLIQUETOOL_DATA", ROOT.parent / "shared" / "data"))
PROGRAM = [sys.executable, "-m", "cliquetool"]
PAW = "a b\na c\nb c\nc d\n"

needs_data = pytest.mark.skipif(not DATA.is_dir(), reason=f"the data folder {DATA} is absent")
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="it uses Linux's /proc or /dev")


def expected_rows(folder):
    if not DATA.is_dir():
        return []
    with open(DATA / folder / "expected.tsv", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def doc_blocks(language):
    """Each block of code in the README and the manual, with the name of its page."""
    for page in ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")):
        for block in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S):
            yield page.name, block


def run(*arguments, input="", env=None, **keywords):
    """Run the program to its end. Its streams come back as text, line ends untouched."""
    keywords.setdefault("stdout", subprocess.PIPE)
    if "stdin" not in keywords:
        keywords["input"] = input.encode() if isinstance(input, str) else input
    done = subprocess.run(
        [*PROGRAM, *map(str, arguments)],
        stderr=subprocess.PIPE,
        env=os.environ | (env or {}),
        timeout=120,
        **keywords,
    )
    done.stdout = (done.stdout or b"").decode()
    done.stderr = done.stderr.decode()
    return done


def output(*arguments, **keywords):
    done = run(*arguments, **keywords)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def assert_fails(done, status, *words):
    assert done.returncode == status
    assert len(done.stderr.splitlines()) == 1, done.stderr
    for word in words:
        assert str(word) in done.stderr


def start(*arguments, **keywords):
    keywords = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | keywords
    return subprocess.Popen([*PROGRAM, *map(str, arguments)], **keywords)


def on_terminal(*arguments):
    """What the program shows when its standard error is a terminal."""
    screen, terminal = pty.openpty()
    shown = b""
    with start(*arguments, stderr=terminal, env=os.environ | {"TERM": "xterm"}) as process:
        while process.poll() is None or select.select([screen], [], [], 0)[0]:
            if select.select([screen], [], [], 0.05)[0]:
                shown += os.read(screen, 1 << 16)
        assert b"\x1b" not in process.stdout.read()
    os.close(screen)
    os.close(terminal)
    return shown


def read(text, **options):
    return cliquetool.read_graph(
        io.BytesIO(text.encode() if isinstance(text, str) else text), **options
    )


def enumerate_text(graph, format, algorithm="auto", threads=1, **selection):
    options = SearchOptions(**selection, algorithm=algorithm, threads=threads)
    return b"".join(map(bytes, problems.MAXIMAL.job_for(graph_from(graph), options).text(format)))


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


def edge_list(graph):
    lone = "".join(f"{vertex}\n" for vertex in nx.isolates(graph))
    return "".join(f"{a} {b}\n" for a, b in graph.edges) + lone


def shuffled(graph, seed):
    labels = random.Random(seed).sample(range(len(graph)), len(graph))
    return nx.relabel_nodes(graph, dict(zip(graph, labels, strict=True)))


def moon_moser(parts):
    return nx.complete_multipartite_graph(*[3] * parts)


def by_networkx(graph):
    return sorted(tuple(sorted(clique)) for clique in nx.find_cliques(graph))


def by_brute_force(graph):
    def joins(vertex, members):
        return all(graph.has_edge(vertex, member) for member in members)

    return sorted(
        members
        for size in range(1, len(graph) + 1)
        for members in itertools.combinations(sorted(graph), size)
        if all(joins(vertex, members[:index]) for index, vertex in enumerate(members))
        and not any(joins(vertex, members) for vertex in graph)
    )
