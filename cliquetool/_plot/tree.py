"""The search forest of an algorithm, as Tomita, Tanaka and Takahashi draw it."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

from cliquetool._errors import counted
from cliquetool._graph import LabelledGraph
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._plot.style import BLUE, GREY, entitle, shown
from cliquetool._problems.listing import Listing
from cliquetool._problems.table import MAXIMAL
from cliquetool._runtime.job import Progress

_MOST_INCHES = 18
_MOST_LEVELS = 24


@dataclass
class _Node:
    label: str
    children: list["_Node"] = field(default_factory=list)
    is_clique: bool = False
    goes_on: bool = False  # beyond the picture
    x: float = 0

    def is_dead(self) -> bool:
        return not (self.is_clique or self.goes_on) and all(map(_Node.is_dead, self.children))


def draw(axes: Any, graph: LabelledGraph, options: SearchOptions, progress: Progress) -> bool:
    search = MAXIMAL.job_for(graph, options).report_to(progress)
    root, leaves, is_whole = _forest(
        _tokens(search), lambda vertex: shown(search.instance.label(vertex))
    )
    levels = max((depth for _, depth in _below(root, 0)), default=1)
    width = leaves * _column_inches(
        max((len(node.label) for node, _ in _below(root, 0)), default=0)
    )
    axes.figure.set_size_inches(max(6, width), 1.6 + 0.45 * levels)
    _draw_children(axes, root, 0)
    axes.set(xlim=(-0.7, max(1, leaves) - 0.3), ylim=(levels + 0.5, 0.5))
    axes.set_axis_off()
    entitle(
        axes,
        f"Search forest of '{search.algorithm.name}'",
        options,
        "Results are filled, and dead ends grey",
        f"Only a part is drawn: the first {counted(leaves, 'path')}, down to level {levels}"
        * (not is_whole),
    )
    return search.is_in_time


def _tokens(search: Listing) -> Iterator[bytes]:
    """Tree form, with the vertices' numbers for labels."""
    numbers = kernel.Labels([0], [])  # enough to mark the stream as cut
    output = kernel.text_output(kernel.Format.tree, numbers, None)
    with search.stage():
        builder = kernel.GraphBuilder()
        builder.number_places(0, search.instance.native.vertex_count)
        output = kernel.text_output(kernel.Format.tree, builder.build()[1], None)
    with closing(search.pieces(output, with_dead_ends=True)) as pieces:
        for piece in pieces:
            yield from bytes(piece).replace(b",", b" ").split()


def _column_inches(longest_label: int) -> float:
    return 0.3 + 0.075 * longest_label


def _forest(tokens: Iterator[bytes], label_of: Callable[[int], str]) -> tuple[_Node, int, bool]:
    """The root, the number of leaves, and whether that is all of it."""
    path, leaves, longest, is_whole = [_Node("")], 0, 0, False
    for token in tokens:
        if token == b"back":
            path.pop()
        elif token == b"clique":
            path[-1].is_clique = True
        else:
            label, is_new_path = label_of(int(token)), bool(path[-1].children) or len(path) == 1
            longest = max(longest, len(label))
            is_too_wide = (leaves + is_new_path) * _column_inches(longest) > _MOST_INCHES
            if is_too_wide or len(path) > _MOST_LEVELS:
                break
            leaves += is_new_path
            path[-1].children.append(_Node(label, x=leaves - 1))
            path.append(path[-1].children[-1])
    else:
        is_whole = len(path) == 1
    for node in path:
        node.goes_on = True
    return path[0], leaves, is_whole


def _below(node: _Node, depth: int) -> Iterator[tuple[_Node, int]]:
    for child in node.children:
        yield child, depth + 1
        yield from _below(child, depth + 1)


def _draw_children(axes: Any, node: _Node, depth: int) -> None:
    for child in node.children:
        _draw_children(axes, child, depth + 1)
    if node.children:
        node.x = (node.children[0].x + node.children[-1].x) / 2
    for child in node.children:
        colour = GREY if child.is_dead() else BLUE
        if depth:
            axes.plot([node.x, child.x], [depth, depth + 1], color=colour, linewidth=1.2)
        axes.text(
            child.x,
            depth + 1,
            child.label,
            ha="center",
            va="center",
            fontsize=9,
            color="white" if child.is_clique else "#808080" if colour == GREY else "black",
            bbox={
                "boxstyle": "round,pad=0.35",
                "edgecolor": colour,
                "facecolor": BLUE if child.is_clique else "white",
            },
        )
