"""Python's errors and warnings name arguments, and the command line's name flags."""

import ast
import inspect
import io
import pickle
import re
from pathlib import Path

import pytest

import cliquetool
from cliquetool._argument_names import with_argument_names
from tests.support import PAW, run

EDGES = [(1, 2), (2, 3)]
PACKAGE = Path(cliquetool.__file__).parent


@pytest.mark.parametrize(
    ("function", "arguments", "names"),
    [
        ("maximal_cliques", {"min_size": 2, "size_exactly": 3}, ["min_size", "size_exactly"]),
        ("maximal_cliques", {"min_size": -1}, ["min_size"]),
        ("maximal_cliques", {"time_limit": -1}, ["time_limit"]),
        ("maximal_cliques", {"engine": "rust"}, ["engine"]),
        ("maximal_cliques", {"shard": "0/2"}, ["shard"]),
        ("maximal_cliques", {"shard": "1/2", "algorithm": "bk"}, ["algorithm='auto'"]),
        ("maximal_cliques", {"containing": 9}, ["containing"]),
        ("maximum_clique", {"algorithm": "es"}, ["maximum_cliques"]),
        ("maximum_clique", {"weighted": True}, ["weights"]),
        ("maximum_clique", {"weights": {}, "checkpoint": "state"}, ["checkpoint", "client"]),
        ("communities", {"k": 1}, ["k"]),
        ("communities", {"k": None}, ["k"]),
        ("to_graph", {"absolute": True}, ["absolute", "min_weight"]),
        ("count_maximal_cliques_by", {"by": "colour"}, ["by"]),
        ("write_cliques", {"path_or_file": io.StringIO(), "checkpoint": "state"}, ["checkpoint"]),
        ("correlate", {}, ["threshold", "p_value"]),
    ],
)
def test_an_error_names_arguments(function, arguments, names):
    with pytest.raises(cliquetool.CliqueToolError) as caught:
        getattr(cliquetool, function)(EDGES, **arguments)
    message = str(caught.value)
    assert not re.search(r"(?<!\S)--?[a-z]", message)
    assert [name for name in names if f"`{name}`" not in message] == []
    assert str(pickle.loads(pickle.dumps(caught.value))) == message


def test_the_same_error_names_flags_on_the_command_line():
    done = run("count", "--min-size", 2, "--size-exactly", 3, input=PAW)
    assert "--size-exactly needs -a auto, and no --min-size" in done.stderr


def test_the_remedy_in_a_message_is_python_that_works():
    text = "a,0.5,1\nb,0.25,1\na,0.75,2\n"
    with pytest.raises(cliquetool.InputError) as caught:
        cliquetool.read_graph(io.StringIO(text))
    name, value = re.search(r"`(\w+)=(.*?)`", str(caught.value)).groups()
    graph = cliquetool.read_graph(io.StringIO(text), **{name: ast.literal_eval(value)})
    assert list(graph.edges()) == [(1, "a"), (1, "b"), (2, "a")]


def test_a_warning_names_arguments_and_the_callers_line():
    with pytest.warns(cliquetool.CliqueToolWarning, match="give `header=False`") as caught:
        cliquetool.count_maximal_cliques(io.StringIO("u v\n1 2\n"))
    assert caught[0].filename == __file__


def test_what_the_user_wrote_is_not_reworded():
    with pytest.raises(cliquetool.InputError, match="no vertex 'a --limit b', which `containing`"):
        cliquetool.maximal_cliques(EDGES, containing="a --limit b")
    with pytest.raises(cliquetool.InputError, match=r"^--no-such\.csv: "):
        cliquetool.read_graph("--no-such.csv")


def messages_below_the_command_line():
    for path in PACKAGE.glob("_[!_]*/**/*.py"):
        if "_cli" in path.parts or path.parent.name == "_api":
            continue
        tree = ast.parse(path.read_text("utf-8"))
        docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        for node in ast.walk(tree):
            if isinstance(node, ast.Constant) and id(node) not in docstrings:
                yield str(node.value)


@pytest.mark.slow
def test_every_flag_in_a_message_becomes_an_argument_that_exists():
    functions = (getattr(cliquetool, name) for name in cliquetool.__all__)
    arguments = {
        name
        for function in filter(inspect.isfunction, functions)
        for name in inspect.signature(function).parameters
    }
    reworded = " ".join(map(with_argument_names, messages_below_the_command_line()))
    named = set(re.findall(r"`(\w+)[=`]", reworded))
    assert len(named) > 20
    # Python has a function for each of these, so it never meets their clashes.
    only_flags = {"all", "count", "essential", "cover", "partition"}
    assert named - arguments - only_flags - set(cliquetool.__all__) == set()
