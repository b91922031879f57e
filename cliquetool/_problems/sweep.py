"""Counts the maximal cliques of a graph whose few non-edges form paths, trees or small clusters.

Those cliques are the maximal independent sets of the non-edges, which are called conflicts here. A
sweep decides one vertex after another. Choices so far that look alike to all later vertices share
one state, so the work follows the number of states, however large the count is.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from functools import partial
from math import prod
from typing import NamedTuple

from cliquetool._deadline import OutOfTime, check_deadline, stoppable
from cliquetool._native import kernel
from cliquetool._options.search import LARGEST_SIZE
from cliquetool._problems import tree_counts
from cliquetool._runtime.job import Job

# The kernel counts a small component that the sweep gives up on. No checkpoint holds that work, so
# with one it must be over in a moment.
_MOST_FOR_KERNEL = 80
_MOST_FOR_KERNEL_UNSAVED = 64
# The kernel's time grows steeply with the component, and so do the states that are worth trying.
_FEW_STATES = 32
_VERTICES_TO_DOUBLE = 8
# The more vertices have conflicts, the less hope there is in the usual search.
_STATES_A_VERTEX = 4
_MOST_STATES = 3000
_MOST_DEGREE = 100  # of a vertex that is no hub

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

    total: int
    tally: dict[int, int]  # by size or by vertex, whichever is going to be asked for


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
        digit_bytes = _digit_bytes(self.total)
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
            whole = _NO_SIZES
            for size, count in each.tally.items():
                check_deadline()
                whole = plus(whole, Sizes(least + size, tree_counts.product(digits, count)))
            least, digits = whole
        return _by_size(Sizes(least, digits), digit_bytes)

    def by_vertex(self) -> Counter[int]:
        """The ways to come to a move, times the ways to go on from it."""
        counts = Counter(dict.fromkeys(self._unopposed, self.total))
        for each in self._counted:
            check_deadline()
            times = self.total // each.total
            counts.update({vertex: times * count for vertex, count in each.tally.items()})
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


def _digit_bytes(total: int) -> int:
    return total.bit_length() // 8 + 1


def _by_size(sizes: Sizes, digit_bytes: int) -> Counter[int]:
    packed = sizes.digits.to_bytes(_digit_bytes(sizes.digits), "little")
    starts = enumerate(range(0, len(packed), digit_bytes), sizes.least)
    return +Counter(
        {size: int.from_bytes(packed[at : at + digit_bytes], "little") for size, at in starts}
    )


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
    counted: list[Counted] = []
    tangled: list[list[int]] = []
    done: set[int] = set()
    for root in opposed:
        if root in done:
            continue
        parents = _breadth_first(neighbours, root)
        done.update(parents)
        is_tree = sum(map(degrees.__getitem__, parents)) == 2 * (len(parents) - 1)
        worth_trying = _FEW_STATES if is_tree else 2 ** (len(parents) // _VERTICES_TO_DOUBLE)
        most = min(max(_FEW_STATES, worth_trying), _MOST_STATES, _STATES_A_VERTEX * len(opposed))
        tries = (_steps(neighbours, order, most) for order in _orders(neighbours, parents))
        # By size, a tree's products are of huge numbers, where a sweep needs only sums.
        if (by == "size" or not is_tree) and (own := next(filter(None, tries), None)):
            steps += own
        elif is_tree:
            counted.append(_counted_tree(parents, by))
        elif len(parents) <= most_for_kernel:
            tangled.append(sorted(parents))
        else:
            return None
    if len(tangled) == 1 and not (steps or counted):
        return None  # the usual search is as quick, and shows its count so far
    counted += (_counted_by_kernel(job, conflicts, each, by) for each in tangled)
    return Sweep(steps, [vertex for vertex, degree in enumerate(degrees) if not degree], counted)


def _counted_tree(parents: dict[int, int], by: str) -> Counted:
    total = tree_counts.count_sets(parents)
    if by != "size":
        return Counted(total, tree_counts.count_by_vertex(parents) if by == "vertex" else {})
    digit_bytes = _digit_bytes(total)
    digits = tree_counts.count_sets(parents, shift=8 * digit_bytes)
    return Counted(total, _by_size(Sizes(0, digits), digit_bytes))


def _counted_by_kernel(job: Job, conflicts: kernel.Graph, vertices: list[int], by: str) -> Counted:
    sizes = kernel.SizeRange(1, LARGEST_SIZE)  # any other would turn counting by parts off
    search = kernel.maximal_independent_sets(conflicts.induced(vertices), sizes, job.tuning)
    tally = kernel.Tally(kernel.TallyBy[by], len(vertices))
    run = kernel.Run(search, kernel.Collector(tally, kernel.NO_LIMIT, False), job.threads)
    if not job.finishes(run):
        raise OutOfTime
    counts: Counter[int] = Counter()
    for key, count in tally.take_counts():
        counts[vertices[key] if by == "vertex" else key] += count
    return Counted(run.stats().cliques, counts)


def _breadth_first(neighbours: Neighbours, root: int) -> dict[int, int]:
    """The component of the root, with each vertex's parent. This order suits cycles and strips."""
    parents, queue = {root: root}, [root]
    for vertex in queue:
        check_deadline()
        children = [each for each in neighbours[vertex] if each not in parents]
        parents.update(dict.fromkeys(children, vertex))
        queue += children
    return parents


def _orders(neighbours: Neighbours, parents: dict[int, int]) -> Iterator[list[int]]:
    """Those to try for a component. A hub that came before its neighbours would put them all
    into each state, so in the first order it comes after them."""
    depth_first = _small_branches_first(parents)
    if hubs := [vertex for vertex in stoppable(parents) if len(neighbours[vertex]) > _MOST_DEGREE]:
        places = {vertex: 2 * place for place, vertex in enumerate(stoppable(depth_first))}
        places |= {hub: 1 + max(map(places.__getitem__, neighbours[hub])) for hub in hubs}
        yield sorted(depth_first, key=places.__getitem__)
    yield depth_first
    yield list(parents)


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
