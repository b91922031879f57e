import io
import random

import networkx as nx
import pytest

import cliquetool
from cliquetool._verify import fingerprints
from tests.support import (
    PAW,
    assert_fails,
    by_networkx,
    edge_list,
    enumerate_text,
    output,
    read,
    run,
)


@pytest.fixture
def paw(tmp_path):
    path = tmp_path / "paw.txt"
    path.write_text(PAW)
    return path


@pytest.mark.parametrize(
    ("cliques", "flags"),
    [
        ("d c\nb a c\n", ""),
        ('\ufeff c\t"d" \r\n\r\na b c', ""),
        ("c,d,clique,back,a,b,clique,back,back,back,", ""),
        ("c d\n", "--partial"),
        ("c,d,clique,\n", "--partial -q"),
        ("a,\n", "--partial -q"),
        ("a b c\n", "--min-size 3"),
        ("a d\nb d\nc\n", "--complement"),
    ],
)
def test_right_files(paw, cliques, flags):
    assert output("verify", paw, *flags.split(), input=cliques).startswith("ok: ")


@pytest.mark.parametrize(
    ("cliques", "flags", "verdict"),
    [
        ("c d\nd a c\n", "", "line 2: a c d is not a clique: a and d are not adjacent"),
        ("a b\n", "--partial", "line 1: a b is not maximal: c extends it"),
        ("c d d\n", "", "it names d twice"),
        ("c d\nc q\n", "", "line 2: 'q' is not a vertex"),
        ("c 7\n", "", "'7' is not a vertex"),
        ("c d\na b c\nd c\na\n", "--partial", "line 3: clique 3 is a repeat of clique 1: c d"),
        ("c d\nc d\n", "", "is a repeat"),
        ("c d\n", "", "a clique is missing: a b c"),
        ("", "", "a clique is missing"),
        ("c,d,clique,\nback,a,clique,\n,,", "", "line 2: a c is not maximal: b extends it"),
        ("c,d,clique,\n", "-q", "a clique is missing: a b c"),
        ("c d\n", "--min-size 3", "c d is outside the sizes"),
    ],
)
def test_wrong_files(paw, cliques, flags, verdict):
    done = run("verify", paw, "-", *flags.split(), input=cliques)
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.startswith("wrong: ") and verdict in done.stdout


def test_bad_input(paw):
    assert_fails(run("verify", paw, input="c,d,clique,back,back,back,"), 1, "line 1, column 22")
    assert_fails(run("verify", "-", "-"), 2, "standard input")


def test_a_short_file_does_not_wait_for_an_endless_search(endless):
    first = output("enumerate", endless, "--limit", 1000)
    assert "missing" in run("verify", endless, input=first).stdout


@pytest.mark.slow
@pytest.mark.both_kernels
@pytest.mark.parametrize(
    "graph", [nx.gnp_random_graph(40, 0.5, 1), nx.powerlaw_cluster_graph(13_000, 3, 0.6, 1)]
)
def test_one_change_among_many_cliques_is_found(tmp_path, graph):
    chance, path, parsed = random.Random(0), tmp_path / "cliques", read(edge_list(graph))
    cliques = by_networkx(graph)
    chance.shuffle(cliques)

    def check(rows):
        path.write_text(
            "".join(" ".join(map(str, chance.sample(row, len(row)))) + "\n" for row in rows)
        )
        return cliquetool.verify(parsed, path).message

    assert check(cliques).startswith(f"ok: {len(cliques)} ")
    index = chance.randrange(len(cliques))
    before, clique, after = cliques[:index], cliques[index], cliques[index + 1 :]
    outsider = next(vertex for vertex in graph if vertex not in clique)
    assert check(before + after).endswith("missing: " + " ".join(map(str, clique)))
    assert f"repeat of clique {index + 1}:" in check([*cliques, clique])
    assert "not maximal" in check([*before, clique[1:], *after])
    assert "not a clique" in check([*before, (*clique, outsider), *after])


@pytest.mark.slow
def test_fingerprints_that_go_to_disk(busy, tmp_path, monkeypatch):
    monkeypatch.setattr(fingerprints, "_MOST_IN_MEMORY", 10_000)
    graph, path = cliquetool.read_graph(busy), tmp_path / "cliques"
    path.write_bytes(enumerate_text(graph, "tree"))
    assert cliquetool.verify(graph, path)
    first, *middle, last = enumerate_text(graph, "lines").splitlines(keepends=True)
    path.write_bytes(b"".join([first, *middle]))
    assert cliquetool.verify(graph, path).message.endswith("missing: " + last.decode().strip())
    path.write_bytes(b"".join([first, *middle, first]))
    assert (
        f"clique {len(middle) + 2} is a repeat of clique 1"
        in cliquetool.verify(graph, path).message
    )


@pytest.mark.parametrize("format", ["lines", "tree"])
@pytest.mark.parametrize("label", ["1,clique,", "1, back, 2"])
def test_a_label_with_a_word_of_tree_form(label, format):
    graph = read(f'"{label}"\tb\nb\tc\n', delimiter="tab")
    assert cliquetool.verify(graph, io.BytesIO(enumerate_text(graph, format)))
