"""The graph that a way of reading gives on a sample, and how plausible that graph is.

The endpoints of a true edge list draw on the same labels, are of one kind, and tell most rows apart.
A time, a measurement, or an id beside its own name does not. The two sides of a bipartite graph share
no label either, so that alone is no flaw.
"""

from functools import cached_property
from math import log2

from cliquetool._errors import excerpt
from cliquetool._io.readers.cells import is_text
from cliquetool._io.readers.header import Endpoints, named_endpoints
from cliquetool._io.readers.profile import Column, Profile

CLEAR_OVERLAP = 0.25


def overlap(left: Column, right: Column) -> float:
    """The share of their labels that both have.

    Small integers lie among larger ones by chance. Words do not, so the fewer of them are the base.
    """
    shared = len(left.labels & right.labels)
    if left.kind == right.kind == "word":
        return shared / min(len(left.labels), len(right.labels))
    return shared / max(1, len(left.labels) + len(right.labels) - shared)


def are_names_with_ids(profile: Profile, start: int) -> bool:
    """Whether four columns are a name, its id, another name and its id, or the other way."""
    one, one_id, other, other_id = map(profile.column, range(start, start + 4))
    if not overlap(one, other):
        return False
    names, ids = [*one.cells, *other.cells], [*one_id.cells, *other_id.cells]
    # A database has the odd name with two ids.
    pairs = len(set(zip(names, ids, strict=True)))
    return min(len(set(names)), len(set(ids))) >= max(3, 0.9 * pairs)


def draws_on_labels(profile: Profile) -> bool:
    """Whether a further column draws on the labels of the first two, as in a list of neighbours."""
    ends = profile.column(0).labels | profile.column(1).labels
    columns = list(map(profile.column, range(2, min(profile.width, 12))))
    shared = [(each, len(each.labels & ends)) for each in columns]
    if any(each.kind == "word" and count > max(1, len(each.labels) / 8) for each, count in shared):
        return True
    # One or two such columns of numbers are most likely weights or times.
    return (
        sum(2 * count >= len(each.labels) > 1 for each, count in shared) > 2 and not profile.names
    )


class Trial:
    def __init__(self, profile: Profile, endpoints: Endpoints) -> None:
        self.profile = profile
        self.endpoints = endpoints
        self.columns = endpoints[0][-1], endpoints[1][-1]
        self.left, self.right = map(self._labels_in, endpoints)
        self.overlap = overlap(self.left, self.right)

    def _labels_in(self, indices: tuple[int, ...]) -> Column:
        columns = list(map(self.profile.column, indices))
        if len(columns) == 1:
            return columns[0]
        joined = Column(list(map(":".join, zip(*(each.cells for each in columns), strict=True))))
        joined.kind = columns[-1].kind
        return joined

    @cached_property
    def edges(self) -> set[tuple[str, str]]:
        left, right = self.left, self.right
        pairs = set(zip(left.cells, right.cells, strict=True))
        return {(a, b) for a, b in pairs if a != b and a in left.labels and b in right.labels}

    @cached_property
    def absurdity(self) -> str:
        """Why this cannot be the graph that was meant, if it cannot."""
        left, right, rows = self.left, self.right, len(self.profile.rows)
        is_wide = self.profile.width > 2
        if (
            (is_wide or self.profile.names)
            and rows > 1
            and left.labels
            and left.cells == right.cells
        ):
            return "every row is a loop"
        if is_wide and rows > 1 and not (left.labels and right.labels) and not self.is_named:
            return "no row has two endpoints"
        is_ragged = (
            self.profile.table.even_width and len({row.filled for row in self.profile.rows}) > 2
        )
        if is_ragged and not self.profile.names and draws_on_labels(self.profile):
            return "the further vertices of each row would be lost"
        if self.is_table_of_values:
            return (
                "the rows are rather those of a matrix, as for 'cliquetool correlate' or --project"
            )
        for one, other in (left, right), (right, left):
            # A code such as 250.01 may be a vertex, but then it is met again.
            is_measured = one.kind == "fraction" and 2 * len(one.labels) > rows > 1
            if is_measured and other.kind != "fraction" and not self.overlap:
                return f"measurements such as {excerpt(min(one.labels))} are vertices"
        return ""

    @cached_property
    def is_table_of_values(self) -> bool:
        """Whether each row is one thing, with at most two names, and then many numbers."""
        left, right, rows = self.left, self.right, self.profile.rows
        if len(rows) < 10 or self.profile.width < 12 or self.is_named:
            return False
        are_cells = left.is_category and right.is_category and left.kind == right.kind != "word"
        has_own_names = not self.overlap and len(left.labels) > 0.7 * len(rows)
        is_alone = right.kind != "word" or len(right.labels) > 0.7 * len(rows)
        numbers = sum(not is_text(cell) for cell in rows[0].fields[:100])
        return (are_cells or (has_own_names and is_alone)) and 2 * numbers > min(
            100, len(rows[0].fields)
        )

    @cached_property
    def is_mostly_edges(self) -> bool:
        """As against loops, and rows that lack an endpoint."""
        pairs = zip(self.left.cells, self.right.cells, strict=True)
        return 2 * sum(map(self.edges.__contains__, pairs)) >= len(self.profile.rows) > 0

    @property
    def is_sound(self) -> bool:
        has_variety = len(self.left.labels | self.right.labels) > 2 or len(self.profile.rows) < 2
        is_in_reach = all(len(row.fields) > max(self.columns) for row in self.profile.rows)
        has_edges = self.is_mostly_edges or (self.is_named and len(self.edges) > 2)
        return has_variety and is_in_reach and has_edges and not self.absurdity

    @property
    def is_suspect(self) -> bool:
        if self.profile.width <= 2 and self.left.kind == self.right.kind == "integer":
            return False  # nothing else can be made of it
        return (
            self.overlap < CLEAR_OVERLAP
            or self.left.is_stamp
            or self.is_coarse
            or self.has_twins_before
        )

    @property
    def is_coarse(self) -> bool:
        """Whether most rows add no edge."""
        return 2 * len(self.edges) < len(self.profile.rows)

    @cached_property
    def has_usual_names(self) -> bool:
        return self.columns == named_endpoints(self.profile.names)

    @property
    def is_named(self) -> bool:
        return self.has_usual_names or self.columns in self.profile.twins

    @property
    def is_many_to_many(self) -> bool:
        """Otherwise one side only says something about the other, such as its name or its class."""
        return len(self.edges) > 1.02 * max(len(self.left.labels), len(self.right.labels))

    @cached_property
    def has_odd_side(self) -> bool:
        """Whether a side holds times, row numbers or a few categories, unlike the other."""
        left, right = self.left, self.right
        if self.overlap >= CLEAR_OVERLAP:
            return left.is_stamp != right.is_stamp
        is_key = left.kind == "integer" and len(left.labels) == len(left.cells) > 20
        is_category = (left.is_category or right.is_category) and not self.is_named
        is_alias = self.is_coarse and len(self.edges) <= min(len(left.labels), len(right.labels))
        return (
            left.is_stamp
            or right.is_stamp
            or is_category
            or is_alias
            or (is_key and not self.overlap)
        )

    @property
    def splits_twins(self) -> bool:
        twins = (column for pair in self.profile.twins for column in pair)
        return not (self.is_named or set(self.columns).isdisjoint(twins))

    @property
    def has_twins_before(self) -> bool:
        return (self.columns[0] - 1, self.columns[1] - 1) in self.profile.twins and len(
            self.endpoints[0]
        ) == 1

    def beside_its_ids(self) -> "Trial | None":
        """Names and their ids take turns. Either will do, unless some vertices share their name."""
        profile, (source, target) = self.profile, self.columns
        if self.has_twins_before and are_names_with_ids(profile, source - 1):
            ids = Trial(profile, ((source - 1,), (target - 1,)))
            is_finer = len(ids.left.labels | ids.right.labels) > len(
                self.left.labels | self.right.labels
            )
            return ids if is_finer else None
        if not (self.overlap or self.is_named) and are_names_with_ids(profile, source):
            return Trial(profile, ((source,), (source + 2,)))
        return None

    def may_replace(self, first: "Trial") -> bool:
        """Two amounts, or two classes, often share their values. So the first must have a flaw."""
        left, right = first.left, first.right
        if not (self.overlap or self.is_named):
            return True  # two sides, which are a rival only to a reading with a flaw
        if first.overlap >= CLEAR_OVERLAP and not first.has_odd_side:
            return first.describes(self) or first.splits_twins
        if self.left.kind == "word" and not (self.left.is_category and self.right.is_category):
            return True
        if first.absurdity or first.splits_twins or self.profile.rows != first.profile.rows:
            return True
        # It must keep the side of the first that is beyond suspicion, if there is one.
        is_left_odd = left.is_stamp or left.rises_like_a_clock or len(left.labels) == 1
        is_right_odd = right.is_stamp or len(right.labels) == 1
        keeps_left, keeps_right = (column in self.columns for column in first.columns)
        is_relation = keeps_left and right.kind == "word" and self.left.kind == "integer"
        return is_relation or ((is_left_odd or keeps_left) and (is_right_odd or keeps_right))

    def describes(self, other: "Trial") -> bool:
        """Whether its labels are classes of the other's, as countries are of cities."""
        labels = [*other.left.cells, *other.right.cells]
        classes = [*self.left.cells, *self.right.cells]
        count = len(set(labels))
        if self.profile.rows != other.profile.rows:
            return False
        is_telling = count < 0.8 * len(labels) and len(set(classes)) < 0.9 * count
        return is_telling and len(set(zip(labels, classes, strict=True))) <= 1.02 * count

    def merit(self, most_edges: int) -> float:
        """Points for what speaks for it. `most_edges` is the most that a rival finds."""
        are_words = self.left.kind == self.right.kind == "word"
        is_enough = self.overlap >= CLEAR_OVERLAP or (self.overlap > 0 and self.is_named)
        shares = is_enough and self.is_mostly_edges and (are_words or not self.left.is_stamp)
        is_clock = self.left.rises_like_a_clock and not shares
        return (
            (2 if self.is_named or len(self.endpoints[0]) > 1 else -2 * self.splits_twins)
            + (4 if are_words or self.is_named else 1) * shares
            + (self.left.kind == self.right.kind)
            - 3 * (self.has_odd_side or is_clock)
            - (not (self.overlap or self.is_many_to_many))
            - min(3, log2(max(1, most_edges / max(1, len(self.edges)))))
        )
