"""What goes to standard error: notes, progress and statistics."""

import errno
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from cliquetool._cli.tables import as_json, as_list
from cliquetool._errors import IncompleteError, for_command_line, printable
from cliquetool._runtime.progress_bar import ProgressBar, Terminal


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
        self._bar = ProgressBar(Terminal)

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
        if self._shows_bar:
            with _unless_hung_up():
                self._bar.show(doing, share, detail)

    def clear_bar(self) -> None:
        with _unless_hung_up():
            self._bar.clear()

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
