"""The free-text date of a source (260 $c) as a range of years.

A statement is read whole or not at all, because no range is better than a wrong one.

    statement   list [ "(" gloss ")" ]  |  anything "recte" statement
    list        range { ( ";" | "," | "or" | "and" ) range }
    range       [ "between" ] point ( "-" | "/" | "to" | "and" | "or" ) point  |  point
    point       [ "before" | "after" | "not before" | "not after" ] period
                |  period ( "or earlier" | "or later" )

date_words.py makes the tokens, and date_periods.py reads a period.
"""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain, product
from typing import NamedTuple

from rism_ld.values.date_periods import Period, kinds, month_of, period
from rism_ld.values.date_words import BEGINNING, CENTURY, CIRCA, END, Tokens, meanings
from rism_ld.values.edtf import edtf_years

_LONGEST_STATEMENT = 120
_MOST_WORDS = 36
_MOST_WORDS_OF_ALL_READINGS = 2000
_PLAIN_YEARS = re.compile(r"\[?(?:ca\. )?(1[0-9]{3})(?:-(1[0-9]{3}))?\]?")
_ONLY_IN_EDTF = re.compile(r"[0-9]{4}\.\.[0-9\]]|\.\.[/0-9]|/\.\.|[0-9][~%]|^[{/]|/$|T[0-9]")
_SUPPLIED = re.compile(r"(.*\S) ?\[([^\[\]]+)\]\.?")
_TWO_CENTURIES = re.compile(r"(?<![0-9.])([0-9]{2})\.?(?=[-/][0-9]{2}\.sc)")  # 18/19.sc
_PERHAPS_COPYRIGHT = re.compile(r"\bc(?=[0-9]{4})")
_GLOSSED = re.compile(r"([^()]+)\(([^()]*)\)")


class YearRange(NamedTuple):
    """Either end is None where the statement leaves it open, as "after 1827" does."""

    earliest: int | None
    latest: int | None


@lru_cache(maxsize=1024)
def says_undated(text: str) -> bool:
    """Whether the statement is one of the ways to write that a source bears no date."""
    if re.fullmatch(r"[\[( ]*\?[?\]) ]*", text):
        return True
    return any(re.fullmatch("[(),]*U[U(),;]*", kinds(tokens)) for tokens in _readings(text))


@lru_cache(maxsize=16384)
def parse_source_date(text: str) -> YearRange | None:
    """The years between which a source was made; None if the statement does not tell."""
    if plain := _PLAIN_YEARS.fullmatch(text):
        return _ordered(int(plain[1]), int(plain[2] or plain[1]))
    if _ONLY_IN_EDTF.search(text) and (years := edtf_years(text)):
        return YearRange(*years)
    found = set(map(_statement, _readings(text))) - {None}
    if not found and (supplied := _SUPPLIED.fullmatch(text)):
        # "MDCCLXXX [1780]", "an XII [1804]": the cataloguer explains what the source says.
        found = set(map(_statement, _readings(f"{supplied[1]} ({supplied[2]})"))) - {None}
    return found.pop() if len(found) == 1 else None


@lru_cache(maxsize=4096)
def is_approximate(text: str) -> bool:
    """Whether a word such as `ca.`, or EDTF's sign, makes the years an estimate."""
    if "~" in text or "%" in text:
        return True
    readings = _readings(_PERHAPS_COPYRIGHT.sub("", text), unwanted="")
    return any(CIRCA in tokens and _statement(_without(tokens, "~")) for tokens in readings)


def parse_period(start: str, end: str = "") -> YearRange | None:
    """The years of a work's 046, from `$k` to `$l`. Each is EDTF, free text or empty."""
    first, last = (edtf_years(text) or parse_source_date(text) for text in (start, end or start))
    if not last or (start and not first):
        return None
    return _ordered(first[0] if first else None, last[1])


def _readings(text: str, unwanted: str = "~") -> Iterator[Tokens]:
    """The statement's tokens, once for each choice among the meanings of its words."""
    if len(text) <= _LONGEST_STATEMENT:
        text = re.sub(r"[\[\]]|^<(?=.*>$)|(?<=.)>$", "", _TWO_CENTURIES.sub(r"\1.sc", text.strip()))
        choices = [dict.fromkeys(_without(t, unwanted) for t in word) for word in meanings(text)]
        words = len(choices)
        if (
            words <= _MOST_WORDS
            and words * math.prod(map(len, choices)) <= _MOST_WORDS_OF_ALL_READINGS
        ):
            yield from (tuple(chain.from_iterable(choice)) for choice in product(*choices))


def _ordered(first: int | None, last: int | None) -> YearRange | None:
    backwards = first is not None and last is not None and first > last
    return None if backwards or first is last is None else YearRange(first, last)


def _without(tokens: Tokens, unwanted: str) -> Tokens:
    return tuple([token for token in tokens if token.kind not in unwanted])


def _statement(tokens: Tokens) -> YearRange | None:
    tokens = _without(tokens, "U")  # "s.d. [1780]"
    form = kinds(tokens)
    if "=" in form:
        wrong, _, right = form.partition("=")
        # Which end of "1780-1790 [i.e. 1791]" is corrected, only a reader can tell.
        partly = wrong.count("Y") > max(right.count("Y"), 1)
        return None if partly else _list(_without(tokens[len(wrong) + 1 :], "()"))
    if several := re.fullmatch(r"([^()]+\([^()]*\))[;,].+", form):  # "1750 (score), 1760 (parts)"
        cut = several.end(1)
        return _span([_statement(tokens[:cut]), _statement(tokens[cut + 1 :])])
    glossed = _GLOSSED.fullmatch(form)
    if glossed and glossed[1][-1] not in ";,-/|&" and not glossed[2].startswith(("|", "<", ">")):
        head, gloss = (tokens[slice(*glossed.span(group))] for group in (1, 2))
        return _glossed(head, gloss)
    return _list(_without(tokens, "()"))


def _glossed(head: Tokens, gloss: Tokens) -> YearRange | None:
    stated, meant = _list(head), _list(gloss)
    if not stated:
        # Before the gloss may stand a year of another calendar, or words that it completes.
        return meant if re.fullmatch("[?nrm,]*[nr#]", kinds(head)) else _list(head + gloss)
    if re.search("[Cr]$|^C", kinds(head)):  # "18th century (2nd half)", "sec. XVIII (1750-1799)"
        closer = meant or _list(head + gloss)
        if closer and None not in closer and _span([stated, closer]) == stated:
            return closer
    if not meant:
        return stated if _is_harmless(gloss, stated) else None
    # In "1780 (1780p)" and "1790 (1790-1799)" the first year is there for sorting.
    for_sorting = stated.earliest == stated.latest or (None in meant and stated.earliest in meant)
    if not _overlap(stated, meant):
        return None
    return meant if for_sorting else stated


def _is_harmless(gloss: Tokens, stated: YearRange) -> bool:
    """Whether a remark that is no date, such as a place, leaves the date as it stands."""
    if re.search("[!abAB<>|CD]", kinds(gloss)):
        return False
    years = [YearRange(t.value, t.last or t.value) for t in gloss if t.kind in "YP"]
    return all(_overlap(stated, year) for year in years)


def _overlap(one: YearRange, other: YearRange) -> bool:
    return all(
        a.earliest is None or b.latest is None or a.earliest <= b.latest
        for a, b in ((one, other), (other, one))
    )


def _list(tokens: Tokens) -> YearRange | None:
    """Several dates give the span that holds them all."""
    for separators in (";", "|&", ","):
        if found := _range(_without(tokens, ",")):
            return found
        cuts = [at for at, token in enumerate(tokens) if token.kind in separators]
        if cuts:
            ends = zip([-1, *cuts], [*cuts, len(tokens)], strict=True)
            return _span([_list(tokens[a + 1 : b]) for a, b in ends if b > a + 1])
    return None


def _span(ranges: list[YearRange | None]) -> YearRange | None:
    if len(ranges) == 1:
        return ranges[0]
    years = [year for found in ranges if found for year in found if year is not None]
    return YearRange(min(years), max(years)) if years and len(years) == 2 * len(ranges) else None


def _range(tokens: Tokens) -> YearRange | None:
    form = kinds(tokens)
    if found := _point(tokens):
        return found
    if re.fullmatch("[YP]-|-[YP]", form) and (years := period(_without(tokens, "-"))):
        return YearRange(years[0], None) if form[1] == "-" else YearRange(None, years[1])
    if turn := re.fullmatch("TC?([nr])C?[-/&t]C?([nr])C?", form):
        old, new = (tokens[turn.start(group)] for group in (1, 2))
        following = new.value == old.value + 1
        return _join((END, old, CENTURY), (BEGINNING, new, CENTURY)) if following else None
    limits = re.fullmatch("([aA][^&bB]+)&?([bB].+)", form)  # "after 1721 and before 1796"
    if limits and (found := _join(tokens[: limits.end(1)], tokens[limits.start(2) :])):
        return found
    start = int(form.startswith(("W", "D")))  # "années 1780-1790" are no decade
    for joint in re.finditer("[-/t&|]", form):
        left, right = tokens[start : joint.start()], tokens[joint.end() :]
        open_ended = re.search("[abAB<>]", form) and joint[0] in "&|"
        if not open_ended and (found := _join(left, right)):
            return found
    return None


def _join(left: Tokens, right: Tokens) -> YearRange | None:
    if not left or not right:
        return None
    start, end = _completed(left, right), _point(right)
    if not end and left[0] == CENTURY:  # "sec. 18-19"
        end = _point((CENTURY, *right))
    if not end and left[0].kind == "Y" and len(left) > 1:  # "1863 March-April"
        end = _point((left[0], *right)) if _in_order(left, (left[0], *right)) else None
    if not start or not end or (start.earliest or 0) > (end.earliest or 9999):
        return None
    return _ordered(start.earliest, end.latest)


def _completed(left: Tokens, right: Tokens) -> YearRange | None:
    """The start of a range, with what it shares with the end: "2nd-3rd quarter of the 18th c."."""
    could_be_month = kinds(left) == "r" and left[0].value <= 12 and month_of(right)
    if not could_be_month and (found := _point(left)):
        return found
    shared = [right[at:] for at in reversed(range(1, len(right)))]
    if CENTURY in right:
        shared.insert(0, (CENTURY,))
    for tail in shared:
        if found := _point(left + tail):
            return found if _in_order(left + tail, right) else None
    return None


def _in_order(start: Tokens, end: Tokens) -> bool:
    """In "December-January 1881" the two months do not share the year."""
    return (month_of(start) or 0) <= (month_of(end) or 12)


def _point(tokens: Tokens) -> YearRange | None:
    if not tokens:
        return None
    years: Period | None
    if (word := tokens[0].kind) in "abAB":
        years = period(tokens[1:])
    elif (word := tokens[-1].kind) in "<>":
        years = period(tokens[:-1])
    else:
        word, years = "", period(tokens)
    if not years:
        return None
    first, last = years
    if word in ("a", "A", ">"):
        return YearRange(last if word == "a" else first, None)
    if word:
        return YearRange(None, first if word == "b" else last)
    return YearRange(first, last)
