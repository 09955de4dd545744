"""The grammar of one closed period: a day, a year, a decade, a century or a part of one."""

import re

from rism_ld.values.centuries import century_years
from rism_ld.values.date_words import Token, Tokens

Period = tuple[int, int]

_CENTURIES = range(9, 22)
_PLACES = ("in", "me", "ex")
_FRACTIONS = {2: "d", 3: "t", 4: "q"}
# "1798-01" may run to 1801, but nobody abbreviates 1815 to 1903 so.
_LONGEST_ABBREVIATED_SPAN = 20
_DAY = re.compile(r"p?(?:[nrm]{0,2}Y|Y[nrm]{1,2}|mYn|n[-/][nrm][-/]Y|[nrm][-/]Y|Y[-/][nrm][-/]n)")


def kinds(tokens: Tokens) -> str:
    return "".join([token.kind for token in tokens])


def period(tokens: Tokens) -> Period | None:
    form = kinds(tokens)
    if form in ("P", "pP"):
        return tokens[-1].value, tokens[-1].last
    if form in ("YD", "DY", "pYD", "pDY"):
        return _decade(tokens[form.index("Y")].value)
    if short := re.fullmatch("[nrm]{0,2}(Y[-/]n|Y/Y)", form):
        return _two_years(*tokens[short.start(1) :])
    if "Y" in form:
        year = tokens[form.index("Y")].value
        # "Late 1800" and "fine del 1800" are said of the century as well as of the year.
        vague = form == "pY" and year % 100 == 0
        return None if vague or month_of(tokens) is None else (year, year)
    if form == "n/n" and tokens[0].value < tokens[2].value:  # RISM's 17/18
        first, last = _whole(tokens[0]), _whole(tokens[2])
        return (first[0], last[1]) if first and last else None
    return _century(tokens)


def month_of(tokens: Tokens) -> int | None:
    """The month of a date in one year; 0 where it has none, and None where it is no such date."""
    if not _DAY.fullmatch(kinds(tokens)):
        return None
    parts = [token for token in tokens if token.kind in "nrm"]
    if not parts:
        return 0
    if tokens[0].kind == "Y":
        parts.reverse()
    # A name or a Roman numeral is the month; of two numbers the later one, if it can be.
    *days, month = sorted(parts, key=lambda part: ("nrm".index(part.kind), part.value <= 12))
    fitting = all(day.kind != "m" and 1 <= day.value <= 31 for day in days)
    return month.value if fitting and 1 <= month.value <= 12 else None


def _decade(year: int) -> Period | None:
    """The 1800s may be ten years or a hundred."""
    return (year, year + 9) if year % 10 == 0 and year % 100 else None


def _two_years(start: Token, sign: Token, end: Token) -> Period | None:
    """A year with a second one, which may be abbreviated, or with the number of a month."""
    year = start.value
    if end.kind == "Y":
        return (year, end.value) if year <= end.value else None
    unit = 10**end.last
    last = year - year % unit + end.value
    is_year = last > year
    if last < year:
        last += unit
        is_year = last - year <= min(_LONGEST_ABBREVIATED_SPAN, unit // 5)
    is_month = sign.kind == "-" and 1 <= end.value <= 12
    if is_month == is_year:  # "1801-05" may be May 1801, or 1801 to 1805
        return None
    return year, year if is_month else last


def _whole(number: Token) -> Period | None:
    known = number.kind in "nr" and number.value in _CENTURIES
    return century_years(number.value) if known else None


def _century(tokens: Tokens) -> Period | None:
    """The century's number stands before or after its part, and the word for it anywhere."""
    rest = tuple(token for token in tokens if token.kind != "C")
    if not rest or len(tokens) - len(rest) > 1:
        return None
    for number, part in ((rest[-1], rest[:-1]), (rest[0], rest[1:])):
        # A Roman numeral needs no word, unless it could as well be a volume or a month.
        named = len(rest) < len(tokens) or (number.kind == "r" and number.value > 10)
        if named and _whole(number) and (found := _part(number.value, part)):
            return found
    return None


def _part(century: int, part: Tokens) -> Period | None:
    form, start = kinds(part), century_years(century)[0]
    if not part:
        return century_years(century)
    if form == "p":
        return century_years(century, _PLACES[part[0].value])
    if part == (Token("f", 2),):  # "metà", "połowa" and their like are "half" and "middle"
        return century_years(century, "me")
    if form in ("nf", "rf", "lf"):
        count = part[1].value
        which = count if form == "lf" else part[0].value
        if not 1 <= which <= count:
            return None
        if count in _FRACTIONS:
            return century_years(century, f"{which}{_FRACTIONS[count]}")
        return start + 10 * which - 10, start + 10 * which - 1
    if form in ("n", "Dn", "nD"):  # "lata 80. XVIII w."
        return _decade(start + part[form.index("n")].value)
    return None
