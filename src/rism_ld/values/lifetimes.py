"""The dates of a life, and whether two statements can be true of one person."""

import calendar
from dataclasses import dataclass
from typing import Literal

Qualifier = Literal["exact", "circa", "uncertain", "before", "after", "between"]
Span = tuple[int, int]
Bounds = tuple[float, float]

_CIRCA_YEARS = 10


@dataclass(frozen=True, slots=True)
class Date:
    """A year, astronomically counted (1 BCE is 0), with whatever else the statement gives."""

    year: int
    qualifier: Qualifier = "exact"
    month: int | None = None
    day: int | None = None
    last: int | None = None
    """For `between`, as in `181.`, the latest year that may be meant; `year` is the earliest."""

    @property
    def iso_year(self) -> str:
        return f"{self.year:05d}" if self.year < 0 else f"{self.year:04d}"

    @property
    def iso_month(self) -> str | None:
        """Year and month, if they are exact and the statement gives no day."""
        known = self.qualifier == "exact" and self.month and self.possible and not self.day
        return f"{self.iso_year}-{self.month:02d}" if known else None

    @property
    def iso_date(self) -> str | None:
        """The whole date, if it is exact and a day of the Gregorian calendar."""
        if self.qualifier != "exact" or not self._has_day(calendar.isleap(self.year)):
            return None
        return f"{self.iso_year}-{self.month:02d}-{self.day:02d}" if self.day else None

    @property
    def edtf(self) -> str:
        """The year with its qualifier in the Extended Date/Time Format."""
        if self.last is not None:
            for size, digits in ((10, "X"), (100, "XX")):
                if self.year >= 0 and self.year % size == 0 and self.last == self.year + size - 1:
                    return self.iso_year[: -len(digits)] + digits
            return f"[{self.iso_year}..{Date(self.last).iso_year}]"
        forms = {"circa": "{}~", "uncertain": "{}?", "before": "[..{}]", "after": "[{}..]"}
        return forms.get(self.qualifier, "{}").format(self.iso_year)

    @property
    def possible(self) -> bool:
        """Whether month and day exist. The Julian calendar counts: it has a 29 February 1700."""
        return self._has_day(self.year % 4 == 0)

    @property
    def bounds(self) -> Bounds:
        """The earliest and latest year that this date may mean."""
        if self.last is not None:
            return self.year, self.last
        if self.qualifier == "before":
            return float("-inf"), self.year
        if self.qualifier == "after":
            return self.year, float("inf")
        slack = 0 if self.qualifier == "exact" else _CIRCA_YEARS
        return self.year - slack, self.year + slack

    def _has_day(self, leap: bool) -> bool:
        if self.month is None:
            return True
        if not 1 <= self.month <= 12:
            return False
        days = calendar.monthrange(2000 if leap else 2001, self.month)[1]
        return self.day is None or 1 <= self.day <= days


@dataclass(frozen=True, slots=True)
class LifeDates:
    """What a statement says. A baptism is not a birth, and a century is neither."""

    birth: Date | None = None
    death: Date | None = None
    active: Span | None = None
    baptism: Date | None = None
    open_start: bool = False
    """The years of activity may begin any time before `active` does, as in `1811a`."""
    open_end: bool = False

    @property
    def activity(self) -> Bounds | None:
        if not self.active:
            return None
        first, last = self.active
        return float("-inf") if self.open_start else first, float("inf") if self.open_end else last

    @property
    def possible(self) -> bool:
        """Whether every date exists in the calendar and the life does not end before it begins."""
        start, end = self.birth or self.baptism, self.death
        if not all(date.possible for date in (start, end) if date):
            return False
        return not (start and end and start.bounds[0] > end.bounds[1])

    def contradicts(self, other: "LifeDates") -> bool:
        """Whether the two statements cannot both be true of one person."""
        return self._excludes(other) or other._excludes(self)

    def _excludes(self, other: "LifeDates") -> bool:
        first = self.birth.bounds[0] if self.birth else float("-inf")
        last = self.death.bounds[1] if self.death else float("inf")
        pairs: list[tuple[Bounds | None, Bounds | None]] = [
            (_bounds(self.birth), _bounds(other.birth)),
            (_bounds(self.death), _bounds(other.death)),
            (self.activity, other.activity),
            ((first, last), other.activity),
        ]
        if self.birth and other.baptism:  # a child born in December may be baptised in January
            pairs.append(((first, self.birth.bounds[1] + 1), other.baptism.bounds))
        return any(a and b and (a[1] < b[0] or b[1] < a[0]) for a, b in pairs)


def _bounds(date: Date | None) -> Bounds | None:
    return date.bounds if date else None
