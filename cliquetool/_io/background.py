"""Calls on threads of their own, for which the caller can stop waiting."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from math import inf
from typing import Any, TypeVar

from cliquetool._deadline import POLL_SECONDS, check_deadline

_Result = TypeVar("_Result")


def in_background(call: Callable[[], _Result]) -> Future[_Result]:
    """Unlike a pool, it lets Python exit, and still works once the main thread has ended."""
    future: Future[_Result] = Future()

    def run() -> None:
        try:
            future.set_result(call())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return future


def wait_for(future: Future[Any], seconds: float = inf) -> bool:
    """Whether it is done within that time. Raises `OutOfTime` at the deadline."""
    end = time.monotonic() + seconds
    while not wait([future], POLL_SECONDS).done and time.monotonic() < end:
        check_deadline()
    return future.done()
