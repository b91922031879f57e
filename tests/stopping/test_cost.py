"""A small input costs little, and a limit refuses before the memory is taken."""

import gzip
import resource
import subprocess

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cliquetool
from cliquetool._problems.table import WEIGHTED
from tests.support import PROGRAM, job_of, needs_linux, read, spawn

pytestmark = needs_linux


def cost(data, folder, *arguments):
    """The exit code, all that was printed, the processor time, and the peak of memory in MB."""
    path = folder / "input"
    path.write_bytes(data)
    command = [*PROGRAM, *arguments, path]
    # A child's peak starts from the size of its parent, so a small process stands in between.
    measured = (
        "import os, subprocess, sys; child = subprocess.Popen(sys.argv[1:], stderr=1);"
        "_, status, used = os.wait4(child.pid, 0);"
        "print(os.waitstatus_to_exitcode(status), used.ru_utime, used.ru_maxrss >> 10)"
    )

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))

    with spawn(
        [PROGRAM[0], "-c", measured, *command], stdout=subprocess.PIPE, preexec_fn=cap
    ) as process:
        *printed, last = process.stdout.read().decode().splitlines()
    status, seconds, megabytes = map(float, last.split())
    return status, "\n".join(printed), seconds, megabytes


DECLARED = {
    "Pajek": b'*Vertices 5000000\n1 "a"\n*Edges\n1 2\n',
    "Pajek, a name that is a number": b'*Vertices 5000000\n1 "9"\n*Edges\n1 2\n',
    "Matrix Market": b"%%MatrixMarket matrix coordinate pattern general\n5000000 5000000 1\n1 2\n",
    "sparse6": b":~~??RCl?_???\n",
}


@pytest.mark.slow
@pytest.mark.parametrize("name", DECLARED)
def test_declared_vertices_cost_what_they_do_in_dimacs(name, tmp_path):
    _, count, seconds, megabytes = cost(b"p edge 5000000 1\ne 1 2\n", tmp_path, "count", "-q")
    own = cost(DECLARED[name], tmp_path, "count", "-q")
    assert own[:2] == (0, count)
    assert own[2] < 3 * seconds + 0.5
    assert own[3] < 1.2 * megabytes


def test_a_name_that_is_another_vertexs_number():
    with pytest.warns(cliquetool.CliqueToolWarning, match="share a name"):
        graph = read('*Vertices 4\n1 "3"\n2 "b"\n*Edges\n1 2\n3 4\n')
    assert sorted(map(set, graph.edges()), key=lambda edge: 4 in edge) == [{"3#1", "b"}, {"3#3", 4}]


@given(st.sampled_from([0, 1, 2, 4, 8, 15, 16, 17, 63, 70]), st.floats(0, 1), st.integers(0, 99))
def test_nautys_formats_are_decoded_as_networkx_encodes_them(count, density, seed):
    graph = nx.gnp_random_graph(count, density, seed)
    for encode in nx.to_graph6_bytes, nx.to_sparse6_bytes:
        found = read(encode(graph))
        assert (found.vertex_count, list(found.edges())) == (count, sorted(graph.edges))


@pytest.mark.parametrize("encode", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_a_code_that_is_decoded_in_pieces(encode, monkeypatch):
    monkeypatch.setattr("cliquetool._io.readers.formats.graph6._CHARACTERS_AT_ONCE", 3)
    graph = nx.gnp_random_graph(40, 0.3, seed=1)
    assert list(read(encode(graph)).edges()) == sorted(graph.edges)


@pytest.mark.slow
@pytest.mark.parametrize("command", ["count", "correlate --threshold 0.5"])
@pytest.mark.parametrize("field", [b"ab,", b"1 "])
def test_a_row_of_millions_of_fields(field, command, tmp_path):
    data = gzip.compress(field * 12_000_000 + b"\n", 1)
    status, printed, _, megabytes = cost(data, tmp_path, *command.split(), "-q")
    assert (status, len(printed.splitlines())) == (1, 1)
    assert "memory" not in printed
    assert megabytes < 300


@pytest.mark.slow
def test_a_hub_may_have_more_neighbours_than_a_table_has_columns():
    hub = "hub " + " ".join(map(str, range(4_000_003)))
    graph = read(f"{hub} # {'x ' * 2_000_003}\n", input_format="adjlist")
    assert (graph.vertex_count, graph.edge_count) == (4_000_004, 4_000_003)
    assert cliquetool.describe(graph)["repeated_edges_dropped"] == 0


def test_a_complement_is_refused_before_its_vertices_are_listed(tmp_path):
    declared = b"p edge 20000000 0\n"
    status, printed, _, megabytes = cost(
        declared, tmp_path, "top", "--complement", "--containing=1"
    )
    assert (status, "over the limit" in printed) == (1, True)
    assert megabytes < 500


def ring(reach):
    """Its maximal cliques are the 257 runs of `reach` + 1 vertices."""
    return cliquetool.to_graph(nx.circulant_graph(257, range(1, reach + 1)))


@pytest.mark.both_kernels
@pytest.mark.parametrize("reach", [40, 69, 80])
def test_listing_one_size_prunes_as_counting_does(reach):
    runs = [tuple(sorted((i + j) % 257 for j in range(reach + 1))) for i in range(257)]
    for size, expected in (reach + 1, runs), (reach + 2, []):
        found = cliquetool.maximal_cliques(ring(reach), size_exactly=size, time_limit=20)
        assert sorted(found) == sorted(expected)


@pytest.mark.both_kernels
def test_weights_that_are_nearly_equal():
    weights = {vertex: 10**30 + vertex * vertex % 7 % 4 for vertex in range(257)}
    heaviest = max(sum(weights[(i + j) % 257] for j in range(70)) for i in range(257))
    job = job_of(WEIGHTED, ring(69), weights=weights, threads=1)
    job.run()
    assert (job.result().weight, job.result().optimal) == (heaviest, True)
    assert job.calls < 100_000
