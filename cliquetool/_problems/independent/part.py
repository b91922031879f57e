"""One graph whose best independent set is sought, and what is known of that so far."""

from functools import cached_property
from typing import Self

from cliquetool._native import kernel
from cliquetool._runtime.instance import pair_count


class Part:
    """An independent set of `conflicts` is a clique of `compatible`, its complement.

    One of the two is given, and the other is made only if a method asks for it. Without `weights`,
    each vertex weighs 1.
    """

    def __init__(self, vertex_count: int, conflict_count: int, weights: list[int]) -> None:
        self.vertex_count = vertex_count
        self.conflict_count = conflict_count
        self.weights = weights
        self.is_for_cliques = False
        self.lacks_flow = False  # the reductions have left that out
        self.members: list[int] = []
        self.weight = 0
        self.bound = sum(weights) if weights else vertex_count

    @classmethod
    def for_independent_sets(cls, graph: kernel.Graph, weights: list[int]) -> Self:
        part = cls(graph.vertex_count, graph.edge_count, weights)
        part.conflicts = graph
        return part

    @classmethod
    def for_cliques(cls, graph: kernel.Graph, weights: list[int]) -> Self:
        part = cls(graph.vertex_count, pair_count(graph) - graph.edge_count, weights)
        part.compatible, part.is_for_cliques = graph, True
        return part

    @cached_property
    def conflicts(self) -> kernel.Graph:
        return self.compatible.complement()

    @cached_property
    def compatible(self) -> kernel.Graph:
        return self.conflicts.complement()

    @property
    def mean_conflicts(self) -> float:
        return 2 * self.conflict_count / max(1, self.vertex_count)

    @property
    def is_proven(self) -> bool:
        return self.weight >= self.bound

    def offer(self, members: list[int]) -> bool:
        """Whether that set is better than the best so far, and replaces it."""
        weight = sum(map(self.weights.__getitem__, members)) if self.weights else len(members)
        is_better = weight > self.weight
        if is_better:
            self.members, self.weight = members, weight
        return is_better

    def lower_bound_to(self, bound: int) -> None:
        """No set that is better than the best so far is better than that."""
        self.bound = max(self.weight, min(self.bound, bound))
