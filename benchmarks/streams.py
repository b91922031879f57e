"""Compressed streams beside plain ones."""

import os
from statistics import geometric_mean

from benchmarks.graphs import Bench
from benchmarks.report import print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, race

_ENDINGS = "", ".gz", ".zst"


def compressing(bench: Bench) -> None:
    title = "Tree form in files: seconds for the whole process on two cores, and times that"
    print_heading(title, "graph", "enumerate", *_ENDINGS[1:], "decode", *_ENDINGS[1:])
    files = {ending: bench.scratch / f"cliques.tree{ending}" for ending in _ENDINGS}
    cores, rows = dict.fromkeys(files, 2), []
    for graph, path in bench.available("keller4", "G(1000, 0.3)", "p_hat300-2").items():
        writing: dict[str, Command] = {
            ending: [CLIQUETOOL, "enumerate", path, "-j", "2", "-o", file]
            for ending, file in files.items()
        }
        reading: dict[str, Command] = {
            ending: [CLIQUETOOL, "decode", file, "-j", "2", "-o", os.devnull]
            for ending, file in files.items()
        }
        row = []
        for times in (
            race(writing, cores, runs=3, before_each=lambda each: files[each].unlink(True)),
            race(reading, cores, runs=3),
        ):
            plain, *others = (timing.seconds for timing in times.values())
            row += [plain, *(seconds / plain for seconds in others)]
        print_row(graph, *row)
        rows.append(row)
    for index, name in (1, "to .gz"), (2, "to .zst"), (4, "from .gz"), (5, "from .zst"):
        print_verdict(f"Geometric mean {name}", geometric_mean([r[index] for r in rows]), most=2)


SECTIONS = (compressing,)
