"""What is declared in two places agrees, and no option is lost on its way to a search."""

import ast
import inspect
from typing import get_args

import pytest

import cliquetool
from cliquetool import _algorithms
from cliquetool._api import ranking
from cliquetool._io.readers.formats import FORMATS
from cliquetool._options.correlation import CorrelationOptions, MatrixOptions
from cliquetool._options.ranking import RankOptions
from cliquetool._options.reading import InputFormatName, ReadOptions
from cliquetool._options.search import SearchOptions
from cliquetool._workflows.generators import GENERATORS, GeneratorName

FUNCTIONS = [f for name in cliquetool.__all__ if inspect.isfunction(f := getattr(cliquetool, name))]


@pytest.mark.parametrize(
    ("literal", "table"),
    [
        (_algorithms.MaximalAlgorithm, _algorithms.names_for(_algorithms.MAXIMAL)),
        (_algorithms.MaximumAlgorithm, _algorithms.names_for(_algorithms.MAXIMUM)),
        (_algorithms.AllMaximumAlgorithm, _algorithms.names_for(_algorithms.ALL_MAXIMUM)),
        (InputFormatName, FORMATS),
        (GeneratorName, GENERATORS),
    ],
    ids=["maximal", "maximum", "all maximum", "input formats", "generators"],
)
def test_a_literal_type_equals_its_table(literal, table):
    assert sorted(get_args(literal)) == sorted(table)


def names_read_by(function):
    (definition,) = ast.parse(inspect.getsource(function)).body
    nodes = (node for statement in definition.body for node in ast.walk(statement))
    names = {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Load)}
    if "_ranked" in names:  # it gets all of `locals()`
        return names | names_read_by(ranking._ranked)
    return names


def options_taken_by(function):
    """The fields that the function fills from its `locals()`."""

    read = names_read_by(function)
    kinds = SearchOptions, ReadOptions, CorrelationOptions, MatrixOptions, RankOptions
    taken = [kind for kind in kinds if kind.__name__ in read]
    taken += [SearchOptions] * ("graph_and_options" in read)
    return {
        name: kind.default(name) for kind in taken for name in kind.declarations if "locals" in read
    }


@pytest.mark.parametrize("function", FUNCTIONS)
def test_each_parameter_is_an_option_or_is_used(function):
    """`locals()` would drop any other in silence."""
    used = names_read_by(function) | options_taken_by(function).keys()
    if "maximum_clique" in used:  # it passes on all of them
        used |= inspect.signature(cliquetool.maximum_clique).parameters.keys()
    used |= {"graph"} if "graph_and_options" in used else set()
    assert inspect.signature(function).parameters.keys() <= used
