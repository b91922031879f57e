"""All maximum independent sets of a sparse graph: listing, counting, and what they all hold.

The reductions here only take vertices that are in every maximum set, or drop those that are in
none, so no tie is lost. The sets of the components then combine freely. A large component branches
on a vertex, and the solver for one set says which branches hold a maximum one.
"""

from collections.abc import Callable, Iterator, Sequence
from math import prod
from typing import NamedTuple

from cliquetool._deadline import OutOfTime, check_deadline, stoppable
from cliquetool._native import kernel
from cliquetool._problems.independent.reduction import reduce_keeping_ties
from cliquetool._problems.independent.solver import IndependentSetSolver
from cliquetool._runtime.job import Job

_MOST_KEPT_BYTES = 256 << 10


class Shape:
    """A connected graph. Components with the same edges share one, and what is known of it."""

    def __init__(self, graph: kernel.Graph, number: int) -> None:
        self.graph = graph
        self.number = number  # from 1, since 0 stands for the whole graph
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

    def for_kernel(self) -> tuple[Sequence[int], list[tuple[int, list[int]]]]:
        return self.taken, [(shape.number, own) for shape, own in self.components]


class CliqueEngine(NamedTuple):
    """Lists and counts the cliques of a graph that have its clique number, which is given."""

    record_cliques: Callable[[kernel.Graph, int], Iterator[bytes]]  # as `kernel.Recording` does
    count_cliques: Callable[[kernel.Graph, int], int]


class Ties:
    """Its methods must run in a stage of the job."""

    def __init__(self, job: Job, graph: kernel.Graph, engine: CliqueEngine) -> None:
        self._job = job
        self._engine = engine
        self._vertex_count = graph.vertex_count
        self._shapes: list[Shape] = []
        self._shape_by_edges: dict[bytes, Shape] = {}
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
                choices = self._choices(shape)
                unknown = [own for each in choices for own, _ in each.components if not own.count]
                stack += unknown
                shape.count = None if unknown else sum(map(_count_of, choices))
        return _count_of(self._whole)

    def report_sets(self, collector: kernel.Collector, size: int) -> Iterator[None]:
        """Gives it each set, all of that `size`. It yields whenever the output should be taken."""
        walk = kernel.ChoiceWalk(self._vertex_count, size)
        walk.add_choices([self._whole.for_kernel()])
        streams: dict[int, Iterator[tuple[bytes, bool]]] = {}  # by depth in the walk
        while walk.advance(collector):
            if collector.cliques:
                yield
            if walk.wanted is None:
                continue
            depth, number = walk.wanted
            shape = self._shapes[number - 1]
            if not _suits_engine(shape.graph):
                walk.add_choices([choice.for_kernel() for choice in self._choices(shape)])
                continue
            stream = streams.pop(depth, None) or self._recorded_sets(shape)
            recorded, are_last = next(stream)
            walk.add_sets(recorded, are_last)
            if not are_last:
                streams[depth] = stream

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
            (self._shape_of(each.graph), each.vertices) for each in stoppable(reducer.components())
        ]
        check_deadline()
        return Choice(taken, components)

    def _shape_of(self, graph: kernel.Graph) -> Shape:
        edges = graph.edge_bytes()
        if edges not in self._shape_by_edges:
            self._shape_by_edges[edges] = shape = Shape(graph, number=len(self._shapes) + 1)
            self._shapes.append(shape)
        return self._shape_by_edges[edges]

    def _choices(self, shape: Shape) -> list[Choice]:
        """With and without one vertex, where that leaves a maximum set."""
        if shape.choices is None:
            vertex = _branching_vertex(shape.graph)
            both = (
                self._split(shape.graph, holding=vertex),
                self._split(shape.graph, without=vertex),
            )
            sizes = [len(self._one_set_of(choice)) for choice in both]
            shape.choices = [
                each for each, size in zip(both, sizes, strict=True) if size == max(sizes)
            ]
        return shape.choices

    def _recorded_sets(self, shape: Shape) -> Iterator[tuple[bytes, bool]]:
        """In pieces, each with whether it is the last. The walk keeps a piece that has them all."""
        held = bytearray()
        for piece in self._engine.record_cliques(shape.graph.complement(), self._size(shape)):
            held += piece
            if len(held) > _MOST_KEPT_BYTES:
                yield bytes(held), False
                held.clear()
        yield bytes(held), True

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
