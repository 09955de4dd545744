"""Comparison of personal names: the ways in which two differ, and the penalty for each."""

import re
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.name_parsing import Name
from rism_ld.reconcile.matching.name_tokens import (
    canonical_forms,
    initials,
    one_edit_apart,
    phonetic_key,
)
from rism_ld.reconcile.matching.phonetics import (
    is_latin,
    phonetic_similarity,
    pronunciations,
    romanized,
)


class Difference(NamedTuple):
    """A comparison level: one way in which two names can differ."""

    words: str
    cost: int
    """In points: how much less it speaks for one person than full agreement does."""
    decisive: bool = False
    """Whether it rules out an automatic match, because relatives differ in this way."""


SPELLING_ALONE = 3
"""The most that another spelling or language costs."""

_SPELLED = Difference("surname spelled otherwise", 3)
_TRANSCRIBED = Difference("surname transcribed otherwise", 7)
_PART = Difference("part of a double surname", 7)
_SIMILAR = Difference("similar surname", 10)
_REMOTE = Difference("surname somewhat alike", 20, True)
_ALIKE, _SOMEWHAT_ALIKE = 0.84, 0.7
_ACROSS_SCRIPTS = (
    (1.0, Difference("surname sounds the same in the other script", 2)),
    (_ALIKE, Difference("surname sounds alike in the other script", 7)),
    (_SOMEWHAT_ALIKE, Difference("surname sounds somewhat alike in the other script", 16)),
)
_OTHER_SURNAME = Difference("another surname", 20, True)

_FORENAME_SPELLED = Difference("forename spelled otherwise", 1)
_FORENAME_HEARD = Difference("forename sounds the same", 1)
_TRANSLATED = Difference("forename in another language", 3)
_FORENAME_SIMILAR = Difference("similar forename", 5)
_SHORTENED = Difference("shortened forename", 7)
INITIALS = Difference("initials", 8)
_PATRONYMIC_LEFT_OUT = Difference("no patronymic", 1)
_FEWER = Difference("fewer forenames", 5)
_FIRST_LEFT_OUT = Difference("without the first forename", 8)
_FORENAME_ORDER = Difference("forenames in another order", 12)
_ONE_DIFFERS = Difference("one forename differs", 18, True)
OTHER_FORENAMES = Difference("other forenames", 26, True)
_NO_FORENAME = Difference("no forename to compare", 12, True)
ONE_WORD = Difference("a name of one word", 5)

_OTHER_LAST_WORD = Difference("the last words differ", 25, True)
_WORD_ORDER = Difference("words in another order", 3)
_ONE_GENERATION = Difference("only one names a generation", 4)
_OTHER_GENERATION = Difference("another generation", 25, True)
_ONLY_A_FORENAME = Difference("only a forename agrees", 14, True)

_FEMININE_ENDINGS = ("ine", "ina", "ne", "le", "la", "te", "ette", "etta", "ia", "ka")
_PATRONYMIC = re.compile("(?:[oe]v|l|it|m)(?:ich?|itch|itsch|na)$")


class NameComparison(NamedTuple):
    differences: tuple[Difference, ...]
    forenames: tuple[str, ...] = ()
    """Those that both names have: a word, an initial, or in capitals all forms of one name."""

    @property
    def without_surname(self) -> bool:
        return _OTHER_SURNAME in self.differences or _ONLY_A_FORENAME in self.differences

    @property
    def cost(self) -> int:
        return sum(difference.cost for difference in self.differences)


def compare_parses(one: Name, other: Name, any_surname: bool = False) -> NameComparison | None:
    """How two parsed names differ; None if they have nothing to do with each other.

    With `any_surname`, forenames are enough: those of a wife or a king whose years agree.
    """
    differences = _compare_surnames(one, other)
    if differences is None:
        return _without_surname(one, other) if any_surname else None
    forenames = _compare_forenames(one.forenames, other.forenames)
    differences += forenames.differences
    if (
        _PART in differences
        and _ONE_DIFFERS not in differences
        and _middle_words_differ(one, other)
    ):
        differences += (_ONE_DIFFERS,)
    if one.usual_order != other.usual_order:
        differences += (_WORD_ORDER,)
    elif not one.usual_order and OTHER_FORENAMES in differences:  # Johann Bach and Johann Hasse
        return None
    elif not one.usual_order:
        differences += (_WORD_ORDER, *([_OTHER_LAST_WORD] if forenames.cost > 3 else []))
    if one.generation != other.generation:
        differences += (
            _OTHER_GENERATION if one.generation and other.generation else _ONE_GENERATION,
        )
    return NameComparison(differences, forenames.forenames)


def _middle_words_differ(one: Name, other: Name) -> bool:
    """Whether a double surname hides a forename: Johann Kunz Talheim, "Talheim, Johann Veit"."""
    single, double = sorted((one, other), key=lambda name: len(name.surname))
    at_the_end = phonetic_similarity(single.surname[-1], double.surname[-1]) >= _ALIKE
    return at_the_end and len(single.forenames) > len(double.forenames)


def _without_surname(one: Name, other: Name) -> NameComparison | None:
    found = _compare_forenames(one.forenames, other.forenames)
    both_usual = one.usual_order and other.usual_order
    if both_usual and fuzz.ratio(one.key, other.key) >= 100 * _SOMEWHAT_ALIKE:
        return NameComparison((_REMOTE, *found.differences), found.forenames)
    if one.forenames and other.forenames:
        if both_usual and found.cost < INITIALS.cost:
            return NameComparison((_OTHER_SURNAME, *found.differences), found.forenames)
        return None
    first, other_first = ((*name.forenames, *name.surname)[0] for name in (one, other))
    alike = _compare_forename(first, other_first) if min(len(first), len(other_first)) > 1 else None
    return NameComparison((_ONLY_A_FORENAME,), alike.forenames) if alike else None


def _compare_surnames(one: Name, other: Name) -> tuple[Difference, ...] | None:
    if one.latin != other.latin:
        return _compare_across_scripts(one, other)
    if not set(map(romanized, one.spellings)).isdisjoint(map(romanized, other.spellings)):
        return ()
    if not set(map(phonetic_key, one.spellings)).isdisjoint(map(phonetic_key, other.spellings)):
        return (_SPELLED,)
    if len(one.surname) != len(other.surname):
        words, other_words = (set(map(phonetic_key, name.surname)) for name in (one, other))
        if words < other_words or other_words < words:
            return (_PART,)
    a, b = one.spellings[0], other.spellings[0]
    if any(len(way) > 4 and way in pronunciations(b) for way in pronunciations(a)):
        return (_TRANSCRIBED,)
    return (_SIMILAR,) if one_edit_apart(one.key, other.key) else None


def _compare_across_scripts(one: Name, other: Name) -> tuple[Difference, ...] | None:
    whole = max(phonetic_similarity(a, b) for a in one.spellings for b in other.spellings)
    found: list[tuple[Difference, ...]] = [(d,) for least, d in _ACROSS_SCRIPTS if whole >= least]
    if len(one.surname) != len(other.surname) and 1 in (len(one.surname), len(other.surname)):
        part = max(phonetic_similarity(a, b) for a in one.surname for b in other.surname)
        found += [(_PART, d) for least, d in _ACROSS_SCRIPTS[:2] if part >= least]
    return min(found, key=lambda differences: NameComparison(differences).cost, default=None)


@lru_cache(maxsize=1 << 16)
def _compare_forenames(one: tuple[str, ...], other: tuple[str, ...]) -> NameComparison:
    if not one or not other:
        return NameComparison((_NO_FORENAME if one or other else ONE_WORD,))
    if romanized("".join(one)) == romanized("".join(other)) and max(map(len, one)) > 1:
        return NameComparison((), min(one, other, key=len))
    pairs = [
        (found, i, j)
        for i, a in enumerate(one)
        for j, b in enumerate(other)
        if (found := _compare_forename(a, b))
    ]
    partners: dict[int, int] = {}
    differences: list[Difference] = []
    shared: list[str] = []
    for found, i, j in sorted(pairs, key=lambda pair: pair[0].cost):
        if i not in partners and j not in partners.values():
            partners[i] = j
            differences += found.differences
            shared += found.forenames
    if not partners:
        return NameComparison((OTHER_FORENAMES,))
    if INITIALS in differences and max(map(len, shared)) > 1:  # Percy B. is nearly Percy Bysshe
        differences = [d._replace(cost=3) if d == INITIALS else d for d in differences]
    left = [word for i, word in enumerate(one) if i not in partners]
    other_left = [word for j, word in enumerate(other) if j not in partners.values()]
    if left and other_left:  # Johann Christian and Johann Christoph
        differences.append(_ONE_DIFFERS)
    elif partners.get(0) != 0 and (left or other_left):
        differences.append(_FIRST_LEFT_OUT)
    elif extra := left or other_left:
        only_patronymic = len(extra) == 1 and _PATRONYMIC.search(romanized(extra[0]))
        differences.append(_PATRONYMIC_LEFT_OUT if only_patronymic else _FEWER)
    order = [partners[i] for i in sorted(partners)]
    if order != sorted(order):
        differences.append(_FORENAME_ORDER)
    return NameComparison(tuple(dict.fromkeys(differences)), tuple(shared))


@lru_cache(maxsize=1 << 16)
def _compare_forename(one: str, other: str) -> NameComparison | None:
    if min(len(one), len(other)) == 1 and max(one, other) < "\u3000":  # a Han character is a word
        alike = initials(one) & initials(other)
        return NameComparison((INITIALS,), (min(one, other, key=len),)) if alike else None
    if romanized(one) == romanized(other):
        return NameComparison((), (one,))
    difference = _forename_difference(one, other)
    shared = one if is_latin(one) else other
    if difference == _TRANSLATED:
        shared = min(canonical_forms(one) & canonical_forms(other)).upper()
    return NameComparison((difference,), (shared,)) if difference else None


def _forename_difference(one: str, other: str) -> Difference | None:
    if is_latin(one) and is_latin(other) and _differ_in_gender(*sorted((one, other), key=len)):
        return None
    short, long = sorted((phonetic_key(one), phonetic_key(other)), key=len)
    if short == long:
        return _FORENAME_SPELLED
    usual, other_usual = canonical_forms(one), canonical_forms(other)
    heard = phonetic_similarity(one, other) if is_latin(one) != is_latin(other) else 0
    if heard == 1:
        return _FORENAME_HEARD
    if usual and other_usual:
        return _TRANSLATED if usual & other_usual else None
    a, b = romanized(one), romanized(other)
    if a.endswith("a") != b.endswith("a") and len(long) - len(short) <= 2:
        # Clementina is not Clementino, but Russian writes Juliane as Юлиана.
        return _FORENAME_SIMILAR if heard >= _SOMEWHAT_ALIKE and "e" in (a[-1], b[-1]) else None
    if heard >= _SOMEWHAT_ALIKE or one_edit_apart(short, long):
        return _FORENAME_SIMILAR
    if any(len(way) > 3 and way in pronunciations(other) for way in pronunciations(one)):
        return _FORENAME_SIMILAR
    return _SHORTENED if long.startswith(short) else None


def _differ_in_gender(short: str, long: str) -> bool:
    """Whether one is the other's feminine form, as with Paul and Pauline; but Davide is David."""
    ending = romanized(long).removeprefix(romanized(short))
    if ending in ("e", "a"):
        return canonical_forms(short).isdisjoint(canonical_forms(long))
    return ending in _FEMININE_ENDINGS
