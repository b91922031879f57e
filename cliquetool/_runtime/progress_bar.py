"""A progress bar on standard error or in a notebook. It shows only once a run has proved long."""

import sys
import time
from typing import Any, Protocol

_DELAY_SECONDS = 0.5
_INTERVAL_SECONDS = 0.1


class Display(Protocol):
    def draw(self, doing: str, share: float, detail: str) -> None: ...
    def erase(self) -> None: ...


class ProgressBar:
    def __init__(self, kind: type[Display]) -> None:
        self._kind = kind
        self._display: Display | None = None
        self._started = time.monotonic()
        self._next_draw = self._started + _DELAY_SECONDS

    def show(self, doing: str, share: float, detail: str = "") -> None:
        """Takes what is being done, how far it has come from 0 to 1, and a remark."""
        now = time.monotonic()
        if now >= self._next_draw:
            self._next_draw = now + _INTERVAL_SECONDS
            self._display = self._display or self._kind()
            detail = f"{detail}, {now - self._started:.0f} s".removeprefix(", ")
            self._display.draw(doing, share, detail)

    def clear(self) -> None:
        display, self._display = self._display, None
        if display:
            display.erase()


def display_at_hand() -> type[Display] | None:
    """None where a bar would only fill a log."""
    shell = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    if hasattr(shell, "kernel"):
        return Notebook
    return Terminal if sys.stderr and sys.stderr.isatty() else None


class Terminal:
    def __init__(self) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        self._bar = Progress(
            TextColumn("{task.description}"),
            BarColumn(),
            TaskProgressColumn(),
            TextColumn("{task.fields[detail]}"),
            console=Console(stderr=True),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        self._task = self._bar.add_task("", total=1, detail="")
        self._bar.start()
        self._bar.console.show_cursor(True)  # a kill or Ctrl-Z must not leave it hidden

    def draw(self, doing: str, share: float, detail: str) -> None:
        self._bar.update(
            self._task, description=doing, completed=share, detail=detail, refresh=True
        )

    def erase(self) -> None:
        self._bar.stop()


class Notebook:
    """It updates one output of the cell. rich would need the widgets' extension for that."""

    def __init__(self) -> None:
        self._output: Any = sys.modules["IPython.display"].display(
            {"text/plain": ""}, raw=True, display_id=True
        )

    def draw(self, doing: str, share: float, detail: str) -> None:
        from html import escape

        remark = f"{share:.0%} {detail}"
        bar = f'{escape(doing)} <progress value="{share:.3f}"></progress> {escape(remark)}'
        self._output.update({"text/plain": f"{doing} {remark}", "text/html": bar}, raw=True)

    def erase(self) -> None:
        self._output.update({"text/plain": "", "text/html": ""}, raw=True)
