"""Good answers for a bounded amount of work, which is counted so that they repeat."""

from cliquetool._deadline import POLL_SECONDS
from cliquetool._native import kernel
from cliquetool._problems.independent.solver import IndependentSetSolver
from cliquetool._runtime.maximum_run import MaximumRun

_WORK_AN_EDGE = 128


def large_clique(graph: kernel.Graph) -> list[int]:
    """It is maximal, and on all but hard graphs a maximum one."""
    best = kernel.Incumbent(graph.vertex_count)
    work = _WORK_AN_EDGE * (1 + graph.edge_count)
    run = MaximumRun(graph, best, 0, kernel.Tuning(), threads=1, most_work=work)
    try:
        while run.advance(POLL_SECONDS):
            pass
    finally:
        run.stop()
    return graph.maximal_clique_with(best.clique(), False) or []


def large_independent_set(graph: kernel.Graph) -> list[int]:
    """It is maximal, and a maximum one where the reductions leave little."""
    solver = IndependentSetSolver(graph, [])
    solver.open(seed=0, work_an_edge=8 * _WORK_AN_EDGE)
    return graph.maximal_clique_with(solver.members(), True) or []
