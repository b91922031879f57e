import json

import pytest

from tests.support import PAW, assert_fails, on_terminal, output, run


@pytest.mark.parametrize(
    ("arguments", "text", "expected"),
    [
        ("maximum", PAW, "a b c\n"),
        ("maximum --size -a MCS --engine python", PAW, "3\n"),
        ("maximum -f jsonl --containing d", PAW, '["c","d"]\n'),
        ("maximum --invert", PAW, "d\n"),
        ("maximum --invert -f jsonl --containing d", PAW, '["a","b"]\n'),
        ("maximum --invert --complement", "a b\nb c\nd\n", "b\n"),
        ("maximum --invert --size", PAW, "1\n"),
        ("maximum --invert --size --weighted", "p edge 3 1\nn 1 2\nn 2 3\nn 3 9\ne 1 2", "5\n"),
        ("maximum --invert", "a b\n", ""),
        ("maximum --invert", "Bw\nB_\n", "\n2\n"),
        ("maximum -a kls", PAW, "a b c\n"),
        ("maximum --complement", "a b\nb c\n", "a c\n"),
        ("maximum --size", "a a\nb b\n", "1\n"),
        ("maximum --size", "p edge 0 0", "0\n"),
        ("maximum", "p edge 0 0", ""),
        ("maximum --size --complement", "p edge 3000 0", "3000\n"),
        ("maximum --size --complement -a mcs", "p edge 3000 0", "3000\n"),
        ("maximum --size --complement -a basic0", "p edge 3000 0", "3000\n"),
        ("enumerate -a mcs", PAW, "a,b,c,clique,\nback,back,back,\n"),
        ("enumerate -a mcq -f lines --min-size 3", PAW, "a b c\n"),
        ("enumerate -a mcq --min-size 4", PAW, ""),
    ],
)
def test_results(arguments, text, expected):
    assert output(*arguments.split(), input=text) == expected


@pytest.mark.parametrize("arguments", ["maximum -a bk", "count -a mcs", "compare -a mcs -a bk"])
def test_an_algorithm_for_another_problem(arguments):
    assert_fails(run(*arguments.split(), input=PAW), 2, "finds")


@pytest.mark.parametrize("other", ["--all", "--partition", "-f tree"])
def test_invert_is_for_one_set(other):
    assert_fails(run("maximum", "--invert", *other.split(), input=PAW), 2, other)


def test_the_time_limit(hard):
    done = run("maximum", hard, "--time-limit", 0.2, "--stats")
    message, stats = done.stderr.splitlines()
    stats = json.loads(stats)
    assert (done.returncode, stats["complete"], len(done.stdout.split())) == (
        3,
        False,
        stats["size"],
    )
    assert "not proven" in message and f"bound is {stats['upper_bound']}" in message
    assert output("verify", hard, "--partial", input=done.stdout).startswith("ok: 1 ")


def test_kls_is_not_proven():
    assert_fails(run("maximum", "-a", "kls", input="1 2\n2 3\n3 4\n4 5\n5 1\n"), 3, "not proven")


@pytest.mark.slow
def test_a_terminal_shows_size_and_bound(hard):
    assert b", bound " in on_terminal("maximum", hard, "--time-limit", 1.5)


def test_compare():
    graph = output("generate", "planted", 60, 0.5, 12)
    names = "auto", "mcr", "mcf", "kls"
    rows = json.loads(output("compare", "--json", *(f"-a{name}" for name in names), input=graph))
    assert [(row["algorithm"], row["size"]) for row in rows] == [(name, 12) for name in names]
