"""The maximal cliques."""

from functools import partial

from cliquetool._algorithms import MAXIMAL
from cliquetool._native import kernel
from cliquetool._problems.listing import Listing
from cliquetool._runtime.run import Run
from cliquetool._runtime.spec import SearchSpec, Setting


class MaximalCliques(Listing):
    def _spec(self) -> SearchSpec:
        sizes = self.options.sizes
        return SearchSpec(MAXIMAL, partial(_search, sizes.max), sizes.min)

    def _start(self, graph: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> Run:
        if not self.algorithm.is_published:
            return super()._start(graph, collector, dead_ends)

        from cliquetool._problems.published import start_enumerator

        request = kernel.Request(self.options.sizes, self._limit, dead_ends, self.options.seed)
        return start_enumerator(self, graph, request, collector)


def _search(most: int, spec: SearchSpec, setting: Setting) -> kernel.Search:
    sizes = kernel.SizeRange(spec.least, most)
    return spec.own_shard(kernel.maximal_search(setting.graph, sizes, spec.order), by_pivot=True)
