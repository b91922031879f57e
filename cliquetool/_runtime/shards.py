"""Cutting a search into pieces without doing it, and dealing them out to the shards.

Every shard makes the same plan and keeps its own part, so no step may depend on the machine.
"""

import heapq
from collections.abc import Iterator

from cliquetool._deadline import check_deadline, stoppable
from cliquetool._native import kernel
from cliquetool._runtime.tasks import Task

# The estimates are rough, so each shard needs many pieces for their errors to cancel.
_PIECES_A_SHARD = 1024
_MOST_PIECES = 1 << 19
# Only the widest roots are cut, since each needs a matrix.
_WIDE_ROOTS_A_SHARD = 64
_MOST_MATRIX_CELLS = 1 << 28


class ShardPlan:
    """The tasks of one shard, `index` from 0 of `count`.

    With `by_pivot`, a piece splits into the branches that a pivot leaves, and otherwise into one
    for each candidate. A piece whose clique has `largest` vertices is not split.
    """

    def __init__(
        self, search: kernel.Search, index: int, count: int, by_pivot: bool, largest: int
    ) -> None:
        self._search = search
        self._pieces = kernel.SearchPieces(search)
        self._index = index
        self._count = count
        self._by_pivot = by_pivot
        self._largest = largest
        self._wanted_pieces = min(_PIECES_A_SHARD * count, _MOST_PIECES)
        # Pieces go by the numbers that the kernel gives them.
        self._estimates: list[float] = []
        self._children: dict[int, range] = {}
        # Two heaps: the largest and then latest piece, and the shard that has least.
        self._splittable: list[tuple[float, int, int]] = []
        self._loads = [(0.0, shard) for shard in range(count)]

    def tasks(self, core: kernel.PreparedCore | None) -> list[Task]:
        """Make the plan, which can be done once. A search for maximum cliques gives its `core`."""
        if self._largest < 1:  # not even a root is chosen, so there is nothing to share
            return [Task(*task) for task in self._search.tasks() if self._index == 0]
        if core and core.has_matrix:
            own = self._of_matrix(core)
        else:
            own = self._of_roots(core.first_rank if core else 0)
        return [task._replace(share=1 / len(own)) for task in own]

    def _of_roots(self, first_rank: int) -> list[Task]:
        """For a search that goes root by root, from this rank on."""
        widths = self._pieces.root_widths()
        wide_roots = self._widest_roots(widths, first_rank)
        for rank in wide_roots:
            check_deadline()
            self._enter([self._pieces.add_root(rank)], clique_size=1)
        self._split_largest()

        # The other roots go round in runs.
        length = 1 + len(widths) // self._wanted_pieces
        own: list[Task] = []
        turn = 0
        for piece, stop in enumerate([*wide_roots, len(widths)]):
            starts = range(first_rank, stop, length)
            for start in starts[(self._index - turn) % self._count :: self._count]:
                own.append(Task(start, min(start + length, stop), [], []))
            turn += len(starts)
            if piece < len(wide_roots):
                own += self._deal(piece)
            first_rank = stop + 1
        return own

    def _of_matrix(self, core: kernel.PreparedCore) -> list[Task]:
        """For a search in the one matrix of this core."""
        self._enter([self._pieces.add_core(core)], clique_size=0)
        self._split_largest()
        return list(self._deal(0))

    def _widest_roots(self, widths: list[int], first_rank: int) -> list[int]:
        """The ranks of those that are worth a matrix, ascending."""
        # Wide roots come late in a degeneracy order, so the heap settles soonest from the end.
        roots = zip(reversed(widths), reversed(range(first_rank, len(widths))), strict=False)
        chosen, cells = [], 0
        for width, rank in heapq.nlargest(_WIDE_ROOTS_A_SHARD * self._count, stoppable(roots)):
            if width <= kernel.FEW_CANDIDATES or cells >= _MOST_MATRIX_CELLS:
                break
            chosen.append(rank)
            cells += width * width
        return sorted(chosen)

    def _enter(self, estimates: list[float], clique_size: int) -> range:
        """Take note of the pieces that the kernel has just made, and return their numbers."""
        first = len(self._estimates)
        self._estimates += estimates
        if clique_size < self._largest:
            for piece, estimate in enumerate(estimates, start=first):
                if estimate > 1:
                    heapq.heappush(self._splittable, (-estimate, -piece, clique_size))
        return range(first, len(self._estimates))

    def _split_largest(self) -> None:
        while self._splittable and len(self._estimates) < self._wanted_pieces:
            check_deadline()
            _, negated, clique_size = heapq.heappop(self._splittable)
            estimates = self._pieces.split(-negated, self._by_pivot)
            self._children[-negated] = self._enter(estimates, clique_size + 1)

    def _deal(self, top: int) -> Iterator[Task]:
        """Give each piece under `top`, in the order of the search, to the shard that has least."""
        stack = [top]
        while stack:
            check_deadline()
            piece = stack.pop()
            if piece in self._children:
                stack += reversed(self._children[piece])
                continue
            load, shard = self._loads[0]
            heapq.heapreplace(self._loads, (load + self._estimates[piece], shard))
            if shard == self._index:
                yield Task(*self._pieces.task(piece))
