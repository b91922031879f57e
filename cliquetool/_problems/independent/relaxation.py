"""The method of the linear relaxation. HiGHS is loaded only for a graph that may suit it."""

import time
from collections.abc import Generator
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING

from cliquetool._native import kernel
from cliquetool._problems.independent.method import Method

if TYPE_CHECKING:
    from cliquetool._problems.independent.branch_and_cut import BranchAndCut
    from cliquetool._problems.independent.highs_thread import HighsThread

_FIRST_COVER_STEPS = 1 << 24
_SHARE_WHEN_UNLIKELY = 0.05
_DELAY_WHEN_UNLIKELY = 10
# The relaxation of a graph with many conflicts is good only if a few cliques cover them.
_FEW_CONFLICTS = 20
# With more, the first bound is all that it is likely to give.
_MOST_VERTICES_TO_BRANCH = 3000
_SHARE_WHEN_LARGE = 0.5
# Without weights, branching that has not ended by then seldom will.
_SECONDS_OF_PROMISE = 3


class Relaxation(Method):
    _steps: Generator[None, None, None] | None = None
    _search: "BranchAndCut | None" = None

    def work(self, seconds: float) -> bool:
        self._steps = self._steps or self._plan()
        end = time.monotonic() + seconds
        share = self.share
        for _ in self._steps:
            if time.monotonic() >= end or self.share != share or self.part.is_proven:
                return True
        return False

    def stop(self) -> None:
        if self._steps:
            self._steps.close()

    def _plan(self) -> Generator[None, None, None]:
        part, usual_share = self.part, self.share
        most_steps = _FIRST_COVER_STEPS
        while not (cliques := kernel.edge_clique_cover(part.conflicts, most_steps))[1]:
            self.share, most_steps = _SHARE_WHEN_UNLIKELY, 4 * most_steps
            yield
        is_packing = len(cliques[0]) // 8 <= part.vertex_count
        if part.mean_conflicts > _FEW_CONFLICTS and not is_packing:
            self.delay = _DELAY_WHEN_UNLIKELY
            self.share = usual_share = _SHARE_WHEN_UNLIKELY
            yield

        from cliquetool._problems.independent.highs_thread import HighsThread

        self.share = usual_share
        with closing(HighsThread(partial(self._branch_and_cut, cliques))) as thread:
            while thread.step():
                self._follow_search()
                yield

    def _branch_and_cut(self, cliques: tuple[bytes, bytes], thread: "HighsThread") -> None:
        from cliquetool._problems.independent.branch_and_cut import BranchAndCut
        from cliquetool._problems.independent.linear_program import RejectedOptionError

        try:
            self._search = BranchAndCut(self.part, cliques, thread)
            self._search.solve()
        except RejectedOptionError as error:
            remark = f"{error}, so the search goes on without it"
            thread.on_caller(partial(self.job.resources.note, remark))

    def _follow_search(self) -> None:
        search, part = self._search, self.part
        if search is None:
            return
        self.calls = search.calls
        if search.has_bound and part.vertex_count > _MOST_VERTICES_TO_BRANCH:
            self.share = _SHARE_WHEN_LARGE
        elif search.root_bound is not None:
            self.share = _share_for_gap(search.root_bound / max(1, part.weight) - 1)
            if not part.weights and self.seconds > _SECONDS_OF_PROMISE:
                self.share = min(1, self.share)


def _share_for_gap(gap: float) -> float:
    """By how far the bound is above the best set."""
    return 8 if gap <= 0.03 else 1 if gap <= 0.1 else _SHARE_WHEN_UNLIKELY
