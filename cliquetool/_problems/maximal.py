"""The maximal cliques."""

from functools import partial

from cliquetool._algorithms import MAXIMAL
from cliquetool._native import kernel
from cliquetool._problems.listing import Listing
from cliquetool._runtime.instance import MOST_COMPLEMENT_EDGES
from cliquetool._runtime.run import Run
from cliquetool._runtime.spec import MAXIMAL_SETS, SearchSpec, Setting

_MOST_EDGES_WORTH_BUILDING = 2_000_000  # of a complement


class MaximalCliques(Listing):
    def _prefers_conflicts(self) -> bool:
        """Only the search on the complement is cut into shards, and prunes well by size."""
        instance = self.instance
        if not instance.is_complement or self.options.shard:
            return False
        most = MOST_COMPLEMENT_EDGES if self.options.min_size > 1 else _MOST_EDGES_WORTH_BUILDING
        return instance.edge_count > most and instance.has_few_conflicts()

    def _spec(self) -> SearchSpec:
        sizes = self.options.sizes
        if self.is_on_conflicts:
            return SearchSpec(MAXIMAL_SETS, partial(_search_on_conflicts, sizes.max), sizes.min)
        return SearchSpec(MAXIMAL, partial(_search, sizes.max), sizes.min)

    def _start(self, graph: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> Run:
        if not self.algorithm.is_published:
            return super()._start(graph, collector, dead_ends)

        from cliquetool._problems.published import start_enumerator

        request = kernel.Request(self.options.sizes, self._limit, dead_ends, self.options.seed)
        return start_enumerator(self, graph, request, collector)


def _search_on_conflicts(most: int, spec: SearchSpec, setting: Setting) -> kernel.Search:
    return kernel.maximal_independent_sets(setting.graph, kernel.SizeRange(spec.least, most))


def _search(most: int, spec: SearchSpec, setting: Setting) -> kernel.Search:
    sizes = kernel.SizeRange(spec.least, most)
    return spec.own_shard(kernel.maximal_search(setting.graph, sizes, spec.order), by_pivot=True)
