"""All cliques of one size, maximal or not."""

from collections import Counter
from math import comb
from typing import Any

from cliquetool._algorithms import ONE_SIZE
from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.listing import Enumeration
from cliquetool._runtime.spec import SearchSpec

_FIELD = 1 << kernel.FAMILY_FIELD_BITS


def cliques_for(graph: Graph, options: SearchOptions) -> Enumeration:
    """The maximal cliques, unless the options ask for those of one size."""
    return (Enumeration if options.size_exactly is None else OneSize)(graph, options)


class OneSize(Enumeration):
    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        super().__init__(graph, options)
        self._size = min(options.size_exactly or 0, self.instance.core.vertex_count + 1)
        wanted = set(self.instance.containing)
        vertices = self.instance.part.vertices() if wanted else ()
        self._required = [index for index, vertex in enumerate(vertices) if vertex in wanted]
        self._in_families = False

    def tally(self, by: str | None = None) -> dict[Any, int]:
        """Without a limit, this counts families of cliques, and never meets a single one."""
        if self._limit != kernel.NO_LIMIT:
            return super().tally(by)
        self._in_families = True
        totals: Counter[int] = Counter()
        families = self._counted("family_and_vertex" if by == "vertex" else "family")
        for key, count in families.items():
            vertex, fixed, optional = key // _FIELD**2, key // _FIELD % _FIELD, key % _FIELD
            if fixed <= self._size:
                totals[vertex] += count * comb(optional, self._size - fixed)
        self.cliques += totals.total() // (self._size if by == "vertex" else 1)
        if by == "vertex":
            return {self.instance.label(vertex): totals[vertex] for vertex in sorted(+totals)}
        return {self._size: self.cliques} if by and self.cliques else {}

    def progress(self) -> tuple[float, str]:
        return (self.share_done, "") if self._in_families else super().progress()

    def _spec(self) -> SearchSpec:
        return SearchSpec(ONE_SIZE, self._size, self._size, required=self._required)
