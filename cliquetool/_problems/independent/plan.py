"""Which methods work on a part, from when, and for what share of the time."""

from cliquetool._problems.independent.exact_searches import (
    BranchAndReduce,
    CliqueSolver,
    RussianDolls,
    WeightedCliqueSolver,
)
from cliquetool._problems.independent.flow import Flow
from cliquetool._problems.independent.local_searches import Penalties, Swaps
from cliquetool._problems.independent.method import Method
from cliquetool._problems.independent.part import Part
from cliquetool._problems.independent.relaxation import Relaxation
from cliquetool._runtime.job import Job

# The most vertices for a method that holds a matrix, or a copy of the graph at each level.
_MOST_FOR_MATRIX = 2048
_MOST_FOR_COPIES = 3000
_MOST_FOR_RELAXATION = 100_000
_MOST_CONFLICTS_FOR_RELAXATION = 2_000_000
# The search with penalties gains one vertex at a time, which is too slow for more.
_MOST_FOR_PENALTIES = 100_000
# The likeliest method works alone for this long, so that a quick answer repeats.
_OPENING_SECONDS = 0.1


def _suits_clique_solver(part: Part) -> bool:
    """Whether a bound by colours is likely to beat reductions, as on a small or a dense graph."""
    return part.vertex_count <= 300 or 25 * part.conflict_count >= part.vertex_count**2


def _suits_relaxation(part: Part) -> bool:
    """Colours bound well where the cliques are tiny, or where nearly all pairs are adjacent."""
    if part.is_for_cliques:
        return 6 < part.mean_conflicts < part.vertex_count / 2
    return bool(part.weights) or not _suits_clique_solver(part)


def methods_for(job: Job, part: Part, clique_solver: type[Method] = CliqueSolver) -> list[Method]:
    """The numbers are shares of the time. They were set on PACE's graphs and on set packings."""
    solver = WeightedCliqueSolver if part.weights else clique_solver
    count, later = part.vertex_count, _OPENING_SECONDS
    methods: list[Method]
    if part.is_for_cliques:
        methods = [solver(job, part, 8)]
    elif _suits_clique_solver(part):
        methods = [solver(job, part, 8), BranchAndReduce(job, part, 0.3, later)]
    else:
        methods = _methods_for_sparse(job, part, solver)
    if part.weights and count <= _MOST_FOR_MATRIX and part.mean_conflicts > 10:
        has_symmetry = 10 * len(set(part.weights)) <= count
        methods.append(RussianDolls(job, part, 4 if has_symmetry else 0.1, later))
    is_held = count <= (_MOST_FOR_MATRIX if part.is_for_cliques else _MOST_FOR_RELAXATION)
    if is_held and 0 < part.conflict_count <= _MOST_CONFLICTS_FOR_RELAXATION:
        share, delay = (8, later) if _suits_relaxation(part) else (0.3, 2)
        methods.append(Relaxation(job, part, share, delay))
    return methods


def _methods_for_sparse(job: Job, part: Part, solver: type[Method]) -> list[Method]:
    count = part.vertex_count
    methods: list[Method] = [Swaps(job, part, 0.5 if count <= _MOST_FOR_PENALTIES else 3)]
    if not part.weights and count <= _MOST_FOR_PENALTIES:
        methods.append(Penalties(job, part, 3))
    if part.lacks_flow:
        methods.append(Flow(job, part, 1, delay=count / 200_000))
    if count <= _MOST_FOR_COPIES:
        methods.append(BranchAndReduce(job, part, 1))
    if count <= _MOST_FOR_MATRIX or 100 * part.conflict_count >= count**2:
        methods.append(solver(job, part, 4 if 50 * part.mean_conflicts > max(500, count) else 1))
    return methods
