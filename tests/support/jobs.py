"""For what the public functions hide: a search's tuning, its calls and its progress."""

import cliquetool
from cliquetool._graph import unwrapped
from cliquetool._options.search import SearchOptions


def job_of(problem, graph, tuning=None, **options):
    job = problem.job_for(unwrapped(cliquetool.to_graph(graph)), SearchOptions(**options))
    for name, value in (tuning or {}).items():
        setattr(job.tuning, name, value)
    return job


def without_reductions(job):
    """A dense graph then goes to the clique solver, as a component that they leave would."""
    job._prefers_conflicts = lambda: False
    return job
