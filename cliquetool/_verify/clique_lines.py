"""Cliques from Python, as text in the `lines` format."""

from collections.abc import Iterable, Iterator
from itertools import islice

from cliquetool._errors import excerpt
from cliquetool._graph import spell_label
from cliquetool._io.file_labels import is_writable

_LINES_AT_ONCE = 4096


class NoCliqueError(Exception):
    """A set that no line can hold. Its arguments are the cause and the line."""


def clique_lines(cliques: Iterable[Iterable[int | str]]) -> Iterator[bytes]:
    numbered = enumerate(cliques, 1)
    while lines := [_line(list(each), line) for line, each in islice(numbered, _LINES_AT_ONCE)]:
        yield "".join(lines).encode()


def _line(labels: list[int | str], line: int) -> str:
    if not labels:
        raise NoCliqueError("an empty set is not a maximal clique", line)
    for label in labels:
        if isinstance(label, str) and not is_writable(label):
            raise NoCliqueError(f"{excerpt(label)} is not a vertex of the graph", line)
    return " ".join(map(spell_label, labels)) + "\n"
