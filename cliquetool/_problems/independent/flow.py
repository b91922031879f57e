"""The relaxation by edges, for a part on which its flow took too long during the reductions."""

from itertools import chain

from cliquetool._deadline import stoppable
from cliquetool._native import kernel
from cliquetool._problems.independent.method import Method


class Flow(Method):
    """It cannot pause, so each try gets more steps. It proves a bipartite graph."""

    _most_steps = 1 << 23

    def work(self, seconds: float) -> bool:
        part = self.part
        graph, weights = part.conflicts, part.weights or [1] * part.vertex_count
        self._most_steps *= 4
        critical = kernel.critical_set(graph, part.weights, False, self._most_steps)
        if critical is None:
            return True
        part.offer(critical)
        beside = set(chain.from_iterable(map(graph.neighbours, stoppable(critical))))
        gain = sum(map(weights.__getitem__, critical)) - sum(map(weights.__getitem__, beside))
        part.lower_bound_to((sum(weights) + gain) // 2)
        return False
