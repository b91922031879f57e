"""All cliques of one size, maximal or not."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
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
        families = self._counted("family_and_vertex" if by == "vertex" else "family")
        sizes = self._sizes()
        of_family = cache(partial(_cliques_of_family, sizes))
        in_family = cache(lambda shape: sum(of_family(shape).values()))
        shapes: Counter[int] = Counter()
        by_vertex: Counter[int] = Counter()
        for key, count in families.items():
            vertex, shape = divmod(key, _FIELD**2)
            shapes[shape] += count
            by_vertex[vertex] += count * in_family(shape)
        by_size: Counter[int] = Counter()
        for shape, count in shapes.items():
            by_size.update({size: count * each for size, each in of_family(shape).items()})
        if by == "vertex":
            self.cliques += sum(count // size for size, count in by_size.items())
            return {self.instance.label(vertex): by_vertex[vertex] for vertex in sorted(+by_vertex)}
        by_size[sizes.start] += self.cliques  # for one size, the kernel counts some by itself
        self.cliques = by_size.total()
        return dict(sorted((+by_size).items())) if by else {}

    def progress(self) -> tuple[float, str]:
        return (self.share_done, "") if self._counts_families else super().progress()

    def _sizes(self) -> range:
        size = min(self.options.size_exactly or 0, self.instance.native.vertex_count + 1)
        return range(size, size + 1)

    def _spec(self) -> SearchSpec:
        return self._spec_for("cliques of one size", self._sizes())

    def _spec_for(self, stage: str, sizes: range) -> SearchSpec:
        wanted = set(self.instance.containing)
        vertices = self.instance.subgraph.vertices() if wanted else ()
        required = [index for index, vertex in enumerate(stoppable(vertices)) if vertex in wanted]
        return SearchSpec(stage, partial(_search, required, sizes.stop - 1), sizes.start)


def _cliques_of_family(sizes: range, shape: int) -> dict[int, int]:
    """How many it has of each size. Each binomial follows from the one before."""
    fixed, optional = divmod(shape, _FIELD)
    chosen = range(max(0, sizes.start - fixed), min(optional + 1, sizes.stop - fixed))
    counts, ways = {}, comb(optional, chosen.start)
    for count in chosen:
        counts[fixed + count] = ways
        ways = ways * (optional - count) // (count + 1)
    return counts


def _search(
    required: Sequence[int], most: int, spec: SearchSpec, setting: Setting
) -> kernel.Search:
    by, sizes = kernel.TallyBy[spec.tally_by or "nothing"], kernel.SizeRange(spec.least, most)
    search = kernel.cliques_of_size(setting.graph, sizes, required, by, spec.order)
    # Splitting a piece drops its own clique, so that must be too small to be wanted.
    return spec.own_shard(search, largest=spec.least - len(required))
