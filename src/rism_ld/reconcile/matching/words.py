"""Single words of names: spellings that sound alike, and forenames across languages."""

import re
from functools import cache, lru_cache
from importlib.resources import files

from rapidfuzz.distance import OSA

from rism_ld.reconcile.matching.speech import is_latin, romanized, spoken

SHORTEST_WITH_A_SLIP = 5

_SOUNDS = {
    **{"ph": "f", "tz": "z", "ts": "z", "dt": "t", "ae": "a", "oe": "o", "ue": "u"},
    **{"w": "v", "y": "i", "j": "i", "c": "k", "q": "k", "x": "ks", "h": ""},
}
_SPELLING = re.compile(r"ph|t[zs]|dt|[aou]e|[wyjcqx]|(?<=.)h")
_DOUBLED = re.compile(r"(.)\1+")
_JOINED = re.compile(r"(giovan|gia[nm]|pier|marc|michel)(.{5,})")


@lru_cache(maxsize=1 << 17)
def sound(word: str) -> str:
    """One spelling for those that differ by habit alone: Wanhall and Vanhal, Müller and Mueller."""
    return _DOUBLED.sub(r"\1", _SPELLING.sub(lambda found: _SOUNDS[found[0]], romanized(word)))


def initials(word: str) -> set[str]:
    """Philipp is shortened to P. or to F."""
    return {sound(word)[:1], sound(word[0])[:1]}


def one_slip_apart(one: str, other: str) -> bool:
    """Whether two sounds differ by a letter, and are long enough for that to be a slip."""
    long_enough = max(len(one), len(other)) >= SHORTEST_WITH_A_SLIP
    return long_enough and OSA.distance(one, other, score_cutoff=1) <= 1


def listed(name: str) -> list[list[str]]:
    """The words on each line of a list beside this module."""
    lines = files(__package__).joinpath(name).read_text("utf-8").lower().splitlines()
    return [line.split() for line in lines if not line.startswith("#")]


@cache
def _forenames() -> dict[str, str]:
    return {sound(form): sound(forms[0]) for forms in listed("forenames.txt") for form in forms}


@cache
def _spoken_forenames() -> dict[str, frozenset[str]]:
    found: dict[str, frozenset[str]] = {}
    for forms in listed("forenames.txt"):
        for way in (way for form in forms for way in spoken(form)):
            found[way] = found.get(way, frozenset()) | {sound(forms[0])}
    return found


def usual_form(forename: str) -> str | None:
    """The same for Johann, Giovanni and Jan; None for a forename that is not listed."""
    return _forenames().get(sound(forename))


@lru_cache(maxsize=1 << 16)
def usual_forms(forename: str) -> frozenset[str]:
    """In another script a forename is known by its sound, which several may share."""
    own = frozenset(filter(None, [usual_form(forename)]))
    if is_latin(forename):
        return own
    return own.union(*(_spoken_forenames().get(way, ()) for way in spoken(forename)))


@lru_cache(maxsize=1 << 16)
def split_joined(forename: str) -> tuple[str, ...]:
    """Giambattista is Gian Battista."""
    match = _JOINED.fullmatch(forename)
    if match and usual_form(match[2]):
        return match[1].replace("giam", "gian"), match[2]
    return (forename,)
