"""How many threads this process may use."""

import os


def thread_count(threads: int | None) -> int:
    return usable_cores() if threads is None else threads


def usable_cores() -> int:
    """The cores that the process may run on, or fewer if its container has a quota."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb") as file:
            quota, period = map(int, file.read().split())
    except (OSError, ValueError):
        return cores
    return max(1, min(cores, -(-quota // period)))
