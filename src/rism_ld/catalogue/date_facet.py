"""Filtering and counting by date. The values of this column are spans of years."""

from typing import NamedTuple

import numpy as np

from rism_ld.catalogue.arrays import Mask, Numbers
from rism_ld.catalogue.columns import Column, Tally
from rism_ld.catalogue.facet_values import FacetValue

_WIDTHS = (1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 10_000)
_MOST_BARS = 16
_OUTLIERS = 0.002
_FAR = 100_000


class Period(NamedTuple):
    first: int | None = None
    last: int | None = None
    within: bool = False
    """A date must lie wholly in the period, and not merely reach into it."""

    @property
    def is_open(self) -> bool:
        return self.first is None and self.last is None


class Bucket(NamedTuple):
    first: int
    last: int
    size: int


class Years:
    def __init__(self, column: Column, spans: list[FacetValue]) -> None:
        self._column = column
        ends = np.array([(0, 0), *(list(map(int, span.key.split())) for span in spans)])
        self._first, self._last = ends[column.values].T

    def during(self, period: Period) -> Mask:
        """The sets with a date in the period."""
        first = -_FAR if period.first is None else period.first
        last = _FAR if period.last is None else period.last
        fitting = _fits(self._first, self._last, first, last, period.within)
        return self._column.with_pairs(np.flatnonzero(fitting))

    def histogram(self, tally: Tally, period: Period) -> list[Bucket]:
        """Each bar counts what a filter for its years would find among the hits."""
        sets, weights = (part[tally.numbers != 0] for part in tally)  # set 0 is the undated
        if not len(sets):
            return []
        pairs, sizes = self._column.contents(sets)
        firsts, lasts = self._first[pairs], self._last[pairs]
        each = np.repeat(weights, sizes)
        # A few mistyped years must not squeeze all the others into one bar.
        low, high = _lowest(firsts, each), -_lowest(-lasts, each)
        low = low if period.first is None else max(low, period.first)
        high = high if period.last is None else min(high, period.last)
        width = next((w for w in _WIDTHS if high // w - low // w < _MOST_BARS), _FAR)
        starts = np.arange(low // width * width, high + 1, width)
        ends = np.minimum(starts + width - 1, _FAR if period.last is None else period.last)
        starts = np.maximum(starts, -_FAR if period.first is None else period.first)
        fitting = _fits(firsts[:, None], lasts[:, None], starts, ends, period.within)
        counts = weights @ np.logical_or.reduceat(fitting, sizes.cumsum() - sizes)
        return list(map(Bucket, starts.tolist(), ends.tolist(), counts.tolist()))


def _fits(
    firsts: Numbers, lasts: Numbers, start: Numbers | int, end: Numbers | int, within: bool
) -> Mask:
    return (firsts >= start) & (lasts <= end) if within else (lasts >= start) & (firsts <= end)


def _lowest(years: Numbers, weights: Numbers) -> int:
    least = years.min()
    below = np.bincount(years - least, weights).cumsum()
    return int(least + np.searchsorted(below, _OUTLIERS * below[-1]))
