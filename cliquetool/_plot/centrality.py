"""The vertices with the highest maximal clique centrality, as bars."""

from decimal import Decimal
from math import log10
from typing import Any

from matplotlib.ticker import MaxNLocator

from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._plot.style import BLUE, entitle, shown
from cliquetool._problems.table import CENTRALITY
from cliquetool._runtime.job import Progress

_MOST_BARS = 20
_LARGEST_IN_FULL = 10**7


def draw(axes: Any, graph: LabelledGraph, options: SearchOptions, progress: Progress) -> bool:
    search = CENTRALITY.job_for(graph, options).report_to(progress)
    columns = search.columns()
    leading = [vertex for vertex in columns.leading(_MOST_BARS) if columns.mcc[vertex]]
    values = [columns.mcc[vertex] for vertex in leading]
    # The values can be far beyond a float, so they are scaled here and not by the axis.
    is_logarithmic = bool(values) and values[0] > 100 * values[-1]
    power = int(log10(values[0])) if values and values[0] >= _LARGEST_IN_FULL else 0
    lengths = [log10(value) if is_logarithmic else value / 10**power for value in values]
    bars = axes.barh(range(len(values)), lengths, color=BLUE)
    axes.bar_label(bars, list(map(_written, values)), padding=3, fontsize=8)
    axes.set_yticks(range(len(values)), [shown(graph.labels[vertex]) for vertex in leading])
    axes.set_ylim(max(len(values), 5) - 0.4, -0.6)
    axes.margins(x=0.15)
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    axes.xaxis.set_major_formatter("1e{x:.0f}" if is_logarithmic else "{x:,.0f}")
    scale = (
        ", on a logarithmic scale" if is_logarithmic else f", in units of 1e{power}" * (power > 0)
    )
    axes.set_xlabel("maximal clique centrality (MCC)" + scale)
    axes.spines[["top", "right"]].set_visible(False)
    caveat = "" if search.complete else "Only a part: the search stopped at the time limit"
    entitle(axes, f"The leading {len(values)} of {graph.vertex_count:,} vertices", options, caveat)
    return search.complete


def _written(value: int) -> str:
    return f"{value:,}" if value < _LARGEST_IN_FULL else f"{Decimal(value):.2e}".replace("+", "")
