"""What a way to improve a part, or its bound, offers to the portfolio."""

from abc import ABC, abstractmethod

from cliquetool._problems.independent.part import Part
from cliquetool._runtime.job import Job


class Method(ABC):
    """It does nothing until its first turn, so one that is never needed costs nothing."""

    # Whether it works on threads of its own, and whether it can use several.
    has_threads = False
    is_parallel = False

    def __init__(self, job: Job, part: Part, share: float, delay: float = 0) -> None:
        self.job = job
        self.part = part
        self.share = share  # of the time, against those of the others
        self.delay = delay  # the seconds that the others get first
        self.seconds = 0.0
        self.calls = 0

    @abstractmethod
    def work(self, seconds: float) -> bool:
        """Works or waits for about that long, and updates the part. False once it has ended."""

    def allow(self, threads: int) -> None:  # noqa: B027
        """From now on, only so many of its own threads may work."""

    def stop(self) -> None:  # noqa: B027
        """Gives the part whatever it has found."""
