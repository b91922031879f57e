"""How an edge table is read: the first reading by the usual rules, unless a rival beats it."""

from functools import partial
from typing import NamedTuple

from cliquetool._io.readers.edge_header import profile_of_edges
from cliquetool._io.readers.header import Endpoints, find_endpoint, named_endpoints, with_families
from cliquetool._io.readers.profile import Profile
from cliquetool._io.readers.reading import Reading, Reason, Row
from cliquetool._io.readers.table import Table
from cliquetool._io.readers.trial import Trial, overlap


class EdgeLayout(NamedTuple):
    profile: Profile
    is_top_sure: bool
    counts: list[Row]  # rows at the top that may be counts
    endpoints: Endpoints
    reason: Reason
    # Whether the last column of an endpoint is its label, if that proves to be unique.
    has_families: bool = False


def first_layout(reading: Reading, table: Table) -> EdgeLayout:
    options = reading.options
    profile, is_top_sure = profile_of_edges(table, options)
    counts: list[Row] = []
    if not (profile.header or profile.titles or options.project) and options.header is None:
        counts = _possible_counts(table.rows)
        profile = Profile(table.below(counts[-1].line)) if counts else profile
    layout = partial(EdgeLayout, is_top_sure=is_top_sure, counts=counts)
    reason = Reason("the header names the endpoints")
    if profile.lacks_corner and _has_row_names(profile):
        profile = profile.with_corner()
        reason = Reason(
            "column 1 is taken for row numbers or names", "see --columns", profile.rows[0].line
        )
    names = profile.names
    if options.columns:
        source, target = (find_endpoint(reading.source, names, each) for each in options.columns)
        if source == target:
            raise reading.source.error("--columns names one column twice")
        return layout(profile, endpoints=(source, target), reason=Reason("--columns names them"))
    if named := named_endpoints(names):
        ends = with_families(names, *named)
        return layout(profile, endpoints=ends, reason=reason, has_families=len(ends[0]) > 1)
    first = int(len(names) > 2 and names[0] in ("", "Unnamed: 0"))
    if not reason.remedy:
        reason = Reason(f"the endpoints are in columns {first + 1} and {first + 2}, as is usual")
    return layout(profile, endpoints=((first,), (first + 1,)), reason=reason)


def judged_layout(reading: Reading, layout: EdgeLayout) -> EdgeLayout:
    first = Trial(layout.profile, layout.endpoints)
    if not first.is_suspect:
        return layout
    from cliquetool._io.readers.judging import judged

    dialects = {}

    def first_trial_of(table: Table) -> Trial:
        other = first_layout(reading, table)
        dialects[other.profile] = other
        return Trial(other.profile, other.endpoints)

    trial, reason = judged(reading, first, first_trial_of)
    if trial.profile in dialects:
        layout = dialects[trial.profile]
    elif trial.endpoints != layout.endpoints:
        layout = layout._replace(
            profile=trial.profile, endpoints=trial.endpoints, has_families=False
        )
    return layout._replace(reason=reason or layout.reason)


def _has_row_names(profile: Profile) -> bool:
    """R has no header cell above them. But a header may also leave a column of weights unnamed."""
    first, second, third = map(profile.column, range(3))
    if len(first.labels) < max(2, len(first.cells)):
        return False
    has_weights = profile.column(len(profile.names)).kind in ("integer", "fraction")
    counts_rows = all(cell == str(number) for number, cell in enumerate(first.cells, 1))
    is_aside = (
        overlap(first, second) < overlap(second, third) or first.kind != second.kind == third.kind
    )
    return counts_rows or is_aside or not has_weights


def _possible_counts(rows: list[Row]) -> list[Row]:
    """The first rows of a sample, if they are `N`, `N M`, or `N` and `M`, and might be counts."""
    for top in rows[:2], rows[:1]:
        words = [field for row in top for field in row.fields if field]
        below = [row.fields for row in rows[len(top) :]]
        is_shaped_so = 0 < len(words) <= 2 and all(map(_is_count, words))
        if is_shaped_so and below and all(below[0][:2]) and len(below[0]) > 1:
            ends = {field for row in below for field in row[:2]}
            are_strangers = len(below) > 20 and ends.isdisjoint(words)
            are_within = all(int(end) <= int(words[0]) for end in ends if _is_count(end))
            if len(words) == 1 or are_within or are_strangers:
                return top
    return []


def _is_count(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) < 12 and word == str(int(word))
