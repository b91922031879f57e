"""The histogram of the sizes of the maximal cliques."""

from typing import Any

from matplotlib.ticker import MaxNLocator, NullFormatter

from cliquetool._errors import counted
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import SearchOptions
from cliquetool._plot.style import BLUE, entitle
from cliquetool._problems.table import MAXIMAL
from cliquetool._runtime.job import Progress


def draw(axes: Any, graph: LabelledGraph, options: SearchOptions, progress: Progress) -> bool:
    search = MAXIMAL.job_for(graph, options).report_to(progress)
    counts = search.tally("size")
    axes.bar(list(counts), list(counts.values()), color=BLUE)
    axes.set(xlabel="vertices", ylabel="maximal cliques")
    axes.set_xlim(min(counts, default=1) - 1, max(counts, default=1) + 1)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    if counts and max(counts.values()) > 100 * min(counts.values()):
        axes.set_yscale("log")
        axes.set_ylim(bottom=0.5)
        axes.yaxis.set_minor_formatter(NullFormatter())
    else:
        axes.set_ylim(0, 1.05 * max(counts.values(), default=1))
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.yaxis.set_major_formatter("{x:,.0f}")
    axes.spines[["top", "right"]].set_visible(False)
    caveat = "" if search.complete else "Only a part: the search stopped at the time limit"
    entitle(axes, counted(search.cliques, "maximal clique"), options, caveat)
    return search.complete
