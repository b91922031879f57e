"""All cliques of one size, maximal or not."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from math import comb
from typing import Any

from cliquetool._deadline import stoppable
from cliquetool._native import kernel
from cliquetool._problems.listing import Listing
from cliquetool._runtime.spec import SearchSpec, Setting

_FIELD = 1 << kernel.FAMILY_FIELD_BITS


class KCliques(Listing):
    _counts_families = False

    def tally(self, by: str | None = None) -> dict[Any, int]:
        """Without a limit, this counts families of cliques, and never meets a single one.

        A family is some fixed vertices and any choice among some optional ones.
        """
        if self._limit != kernel.NO_LIMIT:
            return super().tally(by)
        self._counts_families = True
        totals: Counter[int] = Counter()
        families = self._counted("family_and_vertex" if by == "vertex" else "family")
        size = self._size()
        for key, count in families.items():
            vertex, fixed, optional = key // _FIELD**2, key // _FIELD % _FIELD, key % _FIELD
            if fixed <= size:
                totals[vertex] += count * comb(optional, size - fixed)
        self.cliques += totals.total() // (size if by == "vertex" else 1)
        if by == "vertex":
            return {self.instance.label(vertex): totals[vertex] for vertex in sorted(+totals)}
        return {size: self.cliques} if by and self.cliques else {}

    def progress(self) -> tuple[float, str]:
        return (self.share_done, "") if self._counts_families else super().progress()

    def _size(self) -> int:
        return min(self.options.size_exactly or 0, self.instance.native.vertex_count + 1)

    def _spec(self) -> SearchSpec:
        wanted = set(self.instance.containing)
        vertices = self.instance.subgraph.vertices() if wanted else ()
        required = [index for index, vertex in enumerate(stoppable(vertices)) if vertex in wanted]
        return SearchSpec("cliques of one size", partial(_search, required), self._size())


def _search(required: Sequence[int], spec: SearchSpec, setting: Setting) -> kernel.Search:
    by = kernel.TallyBy[spec.tally_by or "nothing"]
    search = kernel.cliques_of_size(setting.graph, spec.least, required, by, spec.order)
    return spec.own_shard(search, largest=spec.least - len(required))
