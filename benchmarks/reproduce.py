"""The papers' figures beside ours. See docs/algorithms.md."""

import io
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple, get_args

import click

import cliquetool
from benchmarks import papers
from benchmarks.graphs import Bench, data_option
from benchmarks.report import check_agreement, print_heading, print_row
from cliquetool import generate
from cliquetool._algorithms import AllMaximumAlgorithm


class Figures(NamedTuple):
    cliques: float
    calls: float
    useless_calls: float
    seconds: float


class ByteCounter(io.BytesIO):
    """A file that keeps nothing but its size."""

    size = 0

    def write(self, data: Any, /) -> int:
        self.size += len(data)
        return len(data)


def figures(graph: cliquetool.Graph, algorithm: str) -> Figures:
    row = stats(graph, algorithm)
    return Figures(row["cliques"], row["calls"], row["useless_calls"], row["search_seconds"])


def stats(graph: cliquetool.Graph, algorithm: Any, seconds: float | None = None) -> dict[str, Any]:
    return cliquetool.compare(graph, [algorithm], time_limit=seconds)[0]


def tomitas_example() -> None:
    graph = cliquetool.read_graph(Path(__file__).parent.parent / "examples" / "tomita.txt")
    tree = io.BytesIO()
    cliquetool.write_cliques(graph, tree, algorithm="cliques")
    ours = tree.getvalue().decode().replace("\n", "")
    print("### Tomita, Tanaka and Takahashi, Fig. 2\n")
    print(f"    paper: {papers.TOMITA_SEQUENCE}\n    ours:  {ours}")


def moon_moser() -> None:
    columns = "vertices", "3^(n/3)", "cliques", "bytes", "growth", "seconds", "growth"
    print_heading("`cliques` on Moon-Moser graphs", *columns)
    before = None
    for count in range(36, 49, 3):
        graph, tree = generate("moon-moser", count), ByteCounter()
        started = time.perf_counter()
        cliques = cliquetool.write_cliques(graph, tree, algorithm="cliques")
        seconds = time.perf_counter() - started
        growth = (tree.size / before[0], seconds / before[1]) if before else ("", "")
        print_row(count, 3 ** (count // 3), cliques, tree.size, growth[0], seconds, growth[1])
        before = tree.size, seconds


def largest_within(fits: Callable[[int], bool], start: int) -> int:
    """The largest size that fits, to within a fiftieth."""
    low, high = 1, start
    while fits(high):
        low, high = high, high * 3 // 2
    while high - low > max(1, low // 50):
        middle = (low + high) // 2
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low


def table_1(seconds: float) -> None:
    columns = "density", "paper: n in 60 s", "our seconds there", f"our n in {seconds:g} s"
    print_heading("Cazals and Karande, Table 1: how far `ik-gpx` gets", *columns)
    for density, count in papers.TABLE_1.items():

        def fits(count: int, density: float = density) -> bool:
            graph = generate("gnp", count, density, seed=1)
            return bool(stats(graph, "ik-gpx", seconds)["complete"])

        there = figures(generate("gnp", count, density, seed=1), "ik-gpx").seconds
        print_row(density, count, there, largest_within(fits, count))


def random_graph_table(table: papers.RandomGraphTable, graph_count: int) -> None:
    seeds = range(1, graph_count + 1)
    graphs = [generate("gnp", table.vertices, table.density, seed=seed) for seed in seeds]
    title = f"Table {table.number}: G({table.vertices}, {table.density}), {graph_count} graphs"
    columns = "calls a clique", "paper", "useless calls", "paper", "seconds", "paper"
    print_heading(f"Cazals and Karande, {title}", "algorithm", *columns)
    for algorithm, (calls, useless_calls, seconds) in table.rows.items():
        runs = [figures(graph, algorithm) for graph in graphs]
        mean = Figures(*map(fmean, zip(*runs, strict=True)))
        per_clique = mean.calls / mean.cliques, calls / table.cliques
        useless = round(mean.useless_calls), useless_calls
        print_row(algorithm, *per_clique, *useless, mean.seconds, seconds)
    print(f"\nMean cliques: {mean.cliques:,.0f}; in the paper, {table.cliques:,}.")


def pivot_trap() -> None:
    title = (
        "Cazals and Karande, Tables 5 and 6: calls / useless calls, with the paper's in brackets"
    )
    print_heading(title, "vertices", *papers.FASTEST)
    for count, printed in papers.PIVOT_TRAP.items():
        graph = generate("pivot-trap", count)
        ours = (figures(graph, algorithm) for algorithm in papers.FASTEST)
        cells = (
            f"{run.calls} / {run.useless_calls} ({calls} / {useless_calls})"
            for run, (calls, useless_calls) in zip(ours, printed, strict=True)
        )
        print_row(count, *cells)


def tomitas_table_1(bench: Bench) -> None:
    names = "mcr", "mcs", "mct"
    columns = [f"{name} {what}" for name in names for what in ("seconds", "paper", "branches")]
    print_heading(
        f"Tomita 2017, Table 1, with {bench.patience:g} s for each run", "graph", *columns
    )
    for instance, path in bench.available(*papers.MAXIMUM_SECONDS).items():
        graph = cliquetool.read_graph(path)
        cells: list[object] = []
        for name, printed in zip(names, papers.MAXIMUM_SECONDS[instance], strict=True):
            if printed is None or printed > 4 * bench.patience:
                cells += "not run", printed or "over 10^6", ""
                continue
            row = stats(graph, name, bench.patience)
            ours = (row["search_seconds"], row["calls"]) if row["complete"] else ("stopped", "")
            cells += ours[0], printed, ours[1]
        print_row(instance, *cells)


def all_maximum_methods(bench: Bench) -> None:
    names = get_args(AllMaximumAlgorithm)
    title = f"Eblen et al.: seconds to count the maximum cliques, of at most {bench.patience:g}"
    print_heading(title, "graph", "edges", *names)
    for each in bench.coexpression_graphs():
        graph = cliquetool.read_graph(each.path)
        times = []
        for name in names:
            started = time.perf_counter()
            try:
                count = cliquetool.count_maximum_cliques(
                    graph, algorithm=name, time_limit=bench.patience, threads=1
                )
            except cliquetool.TimeLimitError:
                times.append(float("inf"))
            else:
                times.append(time.perf_counter() - started)
                check_agreement(each.name, {name: count, "table": each.maximum_cliques})
        print_row(each.name, each.edges, *times)


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(["maximal", "maximum", "all-maximum"]))
@data_option
@click.option("--seconds", default=1.0, help="For Cazals and Karande's Table 1; theirs is 60.")
@click.option(
    "--patience",
    default=120.0,
    help="Seconds for each run of Tomita's Table 1; Eblen's methods get a sixth.",
)
def main(parts: tuple[str, ...], data: Path, seconds: float, patience: float) -> None:
    if "maximal" in parts or not parts:
        tomitas_example()
        moon_moser()
        table_1(seconds)
        random_graph_table(papers.TABLE_2, 20)
        random_graph_table(papers.TABLE_3, 20)
        random_graph_table(papers.TABLE_4, 2)
        pivot_trap()
    if "maximum" in parts or not parts:
        with tempfile.TemporaryDirectory() as scratch:
            tomitas_table_1(Bench(data, Path(scratch), patience=patience))
    if "all-maximum" in parts or not parts:
        with tempfile.TemporaryDirectory() as scratch:
            all_maximum_methods(Bench(data, Path(scratch), patience=patience / 6))


if __name__ == "__main__":
    main()
