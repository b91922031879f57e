"""A suspect reading of an edge table meets its rivals, each of which is tried on the sample."""

from collections.abc import Callable, Iterator
from itertools import chain, combinations
from math import inf

from cliquetool._errors import excerpt
from cliquetool._io.readers.formats.adjlist import advice_if_uneven
from cliquetool._io.readers.header import named_weight
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._io.readers.table import SAMPLE_ROWS, Table
from cliquetool._io.readers.trial import CLEAR_OVERLAP, Trial, overlap

# The first reading has a head start of so much merit. A rival must lead by as much again.
_MARGIN = 2
_MOST_COLUMNS = 20  # beyond these, only columns with twin names are tried
_BYTES_TO_JUDGE = 200_000
_ROWS_TO_JUDGE = 10_000


def judged(
    reading: Reading, first: Trial, first_trial_of: Callable[[Table], Trial]
) -> tuple[Trial, Reason | None]:
    """The reading to take, with what is in doubt about it. An absurd one is refused."""
    if first.profile.width > 2 and _needs_more_rows(first):
        # The start of a sorted file has only a few sources.
        table = first.profile.table._replace(
            text=reading.sample(lambda t: len(t) > _BYTES_TO_JUDGE)
        )
        more = first.profile.with_table(table.split(table.delimiter, _ROWS_TO_JUDGE))
        first = Trial(more, first.endpoints)
    line = first.profile.rows[0].line if first.profile.rows else 0
    rivals = _ranked(
        first,
        [
            *_other_columns(first, bool(reading.options.project)),
            *_other_dialects(reading, first, first_trial_of),
        ],
    )
    for rival, lead in rivals:
        is_void = (
            first.absurdity or not first.edges or (rival.is_named and not first.is_mostly_edges)
        )
        if (
            lead == inf
            or (lead >= _MARGIN and rival.may_replace(first))
            or (is_void and rival.overlap and rival.is_mostly_edges)
        ):
            remedy = "see --columns" if first.absurdity else f"if not, give {_flag(first, rival)}"
            return rival, Reason(_said(rival, first), remedy, line)
    if first.absurdity:
        cause = f"with {_called(first)} for the endpoints, {first.absurdity}"
        raise reading.source.error(
            f"{cause}; {_remedy(first, [rival for rival, _ in rivals])}", line
        )
    for rival, lead in rivals[:1]:
        shares_words = rival.left.kind == "word" and rival.overlap and not first.overlap
        if lead > (-_MARGIN if shares_words else 0.5) and (rival.overlap or rival.is_named):
            return first, Reason(_said(first, rival), f"if not, give {_flag(rival, first)}", line)
    if _is_one_choice_of_several(first):
        return first, Reason(_said(first, first), "see --columns", line)
    return first, None


def _remedy(first: Trial, rivals: list[Trial]) -> str:
    if len({row.filled for row in first.profile.rows}) > 2 and not first.profile.names:
        return advice_if_uneven(first.profile)
    sound = next(
        (
            each
            for each in chain(rivals, () if first.is_table_of_values else _two_sides(first))
            if each.is_sound
        ),
        None,
    )
    if not sound:
        return "no other columns give a likely graph; see --input-format"
    example = " - ".join(map(excerpt, min(sound.edges)))
    return f"{_flag(sound, first)} would give edges such as {example}"


def _label_columns(profile: Profile) -> list[int]:
    columns = range(min(profile.width, _MOST_COLUMNS))
    return [index for index in columns if profile.column(index).kind in ("word", "integer")]


def _needs_more_rows(first: Trial) -> bool:
    profile = first.profile
    if len(profile.table.rows) < SAMPLE_ROWS - 20 or not first.is_suspect:
        return False
    others = len(set(_label_columns(profile)).difference(first.columns))
    return others > first.is_named or first.has_twins_before or any(_other_columns(first, False))


def _other_columns(first: Trial, has_two_sides: bool) -> Iterator[Trial]:
    """Pairs that have twin names or draw on the same labels."""
    profile = first.profile
    if profile.width < 3 or not first.is_suspect:
        return
    if (
        first.has_odd_side
        and not (first.is_named or first.is_table_of_values)
        and first.overlap < CLEAR_OVERLAP
    ):
        yield from _likeliest_sides(first)
    twins = profile.twins
    columns = _label_columns(profile)
    if first.is_table_of_values:
        columns = [index for index in columns if profile.column(index).kind == "word"]
    pairs = [*twins, *combinations(columns, 2)]
    for pair in () if has_two_sides else dict.fromkeys(pairs):
        left, right = map(profile.column, pair)
        if pair == first.columns or left.kind != right.kind or left.kind not in ("word", "integer"):
            continue
        least = CLEAR_OVERLAP if left.kind == "word" else max(CLEAR_OVERLAP, 3 * first.overlap)
        shared = overlap(left, right)
        if pair in twins or shared >= least or (shared and first.absurdity):
            rival = _qualified(profile, *pair)
            is_hierarchy = rival.is_coarse and not (rival.is_many_to_many or first.left.is_stamp)
            if not (is_hierarchy or rival.describes(first)):
                yield rival


def _likeliest_sides(first: Trial) -> Iterator[Trial]:
    """After a time or a row number any two will do. Numbers beside a category are rather amounts."""
    for sides in _two_sides(first):
        is_rich = sides.left.kind == "word" and sides.is_many_to_many
        if sides.left.kind == sides.right.kind and (is_rich or first.left.is_stamp):
            yield sides
            return


def _qualified(profile: Profile, source: int, target: int) -> Trial:
    """Numbers may count within the column before each, as positions do within a chromosome."""
    if 0 < source < target - 1 and profile.column(source).kind == "integer":
        left, right = profile.column(source - 1), profile.column(target - 1)
        is_coarser = len(left.labels) < len(profile.column(source).labels)
        if (
            is_coarser
            and left.kind == right.kind != "fraction"
            and overlap(left, right) >= CLEAR_OVERLAP
        ):
            return Trial(profile, ((source - 1, source), (target - 1, target)))
    return Trial(profile, ((source,), (target,)))


def _two_sides(first: Trial) -> Iterator[Trial]:
    """Pairs of columns that could be labels at all, from the left."""
    profile = first.profile
    pairs = combinations(_label_columns(profile), 2)
    trials = (Trial(profile, ((one,), (other,))) for one, other in pairs)
    return (each for each in trials if each.columns != first.columns and not each.has_odd_side)


def _other_dialects(
    reading: Reading, first: Trial, first_trial_of: Callable[[Table], Trial]
) -> Iterator[Trial]:
    """Another delimiter, comments as data, or row names that the header leaves out."""
    profile, options = first.profile, reading.options
    table = profile.table._replace(first_line=1)
    if profile.lacks_corner and profile.names[0] and first.is_named:
        source, target = (tuple(column + 1 for column in end) for end in first.endpoints)
        yield Trial(profile.with_corner(), (source, target))
    if first.overlap and first.edges:
        return
    if options.comment is None and b"#" in table.text:
        rival = first_trial_of(table._replace(comment_marks="").split(table.delimiter))
        are_labels = len(first.edges) < 2 or any(
            label[0] == "#" for label in rival.left.labels & rival.right.labels
        )
        if are_labels and "#" not in rival.left.labels and rival.profile.table.even_width:
            yield rival
    for delimiter in "" if options.delimiter or not profile.rows else " ,;":
        if delimiter != table.delimiter and all(delimiter in cell for cell in first.left.cells):
            rival = first_trial_of(table.split(delimiter))
            if rival.profile.table.even_width:
                yield rival


def _ranked(first: Trial, rivals: list[Trial]) -> list[tuple[Trial, float]]:
    """The sound ones, from the best down, each with its lead over the first reading."""
    rivals = [rival for rival in rivals if rival.is_sound]
    finest = max(rivals, key=lambda rival: len(rival.edges), default=first)
    # A time or a row number makes every row an edge of its own, which shows nothing.
    is_numbered = first.left.is_stamp or (first.has_odd_side and not first.is_many_to_many)
    most = max(len(finest.edges), 0 if is_numbered else len(first.edges))

    def lead(rival: Trial) -> float:
        # Classes of vertices are no vertices, unless the header says that they are.
        has_head_start = first.has_usual_names or not first.describes(rival)
        is_next = first.left.is_stamp and rival.columns[0] == first.columns[1]
        if is_next and rival.overlap >= max(CLEAR_OVERLAP, 3 * first.overlap):
            return inf
        return rival.merit(most) - first.merit(most) - _MARGIN * has_head_start

    ranked = [(each, lead(each)) for each in rivals if each is finest or not each.describes(finest)]
    ranked.sort(key=lambda each: (-each[1], each[0].left.kind != "word"))
    if (ids := first.beside_its_ids()) and all(
        (rival.overlap < 4 * ids.overlap or rival.columns[0] == ids.columns[0] + 1)
        and not ids.describes(rival)
        for rival, _ in ranked[:1]
    ):
        ranked.insert(0, (ids, inf))
    return ranked


def _is_one_choice_of_several(trial: Trial) -> bool:
    """Whether it has two sides that nothing names, beside other columns that could be a side."""
    profile = trial.profile
    may_be_numbered = trial.left.is_stamp and len(profile.names) > 2 and not trial.is_named
    lacks_edges = (
        profile.width > 2
        and len(profile.rows) > 20
        and not (trial.is_mostly_edges or trial.is_named)
    )
    if lacks_edges or (may_be_numbered and named_weight(profile.names) is None):
        return True
    if trial.overlap >= CLEAR_OVERLAP or len(profile.rows) < 4:
        return False
    if trial.is_named:
        return trial.columns[1] < trial.columns[0] and not trial.overlap
    others = set(_label_columns(profile)).difference(trial.columns, range(trial.columns[0]))
    kinds = {
        profile.column(index).kind for index in others if len(profile.column(index).labels) > 1
    }
    left, right = trial.left, trial.right
    is_mixed = left.kind != right.kind and not trial.is_many_to_many
    if profile.width > 2 and (is_mixed or left.is_stamp or right.is_stamp or right.is_category):
        return True
    return not trial.overlap and ("word" in kinds or profile.width > trial.columns[0] + 4)


def _called(trial: Trial) -> str:
    names = trial.profile.names
    if max(trial.columns) < len(names) and all(names[column] for column in trial.columns):
        ends = ("+".join(names[column] for column in end) for end in trial.endpoints)
        return " and ".join(map(excerpt, ends))
    return "columns " + _numbers(trial).replace(",", " and ")


def _numbers(trial: Trial) -> str:
    return ",".join("+".join(str(column + 1) for column in end) for end in trial.endpoints)


def _said(trial: Trial, other: Trial) -> str:
    table, other_table = trial.profile.table, other.profile.table
    if table.delimiter != other_table.delimiter:
        return f"the delimiter is taken to be a {table.delimiter_name}"
    if table.comment_marks != other_table.comment_marks:
        return (
            f"rows that start with # are taken for {'comments' if table.comment_marks else 'edges'}"
        )
    return f"{_called(trial)} are taken for the endpoints"


def _flag(trial: Trial, other: Trial) -> str:
    """What chooses this reading in place of the other."""
    table, other_table = trial.profile.table, other.profile.table
    if table.delimiter != other_table.delimiter:
        return f"--delimiter {table.delimiter_name}"
    if table.comment_marks != other_table.comment_marks:
        return f"--comment '{table.comment_marks}'"
    return f"--columns {_numbers(trial)}"
