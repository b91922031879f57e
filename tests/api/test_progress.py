import inspect
import subprocess
import sys

import networkx as nx
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

import cliquetool
from cliquetool._api import progress
from cliquetool._runtime import progress_bar
from tests.support import moon_moser, on_terminal, tangled

COUNTING = """import sys, cliquetool
try:
    cliquetool.count_maximal_cliques(sys.argv[1], time_limit=1.2, progress={})
except cliquetool.TimeLimitError:
    pass"""


@pytest.mark.slow
def test_a_terminal_shows_a_bar_only_on_request(endless):
    for is_wanted in True, False:
        shown = on_terminal(endless, program=[sys.executable, "-c", COUNTING.format(is_wanted)])
        assert (b"searching" in shown and b"cliques" in shown) if is_wanted else not shown


@pytest.mark.slow
def test_a_log_gets_no_bar(endless):
    command = [sys.executable, "-c", COUNTING.format(True), endless]
    assert subprocess.check_output(command, stderr=subprocess.STDOUT) == b""


def test_a_notebook_gets_one_output_that_is_updated_and_emptied(monkeypatch, tmp_path):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.setattr(progress_bar, "_DELAY_SECONDS", 0)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    shell = InteractiveShell.instance()
    monkeypatch.setattr(shell, "kernel", object(), raising=False)
    try:
        with capture_output() as captured, pytest.raises(cliquetool.TimeLimitError):
            cliquetool.count_maximal_cliques(tangled(), time_limit=0.3, progress=True)
    finally:
        InteractiveShell.clear_instance()
    first, *updates, last = captured.outputs
    assert {each.transient["display_id"] for each in updates} == {first.transient["display_id"]}
    assert all(each.update and "<progress" in each.data["text/html"] for each in updates)
    assert last.data["text/html"] == ""


def test_the_bar_of_an_iterator_goes_when_that_is_dropped(monkeypatch):
    events = []

    class Recorder:
        def draw(self, doing, share, detail):
            events.append(doing)

        def erase(self):
            events.append("erased")

    monkeypatch.setattr(progress, "display_at_hand", lambda: Recorder)
    monkeypatch.setattr(progress_bar, "_DELAY_SECONDS", 0)
    cliques = cliquetool.maximal_cliques(moon_moser(30), progress=True)
    while not events:
        next(cliques)
    del cliques
    assert (events[0], events[-1]) == ("searching", "erased")


def test_every_function_with_threads_takes_it():
    functions = filter(inspect.isfunction, map(cliquetool.__getattr__, cliquetool.__all__))
    for parameters in (inspect.signature(function).parameters for function in functions):
        assert ("progress" in parameters) == ("threads" in parameters)
    assert len(list(cliquetool.maximal_cliques(nx.path_graph(3), progress=True))) == 2
