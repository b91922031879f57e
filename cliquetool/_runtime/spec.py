"""The tuned searches that list or count, as data that can travel."""

from collections.abc import Sequence
from typing import NamedTuple

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMAL
from cliquetool._native import kernel


class SearchSpec(NamedTuple):
    """With the graph, all that it takes to set up the same search anywhere."""

    solves: str
    least: int  # the sizes that are wanted
    most: int
    tally_by: str | None = None  # None if the cliques themselves are needed
    order: Sequence[int] = ()  # the vertices by rank, once tasks refer to them
    required: Sequence[int] = ()

    def search(
        self, core: kernel.Graph, shard: tuple[int, int], tuning: kernel.Tuning
    ) -> kernel.Search:
        own = kernel.Shard(*shard)
        if self.solves == MAXIMAL:
            sizes = kernel.SizeRange(self.least, self.most)
            return kernel.maximal_search(core, sizes, own, self.order)
        if self.solves == ALL_MAXIMUM:
            return kernel.all_maximum(core, self.least, tuning, own, self.order)
        by = kernel.TallyBy[self.tally_by or "nothing"]
        return kernel.cliques_of_size(core, self.least, self.required, by, own, self.order)
