"""The thread on which HiGHS is loaded and used, so that it cannot harm the program around it.

HiGHS keeps a scheduler for each thread, so ours and the program's own never meet. And Python
aborts if it exits while a daemon thread is inside HiGHS, so each thread is joined before that.
"""

import atexit
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import Any, TypeVar

_Result = TypeVar("_Result")


class Closed(Exception):
    """Unwinds the work of a thread that has been closed."""


class HighsThread:
    """A thread that does `work` in steps. It and its caller take turns, and never work at once."""

    def __init__(self, work: Callable[["HighsThread"], None]) -> None:
        self._thread = threading.Thread(
            target=self._run, args=[work], name="cliquetool-highs", daemon=True
        )
        self._to_thread: SimpleQueue[Any] = SimpleQueue()
        # A call for the caller to make, or None for a pause.
        self._to_caller: SimpleQueue[Callable[[], Any] | None] = SimpleQueue()
        self._failure: BaseException | None = None
        self._is_closed = self._has_ended = False
        _open.add(self)
        # While Python exits, only a caller that is no daemon is sure to live until it closes this.
        if not (_is_exiting and threading.current_thread().daemon):
            with suppress(RuntimeError):  # no thread is to be had
                self._thread.start()
        if self._thread.ident is None:
            self._has_ended = True

    def step(self) -> bool:
        """Lets the work go on until it pauses. False once it has ended."""
        try:
            self._to_thread.put(None)
            while not self._has_ended and (call := self._to_caller.get()):
                self._to_thread.put(call())
        except BaseException:
            self.close()
            raise
        if self._failure:
            raise self._failure
        return not self._has_ended

    def close(self) -> None:
        """Ends the work at its next pause, and waits for that."""
        self._is_closed = True
        self._to_thread.put(None)
        if self._thread.is_alive():
            self._thread.join()
        _open.discard(self)

    def pause(self) -> None:
        """For the work: wait for the next step."""
        self._to_caller.put(None)
        self._wait()

    def on_caller(self, call: Callable[[], _Result]) -> _Result:
        """For the work: make a long call where a signal or the deadline can end it."""
        self._to_caller.put(call)
        result: _Result = self._wait()
        return result

    def _wait(self) -> Any:
        result = None if self._is_closed else self._to_thread.get()
        if self._is_closed:
            raise Closed
        return result

    def _run(self, work: Callable[["HighsThread"], None]) -> None:
        try:
            self._wait()
            work(self)
        except Closed:
            pass
        except BaseException as failure:
            self._failure = failure
        finally:
            self._has_ended = True
            self._to_caller.put(None)


def _close_all() -> None:
    global _is_exiting
    _is_exiting = True
    for thread in list(_open):
        thread.close()


_open: set[HighsThread] = set()
atexit.register(_close_all)
os.register_at_fork(after_in_child=_open.clear)
# Python calls its hooks once only daemons are left, so this one may have come too late.
_is_exiting = not any(each.is_alive() and not each.daemon for each in threading.enumerate())
