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
