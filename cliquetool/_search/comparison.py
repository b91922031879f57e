"""Several algorithms on one graph."""

from collections.abc import Callable, Iterator, Sequence

from cliquetool._errors import CliqueToolError, TimeLimitError
from cliquetool._graph import Graph
from cliquetool._search.algorithms import MAXIMAL, MAXIMUM, find_algorithm
from cliquetool._search.enumeration import Enumeration
from cliquetool._search.maximum import MaximumSearch
from cliquetool._search.options import SearchOptions

_COLUMNS = ("algorithm", "cliques", "calls", "useless_calls", "search_seconds", "complete")


def problem_of(names: Sequence[str]) -> str:
    """What the algorithms are compared on; `auto` solves what the others do."""
    is_enumeration = all(MAXIMAL in find_algorithm(name).solves for name in names)
    return MAXIMAL if is_enumeration else MAXIMUM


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
        return map(self._enumerate if self._problem == MAXIMAL else self._maximise, self._options)

    def _enumerate(self, options: SearchOptions) -> dict[str, object]:
        run = Enumeration(self._graph, options)
        name = run.algorithm.name
        run.on_progress = lambda: self.on_progress(name, run.share_done, f"{run.cliques:,} cliques")
        by_size = run.tally("size")
        if run.complete:
            # Up to a limit, each algorithm has found other cliques.
            self._results[name] = by_size if options.selection.limit is None else run.cliques
        else:
            self._unfinished.append(name)
        figures = run.figures()
        return {column: figures[column] for column in _COLUMNS}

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
        return {column: figures[column] for column in (*_COLUMNS, "size", "upper_bound")}

    def check(self) -> None:
        names = list(self._results)
        if dissenters := [name for name in names if self._results[name] != self._results[names[0]]]:
            raise CliqueToolError(f"{names[0]} and {', '.join(dissenters)} disagree")
        if self._unfinished:
            raise TimeLimitError(f"stopped at the time limit: {', '.join(self._unfinished)}")
