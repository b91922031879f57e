"""Calls that may block for ever, made so that the caller can stop waiting for them."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from math import inf
from typing import Any, TypeVar

from cliquetool._deadline import check_deadline
from cliquetool._runtime.run import POLL_SECONDS

_Result = TypeVar("_Result")


def in_background(call: Callable[[], _Result]) -> Future[_Result]:
    """Its thread does not keep Python from exiting, as that of a pool would."""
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
