"""What to search for, and how."""

import operator
import os
from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMUM, Algorithm, find_algorithm
from cliquetool._errors import OptionError
from cliquetool._native import kernel

if TYPE_CHECKING:
    from cliquetool._runtime.checkpoint import Checkpoint
    from cliquetool._runtime.cluster import Cluster

_LARGEST_SIZE = 2**32 - 1
MOST_THREADS = 1024
_MOST_SHARDS = 1_000_000
# How long output, Ctrl-C or the time limit can go unnoticed.
POLL_SECONDS = 0.02
ENGINES = ("native", "python")


def whole_number(name: str, value: Any, least: int | None) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise OptionError(f"{name} must be an integer, not {value!r}") from None
    if least is not None and number < least:
        raise OptionError(f"{name} must be at least {least}, not {number}")
    return number


class Selection(NamedTuple):
    """Which maximal cliques are wanted."""

    min_size: int = 1
    max_size: int | None = None
    containing: tuple[Hashable, ...] = ()
    limit: int | None = None

    def sizes(self) -> kernel.SizeRange:
        least = max(1, whole_number("min_size", self.min_size, 0))
        most = (
            _LARGEST_SIZE if self.max_size is None else whole_number("max_size", self.max_size, 0)
        )
        return kernel.SizeRange(min(least, _LARGEST_SIZE), min(most, _LARGEST_SIZE))

    def most_cliques(self) -> int:
        if self.limit is None:
            return kernel.NO_LIMIT
        return min(whole_number("limit", self.limit, 0), kernel.NO_LIMIT)

    @property
    def filters(self) -> bool:
        return self.min_size > 1 or self.max_size is not None or bool(self.containing)


class LongRun(NamedTuple):
    """The ways to make a run outlast a process or outgrow a machine."""

    shard: str | Sequence[int] | None = None
    checkpoint: "Checkpoint | None" = None
    cluster: "Cluster | None" = None

    @property
    def is_sliced(self) -> bool:
        return self.checkpoint is not None or self.cluster is not None

    def part(self) -> tuple[int, int]:
        """The shard's number from 0, and how many there are."""
        shard: Any = (1, 1) if self.shard is None else self.shard
        with suppress(TypeError, ValueError):
            index, count = (
                map(int, shard.split("/")) if isinstance(shard, str) else map(operator.index, shard)
            )
            if 1 <= index <= count <= _MOST_SHARDS:
                return index - 1, count
        raise OptionError(f"--shard takes I/N, with 1 <= I <= N <= {_MOST_SHARDS}, not {shard!r}")


class SearchOptions(NamedTuple):
    selection: Selection = Selection()
    algorithm: str = "auto"
    complement: bool = False
    time_limit: float | None = None
    threads: int | None = None
    engine: str = "native"
    seed: int = 0
    long: LongRun = LongRun()
    size_exactly: int | None = None

    def chosen_algorithm(self, problem: str) -> Algorithm:
        algorithm = find_algorithm(self.algorithm)
        if problem not in algorithm.solves:
            hint = "; see 'maximum --all'" if ALL_MAXIMUM in algorithm.solves else ""
            raise OptionError(f"{algorithm.name} finds {algorithm.solves[0]}, not {problem}{hint}")
        if self.engine not in ENGINES:
            raise OptionError(f"the engine must be {' or '.join(ENGINES)}, not {self.engine!r}")
        if self.engine == "python" and not algorithm.is_published:
            raise OptionError(f"{algorithm.name} has no Python engine; name a published algorithm")
        if self.size_exactly is not None:
            whole_number("size_exactly", self.size_exactly, 1)
            if algorithm.is_published or self.selection._replace(containing=()).filters:
                raise OptionError("--size-exactly needs -a auto, and no --min-size or --max-size")
        self.long.part()
        if self.long != LongRun() and algorithm.is_published:
            raise OptionError(f"{algorithm.name} runs in one piece; long runs need -a auto")
        if self.long.shard is not None and problem == MAXIMUM:
            raise OptionError("--shard needs --all or --count; for one clique, see --scheduler")
        return algorithm

    def seed_word(self) -> int:
        return whole_number("seed", self.seed, least=None) % 2**64

    def seconds(self) -> float:
        if self.time_limit is None:
            return float("inf")
        if not hasattr(self.time_limit, "__float__") or not self.time_limit >= 0:
            raise OptionError(f"the time limit must be 0 seconds or more, not {self.time_limit!r}")
        return float(self.time_limit)


def thread_count(threads: int | None) -> int:
    if threads is None:
        return _usable_cores()
    return min(whole_number("threads", threads, 1), MOST_THREADS)


def _usable_cores() -> int:
    """The cores that the process may run on, or fewer if its container has a quota."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    try:
        with open("/sys/fs/cgroup/cpu.max", "rb") as file:
            quota, period = map(int, file.read().split())
    except (OSError, ValueError):
        return cores
    return max(1, min(cores, -(-quota // period)))
