"""Calls from Python, with their conversions, and the count of all cliques."""

import random
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import cliquetool
from benchmarks.graphs import Bench
from benchmarks.report import Agreement, check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, Timing, race, race_calls, search_time

_SIZES = 8, 15, 30, 60, 120, 250
_GRAPHS_A_SIZE = 5

# It gives the number of cliques, or the size of the largest.
Call = Callable[[Any], int]


def _lead(graphs: Sequence[Any], ours: Call, *theirs: Call) -> tuple[float, float, float]:
    """Microseconds a graph for us and for the quickest of their ways, and the ratio."""

    def on_all(call: Call) -> int:
        return sum(map(call, graphs))

    calls = [partial(on_all, call) for call in (ours, *theirs)]
    check_agreement(f"{len(graphs)} graphs", {str(i): call() for i, call in enumerate(calls)})
    own, *others = (1e6 * seconds / len(graphs) for seconds in race_calls(*calls))
    return own, min(others), min(others) / own


def small_calls(bench: Bench) -> None:
    import igraph
    import networkx

    def listed(graph: Any) -> int:
        return len(list(cliquetool.maximal_cliques(graph)))

    def largest(graph: Any) -> int:
        return cliquetool.maximum_clique(graph).size

    questions: dict[str, tuple[Call, list[Call], Call]] = {
        "list(maximal_cliques(g))": (
            listed,
            [lambda graph: len(list(networkx.find_cliques(graph)))],
            lambda graph: len(graph.maximal_cliques()),
        ),
        "maximum_clique(g)": (
            largest,
            [
                lambda graph: len(max(networkx.find_cliques(graph), key=len)),
                lambda graph: networkx.max_weight_clique(graph, None)[1],
            ],
            lambda graph: len(graph.largest_cliques()[0]),
        ),
    }
    seeds = random.Random(bench.seed).sample(range(10**6), _GRAPHS_A_SIZE)
    for question, (ours, by_networkx, by_igraph) in questions.items():
        title = f"`{question}` on G(n, 0.3): microseconds, with the conversion"
        print_heading(title, "n", "ours", "networkx", "ratio", "ours", "igraph", "ratio")
        leads = {}
        for size in _SIZES:
            graphs = [networkx.gnp_random_graph(size, 0.3, seed) for seed in seeds]
            copies = [igraph.Graph(size, list(graph.edges)) for graph in graphs]
            row = *_lead(graphs, ours, *by_networkx), *_lead(copies, ours, by_igraph)
            print_row(size, *row)
            leads[size] = row[2], row[5]
        print_verdict("Least lead over networkx", min(lead for lead, _ in leads.values()), least=1)
        from_60 = min(lead for size, (_, lead) in leads.items() if size >= 60)
        print_verdict("Least lead over igraph from n = 60", from_60, least=1)
        print_verdict("Lead over igraph at n = 30", leads[30][1], least=0.5)


def arrays(bench: Bench) -> None:
    import numpy

    title = "`to_graph` of a Boolean matrix of 5,000 by 5,000: seconds"
    print_heading(title, "density", "cliquetool", "numpy.nonzero", "ratio")
    ratios = []
    for density in 0.001, 0.03, 0.3, 0.9:
        upper = numpy.triu(numpy.random.default_rng(bench.seed).random((5000, 5000)) < density, 1)
        matrix = upper | upper.T
        check_agreement(
            "the matrix", {"": cliquetool.to_graph(matrix).edge_count, "n": upper.sum()}
        )
        calls = (partial(call, matrix) for call in (cliquetool.to_graph, numpy.nonzero))
        ours, theirs = race_calls(*calls)
        print_row(density, ours, theirs, ours / theirs)
        ratios.append(ours / theirs)
    print_verdict("Largest ratio", max(ratios), most=2)

    title = (
        "`clique_array` beside `enumerate -f lines` to /dev/null: seconds of search, on one core"
    )
    print_heading(title, "graph", "clique_array", "enumerate", "ratio")
    ((name, path),) = bench.available("G(1000, 0.3)").items()
    listing: Command = [CLIQUETOOL, "enumerate", path, "-f", "lines", "-o", "/dev/null", "--stats"]
    collecting: Command = [CLIQUETOOL.with_name("python"), "-P", "-c", _COLLECTING, path]
    times = race({"array": collecting, "lines": listing}, runs=3, measure=search_time)
    counts = {"array": int(times["array"].stdout.split()[0]), "": times["lines"].stats["cliques"]}
    check_agreement(name, counts)
    ours, theirs = map(search_time, times.values())
    print_row(name, ours, theirs, ours / theirs)
    print_verdict("Ratio", ours / theirs, most=1)


_COLLECTING = """
import sys, time, numpy, cliquetool
graph, started = cliquetool.read_graph(sys.argv[1]), time.perf_counter()
print(len(cliquetool.clique_array(graph)), time.perf_counter() - started)
"""


def _counts_by_size(timing: Timing) -> list[str]:
    """We print a row for each size. A peer prints the counts on one line, and then its seconds."""
    if '"search_seconds"' in timing.stderr:
        return timing.stdout.split()[1::2]
    return timing.stdout.splitlines()[-1].split()[:-1]


def all_cliques(bench: Bench) -> None:
    names = [name for name, _ in bench.peers]
    title = "`count --all-cliques --by size`: seconds of search, on one core"
    print_heading(title, "graph", "cliques", "cliquetool", *names, "best peer/ours")
    for graph, path in bench.available("email-Enron", "wiki-Vote", "MIT8").items():
        text = bench.as_dimacs(path)
        ours: Command = [CLIQUETOOL, "count", text, "--all-cliques", "--by", "size", "--stats"]
        times = race(
            {"ours": ours} | bench.peer_commands(text),
            measure=search_time,
            check=Agreement(graph, _counts_by_size),
        )
        own, *others = map(search_time, times.values())
        lead = [min(others) / own] if others else []
        print_row(graph, times["ours"].stats["cliques"], own, *others, *lead)
        if lead and graph == "email-Enron":
            print_verdict("Lead on email-Enron", lead[0], least=10)


SECTIONS = (small_calls, arrays, all_cliques)
