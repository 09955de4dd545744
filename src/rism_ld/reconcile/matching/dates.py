"""Life dates as other catalogues write them, and how far two statements support each other."""

import re
from typing import NamedTuple

from rism_ld.values.life_dates import Bounds, Date, LifeDates, parse_life_dates

UNKNOWN = LifeDates()

_LONGEST_LIFE = 105
_CHILDHOOD = 5
_CAREER = 40
_SHORTEST_LIFE_IN_A_NOTE = 16
_ISO_DATE = re.compile(r"\b([0-9]{4})-([01][0-9])-([0-3][0-9])(?:[T ][0-9:.]{5,}Z?)?(?![0-9])")
_ALTERNATIVE_YEARS = re.compile(r"\b([0-9]{4})(?:/[0-9]{1,2}| or [0-9]{1,4})\b")
_NEXT_YEARS = re.compile(r"\b([0-9]{4})/([0-9]{4})\b")
_END_OF_DATES = re.compile(r"//|[;,]|\.? - (?=[^\W\d])|\. (?=[A-Z])")


class Agreement(NamedTuple):
    """From 1, the same exact year, to -1, a contradiction."""

    name: str
    weight: float
    detail: str


def read_dates(text: str) -> LifeDates:
    """Like `parse_life_dates`, but content with an approximation: `1670/71` is about 1670."""
    text = _ISO_DATE.sub(r"\3.\2.\1", text.strip(" ()[]<>")).replace("....", "")
    text = re.sub(r" (?:to|bis) ", "-", _ALTERNATIVE_YEARS.sub(r"\1c", text))
    if "-" in text or "–" in text:
        text = _NEXT_YEARS.sub(r"\1c", text)
    dates = parse_life_dates(text)
    return dates if dates and dates.possible else UNKNOWN


def dates_in_note(note: str) -> tuple[str, LifeDates]:
    """The dates that a note begins with, as in `1770-1827 // Compositore`."""
    text = _END_OF_DATES.split(note, maxsplit=1)[0].strip()
    dates = read_dates(text) if re.search("[0-9]{4}", text) else UNKNOWN
    birth, death = dates.birth, dates.death
    if birth and death and death.year - birth.year < _SHORTEST_LIFE_IN_A_NOTE:
        return text, LifeDates(active=(birth.year, death.year))  # a term of office, more likely
    return text, dates


def years_of(life: LifeDates) -> str:
    """A statement for dates that came as data."""

    def year(date: Date | None) -> str:
        if date is None:
            return ""
        number = f"{date.year}" if date.year > 0 else f"{1 - date.year} BCE"
        return number if date.qualifier == "exact" else f"ca. {number}"

    return f"{year(life.birth)}-{year(life.death)}" if life.birth or life.death else ""


def compare_dates(one: LifeDates, other: LifeDates) -> list[Agreement]:
    """Birth and death where both sides have them; else whether the lives can overlap."""
    found = [
        Agreement(name, *_compare_event(a, b))
        for name, a, b in (
            ("birth", one.birth or one.baptism, other.birth or other.baptism),
            ("death", one.death, other.death),
        )
        if a and b
    ]
    if len(found) == 2 or UNKNOWN in (one, other):
        return found
    (start, end), (other_start, other_end) = _alive(one, other), _alive(other, one)
    if start > other_end or other_start > end:
        return [*found, Agreement("period", -1, "the lifetimes contradict each other")]
    if found:
        return found
    if one.active and one.active == other.active and one.active[1] - one.active[0] < _CAREER:
        return [Agreement("period", 0.6, "the same years of activity")]
    return [Agreement("period", 0.15, "the lifetimes can overlap")]


def _compare_event(a: Date, b: Date) -> tuple[float, str]:
    gap = abs(a.year - b.year)
    both = f"{_shown(a)} and {_shown(b)}"
    if a.qualifier == b.qualifier == "exact":
        if gap:
            return {1: (0.3, f"{both} are a year apart"), 2: (-0.3, f"{both} differ")}.get(
                gap, (-1, f"{both} contradict each other")
            )
        # Neighbouring months allow for the Julian calendar, and for a baptism.
        if a.month and b.month and abs(a.month - b.month) > 1:
            return 0.3, f"both {a.year}, but in different months"
        return 1, f"both {a.iso_date if a.iso_date and a == b else a.year}"
    if not gap:
        return 0.8, f"{both} agree"
    if max(a.bounds[0], b.bounds[0]) > min(a.bounds[1], b.bounds[1]):
        return (-0.3, f"{both} differ") if gap <= 15 else (-1, f"{both} contradict each other")
    if gap > _LONGEST_LIFE - _CAREER:  # "before 1900" does not mean 1700
        return -1, f"{both} contradict each other"
    return (0.5, f"{both} are close") if gap <= 3 else (0.25 if gap <= 10 else 0, f"{both} can fit")


def _shown(date: Date) -> str:
    return str(date.year) if date.qualifier == "exact" else f"{date.qualifier} {date.year}"


def _alive(dates: LifeDates, other: LifeDates) -> Bounds:
    """The years in which the person can have been more than an infant."""
    birth, death = dates.birth or dates.baptism, dates.death
    years = [date.year for date in (birth, death) if date]
    if not years:
        assert dates.active
        # Two attestations of one career need not touch.
        slack = 0 if other.birth or other.death else _CAREER / 2
        return dates.active[0] - slack, dates.active[1] + slack
    start = max(birth.bounds[0] + _CHILDHOOD if birth else -1e9, years[-1] - _LONGEST_LIFE)
    return start, min(death.bounds[1] if death else 1e9, years[0] + _LONGEST_LIFE)
