"""Counts the maximal cliques of a graph whose few non-edges form paths, trees or small clusters.

Those cliques are the maximal independent sets of the non-edges, which are called conflicts here. A
sweep decides one vertex after another. Choices so far that look alike to all later vertices share
one state, so the work follows the number of states, however large the count is.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from functools import partial, reduce
from math import prod
from typing import NamedTuple

from cliquetool._deadline import OutOfTime, check_deadline, stoppable
from cliquetool._native import kernel
from cliquetool._options.search import LARGEST_SIZE
from cliquetool._runtime.job import Job

# The kernel counts a small component by parts, so the sweep gives up on it at few states. No
# checkpoint holds that work, so with one it must be over in a moment.
_MOST_FOR_KERNEL = 80
_MOST_FOR_KERNEL_UNSAVED = 64
_FEW_STATES = 32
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


class Sizes(NamedTuple):
    """The counts of the sizes from `least` on, as digits of one integer in a large enough base."""

    least: int
    digits: int


_NO_SIZES = Sizes(0, 0)


class Counted(NamedTuple):
    """The counts of one component."""

    vertices: list[int]
    total: int
    tally: dict[int, int]  # by size or by place in `vertices`, whichever is going to be asked for


class Sweep:
    """The steps for some components. The others are `counted` already, and the counts multiply."""

    def __init__(self, steps: list[Step], unopposed: list[int], counted: list[Counted]) -> None:
        self._steps = steps
        self._unopposed = unopposed  # these are in every clique
        self._counted = counted
        self._times = prod(each.total for each in counted)
        (last_counts,) = deque(self._counts_of_states(), maxlen=1)
        self.total = self._times * last_counts[0]

    def by_size(self) -> Counter[int]:
        digit_bytes = self.total.bit_length() // 8 + 1
        plus = partial(_plus, 8 * digit_bytes)
        counts = [Sizes(len(self._unopposed), 1)]
        for step in self._steps:
            check_deadline()
            before, counts = counts, [_NO_SIZES] * step.states
            for start, end in step.taking:
                least, digits = before[start]
                counts[end] = plus(counts[end], Sizes(least + 1, digits))
            for start, end in step.leaving:
                counts[end] = plus(counts[end], before[start])
        ((least, digits),) = counts
        for each in self._counted:
            check_deadline()
            terms = (Sizes(least + size, digits * count) for size, count in each.tally.items())
            least, digits = reduce(plus, terms)
        packed = digits.to_bytes(digits.bit_length() // 8 + 1, "little")
        starts = enumerate(range(0, len(packed), digit_bytes), least)
        return +Counter(
            {size: int.from_bytes(packed[at : at + digit_bytes], "little") for size, at in starts}
        )

    def by_vertex(self) -> Counter[int]:
        """The ways to come to a move, times the ways to go on from it."""
        counts = Counter(dict.fromkeys(self._unopposed, self.total))
        for each in self._counted:
            check_deadline()
            times = self.total // each.total
            counts.update({each.vertices[own]: times * count for own, count in each.tally.items()})
        ways_to, ways_on = list(self._counts_of_states())[:-1], [self._times]
        for step in reversed(self._steps):
            check_deadline()
            before = ways_to.pop()
            counts[step.vertex] = sum(before[start] * ways_on[end] for start, end in step.taking)
            after, ways_on = ways_on, [0] * len(before)
            for start, end in step.taking + step.leaving:
                ways_on[start] += after[end]
        return counts

    def _counts_of_states(self) -> Iterator[list[int]]:
        """At the start, and after each step."""
        counts = [1]
        yield counts
        for step in self._steps:
            check_deadline()
            before, counts = counts, [0] * step.states
            for start, end in step.taking + step.leaving:
                counts[end] += before[start]
            yield counts


def _plus(digit_bits: int, first: Sizes, second: Sizes) -> Sizes:
    if not first.digits:
        return second
    low, high = (first, second) if first.least <= second.least else (second, first)
    return Sizes(low.least, low.digits + (high.digits << digit_bits * (high.least - low.least)))


def plan_sweep(job: Job, conflicts: kernel.Graph, by: str) -> Sweep | None:
    """None if a large component would need too many states. The kernel counts a small one that
    does, `by` what the sweep is going to be asked for."""
    degrees = conflicts.degrees()
    opposed = sorted((v for v, degree in enumerate(degrees) if degree), key=degrees.__getitem__)
    neighbours = {vertex: conflicts.neighbours(vertex) for vertex in stoppable(opposed)}
    most_for_kernel = _MOST_FOR_KERNEL_UNSAVED if job.resources.checkpoint else _MOST_FOR_KERNEL
    steps: list[Step] = []
    tangled: list[list[int]] = []
    done: set[int] = set()
    for root in opposed:
        if root in done:
            continue
        parents = _breadth_first(neighbours, root)
        is_small = len(parents) <= most_for_kernel
        most = _FEW_STATES if is_small else min(_MOST_STATES, _STATES_A_VERTEX * len(opposed))
        own = _steps(neighbours, _leaves_first(parents), most)
        if own := own or _steps(neighbours, list(parents), most):
            steps += own
        elif is_small:
            tangled.append(sorted(parents))
        else:
            return None
        done.update(parents)
    if len(tangled) == 1 and not steps:
        return None  # the usual search is as quick, and shows its count so far
    unopposed = [vertex for vertex, degree in enumerate(degrees) if not degree]
    return Sweep(steps, unopposed, [_counted(job, conflicts, each, by) for each in tangled])


def _counted(job: Job, conflicts: kernel.Graph, vertices: list[int], by: str) -> Counted:
    sizes, tally = (
        kernel.SizeRange(1, LARGEST_SIZE),
        kernel.Tally(kernel.TallyBy[by], len(vertices)),
    )
    search = kernel.maximal_independent_sets(conflicts.induced(vertices), sizes, job.tuning)
    run = kernel.Run(search, kernel.Collector(tally, kernel.NO_LIMIT, False), job.threads)
    if not job.finishes(run):
        raise OutOfTime
    counts: Counter[int] = Counter()
    for key, count in tally.take_counts():
        counts[key] += count
    return Counted(vertices, run.stats().cliques, counts)


def _breadth_first(neighbours: Neighbours, root: int) -> dict[int, int]:
    """The component of the root, with each vertex's parent. This order suits cycles and strips."""
    parents, queue = {root: root}, [root]
    for vertex in queue:
        check_deadline()
        children = [each for each in neighbours[vertex] if each not in parents]
        parents.update(dict.fromkeys(children, vertex))
        queue += children
    return parents


def _leaves_first(parents: dict[int, int]) -> list[int]:
    """Each vertex of a tree then has one later neighbour, even a hub. Large branches come before
    small ones, so that few vertices wait for a later neighbour at any time."""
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
    return order[::-1]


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
