"""The types of the results that users get."""

from collections.abc import Iterable
from typing import Any, NamedTuple, Self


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

    def __repr__(self) -> str:
        plain = super().__repr__()
        return plain if self._weight is None else f"{plain[:-1]}, weight={self._weight!r})"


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
