"""Life dates: RISM's notation in 100 $d, the full dates of 678, and their common variants."""

import calendar
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from rism_ld.values.centuries import PART_PATTERN, century_years

Qualifier = Literal["exact", "circa", "uncertain", "before", "after"]
Span = tuple[int, int]
Bounds = tuple[float, float]

_CIRCA_YEARS = 10
_LONGEST_STATEMENT = 80

_YEAR = "[1-9][0-9]{0,3}[acp]?"
_RISM_NOTATION = re.compile(
    rf"(?:{_YEAR}-{_YEAR}|{_YEAR}[*+]|[0-9]{{1,2}}\.sc|[0-9]{{1,2}}/[0-9]{{1,2}})(?: a\.C\.)?"
)
_BCE = re.compile(r" ?(?:a\. ?c\.?|b\. ?c\.?(?:e\.?)?|bce?|v\. ?chr\.?)$")
_CENTURY_WORD = re.compile(r"sec\b\.?|sec(?=[0-9])|(?:st|nd|rd|th) cent(?:ury|\.)|\bjh\b\.?")
_ITALIAN_HALF = re.compile(r"\.? ?(?:([12])\.?|(prima)|seconda) ?met[àa?]")
_CENTURY = re.compile(rf"([1-9]|1[0-9]|2[01])(?:\.? ?({PART_PATTERN}))?\.?")
_FLOURISHED = re.compile(r"^(?:fl\.?|active|menz\.) ?|(?<=[0-9]) ?fl\.?$")
_BORN = re.compile(r"(?:\*|n\.|b\.) ?(.+)|(.+?) ?\*")
_DIED = re.compile(r"(?:[+†]|m\.|d\.) ?(.+)|(.+?) ?[+†]")
_DATE = re.compile(
    r"(?P<baptised>bapt\.? ?|get\. ?)?"
    r"(?P<prefix>ca?\.?|circa|um|approximately|before|vor|after|nach|dopo(?: il)?)? ?"
    r"(?:(?:(?P<day>[0-9]{1,2})\.)?(?P<month>[0-9]{1,2})\.)?"
    r"(?P<year>[0-9]{1,4}) ?(?P<suffix>ca\.?|c\.|[acp?])?"
)
_QUALIFIERS: dict[str | None, Qualifier] = {
    None: "exact",
    "?": "uncertain",
    **dict.fromkeys(("a", "before", "vor"), "before"),
    **dict.fromkeys(("p", "after", "nach", "dopo", "dopo il"), "after"),
}
_UNKNOWN = ("", "?", "nd")


@dataclass(frozen=True, slots=True)
class Date:
    """A year, astronomically counted (1 BCE is 0), with whatever else the statement gives."""

    year: int
    qualifier: Qualifier = "exact"
    month: int | None = None
    day: int | None = None

    @property
    def iso_year(self) -> str:
        return f"{self.year:05d}" if self.year < 0 else f"{self.year:04d}"

    @property
    def iso_date(self) -> str | None:
        """The whole date, if it is exact and a day of the Gregorian calendar."""
        if self.qualifier != "exact" or not self._has_day(calendar.isleap(self.year)):
            return None
        return f"{self.iso_year}-{self.month:02d}-{self.day:02d}" if self.day else None

    @property
    def edtf(self) -> str:
        """The year with its qualifier in the Extended Date/Time Format."""
        forms = {"circa": "{}~", "uncertain": "{}?", "before": "[..{}]", "after": "[{}..]"}
        return forms.get(self.qualifier, "{}").format(self.iso_year)

    @property
    def possible(self) -> bool:
        """Whether month and day exist. The Julian calendar counts: it has a 29 February 1700."""
        return self._has_day(self.year % 4 == 0)

    @property
    def bounds(self) -> Bounds:
        """The earliest and latest year that this date may mean."""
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
            (self.active, other.active),
            ((first, last), other.active),
        ]
        if self.birth and other.baptism:  # a child born in December may be baptised in January
            pairs.append(((first, self.birth.bounds[1] + 1), other.baptism.bounds))
        return any(a and b and (a[1] < b[0] or b[1] < a[0]) for a, b in pairs)


def _bounds(date: Date | None) -> Bounds | None:
    return date.bounds if date else None


def in_rism_notation(text: str) -> bool:
    """Whether a statement is written as the guidelines prescribe for 100 $d."""
    return _RISM_NOTATION.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def parse_life_dates(text: str) -> LifeDates | None:
    """Read a statement of life dates; None if it says nothing that can be relied on."""
    if len(text) > _LONGEST_STATEMENT:
        return None
    text = re.sub(r"[\u200e\u200f\u202a-\u202e\u2066-\u2069]", "", text).lower()
    text = re.sub(r" ?[-–—−] ?", "-", " ".join(text.split())).strip(" ;,")
    text, bce = _BCE.subn("", text)
    text, flourished = _FLOURISHED.subn("", text)
    if centuries := _centuries(text, bool(bce)):
        return LifeDates(active=centuries)
    # A full stop at the end is the punctuation of a heading.
    sides = _sides(text.removesuffix("."))
    if not sides:
        return None
    start, end = (_date(side, bool(bce)) for side in (sides[0], sides[-1]))
    if (start is None and sides[0] not in _UNKNOWN) or (end is None and sides[-1] not in _UNKNOWN):
        return None
    years = [date.year for date in (start, end) if date]
    if not years:
        return None
    if flourished or len(sides) == 1:  # a lone year is attested, but as neither birth nor death
        lone_number = not flourished and not bce and years[0] < 100
        return None if lone_number or years[0] > years[-1] else LifeDates(active=_span(years))
    if sides[0].startswith(("bapt", "get")):
        return LifeDates(baptism=start, death=end)
    # In "1685-50" the second number is an abbreviation or a slip, not the year 50.
    if start and end and end.year < 100 and start.year >= 1000:
        return None
    return LifeDates(birth=start, death=end)


def _span(years: list[int]) -> Span:
    return years[0], years[-1]


def _sides(text: str) -> list[str] | None:
    """Beginning and end of a life, either of which may be empty, or a lone date."""
    if "-" in text:
        sides = text.split("-")
        return sides if len(sides) == 2 else None
    if born := _BORN.fullmatch(text):
        return [born[1] or born[2], ""]
    if died := _DIED.fullmatch(text):
        return ["", died[1] or died[2]]
    return [text]


def _date(text: str, bce: bool) -> Date | None:
    text, own_era = _BCE.subn("", text)
    match = _DATE.fullmatch(text)
    if not match or not int(match["year"]):
        return None
    year = int(match["year"])
    if match["month"] and year < 100:  # "18.19" is no month and year
        return None
    return Date(
        year=1 - year if bce or own_era else year,
        qualifier=_QUALIFIERS.get(match["suffix"] or match["prefix"], "circa"),
        month=int(match["month"]) if match["month"] else None,
        day=int(match["day"]) if match["day"] else None,
    )


def _half(words: re.Match[str]) -> str:
    return f".{words[1] or (1 if words[2] else 2)}d"


def _centuries(text: str, bce: bool) -> Span | None:
    text, named = _CENTURY_WORD.subn("", _ITALIAN_HALF.sub(_half, text))
    matches = [_CENTURY.fullmatch(side.strip(" .")) for side in re.split("[-/]", text)]
    found = [match for match in matches if match]
    if len(found) != len(matches) or len(found) > 2:
        return None
    if not (named or "/" in text or any(match[2] for match in found)):
        return None
    spans = [century_years(int(match[1]), match[2] or "sc", bce=bce) for match in found]
    first, last = spans[0][0], spans[-1][1]
    return (first, last) if first <= last else None
