"""Co-expression graphs: making them, and all their maximum cliques."""

import os
import sys

from benchmarks.graphs import Bench
from benchmarks.report import check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, race

# It counts the edges and does not write them.
_WITH_CORRCOEF = """
import gzip, sys, numpy
rows = [line for line in gzip.open(sys.argv[1], "rt") if line.startswith('"')][1:]
values = numpy.loadtxt(rows, usecols=range(1, rows[0].count("\\t") + 1), delimiter="\\t")
first, second = numpy.nonzero(numpy.corrcoef(values) >= float(sys.argv[2]))
print(numpy.count_nonzero(first < second))
"""


def correlation(bench: Bench) -> None:
    path = bench.data / "expression" / "GSE20437_series_matrix.txt.gz"
    if not path.exists():
        print(f"`correlate` is left out: there is no {path}")
        return
    columns = "cores", "cliquetool", "MB", "corrcoef", "MB", "corrcoef/ours"
    print_heading("GSE20437 at 0.641: seconds for the whole process", *columns)
    commands: dict[str, Command] = {
        "ours": [
            CLIQUETOOL,
            "correlate",
            path,
            "--threshold",
            "0.641",
            "--stats",
            "-o",
            os.devnull,
        ],
        "numpy": [sys.executable, "-c", _WITH_CORRCOEF, path, "0.641"],
    }
    leads, peaks = [], []
    for cores in 1, 2:
        ours, theirs = race(commands, dict.fromkeys(commands, cores)).values()
        check_agreement(path.name, {"ours": ours.stats["edges"], "numpy": int(theirs.stdout)})
        leads.append(theirs.seconds / ours.seconds)
        peaks.append(ours.megabytes)
        print_row(cores, ours.seconds, peaks[-1], theirs.seconds, theirs.megabytes, leads[-1])
    print_verdict("Smallest lead", min(leads), least=2)
    print_verdict("Most memory", max(peaks), most=400)


def all_maximum(bench: Bench) -> None:
    questions = "--size", "--count", "--essential"
    title = "`maximum` on co-expression graphs: seconds of search, on one core"
    print_heading(title, "graph", "edges", "cliques", *questions, "count/size")
    ratios, longest = [], 0.0
    for graph in bench.coexpression_graphs():
        times = race(
            {q: [CLIQUETOOL, "maximum", graph.path, q, "-j1", "--stats"] for q in questions}
        )
        check_agreement(graph.name, {"ours": int(times["--size"].stdout), "table": graph.size})
        counts = {"ours": int(times["--count"].stdout), "table": graph.maximum_cliques}
        seconds = [time.stats["search_seconds"] for time in times.values()]
        ratios.append(seconds[1] / seconds[0])
        longest = max(longest, times["--count"].seconds)
        print_row(
            graph.name, graph.edges, check_agreement(graph.name, counts), *seconds, ratios[-1]
        )
    if ratios:
        print_verdict("Largest ratio", max(ratios), most=3)
        print_verdict("Longest whole process of --count", longest, most=4)


SECTIONS = (correlation, all_maximum)
