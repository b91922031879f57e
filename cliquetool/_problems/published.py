"""Starts a job's published algorithm, in either engine."""

from typing import Any

from cliquetool._algorithms import ALL_MAXIMUM
from cliquetool._deadline import check_deadline
from cliquetool._native import kernel
from cliquetool._runtime.job import Job
from cliquetool._runtime.run import Run

_STEPS_BETWEEN_CHECKS = 1 << 16


def start_enumerator(
    job: Job, graph: kernel.Graph, request: kernel.Request, collector: kernel.Collector
) -> Run:
    if job.options.engine == "python":
        from cliquetool._runtime.reference_run import ReferenceEnumeration

        start = job.algorithm.load_reference()
        call = start(set(range(graph.vertex_count)), _neighbour_sets(job, graph), job.options.seed)
        return ReferenceEnumeration(call, request, collector)

    rules = job.algorithm.rules
    assert rules is not None, "every enumerator has rules"
    compiled = kernel.Rules(
        kernel.Pivot[rules.pivot],
        kernel.Order[rules.order],
        kernel.Dominance[rules.dominance],
        kernel.Scheme[rules.scheme],
    )
    return kernel.Run(kernel.published_search(graph, compiled, request), collector, 1)


def start_maximum(
    job: Job, graph: kernel.Graph, best: kernel.Incumbent, collector: kernel.Collector
) -> Run:
    """A method for all maximum cliques also reports each that ties with the best so far."""
    # This bound is only for reporting: a published search does not look at it.
    best.lower_ceiling(kernel.greedy_colours(graph))
    algorithm, seed = job.algorithm, job.options.seed
    if job.options.engine != "python":
        search = kernel.published_maximum(
            graph, best, kernel.MaximumAlgorithm[algorithm.name], seed
        )
        return kernel.Run(search, collector, 1)

    from cliquetool._reference.best import State
    from cliquetool._runtime.reference_run import ReferenceMaximumRun

    def report(clique: list[int]) -> None:
        collector.report(clique, 0, True)

    state = State(_neighbour_sets(job, graph), report if ALL_MAXIMUM in algorithm.solves else None)
    return ReferenceMaximumRun(algorithm.load_reference()(state, seed), state, best, collector)


class _NeighboursUnderDeadline(list[set[int]]):
    """A single step of a readable algorithm can be long, but it always looks at neighbours."""

    def __getitem__(self, vertex: Any) -> Any:
        check_deadline()
        return super().__getitem__(vertex)


def _neighbour_sets(job: Job, graph: kernel.Graph) -> list[set[int]]:
    sets = [] if job.options.time_limit is None else _NeighboursUnderDeadline()
    steps = 0
    for vertex in range(graph.vertex_count):
        sets.append(neighbours := set(graph.neighbours(vertex)))
        if (steps := steps + 1 + len(neighbours)) > _STEPS_BETWEEN_CHECKS:
            check_deadline()
            steps = 0
    return sets
