"""Timing whole processes."""

import json
import math
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import timeit
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

Command = Sequence[str | Path]

CLIQUETOOL = Path(sys.executable).with_name("cliquetool")


class Timing(NamedTuple):
    seconds: float
    stdout: str
    stderr: str
    megabytes: float = 0  # resident at the peak

    @property
    def stats(self) -> dict[str, Any]:
        """What `--stats` printed."""
        stats: dict[str, Any] = json.loads(self.stderr.splitlines()[-1])
        return stats


def search_time(timing: Timing) -> float:
    """As the program itself reports it: by `--stats`, or last on standard output."""
    if math.isinf(timing.seconds):
        return math.inf
    if '"search_seconds"' in timing.stderr:
        return float(timing.stats["search_seconds"])
    return float(timing.stdout.split()[-1])


def printed_result(timing: Timing) -> int:
    """The number that starts the last line of standard output."""
    return int(timing.stdout.rstrip().rpartition("\n")[2].split()[0])


def keep_to(cores: int) -> Callable[[], None] | None:
    """Pinning keeps a one-thread run from doing its writing on a second core."""
    if sys.platform != "linux":
        return None
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    return lambda: os.sched_setaffinity(0, allowed)


def run_once(command: Command, cores: int = 1, patience: float | None = None) -> Timing:
    """The time is infinite if the command outlasts `patience`."""
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        with subprocess.Popen(
            command, stdout=out, stderr=errors, preexec_fn=keep_to(cores), start_new_session=True
        ) as process:
            alarm = threading.Timer(patience or 1e6, os.killpg, (process.pid, signal.SIGKILL))
            alarm.start()
            try:
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - started
            finally:
                alarm.cancel()
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)
        if patience and seconds >= patience:
            return Timing(math.inf, "", "")
        out.seek(0)
        errors.seek(0)
        unit = 1e6 if sys.platform == "darwin" else 1e6 / 1024
        timing = Timing(seconds, out.read(), errors.read(), usage.ru_maxrss / unit)
    # Some research codes exit with 1 when all is well; their output is checked instead.
    is_stopped = os.waitstatus_to_exitcode(status) == 3 and "--time-limit" in str(command)
    if status != 0 and not is_stopped and (command[0] == CLIQUETOOL or not timing.stdout):
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{timing.stderr}")
    return timing


def race(
    commands: Mapping[str, Command],
    cores: dict[str, int] | None = None,
    patience: dict[str, float] | None = None,
    runs: int = 5,
    enough_seconds: float = 10,
    before_each: Callable[[str], None] = lambda name: None,
    measure: Callable[[Timing], float] = lambda timing: timing.seconds,
    rivals: Collection[str] = (),
    grace_seconds: float = 0.5,
    check: Callable[[str, Timing], None] = lambda name, timing: None,
) -> dict[str, Timing]:
    """The best time of each command. They take turns, so that drift hits all alike.

    Only the best of the `rivals` matters, so one is stopped once it is clearly behind another.
    `check` sees every run that was not stopped.
    """
    cores, patience = cores or {}, patience or {}
    timings: dict[str, list[Timing]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            if sum(timing.seconds for timing in timings[name]) < enough_seconds:
                before_each(name)
                limit = patience.get(name, math.inf)
                if name in rivals:
                    done = (timing.seconds for other in rivals for timing in timings[other])
                    limit = min(limit, grace_seconds + 1.1 * min(done, default=math.inf))
                timings[name].append(run_once(command, cores.get(name, 1), min(limit, 1e6)))
                if math.isfinite(timings[name][-1].seconds):
                    check(name, timings[name][-1])
    return {name: min(each, key=measure) for name, each in timings.items()}


def race_calls(*calls: Callable[[], object], turns: int = 7) -> list[float]:
    """The best seconds of each call, in this process. They take turns, and short ones repeat."""
    timers = [timeit.Timer(call, "gc.enable()") for call in calls]
    first = [timer.timeit(1) for timer in timers]
    best = list(first)
    for turn in range(turns):
        for index, timer in enumerate(timers):
            if turn * first[index] < 1:
                repeats = 1 + int(0.01 / first[index])
                best[index] = min(best[index], timer.timeit(repeats) / repeats)
    return best
