"""Our search time beside that which research codes report of themselves."""

from collections.abc import Iterable
from pathlib import Path

from benchmarks.graphs import Bench
from benchmarks.report import print_heading, print_row
from benchmarks.timing import CLIQUETOOL, Command, race, search_time


def race_searches(
    bench: Bench, what: str, arguments: list[str], graphs: Iterable[tuple[str, Path]]
) -> dict[str, float]:
    """Prints the table, and gives our lead over the best peer on each graph."""
    names = [name for name, _ in bench.peers]
    title = f"{what}: seconds of search, on one core"
    print_heading(title, "graph", "result", "cliquetool", *names, "best peer/ours")
    leads, remarks = {}, []
    for graph, path in graphs:
        text = bench.as_dimacs(path)
        ours: Command = [CLIQUETOOL, *arguments, text, "-j1", "--stats"]
        times = race(
            {"": ours} | bench.peer_commands(text),
            patience=dict.fromkeys(names, bench.patience),
            enough_seconds=2,
            measure=search_time,
            rivals=names,
            grace_seconds=5,  # a wrapper may first have to convert the file
        )
        own = times.pop("")
        result = int(own.stdout)
        theirs = {name: int(time.stdout.split()[-2]) for name, time in times.items() if time.stdout}
        if theirs and result not in theirs.values():
            raise SystemExit(f"no peer agrees with {result} for {graph}: {theirs}")
        remarks += [f"{n} gives {r} for {graph}." for n, r in theirs.items() if r != result]
        seconds = list(map(search_time, times.values()))
        if seconds:
            leads[graph] = min(bench.patience, *seconds) / search_time(own)
        print_row(graph, result, search_time(own), *seconds, leads.get(graph, ""))
    print("", *remarks, sep="\n")
    return leads
