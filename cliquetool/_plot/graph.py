"""A graph, with its largest cliques marked."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

import networkx

from cliquetool._errors import TimeLimitError, counted
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._plot import layouts
from cliquetool._plot.style import COLOURS, entitle, shown
from cliquetool._problems.listing import Listing
from cliquetool._problems.table import ALL_MAXIMUM, MAXIMAL
from cliquetool._runtime.instance import Instance, Subgraph
from cliquetool._runtime.job import Progress

_USUAL_VERTICES = 60
_MOST_VERTICES = 120  # for large cliques


def draw(axes: Any, graph: LabelledGraph, options: SearchOptions, progress: Progress) -> bool:
    found, is_complete = _largest(graph, options, progress)
    whole = Instance(graph, options.complement, options.containing)
    number = {label: vertex for vertex, label in enumerate(whole.labels())}
    cliques = [[number[label] for label in clique] for clique in found[: len(COLOURS)]]
    picture = _picture(whole, _worth_showing(whole, cliques))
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
    first_few = replace(options, limit=len(COLOURS) + 1)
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
        search = MAXIMAL.job_for(graph, replace(first_few, min_size=max(sizes), time_limit=left))
    search.report_to(progress)
    with suppress(TimeLimitError):
        found.extend(search.tuples())
    return found, search.complete


def _worth_showing(whole: Instance, cliques: list[list[int]]) -> list[int]:
    """The cliques, and then the vertices with most neighbours in them."""
    members = list(dict.fromkeys(chain.from_iterable(cliques)))[:_MOST_VERTICES]
    count = min(max(_USUAL_VERTICES, len(members) + 10), _MOST_VERTICES)
    near = Counter(chain.from_iterable(map(whole.native.neighbours, members)))
    others = range(min(whole.native.vertex_count, count))
    wanted = dict.fromkeys([*members, *dict(near.most_common(2 * count)), *others])
    return sorted(list(wanted)[:count])


def _picture(whole: Instance, vertices: list[int]) -> Any:
    part, picture = Subgraph(whole.native).induced(vertices), networkx.Graph()
    picture.add_nodes_from((vertex, {"label": shown(whole.label(vertex))}) for vertex in vertices)
    for index, vertex in enumerate(vertices):
        picture.add_edges_from(
            (vertex, other) for other in part.original(part.native.neighbours(index))
        )
    return picture
