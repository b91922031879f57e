"""The papers' figures beside ours. See docs/algorithms.md."""

import io
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

import click

import cliquetool
from benchmarks import papers
from benchmarks.graphs import Bench, data_option
from benchmarks.report import check_agreement, print_heading, print_row
from cliquetool._algorithms import ALL_MAXIMUM, names_for
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import Engine, SearchOptions
from cliquetool._problems import table as problems
from cliquetool._workflows import generators


class Figures(NamedTuple):
    cliques: float
    calls: float
    useless_calls: float
    seconds: float


def as_graph(generated: generators.Generated) -> cliquetool.Graph:
    return cliquetool.read_graph(io.BytesIO(b"".join(generated.dimacs(""))))


def figures(graph: cliquetool.Graph, algorithm: str, engine: Engine = "native") -> Figures:
    run = problems.MAXIMAL.job_for(
        graph_from(graph), SearchOptions(algorithm=algorithm, engine=engine)
    )
    run.tally()
    return Figures(run.cliques, run.calls, run.useless_calls, run.seconds)


def tomitas_example() -> None:
    graph = cliquetool.read_graph(Path(__file__).parent.parent / "examples" / "tomita.txt")
    pieces = problems.MAXIMAL.job_for(graph_from(graph), SearchOptions(algorithm="cliques")).text(
        "tree"
    )
    ours = b"".join(map(bytes, pieces)).decode().replace("\n", "")
    print("### Tomita, Tanaka and Takahashi, Fig. 2\n")
    print(f"    paper: {papers.TOMITA_SEQUENCE}\n    ours:  {ours}")


def moon_moser() -> None:
    columns = "vertices", "3^(n/3)", "cliques", "bytes", "growth", "seconds", "growth"
    print_heading("`cliques` on Moon-Moser graphs", *columns)
    before = None
    for count in range(36, 49, 3):
        run = problems.MAXIMAL.job_for(
            graph_from(as_graph(generators.moon_moser(count))), SearchOptions(algorithm="cliques")
        )
        size = sum(map(len, run.text("tree")))
        growth = (size / before[0], run.seconds / before[1]) if before else ("", "")
        print_row(count, 3 ** (count // 3), run.cliques, size, growth[0], run.seconds, growth[1])
        before = size, run.seconds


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
            options = SearchOptions(algorithm="ik-gpx", time_limit=seconds)
            run = problems.MAXIMAL.job_for(
                graph_from(as_graph(generators.gnp(count, density, seed=1))), options
            )
            run.tally()
            return run.complete

        there = figures(as_graph(generators.gnp(count, density, seed=1)), "ik-gpx").seconds
        print_row(density, count, there, largest_within(fits, count))


def random_graph_table(table: papers.RandomGraphTable, graph_count: int) -> None:
    seeds = range(1, graph_count + 1)
    graphs = [as_graph(generators.gnp(table.vertices, table.density, seed)) for seed in seeds]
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
        graph = as_graph(generators.pivot_trap(count))
        ours = (figures(graph, algorithm) for algorithm in papers.FASTEST)
        cells = (
            f"{run.calls} / {run.useless_calls} ({calls} / {useless_calls})"
            for run, (calls, useless_calls) in zip(ours, printed, strict=True)
        )
        print_row(count, *cells)


def ladder(bench: Bench) -> None:
    names = "mcr", "mcs", "mct"
    columns = [f"{name} {what}" for name in names for what in ("seconds", "paper", "branches")]
    print_heading(
        f"Tomita 2017, Table 1, with {bench.patience:g} s for each run", "graph", *columns
    )
    for instance, path in bench.available(*papers.MAXIMUM_SECONDS).items():
        graph = cliquetool.read_graph(path)
        cells: list[object] = []
        for name, printed in zip(names, papers.MAXIMUM_SECONDS[instance], strict=True):
            search = problems.MAXIMUM.job_for(
                graph_from(graph), SearchOptions(algorithm=name, time_limit=bench.patience)
            )
            if printed is None or printed > 4 * bench.patience:
                cells += "not run", printed or "over 10^6", ""
                continue
            search.run()
            ours = (search.seconds, search.calls) if search.result().optimal else ("stopped", "")
            cells += ours[0], printed, ours[1]
        print_row(instance, *cells)


def all_maximum_methods(bench: Bench) -> None:
    names = names_for(ALL_MAXIMUM)
    title = f"Eblen et al.: seconds to count the maximum cliques, of at most {bench.patience:g}"
    print_heading(title, "graph", "edges", *names)
    for each in bench.coexpression_graphs():
        graph = cliquetool.read_graph(each.path)
        times = []
        for name in names:
            run = problems.ALL_MAXIMUM.job_for(
                graph_from(graph),
                SearchOptions(algorithm=name, time_limit=bench.patience, threads=1),
            )
            run.tally()
            if run.complete:
                check_agreement(each.name, {name: run.cliques, "table": each.maximum_cliques})
            times.append(run.seconds if run.complete else float("inf"))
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
            ladder(Bench(data, Path(scratch), patience=patience))
    if "all-maximum" in parts or not parts:
        with tempfile.TemporaryDirectory() as scratch:
            all_maximum_methods(Bench(data, Path(scratch), patience=patience / 6))


if __name__ == "__main__":
    main()
