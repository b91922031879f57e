"""Making an iterator fail at once in a forked child, at no cost to each item."""

import os
from collections.abc import Iterator
from typing import Any

_being_read: dict[int, list[Any]] = {}


def dropped_at_fork(items: list[Any]) -> Iterator[Any]:
    """The items. In a forked child it ends at once, so the caller must then check for a fork."""
    _being_read[id(items)] = items
    try:
        yield from items
    finally:
        del _being_read[id(items)]


def _drop_all() -> None:
    for items in list(_being_read.values()):
        items.clear()


os.register_at_fork(after_in_child=_drop_all)
