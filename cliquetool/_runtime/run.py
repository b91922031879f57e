"""What every search that is under way offers to the job that drives it."""

from typing import Protocol

from cliquetool._native import kernel


class Stats:
    """What a run in Python has done so far. The kernel's runs have `kernel.Stats`."""

    FIELDS = "cliques", "calls", "useless_calls", "share_done"

    def __init__(self) -> None:
        self.cliques = 0
        self.calls = 0
        self.useless_calls = 0
        self.share_done = 0.0

    def add(self, more: dict[str, float]) -> None:
        for name in self.FIELDS:
            setattr(self, name, getattr(self, name) + more[name])


def as_dict(stats: Stats | kernel.Stats) -> dict[str, float]:
    return {name: getattr(stats, name) for name in Stats.FIELDS}


class Run(Protocol):
    def advance(self, seconds: float) -> bool:
        """Works or waits for about that long. False once no more output will come."""

    def stop(self) -> None:
        """What was found can still be read with `advance`."""

    def finished(self) -> bool:
        """Whether the search came to its end, or to the limit on its cliques."""

    def stats(self) -> Stats | kernel.Stats: ...


class NoRun:
    """Stands for a run that the deadline did not let start."""

    def advance(self, seconds: float) -> bool:
        return False

    def stop(self) -> None:
        pass

    def finished(self) -> bool:
        return False

    def stats(self) -> Stats:
        return Stats()


def silent_collector() -> kernel.Collector:
    """For a run whose result is not its output."""
    return kernel.Collector(kernel.Tally(kernel.TallyBy.nothing, 0), kernel.NO_LIMIT, False)
