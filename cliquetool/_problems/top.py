"""The best maximal cliques by some score, overall or for each vertex."""

from functools import partial
from typing import NamedTuple

from cliquetool._algorithms import MAXIMAL
from cliquetool._native import kernel
from cliquetool._problems.all_maximum import AllMaximum
from cliquetool._problems.clique_number import start_maximum_search
from cliquetool._problems.listing import Listing
from cliquetool._problems.maximal import MaximalCliques
from cliquetool._problems.scores import EdgeScores, Scores, VertexScores
from cliquetool._runtime.run import Run, silent_collector
from cliquetool._runtime.spec import SearchSpec, Setting

# A search for one good clique tells where the best lie. It need not prove anything.
_SECONDS_FOR_ONE_CLIQUE = 0.3
# The first floor is this share below its weight, and each later one so many times as far.
_FIRST_GAP = 200
_GAP_FACTOR = 3


class Scored(NamedTuple):
    score: int | float
    members: list[int]  # in the numbers of the graph that was read
    vertex: int | None = None  # for which it is the best


class Ranked(Listing):
    """Once `rank` has ended, however it did, there are `results`."""

    def rank(self, scores: Scores, wanted: int | None) -> None:
        """With no `wanted` number, it finds the best clique of each vertex."""
        self._scores, self._wanted = scores, wanted
        self._found: list[list[int]] = []
        self._floor = kernel.WeightedIncumbent()
        self.complete = wanted == 0
        if not self.complete:
            self._prepare()
            self._rank()

    def results(self) -> list[Scored]:
        scores = self._scores
        if self._wanted is None:
            shown = {each: scores.shown(list(each)) for each in set(map(tuple, self._found))}
            pairs = zip(self.instance.subgraph.vertices(), self._found, strict=False)
            found = [Scored(shown[tuple(each)], each, vertex) for vertex, each in pairs if each]
        else:
            found = [Scored(scores.shown(each), each) for each in self._found]
            if isinstance(scores, EdgeScores):  # the kernel's last bit may part equal scores
                found.sort(key=lambda each: (-each.score, each.members))
        self.cliques = len(found)
        return found

    def _rank(self) -> None:
        self._search_once()

    def _search_once(self) -> None:
        subgraph = self.instance.subgraph
        with self.stage():
            ranking = self._scores.ranking(subgraph.vertices(), self._wanted, self._floor)
        if not self.is_in_time:
            return
        try:
            self.send_to(ranking)
        finally:
            found = ranking.cliques()
            self._keep(list(map(subgraph.original, found)) if subgraph.subset else found)

    def _keep(self, found: list[list[int]]) -> None:
        if self._found:  # a search that is stopped may not have come as far as an earlier one
            both = map(list, {*map(tuple, found), *map(tuple, self._found)})
            found = sorted(both, key=lambda each: (-self._scores.key(each), each))
        self._found = found[: self._wanted]

    def _how_far(self) -> str:
        return "with the best cliques so far"


class TopMaximum(Ranked, AllMaximum):
    def _how_far(self) -> str:
        return super()._how_far() if self.is_size_proven else AllMaximum._how_far(self)


class TopMaximal(Ranked, MaximalCliques):
    """By size or by vertex weight, the search prunes what is below a floor. That starts just under
    a good clique, and rises once enough are found. If too few are above it, a lower one follows."""

    _floor_weights: list[int] | None = None

    def _prefers_conflicts(self) -> bool:
        return False

    def _rank(self) -> None:
        scores, wanted = self._scores, self._wanted
        if wanted is None or not isinstance(scores, VertexScores):
            self._search_once()
            return
        weights = scores.weights_among(self.instance.subgraph.vertices())
        self._floor_weights = [max(0, weight) for weight in weights]
        good = self._good_clique(self._floor_weights)
        if self.options.sizes.min <= len(good) <= self.options.sizes.max:
            self._found = [good]
        start = max(0, scores.key(good))
        gap = start // _FIRST_GAP if weights else 0
        while self.is_in_time:
            least = max(0, start - gap)
            self._floor = kernel.WeightedIncumbent()
            self._floor.raise_floor(least)
            self._search_once()
            if not least or (len(self._found) == wanted and scores.key(self._found[-1]) >= least):
                return
            gap = 1 + gap * _GAP_FACTOR
            self.complete = False

    def _good_clique(self, weights: list[int]) -> list[int]:
        """A maximal one, in the numbers of the graph that was read."""
        graph = self.instance.native
        best: kernel.Incumbent | kernel.WeightedIncumbent
        if weights:
            best = heaviest = kernel.WeightedIncumbent()
            run = self.started(partial(self._start_by_weight, weights, heaviest))
        else:
            best = kernel.Incumbent(graph.vertex_count)
            run = start_maximum_search(self, graph, best)
        end = self.seconds + _SECONDS_FOR_ONE_CLIQUE
        for _ in self.drive(run):
            if self.seconds > end:
                run.stop()
        if not self.is_in_time:  # the instance may not even have been built
            return []
        return self.instance.subgraph.original(
            graph.maximal_clique_with(best.clique(), False) or []
        )

    def _start_by_weight(self, weights: list[int], best: kernel.WeightedIncumbent) -> Run:
        search = kernel.weighted_search(self.instance.native, weights, best, 0, self.tuning)
        return kernel.Run(search, silent_collector(), self.threads)

    def _spec(self) -> SearchSpec:
        if self._floor_weights is None:
            return super()._spec()
        return SearchSpec(MAXIMAL, self._search_above_floor, self.options.min_size)

    def _search_above_floor(self, spec: SearchSpec, setting: Setting) -> kernel.Search:
        weights = self._floor_weights or []
        return kernel.maximal_search_above(setting.graph, self.options.sizes, self._floor, weights)
