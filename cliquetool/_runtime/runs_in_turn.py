"""Several runs that feed one collector, behind the interface of a single one."""

from collections.abc import Callable

from cliquetool._runtime.run import Run, Stats, as_dict

# It gets the run that has just finished and the totals so far. None ends the series.
NextRun = Callable[[Run, Stats], Run | None]


class RunsInTurn:
    """Its share done is that of the run at hand."""

    def __init__(self, first: Run, next_run: NextRun) -> None:
        self._run = first
        self._next_run = next_run
        self._earlier = Stats()
        self._is_stopped = False
        self._is_finished = False

    def advance(self, seconds: float) -> bool:
        if self._run.advance(seconds):
            return True
        if self._is_stopped or not self._run.finished():
            return False
        self._run.stop()
        totals = self.stats()
        totals.share_done = 0
        run = self._next_run(self._run, totals)
        if run is None:
            self._is_finished = True
            return False
        self._run, self._earlier = run, totals
        return True

    def stop(self) -> None:
        self._is_stopped = True
        self._run.stop()

    def finished(self) -> bool:
        return self._is_finished

    def stats(self) -> Stats:
        totals = Stats()
        totals.add(as_dict(self._earlier))
        totals.add(as_dict(self._run.stats()))
        return totals
