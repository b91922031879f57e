"""Whether a mapping is a table of edges, as a data frame's `to_dict` gives it."""

from collections.abc import Collection, Mapping
from itertools import chain, islice
from numbers import Integral, Number
from typing import Any, NamedTuple

from cliquetool._io.objects.values import as_list

MOST_COLUMNS = 100
_SAMPLE = 1000


class Verdict(NamedTuple):
    is_table: bool
    is_sure: bool


_NEIGHBOURS = Verdict(is_table=False, is_sure=True)


def judge_as_columns(mapping: Mapping[Any, Any]) -> Verdict:
    """Columns have one length, and their names are no vertices."""
    if len(mapping) < 2:
        return _NEIGHBOURS
    first = next(iter(mapping.values()))
    is_too_wide = len(mapping) > MOST_COLUMNS and not _is_column_like(first, range(len(mapping)))
    if is_too_wide or not all(_is_column_like(each, first) for each in mapping.values()):
        return _NEIGHBOURS
    is_indexed = isinstance(first, Mapping)
    samples = [_sample(each) for each in islice(mapping.values(), MOST_COLUMNS)]
    cells = list(chain.from_iterable(samples))
    if cells and all(isinstance(cell, str) and cell in mapping for cell in cells):
        return _NEIGHBOURS
    try:
        has_repeats = sum(len(set(each)) for each in samples) < len(cells)
    except TypeError:  # a further column may hold lists
        has_repeats = False
    if is_indexed and any(isinstance(cell, Mapping) for cell in samples[0]):  # edges' attributes
        return _NEIGHBOURS
    if is_indexed:
        are_unfit = any(isinstance(cell, str) for cell in cells)  # as weights
    else:  # as neighbours
        are_unfit = has_repeats or any(isinstance(cell, float) for cell in cells)
    is_square = len(first) == len(mapping) and all(isinstance(cell, Number) for cell in cells)
    otherwise = Verdict(False, is_sure=is_indexed or not (is_square and are_unfit))
    names = list(mapping)
    if len(names) > MOST_COLUMNS or not all(isinstance(name, str) for name in names):
        return otherwise
    from cliquetool._io.readers.header import named_endpoints, named_weight

    named, has_weight = named_endpoints(names), named_weight(names) is not None
    if not (named or len(names) == 2 or (len(names) == 3 and named_weight(names) == 2)):
        return otherwise
    labels = first if is_indexed else chain(*(samples[column] for column in named or (0, 1)))
    if any(isinstance(label, str) and label in mapping for label in labels):
        return otherwise
    has_rows = not is_indexed or all(isinstance(row, Integral) for row in first)
    if not named:
        return Verdict(are_unfit, is_sure=False) if cells and has_rows else otherwise
    # Numbered names, such as gene1 and gene2, may as well be vertices.
    if has_rows and (has_weight or not any(map(str.isdigit, names[named[0]]))):
        return Verdict(True, is_sure=True)
    is_sure = are_unfit and not is_square
    return Verdict(is_sure or (len(names) == 2 and has_rows), is_sure)


def columns_of(mapping: Mapping[Any, Any]) -> dict[Any, Any]:
    first = next(iter(mapping.values()))
    if isinstance(first, Mapping):
        return {name: list(map(each.__getitem__, first)) for name, each in mapping.items()}
    return dict(mapping)


def holds_records(mapping: Mapping[Any, Any]) -> bool:
    """Whether each value is a row of such a table, under its number or id."""
    first = next(iter(mapping.values()), None)
    if not isinstance(first, Mapping) or not 2 <= len(first) <= MOST_COLUMNS:
        return False
    if not all(isinstance(name, str) and name not in mapping for name in first):
        return False
    if not all(isinstance(row, Mapping) and row.keys() == first.keys() for row in mapping.values()):
        return False
    from cliquetool._io.readers.header import named_endpoints

    names = list(first)
    named = named_endpoints(names)
    if not named or isinstance(cell := first[names[named[0]]], Mapping):
        return False
    return isinstance(cell, str) or not any(map(str.isdigit, names[named[0]]))


def _is_column_like(given: Any, first: Any) -> bool:
    if isinstance(given, Mapping) or isinstance(first, Mapping):
        are_mappings = isinstance(given, Mapping) and isinstance(first, Mapping)
        return are_mappings and given.keys() == first.keys()
    is_sized = hasattr(given, "__len__") and getattr(given, "ndim", 1) > 0
    is_ordered = is_sized and not isinstance(given, set | frozenset | str | bytes)
    return is_ordered and len(given) == len(first)


def _sample(column: Collection[Any]) -> list[Any]:
    if isinstance(column, Mapping):
        return list(islice(column.values(), _SAMPLE))
    return as_list(column)[:_SAMPLE]
