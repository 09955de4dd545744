"""Life dates as other catalogues and spreadsheets write them."""

import re
from dataclasses import replace
from functools import lru_cache

from rism_ld.values.folding import fold
from rism_ld.values.life_dates import parse_life_dates
from rism_ld.values.lifetimes import Date, LifeDates

UNKNOWN = LifeDates()

_SHORTEST_LIFE_IN_A_NOTE = 16
_LAST_YEAR = 2100  # a larger number is a spreadsheet's count of days, or a slip
_YEAR = "(?P<year>[0-9]{4})(?![0-9])"
_TIME = r"(?:[T ][0-9]{1,2}:[0-9:.]{2,}(?: ?[AP]M|Z|\+[0-9:]{4,5})?)?"
_MONTH = r"(?P<name>[^\W\d_]{3,12})\.?"
_DAY = r"(?P<day>[0-9]{1,2})(?:\.|st|nd|rd|th|er)?"
# The first three letters of each month in English, German, French, Italian, Spanish and Dutch.
_MONTHS = {
    start: number
    for number, starts in enumerate(
        (
            *("jan gen ene", "feb fev", "mar mae mrz maa", "apr avr abr", "may mai mag mei"),
            *("jun giu juin", "jul lug juil", "aug aou ago", "sep set", "oct okt ott", "nov"),
            "dec dez dic",
        ),
        1,
    )
    for start in starts.split()
}
_WHOLE_DATES = [
    re.compile(rf"(?<![0-9]){pattern}{_TIME}(?![0-9])")
    for pattern in (
        rf"\+?{_YEAR}([-/.])(?P<month>[01]?[0-9])\2(?P<day>[0-3]?[0-9])(?![./][0-9])",
        rf"(?P<either>[0-3]?[0-9])([-/])(?P<other>[0-3]?[0-9])\2{_YEAR}",
        rf"(?P<day>[0-3]?[0-9])\. ?(?P<month>[01]?[0-9])\. ?{_YEAR}",
        rf"{_DAY}[ -]?(?:de )?{_MONTH}[ ,-]+(?:de )?{_YEAR}",
        rf"\b{_MONTH} (?:{_DAY},? )?{_YEAR}",
    )
]
_DECIMAL_YEAR = re.compile(r"(?<![0-9.])([0-9]{3,4})[.,]0+(?![0-9.])")
_EVENTS = {"born": "*", "geb": "*", "né": "*", "née": "*", "died": "+", "gest": "+", "mort": "+"}
_EVENT = re.compile(rf"^({'|'.join(_EVENTS)})\b\.? ?(?:en |in )?", re.IGNORECASE)
_OPEN_END = re.compile(r"(?<=^[0-9]{4})\.{4}$|(?<=[-–]) ?(?:present|now|heute|1\.\.\.)$")
_NO_DATE = re.compile(
    r"[\W0_]*|n[./ ]*[ad]\.?|nan|nat|null|none|unknown|unbekannt|living|alive|#n/a", re.IGNORECASE
)
_ADDED_TO_A_DATE = re.compile(r"(?<=^[0-9]{4})[.,]0+$|[T ]00:00(?::00)?(?:\.0+)?Z?$")
_END_OF_DATES = re.compile(r"//|[;,]|\.? - (?=[^\W\d])|\. (?=[A-Z])")


@lru_cache(maxsize=1 << 14)
def read_dates(text: str) -> LifeDates:
    """Like `parse_life_dates`, and also for dates such as `21/03/1685` and `1685.0`."""
    text = _DECIMAL_YEAR.sub(r"\1", text.strip(" ()[]<>"))
    for pattern in _WHOLE_DATES:
        text = pattern.sub(_with_dots, text)
    text = _OPEN_END.sub(lambda found: "-" if found[0] == "...." else "", text)
    text = _EVENT.sub(lambda found: _EVENTS[found[1].lower()], text)
    dates = parse_life_dates(re.sub(r" (?:to|bis) ", "-", text))
    if not dates or not dates.possible:
        return UNKNOWN
    years = [date.year for date in (dates.birth, dates.baptism, dates.death) if date]
    return dates if max(years + list(dates.active or ()), default=0) <= _LAST_YEAR else UNKNOWN


def _with_dots(found: re.Match[str]) -> str:
    """A date as DD.MM.YYYY; only its year if day and month could be either way round."""
    parts = found.groupdict()
    day, month = (int(parts.get(part) or 0) for part in ("day", "month"))
    if name := fold(parts.get("name") or ""):
        month = _MONTHS.get(name[:4]) or _MONTHS.get(name[:3], 0)
        if not month:
            return found[0]
    elif parts.get("either"):
        month, day = sorted((int(parts["either"]), int(parts["other"])))
        if day <= 12 and day != month:
            return parts["year"]
    # The first of January is how a program writes a year alone.
    if not month or (day, month) == (1, 1):
        return parts["year"]
    return ".".join(f"{part:02d}" for part in (day, month) if part) + f".{parts['year']}"


def dates_in_cells(whole: str, birth: str, death: str) -> tuple[str, LifeDates, list[str]]:
    """The dates as they are shown, what they say, and the cells that could not be read."""
    birth, death = (_as_a_date(cell) for cell in (birth, death))
    whole, birth, death = (
        "" if _NO_DATE.fullmatch(text) else _ADDED_TO_A_DATE.sub("", text)
        for text in (whole, birth, death)
    )
    if whole or not (birth or death):
        life = read_dates(whole)
        return whole, life, [whole] if whole and life == UNKNOWN else []
    start, end = read_dates(f"{birth.lstrip('* ')}-"), read_dates(f"-{death.lstrip('+† ')}")
    life = replace(start, death=end.death)
    unread = [text for text, read in ((birth, start), (death, end)) if text and read == UNKNOWN]
    shown = f"{birth}–{death}" if "-" in birth + death else f"{birth}-{death}"
    return (shown, life, unread) if life.possible else (shown, UNKNOWN, [shown])


def _as_a_date(cell: str) -> str:
    """A cell in the usual notation. Alone there, `1,685` is a year and `1685-03` a month."""
    cell = re.sub(r"^([12])[,.'’\s]([0-9]{3})(?:[.,]0+)?$", r"\1\2", cell)
    return re.sub(r"^([0-9]{4})-(0[1-9]|1[0-2])$", r"\2.\1", cell)


def dates_in_note(note: str) -> tuple[str, LifeDates]:
    """The dates that a note begins with, as in `1770-1827 // Compositore`."""
    text = _END_OF_DATES.split(note, maxsplit=1)[0].strip()
    dates = read_dates(text) if re.search("[0-9]{4}", text) else UNKNOWN
    birth, death = dates.birth, dates.death
    if birth and death and (death.last or death.year) - birth.year < _SHORTEST_LIFE_IN_A_NOTE:
        return text, LifeDates(active=(birth.year, death.year))  # a term of office, more likely
    return text, dates


def years_of(life: LifeDates) -> str:
    """Life dates as text, for those that came as data."""

    def year(date: Date | None) -> str:
        if date is None:
            return ""
        if date.last is not None:
            return date.edtf
        number = f"{date.year}" if date.year > 0 else f"{1 - date.year} BCE"
        return number if date.qualifier == "exact" else f"ca. {number}"

    return f"{year(life.birth)}-{year(life.death)}" if life.birth or life.death else ""
