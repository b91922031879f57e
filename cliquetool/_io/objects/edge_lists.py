"""Edges one by one: pairs, pairs with a weight, and records with named fields."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from numbers import Integral, Real
from typing import Any

from cliquetool._deadline import in_batches, listed
from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.objects.building import (
    MISSING_ENDPOINT,
    Conversion,
    from_ends,
    guessed,
    numbered_endpoints,
    numbers_of,
)
from cliquetool._io.objects.values import as_list

_PLAIN = {tuple, list}


def from_edges(edges: Iterable[Any], conversion: Conversion) -> LabelledGraph:
    # A third integer may be a weight, but may as well be a vertex or a cell of a matrix.
    takes_any_weight = conversion.expects_edge_weights or hasattr(edges, "_viewer")
    ends: list[Any] = []
    weights: list[Any] = []
    batches = in_batches(edges)
    for batch in batches:
        if not ends and _is_record(batch[0]):
            return _from_records(listed(chain(batch, chain.from_iterable(batches))), conversion)
        is_plain = set(map(type, batch)) <= _PLAIN and set(map(len, batch)) == {2}
        if is_plain and not conversion.edge_filter:
            ends += chain.from_iterable(batch)
            weights += [None] * len(batch) if conversion.keeps_edge_weights else ()
            continue
        for edge in batch:
            first, second, weight = _fields(edge, conversion, takes_any_weight)
            ends += first, second
            weights.append(weight)
    graph = _from_labelled_ends(ends, weights, conversion)
    if conversion.expects_edge_weights and len(weights) == 3 and _is_symmetric(ends, weights):
        remedy = "give a matrix as numpy.array(matrix)"
        return guessed(graph, "the 3 by 3 numbers are read as edges", remedy, conversion)
    return graph


def from_columns(columns: Mapping[Any, Sequence[Any]], conversion: Conversion) -> LabelledGraph:
    """A table of edges, as columns under their names."""
    names, cells = list(map(str, columns)), list(columns.values())
    source, target, weight = edge_columns(names, conversion, "the records")
    named = named_by_family(names, source, target, lambda column: as_list(cells[column]))
    pairs = zip(*named or (as_list(cells[source]), as_list(cells[target])), strict=True)
    ends = listed(chain.from_iterable(pairs))
    if type(None) in set(map(type, ends)):
        raise InputError(MISSING_ENDPOINT)
    weights = None if weight is None else cells[weight]
    if hasattr(weights, "__array__"):
        import numpy as np

        weights = list(np.asanyarray(weights))  # NumPy's scalars keep their precision
    return _from_labelled_ends(ends, weights, conversion)


def edge_columns(
    names: list[str], conversion: Conversion, what: str
) -> tuple[int, int, int | None]:
    """Those of the two endpoints, and that of the weight if it is wanted and there is one."""
    from cliquetool._io.readers.header import named_endpoints, named_weight

    has_weight = len(names) == 3 and (conversion.expects_edge_weights or named_weight(names) == 2)
    is_plain = (len(names) == 2 or has_weight) and named_weight(names[:2]) is None
    endpoints = named_endpoints(names) or ((0, 1) if is_plain else None)
    if endpoints is None:
        raise InputError(
            f"{what} must list edges, in two columns or in those named source and target, or be "
            "a matrix with the same labels on both axes; for measurements, see cliquetool.correlate"
        )
    others = [column for column in range(len(names)) if column not in endpoints]
    named = named_weight([names[column] for column in others])
    if conversion.expects_edge_weights and named is None and len(others) != 1:
        raise InputError(f"{what} must have a column named weight")
    is_weighted = conversion.wants_edge_weights and (named is not None or len(others) == 1)
    return *endpoints, others[named or 0] if is_weighted else None


def named_by_family(
    names: list[str], source: int, target: int, cells_of: Callable[[int], list[Any]]
) -> tuple[list[str], list[str]] | None:
    """The two endpoints as in a file, if individuals have the same id in different families."""
    from cliquetool._io.readers.header import with_families

    ends = with_families(names, source, target)
    if len(ends[0]) == 1:
        return None
    sources, targets = (list(zip(*map(cells_of, end), strict=True)) for end in ends)
    everyone = {*sources, *targets}
    if any(individual is None or individual != individual for _, individual in everyone):
        raise InputError(MISSING_ENDPOINT)
    if len({individual for _, individual in everyone}) == len(everyone):
        return None
    return [f"{a}:{b}" for a, b in sources], [f"{a}:{b}" for a, b in targets]


def _from_labelled_ends(
    ends: list[Any], weights: Sequence[Any] | None, conversion: Conversion
) -> LabelledGraph:
    number = numbered_endpoints(ends)
    # Arrow's scalars of two types differ, even if their values are equal.
    if any(hasattr(kind, "as_py") for kind in set(map(type, number))):
        ends = [end.as_py() if hasattr(end, "as_py") else end for end in ends]
        number = numbered_endpoints(ends)
        if None in number:
            raise InputError(MISSING_ENDPOINT)
    return from_ends(list(number), numbers_of(ends, number, len(ends)), weights, conversion)


def _is_symmetric(ends: list[Any], weights: list[Any]) -> bool:
    """Whether three weighted edges are so as the rows of a matrix."""
    if not all(isinstance(cell, Real) for cell in ends + weights):
        return False
    return [ends[1], weights[0], weights[1]] == [ends[2], ends[4], ends[5]]


def _fields(edge: Any, conversion: Conversion, takes_any_weight: bool) -> tuple[Any, Any, Any]:
    if isinstance(edge, Iterable) and not isinstance(edge, str | bytes | Mapping):
        match list(edge):
            case [first, second] if not conversion.edge_filter:
                return first, second, None
            case [first, second, weight] if takes_any_weight or is_weight(weight, first):
                return first, second, weight
    if conversion.edge_filter:
        raise InputError(f"an edge must be two vertices and a weight, not {excerpt(str(edge))}")
    raise InputError(
        f"an edge must be a pair, not {excerpt(str(edge))}; give a weight as a float, "
        "and an adjacency matrix as numpy.array(matrix)"
    )


def is_weight(third: Any, first: Any) -> bool:
    """Whether it cannot be of one kind with the vertices."""
    if isinstance(third, Mapping):
        return True
    is_fraction = isinstance(first, Real) and not isinstance(first, Integral)
    are_integers = isinstance(first, Integral) and isinstance(third, Integral)
    return isinstance(third, Real) and not (is_fraction or are_integers)


def _is_record(edge: Any) -> bool:
    if isinstance(edge, tuple) and len(edge) > 2 and hasattr(edge, "_asdict"):
        from cliquetool._io.readers.header import named_endpoints

        return named_endpoints(list(edge._asdict())) is not None
    return isinstance(edge, Mapping)


def _from_records(records: list[Any], conversion: Conversion) -> LabelledGraph:
    rows = [each._asdict() if hasattr(each, "_asdict") else each for each in records]
    if not all(isinstance(row, Mapping) for row in rows):
        raise InputError("some edges are records with named fields, but not all")
    names = dict.fromkeys(chain.from_iterable(rows))
    return from_columns({name: [row.get(name) for row in rows] for name in names}, conversion)
