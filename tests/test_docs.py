"""The examples in the README, the manual and examples/ print what they show."""

import doctest
import os
import re
import subprocess
import sys

import pytest

from tests.support import ROOT


def blocks(language):
    return [
        pytest.param(block, id=page.name)
        for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
        for block in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S)
    ]


@pytest.mark.parametrize("block", blocks("console"))
def test_shell_examples(block):
    env = os.environ | {"PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
    for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, shown = example.split("\n", 1)
        done = subprocess.run(
            command, shell=True, cwd=ROOT, env=env, capture_output=True, text=True
        )
        assert done.stdout + done.stderr == shown


@pytest.mark.parametrize("block", blocks("pycon"))
def test_python_examples(block, monkeypatch):
    monkeypatch.chdir(ROOT)
    test = doctest.DocTestParser().get_doctest(block, {}, "example", None, 0)
    assert doctest.DocTestRunner().run(test).failed == 0


def test_the_example_script():
    script = ROOT / "examples" / "from_python.py"
    assert b"36 maximal cliques" in subprocess.check_output([sys.executable, script])
