"""Which columns of a table hold the endpoints and the weights, where no header says so.

The two endpoint columns of a true edge list draw on the same labels. A time stamp, or an id beside
its own name, does not. Neither do the two sides of a bipartite graph, so the first two columns lose
their place only to a pair that has clear evidence.
"""

import re
from itertools import combinations, pairwise
from typing import NamedTuple

from cliquetool._io.readers.table import is_number

Pair = tuple[int, int]

_MOST_COLUMNS = 12
_CLEAR_OVERLAP = 0.25
_TIME = r"\d{10}(\d{3})?(\.\d+)?|\d{4}[-/]\d\d[-/]\d\d.*|\d\d?[-/.]\d\d?[-/.]\d{4}.*|\d\d?:\d\d.*"


class Rival(NamedTuple):
    columns: Pair
    is_clear: bool  # or else only worth a note


class Columns:
    """A sample's rows, by column."""

    def __init__(self, rows: list[list[str]], first: int = 0) -> None:
        """The usual endpoints are the columns `first` and `first + 1`."""
        self.cells = list(zip(*(row[:_MOST_COLUMNS] for row in rows), strict=False))
        self._labels = [set(cells) - {""} for cells in self.cells]
        self._first = first

    def overlap(self, one: int, other: int) -> float:
        """The share of their labels that both have."""
        left, right = self._labels[one], self._labels[other]
        return len(left & right) / max(1, len(left | right))

    def rival(self) -> Rival | None:
        """Two columns that look more like the endpoints than the usual ones do."""
        first, second, third = self._first, self._first + 1, self._first + 2
        if len(self.cells) <= third or len(self.cells[0]) < 2:
            return None
        usual = self.overlap(first, second)
        if not usual and self._is_aside(second):
            return Rival((first, third), True)
        for pair in combinations(range(second, len(self.cells)), 2):
            # An attribute such as a role is shared too, but has far fewer values than the labels.
            count = len(self._labels[pair[0]] | self._labels[pair[1]])
            is_varied = count > 2 and 2 * count > len(self._labels[second])
            margin = 2 if self._counts_rows(first) else 4
            if is_varied and self.overlap(*pair) >= max(_CLEAR_OVERLAP, margin * usual):
                if self._is_stamp(first) and (pair[0] == second or self._is_time(second)):
                    return Rival(pair, True)
                if not (usual or self._is_numeric(pair[1])):
                    return Rival(pair, False)
        return None

    def holds_more_labels(self) -> bool:
        """Whether a further column draws on the endpoints' labels, as in a list of neighbours."""
        ends = self._labels[0] | self._labels[1]
        further = [
            column
            for column in range(2, len(self.cells))
            if 2 * len(self._labels[column] & ends) >= len(self._labels[column]) > 1
        ]
        # One or two such columns of numbers are most likely weights or times.
        return len(further) > 2 or not all(map(self._is_numeric, further))

    def weight_column(self, endpoints: Pair) -> int:
        """The column after the endpoints, unless that is an id or is the same in every row."""
        after = max(endpoints) + 1
        if after >= len(self.cells) - 1 or len(self.cells[0]) < 2:
            return after
        if endpoints[1] == endpoints[0] + 2 and self._are_ids(endpoints[0]):
            return after + 1
        if len(self._labels[after]) == 1:
            for column in range(after + 1, len(self.cells)):
                is_fine = self._has_fractions(column) or self._labels[after] == {"0"}
                is_varied = len(self._labels[column]) > 1
                if is_fine and is_varied and self._is_numeric(column) and not self._is_time(column):
                    return column
        return after

    def _is_aside(self, middle: int) -> bool:
        """Whether it only describes its two neighbours: as an id, a relation or a weight."""
        left, right = middle - 1, middle + 1
        if self._are_ids(left):
            return True
        are_words = not (self._is_numeric(middle) or self._is_numeric(right))
        if are_words and not self.overlap(middle, right):
            return self.overlap(left, right) >= _CLEAR_OVERLAP
        is_weight = self._has_fractions(middle) and self._is_numeric(middle)
        return is_weight and not self._has_fractions(left) and self.overlap(left, right) > 0

    def _are_ids(self, start: int) -> bool:
        """Whether four columns are a name, its id, another name and its id, or the other way."""
        if len(self.cells) < start + 4 or not self.overlap(start, start + 2):
            return False
        names = self.cells[start] + self.cells[start + 2]
        ids = self.cells[start + 1] + self.cells[start + 3]
        # A database has the odd name with two ids.
        pairs = len(set(zip(names, ids, strict=True)))
        return min(len(set(names)), len(set(ids))) >= max(3, 0.9 * pairs)

    def _is_stamp(self, column: int) -> bool:
        """Whether it holds times or row numbers."""
        if self._is_time(column):
            return True
        if not self._is_numeric(column) or len(self._labels[column]) < 3:
            return False
        values = [float(cell.replace(",", ".")) for cell in self.cells[column] if cell]
        if any(before > after for before, after in pairwise(values)):
            return False
        # The sources of a sorted edge list rise too, but one by one, and each has several rows.
        steps = {after - before for before, after in pairwise(values)}
        return self._counts_rows(column) or 1 not in steps or values[0] > len(self._labels[column])

    def _counts_rows(self, column: int) -> bool:
        cells = self.cells[column]
        return cells[0] in ("0", "1") and cells[-1] == str(int(cells[0]) + len(cells) - 1)

    def _is_time(self, column: int) -> bool:
        """A few cells may say that the time is unknown."""
        labels = self._labels[column]
        return 4 * sum(bool(re.fullmatch(_TIME, label)) for label in labels) >= 3 * len(labels)

    def _is_numeric(self, column: int) -> bool:
        return all(map(is_number, self._labels[column]))

    def _has_fractions(self, column: int) -> bool:
        return any(re.search(r"[.,]\d*[1-9]|[eE]-", label) for label in self._labels[column])
