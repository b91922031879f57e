"""All cliques, maximal or not. They are counted in one pass, and listed size by size."""

from cliquetool._native import kernel
from cliquetool._problems.k_cliques import KCliques
from cliquetool._runtime.run import Run, Stats
from cliquetool._runtime.runs_in_turn import RunsInTurn
from cliquetool._runtime.spec import SearchSpec


class AllCliques(KCliques):
    def _sizes(self) -> range:
        too_large = self.instance.native.vertex_count + 1
        least = max(self.options.min_size, len(self.instance.containing))
        wanted = range(least, min(self.options.sizes.max + 1, too_large))
        return wanted or range(too_large, too_large + 1)

    def _spec(self) -> SearchSpec:
        return self._spec_for("all cliques", self._sizes())

    def _start(self, graph: kernel.Graph, collector: kernel.Collector, dead_ends: bool) -> Run:
        if self._counts_families:
            return super()._start(graph, collector, dead_ends)
        sizes = self._sizes()
        saved = self.resources.checkpoint and self.resources.checkpoint.saved_run()
        size = saved["least"] if saved else sizes.start
        # A shard may have no clique of one size, and yet some of the next.
        is_shard = self.options.shard is not None
        most = min(sizes[-1], kernel.greedy_colours(graph)) if is_shard else sizes[-1]

        def start(earlier: Stats) -> Run:
            spec = self._spec_for(f"cliques of size {size}", range(size, size + 1))
            return self._start_search(spec, graph, collector, earlier)

        def next_run(finished: Run, totals: Stats) -> Run | None:
            nonlocal size
            size += 1
            has_more = (finished.stats().cliques or is_shard) and size <= most
            return start(totals) if has_more and not collector.satisfied else None

        return RunsInTurn(start(Stats()), next_run)
