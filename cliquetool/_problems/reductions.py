"""Eblen, Phillips, Rogers and Langston's ways to shrink a graph and keep every maximum clique.

Cliques are in the numbers of the graph that was read, so they stay valid as the part shrinks.
"""

from collections.abc import Callable, Iterator

from cliquetool._native import kernel
from cliquetool._runtime.instance import Subgraph

# Gives a clique of that size, or an empty list if there is none. There is no larger one.
Finder = Callable[[Subgraph, int], list[int]]


def preprocessed(part: Subgraph, size: int, tick: Callable[[], None]) -> Subgraph:
    """MCF's tests by degree and by colour, in the forms that keep ties."""
    part = part.peeled(size)
    core = part.core
    removed = bytearray(core.vertex_count)
    for vertex, degree in enumerate(core.degrees()):
        if degree < core.vertex_count - 1:  # the others are in every maximum clique
            removed[vertex] = 1 + kernel.colours_around(core, vertex, removed) < size
            tick()
    return part.induced([vertex for vertex, gone in enumerate(removed) if not gone]).peeled(size)


def disjoint_cliques(part: Subgraph, clique: list[int], find: Finder) -> Iterator[list[int]]:
    """Take maximum cliques out of the graph until the size drops."""
    while clique:
        yield clique
        part = part.without(set(clique)).peeled(len(clique))
        clique = find(part, len(clique))


def near_cover(part: Subgraph, cover: set[int]) -> Subgraph:
    """Every maximum clique meets the cover, so it lies among the cover and its neighbours."""
    near: set[int] = set()
    for index, vertex in enumerate(part.vertices()):
        if vertex in cover:
            near.update([index], part.core.neighbours(index))
    return part.induced(sorted(near))


def essential_set(part: Subgraph, clique: list[int], find: Finder) -> tuple[list[int], Subgraph]:
    """The vertices of every maximum clique, and their common neighbours.

    A vertex is essential if the clique number drops without it. From then on, only its neighbours
    matter. A clique that is found on the way clears all the vertices that it lacks.
    """
    essential: list[int] = []
    suspects = set(clique)
    while suspects:
        part = part.peeled(len(clique) - len(essential))
        vertices, degrees = part.vertices(), part.core.degrees()
        left = [index for index, vertex in enumerate(vertices) if vertex in suspects]
        proven = [index for index in left if degrees[index] == len(vertices) - 1]
        if not proven:
            index = min(left, key=degrees.__getitem__)  # it shrinks the graph most
            if other := find(part.without({vertices[index]}), len(clique) - len(essential)):
                suspects.intersection_update(other)
                continue
            proven = [index]
        essential += part.outer(proven)
        suspects.difference_update(essential)
        part = part.induced(sorted(set(part.core.neighbours(proven[0])).difference(proven)))
    return sorted(essential), part
