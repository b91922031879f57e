"""Methods that take turns on some parts, behind the interface of a single run."""

import time
from collections import deque
from collections.abc import Callable, Iterable

from cliquetool._problems.independent.method import Method
from cliquetool._problems.independent.part import Part
from cliquetool._runtime.run import Stats

# Turns start short, so that a method that ends at once does not wait for the others.
_SHORTEST_TURN_SECONDS = 0.002


class Portfolio:
    """No one method wins on all graphs, so each gets its share of the time, and all share the best
    set. The parts, which ascend by size, are proven from the smallest on. Meanwhile the largest is
    worked on too, since a run that is stopped has most to gain there."""

    def __init__(
        self, parts: Iterable[Part], methods_for: Callable[[Part], list[Method]], threads: int
    ) -> None:
        self._waiting = deque(part for part in parts if not part.is_proven)
        self._methods_for = methods_for
        self._threads = threads
        self._started: dict[Part, float] = {}
        self._methods: list[Method] = []
        # Each method's seconds over its share. The one that is furthest behind goes next.
        self._clocks: dict[Method, float] = {}
        self._ended_calls = 0
        self._is_stopped = False

    def advance(self, seconds: float) -> bool:
        end = time.monotonic() + seconds
        while not self._is_stopped and self._open_parts():
            self._take_turn(seconds)
            if time.monotonic() >= end:
                return True
        return False

    def stop(self) -> None:
        self._is_stopped = True
        for method in list(self._methods):
            self._end(method)

    def finished(self) -> bool:
        return all(part.is_proven for part in (*self._started, *self._waiting))

    def stats(self) -> Stats:
        stats = Stats()
        stats.calls = self._ended_calls + sum(method.calls for method in self._methods)
        return stats

    def _open_parts(self) -> bool:
        """Replaces those that are proven. False if none is left."""
        for method in [each for each in self._methods if each.part.is_proven]:
            self._end(method)
        self._started = {part: at for part, at in self._started.items() if not part.is_proven}
        while self._waiting and len(self._started) < 2:
            part = self._waiting.popleft() if self._started else self._waiting.pop()
            self._started[part] = time.monotonic()
            self._methods += self._methods_for(part)
        return bool(self._started)

    def _take_turn(self, most_seconds: float) -> None:
        started = time.monotonic()
        ready = [each for each in self._methods if started - self._started[each.part] >= each.delay]
        earliest = min(self._clocks.values(), default=0)
        ready.sort(key=lambda method: self._clocks.setdefault(method, earliest))
        first, allowed = ready[0], self._deal_threads(ready)
        for method in reversed(ready):
            method.allow(allowed.get(method, 0))
        age = started - self._started[first.part]
        seconds = min(most_seconds, _SHORTEST_TURN_SECONDS + age / 8)
        ended = [each for each in allowed if not each.work(seconds if each is first else 0)]
        spent = time.monotonic() - started
        for method, threads in allowed.items():
            method.seconds += spent
            self._clocks[method] += spent * threads / method.share
        for method in ended:
            self._end(method)

    def _deal_threads(self, in_order: list[Method]) -> dict[Method, int]:
        """The first gets what it can use. A parallel method takes the rest, or else the next do."""
        first, *others = in_order
        allowed = {first: self._threads if first.is_parallel else 1}
        spare = self._threads - allowed[first]
        for method in sorted(others, key=lambda each: not (each.is_parallel and each.share > 1)):
            if spare and method.has_threads:
                allowed[method] = spare if method.is_parallel else 1
                spare -= allowed[method]
        return allowed

    def _end(self, method: Method) -> None:
        method.stop()
        self._methods.remove(method)
        self._clocks.pop(method, None)
        self._ended_calls += method.calls
