"""The text of scored cliques, and of a table with a row for each vertex."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from cliquetool._deadline import in_batches
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel


class Speller:
    """Spells vertices as the listings of that format do."""

    def __init__(self, graph: LabelledGraph, format: str) -> None:
        self._labels = graph.labels
        self._format = kernel.Format[format]

    def __call__(self, vertex: int) -> str:
        label = self._labels[vertex]
        return kernel.spell(self._format, label) if isinstance(label, str) else str(label)


def scored_cliques(
    graph: LabelledGraph,
    cliques: Iterable[tuple[int | float, list[int], int | None]],
    format: str,
    per_vertex: bool,
) -> Iterator[bytes]:
    """Each is a score, the members, and perhaps the vertex for which it is the best."""
    spell = cache(Speller(graph, format))

    def text(number: int, score: int | float, members: list[int], vertex: int | None) -> str:
        labels, own = map(spell, members), [] if vertex is None else [spell(vertex)]
        if format == "lines":
            return "\t".join([*own, str(score), " ".join(labels)]) + "\n"
        if format == "jsonl":
            start = "".join(f'"vertex": {label}, ' for label in own)
            return f'{{{start}"score": {score}, "vertices": [{", ".join(labels)}]}}\n'
        end = ",".join([str(score), *own])
        return "".join(f"{number},{len(members)},{label},{end}\n" for label in labels)

    if format == "csv":
        yield b"clique,size,vertex,score" + b",best_for" * per_vertex + b"\n"
    yield from _in_pieces(text(number, *each) for number, each in enumerate(cliques, 1))


def vertex_table(
    graph: LabelledGraph, vertices: list[int], columns: dict[str, Sequence[int]], format: str
) -> Iterator[bytes]:
    """The format `lines` is a table with tabs here."""
    names = ["vertex", *columns]
    if format == "jsonl":
        row = "{" + ", ".join(f'"{name}": %s' for name in names) + "}\n"
    else:
        row = ("," if format == "csv" else "\t").join(["%s"] * len(names)) + "\n"
        yield (row % tuple(names)).encode()
    cells = (map(column.__getitem__, vertices) for column in columns.values())
    rows = zip(map(Speller(graph, format), vertices), *cells, strict=True)
    yield from _in_pieces(map(row.__mod__, rows))


def _in_pieces(rows: Iterable[str]) -> Iterator[bytes]:
    return ("".join(batch).encode() for batch in in_batches(rows))
