"""The one deadline of a job, which every stage heeds.

A search is stopped by the job that drives it. Every other stage runs on the caller's thread under
`Deadline.enforced`, and ends with `OutOfTime` from the kernel's loops or from `check_deadline`.
"""

import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from math import inf
from operator import length_hint
from typing import TypeVar

from cliquetool._native import kernel

_Item = TypeVar("_Item")

OutOfTime = kernel.OutOfTime
check_deadline = kernel.check_deadline

# A stage that is nearly done may end, so that even a limit of zero leaves something to show.
_GRACE_SECONDS = 0.1
_ITEMS_BETWEEN_CHECKS = 1 << 15
# How long output, Ctrl-C or the time limit can go unnoticed.
POLL_SECONDS = 0.02


class Deadline:
    """Its clock runs from the first reading, after the `spent` seconds of earlier stages."""

    def __init__(self, limit: float, spent: float = 0) -> None:
        self._limit = limit
        self._spent = spent
        self._started: float | None = None
        self._is_enforced = False

    def elapsed(self) -> float:
        now = time.monotonic()
        self._started = self._started or now
        return self._spent + now - self._started

    def seconds_left(self) -> float:
        """Negative once it has passed."""
        return self._limit - self.elapsed()

    def has_passed(self) -> bool:
        return self.seconds_left() <= 0

    def pause(self) -> None:
        """Until the next reading, since a lazy iterator may be started much later."""
        self._spent, self._started = self.elapsed(), None

    def expire(self) -> None:
        """Brings it forward to now. A signal's handler may call this in any stage."""
        self._limit = min(self._limit, self.elapsed())
        if self._is_enforced:
            self._tell_kernel()

    @contextmanager
    def enforced(self) -> Iterator[None]:
        """It binds the whole thread, so the block must not yield to the caller."""
        if self._is_enforced:
            yield
            return
        outer = inf
        try:
            outer = self._tell_kernel()
            self._is_enforced = True
            yield
        finally:
            self._is_enforced = False
            kernel.set_deadline(outer)

    def _tell_kernel(self) -> float:
        return kernel.set_deadline(self.seconds_left() + _GRACE_SECONDS)


def in_batches(items: Iterable[_Item]) -> Iterator[list[_Item]]:
    """A loop in Python's own C code heeds neither a signal nor the deadline, so it is cut up."""
    rest = iter(items)
    while batch := list(islice(rest, _ITEMS_BETWEEN_CHECKS)):
        yield batch
        if len(batch) == _ITEMS_BETWEEN_CHECKS:
            check_deadline()


def listed(items: Iterable[_Item]) -> list[_Item]:
    """As `list`, but it can be stopped."""
    whole: list[_Item] = []
    for batch in in_batches(items):
        whole += batch
    return whole


def stoppable(items: Iterable[_Item], count: int | None = None) -> Iterator[_Item]:
    """The same items, with a look at the deadline now and then, unless their `count` is small."""
    if (length_hint(items, sys.maxsize) if count is None else count) < _ITEMS_BETWEEN_CHECKS:
        return iter(items)
    return chain.from_iterable(in_batches(items))
