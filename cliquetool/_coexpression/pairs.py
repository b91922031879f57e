"""The pairs of rows that correlate enough, a strip of rows at a time.

Matrix products do nearly all of the work. Where they cannot give r precisely, they only pick the
pairs that `_exactly` then works out.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import threadpool_limits

from cliquetool._coexpression.significance import critical_correlation
from cliquetool._deadline import POLL_SECONDS, check_deadline
from cliquetool._options.correlation import CorrelationOptions

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# r is rounded before it is compared, so that a true 0.8 is never lost as 0.7999999999999999, and
# the file shows the very number that was compared.
_DECIMALS = 12
_ROUNDING = 1e-9  # a safe bound on the error of the products
_PAIRS_A_STRIP = 1 << 21
_MOST_THREADS = 8  # each holds a strip, and more would only wait for the GIL
_CELLS_AT_ONCE = 1 << 16  # what stays in the cache


class Pairs(NamedTuple):
    first: Indices
    second: Indices
    r: Floats


class Correlator:
    """NaN marks a missing value."""

    def __init__(self, values: Floats, options: CorrelationOptions) -> None:
        self.row_count, self._samples = values.shape
        self.overlap = options.overlap_for(self._samples)
        self._options = options
        self._present = ~np.isnan(values)
        self._counts = self._present.sum(axis=1)
        self.too_empty = self._counts < self.overlap
        lowest = np.min(values, axis=1, initial=np.inf, where=self._present)
        highest = np.max(values, axis=1, initial=-np.inf, where=self._present)
        self.constant = (lowest == highest) & ~self.too_empty
        usable = ~(self.too_empty | self.constant)
        self._whole = np.flatnonzero(usable & (self._counts == self._samples))
        self._gappy = np.flatnonzero(usable & (self._counts < self._samples))

        self._by_rank = options.method == "spearman"
        self._values = np.empty_like(values)
        if self._by_rank:
            self._order, self._tie_start, self._tie_end = np.empty((3, *values.shape), np.intp)
        for rows in self._row_batches(self.row_count):
            self._values[rows] = _near_zero(self._ranked(values, rows), usable[rows])
        self._units = np.empty((len(self._whole), self._samples))
        for rows in self._row_batches(len(self._whole)):
            self._units[rows] = _unit_rows(self._values[self._whole[rows]])
        self._least = self._least_by_overlap()
        self._is_stopped = False

    def strips(
        self, threads: int, tick: Callable[[], None]
    ) -> Generator[tuple[int, Pairs], None, None]:
        """How many rows are done, and their pairs with later rows, in order.

        It calls `tick` while it waits. If that raises, the threads stop at once.
        """
        height = max(8, min(256, _PAIRS_A_STRIP // max(1, self.row_count)))
        waiting: deque[Future[tuple[int, Pairs]]] = deque()

        def oldest() -> tuple[int, Pairs]:
            tick()
            while not wait([waiting[0]], POLL_SECONDS).done:
                tick()
            return waiting.popleft().result()

        # BLAS's own threads spin between products this small, and starve the rest of a pipe.
        with threadpool_limits(1, "blas"), ThreadPoolExecutor(min(threads, _MOST_THREADS)) as pool:
            try:
                for start in range(0, self.row_count, height):
                    end = min(start + height, self.row_count)
                    waiting.append(pool.submit(self._strip, start, end))
                    if len(waiting) > min(threads, _MOST_THREADS):
                        yield oldest()
                while waiting:
                    yield oldest()
            finally:
                self._is_stopped = True

    def _row_batches(self, count: int) -> Iterator[slice]:
        """NumPy heeds neither a signal nor the deadline, so it gets a little at a time."""
        height = max(1, 4 * _CELLS_AT_ONCE // self._samples)
        for start in range(0, count, height):
            check_deadline()
            yield slice(start, start + height)

    def _ranked(self, values: Floats, rows: slice) -> Floats:
        """Those rows, or for Spearman's method their ranks."""
        if not self._by_rank:
            return values[rows]
        self._order[rows], self._tie_start[rows], self._tie_end[rows] = _sorting(values[rows])
        ranks = (self._tie_start[rows] + self._tie_end[rows]) / 2
        return np.where(self._present[rows], ranks, np.nan)

    def _check_stop(self) -> None:
        if self._is_stopped:
            raise CancelledError

    def _strip(self, start: int, end: int) -> tuple[int, Pairs]:
        first, second, r = map(np.concatenate, zip(*self._tiles(start, end), strict=True))
        order = np.argsort(first * self.row_count + second, kind="stable")
        return end, Pairs(first[order], second[order], r[order])

    def _least_by_overlap(self) -> Floats:
        least = np.full(self._samples + 1, np.inf)
        if self._options.p_value is None:
            least[self.overlap :] = self._options.threshold
            return least
        most_missing = 2 * (self._samples - self._counts[self._gappy].min(initial=self._samples))
        for count in range(max(self.overlap, self._samples - most_missing), self._samples + 1):
            check_deadline()
            least[count] = round(critical_correlation(self._options.p_value, count), _DECIMALS)
        return least

    def _tiles(self, start: int, end: int) -> Iterator[Pairs]:
        yield Pairs(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0))
        whole_start, whole_end = map(int, np.searchsorted(self._whole, [start, end]))
        gappy_start, gappy_end = map(int, np.searchsorted(self._gappy, [start, end]))
        whole, gappy = self._whole[whole_start:], self._gappy[gappy_start:]
        width = 4 * _CELLS_AT_ONCE // (end - start)
        if whole_start < whole_end:
            for column in range(whole_start, len(self._whole), width):
                yield self._whole_tile(slice(whole_start, whole_end), slice(column, column + width))
        for rows, others in (
            (whole[: whole_end - whole_start], gappy),
            (gappy[: gappy_end - gappy_start], np.concatenate([whole, gappy])),
        ):
            width = _CELLS_AT_ONCE // 2 // max(1, len(rows))
            for column in range(0, len(others) if len(rows) else 0, width):
                yield self._gappy_tile(rows, others[column : column + width])

    def _whole_tile(self, rows: slice, columns: slice) -> Pairs:
        self._check_stop()
        r = self._units[rows] @ self._units[columns].T
        least = self._least[self._samples]
        cells = np.flatnonzero(self._strength(r) >= least - _ROUNDING)
        row, column = np.divmod(cells, r.shape[1])
        pairs = Pairs(self._whole[rows][row], self._whole[columns][column], r.ravel()[cells])
        return self._kept(pairs, least)

    def _gappy_tile(self, rows: Indices, columns: Indices) -> Pairs:
        self._check_stop()
        x, y = self._values[rows], self._values[columns].T
        has_x, has_y = self._present[rows].astype(float), self._present[columns].T.astype(float)
        count, sum_x, sum_y = has_x @ has_y, x @ has_y, has_x @ y
        squares_x, squares_y = (x * x) @ has_y, has_x @ (y * y)
        least = self._least[count.astype(np.intp)]
        with np.errstate(all="ignore"):
            spread_x, spread_y = squares_x - sum_x**2 / count, squares_y - sum_y**2 / count
            r = (x @ y - sum_x * sum_y / count) / (np.sqrt(spread_x) * np.sqrt(spread_y))
            error: Floats | float = _ROUNDING
            if self._by_rank:
                error += _turn(self._counts[rows, None], count, spread_x)
                error += _turn(self._counts[columns], count, spread_y)
            # Subtraction has eaten the digits where the shared values are close, and far from zero.
            is_shaky = (spread_x < 1e-2 * squares_x) | (spread_y < 1e-2 * squares_y)
            wanted = (self._strength(r) + error >= least) | (is_shaky & (count >= self.overlap))
        cells = np.flatnonzero(wanted & (rows[:, None] < columns))
        row, column = np.divmod(cells, len(columns))
        pairs = Pairs(rows[row], columns[column], r.ravel()[cells])
        inexact = np.flatnonzero(is_shaky.ravel()[cells] | self._by_rank)
        step = max(1, _CELLS_AT_ONCE // self._samples)
        for some in np.split(inexact, range(step, len(inexact), step)):
            self._check_stop()
            pairs.r[some] = self._exactly(pairs.first[some], pairs.second[some])
        return self._kept(pairs, least.ravel()[cells])

    def _exactly(self, first: Indices, second: Indices) -> Floats:
        """NaN where a row is constant over the shared samples."""
        shared = self._present[first] & self._present[second]
        x, y = self._deviations(first, shared), self._deviations(second, shared)
        with np.errstate(all="ignore"):
            r: Floats = _dots(x, y) / (np.sqrt(_dots(x, x)) * np.sqrt(_dots(y, y)))
        return r

    def _deviations(self, rows: Indices, shared: NDArray[np.bool_]) -> Floats:
        """From the mean of the shared samples, and zero at the others."""
        count = shared.sum(axis=1, keepdims=True)
        if self._by_rank:
            # A rank among the shared samples: how many of them sort below the tie, and up to it.
            offsets = np.arange(0, shared.size, self._samples)[:, None]
            below = np.zeros(shared.size + 1)
            np.cumsum(shared.take(self._order[rows] + offsets), out=below[1:])
            ends = below.take(self._tie_start[rows] + offsets)
            ends += below.take(self._tie_end[rows] + offsets)
            deviations: Floats = (ends - (2 * below[offsets] + count)) * shared
            return deviations
        values = self._values[rows]
        # Starting from one of the values makes a constant row exactly zero.
        values = (values - np.take_along_axis(values, shared.argmax(axis=1)[:, None], 1)) * shared
        values -= values.sum(axis=1, keepdims=True) / count
        return values * shared

    def _strength(self, r: Floats) -> Floats:
        return np.abs(r) if self._options.absolute else r

    def _kept(self, pairs: Pairs, least: Floats | float) -> Pairs:
        r = np.clip(pairs.r.round(_DECIMALS), -1, 1)
        kept = (self._strength(r) >= least) & (pairs.first < pairs.second)
        return Pairs(pairs.first[kept], pairs.second[kept], r[kept])


def _dots(x: Floats, y: Floats) -> Floats:
    dots: Floats = np.einsum("ij,ij->i", x, y)
    return dots


def _turn(own_count: Indices, shared_count: Floats, spread: Floats) -> Floats:
    """A bound on the angle by which a row turns if it is ranked again among the shared samples.
    Each rank falls by between zero and the number of values that are left out."""
    sine = (own_count - shared_count) / 2 * np.sqrt(shared_count / spread)
    angle: Floats = np.where(sine < 1, sine * (1 + 0.58 * sine * sine), 2)  # at least arcsin
    return angle


def _near_zero(values: Floats, usable: NDArray[np.bool_]) -> Floats:
    """Each row less its median, and with zero where it has no value. It is scaled by a power of
    two, which is exact, so that no square overflows."""
    values = np.where(usable[:, None], values, 0)
    _, exponents = np.frexp(np.fmax.reduce(np.abs(values), axis=1, initial=0))
    np.ldexp(values, -exponents[:, None], out=values)
    middle = np.sum(~np.isnan(values), axis=1, keepdims=True) // 2
    values -= np.take_along_axis(np.sort(values, axis=1), middle, 1)
    return np.nan_to_num(values, copy=False)


def _unit_rows(values: Floats) -> Floats:
    values -= values.mean(axis=1, keepdims=True)
    values /= np.sqrt(_dots(values, values))[:, None]
    return values


def _sorting(values: Floats) -> tuple[Indices, Indices, Indices]:
    """Each row's order, and for each cell the places in it where its equals start and end."""
    order = np.argsort(values, axis=1)
    ordered = np.take_along_axis(values, order, 1)
    places = np.arange(values.shape[1])
    is_new = np.ones(values.shape, bool)
    is_new[:, 1:] = ordered[:, 1:] != ordered[:, :-1]
    starts = np.maximum.accumulate(np.where(is_new, places, 0), axis=1)
    ends = np.where(np.roll(is_new, -1, axis=1), places + 1, len(places))
    ends = np.minimum.accumulate(ends[:, ::-1], axis=1)[:, ::-1]
    back = np.argsort(order, axis=1)
    return order, np.take_along_axis(starts, back, 1), np.take_along_axis(ends, back, 1)
