"""The types of the results that users get."""

import operator
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, Self, SupportsIndex

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class _Fields(NamedTuple):
    vertices: tuple[Any, ...]
    size: int
    upper_bound: int | float
    optimal: bool


class MaximumClique(_Fields):
    """The result of `maximum_clique`: a named tuple of four items, which also has a `weight`.

    Attributes
    ----------
    vertices : tuple
        The best clique that was found, in label order.
    size : int
        Its number of vertices.
    upper_bound : int or float
        No clique is larger than this, or in a search with weights, heavier.
    optimal : bool
        Whether the clique is proven to be a maximum one.
    weight : int or float
        The sum of its vertices' weights, or without weights its size. It is no item of the tuple.
        A sum that is too small for a float is a ``Decimal``.

    Examples
    --------
    >>> heaviest = cliquetool.maximum_clique([(1, 2), (2, 3)], weights={1: 5, 2: 1, 3: 2})
    >>> heaviest
    MaximumClique(vertices=(1, 2), size=2, upper_bound=6, optimal=True, weight=6)
    >>> vertices, size, upper_bound, optimal = heaviest
    """

    _weight: int | float | None = None

    def __new__(
        cls,
        vertices: tuple[Any, ...],
        size: int,
        upper_bound: int | float,
        optimal: bool,
        *,
        weight: int | float | None = None,
    ) -> Self:
        clique = super().__new__(cls, vertices, size, upper_bound, optimal)
        clique._weight = weight
        return clique

    @property
    def weight(self) -> int | float:
        return self.size if self._weight is None else self._weight

    @weight.setter
    def weight(self, weight: int | float) -> None:
        self._weight = weight

    def _replace(self, /, **changes: Any) -> Self:
        weight = changes.pop("weight", self._weight)
        fields: Iterable[Any] = super()._replace(**changes)
        return type(self)(*fields, weight=weight)

    __replace__ = _replace

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Release 0.1 pickled the weight under its public name."""
        for name, value in state.items():
            setattr(self, name, value)

    def __repr__(self) -> str:
        plain = super().__repr__()
        return plain if self._weight is None else f"{plain[:-1]}, weight={self._weight!r})"


class Centrality(NamedTuple):
    """What `centrality` gives for one vertex.

    Attributes
    ----------
    degree : int
        Its number of neighbours.
    cliques : int
        The number of maximal cliques that hold it.
    largest : int
        The size of the largest of those.
    mcc : int
        Its maximal clique centrality: the sum of (size - 1)! over those cliques.
    """

    degree: int
    cliques: int
    largest: int
    mcc: int


class CliqueArray:
    """The result of `clique_array`: many cliques in a few NumPy arrays, as in a CSR matrix.

    Clique i is ``labels[members[offsets[i]:offsets[i + 1]]]``. `len` gives the number of cliques,
    and indexing or iterating gives them as tuples.

    Attributes
    ----------
    members : numpy.ndarray of int32
        The vertices of all cliques, end to end, as places in `labels`. They ascend in each clique.
    offsets : numpy.ndarray of int64
        Where each clique starts in `members`, and then where the last one ends.
    labels : numpy.ndarray
        The vertices in label order, as integers if all are, and otherwise as objects. With
        `containing`, only those that can be in a clique are there.

    Examples
    --------
    >>> cliques = cliquetool.clique_array([("a", "b"), ("a", "c"), ("b", "c")])
    >>> cliques.members.tolist(), cliques.offsets.tolist(), cliques.labels.tolist()
    ([0, 1, 2], [0, 3], ['a', 'b', 'c'])
    >>> len(cliques), cliques[0]
    (1, ('a', 'b', 'c'))
    """

    def __init__(
        self, members: "NDArray[np.int32]", offsets: "NDArray[np.int64]", labels: "NDArray[Any]"
    ) -> None:
        self.members = members
        self.offsets = offsets
        self.labels = labels

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, index: SupportsIndex) -> tuple[Any, ...]:
        place = range(len(self))[operator.index(index)]
        members = self.members[self.offsets[place] : self.offsets[place + 1]]
        return tuple(self.labels[members].tolist())

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        return f"<cliquetool.CliqueArray of {len(self)} cliques on {len(self.labels)} vertices>"


class Verdict:
    """The result of `verify`. It is true if all is well.

    Attributes
    ----------
    message : str
        One line. It starts with ``ok:``, or with ``wrong:`` and then gives a counterexample.

    Examples
    --------
    >>> verdict = cliquetool.verify([(1, 2), (2, 3)], [(1, 2)])
    >>> bool(verdict), verdict.message
    (False, 'wrong: the cliques: a clique is missing: 2 3')
    """

    def __init__(self, is_right: bool, message: str) -> None:
        self._is_right = is_right
        self.message = message

    def __bool__(self) -> bool:
        return self._is_right

    def __str__(self) -> str:
        return self.message

    def __repr__(self) -> str:
        return f"<cliquetool.Verdict {self.message!r}>"
