"""The Extended Date/Time Format (EDTF), as far as it tells years."""

import re

Ends = tuple[int | None, int | None]

_QUALIFIERS = re.compile("[?~%]")
_DATE = re.compile(
    r"(-?)([0-9][0-9X]{3})"
    r"(?:-(?:0[1-9]|1[0-2]|2[1-9]|3[0-9]|4[01]|[01X]X)"  # a month, or from 21 on a season
    r"(?:-[0-3X][0-9X](?:T[0-9:]{8}(?:Z|[-+][0-9:]{2,5})?)?)?)?"
)
_SET = re.compile(r"\[(.+)\]|\{(.+)\}")


def edtf_years(text: str) -> Ends | None:
    """The first and last year of a date, an interval or a set. An open end is None."""
    # Drafts of the standard wrote u for an unknown digit, and words for an open end.
    text = re.sub("unknown|open", "", text.replace(" ", "")).upper().replace("U", "X")
    text = _QUALIFIERS.sub("", text)
    if listed := _SET.fullmatch(text):
        members = [_interval(member.split("..")) for member in (listed[1] or listed[2]).split(",")]
    else:
        members = [_interval(["" if side == ".." else side for side in text.split("/")])]
    known = [member for member in members if member]
    if len(known) < len(members):
        return None
    years = [year for member in known for year in member if year is not None]
    first = None if any(member[0] is None for member in known) else min(years)
    last = None if any(member[1] is None for member in known) else max(years)
    return None if first is last is None else (first, last)


def _interval(sides: list[str]) -> Ends | None:
    start, end = _date(sides[0]), _date(sides[-1])
    if len(sides) > 2 or not any(sides) or (sides[0] and not start) or (sides[-1] and not end):
        return None
    if start and end and start[0] > end[1]:
        return None
    return start[0] if start else None, end[1] if end else None


def _date(text: str) -> tuple[int, int] | None:
    match = _DATE.fullmatch(text)
    if not match:
        return None
    first, last = sorted(int(match[1] + match[2].replace("X", digit)) for digit in "09")
    return first, last
