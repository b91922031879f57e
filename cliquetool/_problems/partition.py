"""A maximum clique, then a maximum clique of what is left, and so on."""

from collections.abc import Iterator

from cliquetool._deadline import OutOfTime
from cliquetool._native import kernel
from cliquetool._problems.all_maximum import Cliques
from cliquetool._problems.clique_number import start_maximum_search
from cliquetool._problems.cover import Cover
from cliquetool._problems.listing import Pieces
from cliquetool._runtime.instance import Subgraph

# With fewer vertices left, solving afresh for each clique costs less than listing those of a size.
_LEAST_VERTICES_TO_LIST = 300


class Partition(Cover):
    _left = 0

    def progress(self) -> tuple[float, str]:
        return 1 - self._left / max(1, self.instance.vertex_count), f"{self.cliques:,} cliques"

    def stats(self, read_seconds: float = 0) -> dict[str, object]:
        stats = super().stats(read_seconds)
        return {name: stats[name] for name in stats if name not in ("size", "upper_bound")}

    def _prefers_conflicts(self) -> bool:
        instance = self.instance
        is_large = instance.vertex_count > _LEAST_VERTICES_TO_LIST
        return instance.is_complement and is_large and instance.has_few_conflicts()

    def _how_far(self) -> str:
        return f"after {self.cliques} cliques"

    def _reduce(self) -> None:
        self._left = self.instance.native.vertex_count

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        return self._replay(self._parts() if self._is_ready else [], output)

    def _parts(self) -> Iterator[Cliques]:
        """Once a size has come twice, there are likely more, and one listing takes them all."""
        rest = Subgraph(self.instance.native)
        size_before = 0
        while self._left >= self.options.min_size:
            clique = self._largest_in(rest, size_before or self._left)
            if len(clique) < self.options.min_size:
                return
            yield [clique]
            rest = rest.without(set(clique))
            is_large = self._left >= _LEAST_VERTICES_TO_LIST and not self.is_on_conflicts
            if len(clique) == size_before and is_large:
                self.best = kernel.Incumbent(len(clique), floor=len(clique))
                taken: set[int] = set()
                for cliques in self._chosen_greedily(rest.peeled(len(clique))):
                    taken.update(*cliques)
                    yield cliques
                rest = rest.without(taken)
            size_before, self._left = len(clique), rest.native.vertex_count

    def _largest_in(self, rest: Subgraph, most: int) -> list[int]:
        self.check_clock()
        if self.is_on_conflicts:
            from cliquetool._problems.independent.solver import IndependentSetSolver

            solver = IndependentSetSolver(rest.native, [])
            is_proven, members = solver.solve(self), solver.members()
        else:
            best = kernel.Incumbent(most)
            is_proven = self.finishes(start_maximum_search(self, rest.native, best))
            members = best.clique()
        if not is_proven:
            raise OutOfTime
        return rest.original(rest.native.maximal_clique_with(members, self.is_on_conflicts) or [])
