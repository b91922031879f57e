"""Searches for maximum cliques, which both `maximum` and `enumerate -a` can run."""

from functools import partial
from typing import TYPE_CHECKING

import click

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMUM
from cliquetool._cli.console import Console, print_stats, say
from cliquetool._cli.options import Flags
from cliquetool._cli.several import Line
from cliquetool._cli.steps import enumeration_of, job_for, write_cliques, write_result
from cliquetool._graph import Graph
from cliquetool._io.destination import open_destination
from cliquetool._options.search import SearchOptions
from cliquetool._problems.listing import Enumeration
from cliquetool._problems.maximum import MaximumSearch

if TYPE_CHECKING:
    from cliquetool._problems.all_maximum import AllMaximum

# For the formats in which a set is one line.
_EMPTY_SET = {"lines": b"\n", "jsonl": b"[]\n"}


def find_all(flags: Flags) -> None:
    from cliquetool._problems.all_maximum import AllMaximum
    from cliquetool._problems.cover import Cover, EssentialVertices

    console = Console(flags["quiet"])
    if flags.get("count"):
        write_result(AllMaximum, ALL_MAXIMUM, _how_many, flags, console, is_line=True)
    elif flags.get("essential"):
        text, is_line = partial(_one_set, flags["format"]), flags["format"] in _EMPTY_SET
        write_result(
            EssentialVertices, ALL_MAXIMUM, text, flags | {"limit": None}, console, is_line
        )
    else:
        kind = Cover if flags.get("cover") else AllMaximum
        with enumeration_of(kind, ALL_MAXIMUM, flags, console) as search:
            write_cliques(search, flags, console)


def _how_many(search: "AllMaximum") -> bytes:
    search.tally()
    return b"%d\n" % search.cliques if search.is_size_proven else b""


def _one_set(format: str, search: Enumeration) -> bytes:
    text = b"".join(map(bytes, search.text(format)))
    return text or (_EMPTY_SET.get(format, b"") if search.complete else b"")


def find_one(flags: Flags) -> None:
    console = Console(flags["quiet"])
    is_line = "size" in flags and (flags["size"] or flags["format"] in _EMPTY_SET)
    line = partial(_line_of_best, flags) if is_line else None
    kind = partial(_new_search, flags, console)
    search, read_seconds = job_for(kind, MAXIMUM, flags, console, line)
    interrupted = False
    with open_destination(flags["output"]) as write:
        try:
            with console.showing():
                search.run()
        except KeyboardInterrupt:
            interrupted = True
        write(_best(flags, search))
    if caveat := search.caveat(interrupted):
        say(caveat)
    if flags["stats"]:
        print_stats(search.figures(read_seconds))
    if interrupted or caveat:
        raise click.exceptions.Exit(130 if interrupted else 3)


def _new_search(
    flags: Flags, console: Console, graph: Graph, options: SearchOptions
) -> MaximumSearch:
    if flags.get("weights") is None and not flags.get("weighted"):
        return MaximumSearch(graph, options)
    from cliquetool._problems.weighted import HeaviestSearch

    return HeaviestSearch(graph, options, flags["weights"], console.note)


def _best(flags: Flags, search: MaximumSearch) -> bytes:
    if flags.get("size"):
        return f"{search.result().weight}\n".encode()
    return search.text(flags["format"])


def _line_of_best(flags: Flags, search: MaximumSearch) -> Line:
    search.run()
    return Line(_best(flags, search) or _EMPTY_SET[flags["format"]], search.caveat())
