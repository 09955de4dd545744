"""Parsing personal names into surname, forenames and generation."""

import re
import unicodedata
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from rism_ld.reconcile.matching.name_tokens import phonetic_key, split_joined
from rism_ld.reconcile.matching.phonetics import is_latin, romanized
from rism_ld.values.folding import SIGNS


def _plain(words: str) -> frozenset[str]:
    return frozenset(map(romanized, words.split()))


_PARTICLES = _plain(
    "af av da dal dall dalla dalle das de degli dei del dell della delle dello den der des di do "
    "dos du el il la las le li lo los of op te ten ter the van vom von zu zum zur "
    "фон дю ля дез"
)
_TITLES = _plain(
    "abate abbé baron barone baroness comte comtesse conte contessa count countess dame don duc "
    "duke fra frate freiherr graf gräfin lady lord madame marchese marquis padre pater prince "
    "princess ritter sieur sir аббат господин дама сэр"
)
_GENERATIONS = {
    **dict.fromkeys(_plain("jr jun junior figlio fils sohn jüngere younger младший"), "younger"),
    **dict.fromkeys(_plain("sr sen senior père vater ältere elder aîné старший"), "elder"),
    **{numeral: numeral for numeral in _plain("ii iii iv vii viii ix xii xiii xiv xv xvi xvii")},
}
_NEVER_NAMES = _plain("jr sr ii iii iv vii viii ix xii xiii xiv xv xvi xvii младший старший")
_ALSO_FORENAMES = _plain("del della don duke jun junior li prince van")
_ARTICLES = ("the", "der", "die", "il", "le", "de")
_ADDITION = re.compile(r"<[^>]*>?|\([^)]*\)?|\[[^\]]*\]?|«[^»]*»|[0-9][^\s,]*")
_RANK = re.compile(
    r", (?:\w+ )?(?:king|queen|emperor|empress|prince|princess|duke|duchess|elector|"
    r"landgrave|margrave|count|countess|earl) of .*",
    re.IGNORECASE,
)
_ALTERNATIVE = re.compile(" (?:or|oder|или) ")
# An elided particle is no initial: d'Astorga, "Astorga, Emanuele d'".
_ELISION = re.compile(r"\b(?:[dlдл]|d[ae]ll)['’]", re.IGNORECASE)
# A soft sign, a stress mark, or what a wrong code page makes of an accent.
_WITHIN_A_WORD = re.compile(rf"(?<=\w)[?^§£\ufffd{SIGNS}\u0300-\u036f\ufe20-\ufe2f]+")
_WORD = re.compile(r"[^\W\d_]+")
_LONGEST_NAME, _LONGEST_WORD = 12, 60


class Name(NamedTuple):
    """One parse of a name, in words of lower case without particles and titles."""

    surname: tuple[str, ...]
    forenames: tuple[str, ...]
    spellings: tuple[str, ...]
    """The surname as one word, without and with its particles."""
    generation: str
    usual_order: bool
    latin: bool

    @property
    def key(self) -> str:
        """The phonetic key of the surname."""
        return phonetic_key(self.spellings[0])


@lru_cache(maxsize=1 << 16)
def parses(text: str) -> tuple[Name, ...]:
    """The ways to parse a name, the likeliest first.

    `Surname, Forenames` has one. Without a comma, the surname may be at either end.
    """
    text = _WITHIN_A_WORD.sub("", _ELISION.sub("de ", unicodedata.normalize("NFC", text)))
    added = _words(" ".join(_ADDITION.findall(text)))
    before, _, after = _ADDITION.sub(" ", _RANK.sub("", text)).partition(",")
    head, tail = _words(_ALTERNATIVE.split(before)[0]), _words(after)
    while len(head) > 2 and is_latin(head[-1]) > is_latin(head[0]) and not _generation(head[-1:]):
        head.pop()  # letters of an order after a name in another script, such as CBE
    if not head:
        head, tail = tail, []
    if not head:
        return ()
    generation = _generation([*head[1:], *tail, *added])
    if not _proper(tail) and len(tail) == 1 and len(head) == 1 and _may_be_forename(tail[0]):
        return (_name(head, tail, [], _generation(added)),)  # Byron, Don
    if given := _proper(tail):
        if not _proper(head):  # Le Prince, Louis
            return (_name(head[-1:], given, [*tail, *head], _generation([*tail, *added])),)
        return (_name(_proper(head), given, [*tail, *head], generation),)
    words = _proper(head)
    if tail and (len(words) < 2 or not generation):
        return (_name(words or head, [], [*tail, *head], generation),)
    found = _splits(words, head, generation) if words else []
    if literal := _as_written(head, words):
        first = _splits(literal, head, _generation([*tail, *added]))
        first = first if len(words) < 2 else first[:1]
        found = first + found if len(words) < 2 or not generation else found + first
    return tuple(dict.fromkeys(found))


def _words(text: str) -> list[str]:
    words = (found[0][:_LONGEST_WORD] for found in _WORD.finditer(text.lower()))
    return list(islice(filter(romanized, words), _LONGEST_NAME))


def _generation(words: list[str]) -> str:
    return next(filter(None, (_GENERATIONS.get(romanized(word)) for word in words)), "")


def _proper(words: list[str]) -> list[str]:
    def is_proper(word: str) -> bool:
        return not (word in _PARTICLES or word in _TITLES or word in _GENERATIONS)

    return [word for word in words if is_proper(romanized(word))]


def _may_be_forename(word: str) -> bool:
    return romanized(word) in _ALSO_FORENAMES


def _as_written(head: list[str], proper: list[str]) -> list[str]:
    """The words of Peter Ritter or Mark Elder, whose name looks like a title or a particle."""
    head = [word for word in head if romanized(word) not in _NEVER_NAMES]
    if not head:
        return []
    an_epithet = len(head) > 2 and head[-2] in _ARTICLES and _generation(head[-1:])
    last = [] if head[-1] in proper[-1:] or an_epithet else head[-1:]
    lone = len(proper) == 1 and not last and head[0] != proper[0]
    first = head[:1] if lone and (head[0] not in _PARTICLES or _may_be_forename(head[0])) else []
    return [*first, *proper, *last] if first or last else []


def _splits(words: list[str], written: list[str], generation: str) -> list[Name]:
    if len(words) == 1:
        return [_name(words, [], written, generation)]
    sizes = range(1, min(len(words), 4))
    found = [_name(words[-size:], words[:-size], written, generation) for size in sizes]
    found.append(_name(words[:1], words[1:], written, generation, usual_order=False))
    found = [reading for reading in found if len(reading.surname[0]) > 1 or not reading.latin]
    if len(words) == 2 and words[-1] in ("i", "v", "x"):  # William V
        found.insert(0, _name(words[:1], [], written, words[-1]))
    return found


def _name(
    surname: list[str],
    forenames: list[str],
    written: list[str],
    generation: str,
    usual_order: bool = True,
) -> Name:
    joined = "".join(surname)
    particles = [w for w in written if romanized(w) in _PARTICLES and w not in surname]
    # Of "Pierre de La Rue", both "Delarue" and "Larue" are met with.
    spellings = [joined, *("".join(particles[i:]) + joined for i in range(len(particles)))]
    given = tuple(part for word in forenames for part in split_joined(word))
    return Name(tuple(surname), given, tuple(spellings), generation, usual_order, is_latin(joined))


def search_words(text: str) -> list[str]:
    """A name's words as they are spoken, for a service's search: forenames first."""
    surname, _, forenames = _ADDITION.sub(" ", text).partition(",")
    return re.findall(
        r"[^\W_]+(?:[-'’][^\W_]+)*", re.sub("(?<=['’]) +", "", f"{forenames} {surname}")
    )


def is_spelled_out(text: str) -> bool:
    """Whether a name has forenames, and none of them is an initial."""
    return any(name.forenames and min(map(len, name.forenames)) > 2 for name in parses(text))
