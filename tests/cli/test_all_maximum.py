"""`maximum` with `--all`, `--count`, `--essential` and `--cover`."""

import json

import pytest

import cliquetool
from cliquetool._algorithms import ALL_MAXIMUM, names_for
from tests.support import PAW, assert_fails, output, run

METHODS = names_for(ALL_MAXIMUM)
KITE = "a b\na c\nb c\nb d\nc d\nd e\n"


@pytest.mark.parametrize(
    ("arguments", "text", "expected"),
    [
        ("--all", KITE, "a b c; b c d"),
        ("--all -a ES -f jsonl", KITE, '["a","b","c"]; ["b","c","d"]'),
        ("--all --containing e", KITE, "d e"),
        ("--all --complement", "a b\nb c\n", "a c"),
        ("--count", KITE, "2"),
        ("--count --limit 1", KITE, "1"),
        ("--count --limit 1 -a backtracking", KITE, "1"),
        ("--count", "p edge 0 0", "0"),
        ("--essential", KITE, "b c"),
        ("--essential --containing d -a mcc", KITE, "b c d"),
        ("--essential -f jsonl", "a b\nc d\n", "[]"),
        ("--cover", "a b\nc d\ne\n", "a b; c d"),
    ],
)
def test_the_command(arguments, text, expected):
    lines = output("maximum", *arguments.split(), input=text).splitlines()
    assert "; ".join(sorted(lines)) == expected


def test_no_essential_vertex_is_an_empty_line():
    assert output("maximum", "--essential", input="a b\nc d\n") == "\n"


def test_wrong_usage():
    assert_fails(run("maximum", "--all", "--size", input=PAW), 2, "--all", "--size")
    assert_fails(run("maximum", "--all", "-a", "mcs", input=PAW), 2, "finds one")
    assert_fails(run("maximum", "-a", "es", input=PAW), 2, "--all")


def test_enumerate_and_compare():
    assert output("decode", input=output("enumerate", "-a", "mcc", input=PAW)) == "a b c\n"
    rows = json.loads(output("compare", "--json", *(f"-a{name}" for name in METHODS), input=KITE))
    assert [(row["cliques"], row["size"]) for row in rows] == [(2, 3)] * len(METHODS)


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", METHODS)
def test_nothing_comes_before_the_size_is_proven(hard, algorithm):
    for question in "--all", "--count", "--essential", "--cover":
        done = run("maximum", hard, question, "-a", algorithm, "--time-limit", 0.05)
        assert_fails(done, 3, "clique number")
        assert done.stdout == ""


def test_a_stream_that_is_cut_holds_only_maximum_cliques(endless, at_first_clique):
    done = run("maximum", endless, "--all", "--time-limit", 99, "-f", "tree", "-j", 1)
    assert_fails(done, 3, "of size 30")
    decoded = run("decode", input=done.stdout)
    assert decoded.returncode == 3
    assert {line.count(" ") for line in decoded.stdout.splitlines()} == {29}
    with pytest.raises(cliquetool.TimeLimitError):
        cliquetool.count_maximum_cliques(endless, time_limit=99)
