"""Blocking: finding the few candidates that are worth scoring, without comparing every pair."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain, islice
from math import inf
from zlib import crc32

from rapidfuzz import fuzz, process

from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.institution_names import words_of
from rism_ld.reconcile.matching.name_parsing import Name, parses
from rism_ld.reconcile.matching.name_tokens import (
    SHORTEST_WITH_A_TYPO,
    canonical_form,
    canonical_forms,
    initials,
    one_edit_apart,
    phonetic_key,
)
from rism_ld.reconcile.matching.phonetics import is_latin, pronunciations
from rism_ld.reconcile.matching.term_frequencies import TermFrequencies

MOST_CANDIDATES = 500
"""Of more than these, only a few are scored, and are marked as `hits_truncated`."""

_NEIGHBOURS = 5
_RAREST_WORDS = 3
_YEARS_FOR_A_SIMILAR_NAME = 20
_YEARS_FOR_A_FORENAME = 5
_SIGNATURE_BITS = 509
_LEAST_ACROSS_SCRIPTS, _LEAST_SIMILARITY = 60, 70

_SortKey = tuple[str | int, ...]


class BlockingIndex:
    """An inverted index: persons by phonetic surname, initial and years, institutions by words."""

    def __init__(self, entities: Iterable[Profile]) -> None:
        self.entities = list(entities)
        self.frequencies = TermFrequencies(self.entities)
        self._births = [_about_born(entity) for entity in self.entities]
        self._signatures = [_forename_signature(entity) for entity in self.entities]
        self._by_identifier: dict[str, list[int]] = defaultdict(list)
        self._by_word: dict[str, list[int]] = defaultdict(list)
        self._by_surname: dict[str, dict[str, list[int]]] = {}
        # For fuzzy look-up, each surname stands under its deletions and its pronunciations.
        self._near: dict[str, tuple[str, ...]] = {}
        self._by_life: dict[tuple[int, str], list[int]] = defaultdict(list)
        self._by_both_years: dict[tuple[int, int], list[tuple[str, int]]] = defaultdict(list)
        self._by_year: dict[tuple[bool, int], tuple[list[str], list[int]]] = {}
        self._sorted: dict[str, list[list[tuple[_SortKey, int]]]] = {}
        for number, entity in enumerate(self.entities):
            for key in (*entity.identifiers, *entity.former):
                self._by_identifier[key].append(number)
            if entity.kind == "institution":
                for word in words_of(" ".join((*entity.names, *entity.places))):
                    self._by_word[word].append(number)
            else:
                self._add_person(number, entity)

    def _add_person(self, number: int, person: Profile) -> None:
        for word, letters in _surnames(person).items():
            surname = phonetic_key(word)
            if surname not in self._by_surname:
                self._by_surname[surname] = {}
                self._add_near(surname, _deletions(surname))
            self._add_near(surname, pronunciations(word))
            for letter in letters:
                self._by_surname[surname].setdefault(letter, []).append(number)
            for year in _years_to_transcribe(person, word):
                ways, numbers = self._by_year.setdefault((is_latin(word), year), ([], []))
                ways += pronunciations(word)
                numbers += [number] * len(pronunciations(word))
        if len(years := _years(person)) == 2:
            for name in parses(person.name)[:1]:
                self._by_both_years[years[0], years[1]].append((name.key, number))
        for life in _lives(person):
            self._by_life[life].append(number)

    def _add_near(self, surname: str, keys: Iterable[str]) -> None:
        for key in keys:
            if surname not in (known := self._near.get(key, ())):
                self._near[key] = (*known, surname)

    def has(self, key: str) -> bool:
        return key in self._by_identifier

    def identified(self, wanted: Profile) -> list[Profile]:
        """The entities of the same kind that share an identifier."""
        numbers = self._sharing(wanted)
        if len(numbers) <= MOST_CANDIDATES:
            return self._of_kind(wanted, numbers)
        some = self._of_kind(wanted, numbers)[:_NEIGHBOURS]
        return [replace(e, hits_truncated=True, caution="one of very many") for e in some]

    def candidates(self, wanted: Profile) -> list[Profile]:
        """The entities of the same kind that share an identifier or have a similar name."""
        is_person = wanted.kind == "person"
        numbers = _first(self._persons(wanted)) if is_person else set(self._institutions(wanted))
        if truncated := is_person and len(numbers) > MOST_CANDIDATES:
            numbers = {*self._neighbours(wanted), *islice(self._persons(wanted), _NEIGHBOURS)}
        named = self._of_kind(wanted, numbers - self._sharing(wanted))
        marked = [replace(person, hits_truncated=True) for person in named] if truncated else named
        return self.identified(wanted) + marked

    def _sharing(self, wanted: Profile) -> set[int]:
        return _first(n for key in wanted.identifiers for n in self._by_identifier.get(key, ()))

    def _neighbours(self, wanted: Profile) -> Iterator[int]:
        """The sorted neighbourhood: a surname's bearers whose forenames and years are nearest."""
        for word in _surnames(wanted):
            for surname in {phonetic_key(word), *self._similar(word)}:
                if surname not in self._sorted:
                    bearers = set(self._bearers(surname, {""}))
                    keys = [[(key, n) for key in _sort_keys(self.entities[n])] for n in bearers]
                    self._sorted[surname] = [sorted(order) for order in zip(*keys, strict=True)]
                for order, key in zip(self._sorted[surname], _sort_keys(wanted), strict=False):
                    at = bisect_left(order, (key, 0))
                    yield from (n for _, n in order[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS])

    def _of_kind(self, wanted: Profile, numbers: set[int]) -> list[Profile]:
        found = (self.entities[number] for number in sorted(numbers))
        return [entity for entity in found if entity.kind == wanted.kind]

    def _persons(self, wanted: Profile) -> Iterator[int]:
        born, signature, births = _about_born(wanted), _forename_signature(wanted), self._births

        def plausible(numbers: Iterable[int], years: float) -> Iterator[int]:
            """Those who were born near enough, and have a forename or the year in common."""
            return (
                number
                for number in numbers
                if (
                    born is None
                    or (theirs := births[number]) is None
                    or abs(born - theirs) <= years
                )
                and (
                    signature & self._signatures[number]
                    or (born is not None and born == births[number])
                )
            )

        for word, letters in _surnames(wanted).items():
            yield from plausible(self._bearers(phonetic_key(word), letters), inf)
            for similar in self._similar(word):
                yield from plausible(self._bearers(similar, letters), _YEARS_FOR_A_SIMILAR_NAME)
            for year in _years_to_transcribe(wanted, word):
                yield from self._in_another_script(word, year)
            yield from self._of_one_age(phonetic_key(word), born, _years(wanted))
        for life in _lives(wanted):
            yield from plausible(self._by_life.get(life, ()), _YEARS_FOR_A_FORENAME)

    def _of_one_age(self, surname: str, born: int | None, years: list[int]) -> Iterator[int]:
        """Those whose years agree. Their forename may be another, and their surname further off."""
        if born is not None:
            bearers = self._bearers(surname, {""})
            yield from (number for number in bearers if self._births[number] == born)
        for birth in range(years[0] - 1, years[0] + 2) if len(years) == 2 else ():
            for other, number in self._by_both_years.get((birth, years[1]), ()):
                if fuzz.ratio(surname, other, score_cutoff=_LEAST_SIMILARITY):
                    yield number

    def _bearers(self, surname: str, letters: set[str]) -> Iterator[int]:
        by_initial = self._by_surname.get(surname, {})
        # A bare surname may be anybody's, unless another form of the name says more.
        wanted = by_initial if letters == {""} else letters | {""}
        return chain.from_iterable(by_initial.get(letter, ()) for letter in wanted)

    def _similar(self, word: str) -> set[str]:
        surname = phonetic_key(word)
        typos = (near for key in _deletions(surname) for near in self._near.get(key, ()))
        found = {near for near in typos if one_edit_apart(surname, near)}
        found.update(near for way in pronunciations(word) for near in self._near.get(way, ()))
        return found - {surname}

    def _in_another_script(self, word: str, year: int) -> Iterator[int]:
        """Similar surnames in another script, blocked by year since no key suits transcriptions."""
        ways, numbers = self._by_year.get((not is_latin(word), year), ((), ()))
        for way in pronunciations(word) if ways else ():
            alike = process.extract(
                way, ways, scorer=fuzz.ratio, score_cutoff=_LEAST_ACROSS_SCRIPTS, limit=20
            )
            yield from (numbers[place] for _, _, place in alike)

    def _institutions(self, wanted: Profile) -> Iterator[int]:
        for name in wanted.names:
            lists = [self._by_word[word] for word in words_of(name) if word in self._by_word]
            for numbers in sorted(lists, key=len)[:_RAREST_WORDS]:
                yield from numbers


def _first(numbers: Iterable[int]) -> set[int]:
    """The different ones, until there are too many."""
    found = set()
    for number in numbers:
        found.add(number)
        if len(found) > MOST_CANDIDATES:
            break
    return found


def _sort_keys(person: Profile) -> tuple[_SortKey, ...]:
    """One for each pass, since either side may lack a year or have other forenames."""
    words = [word for name in parses(person.name)[:1] for word in name.forenames]
    name = " ".join(canonical_form(word) or phonetic_key(word) for word in words)
    dates = person.life.birth or person.life.baptism, person.life.death
    birth, death = (date.year if date else 0 for date in dates)
    return (name, birth, death), (name, death, birth), (birth, death, name)


def _deletions(surname: str) -> set[str]:
    """The word and its one-letter deletions, of which two words one edit apart share one."""
    places = range(len(surname)) if len(surname) >= SHORTEST_WITH_A_TYPO else ()
    return {surname, *(surname[:i] + surname[i + 1 :] for i in places)}


def _about_born(entity: Profile) -> int | None:
    """The year of birth, if it is known within a few years."""
    birth = entity.life.birth or entity.life.baptism
    return birth.year if birth and birth.bounds[1] - birth.bounds[0] <= 20 else None


def _forename_signature(entity: Profile) -> int:
    """A Bloom filter of the forenames, which tells in one step that two persons share none."""
    signature = 0
    for text in entity.names if entity.kind == "person" else ():
        for name in parses(text):
            words = name.forenames
            if not words or not name.latin or min(map(len, words)) < 3:
                return -1  # which fits all
            for word in words:
                signature |= _bits(word)
    return signature


@lru_cache(maxsize=1 << 16)
def _bits(forename: str) -> int:
    keys = {phonetic_key(forename)[:3], *canonical_forms(forename)}
    return sum({1 << (crc32(key.encode()) % _SIGNATURE_BITS) for key in keys})


def _years(person: Profile) -> list[int]:
    """The years of birth and death as blocking keys, the latter negative to keep them apart."""
    birth, death = person.life.birth or person.life.baptism, person.life.death
    return [*([birth.year] if birth else []), *([-death.year] if death else [])]


def _years_to_transcribe(person: Profile, word: str) -> list[int]:
    """The years for the costly search across scripts; none for a Latin heading's other scripts."""
    spared = not is_latin(word) and all(name.latin for name in parses(person.name))
    return [] if spared else _years(person)


def _lives(person: Profile) -> set[tuple[int, str]]:
    """Keys of death year and forename, which find a woman under another surname, and a king."""
    years = _years(person)
    if len(years) < 2:
        return set()
    words = [(*name.forenames, *name.surname)[0] for name in parses(person.name)[:1]]
    forms = {form for word in words for form in canonical_forms(word) or [phonetic_key(word)[:4]]}
    return {(years[1], form) for form in forms}


def _surnames(person: Profile) -> dict[str, set[str]]:
    """Each word that may be the surname, with the initials that go with it."""
    found: dict[str, set[str]] = defaultdict(set)
    for text in person.names:
        for place, name in enumerate(parses(text)):
            for word in _spellings(name, likeliest=not place):
                found[word] |= _initials(name.forenames)
    return found


def _spellings(name: Name, likeliest: bool) -> Iterable[str]:
    # Every Johann would be a candidate for every other, were his name taken for a surname.
    if not likeliest and canonical_forms(name.surname[0]):
        return ()
    parts = [word for word in name.surname if len(word) > 2 and not canonical_form(word)]
    return *name.spellings, *parts


@lru_cache(maxsize=1 << 16)
def _initials(forenames: tuple[str, ...]) -> frozenset[str]:
    forms = [form for word in forenames for form in (word, *canonical_forms(word))]
    return frozenset([letter for form in forms for letter in initials(form)] or [""])
