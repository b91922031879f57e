"""Every call and every command line that a release accepted is still accepted."""

import json
from math import inf
from pathlib import Path

import pytest

from tests.released import interface

STORED = Path(__file__).with_name("interfaces")


def table(release, name):
    return json.loads((STORED / release / f"{name}.json").read_text())


def recorded(name):
    return [
        pytest.param(key, rows, id=f"{release}, {key}")
        for release in ("0.1.0", "0.2.0")
        for key, rows in table(release, name).items()
    ]


def by_position(parameters):
    return [name for name, (kind, *_) in parameters.items() if kind.startswith("positional")]


def check_signature(then, now):
    assert by_position(now)[: len(by_position(then))] == by_position(then)
    for name, (kind, *default) in then.items():
        assert now[name][0] in (kind, "positional_or_keyword"), name
        assert not default or now[name][1:] == default, name
    for name in now.keys() - then.keys():
        assert now[name][1:] or now[name][0].startswith("var_"), f"{name} is new and required"


@pytest.mark.parametrize(("name", "then"), recorded("functions"))
def test_a_function(name, then):
    if name == "read_graphs" and "options" in then:  # release 0.1.0 passed them on to the reader
        then = table("0.1.0", "functions")["read_graph"]
    check_signature(then, interface.functions()[name])


@pytest.mark.parametrize(("name", "then"), recorded("classes"))
def test_a_class(name, then):
    now = interface.classes()[name]
    assert set(then["bases"]) <= set(now["bases"])
    assert now["fields"] == then["fields"]
    for member, parameters in then["members"].items():
        if parameters is None:
            assert now["members"][member] is None, member
        else:
            check_signature(parameters, now["members"][member])


@pytest.mark.parametrize(("name", "then"), recorded("commands"))
def test_a_command(name, then):
    now = interface.commands()[name]
    for flag, was in then.items():
        facts = now[flag]
        assert (facts["type"], facts.get("default")) == (was["type"], was.get("default")), flag
        assert set(was.get("choices", ())) <= set(facts.get("choices", ())), flag
        assert facts.get("least", -inf) <= was.get("least", -inf), flag
        assert facts.get("most", inf) >= was.get("most", inf), flag
        assert was.keys() & {"any_case", "repeatable"} <= facts.keys(), flag
    for flag, facts in now.items():
        assert "required" not in facts or "required" in then.get(flag, ()), flag
