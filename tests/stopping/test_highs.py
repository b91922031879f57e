"""HiGHS, which some searches use, never harms the program that has imported cliquetool."""

import threading

import highspy
import numpy as np
import pytest
from scipy import optimize

import cliquetool
from cliquetool._problems.independent import integer_program
from cliquetool._problems.independent.relaxation import Relaxation
from tests.support import script
from tests.support.packing import HEAVIEST, ITEMS, packing, sets

PRELUDE = f"""
import atexit, os, sys, threading, time
import highspy, cliquetool
graph, weights = {packing()}
HEAVIEST = {HEAVIEST}
solve = lambda: cliquetool.maximum_independent_set(graph, weights=weights, threads=1)
"""


@pytest.mark.slow
def test_the_oracle_of_the_packing():
    """By SciPy's own copy of HiGHS, on the rows of the items and not on ours."""
    rows = [[item in each for each in sets()] for item in range(ITEMS)]
    _, weights = packing()
    limits = optimize.LinearConstraint(rows, ub=1)
    options = {"mip_rel_gap": 0}
    best = optimize.milp(-np.array(weights), integrality=1, constraints=limits, options=options)
    assert round(-best.fun) == HEAVIEST


@pytest.mark.parametrize("stage", ["linear", "integer"])
def test_python_exits_while_a_daemon_thread_is_inside_highs(stage, tmp_path):
    """HiGHS is held at work until the exit has begun, and must have left when it is over."""
    text = f"""
        working, is_held, is_exiting = [], threading.Event(), threading.Event()
        atexit.register(lambda: print("at the end:", len(working)))

        def hold(*_):
            is_held.set()
            is_exiting.wait()
            time.sleep(0.01)

        def run(highs, run=highspy.Highs.run):
            working.append(highs)
            if highs.getLp().integrality_:
                highs.cbMipInterrupt.subscribe(hold)
            elif {stage!r} == "linear":
                highs.cbSimplexInterrupt.subscribe(lambda _: is_held.is_set() or hold())
            status = run(highs)
            working.pop()
            return status

        class SlowToGo:  # it keeps Python exiting until any thread that is left asks for the GIL
            def __del__(self, sleep=time.sleep):
                sleep(0.2)

        highspy.Highs.run, sys.modules["slow"] = run, SlowToGo()
        threading.Thread(target=solve, daemon=True).start()
        is_held.wait()
        atexit.register(lambda: (print("at the start:", len(working)), is_exiting.set()))
    """
    assert script(PRELUDE, text, tmp_path) == (0, "at the start: 1\nat the end: 0\n", "")


@pytest.mark.slow
def test_a_daemon_thread_does_not_start_highs_once_python_is_exiting(tmp_path):
    text = """
        runs = []
        highspy.Highs.run = lambda highs: runs.append(highs)

        def search_late():
            options = {"weights": weights, "time_limit": 1}
            search = lambda: print(cliquetool.maximum_independent_set(graph, **options).size > 0)
            thread = threading.Thread(target=search, daemon=True)
            try:
                thread.start()
            except RuntimeError:  # Python 3.12 and later
                return print(True, 0, sep="\\n")
            thread.join()
            print(len(runs))

        atexit.register(search_late)
    """
    assert script(PRELUDE, text, tmp_path) == (0, "True\n0\n", "")


@pytest.mark.slow
def test_threads_that_outlive_the_main_one_still_have_highs(tmp_path):
    text = """
        def search():
            threading.main_thread().join()
            print(solve().weight == HEAVIEST)
        daemon = threading.Thread(target=search, daemon=True)
        daemon.start()
        threading.Thread(target=daemon.join).start()
    """
    assert script(PRELUDE, text, tmp_path) == (0, "True\n", "")


@pytest.mark.parametrize("threads", [1, pytest.param(3, marks=pytest.mark.slow)])
def test_the_packing_is_solved_in_a_callback_of_the_hosts_own_highs(threads, tmp_path):
    text = f"""
        import random
        found, chance = [], random.Random(1)

        def knapsack():
            highs = highspy.Highs()
            highs.silent()
            highs.setOptionValue("threads", {threads})
            items = [highs.addBinary() for _ in range(25)]
            for _ in range(3):
                highs.addConstr(sum(chance.randint(9, 99) * item for item in items) <= 600)
            highs.cbMipInterrupt.subscribe(lambda _: found or found.append(solve()))
            highs.maximize(sum(chance.randint(9, 99) * item for item in items))
            return highs.getModelStatus() == highspy.HighsModelStatus.kOptimal

        print(knapsack(), knapsack(), found[0].weight == HEAVIEST, found[0].optimal)
    """
    assert script(PRELUDE, text, tmp_path) == (0, "True True True True\n", "")


def test_a_child_that_is_forked_while_highs_works(tmp_path):
    text = """
        is_working, may_go_on = threading.Event(), threading.Event()
        def run(highs, run=highspy.Highs.run):
            is_working.set()
            may_go_on.wait()
            return run(highs)
        highspy.Highs.run = run
        threading.Thread(target=solve, daemon=True).start()
        is_working.wait()
        if child := os.fork():
            print(os.waitpid(child, 0)[1])
            may_go_on.set()
    """
    assert script(PRELUDE, text, tmp_path) == (0, "0\n", "")


def test_only_a_thread_of_ours_runs_highs_and_it_is_gone_afterwards(monkeypatch):
    (graph, weights), run, runs = packing(), highspy.Highs.run, []

    def watched(highs):
        tolerance = highs.getOptions().mip_feasibility_tolerance
        runs.append((threading.current_thread(), bool(highs.getLp().integrality_), tolerance))
        return run(highs)

    monkeypatch.setattr(highspy.Highs, "run", watched)
    monkeypatch.delattr(highspy._core._Highs, "resetGlobalScheduler")
    found = cliquetool.maximum_independent_set(graph, weights=weights, threads=1)
    assert (found.weight, found.optimal) == (HEAVIEST, True)
    assert not any(thread.is_alive() for thread, _, _ in runs)
    (tolerance,) = (tolerance for _, is_integer, tolerance in runs if is_integer)
    assert tolerance * sum(weights) < 0.02


def test_a_rejected_option_gets_a_note_and_no_proof_from_highs(monkeypatch):
    graph, weights = packing()
    monkeypatch.setitem(integer_program._OPTIONS, "no_such_option", True)
    monkeypatch.setattr(Relaxation, "work", stopping_at_its_end(Relaxation.work))
    with pytest.warns(cliquetool.CliqueToolWarning, match="HiGHS .* rejects no_such_option"):
        found = cliquetool.maximum_independent_set(graph, weights=weights, threads=1)
    assert found.weight <= HEAVIEST < found.upper_bound


def stopping_at_its_end(work):
    def working(method, seconds):
        return work(method, seconds) or method.job.deadline.expire()

    return working


def test_a_failure_on_its_thread_reaches_the_caller(monkeypatch):
    def run(highs):
        raise MemoryError

    monkeypatch.setattr(highspy.Highs, "run", run)
    graph, weights = packing()
    with pytest.raises(MemoryError):
        cliquetool.maximum_independent_set(graph, weights=weights)
    assert "cliquetool-highs" not in [thread.name for thread in threading.enumerate()]
