"""HiGHS's own search for an integer solution, on a thread that works only in its turns."""

import threading
import time
from collections.abc import Generator
from typing import Any

import highspy
import numpy as np

# With these, one unit of weight is far above HiGHS's tolerances, so its word counts as a proof.
MOST_TOTAL_WEIGHT = 10_000_000
# Between its pauses nothing can stop it, and on a larger model they are too far apart.
MOST_ENTRIES = 50_000

_STEP_SECONDS = 0.02
_OPTIONS: dict[str, Any] = {
    "presolve": "on",
    "solver": "choose",
    "time_limit": np.inf,
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.5,
    # The other methods find good sets. These steps would be long, and have no pauses.
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_pscost_minreliable": 0,
}


class IntegerProgram:
    """Takes over the model of a `LinearProgram`, and starts from the set `members`."""

    def __init__(self, highs: highspy.Highs, members: list[int]) -> None:
        self._highs = highs
        count = highs.getNumCol()
        for name, value in _OPTIONS.items():
            highs.setOptionValue(name, value)
        highs.changeColsIntegrality(count, np.arange(count, dtype=np.int32), np.ones(count, "u1"))
        start = highspy.HighsSolution()
        start.col_value = np.isin(np.arange(count), members).astype(float).tolist()
        highs.setSolution(start)
        highs.cbMipInterrupt.subscribe(self._pause)
        highs.cbMipImprovingSolution.subscribe(self._keep)
        self._may_work, self._has_paused = threading.Semaphore(0), threading.Semaphore(0)
        self._step_end = 0.0
        self._is_over = False
        self.members = members
        self.optimum: int | None = None

    def steps(self) -> Generator[None, None, None]:
        thread = threading.Thread(target=self._solve, name="cliquetool-highs", daemon=True)
        thread.start()
        try:
            while not self._is_over:
                self._step_end = time.monotonic() + _STEP_SECONDS
                self._may_work.release()
                self._has_paused.acquire()
                yield
        finally:
            self._is_over = True
            self._may_work.release()
            thread.join()

    def _solve(self) -> None:
        self._may_work.acquire()
        try:
            self._highs.run()
            if self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
                self.members = _members_of(self._highs.getSolution().col_value)
                self.optimum = round(self._highs.getInfo().objective_function_value)
        finally:
            self._is_over = True
            self._has_paused.release()

    def _pause(self, event: Any) -> None:
        if not self._is_over and time.monotonic() > self._step_end:
            self._has_paused.release()
            self._may_work.acquire()
        if self._is_over:
            event.interrupt()

    def _keep(self, event: Any) -> None:
        self.members = _members_of(event.data_out.mip_solution)


def _members_of(values: Any) -> list[int]:
    members: list[int] = np.flatnonzero(np.array(values) > 0.5).tolist()
    return members
