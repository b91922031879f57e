"""The errors and warnings that users meet."""

import sys
from collections.abc import Callable

# Takes a remark on something that was assumed about the input.
Note = Callable[[str], None]


def ignore_note(remark: str) -> None:
    pass


def for_python(message: str) -> str:
    """A message names the command line's flags. This names Python's arguments instead."""
    from cliquetool._argument_names import with_argument_names

    return with_argument_names(message)


class CliqueToolError(Exception):
    """The base of every error that cliquetool raises."""

    def __init__(self, *args: object) -> None:
        self._with_flags = " ".join(map(str, args))
        # Unpickling calls this too, with a message that must stay as it was stored.
        if sys._getframe(1).f_globals.get("__name__", "").startswith("cliquetool."):
            args = tuple(for_python(each) if isinstance(each, str) else each for each in args)
        super().__init__(*args)


def for_command_line(error: CliqueToolError) -> str:
    return error._with_flags


class InputError(CliqueToolError):
    """A file or graph cannot be read, or lacks a vertex that was asked for."""


class OutputError(CliqueToolError):
    """The result cannot be written, for example because the disk is full."""


class ClusterError(CliqueToolError):
    """Dask, its scheduler or a worker is missing or has failed."""


class OptionError(CliqueToolError, ValueError):
    """An option has a value that it cannot take, or does not go with another option."""


class IncompleteError(CliqueToolError):
    """Only part of the answer was found."""


class TimeLimitError(IncompleteError):
    """The time limit ended a search.

    Attributes
    ----------
    count : int
        How many cliques the search had found by then.
    partial : list, dict or None
        From `top_cliques`, `best_cliques_by_vertex` and `centrality`: the result for those cliques.
    """

    count: int = 0
    partial: object = None


class CutStreamError(IncompleteError):
    """A tree-form stream ends before its run had finished."""


class CliqueToolWarning(UserWarning):
    """Something was assumed about an ambiguous input."""


def located(name: str, message: str, line: int = 0, column: int = 0) -> str:
    place = name + (f", line {line}" if line else "") + (f", column {column}" if column else "")
    return printable(f"{place}: {message}")


def printable(text: str) -> str:
    """Escape what would break the line or steer a terminal."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def counted(number: int, one: str, several: str = "") -> str:
    return f"{number:,} {one if number == 1 else several or one + 's'}"


def install_hint(extra: str) -> str:
    return (
        f'run pip install ".[{extra}]" in cliquetool\'s source folder, '
        "or the same with its wheel in place of the dot"
    )


def excerpt(text: str, most: int = 60) -> str:
    return f"'{text}'" if len(text) <= most else f"'{text[:most]}...'"
