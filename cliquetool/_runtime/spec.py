"""A search by `auto` as data, which can be pickled and set up again anywhere."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cliquetool._native import kernel

# The stages that work on a graph's own lists, and not on its complement. Each has the first version
# of the checkpoint that can hold it. All other stages fit version 1.
INDEPENDENT_SET = "independent set"
MAXIMAL_SETS_BY_PATH = "maximal independent sets"  # it is only read
MAXIMAL_SETS = "maximal independent sets by decisions"
STAGES_ON_LISTS = {INDEPENDENT_SET: 2, MAXIMAL_SETS_BY_PATH: 2, MAXIMAL_SETS: 3}


class SearchSpec(NamedTuple):
    stage: str  # a checkpoint goes on only in the stage of a job that saved it
    # A function of the problem's module. It gets this spec, and a graph to search.
    build: "Callable[[SearchSpec, Setting], kernel.Search]"
    least: int  # the least size that is sought
    tally_by: str | None = None  # None if the cliques themselves are needed
    shard: tuple[int, int] = (0, 1)
    order: Sequence[int] = ()  # the vertices by rank, once tasks refer to them
    # Whether it seeks one maximum clique. Its tasks then carry bounds.
    maximises: bool = False

    def own_shard(
        self,
        search: kernel.Search,
        *,
        by_pivot: bool = False,
        largest: int = kernel.MAX_VERTICES,
        core: kernel.PreparedCore | None = None,
    ) -> kernel.Search:
        """The search, limited to the tasks of `shard`. `ShardPlan` explains the arguments."""
        if self.shard != (0, 1):
            from cliquetool._runtime.shards import ShardPlan

            search.assign(ShardPlan(search, *self.shard, by_pivot, largest).tasks(core))
        return search


class Setting(NamedTuple):
    """What a process adds to a spec."""

    graph: kernel.Graph
    tuning: kernel.Tuning
    best: kernel.Incumbent | None = None  # for a spec that maximises
