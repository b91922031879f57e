"""Counts the maximal cliques of a graph whose few non-edges form paths, trees or small clusters.

Those cliques are the maximal independent sets of the non-edges, which are called conflicts here. A
sweep decides one vertex after another. Choices so far that look alike to all later vertices share
one state, so the work follows the number of states, however large the count is.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cliquetool._deadline import check_deadline, stoppable
from cliquetool._native import kernel

# The more vertices have conflicts, the less hope there is in the usual search.
_STATES_A_VERTEX = 4
_MOST_STATES = 3000

# The later vertices that conflict with one that is taken; and the clauses of those that were left
# out with no such conflict, which are the later vertices of which one must still be taken.
State = tuple[frozenset[int], frozenset[frozenset[int]]]
Neighbours = dict[int, list[int]]


class Step(NamedTuple):
    """The decision on one vertex. Each move leads from the number of a state to that of another."""

    vertex: int
    taking: list[tuple[int, int]]
    leaving: list[tuple[int, int]]
    states: int  # afterwards


class Sweep:
    def __init__(self, steps: list[Step], unopposed: list[int]) -> None:
        self._steps = steps
        self._unopposed = unopposed  # these are in every clique
        (self.total,) = self._last_counts(shift=0)

    def by_size(self) -> Counter[int]:
        """The counts of all sizes travel as the digits of one integer, in a large enough base."""
        digit_bytes = self.total.bit_length() // 8 + 1
        (packed,) = self._last_counts(shift=8 * digit_bytes)
        digits = packed.to_bytes(packed.bit_length() // 8 + 1, "little")
        starts = enumerate(range(0, len(digits), digit_bytes), len(self._unopposed))
        return +Counter(
            {size: int.from_bytes(digits[at : at + digit_bytes], "little") for size, at in starts}
        )

    def by_vertex(self) -> Counter[int]:
        """The ways to come to a move, times the ways to go on from it."""
        counts = Counter(dict.fromkeys(self._unopposed, self.total))
        ways_to, ways_on = list(self._counts_of_states(shift=0))[:-1], [1]
        for step in reversed(self._steps):
            check_deadline()
            before = ways_to.pop()
            counts[step.vertex] = sum(before[start] * ways_on[end] for start, end in step.taking)
            after, ways_on = ways_on, [0] * len(before)
            for start, end in step.taking + step.leaving:
                ways_on[start] += after[end]
        return counts

    def _last_counts(self, shift: int) -> list[int]:
        for counts in self._counts_of_states(shift):
            last = counts
        return last

    def _counts_of_states(self, shift: int) -> Iterator[list[int]]:
        """At the start, and after each step. Taking a vertex shifts a count by so many bits."""
        counts = [1]
        yield counts
        for step in self._steps:
            check_deadline()
            before, counts = counts, [0] * step.states
            for start, end in step.taking:
                counts[end] += before[start] << shift
            for start, end in step.leaving:
                counts[end] += before[start]
            yield counts


def plan_sweep(conflicts: kernel.Graph) -> Sweep | None:
    """None if it would need too many states."""
    degrees = conflicts.degrees()
    opposed = sorted((v for v, degree in enumerate(degrees) if degree), key=degrees.__getitem__)
    neighbours = {vertex: conflicts.neighbours(vertex) for vertex in stoppable(opposed)}
    most = min(_MOST_STATES, _STATES_A_VERTEX * len(opposed))
    steps: list[Step] = []
    done: set[int] = set()
    for root in opposed:
        if root in done:
            continue
        parents = _breadth_first(neighbours, root)
        own = _steps(neighbours, _small_branches_first(parents), most)
        own = own or _steps(neighbours, list(parents), most)
        if own is None:
            return None
        steps += own
        done.update(parents)
    return Sweep(steps, [vertex for vertex, degree in enumerate(degrees) if not degree])


def _breadth_first(neighbours: Neighbours, root: int) -> dict[int, int]:
    """The component of the root, with each vertex's parent. This order suits cycles and strips."""
    parents, queue = {root: root}, [root]
    for vertex in queue:
        check_deadline()
        children = [each for each in neighbours[vertex] if each not in parents]
        parents.update(dict.fromkeys(children, vertex))
        queue += children
    return parents


def _small_branches_first(parents: dict[int, int]) -> list[int]:
    """In this depth-first order, few vertices of a tree wait for a later neighbour at any time."""
    root, *others = parents
    sizes, children = dict.fromkeys(parents, 1), defaultdict(list)
    for vertex in stoppable(others[::-1]):
        sizes[parents[vertex]] += sizes[vertex]
        children[parents[vertex]].append(vertex)
    order, stack = [], [root]
    while stack:
        check_deadline()
        order.append(stack.pop())
        stack += sorted(children[order[-1]], key=sizes.__getitem__, reverse=True)
    return order


def _steps(neighbours: Neighbours, order: list[int], most_states: int) -> list[Step] | None:
    """For one component. They start and end with the one state that asks for nothing."""
    states: dict[State, int] = {(frozenset(), frozenset()): 0}
    steps, undecided = [], set(order)
    for vertex in order:
        check_deadline()
        undecided.remove(vertex)
        later = frozenset(undecided.intersection(neighbours[vertex]))
        before, states = states, {}
        taking: list[tuple[int, int]] = []
        leaving: list[tuple[int, int]] = []
        for (blocked, clauses), start in before.items():
            if vertex in blocked:
                choices = [(leaving, blocked - {vertex}, {*clauses})]
            else:
                choices = [
                    (
                        taking,
                        blocked | later,
                        {each - later for each in clauses if vertex not in each},
                    ),
                    (leaving, blocked, {later - blocked, *(each - {vertex} for each in clauses)}),
                ]
            for moves, now_blocked, open_clauses in choices:
                if all(open_clauses):
                    state = now_blocked, frozenset(open_clauses)
                    moves.append((start, states.setdefault(state, len(states))))
        if len(states) > most_states:
            return None
        steps.append(Step(vertex, taking, leaving, len(states)))
    return steps
