"""Each command on each family of graphs, at sizes on both sides of each threshold between methods.

There are thousands of cases, so each is first timed once in a forked process. Only one that looks
too slow is then raced as a whole process.
"""

import hashlib
import json
import math
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from benchmarks.families import FAMILIES
from benchmarks.graphs import Bench
from benchmarks.report import print_heading, print_row
from benchmarks.timing import CLIQUETOOL, Command, keep_to, race

# Methods change above 40, 64, 80, 300, 2,000, 2,048, 4,096 and 20,000 vertices.
SIZES = 39, 42, 66, 81, 300, 330, 1980, 2100, 4200, 21000

_MOST_RATIO = 2
_MOST_SECONDS = 2.0  # after which a case is stopped
_START_SECONDS = 0.1  # of a process, which a forked one does not take
_LEAST_BYTES_TO_COMPARE = 1 << 20
# From this size to the last, the time may grow so many times as fast as the input and the output.
_SIZE_FOR_GROWTH = 2100
_MOST_GROWTH = 3
_MOST_SECONDS_FOR_GROWTH = 15


class Question(NamedTuple):
    # LINES stands for a limit that keeps long lines to about 100 MB, and LARGE for one less than
    # the answer to `maximum --size`.
    words: str
    answer: str = "bytes"  # what all releases must agree on: "bytes", "lines" or "nothing"
    builds_complement: bool = False  # as the manual says, so it cannot grow as the edges do


QUESTIONS = (
    Question("count"),
    Question("count --by size"),
    Question("count --by vertex"),
    Question("count --limit 1000000"),
    Question("count --min-size 5 --limit 100000"),
    Question("count --containing 1"),
    Question("count --checkpoint STATE"),
    Question("count --size-exactly 3", builds_complement=True),
    Question("count --all-cliques --max-size 3", builds_complement=True),
    Question("enumerate --limit 200000", "lines"),
    Question("enumerate -f lines --limit LINES", "lines"),
    Question("maximum --size"),
    Question("count --min-size LARGE --limit 100000", builds_complement=True),
    Question("maximum --size --weighted"),
    Question("maximum --size --checkpoint STATE"),
    Question("maximum --all -f tree --limit 200000", "lines"),
    Question("maximum --all --limit LINES", "lines"),
    Question("maximum --count"),
    Question("maximum --count --limit 500000"),
    Question("maximum --essential"),
    Question("maximum --cover", "nothing", builds_complement=True),
    Question("maximum --partition", "nothing"),
    Question("communities -k 3", builds_complement=True),
    Question("top", builds_complement=True),
    Question("centrality", builds_complement=True),
)


class Outcome(NamedTuple):
    seconds: float = math.inf  # if it was stopped or refused
    output_bytes: int = 0
    answer: object = None
    start: bytes = b""  # of the output


class Program(NamedTuple):
    executable: Path
    server: subprocess.Popen[str]
    scratch: Path

    def screen(self, arguments: list[str], answer: str, seconds: float) -> Outcome:
        assert self.server.stdin and self.server.stdout
        (self.scratch / "state").unlink(missing_ok=True)
        print(json.dumps([seconds, arguments]), file=self.server.stdin, flush=True)
        status, spent = json.loads(self.server.stdout.readline())
        if status:
            return Outcome()
        output = (self.scratch / "output").read_bytes()
        agreed: object = None
        if answer != "nothing":
            agreed = output.count(b"\n") if answer == "lines" else hashlib.sha256(output).digest()
        return Outcome(spent, len(output), agreed, output[:20])


@contextmanager
def _serving(executable: Path, scratch: Path) -> Iterator[Program]:
    warm_up, script = scratch / "warm-up.clq", Path(__file__).with_name("forking_server.py")
    FAMILIES["path"].write(5, 0, warm_up)
    python = sys.executable if executable == CLIQUETOOL else executable.with_name("python")
    command = [python, "-P", script, scratch / "output", warm_up]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, preexec_fn=keep_to(1)) as it:
        yield Program(executable, it, scratch)


class Case(NamedTuple):
    family: str
    size: int
    question: Question
    is_complement: bool
    graph: Path
    large: int = 1

    @property
    def words(self) -> str:
        return self.question.words + " --complement" * self.is_complement

    @property
    def arguments(self) -> list[str]:
        values = {
            "LINES": 20_000_000 // self.size,
            "LARGE": self.large,
            "STATE": self.graph.with_name("state"),
        }
        return [*(str(values.get(word, word)) for word in self.words.split()), str(self.graph)]

    def report(self, finding: str, ours: object, other: object) -> None:
        print_row(self.family, self.size, f"`{self.words}`", finding, ours, other)


def _beside_baselines(case: Case, ours: Outcome, programs: list[Program]) -> tuple[int, bool]:
    """How many cliffs it has reported, and whether any program has finished."""
    cliffs, is_finished = 0, math.isfinite(ours.seconds)
    seconds = max(_START_SECONDS, min(ours.seconds, _MOST_SECONDS) / _MOST_RATIO)
    for program in programs[1:]:
        theirs = program.screen(case.arguments, case.question.answer, seconds)
        if math.isinf(theirs.seconds):
            continue
        is_finished = True
        if math.isfinite(ours.seconds) and ours.answer != theirs.answer:
            raise SystemExit(f"{program.executable} disagrees on {case}")
        if ours.output_bytes > max(_LEAST_BYTES_TO_COMPARE, _MOST_RATIO * theirs.output_bytes):
            case.report("bytes", ours.output_bytes, theirs.output_bytes)
            cliffs += 1
        if ours.seconds + _START_SECONDS > 0.9 * _MOST_RATIO * (theirs.seconds + _START_SECONDS):
            own, other = _raced(case, program.executable)
            if own > _MOST_RATIO * other:
                case.report("seconds", own, other)
                cliffs += 1
    return cliffs, is_finished


def _raced(case: Case, baseline: Path) -> list[float]:
    arguments: Command = [*case.arguments, "-o", case.graph.with_name("output")]
    commands: dict[str, Command] = {
        "ours": [CLIQUETOOL, *arguments],
        "other": [baseline, *arguments],
    }
    times = race(
        commands,
        patience=dict.fromkeys(commands, 2 * _MOST_SECONDS),
        runs=3,
        enough_seconds=_MOST_SECONDS,
        before_each=lambda name: case.graph.with_name("state").unlink(missing_ok=True),
    )
    return [timing.seconds for timing in times.values()]


def _grows_too_fast(case: Case, ours: Outcome, smaller: Outcome, program: Program) -> bool:
    """Reports it if the time has grown far more than the input and the output have."""
    growth = case.size / _SIZE_FOR_GROWTH
    # An output that is large already may grow as the square: n numbers of n digits.
    is_output_large = (
        smaller.output_bytes > 20 * _SIZE_FOR_GROWTH and case.question.answer == "bytes"
    )
    allowed = _MOST_GROWTH * growth ** (2 if is_output_large else 1) * smaller.seconds
    if ours.seconds <= allowed or allowed > _MOST_SECONDS_FOR_GROWTH:
        return False
    if math.isfinite(program.screen(case.arguments, "nothing", allowed).seconds):
        return False
    case.report("growth", f"over {allowed:.2f}", smaller.seconds)
    return True


def _cliffs_of(name: str, bench: Bench, programs: list[Program]) -> tuple[int, int]:
    """The numbers of its cases and of its cliffs. A question is dropped once all are stopped."""
    family, graph, cases, cliffs = FAMILIES[name], bench.scratch / "graph.clq", 0, 0
    asked = [(question, flag) for question in QUESTIONS for flag in (False, True)]
    smaller: dict[str, Outcome] = {}
    for size in (each for each in SIZES if each <= family.most_vertices):
        wanted = [Case(name, size, *each, graph) for each in asked]
        wanted = [case for case in wanted if bench.wants(f"{name} {size}: {case.words}")]
        if wanted:
            family.write(size, bench.seed, graph)
        large = {False: 1, True: 1}  # without and with --complement
        for each in wanted:
            case = each._replace(large=large[each.is_complement])
            ours = programs[0].screen(case.arguments, case.question.answer, _MOST_SECONDS)
            if case.question.words == "maximum --size" and ours.start:
                large[case.is_complement] = max(1, int(ours.start) - 1)
            found, is_finished = _beside_baselines(case, ours, programs)
            is_quadratic = case.is_complement and case.question.builds_complement
            if size == _SIZE_FOR_GROWTH and family.is_plain and not is_quadratic:
                smaller[case.words] = ours
            if size == SIZES[-1] and case.words in smaller:
                found += _grows_too_fast(case, ours, smaller[case.words], programs[0])
            cases, cliffs = cases + 1, cliffs + found
            if not (is_finished or case.words in smaller):
                asked.remove((case.question, case.is_complement))
    return cases, cliffs


def cliffs(bench: Bench, baselines: Sequence[Path]) -> None:
    title = "`cliffs`: cases that take twice the seconds or bytes of a baseline, or grow too fast"
    print_heading(title, "family", "vertices", "command", "finding", "ours", "other")
    with ExitStack() as stack:
        executables = CLIQUETOOL, *baselines
        programs = [stack.enter_context(_serving(each, bench.scratch)) for each in executables]
        counts = [_cliffs_of(family, bench, programs) for family in FAMILIES]
    cases, found = map(sum, zip(*counts, strict=True))
    print(f"\nCliffs in {cases:,} cases: {found} (target: none; {'MISSED' if found else 'met'})")
