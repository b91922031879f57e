"""Several algorithms on one graph."""

from collections.abc import Callable, Iterator, Sequence

from cliquetool._errors import CliqueToolError, TimeLimitError
from cliquetool._graph import Graph
from cliquetool._search.enumeration import Enumeration
from cliquetool._search.options import SearchOptions


class Comparison:
    def __init__(self, graph: Graph, options: Sequence[SearchOptions]) -> None:
        self._graph = graph
        self._options = options
        self._results: dict[str, object] = {}
        self._unfinished: list[str] = []
        self.on_progress: Callable[[Enumeration], None] = lambda enumeration: None

    def rows(self) -> Iterator[dict[str, object]]:
        """Run one algorithm after another, and give the figures of each."""
        return map(self._run, self._options)

    def _run(self, options: SearchOptions) -> dict[str, object]:
        enumeration = Enumeration(self._graph, options)
        enumeration.on_progress = lambda: self.on_progress(enumeration)
        by_size = enumeration.tally("size")
        name = enumeration.algorithm.name
        if not enumeration.complete:
            self._unfinished.append(name)
        else:
            # Up to a limit, each algorithm has found other cliques.
            self._results[name] = (
                by_size if options.selection.limit is None else enumeration.cliques
            )
        return enumeration.figures()

    def check(self) -> None:
        names = list(self._results)
        if dissenters := [name for name in names if self._results[name] != self._results[names[0]]]:
            raise CliqueToolError(
                f"{names[0]} and {', '.join(dissenters)} disagree on their counts by size"
            )
        if self._unfinished:
            raise TimeLimitError(f"stopped at the time limit: {', '.join(self._unfinished)}")
