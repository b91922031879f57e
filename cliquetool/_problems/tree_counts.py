"""Counts the maximal independent sets of a tree, from its leaves up.

`parents` lists the vertices in breadth-first order, and the root is its own parent.
"""

from typing import NamedTuple

from cliquetool._deadline import check_deadline

_MOST_BIT_PAIRS = 1 << 37


class Ways(NamedTuple):
    """For a vertex and the subtrees that have been joined to it, where only it may be uncovered."""

    taken: int = 1
    left_out: int = 1
    uncovered: int = 1  # of those in which it is left out: no child is taken

    def as_child(self, shift: int) -> tuple[int, int, int]:
        """What the parent's three ways are multiplied by."""
        covered = self.left_out - self.uncovered
        return self.left_out, (self.taken << shift) + covered, covered


def count_sets(parents: dict[int, int], shift: int = 0) -> int:
    """Each member shifts a set's count by so many bits, which makes a digit for each size."""
    root, *others = parents
    ways: dict[int, Ways] = {}
    for vertex in reversed(others):
        check_deadline()
        parent = parents[vertex]
        ways[parent] = _times(ways.get(parent, Ways()), ways.pop(vertex, Ways()).as_child(shift))
    return ways[root].as_child(shift)[1]


def count_by_vertex(parents: dict[int, int]) -> dict[int, int]:
    """The joins are undone from the root down. `outside` says how often each way then counts."""
    root, *others = parents
    ways, before = dict.fromkeys(parents, Ways()), {}
    for vertex in reversed(others):
        check_deadline()
        before[vertex] = ways[parents[vertex]]
        ways[parents[vertex]] = _times(before[vertex], ways[vertex].as_child(0))
    outside, counts = {root: Ways(1, 1, -1)}, {root: ways[root].taken}
    for vertex in others:
        check_deadline()
        parent = parents[vertex]
        taken, left_out, uncovered = _times(outside[parent], before[vertex])
        outside[vertex] = Ways(left_out, taken + left_out + uncovered, -left_out - uncovered)
        outside[parent] = _times(outside[parent], ways[vertex].as_child(0))
        counts[vertex] = left_out * ways[vertex].taken
    return counts


def _times(ways: Ways, factors: tuple[int, int, int]) -> Ways:
    return Ways(*map(product, ways, factors))


def product(first: int, second: int) -> int:
    """A multiplication does not heed the deadline, so one of megabytes is made in halves."""
    if first.bit_length() * second.bit_length() <= _MOST_BIT_PAIRS:
        return first * second
    check_deadline()
    short, long = sorted((first, second), key=int.bit_length)
    half = long.bit_length() // 2
    return (product(short, long >> half) << half) + product(short, long & ((1 << half) - 1))
