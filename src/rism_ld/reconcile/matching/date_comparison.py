"""Comparison of life dates, as Fellegi-Sunter match weights.

Points are ten times the logarithm of m/u. Here m is the share of true pairs whose years are so far
apart, and u the share of namesakes: about one in 100 for each year, and one in 50 for a year of
death once the births agree.
"""

from functools import lru_cache
from math import log10

from rism_ld.reconcile.matching.dates import UNKNOWN
from rism_ld.reconcile.matching.features import Feature
from rism_ld.values.lifetimes import Bounds, Date, LifeDates

CONTRADICTION = -25

# The most years apart, and the points. Of exact years in true pairs, 96% are the same, 2% are one
# apart, 0.6% two, 0.8% up to five and 0.2% up to ten. Of approximate ones, 78% are the same.
_EXACT = ((0, 22), (1, 3), (2, -5), (5, -9), (10, -16))
_APPROXIMATE = ((0, 17), (1, 7), (5, 3), (10, -2), (15, -8))
_SECOND_YEAR = 16
# Most people in any catalogue were born lately, so they share a year more often.
_RECENT_FROM, _RECENT_POINTS = 1900, 19
_OTHER_MONTH = 3
_SAME_ACTIVITY, _OVERLAP = 9, 2
_LONGEST_LIFE = 105
_CHILDHOOD = 5
_CAREER = 40


@lru_cache(maxsize=1 << 12)
def compare_dates(one: LifeDates, other: LifeDates) -> tuple[Feature, ...]:
    """The features for birth and death where both sides have them, else for the lives' overlap."""
    found = tuple(
        Feature(name, *_compare_event(a, b))
        for name, a, b in (
            ("birth", one.birth or one.baptism, other.birth or other.baptism),
            ("death", one.death, other.death),
        )
        if a and b
    )
    if len(found) == 2:
        better, worse = sorted(found, key=lambda feature: -feature.points)
        worse = worse._replace(points=min(worse.points, _SECOND_YEAR))
        return tuple(sorted((better, worse)))
    if UNKNOWN in (one, other):
        return found
    (start, end), (other_start, other_end) = _alive(one, other), _alive(other, one)
    if start > other_end or other_start > end:
        return (*found, Feature("period", CONTRADICTION, "the lifetimes contradict each other"))
    if found:
        return found
    span = one.activity
    if span and span == other.activity and span[1] - span[0] < _CAREER:
        return (Feature("period", _SAME_ACTIVITY, "the same years of activity"),)
    return (Feature("period", _OVERLAP, "the lifetimes can overlap"),)


def _compare_event(a: Date, b: Date) -> tuple[int, str]:
    gap = max(a.year - _latest(b), b.year - _latest(a), 0)
    if a.qualifier == b.qualifier == "exact":
        if not gap:
            return _same_year(a, b)
        points = _points(_EXACT, gap)
        verdict = f"are {gap} years apart" if gap > 1 else "are a year apart"
    elif {a.qualifier, b.qualifier} & {"before", "after"} and (gap or a.qualifier != b.qualifier):
        points, verdict = _against_a_limit(a, b, gap)
    else:
        points = _points(_APPROXIMATE, gap)
        verdict = "agree" if not gap else "are close" if points > 0 else "differ"
        if width := max(_latest(a) - a.year, _latest(b) - b.year):  # such as 162.
            points = min(points, max(0, round(10 * log10(100 / (width + 1)))))
            verdict = "can fit" if points >= 0 else verdict
    if points == CONTRADICTION:
        verdict = "contradict each other"
    return points, f"{_shown(a)} and {_shown(b)} {verdict}"


def _same_year(a: Date, b: Date) -> tuple[int, str]:
    # Neighbouring months allow for the Julian calendar, and for a baptism.
    if a.month and b.month and abs(a.month - b.month) > 1:
        return _OTHER_MONTH, f"both {a.year}, but in different months"
    if a.iso_date and a == b:
        return _EXACT[0][1] + 6, f"both {a.iso_date}"
    return _RECENT_POINTS if a.year >= _RECENT_FROM else _EXACT[0][1], f"both {a.year}"


def _against_a_limit(a: Date, b: Date, gap: int) -> tuple[int, str]:
    if max(a.bounds[0], b.bounds[0]) > min(a.bounds[1], b.bounds[1]):
        return min(_points(_APPROXIMATE, gap), -2), "differ"
    if gap > _LONGEST_LIFE - _CAREER:  # "before 1900" does not mean 1700
        return CONTRADICTION, ""
    return (12, "agree") if not gap else (6, "are close") if gap <= 3 else (0, "can fit")


def _points(levels: tuple[tuple[int, int], ...], gap: int) -> int:
    return next((points for most, points in levels if gap <= most), CONTRADICTION)


def _latest(date: Date) -> int:
    return date.year if date.last is None else date.last


def _shown(date: Date) -> str:
    if date.last is not None:
        return f"{date.year} to {date.last}"
    return str(date.year) if date.qualifier == "exact" else f"{date.qualifier} {date.year}"


def _alive(dates: LifeDates, other: LifeDates) -> Bounds:
    """The years in which the person can have been more than an infant."""
    birth, death = dates.birth or dates.baptism, dates.death
    events = [date for date in (birth, death) if date]
    if not events:
        assert dates.activity
        # Two attestations of one career need not touch.
        slack = 0 if other.birth or other.death else _CAREER / 2
        return dates.activity[0] - slack, dates.activity[1] + slack
    start = max(birth.bounds[0] + _CHILDHOOD if birth else -1e9, events[-1].year - _LONGEST_LIFE)
    return start, min(death.bounds[1] if death else 1e9, _latest(events[0]) + _LONGEST_LIFE)
