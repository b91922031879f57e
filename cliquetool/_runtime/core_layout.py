"""How a search for maximum cliques holds its core: root by root, or as one matrix in some order.

Amounts of work are in the kernel's units of some nanoseconds. Unlike a clock, they make a run on
one thread repeatable.
"""

from collections.abc import Sequence

from cliquetool._native import kernel

_MOST_TRIAL_WORK = 1 << 22
_TRIAL_WORK_A_CELL = 32
_FULL_WORK = 1 << 24


def fill_matrix_if_small(core: kernel.PreparedCore, tuning: kernel.Tuning) -> None:
    if 0 < core.vertex_count <= tuning.largest_matrix:
        core.fill_matrix()


def may_hide_colouring(core: kernel.PreparedCore, vertex_count: int) -> bool:
    """Whether the matrix, of so many vertices, is dense. A sparse graph seldom hides one."""
    return 10 * core.non_edge_count() < 3 * vertex_count * vertex_count


def closes_gap(colours: int, clique_size: int, greedy_colours: int) -> bool:
    """An order by colour classes wins if it closes most of the gap that one by degrees leaves."""
    return 3 * colours < greedy_colours + 2 * clique_size


def core_for_size(
    graph: kernel.Graph, best: kernel.Incumbent, tuning: kernel.Tuning, order: Sequence[int]
) -> kernel.PreparedCore:
    """The core for a search that already knows the size to beat, which is that of `best`.

    It has no seed, so that every process that shares the search prepares the same core.
    """
    core = kernel.PreparedCore(graph, best, False, order)
    fill_matrix_if_small(core, tuning)
    count, wanted, greedy_colours = core.vertex_count, best.size + 1, best.upper_bound
    has_gap = greedy_colours > wanted + 2
    if core.has_matrix and tuning.heuristics and has_gap and may_hide_colouring(core, count):
        trial_work = min(_MOST_TRIAL_WORK, _TRIAL_WORK_A_CELL * count * count)
        if closes_gap(core.recolour(trial_work, wanted, 0), wanted, greedy_colours):
            core.recolour(_FULL_WORK, wanted, 0)
            core.order_by_colour()
    return core
