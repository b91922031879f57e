import re

import pytest

from tests.support import on_terminal, output


@pytest.mark.parametrize(
    ("typed", "offered"), [("comm", "communities"), ("count -a ik-gpx", "ik-gpx")]
)
def test_shell_completion(typed, offered):
    words = {"COMP_WORDS": f"cliquetool {typed}", "COMP_CWORD": str(len(typed.split()))}
    assert output(env=words | {"_CLIQUETOOL_COMPLETE": "bash_complete"}) == f"plain,{offered}\n"


def test_no_color(endless, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    shown = on_terminal("count", endless, "--time-limit", 0.9, "-j", 1)
    assert b"searching" in shown and not re.search(rb"\x1b\[[\d;]*[39]\d(;\d+)*m", shown)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "has_bar"),
    [("--time-limit 1.5", True), ("--time-limit 1 -q", False), ("--limit 5", False)],
)
def test_the_bar_and_the_table_on_a_terminal(endless, arguments, has_bar):
    shown = on_terminal("count", endless, "--stats", *arguments.split())
    assert (b"searching" in shown) == has_bar
    assert b"useless calls" in shown
