"""How many threads this process may use."""

import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache


def thread_count(threads: int | None) -> int:
    return usable_cores() if threads is None else threads


def usable_cores() -> int:
    """The cores that the process may run on, or fewer if its container has a quota."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min([cores, *cpu_quotas("/")])


@cache
def cpu_quotas(root: str) -> list[int]:
    """In cores, rounded up: that of each control group of this process, and of their parents."""
    quotas = []
    for folder, version in _group_folders(root):
        names = ["cpu.max"] if version == 2 else ["cpu.cfs_quota_us", "cpu.cfs_period_us"]
        # A group with no quota has the word "max" or the number -1, or no such file.
        with suppress(ValueError):
            words = " ".join(_text(os.path.join(folder, name)) for name in names).split()
            quota, period = map(int, words)
            if quota > 0 and period > 0:
                quotas.append(-(-quota // period))
    return quotas


def _group_folders(root: str) -> Iterator[tuple[str, int]]:
    """Each with its version of control groups."""
    groups = {}
    for line in _text(os.path.join(root, "proc/self/cgroup")).splitlines():
        controllers, _, group = line.partition(":")[2].partition(":")
        if not controllers or "cpu" in controllers.split(","):
            groups[1 if controllers else 2] = group
    for version, mounted_group, mount_point in _mounts(root):
        if version not in groups:
            continue
        # A container sees its own group at the mount point, under whatever name the host has.
        below = os.path.relpath(groups[version] or "/", mounted_group).split("/")
        below = [] if below[0] in (".", "..") else below
        for depth in range(len(below) + 1):
            yield os.path.join(root, mount_point.lstrip("/"), *below[:depth]), version


def _mounts(root: str) -> Iterator[tuple[int, str, str]]:
    """For each hierarchy that can hold a CPU quota: its version, its top group and its folder."""
    for line in _text(os.path.join(root, "proc/self/mountinfo")).splitlines():
        if " - cgroup" in line:
            place, kind = (part.split(" ") for part in line.split(" - ", 1))
            if kind[0] == "cgroup2" or "cpu" in kind[-1].split(","):
                group, folder = (each.replace("\\040", " ") for each in place[3:5])
                yield 2 if kind[0] == "cgroup2" else 1, group.replace("\\134", "\\"), folder


def _text(path: str) -> str:
    try:
        with open(path, "rb") as file:
            return os.fsdecode(file.read())
    except OSError:
        return ""
