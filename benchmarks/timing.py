"""Timing whole processes."""

import json
import math
import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

Command = Sequence[str | Path]

CLIQUETOOL = Path(sys.executable).with_name("cliquetool")


class Timing(NamedTuple):
    seconds: float
    stdout: str
    stderr: str

    @property
    def stats(self) -> dict[str, Any]:
        """What `--stats` printed."""
        stats: dict[str, Any] = json.loads(self.stderr.splitlines()[-1])
        return stats


def _keep_to(cores: int) -> Callable[[], None] | None:
    """Pinning keeps a one-thread run from doing its writing on a second core."""
    if sys.platform != "linux":
        return None
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    return lambda: os.sched_setaffinity(0, allowed)


def run_once(command: Command, cores: int = 1, patience: float | None = None) -> Timing:
    """The time is infinite if the command outlasts `patience`."""
    started = time.perf_counter()
    try:
        done = subprocess.run(
            command, capture_output=True, text=True, preexec_fn=_keep_to(cores), timeout=patience
        )
    except subprocess.TimeoutExpired:
        return Timing(math.inf, "", "")
    seconds = time.perf_counter() - started
    # Some research codes exit with 1 when all is well; their output is checked instead.
    if done.returncode != 0 and (command[0] == CLIQUETOOL or not done.stdout):
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return Timing(seconds, done.stdout, done.stderr)


def race(
    commands: dict[str, Command],
    cores: dict[str, int] | None = None,
    patience: dict[str, float] | None = None,
    runs: int = 5,
    enough_seconds: float = 10,
    before_each: Callable[[str], None] = lambda name: None,
) -> dict[str, Timing]:
    """The best time of each command. They take turns, so that drift hits all alike."""
    cores, patience = cores or {}, patience or {}
    timings: dict[str, list[Timing]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            if sum(timing.seconds for timing in timings[name]) < enough_seconds:
                before_each(name)
                timings[name].append(run_once(command, cores.get(name, 1), patience.get(name)))
    return {name: min(each) for name, each in timings.items()}
