"""Personal names: taking them apart, and comparing them."""

import re
from functools import lru_cache
from typing import NamedTuple

from rism_ld.reconcile.matching.words import compare_forename, one_slip_apart, sound, split_joined
from rism_ld.values.names import fold

_PARTICLES = frozenset(
    fold(
        "af av da dal dall dalla dalle das de degli dei del dell della delle dello den der des di "
        "do dos du il la las le li lo los op te ten ter van vom von zu zum zur"
    ).split()
)
_TITLES = frozenset(
    fold(
        "abate abbé baron barone comte comtesse conte contessa count don fra frate Freiherr Graf "
        "Gräfin lady lord madame marchese marquis padre Pater Ritter sir"
    ).split()
)
_GENERATIONS = {
    **dict.fromkeys(("jr", "jun", "junior", "figlio", "jungere", "younger"), "younger"),
    **dict.fromkeys(("sr", "sen", "senior", "altere", "elder"), "elder"),
    **{numeral: numeral for numeral in ("ii", "iii", "iv")},
}
_ADDITION = re.compile(r"<[^>]*>?|\([^)]*\)?|\[[^\]]*\]?|[0-9][^\s,]*")
# An elided particle is no initial: d'Astorga, "Astorga, Emanuele d'".
_ELISION = re.compile(r"\b[dl]['’]", re.IGNORECASE)
_LOST_ACCENT = re.compile(r"(?<=\w)[?^§£\ufffd]")  # what a wrong code page makes of one
_LONGEST_NAME = 12


class Name(NamedTuple):
    """One reading of a name, in folded words without particles and titles."""

    surname: tuple[str, ...]
    forenames: tuple[str, ...]
    spellings: frozenset[str]
    """The surname as one word, with and without its particles."""
    generation: str
    usual_order: bool


class Likeness(NamedTuple):
    """From 0 to 1, with the ways in which the two differ."""

    value: float
    differences: tuple[str, ...] = ()


UNLIKE = Likeness(0)


@lru_cache(maxsize=1 << 16)
def readings(text: str) -> tuple[Name, ...]:
    """`Surname, Forenames` has one reading. Without a comma, the surname may be at either end."""
    text = _ELISION.sub("de ", _LOST_ACCENT.sub("", text))
    before, comma, after = _ADDITION.sub(" ", text).partition(",")
    head, tail = fold(before).split()[:_LONGEST_NAME], fold(after).split()[:_LONGEST_NAME]
    rest = [*head[1:], *tail, *fold(" ".join(_ADDITION.findall(text))).split()]
    generation = next((_GENERATIONS[word] for word in rest if word in _GENERATIONS), "")
    if not head:
        head, tail = tail, []
    particles = "".join(word for word in (*tail, *head) if word in _PARTICLES)

    def name(surname: list[str], forenames: list[str], usual_order: bool = True) -> Name:
        joined = "".join(surname)
        given = tuple(part for word in forenames for part in split_joined(word))
        spellings = frozenset((joined, particles + joined))
        return Name(tuple(surname), given, spellings, generation, usual_order)

    words, given = _proper(head) or head, _proper(tail)
    if given or len(words) < 2 or comma:
        return (name(words, given),) if words else ()
    found = [name(words[-1:], words[:-1]), name(words[:1], words[1:], usual_order=False)]
    if len(words) > 2:
        found.append(name(words[-2:], words[:-2]))
    return tuple(reading for reading in found if len(reading.surname[0]) > 1)


def _proper(words: list[str]) -> list[str]:
    return [w for w in words if not (w in _PARTICLES or w in _TITLES or w in _GENERATIONS)]


def search_words(text: str) -> list[str]:
    """A name's words as they are spoken, for a service's search: forenames first."""
    surname, _, forenames = _ADDITION.sub(" ", text).partition(",")
    return re.findall(
        r"[^\W_]+(?:[-'’][^\W_]+)*", re.sub("(?<=['’]) +", "", f"{forenames} {surname}")
    )


def is_spelled_out(text: str) -> bool:
    """Whether a name has forenames, and none of them is an initial."""
    return any(name.forenames and min(map(len, name.forenames)) > 2 for name in readings(text))


def compare_names(one: str, other: str) -> Likeness:
    """The likeness of the two readings that fit best."""
    found = [_compare(a, b) for a in readings(one) for b in readings(other)]
    return max(found, default=UNLIKE)


def _compare(one: Name, other: Name) -> Likeness:
    surname = _compare_surnames(one, other)
    if not surname.value:
        return UNLIKE
    parts = [surname, _compare_forenames(one.forenames, other.forenames)]
    if not (one.usual_order and other.usual_order):
        parts.append(Likeness(0.96, ("words in another order",)))
    if one.generation and other.generation and one.generation != other.generation:
        parts.append(Likeness(0.5, ("another generation",)))
    return _product(parts)


def _product(parts: list[Likeness]) -> Likeness:
    value = 1.0
    for part in parts:
        value *= part.value
    return Likeness(value, tuple(dict.fromkeys(d for part in parts for d in part.differences)))


def _compare_surnames(one: Name, other: Name) -> Likeness:
    if one.spellings & other.spellings:
        return Likeness(1)
    sounds, other_sounds = set(map(sound, one.spellings)), set(map(sound, other.spellings))
    if sounds & other_sounds:
        return Likeness(0.95, ("surname spelled otherwise",))
    words, other_words = set(map(sound, one.surname)), set(map(sound, other.surname))
    if words < other_words or other_words < words:
        return Likeness(0.86, ("part of a double surname",))
    if one_slip_apart(sound("".join(one.surname)), sound("".join(other.surname))):
        return Likeness(0.84, ("similar surname",))
    return UNLIKE


@lru_cache(maxsize=1 << 16)
def _compare_forenames(one: tuple[str, ...], other: tuple[str, ...]) -> Likeness:
    if not one or not other:
        return Likeness(0.55 if one or other else 0.6, ("no forename to compare",))
    if "".join(one) == "".join(other) and max(map(len, one)) > 1:
        return Likeness(1)
    pairs = [
        (*compare_forename(a, b), i, j) for i, a in enumerate(one) for j, b in enumerate(other)
    ]
    partners: dict[int, int] = {}
    found = []
    for value, difference, i, j in sorted(pairs, key=lambda pair: -pair[0]):
        if value and i not in partners and j not in partners.values():
            partners[i] = j
            found.append(Likeness(value, (difference,) if difference else ()))
    if not found:
        return Likeness(0.2, ("other forenames",))
    mean = sum(part.value for part in found) / len(found)
    parts = [Likeness(mean, _product(found).differences)]
    if len(found) < min(len(one), len(other)):  # Johann Christian and Johann Christoph
        parts.append(Likeness(0.55, ("one forename differs",)))
    elif len(one) != len(other):
        parts.append(Likeness(0.92 if partners.get(0) == 0 else 0.86, ("fewer forenames",)))
    order = [partners[i] for i in sorted(partners)]
    if order != sorted(order):
        parts.append(Likeness(0.78, ("forenames in another order",)))
    return _product(parts)
