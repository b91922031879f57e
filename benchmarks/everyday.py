"""The networkx backend, weights, cliques of one size, and communities."""

import re
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from benchmarks.graphs import Bench
from benchmarks.report import Agreement, check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, Timing, race, search_time

_LISTING = """
import sys, time, networkx
graph, started = networkx.read_edgelist(sys.argv[1], nodetype=int), time.perf_counter()
print(len(list(networkx.find_cliques(graph, backend=sys.argv[2]))), time.perf_counter() - started)
"""
_EASY = "brock200_1", "DSJC500.5", "p_hat300-2", "keller4", "G(150, 0.85)", "wiki-Vote"
_HARDER = "G(1000, 0.3)", "p_hat1500-1", "sanr400_0.7", "sanr200_0.9", "MANN_a27", "facebook"
_SIZES = {"wiki-Vote": 3, "MIT8": 5, "facebook": 6, "G(1000, 0.3)": 5}


def backend(bench: Bench) -> None:
    for graph, path in bench.available("wiki-Vote").items():
        title = "`list(networkx.find_cliques(G))`: seconds, with the conversion, on one core"
        print_heading(title, "graph", "cliquetool", "networkx", "ratio")
        commands = {
            name: [sys.executable, "-P", "-c", _LISTING, str(path), name]
            for name in ("cliquetool", "networkx")
        }
        times = race(commands, runs=3, measure=search_time)
        check_agreement(graph, {name: int(time.stdout.split()[0]) for name, time in times.items()})
        ours, theirs = map(search_time, times.values())
        print_row(graph, ours, theirs, theirs / ours)
        print_verdict("Ratio", theirs / ours, least=8)


def weighted_graphs(bench: Bench) -> Iterator[tuple[str, Path]]:
    for graph, path in bench.available(*_EASY, *_HARDER).items():
        text = bench.as_dimacs(path)
        header, edges = text.read_text().split("\n", 1)
        lines = (f"n {v} {v % 200 + 1}\n" for v in range(1, int(header.split()[2]) + 1))
        text.write_text(f"{header}\n{''.join(lines)}{edges}")
        yield graph, text


def weight_command(text: Path) -> Command:
    return [CLIQUETOOL, "maximum", text, "--weighted", "--size", "-j", "1"]


def _weight(timing: Timing) -> int:
    by_cliquer = re.search(r"weight=(\d+)", timing.stdout)
    return int(by_cliquer[1] if by_cliquer else timing.stdout)


def weights(bench: Bench) -> None:
    if not shutil.which("cliquer"):
        print("The weights are left out: cliquer is not installed")
        return
    title = "`maximum --weighted`, with weight v mod 200 + 1: seconds for the whole process"
    print_heading(title, "graph", "weight", "cliquetool", "cliquer", "ratio")
    leads = {}
    for graph, text in weighted_graphs(bench):
        ours, theirs = race(
            {"ours": weight_command(text), "cliquer": ["cliquer", "-q", "-q", text]},
            patience={"cliquer": bench.patience},
            enough_seconds=2,
            check=Agreement(graph, _weight),
        ).values()
        leads[graph] = min(theirs.seconds, bench.patience) / ours.seconds
        print_row(graph, _weight(ours), ours.seconds, theirs.seconds, leads[graph])
    for what, names in ("the first six", _EASY), ("the others", _HARDER):
        if some := [leads[name] for name in names if name in leads]:
            print_verdict(f"Geometric mean of {what}", geometric_mean(some), least=1)


def one_size(bench: Bench) -> None:
    title = "`count --size-exactly K`: seconds of search, on one core"
    print_heading(title, "graph", "K", "cliques", "seconds")
    for graph, path in bench.available(*_SIZES).items():
        size = _SIZES[graph]
        command: Command = [CLIQUETOOL, "count", path, "--size-exactly", str(size), "--stats"]
        (time,) = race({"": command}, measure=search_time).values()
        print_row(graph, size, int(time.stdout), search_time(time))


def communities(bench: Bench) -> None:
    for graph, path in bench.available("email-Enron").items():
        print_heading(
            "`communities -k 5`: the whole process, on one core", "graph", "seconds", "MB"
        )
        (time,) = race({"": [CLIQUETOOL, "communities", path, "-k", "5"]}, runs=2).values()
        print_row(graph, time.seconds, time.megabytes)
        print_verdict("Memory", time.megabytes, most=500)


SECTIONS = (backend, weights, one_size, communities)
