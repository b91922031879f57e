"""All maximum independent sets of a sparse graph: listing, counting, and what they all hold.

The reductions here only take vertices that are in every maximum set, or drop those that are in
none, so no tie is lost. The sets of the components then combine freely. A large component branches
on a vertex, and the solver for one set says which branches hold a maximum one.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from math import prod
from typing import NamedTuple

from cliquetool._deadline import OutOfTime, check_deadline, stoppable
from cliquetool._native import kernel
from cliquetool._problems.independent.reduction import reduce_keeping_ties
from cliquetool._problems.independent.solver import IndependentSetSolver
from cliquetool._runtime.job import Job

_MOST_KEPT_SETS = 4096


class Shape:
    """A connected graph. Components with the same edges share one, and what is known of it."""

    def __init__(self, graph: kernel.Graph) -> None:
        self.graph = graph
        self.count: int | None = None
        self.choices: list[Choice] | None = None
        self.one_set: list[int] | None = None


class Choice(NamedTuple):
    """Some vertices, and components that each add any of their maximum sets."""

    taken: Sequence[int]
    components: Sequence[tuple[Shape, list[int]]] = ()  # with the numbers of their vertices

    def renumbered(self, numbers: Sequence[int]) -> "Choice":
        number = numbers.__getitem__
        components = [(shape, list(map(number, own))) for shape, own in self.components]
        return Choice(list(map(number, self.taken)), components)


class CliqueEngine(NamedTuple):
    """Lists and counts the cliques of a graph that have its clique number, which is given."""

    cliques: Callable[[kernel.Graph, int], Iterator[Sequence[int]]]
    count_cliques: Callable[[kernel.Graph, int], int]


class Ties:
    """Its methods must run in a stage of the job."""

    def __init__(self, job: Job, graph: kernel.Graph, engine: CliqueEngine) -> None:
        self._job = job
        self._engine = engine
        self._shapes: dict[bytes, Shape] = {}
        self._whole = self._split(graph)

    def count(self) -> int:
        stack = [shape for shape, _ in self._whole.components]
        while stack:
            check_deadline()
            shape = stack[-1]
            if shape.count is not None:
                stack.pop()
            elif _suits_engine(shape.graph):
                complement = shape.graph.complement()
                shape.count = self._engine.count_cliques(complement, self._size(shape))
            else:
                choices = list(self._choices(shape))
                unknown = [own for each in choices for own, _ in each.components if not own.count]
                stack += unknown
                shape.count = None if unknown else sum(map(_count_of, choices))
        return _count_of(self._whole)

    def sets(self) -> Iterator[list[int]]:
        """The list that it yields is changed for the next set."""
        members: list[int] = []
        # For each component at hand: its choices, the members before it, and a linked list of the
        # components that still wait.
        stack: list[tuple[Iterator[Choice], int, tuple[object, ...]]] = [
            (iter([self._whole]), 0, ())
        ]
        while stack:
            choices, length, waiting = stack[-1]
            if (choice := next(choices, None)) is None:
                stack.pop()
                continue
            members[length:] = choice.taken
            for component in choice.components:
                waiting = component, waiting
            if waiting:
                (shape, numbers), rest = waiting  # type: ignore[misc]
                stack.append((self._choices_among(shape, numbers), len(members), rest))  # type: ignore[has-type,arg-type]
            else:
                yield members

    def essential(self) -> list[int]:
        """A vertex is essential if the maximum drops without it. Each set that is found on the way
        clears the vertices that it lacks, and those that a neighbour could replace."""
        essential, waiting = list(self._whole.taken), list(self._whole.components)
        cleared: set[int] = set()
        while waiting:
            shape, numbers = waiting.pop()
            undecided = _irreplaceable(shape.graph, self._one_set(shape))
            undecided = {vertex for vertex in undecided if numbers[vertex] not in cleared}
            while undecided:
                other = self._one_set_of(self._split(shape.graph, without=min(undecided)))
                if len(other) < self._size(shape):
                    rest = self._split(shape.graph, holding=min(undecided)).renumbered(numbers)
                    essential += rest.taken
                    waiting += rest.components
                    break
                undecided &= _irreplaceable(shape.graph, other)
            cleared.update(each for vertex, each in enumerate(numbers) if vertex not in undecided)
        return sorted(essential)

    def _split(
        self, graph: kernel.Graph, holding: int | None = None, without: int | None = None
    ) -> Choice:
        reducer = kernel.Reducer(graph, [])
        taken = [] if holding is None else [holding]
        reducer.include(taken)
        reducer.exclude([] if without is None else [without])
        taken += reduce_keeping_ties(reducer)
        components = [
            (self._shapes.setdefault(each.graph.edge_bytes(), Shape(each.graph)), each.vertices)
            for each in stoppable(reducer.components())
        ]
        check_deadline()
        return Choice(taken, components)

    def _choices_among(self, shape: Shape, numbers: list[int]) -> Iterator[Choice]:
        return (choice.renumbered(numbers) for choice in self._choices(shape))

    def _choices(self, shape: Shape) -> Iterator[Choice]:
        if shape.choices is None and not _suits_engine(shape.graph):
            vertex = _branching_vertex(shape.graph)
            both = (
                self._split(shape.graph, holding=vertex),
                self._split(shape.graph, without=vertex),
            )
            sizes = [len(self._one_set_of(choice)) for choice in both]
            shape.choices = [
                each for each, size in zip(both, sizes, strict=True) if size == max(sizes)
            ]
        if shape.choices is not None:
            yield from shape.choices
            return
        sets = map(Choice, self._engine.cliques(shape.graph.complement(), self._size(shape)))
        first = list(islice(sets, _MOST_KEPT_SETS))
        if len(first) < _MOST_KEPT_SETS:
            shape.choices = first
        yield from first
        yield from sets

    def _one_set_of(self, choice: Choice) -> list[int]:
        members = list(choice.taken)
        for shape, numbers in choice.components:
            members += map(numbers.__getitem__, self._one_set(shape))
        return members

    def _one_set(self, shape: Shape) -> list[int]:
        if shape.one_set is None:
            self._job.on_progress()
            solver = IndependentSetSolver(shape.graph, [])
            if not solver.solve(self._job):
                raise OutOfTime
            shape.one_set = solver.members()
        return shape.one_set

    def _size(self, shape: Shape) -> int:
        return len(self._one_set(shape))


def _suits_engine(graph: kernel.Graph) -> bool:
    """Whether it is tiny, or so dense that branching would not soon split it."""
    count, edges = graph.vertex_count, graph.edge_count
    return count <= 24 or (edges >= 3 * count and 50 * edges >= count * count)


def _count_of(choice: Choice) -> int:
    return prod(shape.count or 0 for shape, _ in choice.components)


def _branching_vertex(graph: kernel.Graph) -> int:
    """Of those with the highest degree, the middle one, which halves a path."""
    degrees, highest = graph.degrees(), graph.max_degree()
    hubs = [vertex for vertex, degree in enumerate(degrees) if degree == highest]
    return hubs[len(hubs) // 2]


def _irreplaceable(graph: kernel.Graph, members: list[int]) -> set[int]:
    """Those members that are not the only one adjacent to some other vertex."""
    blockers: dict[int, int | None] = {}
    for member in stoppable(members):
        for neighbour in graph.neighbours(member):
            blockers[neighbour] = None if neighbour in blockers else member
    return set(members).difference(blockers.values())
