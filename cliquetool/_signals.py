"""The signals that ask a run to stop, and how a step is shielded from them."""

import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from types import FrameType
from typing import Any

STOP_SIGNALS = signal.SIGINT, signal.SIGTERM, signal.SIGHUP

# Only the first signal counts, since `timeout` and schedulers send several, which would cut the
# clean-up short. If the program is still there after this time, it is interrupted again.
_SECONDS_TO_CLEAN_UP = 2


class Interrupted(KeyboardInterrupt):
    """Any of the stop signals, on the command line."""

    def __init__(self, number: int) -> None:
        self.number = number


def exit_code_of(interrupt: BaseException | None) -> int:
    return 128 + (interrupt.number if isinstance(interrupt, Interrupted) else signal.SIGINT)


def raise_on_stop_signals() -> None:
    """This changes the whole process, so only the command line calls it."""
    received: list[int] = []
    report_unraisable = sys.unraisablehook

    def interrupt(number: int, frame: FrameType | None) -> None:
        if not received:
            received.append(number)
            signal.signal(signal.SIGALRM, raise_interrupted)
            raise_interrupted(number, frame)

    def raise_interrupted(number: int, frame: FrameType | None) -> None:
        signal.setitimer(signal.ITIMER_REAL, _SECONDS_TO_CLEAN_UP)
        raise Interrupted(received[0])

    def raise_again_soon(unraisable: Any) -> None:
        """Python drops what is raised while it runs a finaliser, as it does during imports."""
        if isinstance(unraisable.exc_value, Interrupted):
            signal.setitimer(signal.ITIMER_REAL, 0.001)
        else:
            report_unraisable(unraisable)

    sys.unraisablehook = raise_again_soon
    for number in STOP_SIGNALS:
        if signal.getsignal(number) != signal.SIG_IGN:  # as `nohup` and `&` leave some
            signal.signal(number, interrupt)


def ignore_stop_signals() -> None:
    """Python takes its handlers down as it exits, so a late signal would change the status."""
    for number in *STOP_SIGNALS, signal.SIGALRM:
        if callable(signal.getsignal(number)):
            signal.signal(number, signal.SIG_IGN)


@contextmanager
def interrupts_deferred(on_interrupt: Callable[[], None] = lambda: None) -> Iterator[None]:
    """What a stop signal's or a timer's handler raises in the block is raised at its end.

    A signal mask would not do, since the signal would go to another thread and be handled anyway.
    """
    held: list[BaseException] = []
    handlers: dict[int, Any] = {
        number: signal.getsignal(number) for number in (*STOP_SIGNALS, signal.SIGALRM)
    }
    is_deferring = True

    def hold(number: int, frame: FrameType | None) -> None:
        try:
            handlers[number](number, frame)
        except BaseException as interrupt:
            if not is_deferring:
                raise
            held.append(interrupt)
            on_interrupt()

    try:
        with suppress(ValueError):  # only the main thread is ever interrupted
            for number, handler in handlers.items():
                if callable(handler):
                    signal.signal(number, hold)
        yield
    finally:
        is_deferring = False
        for number, handler in handlers.items():
            if signal.getsignal(number) is hold:
                signal.signal(number, handler)
    if held:
        raise held[0]
