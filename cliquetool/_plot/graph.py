"""A graph, with its largest cliques marked."""

from collections import Counter
from contextlib import suppress
from itertools import chain, combinations
from typing import Any

import networkx

from cliquetool._errors import TimeLimitError
from cliquetool._graph import Graph
from cliquetool._plot import Progress
from cliquetool._plot.style import GREY, counted, entitle, shown
from cliquetool._search.all_maximum import AllMaximum
from cliquetool._search.options import SearchOptions
from cliquetool._search.problem import Part, Problem

_MOST_VERTICES = 60
_COLOURS = "#2a6f97", "#e07a1f", "#3a9d5d", "#b5457b"


def draw(axes: Any, graph: Graph, options: SearchOptions, progress: Progress) -> bool:
    selection = options.selection._replace(limit=len(_COLOURS) + 1)
    search = AllMaximum(graph, options._replace(selection=selection))
    search.on_progress = lambda: progress("searching", *search.progress())
    whole = Problem(graph, options.complement, selection.containing)
    number = {label: vertex for vertex, label in enumerate(whole.labels())}
    found: list[list[int]] = []
    with suppress(TimeLimitError):
        for clique in search.tuples():
            found.append([number[label] for label in clique])
    cliques = found[: len(_COLOURS)]

    part = Part(whole.core).induced(_worth_showing(whole, cliques))
    picture = networkx.Graph()
    picture.add_nodes_from(part.vertices())
    for index, vertex in enumerate(part.vertices()):
        picture.add_edges_from((vertex, other) for other in part.outer(part.core.neighbours(index)))
    if len(picture) > 20:
        axes.figure.set_size_inches(10, 8)
    _draw(axes, picture, cliques, {vertex: shown(whole.label(vertex)) for vertex in picture})

    marked = (
        counted(len(cliques), "maximum clique")
        + f" of {counted(search.best.size, 'vertex', 'vertices')}"
    )
    entitle(
        axes,
        (marked + ("; there are more" if len(found) > len(cliques) else ""))
        if cliques
        else "No clique is marked",
        f"Only a part is drawn: {len(picture)} of {graph.vertex_count:,} vertices"
        * (len(picture) < graph.vertex_count),
        "" if search.complete else "The search stopped at the time limit",
    )
    return search.complete


def _worth_showing(whole: Problem, cliques: list[list[int]]) -> list[int]:
    """The cliques, and then the vertices with most neighbours in them."""
    members = list(dict.fromkeys(chain.from_iterable(cliques)))[:_MOST_VERTICES]
    near = Counter(chain.from_iterable(map(whole.core.neighbours, members)))
    others = range(min(whole.core.vertex_count, _MOST_VERTICES))
    wanted = dict.fromkeys([*members, *dict(near.most_common(2 * _MOST_VERTICES)), *others])
    return sorted(list(wanted)[:_MOST_VERTICES])


def _places(picture: Any) -> dict[int, Any]:
    if networkx.density(picture) > 0.4 and len(picture) > 12:  # springs would make a knot of it
        return dict(networkx.circular_layout(picture))
    # A weak pull to one centre keeps loose parts from flying off.
    tethered = networkx.Graph(picture)
    tethered.add_edges_from(((-1, vertex) for vertex in picture), weight=0.15)
    return dict(
        networkx.spring_layout(tethered, seed=1, iterations=300, k=2 / (1 + len(picture)) ** 0.5)
    )


def _draw(axes: Any, picture: Any, cliques: list[list[int]], labels: dict[int, str]) -> None:
    from matplotlib.collections import LineCollection

    places = _places(picture)

    def draw_edges(pairs: Any, **style: Any) -> None:
        axes.add_collection(LineCollection([(places[a], places[b]) for a, b in pairs], **style))

    draw_edges(picture.edges, color=GREY, linewidth=0.6)
    colours: dict[int, list[str]] = {vertex: [] for vertex in picture}
    for clique, colour in zip(cliques, _COLOURS, strict=False):
        members = [vertex for vertex in clique if vertex in picture]
        draw_edges(
            combinations(members, 2), color=colour, alpha=0.55, linewidth=min(3, 14 / len(clique))
        )
        for vertex in members:
            colours[vertex].append(colour)
    for vertex, own in colours.items():
        # A ring for each clique that the vertex is in.
        for ring, colour in enumerate(own or [GREY]):
            axes.plot(*places[vertex], "o", color=colour, markersize=4 + 4 * (len(own) - ring))
        axes.annotate(
            labels[vertex],
            places[vertex],
            xytext=(0, 5 + 2 * len(own)),
            textcoords="offset points",
            ha="center",
            fontsize=9 if len(picture) <= 20 else 8,
            bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.75, "pad": 0.5},
        )
    axes.margins(0.08)
    axes.set_axis_off()
