"""Output files: compressed, replaced, protected and full."""

import bz2
import gzip
import lzma
import os
import resource

import pytest

from tests.support import PAW, assert_fails, needs_linux, output, run


@pytest.mark.parametrize(
    ("ending", "unpack"),
    [("", bytes), (".gz", gzip.decompress), (".bz2", bz2.decompress), (".xz", lzma.decompress)],
)
def test_output_files(tmp_path, ending, unpack):
    path = tmp_path / f"cliques{ending}"
    assert output("enumerate", "-o", path, input=PAW) == ""
    assert unpack(path.read_bytes()).decode() == output("enumerate", input=PAW)
    assert output("decode", "--count", path) == "2\n"


@pytest.mark.parametrize(
    ("arguments", "text"),
    [("enumerate", "p edge 1 1\ne 1 2"), ("count --containing q", PAW), ("decode", "1,clique,,")],
)
def test_bad_input_leaves_an_existing_output_alone(tmp_path, arguments, text):
    path = tmp_path / "precious"
    path.write_text("yesterday's result")
    assert_fails(run(*arguments.split(), "-o", path, input=text), 1)
    assert (path.read_text(), os.listdir(tmp_path)) == ("yesterday's result", ["precious"])


def test_decode_replaces_an_output_even_from_a_cut_stream(tmp_path):
    path = tmp_path / "cliques"
    path.write_text("old")
    path.chmod(0o640)
    assert_fails(run("decode", "-o", path, input="2,1,clique,\n"), 3, "cut off")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("1 2\n", 0o640)


def test_the_output_is_never_the_input(tmp_path):
    path, link = tmp_path / "graph", tmp_path / "link"
    path.write_text(PAW)
    link.symlink_to(path)
    assert_fails(run("enumerate", path, "-o", link), 1, "input")
    with path.open() as file:
        assert_fails(run("enumerate", "-o", path, stdin=file), 1, "input")
    assert path.read_text() == PAW


@needs_linux
@pytest.mark.parametrize("command", ["enumerate", "count", "decode", "info"])
def test_a_full_disk_is_an_error(command):
    text = "1,clique,back," if command == "decode" else PAW
    assert_fails(run(command, "-o", "/dev/full", input=text), 1, "/dev/full", "No space")
    with open("/dev/full", "wb") as full:
        assert_fails(run(command, input=text, stdout=full), 1, "standard output", "No space")


@pytest.mark.parametrize("name", ["cliques", "cliques.gz"])
def test_a_disk_that_fills_half_way_is_an_error(endless, tmp_path, name):
    def cap():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    done = run("enumerate", endless, "--stats", "-o", tmp_path / name, preexec_fn=cap)
    assert_fails(done, 1, name, "cannot write")
