"""A graph, with its largest cliques marked."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, islice
from typing import Any

import networkx

from cliquetool._errors import TimeLimitError, counted
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._plot import layouts
from cliquetool._plot.style import COLOURS, entitle, shown
from cliquetool._problems.listing import Listing
from cliquetool._problems.table import ALL_MAXIMUM, MAXIMAL
from cliquetool._runtime.instance import vertex_named
from cliquetool._runtime.job import Progress

_USUAL_VERTICES = 60
_MOST_VERTICES = 120  # for large cliques
_MOST_CONSIDERED = 5000  # of the neighbours of each


def draw(axes: Any, graph: LabelledGraph, options: SearchOptions, progress: Progress) -> bool:
    if graph.is_cut_short:
        entitle(axes, "No graph", options, "Converting it took all of the time limit")
        return False
    found, is_complete = _largest(graph, options, progress)
    cliques = [[vertex_named(graph, label) for label in clique] for clique in found[: len(COLOURS)]]
    picture = _picture(graph, options, _worth_showing(graph, options, cliques))
    is_dense = networkx.density(picture) > 0.4 and len(picture) > 12
    remark = (layouts.on_ring if is_dense else layouts.on_springs)(axes, picture, cliques)

    title = "No clique is marked"
    if cliques:
        kind = "maximum" if options.max_size is None else "maximal"
        size = counted(len(cliques[0]), "vertex", "vertices")
        title = f"{counted(len(cliques), f'{kind} clique')} of {size}"
    entitle(
        axes,
        title,
        options,
        "There are more of that size" * (len(found) > len(cliques)),
        f"Only a part is drawn: {len(picture)} of {graph.vertex_count:,} vertices"
        * (len(picture) < graph.vertex_count),
        remark,
        "" if is_complete else "The search stopped at the time limit",
    )
    return is_complete


def _largest(
    graph: LabelledGraph, options: SearchOptions, progress: Progress
) -> tuple[list[tuple[Any, ...]], bool]:
    """One more than can be marked, and whether the search ended in time."""
    first_few = options.replace(limit=len(COLOURS) + 1)
    found: list[tuple[Any, ...]] = []
    search: Listing
    if options.max_size is None:
        search = ALL_MAXIMUM.job_for(graph, first_few)
    else:
        count = MAXIMAL.job_for(graph, options).report_to(progress)
        sizes = count.tally("size")
        if not (sizes and count.complete):
            return found, count.complete
        left = max(0, options.seconds - count.seconds)
        rest = first_few.replace(min_size=max(sizes), time_limit=left)
        search = MAXIMAL.job_for(graph._replace(conversion_seconds=0), rest)
    search.report_to(progress)
    with suppress(TimeLimitError):
        found.extend(search.tuples())
    return found, search.complete


def _worth_showing(
    graph: LabelledGraph, options: SearchOptions, cliques: list[list[int]]
) -> list[int]:
    """The cliques, and then the vertices with most neighbours in them.

    It reads a bounded part of the graph, and no complement, since the time may be up already.
    """
    members = list(dict.fromkeys(chain.from_iterable(cliques)))[:_MOST_VERTICES]
    count = min(max(_USUAL_VERTICES, len(members) + 10), _MOST_VERTICES)
    required = [vertex_named(graph, label) for label in options.containing]

    def neighbours(vertex: int) -> list[int]:
        listed = graph.native.neighbours(vertex)
        if options.complement:
            barred = {vertex, *listed}
            listed = [each for each in _first_vertices(graph) if each not in barred]
        return listed[:_MOST_CONSIDERED]

    others: Iterable[int] = _first_vertices(graph)
    near = Counter(chain.from_iterable(map(neighbours, members)))
    if required:
        common = set.intersection(*({each, *neighbours(each)} for each in required))
        others = sorted(common) if common.issuperset(required) else ()
        near = Counter({vertex: times for vertex, times in near.items() if vertex in common})
    wanted = dict.fromkeys([*members, *dict(near.most_common(2 * count)), *islice(others, count)])
    return sorted(list(wanted)[:count])


def _first_vertices(graph: LabelledGraph) -> range:
    return range(min(graph.vertex_count, _MOST_CONSIDERED))


def _picture(graph: LabelledGraph, options: SearchOptions, vertices: list[int]) -> Any:
    part, picture = graph.native.induced(vertices), networkx.Graph()
    part = part.complement() if options.complement else part
    picture.add_nodes_from((vertex, {"label": shown(graph.labels[vertex])}) for vertex in vertices)
    for index, vertex in enumerate(vertices):
        picture.add_edges_from((vertex, vertices[other]) for other in part.neighbours(index))
    return picture
