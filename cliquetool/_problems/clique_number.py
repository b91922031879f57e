"""Proving the clique number with `auto`, which several problems start by."""

import os
from collections import Counter
from collections.abc import Callable

from cliquetool._algorithms import MAXIMUM
from cliquetool._native import kernel
from cliquetool._runtime.core_layout import core_for_size
from cliquetool._runtime.job import Job
from cliquetool._runtime.maximum_run import MaximumRun
from cliquetool._runtime.run import Run
from cliquetool._runtime.spec import SearchSpec, Setting

# A long search starts as any other does, to get a good incumbent.
_OPENING_SECONDS = 1


def gap(best: int, bound: int, shown: Callable[[int], object] = int) -> tuple[float, str]:
    """The progress of a search for a maximum."""
    return best / bound if bound else 0, f"best {shown(best)}, bound {shown(bound)}"


def start_maximum_search(job: Job, graph: kernel.Graph, best: kernel.Incumbent) -> Run:
    threads = 1 if job.algorithm.is_published else job.threads
    return job.started(lambda: MaximumRun(graph, best, job.options.seed, job.tuning, threads))


def prove_clique_number(job: Job, best: kernel.Incumbent) -> bool:
    """Leaves a maximum clique of the job's instance in `best`, unless the time is up first."""
    graph, checkpoint = job.instance.native, job.resources.checkpoint
    if not job.resources.need_slices:
        return job.finishes(start_maximum_search(job, graph, best))

    from cliquetool._runtime.sliced_run import Results, SlicedRun

    if saved := checkpoint and checkpoint.saved_run():
        best.offer(saved["best"])
        if saved["solves"] != MAXIMUM:
            return True
    else:
        opening = start_maximum_search(job, graph, best)
        end = job.seconds + _OPENING_SECONDS
        for _ in job.drive(opening):
            if job.seconds > end:
                opening.stop()
        if opening.finished():
            return True
    spec = spec_for_slices(best)
    return job.finishes(job.started(lambda: SlicedRun(job, graph, spec, Results(best, Counter()))))


def spec_for_slices(best: kernel.Incumbent) -> SearchSpec:
    return SearchSpec(MAXIMUM, _search_in_slices, best.size + 1, "nothing", maximises=True)


def _search_in_slices(spec: SearchSpec, setting: Setting) -> kernel.Search:
    assert setting.best is not None
    seed = os.getpid() << 16  # each process gets a local search of its own
    core = core_for_size(setting.graph, setting.best, setting.tuning, spec.order)
    return kernel.MaximumSolver(core, seed, setting.tuning, in_slices=True)
