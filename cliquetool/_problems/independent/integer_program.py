"""HiGHS's own search for an integer solution."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import highspy
import numpy as np

from cliquetool._problems.independent.highs_thread import Closed
from cliquetool._problems.independent.linear_program import LinearProgram

# HiGHS lets each value be off by its tolerance. That is set so low that all those errors together
# stay under this share of a unit of weight, and so its word counts as a proof.
_MOST_ERROR = 0.01
_USUAL_TOLERANCE = 1e-6
# More would need a tolerance under 1e-9, which is close to the least that HiGHS takes.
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


def integer_optimum(
    program: LinearProgram,
    start: list[int],
    offer: Callable[[list[int]], None],
    pause: Callable[[], None],
) -> int | None:
    """The weight of a best set, or None if HiGHS fails or is closed. It takes over the program's
    model, begins with the set `start`, and offers each better set."""
    highs, count = program.highs, program.highs.getNumCol()
    tolerance = min(_USUAL_TOLERANCE, _MOST_ERROR / max(1, program.total_weight))
    program.set_options(**_OPTIONS, mip_feasibility_tolerance=tolerance)
    highs.changeColsIntegrality(count, np.arange(count, dtype=np.int32), np.ones(count, "u1"))
    solution = highspy.HighsSolution()
    solution.col_value = np.isin(np.arange(count), start).astype(float).tolist()
    highs.setSolution(solution)
    step_end = time.monotonic() + _STEP_SECONDS

    def pause_if_due(event: Any) -> None:
        nonlocal step_end
        if time.monotonic() > step_end:
            with suppress(Closed):  # an exception must not pass through HiGHS
                pause()
                step_end = time.monotonic() + _STEP_SECONDS
                return
            event.interrupt()

    def offer_values(values: Any) -> None:
        offer(np.flatnonzero(np.array(values) > 0.5).tolist())

    highs.cbMipInterrupt.subscribe(pause_if_due)
    highs.cbMipImprovingSolution.subscribe(lambda event: offer_values(event.data_out.mip_solution))
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    offer_values(highs.getSolution().col_value)
    return round(highs.getInfo().objective_function_value)
