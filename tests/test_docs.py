"""The examples in the README, the manual, the help and examples/ do what they show."""

import doctest
import os
import re
import shutil
import subprocess
import sys

import click
import pytest

from cliquetool._cli import cliquetool
from tests.support import DATA, ROOT, doc_blocks, output
from tests.support.files import WITHOUT_DATA

BIN = os.path.dirname(sys.executable)
# The files that examples name and do not bring, and what stands in for each.
STAND_INS = {
    "edges.csv": "genes.csv",
    "edges.txt": "genes.csv",
    "big.txt": "tomita.txt",
    "matrix.csv": "expression.csv",
}


def blocks(language):
    """The steps of the tutorial build on each other, so they are one block."""
    found = list(doc_blocks(language))
    if steps := "".join(block for page, block in found if page == "tutorial.md"):
        found = [*(each for each in found if each[0] != "tutorial.md"), ("tutorial.md", steps)]
    return [pytest.param(block, id=page) for page, block in found]


@pytest.fixture
def shell(tmp_path):
    """Runs a script in a folder that has the examples, and gives all that it prints."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for name, example in STAND_INS.items():
        shutil.copy(ROOT / "examples" / example, tmp_path / name)

    def run(script, **variables):
        for name in re.findall(r"\bG(?:SE|DS)\d+\S+", script):
            if DATA is None:
                pytest.skip(WITHOUT_DATA)
            shutil.copy(DATA / "expression" / name, tmp_path)
        done = subprocess.run(
            ["bash", "-ec", script],
            cwd=tmp_path,
            env=os.environ | {"PATH": BIN + os.pathsep + os.environ["PATH"]} | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        return done.returncode, done.stdout

    return run


@pytest.mark.slow
@pytest.mark.parametrize("block", blocks("console"))
def test_commands_print_what_is_shown(block, shell):
    for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, shown = example.split("\n", 1)
        assert shell(command) == (int(shown.startswith("wrong:")), shown)


@pytest.mark.parametrize("block", [each for each in blocks("sh") if "dask" not in each.values[0]])
def test_scripts_succeed(block, shell):
    """The one for Dask runs in test_cluster.py."""
    # These tests need what the other two do.
    block = re.sub(r"(?m)^(make test|pip install|source ).*", "", block)
    block = block.replace("make demo", f"make -f '{ROOT}/Makefile' -o install BIN='{BIN}' demo")
    status, printed = shell(block, SLURM_ARRAY_TASK_ID="1")
    assert status == 0, printed


def helps():
    context = click.Context(cliquetool)
    commands = [cliquetool.get_command(context, name) for name in cliquetool.list_commands(context)]
    below = [each for command in commands for each in getattr(command, "commands", {}).values()]
    return [pytest.param(command, id=command.name) for command in [cliquetool, *commands, *below]]


@pytest.mark.slow
@pytest.mark.parametrize("command", helps())
def test_the_examples_of_each_help(command, shell):
    examples = re.split(r"Examples?:\n", command.help)[1]
    assert command.name in examples
    prelude = """
        set -o pipefail
        cliquetool enumerate edges.csv -o cliques.tree.gz
        cliquetool count edges.csv --by vertex > scores.csv
        other-program() { cliquetool enumerate "$1" -f lines; }
    """
    status, printed = shell(prelude + examples)
    assert status == 0, printed


@pytest.mark.parametrize("block", blocks("pycon"))
def test_python_examples(block, monkeypatch):
    monkeypatch.chdir(ROOT)
    test = doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    assert doctest.DocTestRunner().run(test).failed == 0


def test_help_has_the_common_options_first_and_detection_last():
    text = output("enumerate", "--help")
    places = [text.index(f"{flag} ") for flag in ("--output", "--limit", "--shard", "--delimiter")]
    assert places == sorted(places)
    assert re.findall(r"(?m)^(\w.*):$", text)[-1].startswith("If the input")


def test_the_example_script():
    script = ROOT / "examples" / "from_python.py"
    assert b"36 maximal cliques" in subprocess.check_output([sys.executable, script])


def test_links_lead_somewhere():
    for page in ROOT / "README.md", *ROOT.glob("docs/*.md"):
        for link in re.findall(
            r'(?:\]\(|src=")(?!https://doi.org/)([^)"]+)', page.read_text("utf-8")
        ):
            path, _, anchor = link.partition("#")
            target = page.parent / path if path else page
            assert target.exists(), link
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
                assert anchor in [each.lower().replace(" ", "-") for each in headings], link
