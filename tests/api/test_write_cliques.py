import codecs
import gzip
import io
import json

import networkx as nx
import pytest

import cliquetool
from cliquetool import write_cliques
from tests.support import by_networkx, edge_list, moon_moser, output

GRAPH = nx.gnp_random_graph(40, 0.4, seed=3)
EXPECTED = by_networkx(GRAPH)


@pytest.mark.parametrize("format", ["tree", "lines", "jsonl", "csv"])
def test_the_bytes_are_those_of_the_command(format, tmp_path):
    path = tmp_path / "cliques"
    assert write_cliques(GRAPH, path, format) == len(EXPECTED)
    assert path.read_text() == output("enumerate", "-f", format, input=edge_list(GRAPH))


def test_a_path_is_compressed_by_its_ending(tmp_path):
    write_cliques(GRAPH, tmp_path / "cliques.gz", "jsonl")
    lines = gzip.decompress((tmp_path / "cliques.gz").read_bytes()).splitlines()
    assert sorted(tuple(json.loads(line)) for line in lines) == EXPECTED


def test_open_files_of_every_kind_stay_open(tmp_path):
    edges, path = [("é", "日本"), ("日本", "a b")], tmp_path / "cliques"
    for opened, encoding in [
        (lambda: path.open("wb"), "utf-8"),
        (lambda: path.open("wb", buffering=0), "utf-8"),
        (lambda: path.open("w", encoding="utf-16"), "utf-16"),
        (lambda: codecs.getwriter("utf-8")(path.open("wb")), "utf-8"),
    ]:
        with opened() as file:
            assert write_cliques(edges, file, "lines") == 2
            assert not file.closed
        assert sorted(path.read_text(encoding).splitlines()) == ['"a b" 日本', "é 日本"]


def test_any_vertex_is_written_as_its_text():
    graph = nx.Graph([((1, 2), "10"), ("10", 9), (9, (1, 2)), (9, "two\nlines")])
    file = io.StringIO()
    assert write_cliques(graph, file, containing=[(1, 2)]) == 1
    file.seek(0)
    assert list(cliquetool.decode(file)) == [(9, 10, "(1, 2)")]


@pytest.mark.parametrize("edges", [[(1, "1")], [("a\0b", "c")], [("\ud800", "c")]])
def test_vertices_that_a_file_cannot_keep_are_refused(edges, tmp_path):
    path = tmp_path / "cliques"
    path.write_text("kept")
    with pytest.raises(cliquetool.InputError):
        write_cliques(edges, path)
    assert path.read_text() == "kept"


def test_failed_writes(tmp_path):
    path = tmp_path / "graph.txt"
    path.write_text("1 2\n")
    closed = io.BytesIO()
    closed.close()
    with path.open() as for_reading, (tmp_path / "narrow").open("w", encoding="ascii") as narrow:
        for destination in tmp_path / "no" / "folder", for_reading, closed, narrow:
            with pytest.raises(cliquetool.OutputError):
                write_cliques([("é", "a")], destination)
    with pytest.raises(cliquetool.OutputError, match="is the input"):
        write_cliques(path, path)
    assert path.read_text() == "1 2\n"
    with pytest.raises(cliquetool.OptionError, match="path or an open file"):
        write_cliques(path, None)


@pytest.mark.parametrize(("algorithm", "count"), [("mcs", 1), ("es", 9)])
def test_an_algorithm_for_maximum_cliques_writes_those(algorithm, count):
    graph, file = nx.disjoint_union(moon_moser(2), nx.empty_graph(1)), io.StringIO()
    assert write_cliques(graph, file, "jsonl", algorithm=algorithm) == count
    assert [len(json.loads(line)) for line in file.getvalue().splitlines()] == [2] * count


def test_a_heuristic_warns():
    with pytest.warns(cliquetool.CliqueToolWarning, match="not proven"):
        assert write_cliques(nx.cycle_graph(5), io.BytesIO(), algorithm="kls") == 1


def test_the_time_limit_leaves_a_cut_stream(tmp_path):
    path = tmp_path / "cliques"
    with pytest.raises(cliquetool.TimeLimitError) as caught:
        write_cliques(moon_moser(30), path, time_limit=0.01)
    assert path.read_bytes().count(b"clique,") == caught.value.count


def test_a_checkpoint_goes_on_to_the_same_bytes(tmp_path):
    graph = cliquetool.generate("gnp", 130, 0.6)
    whole, path, state = io.BytesIO(), tmp_path / "cliques", tmp_path / "state"
    count = write_cliques(graph, whole)
    with pytest.raises(cliquetool.TimeLimitError):
        write_cliques(graph, path, checkpoint=state, time_limit=0)
    with pytest.raises(cliquetool.InputError, match="other options"):
        write_cliques(graph, path, checkpoint=state, min_size=3)
    assert write_cliques(graph, path, checkpoint=state) == count
    assert (path.read_bytes(), state.exists()) == (whole.getvalue(), False)
