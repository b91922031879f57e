"""The vertices that every maximum clique holds, and the cliques that every one meets."""

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress

from cliquetool._native import kernel
from cliquetool._problems import reductions
from cliquetool._problems.all_maximum import AllMaximum, Cliques, OutOfTime
from cliquetool._problems.listing import Pieces
from cliquetool._runtime.instance import Subgraph


class EssentialVertices(AllMaximum):
    """Its one result is the essential vertices. It has none if there are none."""

    _members: Sequence[int] = ()

    def _prepare(self) -> None:
        with suppress(OutOfTime):
            if self.algorithm.name in ("auto", "es"):
                whole = Subgraph(self.instance.core)
                self._members, _ = reductions.essential_set(whole, self._one_clique(), self._find)
            else:
                self._narrow()
                self._members = self._in_all_listed()
            self._is_ready = True

    def _in_all_listed(self) -> list[int]:
        common = set(range(self.instance.core.vertex_count))
        for cliques in self._listed(self.instance.core):
            common.intersection_update(*cliques)
        return sorted(common)

    def _how_far(self) -> str:
        return "while testing vertices" if self.is_size_proven else super()._how_far()

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        return self._replay([[self._members]] if self._members else [], output)


class Cover(AllMaximum):
    """Disjoint maximum cliques, to which no other can be added."""

    _first: list[int]

    def _narrow(self) -> None:
        if self.algorithm.name == "mcc":
            self._first = self._one_clique()
        else:
            super()._narrow()

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        whole = Subgraph(self.instance.core)
        if not self._is_ready:
            return self._replay([], output)
        if self.algorithm.name == "mcc":
            cliques = reductions.disjoint_cliques(whole, self._first, self._find)
            return self._replay(([clique] for clique in cliques), output)
        return self._replay(self._first_come(whole), output)

    def _first_come(self, part: Subgraph) -> Iterator[Cliques]:
        """Take each listed clique that is free. `auto` lists the rest of the graph afresh once
        that is cheaper than passing over more cliques."""
        while part.core.vertex_count:
            taken: set[int] = set()
            patience = 100 + part.core.edge_count // 50
            with closing(self._listed(part.core)) as batches:
                for cliques in batches:
                    chosen = []
                    for clique in cliques:
                        if taken.isdisjoint(clique):
                            taken.update(clique)
                            chosen.append(part.outer(clique))
                        elif not self.algorithm.is_published and not (patience := patience - 1):
                            break
                    yield chosen
                    if not patience:
                        break
                else:
                    return
            part = part.without(set(part.outer(taken))).peeled(self.best.size)
