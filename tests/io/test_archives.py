"""Compressed streams, archives, and the binary files that are refused."""

import bz2
import gzip
import io
import lzma
import pickle
import subprocess
import sys
import tarfile
import zipfile

import networkx as nx
import pytest

import cliquetool
from cliquetool import InputError
from cliquetool._io import source
from cliquetool._io.compression import library_for
from tests.support import PAW, outcome, read
from tests.support.streams import Dribble

pytestmark = pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")

CLIQUES = "a b c; c d"
EDGES = PAW.encode()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def tarred(files, compression=""):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode=f"w:{compression}") as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return file.getvalue()


@pytest.fixture(params=["gzip", "bzip2", "xz", "zstd"])
def streams(request):
    return list(map(library_for(request.param).compress, [b"1 2\n", b"2 3\n", b"3 4\n"]))


@pytest.mark.parametrize("padding", [b"", bytes(4), bytes(20_000)], ids=len)
def test_every_stream_is_read(streams, padding):
    assert outcome(padding.join(streams) + padding) == ("1 2; 2 3; 3 4", "")


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("byte", [b"\0", b"?"])
def test_a_damaged_later_stream(streams, place, byte):
    streams[1] = streams[1][:place] + byte + streams[1][place + 1 :]
    with pytest.raises(InputError, match="cannot decompress"):
        read(b"".join(streams))


@pytest.mark.parametrize("size", [1, 3, 12])
def test_a_cut_later_stream(streams, size):
    with pytest.raises(InputError, match=r"cut off|cannot decompress"):
        read(streams[0] + streams[1][:size])


@pytest.mark.parametrize("pack", [zipped, tarred])
@pytest.mark.parametrize(
    "names",
    [
        "paw.txt",
        "paw.edges readme.html paw.node_labels",
        "paw/out.paw paw/README.paw paw/meta.paw paw/ent.paw.name",
        "edges.csv nodes.csv gprops.csv",
        "paw/paw.txt __MACOSX/paw/._paw.txt paw/.DS_Store paw/LICENSE",
        "musae_edges.csv musae_target.csv musae_features.json citing.txt",
        "paw.edgelist paw.txt",
    ],
)
def test_the_graph_is_found(pack, names):
    graph, *others = names.split()
    cliques, notes = outcome(pack(dict.fromkeys(others, b"x y\n") | {graph: EDGES}))
    assert cliques == CLIQUES
    assert f"'{graph}'" in notes


@pytest.mark.parametrize("pack", [zipped, tarred])
@pytest.mark.parametrize("names", ["a.txt b.txt", "a.gml b.txt", "0.edges 1.edges", "edges a.gml"])
def test_no_clear_choice(pack, names):
    first, second = names.split()
    data = pack({f"x/{second}": b"x y\n", f"x/{first}": EDGES})
    with pytest.raises(InputError, match=f"'x/{first}'.*--member"):
        outcome(data)
    assert outcome(data, member=first, input_format="edgelist") == (CLIQUES, "")
    with pytest.raises(InputError, match=f"no file 'z'.*{second}"):
        outcome(data, member="z")


@pytest.mark.parametrize("files", [{}, {"README.txt": b"two words\n"}])
def test_no_graph_in_it(files):
    with pytest.raises(InputError, match="it holds"):
        outcome(zipped(files))


@pytest.mark.parametrize(
    "data",
    [
        *(tarred({"g.txt": EDGES}, compression) for compression in ("", "gz", "bz2", "xz")),
        tarred({"g.txt.gz": gzip.compress(EDGES)}, "gz"),
        zipped({"g.txt.xz": lzma.compress(EDGES)}),
        zipped({"g.tar": tarred({"g.txt": EDGES})}),
        bz2.compress(zipped({"g.txt": EDGES})),
    ],
    ids=range(8),
)
def test_a_path_and_a_pipe(data, tmp_path):
    (tmp_path / "graph").write_bytes(data)
    for given in tmp_path / "graph", Dribble(data):
        assert list(cliquetool.read_graph(given).edges()) == list(read(PAW).edges())


def test_the_member_gives_its_ending_and_its_name():
    assert outcome(zipped({"g.adjlist": b"a b c\nd e f\n"}))[0] == "a b; a c; d e; d f"
    with pytest.raises(InputError, match=r"g.clq, line 2"):
        outcome(zipped({"g.clq": b"p edge 2 1\ne 1 3\n"}))


@pytest.mark.parametrize(
    "data",
    [zipped({"g.txt": EDGES}), zipped({"g.txt": EDGES}, 0), tarred({"g.txt": EDGES}, "gz")],
    ids=["deflated", "stored", "tar.gz"],
)
def test_damage_never_gives_another_graph(data):
    for place in range(4, len(data)):
        with pytest.raises(InputError):
            read(data[:place])
        try:
            cliques, _ = outcome(data[:place] + bytes([data[place] ^ 5]) + data[place + 1 :])
        except InputError:
            continue
        assert cliques == CLIQUES


@pytest.mark.parametrize("size", [300, 512, 520, 1024, 1100, 1536, 2048])
def test_a_cut_tar(size):
    with pytest.raises(InputError, match="cut off"):
        read(tarred({"a.txt": EDGES, "b.txt": EDGES})[:size])


def test_a_tar_with_a_lost_header():
    data = tarred({"a.txt": EDGES, "b.txt": EDGES, "c.txt": EDGES})
    for filler in b"\0", b"x":
        with pytest.raises(InputError, match="damaged"):
            read(data[:1024] + filler * 512 + data[1536:])


def test_an_encrypted_member():
    data = bytearray(zipped({"g.txt": EDGES}))
    data[data.index(b"PK\1\2") + 8] |= 1
    with pytest.raises(InputError, match=r"'g.txt' is encrypted"):
        read(bytes(data))


def test_the_limits(monkeypatch):
    data = EDGES
    for _ in range(4):
        data = zipped({"g": data})
    with pytest.raises(InputError, match="nested deeper"):
        read(data)
    monkeypatch.setattr(source, "MOST_HELD_BYTES", 100)
    with pytest.raises(InputError, match=r"from a pipe.*limit"):
        read(data)


def test_an_archive_of_weights_or_measurements():
    data = zipped({"edges.csv": EDGES, "nodes.csv": b"a,1\nb,1\nc,1\nd,5\n"})
    assert cliquetool.maximum_clique(read(data), weights=io.BytesIO(data)).vertices == ("c", "d")
    data = tarred({"a.csv": b"gene,x,y,z\na,1,2,3\nb,2,4,6\n", "b.csv": b""}, "gz")
    graph = cliquetool.correlate(io.BytesIO(data), 0.9, member="a.csv")
    assert list(graph.edges()) == [("a", "b")]


def test_a_member_of_what_has_none():
    assert "--member does not apply" in outcome(PAW, member="x")[1]


@pytest.mark.parametrize("protocol", range(6))
@pytest.mark.parametrize("value", [nx.path_graph(3), [(1, 2)], {1: [2]}], ids=type)
def test_pickles_are_refused(value, protocol):
    with pytest.raises(InputError, match="pickle"):
        read(pickle.dumps(value, protocol))


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (b"ARROW1\0\0", "Feather"),
        (b"MATLAB 7.3 MAT-file", "version 7.3.*-v7"),
        (b"\x89HDF\r\n\x1a\n", "HDF5"),
        (gzip.compress(b"RDX3\nX\n\0\0\0\3", mtime=0), "R's data"),
        (b"7z\xbc\xaf\x27\x1c", "7z"),
        (b"Rar!\x1a\x07\0", "RAR"),
        (b"%PDF-1.7\n", "PDF"),
        (zipped({"content.xml": b"", "META-INF/manifest.xml": b""}), "OpenDocument"),
        (zipped({"model/data.pkl": b"", "model/version": b"3"}), "PyTorch"),
    ],
    ids=range(9),
)
def test_refused_by_name(data, name):
    with pytest.raises(InputError, match=name):
        read(data)


def test_text_loads_nothing_for_binary_files():
    program = (
        "import cliquetool, io, sys; cliquetool.read_graph(io.BytesIO(b'1 2'));"
        "print([m for m in sys.modules if m.endswith(('archives', 'presenting', 'numpy'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"[]"
