"""Several algorithms on one graph."""

from collections.abc import Callable, Iterator, Sequence

from cliquetool._algorithms import ALL_MAXIMUM, MAXIMAL, MAXIMUM, find_algorithm
from cliquetool._errors import CliqueToolError, TimeLimitError
from cliquetool._graph import Graph
from cliquetool._options.search import SearchOptions
from cliquetool._problems.all_maximum import AllMaximum
from cliquetool._problems.listing import Enumeration
from cliquetool._problems.maximum import MaximumSearch

_SAME_FOR_ALL = ("vertices", "edges", "read_seconds")


def _row(figures: dict[str, object]) -> dict[str, object]:
    return {name: value for name, value in figures.items() if name not in _SAME_FOR_ALL}


def problem_of(names: Sequence[str]) -> str:
    """What the algorithms are compared on; `auto` solves what the others do."""
    published = [each for each in map(find_algorithm, names) if each.is_published]
    return published[0].solves[0] if published else MAXIMAL


class Comparison:
    def __init__(self, graph: Graph, options: Sequence[SearchOptions]) -> None:
        self._graph = graph
        self._options = options
        self._problem = problem_of([each.algorithm for each in options])
        self._results: dict[str, object] = {}
        self._unfinished: list[str] = []
        # Takes the algorithm's name, how far it has come, and a remark.
        self.on_progress: Callable[[str, float, str], None] = lambda name, share, detail: None

    def rows(self) -> Iterator[dict[str, object]]:
        """Run one algorithm after another, and give the figures of each."""
        return map(self._maximise if self._problem == MAXIMUM else self._enumerate, self._options)

    def _enumerate(self, options: SearchOptions) -> dict[str, object]:
        run = (AllMaximum if self._problem == ALL_MAXIMUM else Enumeration)(self._graph, options)
        name = run.algorithm.name
        run.on_progress = lambda: self.on_progress(name, *run.progress())
        by_size = run.tally("size")
        if run.complete:
            # Up to a limit, each algorithm has found other cliques.
            self._results[name] = by_size if options.selection.limit is None else run.cliques
        else:
            self._unfinished.append(name)
        return _row(run.figures())

    def _maximise(self, options: SearchOptions) -> dict[str, object]:
        run = MaximumSearch(self._graph, options)
        name = run.algorithm.name
        run.on_progress = lambda: self.on_progress(name, *run.progress())
        run.run()
        figures = run.figures()
        if figures["complete"]:
            self._results[name] = figures["size"]
        elif run.algorithm.is_exact:
            self._unfinished.append(name)
        return _row(figures)

    def check(self) -> None:
        names = list(self._results)
        if dissenters := [name for name in names if self._results[name] != self._results[names[0]]]:
            raise CliqueToolError(f"{names[0]} and {', '.join(dissenters)} disagree")
        if self._unfinished:
            raise TimeLimitError(f"stopped at the time limit: {', '.join(self._unfinished)}")
