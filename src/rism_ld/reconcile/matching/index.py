"""Finds the few entities that are worth scoring, without comparing every pair."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import product

from rapidfuzz import process
from rapidfuzz.distance import OSA

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.names import Name, readings
from rism_ld.reconcile.matching.words import initials, one_slip_apart, sound, usual_form
from rism_ld.values.names import fold

_RAREST_WORDS = 2


class Index:
    """Persons by the sound of the surname and an initial; institutions by their words."""

    def __init__(self, entities: Iterable[Entity]) -> None:
        self.entities = list(entities)
        self._by_identifier: dict[str, list[int]] = defaultdict(list)
        self._by_surname: dict[str, dict[str, list[int]]] = {}
        self._by_word: dict[str, list[int]] = defaultdict(list)
        self._surnames_by_end: dict[tuple[str, int], list[str]] = defaultdict(list)
        for number, entity in enumerate(self.entities):
            for key in entity.identifiers:
                self._by_identifier[key].append(number)
            if entity.kind == "institution":
                for word in _words(entity):
                    self._by_word[word].append(number)
                continue
            for surname, initial in _keys(entity):
                if surname not in self._by_surname:
                    self._by_surname[surname] = {}
                    for end in _ends(surname):
                        self._surnames_by_end[end, len(surname)].append(surname)
                self._by_surname[surname].setdefault(initial, []).append(number)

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
        surnames: dict[str, set[str]] = defaultdict(set)
        for surname, initial in _keys(wanted):
            surnames[surname].add(initial)
        for surname, letters in surnames.items():
            for similar in self._similar(surname):
                by_initial = self._by_surname[similar]
                # A bare surname may be anybody's, unless another form of the name says more.
                for letter in by_initial if letters == {""} else letters | {""}:
                    yield from by_initial.get(letter, ())

    def _similar(self, surname: str) -> set[str]:
        """A single slip leaves one end of a surname as it was."""
        found = {surname} if surname in self._by_surname else set()
        for end in _ends(surname):
            for length in range(len(surname) - 1, len(surname) + 2):
                near = process.extract_iter(
                    surname,
                    self._surnames_by_end.get((end, length), ()),
                    scorer=OSA.distance,
                    score_cutoff=1,
                )
                found.update(other for other, _, _ in near if one_slip_apart(surname, other))
        return found

    def _bodies(self, wanted: Entity) -> Iterator[int]:
        for name in wanted.names:
            lists = [
                self._by_word[w] for w in sorted(set(fold(name).split())) if w in self._by_word
            ]
            for numbers in sorted(lists, key=len)[:_RAREST_WORDS]:
                yield from numbers


def _words(entity: Entity) -> set[str]:
    return {word for name in entity.names for word in fold(name).split()}


def _ends(surname: str) -> tuple[str, str]:
    return f"{surname[:2]}-", f"-{surname[-3:]}"


def _keys(entity: Entity) -> set[tuple[str, str]]:
    keys: set[tuple[str, str]] = set()
    for text in entity.names:
        for name in readings(text):
            keys.update(product(map(sound, _surnames(name)), _initials(name.forenames)))
    return keys


def _surnames(name: Name) -> Iterable[str]:
    # Every Johann would be a candidate for every other, were his name taken for a surname.
    if not name.usual_order and usual_form(name.surname[0]):
        return [" ".join((*name.surname, *name.forenames))]
    parts = [word for word in name.surname if len(word) > 2 and not usual_form(word)]
    return name.spellings.union(parts)


@lru_cache(maxsize=1 << 16)
def _initials(forenames: tuple[str, ...]) -> frozenset[str]:
    forms = [form for word in forenames for form in (word, usual_form(word)) if form]
    return frozenset([letter for form in forms for letter in initials(form)] or [""])
