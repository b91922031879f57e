"""The vertices that every maximum clique holds."""

from collections.abc import Sequence

from cliquetool._deadline import stoppable
from cliquetool._native import kernel
from cliquetool._problems import reductions
from cliquetool._problems.all_maximum import AllMaximum
from cliquetool._problems.listing import Pieces
from cliquetool._runtime.instance import Subgraph


class EssentialVertices(AllMaximum):
    """Its one result is the essential vertices. It has none if there are none."""

    _members: Sequence[int] = ()

    def _reduce(self) -> None:
        self._limit = kernel.NO_LIMIT
        if self.is_on_conflicts:
            self._split_into_components()
            assert self._ties is not None
            self._members = self._ties.essential()
        elif self.algorithm.name in ("auto", "es"):
            whole = Subgraph(self.instance.native)
            self._members, _ = reductions.essential_set(whole, self._one_clique(), self)
        else:
            super()._reduce()
            self._members = self._in_all_listed()

    def _in_all_listed(self) -> list[int]:
        common = set(stoppable(range(self.instance.native.vertex_count)))
        for cliques in self._listed(self.instance.native):
            common.intersection_update(*cliques)
        return sorted(common)

    def _how_far(self) -> str:
        return "while testing vertices" if self.is_size_proven else super()._how_far()

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        return self._replay([[self._members]] if self._members else [], output)
