"""The graph that a way of reading gives on a sample, and what is wrong with it.

The endpoints of a true edge list draw on the same labels, are of one kind, and tell most rows
apart. A time, a measurement, or an id beside its own name does not. The two sides of a bipartite
graph share no label either, so that alone makes a reading suspect, but is no flaw.
"""

from functools import cached_property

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


class Trial:
    """Two endpoints, tried on the rows of a profile."""

    def __init__(self, profile: Profile, endpoints: Endpoints) -> None:
        self.profile = profile
        self.endpoints = endpoints
        self.columns = endpoints[0][-1], endpoints[1][-1]
        self.left, self.right = map(self._labels_in, endpoints)
        self.overlap = overlap(self.left, self.right)
        self.has_words = self.left.kind == self.right.kind == "word"

    @classmethod
    def of(cls, profile: Profile, source: int, target: int) -> "Trial":
        return cls(profile, ((source,), (target,)))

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

    @property
    def vertex_count(self) -> int:
        return len(self.left.labels | self.right.labels)

    @property
    def is_suspect(self) -> bool:
        shares_labels = self.overlap >= CLEAR_OVERLAP and not self.left.is_stamp
        return not shares_labels or self.is_coarse or self.has_twins_before

    @property
    def is_sound(self) -> bool:
        has_edges = self.is_mostly_edges or (self.is_named and len(self.edges) > 2)
        is_in_reach = all(len(row.fields) > max(self.columns) for row in self.profile.rows)
        return has_edges and is_in_reach and self.vertex_count > 2 and not self.absurdity

    @cached_property
    def absurdity(self) -> str:
        """Why this cannot be the graph that was meant, if it cannot."""
        left, right, rows = self.left, self.right, len(self.profile.rows)
        # In a plain list of pairs, such rows declare vertices.
        if rows > 1 and (self.profile.width > 2 or self.profile.names) and not self.is_named:
            if not (any(left.cells) and any(right.cells)):
                return "no row has two endpoints"
            if left.cells == right.cells:
                return "every row is a loop"
        if self.is_table_of_values:
            return "the rows do not meet, as in a matrix of values for 'cliquetool correlate'"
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
        names = [side for side in (left, right) if side is left or side.kind == "word"]
        are_names = not self.overlap and all(len(each.labels) > 0.7 * len(rows) for each in names)
        are_cells = left.is_category and right.is_category and left.kind == right.kind != "word"
        some = rows[0].fields[:100]
        # A word may stand beside each number, as Affymetrix's calls do.
        return (are_names or are_cells) and 3 * sum(map(is_text, some)) < 2 * len(some)

    @cached_property
    def is_mostly_edges(self) -> bool:
        """As against loops, and rows that lack an endpoint."""
        pairs = zip(self.left.cells, self.right.cells, strict=True)
        return 2 * sum(map(self.edges.__contains__, pairs)) >= len(self.profile.rows)

    @property
    def is_coarse(self) -> bool:
        """Whether most rows add no edge."""
        return 2 * len(self.edges) < len(self.profile.rows)

    @property
    def is_many_to_many(self) -> bool:
        """Otherwise one side only says something about the other, such as its name or its class."""
        return len(self.edges) > 1.02 * max(len(self.left.labels), len(self.right.labels))

    @cached_property
    def has_odd_side(self) -> bool:
        """Whether a side holds times, row numbers, a few categories, or names for the other."""
        left, right = self.left, self.right
        if self.overlap >= CLEAR_OVERLAP:
            return left.is_stamp != right.is_stamp
        is_key = left.kind == "integer" and len(left.labels) == len(left.cells) > 20
        is_category = (left.is_category or right.is_category) and not self.is_named
        is_alias = self.is_coarse and len(self.edges) <= min(len(left.labels), len(right.labels))
        return left.is_stamp or right.is_stamp or is_category or is_alias or is_key

    @cached_property
    def has_usual_names(self) -> bool:
        return self.columns == named_endpoints(self.profile.names)

    @property
    def is_named(self) -> bool:
        return self.has_usual_names or self.columns in self.profile.twins

    @property
    def splits_twins(self) -> bool:
        twins = (column for pair in self.profile.twins for column in pair)
        return not (self.is_named or set(self.columns).isdisjoint(twins))

    @property
    def has_twins_before(self) -> bool:
        """Those may be the ids of these names."""
        before = self.endpoints[0][0] - 1, self.endpoints[1][0] - 1
        return min(before) >= 0 and before in self.profile.twins

    def describes(self, other: "Trial") -> bool:
        """Whether its labels are classes of the other's, as countries are of cities."""
        labels = [*other.left.cells, *other.right.cells]
        classes = [*self.left.cells, *self.right.cells]
        count = len(set(labels))
        is_telling = count < 0.8 * len(labels) and self.vertex_count < 0.9 * count
        if self.profile is not other.profile or not is_telling:
            return False
        return len(set(zip(labels, classes, strict=True))) <= 1.02 * count
