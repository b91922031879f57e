"""Disjoint maximum cliques, to which no other can be added."""

from collections.abc import Iterator
from contextlib import closing

from cliquetool._native import kernel
from cliquetool._problems import reductions
from cliquetool._problems.all_maximum import AllMaximum, Cliques
from cliquetool._problems.listing import Pieces
from cliquetool._runtime.instance import Subgraph


class Cover(AllMaximum):
    _first: list[int]

    def _prefers_conflicts(self) -> bool:
        return False

    def _reduce(self) -> None:
        if self.algorithm.name == "mcc":
            self._first = self._one_clique()
        else:
            super()._reduce()

    def _run(
        self, output: kernel.Output, dead_ends: bool = False, only_counts: bool = False
    ) -> Pieces:
        whole = Subgraph(self.instance.native)
        if not self._is_ready:
            return self._replay([], output)
        if self.algorithm.name == "mcc":
            cliques = reductions.disjoint_cliques(whole, self._first, self)
            return self._replay(([clique] for clique in cliques), output)
        return self._replay(self._chosen_greedily(whole), output)

    def _chosen_greedily(self, subgraph: Subgraph) -> Iterator[Cliques]:
        """Take each listed clique that is free.

        `auto` lists the rest of the graph afresh once that is cheaper than skipping more cliques.
        """
        while subgraph.native.vertex_count:
            taken: set[int] = set()
            skips_left = 100 + subgraph.native.edge_count // 50
            with closing(self._listed(subgraph.native)) as batches:
                for cliques in batches:
                    chosen = []
                    for clique in cliques:
                        if taken.isdisjoint(clique):
                            taken.update(clique)
                            chosen.append(subgraph.original(clique))
                        elif not self.algorithm.is_published and not (skips_left := skips_left - 1):
                            break
                    yield chosen
                    if not skips_left:
                        break
                else:
                    return
            subgraph = subgraph.without(set(subgraph.original(taken))).peeled(self.best.size)
