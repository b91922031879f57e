"""A graph, with its largest cliques marked."""

from collections import Counter
from contextlib import suppress
from itertools import chain
from typing import Any

import networkx

from cliquetool._errors import TimeLimitError, counted
from cliquetool._graph import Graph
from cliquetool._options.search import SearchOptions
from cliquetool._plot import Progress, layouts, watched
from cliquetool._plot.style import COLOURS, entitle, shown
from cliquetool._problems.all_maximum import AllMaximum
from cliquetool._problems.listing import Enumeration
from cliquetool._runtime.instance import Instance, Subgraph

_USUAL_VERTICES = 60
_MOST_VERTICES = 120  # for large cliques


def draw(axes: Any, graph: Graph, options: SearchOptions, progress: Progress) -> bool:
    found, is_complete = _largest(graph, options, progress)
    whole = Instance(graph, options.complement, options.selection.containing)
    number = {label: vertex for vertex, label in enumerate(whole.labels())}
    cliques = [[number[label] for label in clique] for clique in found[: len(COLOURS)]]
    picture = _picture(whole, _worth_showing(whole, cliques))
    is_knot = networkx.density(picture) > 0.4 and len(picture) > 12
    remark = (layouts.on_ring if is_knot else layouts.on_springs)(axes, picture, cliques)

    title = "No clique is marked"
    if cliques:
        kind = "maximum" if options.selection.max_size is None else "maximal"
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
    graph: Graph, options: SearchOptions, progress: Progress
) -> tuple[list[tuple[Any, ...]], bool]:
    """One more than can be marked, and whether the search ended in time."""
    selection = options.selection._replace(limit=len(COLOURS) + 1)
    found: list[tuple[Any, ...]] = []
    if selection.max_size is None:
        search = watched(AllMaximum(graph, options._replace(selection=selection)), progress)
    else:
        census = watched(Enumeration(graph, options), progress)
        sizes = census.tally("size")
        if not (sizes and census.complete):
            return found, census.complete
        selection = selection._replace(min_size=max(sizes))
        left = max(0, options.seconds() - census.seconds)
        largest = options._replace(selection=selection, time_limit=left)
        search = watched(Enumeration(graph, largest), progress)
    with suppress(TimeLimitError):
        found.extend(search.tuples())
    return found, search.complete


def _worth_showing(whole: Instance, cliques: list[list[int]]) -> list[int]:
    """The cliques, and then the vertices with most neighbours in them."""
    members = list(dict.fromkeys(chain.from_iterable(cliques)))[:_MOST_VERTICES]
    count = min(max(_USUAL_VERTICES, len(members) + 10), _MOST_VERTICES)
    near = Counter(chain.from_iterable(map(whole.core.neighbours, members)))
    others = range(min(whole.core.vertex_count, count))
    wanted = dict.fromkeys([*members, *dict(near.most_common(2 * count)), *others])
    return sorted(list(wanted)[:count])


def _picture(whole: Instance, vertices: list[int]) -> Any:
    part, picture = Subgraph(whole.core).induced(vertices), networkx.Graph()
    picture.add_nodes_from((vertex, {"label": shown(whole.label(vertex))}) for vertex in vertices)
    for index, vertex in enumerate(vertices):
        picture.add_edges_from((vertex, other) for other in part.outer(part.core.neighbours(index)))
    return picture
