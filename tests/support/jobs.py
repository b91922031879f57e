"""For what the public functions hide: a search's tuning, its calls and its progress."""

from unittest import mock

import cliquetool
from cliquetool._graph import unwrapped
from cliquetool._options.search import SearchOptions
from cliquetool._problems.maximum import MaximumSearch


def job_of(problem, graph, tuning=None, **options):
    job = problem.job_for(unwrapped(cliquetool.to_graph(graph)), SearchOptions(**options))
    for name, value in (tuning or {}).items():
        setattr(job.tuning, name, value)
    return job


def job_without_reductions(*arguments, **options):
    """A dense graph then goes to the clique solver, as a component that they leave would."""
    with mock.patch.object(MaximumSearch, "_prefers_conflicts", return_value=False):
        return job_of(*arguments, **options)
