"""Tables in Markdown, and the verdict on each target."""

from collections.abc import Callable

from benchmarks.timing import Timing


def print_row(*cells: object) -> None:
    shown = (_shown(cell) for cell in cells)
    print(f"| {next(shown):14} | " + " | ".join(f"{cell:>11}" for cell in shown) + " |", flush=True)


def print_heading(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row("-" * 14, *["-" * 10 + ":"] * (len(columns) - 1))


def _shown(cell: object) -> str:
    if isinstance(cell, float):
        if cell == float("inf"):
            return "stopped"
        return f"{cell:.3g}" if cell < 100 else f"{cell:,.0f}"
    return f"{cell:,}" if isinstance(cell, int) else str(cell)


def print_verdict(
    what: str, figure: float, *, least: float = 0, most: float = 0, digits: int = 2
) -> None:
    met = figure <= most if most else figure >= least
    target = f"at most {most:g}" if most else f"at least {least:g}"
    print(f"\n{what}: {figure:.{digits}f} (target: {target}; {'met' if met else 'MISSED'})")


def check_agreement(graph: str, counts: dict[str, int]) -> int:
    if len(set(counts.values())) != 1:
        raise SystemExit(f"the counts for {graph} disagree: {counts}")
    return next(iter(counts.values()))


class Agreement:
    """Stops the benchmark at the first run that gives another answer than those before it."""

    def __init__(self, graph: str, answer: Callable[[Timing], object], **known: object) -> None:
        self._graph = graph
        self._answer = answer
        self._first = next(iter(known.items()), None)

    def __call__(self, name: str, timing: Timing) -> None:
        try:
            answer = self._answer(timing)
        except (ValueError, IndexError):
            ending = timing.stdout[-200:]
            raise SystemExit(f"{name} gives no result for {self._graph}: {ending!r}") from None
        witness, expected = self._first = self._first or (name, answer)
        if answer != expected:
            raise SystemExit(
                f"the results for {self._graph} disagree: "
                f"{witness} gives {expected!r}, and {name} gives {answer!r}"
            )
