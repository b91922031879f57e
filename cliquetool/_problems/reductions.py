"""Eblen, Phillips, Rogers and Langston's ways to shrink a graph and keep every maximum clique.

Cliques are in the numbers of the graph that was read, so they stay valid as the subgraph shrinks.
The table of algorithms names the functions that start with `by_`. What they leave must not depend
on which maximum clique they are given, or the order of the output would.
"""

from collections.abc import Iterator
from typing import Protocol

from cliquetool._deadline import stoppable
from cliquetool._native import kernel
from cliquetool._runtime.instance import Subgraph


class Solver(Protocol):
    def find_clique(self, subgraph: Subgraph, size: int) -> list[int]:
        """A clique of that size, or an empty list if there is none. There is no larger one."""

    def check_clock(self) -> None:
        """Raises if the time is up."""


def by_degree(subgraph: Subgraph, clique: list[int], solver: Solver) -> Subgraph:
    return subgraph.peeled(len(clique))


def by_preprocessing(subgraph: Subgraph, clique: list[int], solver: Solver) -> Subgraph:
    """MCF's tests by degree and by colour, in the forms that keep ties."""
    size = len(clique)
    subgraph = subgraph.peeled(size)
    graph = subgraph.native
    removed = bytearray(graph.vertex_count)
    for vertex, degree in enumerate(graph.degrees()):
        if degree < graph.vertex_count - 1:  # the others are in every maximum clique
            removed[vertex] = 1 + kernel.colours_around(graph, vertex, removed) < size
            solver.check_clock()
    kept = [vertex for vertex, gone in enumerate(stoppable(removed)) if not gone]
    return subgraph.induced(kept).peeled(size)


def by_cover(subgraph: Subgraph, clique: list[int], solver: Solver) -> Subgraph:
    """Every maximum clique meets the cover, so it lies among the cover and its neighbours."""
    cover = set[int]().union(*disjoint_cliques(subgraph, clique, solver))
    near: set[int] = set()
    for index, vertex in enumerate(stoppable(subgraph.vertices())):
        if vertex in cover:
            near.update([index], subgraph.native.neighbours(index))
    return by_preprocessing(subgraph.induced(sorted(near)), clique, solver)


def by_essential_set(subgraph: Subgraph, clique: list[int], solver: Solver) -> Subgraph:
    essential, common = essential_set(subgraph, clique, solver)
    return by_preprocessing(subgraph.among({*essential, *common.vertices()}), clique, solver)


def disjoint_cliques(subgraph: Subgraph, clique: list[int], solver: Solver) -> Iterator[list[int]]:
    """Take maximum cliques out of the graph until the size drops."""
    while clique:
        yield clique
        subgraph = subgraph.without(set(clique)).peeled(len(clique))
        clique = solver.find_clique(subgraph, len(clique))


def essential_set(
    subgraph: Subgraph, clique: list[int], solver: Solver
) -> tuple[list[int], Subgraph]:
    """The vertices of every maximum clique, and their common neighbours.

    A vertex is essential if the clique number drops without it. From then on, only its neighbours
    matter. A clique that is found on the way clears all the vertices that it lacks.
    """
    essential: list[int] = []
    undecided = set(clique)
    while undecided:
        size = len(clique) - len(essential)
        subgraph = subgraph.peeled(size)
        vertices, degrees = subgraph.vertices(), subgraph.native.degrees()
        left = [index for index, vertex in enumerate(stoppable(vertices)) if vertex in undecided]
        proven = [index for index in left if degrees[index] == len(vertices) - 1]
        if not proven:
            index = min(left, key=degrees.__getitem__)  # it shrinks the graph most
            if other := solver.find_clique(subgraph.without({vertices[index]}), size):
                undecided.intersection_update(other)
                continue
            proven = [index]
        essential += subgraph.original(proven)
        undecided.difference_update(essential)
        common = set(subgraph.native.neighbours(proven[0])).difference(proven)
        subgraph = subgraph.induced(sorted(common))
    return sorted(essential), subgraph
