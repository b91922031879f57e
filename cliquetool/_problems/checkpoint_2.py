"""Brings a listing of maximal independent sets from checkpoint version 2 to version 3.

Version 2 has only the path to the next call of its search. What that search had passed over on
the way follows from its rule for branching, which is therefore kept here.
"""

from collections.abc import Iterator
from typing import Any

from cliquetool._deadline import check_deadline
from cliquetool._native import kernel
from cliquetool._runtime.spec import MAXIMAL_SETS
from cliquetool._runtime.tasks import Task


def migrate(run: dict[str, Any], graph: kernel.Graph) -> None:
    tasks = []
    for row in run["tasks"]:
        decisions = list(_decisions(graph, Task.from_row(row, maximises=False).clique))
        decided = [vertex for vertex, _ in decisions]
        excluded = [vertex for vertex, is_taken in decisions if not is_taken]
        tasks.append(Task(0, 0, decided, excluded, optional_count=len(decided)).as_row())
    run |= {"solves": MAXIMAL_SETS, "tasks": tasks}


def _decisions(graph: kernel.Graph, path: list[int]) -> Iterator[tuple[int, bool]]:
    """Each vertex that was decided, and whether it was taken."""
    is_free = bytearray([True]) * graph.vertex_count
    excluded: set[int] = set()  # those that no member is adjacent to yet
    first_free = 0

    def free_neighbours(vertex: int) -> list[int]:
        return list(filter(is_free.__getitem__, graph.neighbours(vertex)))

    for member in path:
        check_deadline()
        if excluded:
            branches = min(map(free_neighbours, sorted(excluded)), key=len)
        else:
            first_free = is_free.index(True, first_free)
            branches = [first_free, *free_neighbours(first_free)]
        for vertex in branches[: branches.index(member)]:
            is_free[vertex] = False
            excluded.add(vertex)
            yield vertex, False
        for vertex in member, *graph.neighbours(member):
            is_free[vertex] = False
            excluded.discard(vertex)
        yield member, True
