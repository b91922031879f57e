"""Our search time beside that which research codes report of themselves."""

from collections.abc import Iterable
from pathlib import Path

from benchmarks.graphs import Bench
from benchmarks.report import Agreement, print_heading, print_row
from benchmarks.timing import CLIQUETOOL, Command, printed_result, race, search_time


def search_command(arguments: list[str], text: Path) -> Command:
    return [CLIQUETOOL, *arguments, text, "-j1", "--stats"]


def race_searches(
    bench: Bench, what: str, arguments: list[str], graphs: Iterable[tuple[str, Path]]
) -> dict[str, float]:
    """Prints the table, and gives our lead over the best peer on each graph."""
    names = [name for name, _ in bench.peers]
    title = f"{what}: seconds of search, on one core"
    print_heading(title, "graph", "result", "cliquetool", *names, "best peer/ours")
    leads = {}
    for graph, path in graphs:
        text = bench.as_dimacs(path)
        times = race(
            {"ours": search_command(arguments, text)} | bench.peer_commands(text),
            patience=dict.fromkeys(names, bench.patience),
            enough_seconds=2,
            measure=search_time,
            rivals=names,
            grace_seconds=5,  # a wrapper may first have to convert the file
            check=Agreement(graph, printed_result),
        )
        own = times.pop("ours")
        seconds = list(map(search_time, times.values()))
        if seconds:
            leads[graph] = min(bench.patience, *seconds) / search_time(own)
        print_row(graph, int(own.stdout), search_time(own), *seconds, leads.get(graph, ""))
    return leads
