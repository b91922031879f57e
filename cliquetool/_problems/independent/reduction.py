"""The order in which the reductions are applied. The kernel has the rules themselves."""

from cliquetool._native import kernel

SAFE_RULES = kernel.ReductionRules(structions=True, unconfined=True)
# These lose more vertices but add edges. That helps the local searches on a large graph, while on
# a small or a weighted one it only weakens the bounds.
_DENSIFYING_RULES = kernel.ReductionRules(structions=True, most_added_edges=40, unconfined=True)
_SIZES_TO_DENSIFY = range(1000, 200_000)

_TIE_RULES = kernel.ReductionRules(outweighed=True)

# A pass that removes less than this share of the vertices is the last of its kind.
_LEAST_GAIN = 0.001
# A longer flow would hold up the local search, so it is left to the portfolio.
_FLOW_STEPS = 20_000_000
_MOST_VERTICES_FOR_FLOW = 200_000


def reduce(reducer: kernel.Reducer, is_weighted: bool) -> bool:
    """Returns whether no component of what is left has a set of over half its weight."""
    is_half = _reduce_by(reducer, SAFE_RULES)
    if not is_weighted and reducer.vertex_count in _SIZES_TO_DENSIFY:
        is_half = _reduce_by(reducer, _DENSIFYING_RULES)
    return is_half


def is_reducible(conflicts: kernel.Graph) -> bool:
    """Whether the largest component that is left lacks over a tenth of the vertices."""
    reducer = kernel.Reducer(conflicts, [])
    _reduce_by(reducer, SAFE_RULES)
    largest = max((each.graph.vertex_count for each in reducer.components()), default=0)
    return 10 * largest < 9 * conflicts.vertex_count


def reduce_keeping_ties(reducer: kernel.Reducer) -> list[int]:
    """Returns the vertices that it has taken, which are in every best set."""
    taken: list[int] = []
    while True:
        while reducer.apply(_TIE_RULES):
            pass
        left = reducer.remainder()
        critical = kernel.critical_set(left.graph, left.weights, True, kernel.NO_LIMIT) or []
        if not critical:
            return taken
        vertices = list(map(left.vertices.__getitem__, critical))
        reducer.include(vertices)
        taken += vertices


def _reduce_by(reducer: kernel.Reducer, rules: kernel.ReductionRules) -> bool:
    while True:
        while reducer.apply(rules) > _LEAST_GAIN * reducer.vertex_count:
            pass
        if not reducer.vertex_count:
            return True
        if reducer.vertex_count > _MOST_VERTICES_FOR_FLOW:
            return False
        left = reducer.remainder()
        critical = kernel.critical_set(left.graph, left.weights, False, _FLOW_STEPS)
        if not critical:
            return critical is not None
        reducer.include(list(map(left.vertices.__getitem__, critical)))
        if len(critical) <= _LEAST_GAIN * reducer.vertex_count:
            return True
