"""Finds the few entities that are worth scoring, without comparing every pair."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain
from math import inf
from zlib import crc32

from rapidfuzz import fuzz, process

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.institutions import words_of
from rism_ld.reconcile.matching.names import Name, readings
from rism_ld.reconcile.matching.rarity import Census
from rism_ld.reconcile.matching.speech import is_latin, spoken
from rism_ld.reconcile.matching.words import (
    SHORTEST_WITH_A_SLIP,
    initials,
    one_slip_apart,
    sound,
    usual_form,
    usual_forms,
)

_RAREST_WORDS = 3
_YEARS_FOR_A_SIMILAR_NAME = 20
_YEARS_FOR_A_FORENAME = 5
_MARKS = 509
_LEAST_RESEMBLANCE, _LEAST_LIKENESS = 60, 70


class Index:
    """Persons by the sound of the surname and an initial, and by years; institutions by words."""

    def __init__(self, entities: Iterable[Entity]) -> None:
        self.entities = list(entities)
        self.census = Census(self.entities)
        self._births = [_about_born(entity) for entity in self.entities]
        self._marks = [_forename_marks(entity) for entity in self.entities]
        self._by_identifier: dict[str, list[int]] = defaultdict(list)
        self._by_word: dict[str, list[int]] = defaultdict(list)
        self._by_surname: dict[str, dict[str, list[int]]] = {}
        # Each surname also stands under what is left of it without one letter, and its sounds.
        self._near: dict[str, tuple[str, ...]] = {}
        self._by_life: dict[tuple[int, str], list[int]] = defaultdict(list)
        self._by_both_years: dict[tuple[int, int], list[tuple[str, int]]] = defaultdict(list)
        self._by_year: dict[tuple[bool, int], tuple[list[str], list[int]]] = {}
        for number, entity in enumerate(self.entities):
            for key in (*entity.identifiers, *entity.former):
                self._by_identifier[key].append(number)
            if entity.kind == "institution":
                for word in words_of(" ".join((*entity.names, *entity.places))):
                    self._by_word[word].append(number)
            else:
                self._add_person(number, entity)

    def _add_person(self, number: int, person: Entity) -> None:
        for word, letters in _surnames(person).items():
            surname = sound(word)
            if surname not in self._by_surname:
                self._by_surname[surname] = {}
                self._add_near(surname, _shortened(surname))
            self._add_near(surname, spoken(word))
            for letter in letters:
                self._by_surname[surname].setdefault(letter, []).append(number)
            for year in _years_to_transcribe(person, word):
                ways, numbers = self._by_year.setdefault((is_latin(word), year), ([], []))
                ways += spoken(word)
                numbers += [number] * len(spoken(word))
        if len(years := _years(person)) == 2:
            for name in readings(person.name)[:1]:
                self._by_both_years[years[0], years[1]].append((sound(name.spellings[0]), number))
        for life in _lives(person):
            self._by_life[life].append(number)

    def _add_near(self, surname: str, keys: Iterable[str]) -> None:
        for key in keys:
            if surname not in (known := self._near.get(key, ())):
                self._near[key] = (*known, surname)

    def has(self, key: str) -> bool:
        return key in self._by_identifier

    def identified(self, wanted: Entity) -> list[Entity]:
        """The entities of the same kind that share an identifier."""
        return self._of_kind(wanted, self._sharing(wanted))

    def candidates(self, wanted: Entity) -> list[Entity]:
        """The entities of the same kind that share an identifier or have a similar name."""
        named = self._persons(wanted) if wanted.kind == "person" else self._bodies(wanted)
        return self._of_kind(wanted, self._sharing(wanted).union(named))

    def _sharing(self, wanted: Entity) -> set[int]:
        return {n for key in wanted.identifiers for n in self._by_identifier.get(key, ())}

    def _of_kind(self, wanted: Entity, numbers: set[int]) -> list[Entity]:
        found = (self.entities[number] for number in sorted(numbers))
        return [entity for entity in found if entity.kind == wanted.kind]

    def _persons(self, wanted: Entity) -> Iterator[int]:
        born, marks, births = _about_born(wanted), _forename_marks(wanted), self._births

        def plausible(numbers: Iterable[int], years: float) -> list[int]:
            """Those who were born near enough, and have a forename or the year in common."""
            return [
                number
                for number in numbers
                if (
                    born is None
                    or (theirs := births[number]) is None
                    or abs(born - theirs) <= years
                )
                and (marks & self._marks[number] or (born is not None and born == births[number]))
            ]

        for word, letters in _surnames(wanted).items():
            yield from plausible(self._bearers(sound(word), letters), inf)
            for similar in self._similar(word):
                yield from plausible(self._bearers(similar, letters), _YEARS_FOR_A_SIMILAR_NAME)
            for year in _years_to_transcribe(wanted, word):
                yield from self._in_another_script(word, year)
            yield from self._of_one_age(sound(word), born, _years(wanted))
        for life in _lives(wanted):
            yield from plausible(self._by_life.get(life, ()), _YEARS_FOR_A_FORENAME)

    def _of_one_age(self, surname: str, born: int | None, years: list[int]) -> Iterator[int]:
        """Where years agree, the forename may be another, and the surname further off."""
        if born is not None:
            bearers = self._bearers(surname, {""})
            yield from (number for number in bearers if self._births[number] == born)
        for birth in range(years[0] - 1, years[0] + 2) if len(years) == 2 else ():
            for other, number in self._by_both_years.get((birth, years[1]), ()):
                if fuzz.ratio(surname, other, score_cutoff=_LEAST_LIKENESS):
                    yield number

    def _bearers(self, surname: str, letters: set[str]) -> Iterator[int]:
        by_initial = self._by_surname.get(surname, {})
        # A bare surname may be anybody's, unless another form of the name says more.
        wanted = by_initial if letters == {""} else letters | {""}
        return chain.from_iterable(by_initial.get(letter, ()) for letter in wanted)

    def _similar(self, word: str) -> set[str]:
        surname = sound(word)
        slips = (near for key in _shortened(surname) for near in self._near.get(key, ()))
        found = {near for near in slips if one_slip_apart(surname, near)}
        found.update(near for way in spoken(word) for near in self._near.get(way, ()))
        return found - {surname}

    def _in_another_script(self, word: str, year: int) -> Iterator[int]:
        """Transcriptions differ too much for a key, so all who share a year are compared."""
        ways, numbers = self._by_year.get((not is_latin(word), year), ((), ()))
        for way in spoken(word) if ways else ():
            alike = process.extract(
                way, ways, scorer=fuzz.ratio, score_cutoff=_LEAST_RESEMBLANCE, limit=20
            )
            yield from (numbers[place] for _, _, place in alike)

    def _bodies(self, wanted: Entity) -> Iterator[int]:
        for name in wanted.names:
            lists = [self._by_word[word] for word in words_of(name) if word in self._by_word]
            for numbers in sorted(lists, key=len)[:_RAREST_WORDS]:
                yield from numbers


def _shortened(surname: str) -> set[str]:
    """Two words that are one slip apart have one of these in common."""
    places = range(len(surname)) if len(surname) >= SHORTEST_WITH_A_SLIP else ()
    return {surname, *(surname[:i] + surname[i + 1 :] for i in places)}


def _about_born(entity: Entity) -> int | None:
    """Only where it is known within a few years."""
    birth = entity.life.birth or entity.life.baptism
    return birth.year if birth and birth.bounds[1] - birth.bounds[0] <= 20 else None


def _forename_marks(entity: Entity) -> int:
    """A bit for each forename, so that two persons who share none are told apart in one step."""
    marks = 0
    for text in entity.names if entity.kind == "person" else ():
        for name in readings(text):
            words = name.forenames
            if not words or not name.latin or min(map(len, words)) < 3:
                return -1  # which fits all
            for word in words:
                marks |= _mark(word)
    return marks


@lru_cache(maxsize=1 << 16)
def _mark(forename: str) -> int:
    keys = {sound(forename)[:3], *usual_forms(forename)}
    return sum({1 << (crc32(key.encode()) % _MARKS) for key in keys})


def _years(person: Entity) -> list[int]:
    """A year of death is negative, to keep it apart from one of birth."""
    birth, death = person.life.birth or person.life.baptism, person.life.death
    return [*([birth.year] if birth else []), *([-death.year] if death else [])]


def _years_to_transcribe(person: Entity, word: str) -> list[int]:
    """A variant in another script is not worth the costly search if the heading is in Latin."""
    spared = not is_latin(word) and all(name.latin for name in readings(person.name))
    return [] if spared else _years(person)


def _lives(person: Entity) -> set[tuple[int, str]]:
    """Both years and a forename find a woman under another surname, and a king."""
    years = _years(person)
    if len(years) < 2:
        return set()
    words = [(*name.forenames, *name.surname)[0] for name in readings(person.name)[:1]]
    forms = {form for word in words for form in usual_forms(word) or [sound(word)[:4]]}
    return {(years[1], form) for form in forms}


def _surnames(person: Entity) -> dict[str, set[str]]:
    """Each word that may be the surname, with the initials that go with it."""
    found: dict[str, set[str]] = defaultdict(set)
    for text in person.names:
        for place, name in enumerate(readings(text)):
            for word in _spellings(name, likeliest=not place):
                found[word] |= _initials(name.forenames)
    return found


def _spellings(name: Name, likeliest: bool) -> Iterable[str]:
    # Every Johann would be a candidate for every other, were his name taken for a surname.
    if not likeliest and usual_forms(name.surname[0]):
        return ()
    parts = [word for word in name.surname if len(word) > 2 and not usual_form(word)]
    return *name.spellings, *parts


@lru_cache(maxsize=1 << 16)
def _initials(forenames: tuple[str, ...]) -> frozenset[str]:
    forms = [form for word in forenames for form in (word, *usual_forms(word))]
    return frozenset([letter for form in forms for letter in initials(form)] or [""])
