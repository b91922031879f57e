"""Independent sets of sparse graphs, and weighted cliques from applications."""

import csv
import math
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from benchmarks.graphs import Bench
from benchmarks.report import Agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, Timing, printed_result, race, search_time

_LIMIT_SECONDS = 30


def _rows(bench: Bench, folder: str, word: str = "") -> Iterator[tuple[str, Path, str]]:
    """The name, the file and the optimum of each instance whose file has that word in its path."""
    table = bench.data / folder / "expected.tsv"
    if not table.exists():
        print(f"They are left out: there is no {table}")
        return
    for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t"):
        if word in row["file"]:
            path = table.parent / row["file"]
            yield path.name.split(".")[0], path, row.get("largest") or row["weight"]


def _ours(text: Path, *flags: str) -> Command:
    limit = f"--time-limit={_LIMIT_SECONDS}"
    return [CLIQUETOOL, "maximum", text, "--size", "-j1", "--stats", limit, *flags]


def _seconds_to_prove(timing: Timing, name: str, optimum: str) -> float:
    """Infinite if it was stopped. The optimum must lie between its result and its bound."""
    if not float(timing.stdout) <= float(optimum) <= timing.stats["upper_bound"]:
        raise SystemExit(f"the optimum of {name} is {optimum}, but we give {timing.stats}")
    return timing.seconds if timing.stats["complete"] else math.inf


def independent_networks(bench: Bench) -> None:
    names = [name for name, _ in bench.peers]
    title = "`maximum --complement` on one core: the whole process, and then seconds of search"
    print_heading(title, "graph", "result", "seconds", "MB", "cliquetool", *names, "peer/ours")
    own_runs, leads = [], []
    for name, path, optimum in _rows(bench, "independent", "networks"):
        text = bench.as_dimacs(path)
        own, *others = race(
            {"ours": _ours(text, "--complement")} | bench.peer_commands(text),
            runs=3,
            measure=search_time,
            check=Agreement(name, printed_result, table=int(optimum)),
        ).values()
        own_runs.append((_seconds_to_prove(own, name, optimum), own.megabytes))
        searches = list(map(search_time, others))
        lead = [min(searches) / search_time(own)] if others else []
        print_row(name, int(optimum), *own_runs[-1], search_time(own), *searches, *lead)
        leads += lead
    if own_runs:
        print_verdict("Longest process", max(seconds for seconds, _ in own_runs), most=1)
        print_verdict("Most megabytes", max(size for _, size in own_runs), most=150, digits=0)
    if leads:
        print_verdict("Geometric mean", geometric_mean(leads), least=1)


def pace(bench: Bench) -> None:
    names = [name for name, _ in bench.peers]
    title = f"PACE 2019: seconds for the whole process on one core, up to {_LIMIT_SECONDS}"
    print_heading(title, "instance", "optimum", "found", "cliquetool", *names)
    proven, shortfall = dict.fromkeys(["ours", *names], 0), 0.0
    for name, path, optimum in _rows(bench, "independent", "vc-exact"):
        text = bench.as_dimacs(path)
        (own,) = race({"": _ours(text, "--complement")}, runs=1).values()
        others = race(
            bench.peer_commands(text),
            patience=dict.fromkeys(names, _LIMIT_SECONDS),
            runs=1,
            check=Agreement(name, printed_result, table=int(optimum)),
        )
        seconds = {"ours": _seconds_to_prove(own, name, optimum)}
        seconds |= {peer: timing.seconds for peer, timing in others.items()}
        print_row(name, int(optimum), int(own.stdout), *seconds.values())
        proven = {each: count + (seconds[each] <= _LIMIT_SECONDS) for each, count in proven.items()}
        shortfall = max(shortfall, 100 - 100 * int(own.stdout) / int(optimum))
    least = max([19, *(proven[name] + 1 for name in names)])
    print_verdict(f"Proven, of {proven}", proven["ours"], least=least, digits=0)
    print_verdict("Largest shortfall in percent", shortfall, most=0.5, digits=3)


def weighted_independent(bench: Bench) -> None:
    title = "`maximum --complement --weighted`: seconds for the whole process, on one core"
    print_heading(title, "instance", "optimum", "cliquetool")
    longest = 0.0
    for name, path, optimum in _rows(bench, "independent", "mwvc"):
        command = _ours(bench.as_dimacs(path, with_weights=True), "--complement", "--weighted")
        seconds = _seconds_to_prove(race({"": command}, runs=2)[""], name, optimum)
        print_row(name, optimum, seconds)
        longest = max(longest, seconds)
    print_verdict("Longest", longest, most=3)


def packings(bench: Bench) -> None:
    names = ["HiGHS", *(name for name, _ in bench.peers)]
    title = "`maximum --weighted` on applications: seconds for the whole process, on one core"
    print_heading(title, "instance", "cliquetool", *names, "best peer/ours")
    times, leads = [], []
    for name, path, optimum in _rows(bench, "weighted"):
        text = bench.as_dimacs(path, with_weights=True)
        highs: Command = [sys.executable, "-P", Path(__file__).with_name("highs_peer.py"), text]
        own = _seconds_to_prove(race({"": _ours(text, "--weighted")}, runs=1)[""], name, optimum)
        others = race(
            bench.peer_commands(text) | {"HiGHS": highs},
            patience=dict.fromkeys(names, bench.patience),
            runs=1,
            rivals=names,
            check=Agreement(name, printed_result, table=int(optimum)),
        )
        seconds = [others[each].seconds for each in names]
        times.append(own)
        leads.append(min(bench.patience, *seconds) / min(own, _LIMIT_SECONDS))
        print_row(name, own, *seconds, leads[-1])
    if times:
        print_verdict("Longest", max(times), most=_LIMIT_SECONDS)
        print_verdict("Geometric mean", geometric_mean(leads), least=2)


SECTIONS = (independent_networks, pace, weighted_independent, packings)
