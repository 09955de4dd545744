"""Life dates: RISM's notation in 100 $d, the full dates of 678, and their common variants."""

import re
from functools import lru_cache

from rism_ld.values.centuries import PART_PATTERN, century_years
from rism_ld.values.lifetimes import Date, LifeDates, Qualifier, Span

_LONGEST_LIFE = 120
_LONGEST_STATEMENT = 80

_EVENT = r"(?:[1-9][0-9]{0,3}[acp]?|[0-9]{1,2}\.sc)"
_RISM_NOTATION = re.compile(
    rf"(?:{_EVENT}(?:-{_EVENT}|[*+])|[0-9]{{1,2}}(?:\.sc|/[0-9]{{1,2}})|[1-9][0-9]{{2,3}}[acp])"
    r"(?: a\.C\.)?"
)
_BCE = re.compile(r" ?(?:a\. ?c\.?|b\. ?c\.?(?:e\.?)?|bce?|v\. ?chr\.?|av\. ?j\.?-?c\.?)$")
_CENTURY_WORD = re.compile(
    r"sec\b\.?|sec(?=[0-9])|(?:st|nd|rd|th) cent(?:ury|\b\.?)|\b(?:jh|stol(?:etí)?)\b\.?"
)
_ITALIAN_HALF = re.compile(r"\.? ?(?:([12])\.?|(prima)|seconda) ?met[àa?]")
_CENTURY = re.compile(rf"([1-9]|1[0-9]|2[01])(?:\.? ?({PART_PATTERN}))?\.?")
_FLOURISHED = re.compile(r"^(?:fl\.?|active|menz\.|činn[ýá]) ?|(?<=[0-9]) ?fl\.?$")
_BORN = re.compile(r"(?:\*|n\.|b\.|nar\.) ?(.+)|(.+?) ?\*")
_DIED = re.compile(r"(?:[+†]|m\.|d\.|zemř\.) ?(.+)|(.+?) ?[+†]")
_DATE = re.compile(
    r"(?P<baptised>bapt\.? ?|get\. ?)?"
    r"(?P<prefix>ca?\.?|circa|um|asi|approximately|before|vor|after|nach|dopo(?: il)?)? ?"
    r"(?:(?:(?P<day>[0-9]{1,2})\.)?(?P<month>[0-9]{1,2})\.)?"
    r"(?P<year>[0-9]{1,4}) ?(?P<suffix>ca\.?|c\.|[acp?])?"
)
# A dot or question mark may stand for a digit, or else follow a year of three digits.
_UNKNOWN_DIGITS = re.compile(
    r"(?:ca?\.? ?)?(?:(1[0-9]{2}|20[0-9])[.?xu_]|(1[0-9]|20)[.?xu_]{2})\.?[?c]?"
)
_EITHER_YEAR = re.compile(r"([0-9]{4})(?:/| or | oder | ou | o )([0-9]{1,4})")
_CALENDAR = re.compile(
    r"[ ,]*[(\[]?(?<![^\W\d])(?:"
    r"(?P<old>(?:julian|juliens?|giulian)\w*|jul\.(?! ?[0-9])|jul(?=[)\]])|old style"
    r"|o\. ?s\.|st\. ?v\.|alte[nr] stils?|a\. ?st\.)"
    r"|gr[eé]gori[ae]n\w*|greg\b\.?|new style|n\. ?s\.|st\. ?n\.|neue[nr] stils?|n\. ?st\.)"
    r"(?: (?:calendar|kalender|cal\.|kal\.))?[)\]]?",
    re.IGNORECASE,
)
_QUALIFIERS: dict[str | None, Qualifier] = {
    None: "exact",
    "?": "uncertain",
    **dict.fromkeys(("a", "before", "vor"), "before"),
    **dict.fromkeys(("p", "after", "nach", "dopo", "dopo il"), "after"),
}
_UNKNOWN = re.compile(r"nd\.?|[?.x]*")


def in_rism_notation(text: str) -> bool:
    """Whether a statement is written as the guidelines prescribe for 100 $d."""
    return _RISM_NOTATION.fullmatch(text) is not None


def names_calendar(text: str) -> bool:
    """Whether a statement says that a date is Julian or Gregorian."""
    return _CALENDAR.search(text) is not None


def without_calendar(text: str) -> str:
    return _CALENDAR.sub("", text)


@lru_cache(maxsize=4096)
def parse_life_dates(text: str) -> LifeDates | None:
    """Read a statement of life dates; None if it says nothing that can be relied on."""
    if len(text) > _LONGEST_STATEMENT:
        return None
    text = re.sub(r"[\u200e\u200f\u202a-\u202e\u2066-\u2069]", "", text).lower()
    if calendars := list(_CALENDAR.finditer(text)):
        text = without_calendar(text)
        if any(found["old"] for found in calendars):  # xsd:date knows Gregorian days only
            text = re.sub(r"(?<![0-9])(?:[0-9]{1,2}\.){1,2}(?=[0-9]{3})", "", text)
    text = re.sub(r" ?[-–—−] ?", "-", " ".join(text.split())).strip(" ;,")
    text = re.sub(r"\b(1[0-9]|20)--(?=-|$)", r"\1xx", text)
    text, bce = _BCE.subn("", text)
    text, flourished = _FLOURISHED.subn("", text)
    if centuries := _centuries(text, bool(bce)):
        return LifeDates(active=centuries)
    sides = _sides(text)
    events = _events(sides[0], sides[-1], bool(bce)) if sides else None
    if not sides or not events:
        return None
    start, end = events
    if flourished or len(sides) == 1:  # a lone year is attested, but as neither birth nor death
        lone_number = not flourished and not bce and start is not None and start.year < 100
        return None if lone_number else _activity([date for date in events if date])
    if sides[0].startswith(("bapt", "get")):
        return LifeDates(baptism=start, death=end)
    # "1685-50" is an abbreviation or a slip, and "0497-0406" lacks its era.
    if start and end and 0 < end.year < min(start.year, 1000) and start.bounds[0] > end.bounds[1]:
        return None
    return LifeDates(birth=start, death=end)


def _activity(dates: list[Date]) -> LifeDates | None:
    first, last = dates[0], dates[-1]
    span = first.year, last.year if last.last is None else last.last
    if span[0] > span[1]:
        # "175?-1700" says nothing sure, but is no violation: the first release read it as 175.
        return LifeDates() if first.last is not None else None
    # In "fl. 1732a-1735p" both years are attested; a lone "1811a" only sets a limit.
    limit = first.qualifier if first == last else None
    return LifeDates(active=span, open_start=limit == "before", open_end=limit == "after")


def _events(first: str, second: str, bce: bool) -> tuple[Date | None, Date | None] | None:
    """The dates of both sides, of which one may be unknown."""
    # A full stop at the end is the punctuation of a heading.
    plain = _date(first.removesuffix("."), bce), _date(second.removesuffix("."), bce)
    start, end = (
        (None if bce else _unknown_digits(side)) or date
        for side, date in zip((first, second), plain, strict=True)
    )
    # "100-165." and "130?-202?" are lives in antiquity.
    if start and end and all(d and d.year < 1000 for d in plain) and not _is_a_life(start, end):
        start, end = plain
    sides = ((start, first), (end, second))
    readable = all(date or _UNKNOWN.fullmatch(side) for date, side in sides)
    return (start, end) if readable and (start or end) else None


def _is_a_life(start: Date, end: Date) -> bool:
    return start.bounds[0] <= end.bounds[1] and end.bounds[0] <= start.bounds[1] + _LONGEST_LIFE


def _between(first: int, last: int) -> Date | None:
    return Date(first, "between", last=last) if first < last else None


def _unknown_digits(text: str) -> Date | None:
    match = _UNKNOWN_DIGITS.fullmatch(text)
    digits = match and (match[1] or match[2])
    return _between(int(digits.ljust(4, "0")), int(digits.ljust(4, "9"))) if digits else None


def _sides(text: str) -> list[str] | None:
    """Beginning and end of a life, either of which may be empty, or a lone date."""
    if "-" in text:
        sides = text.split("-")
        return sides if len(sides) == 2 else None
    text = re.sub(r"(?<=[*+†])\.$", "", text)
    if born := _BORN.fullmatch(text):
        return [born[1] or born[2], ""]
    if died := _DIED.fullmatch(text):
        return ["", died[1] or died[2]]
    return [text]


def _date(text: str, bce: bool) -> Date | None:
    text, own_era = _BCE.subn("", text)
    if either := _EITHER_YEAR.fullmatch(text):
        other = either[1][: -len(either[2])] + either[2]
        return None if bce or own_era else _between(int(either[1]), int(other))
    if centuries := _centuries(text, bce or bool(own_era)):  # as in "1680c-18.sc"
        return _between(*centuries)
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
