"""What `progress=True` does."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from cliquetool._runtime.job import Job, Progress, ignore_progress
from cliquetool._runtime.progress_bar import ProgressBar, display_at_hand

_Item = TypeVar("_Item")
_Job = TypeVar("_Job", bound=Job)


@contextmanager
def progress_bar(is_wanted: bool) -> Iterator[Progress]:
    display = display_at_hand() if is_wanted else None
    if display is None:
        yield ignore_progress
        return
    bar = ProgressBar(display)
    try:
        yield bar.show
    finally:
        bar.clear()


@contextmanager
def watched(job: _Job, is_wanted: bool) -> Iterator[_Job]:
    with progress_bar(is_wanted) as show:
        yield job.report_to(show) if is_wanted else job


def watched_items(job: Job, items: Iterator[_Item], is_wanted: bool) -> Iterator[_Item]:
    """The bar lasts from the first item that is asked for until the iterator ends or is dropped."""

    def with_bar() -> Iterator[_Item]:
        with watched(job, True):
            yield from items

    return with_bar() if is_wanted else items
