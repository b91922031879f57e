"""Shards, checkpoints and Dask."""

import gc
import heapq
import time
from statistics import mean

from benchmarks.graphs import Bench
from benchmarks.report import check_agreement, print_heading, print_row, print_verdict
from benchmarks.timing import CLIQUETOOL, Command, race, search_time
from cliquetool._api.arguments import graph_from
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import MAXIMAL
from cliquetool._runtime.task_runner import TaskRunner
from cliquetool._runtime.tasks import SliceRequest, Task


def shards(bench: Bench) -> None:
    title = "`count` in 16 shards: seconds of search, on one core"
    print_heading(title, "graph", "whole", "mean", "slowest", "slowest/mean")
    ratios = []
    for graph, path in bench.available("facebook", "G(200, 0.7)").items():
        command: Command = [CLIQUETOOL, "count", path, "-j", "1", "--stats"]
        parts = {str(index): [*command, "--shard", f"{index}/16"] for index in range(1, 17)}
        times = race({"": command} | parts, runs=2, enough_seconds=3, measure=search_time)
        whole = times.pop("")
        total = sum(int(each.stdout) for each in times.values())
        check_agreement(graph, {"whole": int(whole.stdout), "shards": total})
        seconds = list(map(search_time, times.values()))
        ratios.append(max(seconds) / mean(seconds))
        print_row(graph, search_time(whole), mean(seconds), max(seconds), ratios[-1])
    print_verdict("Largest ratio", max(ratios), most=1.5)


def cluster(bench: Bench) -> None:
    print_heading("A long `count` on two cores: the whole process", "with", "seconds", "ratio")
    (path,) = bench.available("G(310, 0.7)").values()
    command: Command = [CLIQUETOOL, "count", path, "-j", "2"]
    commands: dict[str, Command] = {
        "-j 2": command,
        "--scheduler local": [*command, "--scheduler", "local"],
        "--checkpoint": [*command, "--checkpoint", bench.scratch / "checkpoint"],
    }
    times = race(commands, dict.fromkeys(commands, 2), runs=1)
    check_agreement(path.name, {name: int(each.stdout) for name, each in times.items()})
    ratios = {name: each.seconds / times["-j 2"].seconds for name, each in times.items()}
    for name, each in times.items():
        print_row(name, each.seconds, ratios[name])
    print_verdict("Two workers over two threads", ratios["--scheduler local"], most=1.3)


_Timed = tuple[float, list["_Timed"]]


def _timed(runner: TaskRunner, tasks: list[Task]) -> list[_Timed]:
    """The seconds of each task, with those of the tasks that it leaves."""
    top: list[_Timed] = []
    stack = [(task, top) for task in reversed(tasks)]
    while stack:
        task, siblings = stack.pop()
        started = time.perf_counter()
        rest = runner.run(SliceRequest([task], 0, 1, 0)).rest
        siblings.append((time.perf_counter() - started, []))
        stack += [(child, siblings[-1][1]) for child in reversed(rest)]
    return top


def _makespan(tasks: list[_Timed], cores: int, delay: float) -> float:
    """A task can start `delay` after the one that left it has ended."""
    free, ready = [0.0] * cores, [(0.0, id(task), task) for task in tasks]
    heapq.heapify(ready)
    while ready:
        since, _, (seconds, children) = heapq.heappop(ready)
        end = max(since, free[0]) + seconds
        heapq.heapreplace(free, end)
        for child in children:
            heapq.heappush(ready, (end + delay, id(child), child))
    return max(free)


def scaling(bench: Bench) -> None:
    """An estimate: no such machine is used."""
    for path in bench.available("facebook").values():
        graph = graph_from(path)
        spec = MAXIMAL.job_for(graph, SearchOptions())._spec()
        runner = TaskRunner(graph.native, spec._replace(tally_by="nothing"))
        gc.disable()  # a pause would pass for one long task
        tasks = _timed(runner, runner.first_tasks())
        gc.enable()
        title = "facebook: estimated seconds, from the measured times of its tasks"
        print_heading(title, "cores", "no delay", "10 ms a hand-over")
        for cores in 1, 64, 1024:
            print_row(cores, _makespan(tasks, cores, 0), _makespan(tasks, cores, 0.01))


SECTIONS = (shards, cluster, scaling)
