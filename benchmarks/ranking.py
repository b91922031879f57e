"""The best cliques, the centralities and the partition."""

import random
from pathlib import Path

import cliquetool
from benchmarks.graphs import Bench
from benchmarks.report import check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, Timing, race, search_time

_MOST_EDGES = 300_000

# What a user of igraph would write. It prints the sum of the best scores, and its seconds.
_SCORING_LOOP = """
import heapq, itertools, sys, time, igraph
rows = [tuple(map(int, line.split())) for line in open(sys.argv[1])]
graph = igraph.Graph([row[:2] for row in rows])
weights = {(a, b): w for a, b, w in rows} | {(b, a): w for a, b, w in rows}
started = time.perf_counter()
cliques = graph.maximal_cliques()
scores = (sum(map(weights.__getitem__, itertools.combinations(each, 2))) for each in cliques)
if sys.argv[2] == "per vertex":
    best = [0] * graph.vcount()
    for clique, score in zip(cliques, scores):
        for vertex in clique:
            if score > best[vertex]:
                best[vertex] = score
else:
    best = heapq.nlargest(100, scores)
print(sum(best), time.perf_counter() - started)
"""


def _with_vertex_weights(bench: Bench, path: Path) -> Path:
    draw = random.Random(bench.seed).random
    table = bench.scratch / "weights.tsv"
    vertices = cliquetool.read_graph(path).vertices()
    table.write_text("".join(f"{vertex}\t{draw():.6f}\n" for vertex in vertices))
    return table


def _with_edge_weights(bench: Bench, path: Path) -> Path:
    draw = random.Random(bench.seed).randint
    edges = bench.cleaned(path).read_text().splitlines()
    table = bench.scratch / "weighted.txt"
    table.write_text("".join(f"{edge} {draw(1, 10**6)}\n" for edge in edges))
    return table


def _sum_of_scores(timing: Timing) -> int:
    return sum(int(row.split("\t")[-2]) for row in timing.stdout.splitlines())


def top_pruned(bench: Bench) -> None:
    title = "`top -n 100`: seconds for the whole process, on one core"
    print_heading(title, "graph", "by size", "by vertex weight")
    graphs = bench.available("facebook")
    graphs |= {g.name: g.path for g in bench.coexpression_graphs() if g.edges <= _MOST_EDGES}
    longest = {}
    for name, path in graphs.items():
        top: Command = [CLIQUETOOL, "top", path, "-n", "100"]
        weighted: Command = [*top, "--weights", _with_vertex_weights(bench, path)]
        times = race({"size": top, "weight": weighted}, runs=3)
        print_row(name, *(timing.seconds for timing in times.values()))
        longest[name] = max(timing.seconds for timing in times.values())
    if "facebook" in longest:
        print_verdict("Longest on facebook", longest.pop("facebook"), most=1)
    if longest:
        print_verdict("Longest on the others", max(longest.values()), most=5)


def top_by_edge_weight(bench: Bench) -> None:
    title = "`top --by edge-weight`, with random weights: seconds of search, on one core"
    columns = "top", "enumerate", "top/enumerate", "igraph and a loop", "igraph/top"
    print_heading(title, "graph", *columns)
    costs, leads = [], []
    for name, plain in bench.available("wiki-Vote", "G(1000, 0.3)").items():
        path = _with_edge_weights(bench, plain)
        listing: Command = [CLIQUETOOL, "enumerate", path, "-f", "lines", "-o", "/dev/null"]
        for question, flags in ("best 100", ["-n", "100"]), ("per vertex", ["--per-vertex"]):
            commands: dict[str, Command] = {
                "top": [CLIQUETOOL, "top", path, "--by", "edge-weight", *flags, "--stats"],
                "enumerate": [*listing, "--stats"],
                "igraph": [CLIQUETOOL.with_name("python"), "-c", _SCORING_LOOP, path, question],
            }
            times = race(commands, measure=search_time)
            theirs = int(times["igraph"].stdout.split()[0])
            check_agreement(name, {"ours": _sum_of_scores(times["top"]), "igraph": theirs})
            top, listed, loop = map(search_time, times.values())
            costs.append(top / listed)
            leads.append(loop / top)
            print_row(f"{name}, {question}", top, listed, costs[-1], loop, leads[-1])
    print_verdict("Largest ratio to enumerate", max(costs), most=2)
    print_verdict("Least lead over igraph", min(leads), least=30)


def centrality(bench: Bench) -> None:
    title = "`centrality` beside `count --by vertex`: seconds of search, on one core"
    print_heading(title, "graph", "centrality", "count", "ratio")
    ratios = []
    for name, path in bench.available("wiki-Vote", "email-Enron", "MIT8", "G(1000, 0.3)").items():
        commands: dict[str, Command] = {
            "centrality": [CLIQUETOOL, "centrality", path, "--stats"],
            "count": [CLIQUETOOL, "count", path, "--by", "vertex", "--stats"],
        }
        times = race(commands, measure=search_time)
        check_agreement(name, {each: timing.stats["cliques"] for each, timing in times.items()})
        ours, counting = map(search_time, times.values())
        ratios.append(ours / counting)
        print_row(name, ours, counting, ratios[-1])
    print_verdict("Largest ratio", max(ratios), most=1.5)


def partition(bench: Bench) -> None:
    title = "`maximum --partition`: seconds for the whole process, on one core"
    print_heading(title, "graph", "parts", "seconds")
    for name, path in bench.available("email-Enron").items():
        timing = race({"": [CLIQUETOOL, "maximum", path, "--partition"]}, runs=3)[""]
        print_row(name, timing.stdout.count("\n"), timing.seconds)
        print_verdict("Seconds", timing.seconds, most=3)


SECTIONS = (top_pruned, top_by_edge_weight, centrality, partition)
