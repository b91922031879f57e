"""Mutated files for the readers and the decoder, which `test_fuzz` and `guided_fuzz` share.

Each must be read or refused in one clean line, and alike however a pipe delivers it.
"""

import gzip
import io
import itertools
import random
import warnings

import cliquetool
from cliquetool._io.readers.formats import FORMATS
from tests.support import ROOT, Dribble, decode_text, edge_list, enumerate_text, read
from tests.support.samples import WRITERS, random_graph

TOKENS = [
    *(bytes([byte]) for byte in b'\0\t\n\r "#%&*,-.019:;<>[]{}|~\xa0\xc2\xff'),
    *b'"" \r\n NA 1e999 -0 65536 4294967296 clique, back, &#x0; </graph> <node/> <graph>'.split(
        b" "
    ),
    *(b"\n*Matrix\n", b"\n*Arcslist\n", b"\n*Vertices 3 1\n", b" {'weight': 1}", b"\xef\xbb\xbf"),
    b"9" * 30,
    b"x" * 300,
    "\u00a0\u2028é²".encode(),
]
OPTIONS = [
    *[{}] * 12,
    *({"input_format": name} for name in FORMATS),
    {"min_weight": 1},
    {"header": True},
    {"delimiter": ","},
    {"columns": "1,3"},
    {"columns": "target,source"},
    {"columns": "data"},
    {"max_weight": 1},
    {"comment": ""},
    {"graph": 2},
]
ODD_LABELS = read('a,"b c"\n"b c",clique\nclique,a\na,"say ""é"""\n-1,"two\nlines"\n7,-1\n')
NUMBERS = read(edge_list(random_graph(12, 0.6, 1)))


def read_graphs(file, chance):
    graphs = cliquetool.read_graphs(file, **chance.choice(OPTIONS))
    return [
        (graph.vertex_count, list(itertools.islice(graph.edges(), 500)))
        for graph in graphs
        if graph.vertex_count < 10_000
    ]


def decode(file, chance):
    selection = chance.choice([{}, {}, {"min_size": 3}, {"containing": ("a",)}, {"limit": 2}])
    return decode_text(file, chance.choice(["lines", "tree", "csv", "jsonl"]), **selection)


def verify(file, chance):
    return bool(cliquetool.verify(chance.choice([ODD_LABELS, NUMBERS]), file, threads=1))


def correlate(file, chance):
    return list(cliquetool.correlate(file, 0.5, transpose=chance.random() < 0.2, threads=1).edges())


def seeds():
    graphs = [write(random_graph(size, 0.4, 1)) for write in WRITERS.values() for size in (4, 9)]
    graphs += [(ROOT / "examples" / "genes.csv").read_bytes(), b"a b {'weight': 2}\nb c {}\n"]
    trees, lines = (
        [enumerate_text(g, f) for g in (ODD_LABELS, NUMBERS)] for f in ("tree", "lines")
    )
    matrix = (ROOT / "examples" / "expression.csv").read_bytes()
    return [
        *[(read_graphs, graphs)] * 12,
        *[(decode, trees)] * 6,
        (verify, trees + lines),
        (correlate, [matrix]),
    ]


def mutated(data, others, chance):
    for _ in range(chance.choice([1, 1, 2, 3, 8])):
        start = chance.randint(0, len(data))
        end = start + chance.choice([0, 0, 1, 1, 3, 20, len(data)])
        other = chance.choice(others)
        place = chance.randrange(len(other))
        choices = (
            b"",
            chance.choice(TOKENS),
            chance.choice(TOKENS),
            other[place : place + 40],
            other,
        )
        data = data[:start] + chance.choice([*choices, data[start:end] * 3]) + data[end:]
    return gzip.compress(data)[: chance.choice([None, -5])] if chance.random() < 0.02 else data


def outcome(target, file, seed):
    try:
        return target(file, random.Random(seed))
    except cliquetool.CliqueToolError as error:
        assert str(error).isprintable() and 0 < len(str(error)) < 3000
        return None


def cases(seed):
    chance, targets = random.Random(seed), seeds()
    while True:
        target, samples = chance.choice(targets)
        yield target, mutated(chance.choice(samples), samples, chance), chance.random()


def check(target, data, seed):
    """Whether the file was read."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", cliquetool.CliqueToolWarning)
        whole = outcome(target, io.BytesIO(data), seed)
        in_pieces = outcome(target, Dribble(data), seed)
    # With a limit, the decoder stops before it meets what comes in later pieces.
    assert whole == in_pieces or (target is decode and whole is None), data
    return whole is not None
