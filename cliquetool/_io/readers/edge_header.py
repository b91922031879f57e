"""Whether an edge table starts with a header, and what titles stand above that."""

import re
from collections import Counter
from itertools import islice

from cliquetool._io.readers.cells import is_missing, is_number, is_text
from cliquetool._io.readers.header import is_usual_name, named_endpoints, named_weight, twin_columns
from cliquetool._io.readers.profile import MOST_TITLE_ROWS, Profile, title_count
from cliquetool._io.readers.reading import Row
from cliquetool._io.readers.table import Table
from cliquetool._options.reading import ReadOptions

# Below these chances of being an edge, a row is taken for a header, and then even without a note.
_UNLIKELY = 2e-3
_BEYOND_DOUBT = 1e-5


def profile_of_edges(table: Table, options: ReadOptions) -> tuple[Profile, bool]:
    """With whether its top is beyond doubt."""
    rows = table.rows
    if options.header is False or not rows:
        return Profile(table), True
    if len(rows) > 2 and _is_rule(rows[1]):
        profile = Profile(table, rows[:1], rows[0])
        return profile.with_table(profile.table.below(rows[1].line)), True
    if named := _by_names(table, options):
        return _with_further_names(named), bool(named.table.rows or options.header)
    if options.header:
        return Profile(table, rows[:1], rows[0]), True
    if titled := _above_numbers(table):
        header, below = titled.header, titled.table.rows
        return titled, header is not None and chance_of_edge(header, below) < _BEYOND_DOUBT
    start = title_count(rows)
    if not (start and _recur(rows[:start], rows[start + 1 :])):
        chance = chance_of_edge(rows[start], rows[start + 1 :])
        # Two sides have unlike names, as in `person,film`, so one usual name must do.
        if chance <= _UNLIKELY * (25 if options.project else 1):
            profile = Profile(table, rows[: start + 1], rows[start])
            return _with_further_names(profile), chance < _BEYOND_DOUBT
    return Profile(table), True


def _with_further_names(profile: Profile) -> Profile:
    """A second row of names, or one of units, is skipped like a title."""
    rows = profile.table.rows
    have_numbers = [any(map(is_number, row.fields)) for row in rows[:2]]
    if (
        len(rows) < 20
        or have_numbers != [False, True]
        or chance_of_edge(rows[0], rows[1:]) >= _BEYOND_DOUBT
    ):
        return profile
    profile.titles.append(rows[0])
    return profile.with_table(profile.table.below(rows[0].line))


def _is_rule(row: Row) -> bool:
    """The dashes below a header, as Markdown and SQL shells draw them."""
    text = "".join(row.fields)
    return "---" in text and not text.strip("-+:| ")


def _is_numeric(row: Row) -> bool:
    return any(row.fields[:2]) and all(map(is_number, filter(None, row.fields[:2])))


def _recur(rows: list[Row], below: list[Row]) -> bool:
    """Whether a word of `rows` is a label further down, as a vertex would be."""
    labels = {field for row in below if row not in rows for field in row.fields[:2]}
    words = {field for row in rows for field in row.fields[:2]}
    return not labels.isdisjoint(words - {""})


def _by_names(table: Table, options: ReadOptions) -> Profile | None:
    """A header with usual names, or with those that the options give. It may be a comment."""
    wanted = [name.casefold() for name in options.columns or () if re.search(r"[^\d+ ]", name)]

    def is_header(row: Row, below: list[Row]) -> bool:
        names = set(map(str.casefold, row.fields))
        found = [name in names or name.split("+")[0].strip() in names for name in wanted]
        return (any(found) and all(found)) or _has_usual_names(row, below)

    rows, commented = table.rows, None
    for index, row in enumerate(rows[: title_count(rows) + MOST_TITLE_ROWS]):
        above, below = rows[:index], rows[index + 1 :]
        if is_header(row, below) and (not above or (below and not _recur(above, below))):
            return Profile(table, [*above, row], row)
        if not commented and (comment := table.comment_above(row)):
            has_twins = table.delimiter != " " and twin_columns(comment.fields)
            if (has_twins or is_header(comment, rows[index:])) and not _recur(above, rows[index:]):
                commented = Profile(table, [*above, comment], comment)
        if _is_numeric(row):
            break
    return commented


def _has_usual_names(row: Row, below: list[Row]) -> bool:
    if len(row.fields) == 3 and "." in row.fields[2] and is_number(row.fields[2]):
        return False
    weight = named_weight(row.fields[2:])
    endpoints = named_endpoints(row.fields)
    if weight is None and endpoints is None:
        return False
    below = [other for other in below if other.fields != row.fields]
    if weight is not None and _are_numbers(_cells(below, weight + 2)):
        return True
    if endpoints is None:
        return False
    # Among labels such as v7 and node12, `v1 v2` is an edge.
    stems = {_stem(row.fields[column]) for column in endpoints}
    return stems.isdisjoint(_stem(cell) for column in endpoints for cell in _cells(below, column))


def _stem(label: str) -> str:
    """The label without its number or its last, separate letter."""
    return re.sub(r"\d+|(?<=[\W_])\w$|(?<=[a-z])[A-Z]$", "0", label)


def _cells(rows: list[Row], column: int) -> list[str]:
    cells = [row.fields[column] for row in rows if column < len(row.fields)]
    return [cell for cell in cells if not is_missing(cell)]


def _are_numbers(cells: list[str]) -> bool:
    """A long column may have a few stray words."""
    allowed = (len(cells) - 1) // 20
    return bool(cells) and next(islice(filter(is_text, cells), allowed, None), None) is None


def _above_numbers(table: Table) -> Profile | None:
    """Lines of words above numbered vertices are titles, whatever their width."""
    rows = table.rows
    start = next((index for index, row in enumerate(rows) if _is_numeric(row)), 0)
    above, numeric = rows[:start], rows[start:]
    if not (0 < start <= MOST_TITLE_ROWS and all(map(_is_numeric, numeric))):
        return None
    words = [field for row in above for field in row.fields[:2]]
    width = max(row.filled for row in numeric)
    is_slight = len(numeric) == 1 and max(map(len, words)) == 1 and words[0] not in "ui"
    is_edge = any(map(is_number, words)) and above[-1].filled == width
    are_vertices = all(row.filled == 1 and " " not in max(row.fields) for row in above)
    if is_slight or is_edge or are_vertices or _recur(above, numeric):
        return None
    if above[-1].filled < 2 or above[-1].filled > width:
        return Profile(table, above)
    return Profile(table, above, above[-1]) if all(r.filled != width for r in above[:-1]) else None


def chance_of_edge(row: Row, below: list[Row]) -> float:
    """Roughly how often a row of data would be as unlike the rows `below` as this one is."""
    # A second row of names may repeat the first in part.
    below = [
        other
        for other in below
        if other.fields[:2] != row.fields[:2] or any(map(is_number, other.fields))
    ]
    if not below or len(row.fields) < 2:
        return 1
    if row.fields[0] == "" and row.filled > 1 and all(other.fields[0] for other in below):
        return _BEYOND_DOUBT / 2  # R and pandas leave the cell above the row names empty
    labels = [field for other in below for field in other.fields[:2]]
    if _is_numeric(row) and _is_numeric(below[0]):
        return 1
    if set(labels).issuperset(row.fields[:2]):
        return 1
    chance = 1.0
    for column, name in enumerate(row.fields[:20]):
        cells = _cells(below, column)
        if cells and not is_missing(name):
            chance *= _chance_of_cell(name, cells, labels if column < 2 else None)
    twins = twin_columns(row.fields) if chance < 0.05 and min(map(len, row.fields)) > 1 else []
    are_strange = any(_stem(row.fields[first]) not in map(_stem, labels) for first, _ in twins)
    return chance * (0.05 if are_strange else 1)


def _chance_of_cell(name: str, cells: list[str], labels: list[str] | None) -> float:
    """Above 1 if it speaks for an edge. `labels` are given for the first two columns."""
    is_usual = len(name) > 1 and is_usual_name(name)
    if _are_numbers(cells):
        if not is_text(name):
            return 1e4 if labels else 3
        rarity = 1 / (len(cells) + 1) ** 2
        return rarity * (0.04 if is_usual else 1) if labels else min(_UNLIKELY, rarity)
    known = labels or cells
    if name in known:
        return 3
    # pandas calls its columns 0 and 1.
    is_wordy = name in ("0", "1") or bool(re.fullmatch(r"[^\W\d]\D*[12]?\D*", name))
    if _shape(name) in map(_shape, known):
        return max(0.2, _chance_of_novelty(known)) * (0.04 if is_usual else 1) if is_wordy else 3
    shapes = list(map(_shape, set(known)))
    chance = min(_chance_of_novelty(shapes), _chance_of_novelty(known))
    initials = {label[:1] for label in known}
    if (
        labels
        and min(len(shapes), len(name)) > 2
        and len(initials) == 1
        and name[0] not in initials
    ):
        chance = min(chance, 0.04)
    # Sorting brings odd labels to the top, so no one cell is enough.
    return max(chance, 0.02 if is_wordy else 0.2) * (0.01 if is_usual else 1)


def _shape(label: str) -> str:
    """Its pattern of capitals, small letters and digits: `Aa 0` for `Room 12`."""
    kinds = ("A" if char.isupper() else "a" if char.isalpha() else char for char in label[:40])
    return re.sub(r"(.)\1+", r"\1", re.sub(r"\d", "0", "".join(kinds)))


def _chance_of_novelty(seen: list[str]) -> float:
    """That the next is none of those seen. Good and Turing estimate it by those seen once."""
    return (list(Counter(seen).values()).count(1) + 1) / (len(seen) + 1)
