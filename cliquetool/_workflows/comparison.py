"""Several algorithms on one graph."""

from collections.abc import Iterator, Sequence

from cliquetool._algorithms import MAXIMAL, find_algorithm, names_for
from cliquetool._errors import CliqueToolError, Note, TimeLimitError
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._problems.listing import Listing
from cliquetool._problems.maximum import MaximumSearch
from cliquetool._problems.table import MAXIMUM, problem_solved_by
from cliquetool._runtime.job import Progress, ignore_progress

_SAME_FOR_ALL = ("vertices", "edges", "read_seconds")


class Comparison:
    """The options are checked at once. Without `names`, all that list maximal cliques are run."""

    def __init__(self, names: Sequence[str], options: SearchOptions, note: Note) -> None:
        if not names:
            names = [n for n in names_for(MAXIMAL) if n != "auto" or options.engine != "python"]
        published = (name for name in names if find_algorithm(name).is_published)
        self._problem = problem_solved_by(next(published, "auto"))
        threads = options.threads or 1
        self._runs = [options.replace(algorithm=name, threads=threads) for name in names]
        for each in self._runs:
            self._problem.check(each)
        if self._problem is MAXIMUM and any(
            map(options.is_given, ("min_size", "max_size", "limit"))
        ):
            note("searches for one maximum clique ignore --min-size, --max-size and --limit")
        self._results: dict[str, object] = {}
        self._unfinished: list[str] = []

    def rows(
        self, graph: LabelledGraph, progress: Progress = ignore_progress
    ) -> Iterator[dict[str, object]]:
        """Run one algorithm after another, and give the statistics of each."""
        for options in self._runs:
            job = self._problem.job_for(graph, options)
            job.report_to(progress, options.algorithm)
            result = _size(job) if self._problem is MAXIMUM else _counts(job)
            if result is not None:
                self._results[options.algorithm] = result
            elif job.algorithm.is_exact:
                self._unfinished.append(options.algorithm)
            yield {key: value for key, value in job.stats().items() if key not in _SAME_FOR_ALL}

    def check_agreement(self) -> None:
        names = list(self._results)
        if others := [name for name in names if self._results[name] != self._results[names[0]]]:
            raise CliqueToolError(f"{names[0]} and {', '.join(others)} disagree")

    def check_in_time(self) -> None:
        if self._unfinished:
            raise TimeLimitError(f"stopped at the time limit: {', '.join(self._unfinished)}")


def _counts(job: Listing) -> object:
    by_size = job.tally("size")
    if not job.complete:
        return None
    # Up to a limit, each algorithm has found other cliques.
    return by_size if job.options.limit is None else job.cliques


def _size(job: MaximumSearch) -> int | None:
    job.run()
    result = job.result()
    return result.size if result.optimal else None
