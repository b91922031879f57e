"""The types of the public functions' arguments."""

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import IO, Any, Protocol, TypeAlias

from cliquetool._graph import Graph


class NetworkxGraph(Protocol):
    @property
    def nodes(self) -> Any: ...
    def adjacency(self) -> Any: ...


class IgraphGraph(Protocol):
    def get_edgelist(self) -> Any: ...


class RustworkxGraph(Protocol):
    def edge_list(self) -> Any: ...


class DataFrame(Protocol):
    @property
    def columns(self) -> Any: ...


class Array(Protocol):
    def __array__(self) -> Any: ...


class SparseMatrix(Protocol):
    def tocoo(self) -> Any: ...


Path: TypeAlias = str | os.PathLike[str]
PathOrFile: TypeAlias = Path | IO[bytes] | IO[str]
Edges: TypeAlias = Iterable[Iterable[Any]]
Neighbours: TypeAlias = Mapping[Any, Iterable[Any]]
LibraryGraph: TypeAlias = NetworkxGraph | IgraphGraph | RustworkxGraph
GraphLike: TypeAlias = (
    Graph | PathOrFile | LibraryGraph | DataFrame | Array | SparseMatrix | Edges | Neighbours
)

Clique: TypeAlias = tuple[Any, ...]
Containing: TypeAlias = Hashable | Iterable[Hashable]
Shard: TypeAlias = str | Sequence[int]
Weights: TypeAlias = Mapping[Any, Any] | Sequence[Any] | Array | PathOrFile
