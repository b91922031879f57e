"""The types of the public functions' arguments."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import IO, Any, Protocol, TypeAlias

from cliquetool._graph import Graph


class NetworkxGraph(Protocol):
    @property
    def nodes(self) -> Any: ...
    def adjacency(self) -> Any: ...


class DataFrame(Protocol):
    def itertuples(self) -> Any: ...


class SparseMatrix(Protocol):
    def tocoo(self) -> Any: ...


Path: TypeAlias = str | os.PathLike[str]
PathOrFile: TypeAlias = Path | IO[bytes] | IO[str]
Edges: TypeAlias = Iterable[Iterable[Any]]
GraphLike: TypeAlias = Graph | PathOrFile | NetworkxGraph | DataFrame | SparseMatrix | Edges

Clique: TypeAlias = tuple[Any, ...]
Containing: TypeAlias = Hashable | Iterable[Hashable]
Shard: TypeAlias = str | Sequence[int]
Weights: TypeAlias = Mapping[Any, Any] | PathOrFile
