"""The four output formats, and the round trip through tree form."""

import csv
import io
import json
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cliquetool
from tests.support import ROOT, by_networkx, decode_text, edge_list, enumerate_text, read
from tests.support.strategies import seeds

pytestmark = pytest.mark.both_kernels

AWKWARD = [
    *(0, 7, -3, 42, 9999999, 10000000, 2**26, 2**31, -(2**31) - 1, 999999999999999),
    *("", "back", "clique", "Back", "back,", "007", "-0", "+1", "1.0", "1000000000000000"),
    *("a b", " a", "a,b", 'say "hi"', '"', "tab\t", "two\nlines", "cr\rlf\r\n", "\x1b[31m", "\x7f"),
    *(
        "Zoë",
        "no\u00a0break",
        "\u2028",
        "\x85",
        "日本",
        "😀",
        "=1+1",
        "'=1+1",
        "@x",
        "-x",
        "\\",
        "#",
    ),
    *("ENSG00000141510", "ENSG00000141511", "ENSG0000014151", "x" * 300),
]


def label_order(label):
    return isinstance(label, str), label


def awkward_graph(labels, seed):
    graph = nx.gnp_random_graph(len(labels), 0.5, seed=seed)
    text = io.StringIO()
    rows = [(labels[a], labels[b]) for a, b in graph.edges]
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([("source", "target"), *rows])
    with pytest.warns(cliquetool.CliqueToolWarning, match="empty"):
        parsed = read(text.getvalue())
    cliques = ([labels[vertex] for vertex in clique] for clique in nx.find_cliques(graph))
    return parsed, {tuple(sorted(clique, key=label_order)) for clique in cliques}


def test_the_papers_example_token_for_token():
    graph = cliquetool.read_graph(ROOT / "examples" / "tomita.txt")
    assert enumerate_text(graph, "tree", "cliques").decode().splitlines(keepends=True) == [
        "4,6,7,8,clique,\n",
        "back,back,5,clique,\n",
        "back,back,3,8,clique,\n",
        "back,back,back,1,2,9,clique,\n",
        "back,back,back,2,3,9,clique,\n",
        "back,back,back,9,back,\n",
    ]
    filtered = enumerate_text(graph, "tree", "cliques", min_size=2)
    assert filtered.endswith(b"2,3,9,clique,\nback,back,back,\n")


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
@settings(max_examples=6)
@given(st.permutations(AWKWARD), seeds)
def test_awkward_labels_survive_every_format(algorithm, labels, seed):
    graph, expected = awkward_graph(labels, seed)
    tree = enumerate_text(graph, "tree", algorithm)
    cliques = list(cliquetool.decode(io.BytesIO(tree)))
    assert cliques == list(cliquetool.maximal_cliques(graph, algorithm=algorithm))
    assert (len(cliques), set(cliques)) == (len(expected), expected)

    texts = {name: enumerate_text(graph, name, algorithm) for name in ("lines", "jsonl", "csv")}
    for name, text in texts.items():
        assert decode_text(tree, name) == text
    assert decode_text(decode_text(tree, "tree")) == texts["lines"]

    def rows(name, **dialect):
        return list(csv.reader(io.StringIO(texts[name].decode(), newline=""), **dialect))

    def cell(label):
        is_formula = isinstance(label, str) and label.startswith(("=", "+", "-", "@"))
        return f"'{label}" if is_formula else str(label)

    assert [tuple(json.loads(line)) for line in texts["jsonl"].splitlines()] == cliques
    assert rows("lines", delimiter=" ") == [list(map(str, clique)) for clique in cliques]
    assert rows("csv") == [["clique", "size", "vertex"]] + [
        [str(number), str(len(clique)), cell(label)]
        for number, clique in enumerate(cliques, 1)
        for label in clique
    ]


@pytest.mark.parametrize(
    ("label", "in_tree", "in_lines"),
    [
        ("back", '"back"', "back"),
        ("clique", '"clique"', "clique"),
        ("a,b", '"a,b"', "a,b"),
        ("a b", '"a b"', '"a b"'),
        ('a"b', '"a""b"', '"a""b"'),
        ("a\u3000b", '"a\u3000b"', '"a\u3000b"'),
        ("a\x9bb", '"a\x9bb"', '"a\x9bb"'),
        ("Zoë©", "Zoë©", "Zoë©"),
    ],
)
def test_quoting(label, in_tree, in_lines):
    graph = read('"{}"'.format(label.replace('"', '""')), delimiter=",")
    assert enumerate_text(graph, "tree").decode() == f"{in_tree},clique,\nback,\n"
    assert enumerate_text(graph, "lines").decode() == f"{in_lines}\n"


@pytest.mark.parametrize("options", [{}, {"min_size": 9}, {"limit": 100_000}])
def test_auto_writes_a_true_tree_without_dead_ends(busy, options):
    tree = enumerate_text(cliquetool.read_graph(busy), "tree", threads=2, **options).decode()
    *lines, last = tree.splitlines()
    children = [set()]
    for line in lines:
        tokens = line.split(",")[:-2]
        backs = tokens.count("back")
        assert line.endswith(",clique,") and "back" not in tokens[backs:]
        del children[len(children) - backs :]
        for token in tokens[backs:]:
            assert token not in children[-1]
            children[-1].add(token)
            children.append(set())
    assert last == "back," * (len(children) - 1)


@pytest.mark.parametrize("format", ["tree", "lines", "jsonl", "csv"])
def test_bytes_do_not_depend_on_threads(busy, format):
    graph = cliquetool.read_graph(busy)
    assert len({enumerate_text(graph, format, threads=threads) for threads in (1, 2, 7)}) == 1


def test_bytes_do_not_depend_on_the_order_or_format_of_the_input():
    graph = nx.gnp_random_graph(40, 0.5, seed=3)
    edges = [(b + 1, a + 1) for a, b in graph.edges]
    random.Random(0).shuffle(edges)
    as_list = edge_list(nx.relabel_nodes(graph, lambda vertex: vertex + 1))
    as_dimacs = f"p edge 40 {len(edges)}\n" + "".join(f"e {a} {b}\n" for a, b in edges)
    assert enumerate_text(read(as_list), "tree") == enumerate_text(read(as_dimacs), "tree")


@pytest.mark.slow
@pytest.mark.parametrize(("size", "prefix"), [(300, ""), (300, "x" * 600), (2060, "")])
def test_lines_too_long_to_keep_for_every_depth(size, prefix):
    missing = [(0, 1), (5, size - 1), (size // 2, size // 2 + 1)]
    rows = (
        f"{prefix}{a} {prefix}{b}\n" for b in range(size) for a in range(b) if (a, b) not in missing
    )
    graph = read("".join(rows))
    choices = by_networkx(nx.complement(nx.Graph(missing)))
    order = str if prefix else int
    expected = [
        " ".join(f"{prefix}{vertex}" for vertex in sorted(set(range(size)) - set(out), key=order))
        for out in choices
    ]
    lines = enumerate_text(graph, "lines")
    assert sorted(lines.decode().splitlines()) == sorted(expected)
    assert decode_text(enumerate_text(graph, "tree")) == lines
