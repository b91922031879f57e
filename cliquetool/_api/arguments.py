"""What the public functions do with their arguments."""

import os
import warnings
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from cliquetool._errors import CliqueToolWarning
from cliquetool._graph import Graph
from cliquetool._options.search import LongRun
from cliquetool._problems.listing import Enumeration

if TYPE_CHECKING:
    from cliquetool._runtime.cluster import Cluster


Containing = Hashable | Iterable[Hashable]
Shard = str | Sequence[int] | None


def cluster_of(client: Any) -> "Cluster | None":
    if client is None:
        return None
    from cliquetool._runtime.cluster import Cluster

    return Cluster(client)


@contextmanager
def long_run(
    question: str, shard: Shard, checkpoint: str | os.PathLike[str] | None, client: Any
) -> Iterator[LongRun]:
    if checkpoint is None:
        yield LongRun(shard, None, cluster_of(client))
        return
    from cliquetool._runtime.checkpoint import open_checkpoint

    with open_checkpoint(os.fspath(checkpoint), {"question": question}) as opened:
        yield LongRun(shard, opened, cluster_of(client))


def warn_of(notes: list[str]) -> None:
    while notes:
        warnings.warn(notes.pop(0), CliqueToolWarning, stacklevel=3)


def count_of(enumeration: Enumeration) -> int:
    enumeration.tally()
    enumeration.check_in_time()
    return enumeration.cliques


def is_file(given: Any) -> bool:
    return isinstance(given, str | os.PathLike) or callable(getattr(given, "read", None))


def wanted(containing: Containing, graph: Graph | None = None) -> tuple[Hashable, ...]:
    if containing is None:
        return ()
    if isinstance(containing, str | bytes) or not isinstance(containing, Iterable):
        return (containing,)
    # A networkx node may itself be a tuple.
    if graph and isinstance(containing, tuple | frozenset) and graph._find(containing) is not None:
        return (containing,)
    return tuple(containing)
