"""What goes to standard error: notes, progress and statistics."""

import errno
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from cliquetool._cli.tables import as_json, as_list
from cliquetool._errors import IncompleteError, for_command_line, printable

if TYPE_CHECKING:
    from rich.progress import Progress

_BAR_DELAY_SECONDS = 0.5
_BAR_INTERVAL_SECONDS = 0.1


def say(message: str) -> None:
    _print(f"cliquetool: {printable(message)}")


def _print(text: str) -> None:
    if sys.stderr:  # otherwise `print` would use standard output
        with _unless_hung_up():
            print(text, file=sys.stderr, flush=True)


@contextmanager
def _unless_hung_up() -> Iterator[None]:
    """A terminal that has closed must not keep the result from being saved."""
    try:
        yield
    except OSError as error:
        if error.errno != errno.EIO:
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)


class Console:
    def __init__(self, quiet: bool, stats: bool = False) -> None:
        self._wants_stats = stats
        self._quiet = quiet
        self._shows_bar = not quiet and os.isatty(2)
        self._next_draw = time.monotonic() + _BAR_DELAY_SECONDS
        self._started = time.monotonic()
        self._bar: Progress | None = None

    def note(self, remark: str) -> None:
        if not self._quiet:
            self.clear_bar()
            say(f"note: {remark}")

    def print_stats(self, stats: Callable[[], dict[str, object]]) -> None:
        """They are worked out only if the user has asked for them."""
        if self._wants_stats:
            _print(as_list(stats()) if os.isatty(2) else as_json(stats()))

    def forgo_bar(self) -> None:
        self.clear_bar()
        self._shows_bar = False

    def make_way_for(self, output: str | None) -> None:
        """Results that go to the terminal leave no room for a bar."""
        if self._shows_bar and output is None and os.isatty(1):
            self.forgo_bar()

    def progress(self, doing: str, share: float, detail: str = "") -> None:
        now = time.monotonic()
        if not self._shows_bar or now < self._next_draw:
            return
        self._next_draw = now + _BAR_INTERVAL_SECONDS
        detail = f"{detail}, {now - self._started:.0f} s".removeprefix(", ")
        with _unless_hung_up():
            bar = self._bar = self._bar or _start_bar()
            bar.update(
                bar.task_ids[0], description=doing, completed=share, detail=detail, refresh=True
            )

    def clear_bar(self) -> None:
        if self._bar:
            with _unless_hung_up():
                self._bar.stop()
            self._bar = None

    @contextmanager
    def showing(self) -> Iterator[None]:
        """Clear the bar at the end, and say so if the result is incomplete."""
        try:
            try:
                yield
            finally:
                self.clear_bar()
        except IncompleteError as error:
            say(for_command_line(error))
            raise


def _start_bar() -> "Progress":
    from rich.console import Console as RichConsole
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    bar = Progress(
        TextColumn("{task.description}"),
        BarColumn(),
        TaskProgressColumn(),
        TextColumn("{task.fields[detail]}"),
        console=RichConsole(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
        redirect_stderr=False,
    )
    bar.add_task("", total=1, detail="")
    bar.start()
    bar.console.show_cursor(True)  # a kill or Ctrl-Z must not leave it hidden
    return bar
