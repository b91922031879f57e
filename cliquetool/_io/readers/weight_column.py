"""Which column of an edge table holds the weights."""

from cliquetool._errors import excerpt
from cliquetool._io.readers.cells import is_number
from cliquetool._io.readers.header import Endpoints, find_column, named_weight, weight_like
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.trial import are_names_with_ids


def weight_column(reading: Reading, profile: Profile, endpoints: Endpoints) -> int | None:
    options, names, ends = reading.options, profile.names, endpoints[0] + endpoints[1]
    if options.weight_column is not None:
        if f"'{options.weight_column}':".encode() in reading.sample():
            return None  # it is a key of networkx's attributes
        if (column := find_column(reading.source, names, options.weight_column)) in ends:
            raise reading.source.error("--weight-column names the column of an endpoint")
        return column
    others = ["" if i in ends else name for i, name in enumerate(names)]
    if (named := named_weight(others)) is not None:
        return named
    after = max(ends) + 1
    if len(names) <= after:
        return _unnamed(reading, profile, ends)
    if not options.wants_weights:
        return None
    numeric = [i for i in range(after, len(names)) if any(map(is_number, profile.column(i).cells))]
    likely = set(numeric).intersection(weight_like(others, options.weight_flag == "--max-weight"))
    if len(numeric) > 1 and len(likely) == 1:
        return _guessed(reading, likely.pop(), names)
    if len(numeric) != 1 and not options.needs_weights:
        return None
    if len(numeric) > 1:
        listed = excerpt(", ".join(names[column] for column in numeric), 200)
        raise reading.source.error(f"give --weight-column: the weights may be any of {listed}")
    return numeric[0] if numeric else after


def _unnamed(reading: Reading, profile: Profile, ends: tuple[int, ...]) -> int:
    """The column after the endpoints, unless that is an id or is the same in every row."""
    after = max(ends) + 1
    width = min((len(row.fields) for row in profile.rows), default=0)
    if ends == (0, 2) and width == 3 and profile.column(1).kind == "fraction":
        return _guessed(reading, 1, [])
    if width < after + 2 or len(profile.rows) < 2:
        return after
    if ends[-1] == ends[0] + 2 and are_names_with_ids(profile, ends[0]):
        return _guessed(reading, after + 1, [])
    constant = profile.column(after).labels
    for index in range(after + 1, min(width, after + 10)) if len(constant) == 1 else ():
        column = profile.column(index)
        is_count = constant == {"0"} and column.kind == "integer" and not column.is_stamp
        if len(column.labels) > 1 and (column.kind == "fraction" or is_count):
            return _guessed(reading, index, [])
    return after


def _guessed(reading: Reading, column: int, names: list[str]) -> int:
    if reading.options.needs_weights:
        called = excerpt(names[column]) if names else f"column {column + 1}"
        reading.explain(f"{called} is taken for the weights", "see --weight-column")
    return column
