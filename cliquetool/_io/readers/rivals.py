"""The other ways to read an edge table, which a suspect reading must meet."""

from collections.abc import Callable, Iterator
from itertools import combinations, islice

from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.table import Table
from cliquetool._io.readers.trial import CLEAR_OVERLAP, Trial, are_names_with_ids, overlap
from cliquetool._options.reading import ReadOptions

_MOST_COLUMNS = 20  # beyond these, only columns with twin names are tried


def label_columns(profile: Profile) -> list[int]:
    columns = range(min(profile.width, _MOST_COLUMNS))
    return [index for index in columns if profile.column(index).kind in ("word", "integer")]


def with_one_side(first: Trial) -> Iterator[Trial]:
    """Pairs of columns that have twin names, or that draw on the same labels."""
    profile = first.profile
    for pair in dict.fromkeys([*profile.twins, *combinations(label_columns(profile), 2)]):
        left, right = map(profile.column, pair)
        if first.is_table_of_values and (left.kind != "word" or len(left.labels) < 10):
            continue  # these are its values
        if pair == first.columns or left.kind != right.kind or left.kind not in ("word", "integer"):
            continue
        least = CLEAR_OVERLAP if left.kind == "word" else max(CLEAR_OVERLAP, 3 * first.overlap)
        shared = overlap(left, right)
        if pair in profile.twins or shared >= least or (shared and first.absurdity):
            rival = _qualified(profile, *pair)
            is_hierarchy = rival.is_coarse and not (rival.is_many_to_many or first.left.is_stamp)
            if not (is_hierarchy or rival.describes(first)):
                yield rival


def _qualified(profile: Profile, source: int, target: int) -> Trial:
    """Numbers may count within the column before each, as positions do within a chromosome."""
    if 0 < source < target - 1 and profile.column(source).kind == "integer":
        left, right = profile.column(source - 1), profile.column(target - 1)
        is_coarser = len(left.labels) < len(profile.column(source).labels)
        if is_coarser and left.kind != "fraction" and overlap(left, right) >= CLEAR_OVERLAP:
            return Trial(profile, ((source - 1, source), (target - 1, target)))
    return Trial.of(profile, source, target)


def with_two_sides(first: Trial) -> Iterator[Trial]:
    """Pairs of columns that could be labels at all, from the left."""
    columns = [] if first.is_table_of_values else label_columns(first.profile)
    trials = (Trial.of(first.profile, *pair) for pair in combinations(columns, 2))
    return (each for each in trials if each.columns != first.columns and not each.has_odd_side)


def likeliest_sides(first: Trial) -> Iterator[Trial]:
    """After a time or a row number any two will do. Numbers beside a category are amounts."""
    if first.has_odd_side and not first.is_named and first.overlap < CLEAR_OVERLAP:
        alike = (each for each in with_two_sides(first) if each.left.kind == each.right.kind)
        is_any = first.left.is_stamp
        yield from islice((t for t in alike if is_any or (t.has_words and t.is_many_to_many)), 1)


def by_ids(first: Trial) -> Trial | None:
    """Where names and their ids take turns, either will do, unless vertices share their name."""
    profile, (source, target) = first.profile, first.columns
    if first.has_twins_before and are_names_with_ids(profile, source - 1):
        ids = Trial.of(profile, source - 1, target - 1)
        return ids if ids.vertex_count > first.vertex_count else None
    if not (first.overlap or first.is_named) and are_names_with_ids(profile, source):
        return Trial.of(profile, source, source + 2)
    return None


def in_other_dialects(
    first: Trial, options: ReadOptions, first_trial_of: Callable[[Table], Trial]
) -> Iterator[Trial]:
    """With comments as data, or with another delimiter."""
    if first.overlap and first.edges:
        return
    table = first.profile.table._replace(first_line=1)
    if options.comment is None and b"#" in table.text:
        rival = first_trial_of(table._replace(comment_marks="").split(table.delimiter))
        is_met_again = any(label[0] == "#" for label in rival.left.labels & rival.right.labels)
        are_labels = (is_met_again or len(first.edges) < 2) and "#" not in rival.left.labels
        if are_labels and rival.profile.table.even_width:
            yield rival
    for delimiter in "" if options.delimiter or not first.profile.rows else " ,;":
        if delimiter != table.delimiter and all(delimiter in cell for cell in first.left.cells):
            rival = first_trial_of(table.split(delimiter))
            if rival.profile.table.even_width:
                yield rival
