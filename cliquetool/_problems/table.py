"""The one table of problems."""

from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from cliquetool import _algorithms
from cliquetool._errors import OptionError
from cliquetool._graph import LabelledGraph
from cliquetool._options.search import LONG_RUN_OPTIONS, SearchOptions
from cliquetool._runtime.job import Job, Resources

if TYPE_CHECKING:
    from cliquetool._options.ranking import RankOptions
    from cliquetool._problems.all_cliques import AllCliques
    from cliquetool._problems.all_maximum import AllMaximum
    from cliquetool._problems.centrality import VertexCentrality
    from cliquetool._problems.communities import Communities
    from cliquetool._problems.cover import Cover
    from cliquetool._problems.essential import EssentialVertices
    from cliquetool._problems.k_cliques import KCliques
    from cliquetool._problems.listing import Listing
    from cliquetool._problems.maximal import MaximalCliques
    from cliquetool._problems.maximum import MaximumSearch
    from cliquetool._problems.partition import Partition
    from cliquetool._problems.top import Ranked
    from cliquetool._problems.weighted import WeightedSearch

AnyJob = TypeVar("AnyJob", bound=Job, covariant=True)


class Problem(NamedTuple, Generic[AnyJob]):
    job: str  # a module of this folder and its class, which is loaded only when it is needed
    solved_as: str  # what an algorithm must solve to serve it
    # The options that it cannot take, and what users are then told.
    refuses: tuple[str, ...] = ()
    refusal: str = ""
    # What a checkpoint calls the listing of its cliques, and their count.
    listed_as: str = "enumerate"
    counted_as: str = "count"

    def check(self, options: SearchOptions) -> None:
        """It needs no graph, so that a slip is found before a large file is read."""
        algorithm = _algorithms.ALGORITHMS[options.algorithm]
        if self.solved_as not in algorithm.solves:
            hint = "; see 'maximum --all'" * (_algorithms.ALL_MAXIMUM in algorithm.solves)
            raise OptionError(
                f"{algorithm.name} finds {algorithm.solves[0]}, not {self.solved_as}{hint}"
            )
        if options.engine == "python" and not algorithm.is_published:
            raise OptionError(f"{algorithm.name} has no Python engine; name a published algorithm")
        if options.is_long_run and algorithm.is_published:
            raise OptionError(f"{algorithm.name} runs in one piece; long runs need -a auto")
        if any(map(options.is_given, self.refuses)):
            raise OptionError(self.refusal)

    def job_for(
        self, graph: LabelledGraph, options: SearchOptions, resources: Resources | None = None
    ) -> AnyJob:
        self.check(options)
        module, name = self.job.split(".")
        kind: type[AnyJob] = getattr(import_module(f"cliquetool._problems.{module}"), name)
        return kind(graph, options, resources or Resources())


_NO_LONG_RUN = "cannot be combined with --checkpoint, --shard or --scheduler"

MAXIMAL: "Problem[MaximalCliques]" = Problem("maximal.MaximalCliques", _algorithms.MAXIMAL)
K_CLIQUES: "Problem[KCliques]" = Problem(
    "k_cliques.KCliques",
    _algorithms.MAXIMAL,
    ("algorithm", "min_size", "max_size"),
    "--size-exactly needs -a auto, and no --min-size or --max-size",
)
ALL_CLIQUES: "Problem[AllCliques]" = Problem(
    "all_cliques.AllCliques", _algorithms.MAXIMAL, ("algorithm",), "--all-cliques needs -a auto"
)
COMMUNITIES: "Problem[Communities]" = Problem("communities.Communities", _algorithms.MAXIMAL)
MAXIMUM: "Problem[MaximumSearch]" = Problem(
    "maximum.MaximumSearch",
    _algorithms.MAXIMUM,
    ("shard",),
    "--shard needs --all or --count; for one clique, see --scheduler",
)
WEIGHTED: "Problem[WeightedSearch]" = Problem(
    "weighted.WeightedSearch",
    _algorithms.MAXIMUM,
    ("algorithm", *LONG_RUN_OPTIONS),
    f"--weights and --weighted need -a auto, and {_NO_LONG_RUN}",
)
ALL_MAXIMUM: "Problem[AllMaximum]" = Problem(
    "all_maximum.AllMaximum",
    _algorithms.ALL_MAXIMUM,
    listed_as="maximum --all",
    counted_as="maximum --count",
)
ESSENTIAL: "Problem[EssentialVertices]" = Problem(
    "essential.EssentialVertices",
    _algorithms.ALL_MAXIMUM,
    LONG_RUN_OPTIONS,
    f"--essential {_NO_LONG_RUN}",
)
COVER: "Problem[Cover]" = Problem(
    "cover.Cover", _algorithms.ALL_MAXIMUM, LONG_RUN_OPTIONS, f"--cover {_NO_LONG_RUN}"
)
PARTITION: "Problem[Partition]" = Problem(
    "partition.Partition",
    _algorithms.ALL_MAXIMUM,
    ("algorithm", "containing", *LONG_RUN_OPTIONS),
    f"--partition needs -a auto and no --containing, and {_NO_LONG_RUN}",
)
TOP_MAXIMAL: "Problem[Ranked]" = Problem("top.TopMaximal", _algorithms.MAXIMAL)
TOP_MAXIMUM: "Problem[Ranked]" = Problem("top.TopMaximum", _algorithms.ALL_MAXIMUM)
CENTRALITY: "Problem[VertexCentrality]" = Problem(
    "centrality.VertexCentrality", _algorithms.MAXIMAL
)


def top_problem(rank: "RankOptions") -> "Problem[Ranked]":
    return TOP_MAXIMUM if rank.maximum else TOP_MAXIMAL


def cliques_problem(options: SearchOptions) -> "Problem[Listing]":
    """The maximal cliques, unless the options ask for all cliques, or for those of one size."""
    if options.size_exactly is not None:
        return K_CLIQUES
    return ALL_CLIQUES if options.all_cliques else MAXIMAL


def maximum_problem(options: SearchOptions) -> "Problem[MaximumSearch]":
    """The largest clique, unless the options ask for the heaviest."""
    return WEIGHTED if options.weights is not None or options.weighted else MAXIMUM


def problem_solved_by(name: str) -> Problem[Any]:
    """The problem for which an algorithm was made. For `auto`, that is the maximal cliques."""
    solves = _algorithms.find_algorithm(name).solves[0]
    return next(each for each in (MAXIMAL, MAXIMUM, ALL_MAXIMUM) if each.solved_as == solves)


def problem_to_write(options: SearchOptions) -> Problem[Any]:
    """As `cliques_problem`, unless the algorithm is one for maximum cliques."""
    solved = problem_solved_by(options.algorithm)
    if solved is MAXIMAL or cliques_problem(options) is not MAXIMAL:
        return cliques_problem(options)
    return solved
