"""Single words of names: phonetic keys, edit distance, and forenames across languages."""

import re
from functools import cache, lru_cache
from importlib.resources import files

from rapidfuzz.distance import OSA

from rism_ld.reconcile.matching.phonetics import is_latin, pronunciations, romanized

SHORTEST_WITH_A_TYPO = 5

_SOUNDS = {
    **{"ph": "f", "tz": "z", "ts": "z", "dt": "t", "ae": "a", "oe": "o", "ue": "u"},
    **{"w": "v", "y": "i", "j": "i", "c": "k", "q": "k", "x": "ks", "h": ""},
}
_SPELLING = re.compile(r"ph|t[zs]|dt|[aou]e|[wyjcqx]|(?<=.)h")
_DOUBLED = re.compile(r"(.)\1+")
_JOINED = re.compile(r"(giovan|gia[nm]|pier|marc|michel)(.{5,})")


@lru_cache(maxsize=1 << 17)
def phonetic_key(word: str) -> str:
    """A key that spelling variants share: Wanhall and Vanhal, Müller and Mueller."""
    return _DOUBLED.sub(r"\1", _SPELLING.sub(lambda found: _SOUNDS[found[0]], romanized(word)))


def initials(word: str) -> set[str]:
    """The letters that a forename may be shortened to: P and F for Philipp."""
    return {phonetic_key(word)[:1], phonetic_key(word[0])[:1]}


def one_edit_apart(one: str, other: str) -> bool:
    """Whether two keys are within edit distance 1, and long enough for that to be a typo."""
    long_enough = max(len(one), len(other)) >= SHORTEST_WITH_A_TYPO
    return long_enough and OSA.distance(one, other, score_cutoff=1) <= 1


def listed(name: str) -> list[list[str]]:
    """The words on each line of a list beside this module."""
    lines = files(__package__).joinpath(name).read_text("utf-8").lower().splitlines()
    return [line.split() for line in lines if not line.startswith("#")]


@cache
def _forenames() -> dict[str, str]:
    return {
        phonetic_key(form): phonetic_key(forms[0])
        for forms in listed("forenames.txt")
        for form in forms
    }


@cache
def _forenames_by_sound() -> dict[str, frozenset[str]]:
    found: dict[str, frozenset[str]] = {}
    for forms in listed("forenames.txt"):
        for way in (way for form in forms for way in pronunciations(form)):
            found[way] = found.get(way, frozenset()) | {phonetic_key(forms[0])}
    return found


def canonical_form(forename: str) -> str | None:
    """The key that Johann, Giovanni and Jan share; None for a forename that is not listed."""
    return _forenames().get(phonetic_key(forename))


@lru_cache(maxsize=1 << 16)
def canonical_forms(forename: str) -> frozenset[str]:
    """The canonical forms of a forename. In another script it may sound like several."""
    own = frozenset(filter(None, [canonical_form(forename)]))
    if is_latin(forename):
        return own
    return own.union(*(_forenames_by_sound().get(way, ()) for way in pronunciations(forename)))


@lru_cache(maxsize=1 << 16)
def split_joined(forename: str) -> tuple[str, ...]:
    """The parts of a compound forename: Gian and Battista for Giambattista."""
    match = _JOINED.fullmatch(forename)
    if match and canonical_form(match[2]):
        return match[1].replace("giam", "gian"), match[2]
    return (forename,)
