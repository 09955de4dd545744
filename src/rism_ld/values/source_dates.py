"""The free-text date of a source (260 $c) as a range of years.

A statement is read whole or not at all, because no range is better than a wrong one.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from rism_ld.values.centuries import PART_PATTERN, century_years

_LONGEST_STATEMENT = 120
_ROMAN = "xi xii xiii xiv xv xvi xvii xviii xix xx xxi".split()  # noqa: SIM905

_UNDATED = re.compile(r"(s\.? ?[da]\.?|n\.? ?d\.?|o\.? ?j\.?|undated|no date|without date|\?+)")
_APPROXIMATE = re.compile(r"\b(?:circa|ca|c|um|ok)\b\.? ?(?=[0-9])|\bca?(?=[0-9])|\?")
_GLOSSED = re.compile(r"([^()]+?) ?\(([^()]*)\)")
_YEAR = "1[0-9]{3}|20[0-9]{2}|[89][0-9]{2}"
_MONTH, _DAY = "(?:0?[1-9]|1[0-2])", "(?:0?[1-9]|[12][0-9]|3[01])"
_ONE_YEAR = [
    re.compile(form)
    for form in (
        rf"({_YEAR})c?",
        r"(1[0-9]{3}|20[0-9]{2})(?:0[1-9]|1[0-2]|--)(?:[0-3][0-9]|--)?",
        rf"({_YEAR})-{_MONTH}-{_DAY}",
        rf"(?:{_DAY}\. ?)?{_MONTH}\. ?({_YEAR})",
    )
]
_SHORT_END = re.compile(rf"({_YEAR})[-/]([0-9]{{2}})")
_OPEN_DIGITS = re.compile(r"(1[0-9]|20)(?:([0-9])-|--)")
_BEFORE = re.compile(r"(?:before|vor|ante) (.+)|([0-9]{4})a")
_AFTER = re.compile(r"(?:after|nach|post) (.+)|([0-9]{4})p")
_CENTURY_WORD = r" ?(?:century|cent\.?|c\.?|sc\.?)"
_FRACTION = r"([1-4])(?:st|nd|rd|th) (half|third|quarter)"
_SPELLED_OUT = [
    (re.compile(rf"{_FRACTION} (?:of (?:the )?)?([0-9]{{2}})th{_CENTURY_WORD}"), r"\3.\1\2"),
    (re.compile(rf"([0-9]{{2}})th{_CENTURY_WORD}, {_FRACTION}"), r"\1.\2\3"),
    (re.compile(rf"^([0-9]{{2}})(?:th)?[-/]([0-9]{{2}})(?:th)?{_CENTURY_WORD}$"), r"\1.sc-\2.sc"),
    (re.compile(r"^([0-9]{2})/([0-9]{2})$"), r"\1.sc-\2.sc"),
    (re.compile(rf"\b([0-9]{{2}})(?:th{_CENTURY_WORD}| sc\.?)"), r"\1.sc"),
    (re.compile("half"), "d"),
    (re.compile("third"), "t"),
    (re.compile("quarter"), "q"),
]
_CENTURY = re.compile(rf"(9|1[0-9]|2[01])\.({PART_PATTERN})\.?")


class YearRange(NamedTuple):
    """Either end is None where the statement leaves it open, as "after 1827" does."""

    earliest: int | None
    latest: int | None


def says_undated(text: str) -> bool:
    """Whether the statement is one of the ways to write that a source bears no date."""
    return _UNDATED.fullmatch(_plain(text)) is not None


@lru_cache(maxsize=4096)
def parse_source_date(text: str) -> YearRange | None:
    """The years between which a source was made; None if the statement does not tell."""
    if len(text) > _LONGEST_STATEMENT:
        return None
    text = _APPROXIMATE.sub("", _plain(text)).strip()
    if (glossed := _GLOSSED.fullmatch(text)) and (found := _range(glossed[1])):
        # In "1780 (1780p)" the first year is there for sorting, and the gloss is the date.
        gloss = _range(glossed[2])
        return gloss if gloss and None in gloss and found.earliest in gloss else found
    ranges = [_range(part.strip(" ()")) for part in re.split(";| or ", text)]
    known = [found for found in ranges if found]
    if len(known) < len(ranges):
        return None
    if len(known) == 1:
        return known[0]
    years = [year for found in known for year in found if year is not None]
    return YearRange(min(years), max(years)) if len(years) == 2 * len(known) else None


def _plain(text: str) -> str:
    text = re.sub(r"[\[\]]", "", " ".join(text.lower().split()))
    return re.sub(" ?[-–—] ?", "-", text).strip()


def _range(text: str) -> YearRange | None:
    for pattern, abbreviation in _SPELLED_OUT:
        text = pattern.sub(abbreviation, text)
    text = text.removesuffix(".")
    if found := _point(text):
        return found
    for dash in re.finditer("[-/]", text):
        start, end = _point(text[: dash.start()]), _point(text[dash.end() :])
        if start and end:
            first, last = start.earliest, end.latest
            backwards = first is not None and last is not None and first > last
            return None if backwards or first is last is None else YearRange(first, last)
    return None


def _point(text: str) -> YearRange | None:
    if before := _BEFORE.fullmatch(text):
        found = _period(before[1] or before[2])
        return YearRange(None, found.earliest) if found else None
    if after := _AFTER.fullmatch(text):
        found = _period(after[1] or after[2])
        return YearRange(found.latest, None) if found else None
    return _period(text)


def _period(text: str) -> YearRange | None:
    for form in _ONE_YEAR:
        if match := form.fullmatch(text):
            return YearRange(int(match[1]), int(match[1]))
    if match := _SHORT_END.fullmatch(text):
        year, short = int(match[1]), int(match[2])
        is_month, is_year = "-" in text and 1 <= short <= 12, short > year % 100
        if is_month == is_year:  # "1801-05" may be May 1801, or 1801 to 1805
            return None
        return YearRange(year, year if is_month else year - year % 100 + short)
    if match := _OPEN_DIGITS.fullmatch(text):
        first = int(match[1]) * 100 + int(match[2] or 0) * 10
        return YearRange(first, first + (9 if match[2] else 99))
    if match := _CENTURY.fullmatch(text):
        return YearRange(*century_years(int(match[1]), match[2]))
    if text in _ROMAN:
        return YearRange(*century_years(_ROMAN.index(text) + 11))
    return None
