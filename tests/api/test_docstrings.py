"""Each public docstring is enough on its own, and its examples do what they show."""

import doctest
import inspect
import re

import pytest

import cliquetool

PUBLIC = {name: getattr(cliquetool, name) for name in cliquetool.__all__}
each_function = pytest.mark.parametrize(
    "function", [pytest.param(f, id=name) for name, f in PUBLIC.items() if inspect.isfunction(f)]
)


def sections(function):
    """By their headings, in NumPy's style. The summary has the heading ""."""
    parts = ["", *re.split(r"(?m)^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(function))]
    return dict(zip(parts[::2], parts[1::2], strict=True))


def entries(section):
    """The names that head the entries of a section. Each must have an indented description."""
    heads = re.findall(r"(?m)^(\S.*)\n +\S", section)
    return [name.lstrip("*") for head in heads for name in head.partition(" :")[0].split(", ")]


@each_function
def test_each_parameter_is_described_in_order(function):
    assert entries(sections(function)["Parameters"]) == list(inspect.signature(function).parameters)


@each_function
def test_the_result_the_errors_and_an_example_are_given(function):
    found = sections(function)
    assert found[""].strip()
    assert entries(found.get("Returns") or found["Yields"])
    assert set(entries(found["Raises"])) & set(PUBLIC)
    assert f"cliquetool.{function.__name__}(" in found["Examples"]


@pytest.mark.parametrize("name", PUBLIC)
def test_the_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert PUBLIC[name].__doc__
    runner = doctest.DocTestRunner()
    for test in doctest.DocTestFinder().find(PUBLIC[name], name, globs={"cliquetool": cliquetool}):
        runner.run(test)
    assert runner.failures == 0
    assert runner.tries or not inspect.isfunction(PUBLIC[name])


def test_the_quick_start_runs():
    test = doctest.DocTestParser().get_doctest(cliquetool.__doc__, {}, "cliquetool", None, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.attempted and not result.failed


@each_function
def test_the_package_names_each_function(function):
    assert f"`{function.__name__}`" in cliquetool.__doc__
