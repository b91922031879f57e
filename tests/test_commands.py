"""The real program, on small inputs."""

import bz2
import gzip
import json
import lzma
import os
import resource

import pytest

from tests.support import PAW, assert_fails, needs_linux, output, run


def test_enumerate_and_decode():
    tree = output("enumerate", input=PAW)
    lines = output("decode", "-", input=tree)
    assert sorted(lines.splitlines()) == ["a b c", "c d"]
    assert output("enumerate", "-", "-f", "lines", input=PAW) == lines
    assert output("decode", "--count", input=tree) == "2\n"
    assert output("decode", "--containing", "d", "-f", "jsonl", input=tree) == '["c","d"]\n'


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("count", "2\n"),
        ("count -a CLIQUES --limit 1", "1\n"),
        ("count --by size", "2\t1\n3\t1\n"),
        ("count --by vertex", "a\t1\nb\t1\nc\t2\nd\t1\n"),
        ("count --by vertex --containing d", "c\t1\nd\t1\n"),
        ("count --complement", "3\n"),
        ("enumerate -f lines --min-size 3", "a b c\n"),
        ("enumerate -f csv --max-size 2", "clique,size,vertex\n1,2,c\n1,2,d\n"),
        ("enumerate -f lines --containing c --containing d", "c d\n"),
        ("enumerate --containing a --containing d", ""),
        ("enumerate -a cliques --limit 1", "c,a,b,clique,\nback,back,back,\n"),
    ],
)
def test_options(arguments, expected):
    assert output(*arguments.split(), input=PAW) == expected


def test_an_empty_file_gets_a_note_unless_quiet():
    done = run("count")
    assert (done.returncode, done.stdout, "no graph" in done.stderr) == (0, "0\n", True)
    assert output("enumerate", "-q", "-a", "cliques") == ""


def test_info():
    text = gzip.compress(b"from,to\n" + PAW.replace(" ", ",").encode() + b"b,a\nd,d\n")
    assert json.loads(output("info", "--json", input=text)) == {
        "format": "edgelist",
        "compression": "gzip",
        "encoding": "utf-8",
        "delimiter": "comma",
        "header": True,
        "columns": [1, 2],
        "loops_dropped": 1,
        "repeated_edges_dropped": 1,
        "vertices": 4,
        "edges": 4,
        "density": 4 / 6,
        "max_degree": 3,
        "degeneracy": 2,
    }
    assert ["degeneracy", "2"] in map(str.split, output("info", input=PAW).splitlines())


def test_stats():
    done = run("enumerate", "-a", "cliques", "--stats", "-q", "examples/tomita.txt")
    stats = json.loads(done.stderr)
    assert min(stats.pop("read_seconds"), stats.pop("search_seconds")) >= 0
    assert stats == {
        "algorithm": "cliques",
        "vertices": 9,
        "edges": 15,
        "cliques": 5,
        "calls": 15,
        "useless_calls": 1,
        "complete": True,
    }


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("count missing.txt", 1, ["missing.txt", "No such file"]),
        ("count tests", 1, ["tests", "directory"]),
        ("count --containing q", 1, ["'q'"]),
        ("count --containing [red]\x1b[0m", 1, ["[red]\\x1b[0m"]),
        ("count -o no/such/folder", 1, ["no/such/folder"]),
        ("decode", 1, ["standard input, line 1, column 1"]),
        ("count --nope", 2, ["--nope", "count --help"]),
        ("count -j 0", 2, ["--threads"]),
        ("count -a nope", 2, ["nope"]),
        ("count --time-limit -1", 2, ["time limit"]),
        ("count --min-size 4 --max-size 3", 2, ["--min-size"]),
        ("enumerate -o out.zip", 2, [".gz"]),
        ("nope", 2, ["nope"]),
    ],
)
def test_errors_are_one_line(arguments, status, words):
    done = run(*arguments.split(), input=PAW)
    assert_fails(done, status, *words)
    assert done.stdout == ""


def test_a_complement_too_large_is_refused():
    assert_fails(run("count", "--complement", input="p edge 1000000 0"), 1, "limit")


@needs_linux
def test_running_out_of_memory_is_one_line():
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))

    assert_fails(run("count", "--complement", input="p edge 30000 0", preexec_fn=cap), 1, "memory")


def test_output_is_utf8_in_any_locale():
    plain = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    assert (
        output("count", "--by", "vertex", input='"Zoë B" Åsa', env=plain) == '"Zoë B"\t1\nÅsa\t1\n'
    )


def test_the_kernel_can_be_chosen():
    assert "portable" in output("--version", env={"CLIQUETOOL_KERNEL": "portable"})
    assert_fails(run("count", env={"CLIQUETOOL_KERNEL": "nope"}), 1, "CLIQUETOOL_KERNEL")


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
