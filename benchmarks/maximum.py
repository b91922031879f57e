"""One maximum clique. Each function prints one table."""

import random
import re
import shlex
from itertools import combinations
from statistics import geometric_mean

from benchmarks.graphs import Bench
from benchmarks.report import check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, race

# With their published clique numbers.
_INSTANCES = {
    "brock200_1": 21,
    "brock400_4": 33,
    "DSJC500.5": 13,
    "gen400_p0.9_55": 55,
    "gen400_p0.9_75": 75,
    "MANN_a27": 126,
    "MANN_a45": 345,
    "p_hat700-2": 44,
    "p_hat1000-2": 46,
    "p_hat1500-1": 12,
    "san1000": 15,
    "san400_0.9_1": 100,
    "sanr200_0.9": 42,
    "frb30-15-1": 30,
}
# Two threads are timed where one takes this long. The target concerns those over five seconds.
_LONG_SECONDS = 2


def _peer_command(template: str, path: str) -> Command:
    words = shlex.split(template if "{}" in template else template + " {}")
    return [word.replace("{}", path) for word in words]


def maximum(bench: Bench) -> None:
    names = [name for name, _ in bench.peers]
    title = "`maximum`: seconds for the whole process, on one core"
    print_heading(title, "instance", "cliquetool", *names, "best peer/ours", "-j 1/-j 2")
    times, leads, speedups = [], [], []
    for instance, path in bench.available(*_INSTANCES).items():
        text = bench.as_dimacs(path)
        ours: Command = [CLIQUETOOL, "maximum", text, "--size", "-j"]
        commands = {name: _peer_command(command, str(text)) for name, command in bench.peers}
        timings = race({"": [*ours, "1"]} | commands, patience=dict.fromkeys(names, bench.patience))
        own = timings.pop("")
        size = check_agreement(
            instance, {"ours": int(own.stdout), "published": _INSTANCES[instance]}
        )
        for name, timing in timings.items():
            if timing.stdout and not re.search(rf"\b{size}\b", timing.stdout):
                raise SystemExit(f"{name} does not print the clique number of {instance}")
        times.append(own.seconds)
        cells: list[object] = ["", ""]
        if timings:
            leads.append(min(bench.patience, *(t.seconds for t in timings.values())) / own.seconds)
            cells[0] = leads[-1]
        if own.seconds > _LONG_SECONDS:
            both = race({j: [*ours, j] for j in "12"}, cores={"2": 2}, enough_seconds=45)
            cells[1] = speedup = both["1"].seconds / both["2"].seconds
            speedups += [speedup] if own.seconds > 5 else []
        print_row(instance, own.seconds, *(timing.seconds for timing in timings.values()), *cells)
    if leads:
        print_verdict("Geometric mean of best peer/ours", geometric_mean(leads), least=1)
    if times:
        print_verdict("Longest time", max(times), most=20)
    if speedups:
        print_verdict("Smallest gain from two threads, over 5 s", min(speedups), least=1.7)


def sparse(bench: Bench) -> None:
    title = "`maximum` on ten million edges among a million vertices: seconds, on one core"
    print_heading(title, "degrees", "size", "reading", "searching")
    chance, path = random.Random(bench.seed), bench.scratch / "sparse.txt"
    for name, skew, planted in ("skewed", 3, 0), ("even, planted", 1, 30), ("even", 1, 0):
        with path.open("w") as file:
            ends = (int(1e6 * chance.random() ** skew) for _ in range(20_000_000))
            file.writelines(f"{a} {b}\n" for a, b in zip(ends, ends, strict=True))
            members = chance.sample(range(1_000_000), planted)
            file.writelines(f"{a} {b}\n" for a, b in combinations(members, 2))
        stats = race({"": [CLIQUETOOL, "maximum", path, "--stats", "-j", "1"]}, runs=2)[""].stats
        print_row(name, stats["size"], stats["read_seconds"], stats["search_seconds"])


SECTIONS = (maximum, sparse)
