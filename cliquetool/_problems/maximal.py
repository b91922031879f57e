"""The maximal cliques."""

from collections import Counter
from functools import partial

from cliquetool._algorithms import MAXIMAL
from cliquetool._native import kernel
from cliquetool._problems.listing import Listing
from cliquetool._runtime.instance import MOST_COMPLEMENT_EDGES
from cliquetool._runtime.run import Run
from cliquetool._runtime.spec import MAXIMAL_SETS, MAXIMAL_SETS_BY_PATH, SearchSpec, Setting

_MOST_VERTICES_FOR_COMPLEMENT = 64  # both ways then start on rows of one word
_LEAST_VERTICES_TO_SWEEP = 80  # the kernel counts fewer by parts, in next to no time
_MOST_CLIQUES_IN_SHARDS = 10**15  # no listing could give more, so their shards need not match one


class MaximalCliques(Listing):
    def _prefers_conflicts(self) -> bool:
        """Only the search on the complement is cut into shards, and it prunes better by size."""
        instance, count = self.instance, self.instance.vertex_count
        if not instance.is_complement or self.options.shard or not instance.has_few_conflicts():
            return False
        sure_size = count * count // max(1, count + 2 * instance.conflict_count)  # Turán's bound
        if self.options.min_size > max(1, sure_size):
            return instance.edge_count > MOST_COMPLEMENT_EDGES
        return count > _MOST_VERTICES_FOR_COMPLEMENT

    def _counted(self, by: str) -> Counter[int]:
        if self.is_in_time and self._may_sweep():
            self.read_clock()
            with self.stage():
                counts = self._swept(by)
                if counts is not None:
                    self.complete = True
                    return counts
        return super()._counted(by)

    def _may_sweep(self) -> bool:
        """A shard that is under way goes on, since the others may have counted their own parts."""
        instance, options, checkpoint = self.instance, self.options, self.resources.checkpoint
        return (
            instance.native.vertex_count >= _LEAST_VERTICES_TO_SWEEP
            and instance.has_few_conflicts()
            and not self.algorithm.is_published
            and not any(map(options.is_given, ("limit", "min_size", "max_size")))
            and not (options.shard and checkpoint and checkpoint.saved_run())
        )

    def _swept(self, by: str) -> Counter[int] | None:
        from cliquetool._problems.sweep import plan_sweep

        graph, shard = self.instance.native, self.options.shard_numbers
        sweep = plan_sweep(self, graph if self.is_on_conflicts else graph.complement(), by)
        if sweep is None or (shard[1] > 1 and sweep.total <= _MOST_CLIQUES_IN_SHARDS):
            return None
        if shard[0] > 0:
            return Counter()  # the first shard has them all
        tallies = {"size": sweep.by_size, "vertex": sweep.by_vertex}
        counts = tallies[by]() if by in tallies else Counter()
        self.cliques = sweep.total
        return counts

    def _spec(self) -> SearchSpec:
        sizes = self.options.sizes
        if self.is_on_conflicts:
            return SearchSpec(MAXIMAL_SETS, partial(_search_on_conflicts, sizes.max), sizes.min)
        return SearchSpec(MAXIMAL, partial(_search, sizes.max), sizes.min)

    def _start(self, graph: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> Run:
        checkpoint = self.resources.checkpoint
        if saved := checkpoint and checkpoint.saved_run(MAXIMAL_SETS_BY_PATH):
            from cliquetool._problems.checkpoint_2 import migrate

            migrate(saved, graph)
        if not self.algorithm.is_published:
            return super()._start(graph, collector, dead_ends)

        from cliquetool._problems.published import start_enumerator

        request = kernel.Request(self.options.sizes, self._limit, dead_ends, self.options.seed)
        return start_enumerator(self, graph, request, collector)


def _search_on_conflicts(most: int, spec: SearchSpec, setting: Setting) -> kernel.Search:
    sizes = kernel.SizeRange(spec.least, most)
    return kernel.maximal_independent_sets(setting.graph, sizes, setting.tuning)


def _search(most: int, spec: SearchSpec, setting: Setting) -> kernel.Search:
    sizes = kernel.SizeRange(spec.least, most)
    return spec.own_shard(kernel.maximal_search(setting.graph, sizes, spec.order), by_pivot=True)
