"""Which pairs of rows become edges."""

from typing import NamedTuple

from cliquetool._errors import OptionError
from cliquetool._options.search import whole_number

METHODS = ("pearson", "spearman")
# Any two points lie on a line.
LEAST_OVERLAP = 3


class Criterion(NamedTuple):
    threshold: float | None = None
    p_value: float | None = None
    method: str = "pearson"
    absolute: bool = False
    min_overlap: int | None = None

    def checked(self) -> "Criterion":
        if (self.threshold is None) == (self.p_value is None):
            raise OptionError("give either --threshold or --p-value")
        if self.threshold is not None and not _is_within(self.threshold, -1, 1):
            raise OptionError(f"the threshold must be from -1 to 1, not {self.threshold!r}")
        if self.p_value is not None and not (_is_within(self.p_value, 0, 1) and self.p_value):
            raise OptionError(f"the p-value must be above 0 and at most 1, not {self.p_value!r}")
        if str(self.method).lower() not in METHODS:
            raise OptionError(f"the method must be {' or '.join(METHODS)}, not {self.method!r}")
        if self.min_overlap is not None:
            whole_number("min_overlap", self.min_overlap, LEAST_OVERLAP)
        return self._replace(method=self.method.lower())

    def overlap_for(self, samples: int) -> int:
        return self.min_overlap or max(LEAST_OVERLAP, (samples + 1) // 2)


def _is_within(value: float, least: float, most: float) -> bool:
    return hasattr(value, "__float__") and bool(least <= value <= most)
