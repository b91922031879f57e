"""Whether a suspect reading of an edge table stands, gives way to a rival, or is refused."""

from collections.abc import Callable
from itertools import chain
from math import inf, log2

from cliquetool._errors import excerpt
from cliquetool._io.readers import rivals
from cliquetool._io.readers.header import named_weight
from cliquetool._io.readers.long_rows import advice_if_uneven
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._io.readers.table import SAMPLE_ROWS, Table
from cliquetool._io.readers.trial import CLEAR_OVERLAP, Trial

# The first reading has a head start of so much merit. A rival must lead by as much again.
_MARGIN = 2
_BYTES_TO_JUDGE = 200_000
_ROWS_TO_JUDGE = 10_000


def judged(
    reading: Reading, first: Trial, first_trial_of: Callable[[Table], Trial]
) -> tuple[Trial, Reason | None]:
    """The reading to take, with what is in doubt about it."""
    first = _on_enough_rows(reading, first)
    line = first.profile.rows[0].line if first.profile.rows else 0
    one_sided = () if reading.options.project else rivals.with_one_side(first)
    dialects = rivals.in_other_dialects(first, reading.options, first_trial_of)
    ranked = _ranked(first, [*rivals.likeliest_sides(first), *one_sided, *dialects])
    for lead, rival in ranked:
        is_better = lead == inf or (lead >= _MARGIN and _may_replace(rival, first))
        if is_better or (first.absurdity and rival.overlap):
            remedy = "see --columns" if first.absurdity else f"if not, give {_flag(first, rival)}"
            return rival, Reason(_said(rival, first), remedy, line)
    if first.absurdity:
        remedy = (
            "no other columns give a likely graph; see --input-format, or insist with --columns"
        )
        tried = chain((rival for _, rival in ranked), rivals.with_two_sides(first))
        if not first.profile.names and len({row.filled for row in first.profile.rows}) > 2:
            remedy = advice_if_uneven(first.profile, fits_pairs=False)
        elif sound := next((each for each in tried if each.is_sound), None):
            example = " - ".join(map(excerpt, min(sound.edges)))
            remedy = f"{_flag(sound, first)} would give edges such as {example}"
        cause = f"with {_called(first)} for the endpoints, {first.absurdity}; {remedy}"
        raise reading.source.error(cause, line)
    for lead, rival in ranked[:1]:
        least = -_MARGIN if rival.has_words and not first.overlap else _MARGIN / 4
        if lead > least and (rival.overlap or rival.is_named):
            return first, Reason(_said(first, rival), f"if not, give {_flag(rival, first)}", line)
    is_sure = not _is_one_choice_of_several(first)
    return first, None if is_sure else Reason(_said(first, first), "see --columns", line)


def _on_enough_rows(reading: Reading, first: Trial) -> Trial:
    """The start of a sorted file has only a few sources. More rows matter only to a rival."""
    profile, table = first.profile, first.profile.table
    others = len(set(rivals.label_columns(profile)).difference(first.columns))
    if others <= first.is_named or (
        len(table.rows) < SAMPLE_ROWS - 60 and reading.is_whole(table.text)
    ):
        return first
    table = table._replace(text=reading.sample(lambda text: len(text) > _BYTES_TO_JUDGE))
    return Trial(profile.with_table(table.split(table.delimiter, _ROWS_TO_JUDGE)), first.endpoints)


def _merit(trial: Trial, most_edges: int) -> float:
    """Points for what speaks for it. `most_edges` is the most that any reading finds."""
    is_enough = trial.overlap >= CLEAR_OVERLAP or (trial.overlap > 0 and trial.is_named)
    shares_labels = is_enough and trial.is_mostly_edges and not trial.left.is_stamp
    is_clock = trial.left.rises_like_a_clock and not shares_labels
    return (
        (2 if trial.is_named or len(trial.endpoints[0]) > 1 else -2 * trial.splits_twins)
        + (4 if trial.has_words or trial.is_named else 1) * shares_labels
        + (trial.left.kind == trial.right.kind)
        - 3 * (trial.has_odd_side or is_clock)
        - (not (trial.overlap or trial.is_many_to_many))
        - min(3, log2(max(1, most_edges / max(1, len(trial.edges)))))
    )


def _ranked(first: Trial, trials: list[Trial]) -> list[tuple[float, Trial]]:
    """The sound rivals, from the best down, each with its lead over the first reading."""
    trials = [trial for trial in trials if trial.is_sound]
    finest = max(trials, key=lambda trial: len(trial.edges), default=first)
    # A time or a row number makes every row an edge of its own, which shows nothing.
    is_numbered = first.left.is_stamp or (first.has_odd_side and not first.is_many_to_many)
    most = max(len(finest.edges), 0 if is_numbered else len(first.edges))

    def lead(rival: Trial) -> float:
        follows_stamp = first.left.is_stamp and rival.columns[0] == first.columns[1]
        if follows_stamp and rival.overlap >= max(CLEAR_OVERLAP, 3 * first.overlap):
            return inf
        # Classes of vertices are no vertices, unless the header says that they are.
        has_head_start = first.has_usual_names or not first.describes(rival)
        return _merit(rival, most) - _merit(first, most) - _MARGIN * has_head_start

    ranked = [(lead(trial), trial) for trial in trials if not trial.describes(finest)]
    ranked.sort(key=lambda each: (-each[0], not each[1].has_words))
    if ids := rivals.by_ids(first):
        best = ranked[0][1] if ranked else ids
        is_its_name = best.columns[0] == ids.columns[0] + 1
        if (is_its_name or best.overlap < 4 * ids.overlap) and not ids.describes(best):
            ranked.insert(0, (inf, ids))
    return ranked


def _may_replace(rival: Trial, first: Trial) -> bool:
    """Two amounts, or two classes, often share their values too. So the first must have a flaw."""
    if first.splits_twins or first.absurdity or not (rival.overlap or rival.is_named):
        return True
    if first.overlap >= CLEAR_OVERLAP and not first.has_odd_side:
        return first.describes(rival)
    if rival.profile is not first.profile or (rival.has_words and not rival.left.is_category):
        return True
    # It must keep each side of the first against which nothing speaks.
    left, right = first.left, first.right
    is_left_odd = left.is_stamp or left.rises_like_a_clock or len(left.labels) == 1
    is_right_odd = right.is_stamp or len(right.labels) == 1 or right.kind != rival.right.kind
    keeps_left, keeps_right = (column in rival.columns for column in first.columns)
    return (is_left_odd or keeps_left) and (is_right_odd or keeps_right)


def _is_one_choice_of_several(trial: Trial) -> bool:
    """Whether nothing names its sides, and they are odd or other columns could be a side too."""
    profile, left, right = trial.profile, trial.left, trial.right
    if trial.is_named or profile.width < 3:
        return trial.columns[1] < trial.columns[0] and not trial.overlap
    may_be_numbered = left.is_stamp and profile.names and named_weight(profile.names) is None
    if may_be_numbered or (len(profile.rows) > 20 and not trial.is_mostly_edges):
        return True
    if trial.overlap >= CLEAR_OVERLAP or len(profile.rows) < 4:
        return False
    is_mixed = left.kind != right.kind and not trial.is_many_to_many
    others = map(profile.column, range(trial.columns[1] + 1, profile.width))
    has_more = profile.width > trial.columns[1] + 3 or any(
        other.kind == "word" and len(other.labels) > 1 for other in others
    )
    is_odd = is_mixed or left.is_stamp or right.is_stamp or right.is_category
    return is_odd or (has_more and not trial.overlap)


def _numbers(trial: Trial) -> list[str]:
    return ["+".join(str(column + 1) for column in end) for end in trial.endpoints]


def _called(trial: Trial) -> str:
    names = trial.profile.names
    if max(trial.columns) < len(names) and all(names[column] for column in trial.columns):
        ends = ("+".join(names[column] for column in end) for end in trial.endpoints)
        return " and ".join(map(excerpt, ends))
    return "columns " + " and ".join(_numbers(trial))


def _said(trial: Trial, other: Trial) -> str:
    table, other_table = trial.profile.table, other.profile.table
    if table.delimiter != other_table.delimiter:
        return f"the delimiter is taken to be a {table.delimiter_name}"
    if table.comment_marks != other_table.comment_marks:
        what = "comments" if table.comment_marks else "edges"
        return f"rows that start with # are taken for {what}"
    return f"{_called(trial)} are taken for the endpoints"


def _flag(trial: Trial, other: Trial) -> str:
    """What chooses this reading in place of the other."""
    table, other_table = trial.profile.table, other.profile.table
    if table.delimiter != other_table.delimiter:
        return f"--delimiter {table.delimiter_name}"
    if table.comment_marks != other_table.comment_marks:
        return f"--comment '{table.comment_marks}'"
    return f"--columns {','.join(_numbers(trial))}"
