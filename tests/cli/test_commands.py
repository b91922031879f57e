"""The real program, on small inputs."""

import json
import os
import resource

import pytest

from tests.support import PAW, ROOT, assert_fails, needs_linux, output, run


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


def test_stats():
    done = run("enumerate", "-a", "cliques", "--stats", "-q", ROOT / "examples" / "tomita.txt")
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
    done = run(*arguments.split(), input=PAW, cwd=ROOT)
    assert_fails(done, status, *words)
    assert done.stdout == ""


def test_a_complement_too_large_is_refused():
    assert_fails(run("top", "--complement", input="p edge 1000000 0"), 1, "limit")
    assert output("count", "--complement", input="p edge 1000000 0") == "1\n"


@needs_linux
def test_running_out_of_memory_is_one_line():
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))

    assert_fails(run("top", "--complement", input="p edge 30000 0", preexec_fn=cap), 1, "memory")


def test_output_is_utf8_in_any_locale():
    plain = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    assert (
        output("count", "--by", "vertex", input='"Zoë B" Åsa', env=plain) == '"Zoë B"\t1\nÅsa\t1\n'
    )


def test_a_closed_standard_input():
    assert_fails(run("count", preexec_fn=lambda: os.close(0)), 1, "standard input is closed")
