"""Which cliques are the best."""

from typing import Literal, get_args

from cliquetool._errors import OptionError
from cliquetool._options.declaration import Options, one_of, option
from cliquetool._options.search import LARGEST_SIZE, SearchOptions

RankKey = Literal["size", "vertex-weight", "edge-weight", "mean-edge-weight"]


def _key(by: str) -> str:
    return one_of("by", str(by).replace("_", "-"), get_args(RankKey))


class RankOptions(Options):
    n: int = option(
        10,
        "How many cliques; 10 by default.",
        int,
        "N",
        least=0,
        normal_form=lambda n: min(n, LARGEST_SIZE),
    )
    by: RankKey | None = option(
        None,
        "size (default), vertex-weight, edge-weight (their sum) or mean-edge-weight.",
        metavar="KEY",
        normal_form=_key,
    )
    maximum: bool = option(False, "Rank only the maximum cliques.", bool)
    per_vertex: bool = option(False, "Give the best clique of each vertex instead.", bool)
    absolute: bool = option(False, "Ignore the signs of the weights, also in a filter.", bool)

    def key_with(self, search: SearchOptions) -> RankKey:
        """What the cliques are ranked by. It needs no graph, so a slip is found early."""
        has_weights = search.weights is not None or search.weighted
        key = self.by or ("vertex-weight" if has_weights else "size")
        if has_weights and key != "vertex-weight":
            raise OptionError(f"--weights and --weighted weigh vertices, which --by {key} ignores")
        if self.needs_edge_weights and search.complement:
            raise OptionError(f"the edges of a --complement have no weights for --by {key}")
        return key

    @property
    def needs_edge_weights(self) -> bool:
        return self.by in ("edge-weight", "mean-edge-weight")
