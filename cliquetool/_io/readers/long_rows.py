"""Whether the rows of a table hold more vertices than two, as neighbours or as a group."""

from cliquetool._io.readers.cells import is_missing
from cliquetool._io.readers.profile import Column, Profile


def are_neighbour_lists(profile: Profile) -> bool:
    """Whether each row has a vertex of its own, and then any number of others."""
    if profile.width < 3 or len(profile.rows) < 4 or not _are_firsts_distinct(profile):
        return False
    rows = [row.fields for row in profile.table.rows]
    firsts = Column([row[0] for row in rows])
    further = Column([field for row in rows for field in row[2:]])
    widths = {sum(not is_missing(field) for field in row) for row in rows}
    # Numbers in rows of one or two widths are rather weights and times.
    is_ragged = len(widths) > 2 or (further.kind == "word" and profile.width > 3)
    shared = len(further.labels & firsts.labels)
    has_one_side = further.kind == firsts.kind and 2 * shared >= len(further.labels) > 2
    # The first member of a group would be met again, at least in so many rows.
    are_keys = len(widths) > 4 and len(rows) > (100 if shared else 20)
    is_unpadded = not profile.table.even_width and further.kind != "fraction"
    return is_ragged and (has_one_side or (are_keys and is_unpadded))


def hold_further_vertices(profile: Profile) -> bool:
    """Whether a further column draws on the labels of the first two."""
    columns = list(map(profile.column, range(2, min(profile.width, 12))))
    ends = profile.column(0).labels | profile.column(1).labels if columns else set()
    shared = [(each, len(each.labels & ends)) for each in columns]
    if any(each.kind == "word" and count > max(1, len(each.labels) / 8) for each, count in shared):
        return True
    # One or two such columns of numbers are most likely weights or times.
    numbers = sum(2 * count >= len(each.labels) > 1 for each, count in shared)
    return numbers > 2 and not profile.names


def are_padded_lists(profile: Profile) -> bool:
    """A spreadsheet gives rows of any length the same number of fields."""
    is_padded = profile.table.even_width > 2 and len({row.filled for row in profile.rows}) > 2
    return is_padded and not profile.names and hold_further_vertices(profile)


def advice_if_uneven(profile: Profile, fits_pairs: bool = True) -> str:
    """The formats that fit the sample, should its rows prove too uneven for an edge list."""
    is_uneven = profile.table.even_width != 2 and len({row.filled for row in profile.rows}) > 1
    has_labels = is_uneven and profile.column(2).kind != "fraction"
    fitting = {
        "adjlist if rows list a vertex and its neighbours": has_labels
        and _are_firsts_distinct(profile),
        "groups if all in a row are joined": has_labels,
        "edgelist to read the first two fields": fits_pairs,
    }
    remedies = [f"--input-format {remedy}" for remedy, fits in fitting.items() if fits]
    return f"give {', or '.join(remedies)}" if remedies else "see --input-format"


def _are_firsts_distinct(profile: Profile) -> bool:
    return len(profile.column(0).labels) == len(profile.rows)
