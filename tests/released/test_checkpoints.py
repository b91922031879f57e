"""Checkpoints that earlier versions wrote."""

import shutil

import pytest

from tests.support import ROOT, output


@pytest.mark.parametrize("name", ["enumerate", "maximum"])
def test_checkpoints_of_format_1_are_finished(name, tmp_path):
    """These files stay as they are, whatever becomes of the searches."""
    shutil.copytree(ROOT / "tests" / "released" / "checkpoints" / "1", tmp_path, dirs_exist_ok=True)
    graph, out = tmp_path / f"{name}.clq", tmp_path / f"{name}.tree"
    arguments = [name, graph, "-o", out, "-f", "tree"] + ["--all"] * (name == "maximum")
    start_of_it = out.read_text()
    output(*arguments, "--checkpoint", tmp_path / f"{name}.checkpoint")
    assert out.read_text().startswith(start_of_it) and "clique," in start_of_it
    least = output("maximum", graph, "--size") if name == "maximum" else 1
    assert "ok" in output("verify", graph, out, "--min-size", int(least))
