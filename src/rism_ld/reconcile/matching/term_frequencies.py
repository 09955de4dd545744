"""Term frequencies of names, and the number of namesakes that they lead one to expect."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from math import log, prod

from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.name_parsing import Name, parses
from rism_ld.reconcile.matching.name_tokens import canonical_form, listed, phonetic_key
from rism_ld.values.folding import fold

FEWEST_TO_COUNT = 1000

# A small file is an extract from more people than it shows.
_SMALLEST_POPULATION = 10_000
# Others with one surname among so many, where they cannot be counted.
_BEARERS, _BEARERS_IF_COMMON = 1.5, 20
_SERVICE_POPULATION = 5 * _SMALLEST_POPULATION
# A surname that was seen once has another bearer in about one file of three.
_UNSEEN_BEARERS, _UNSEEN_IF_COMMON = 0.3, 3
# The first few who share a surname are often kin, and families hand their forenames down.
_KIN, _HANDED_DOWN = 2, 0.02
_SHARE_IF_LISTED, _SHARE_IF_NOT, _SHARE_OF_AN_INITIAL = 0.04, 0.005, 0.12
# Johann and Georg come together more often than chance would have it.
_FURTHER_FORENAME = 0.15
# These figures foretell the namesakes of a union catalogue, where so many persons have one.
_REPEATED, _LEAST_REPETITION = 0.08, 1 / 3


class TermFrequencies:
    """How often each surname, forename and word occurs in the headings of one side."""

    def __init__(self, entities: Iterable[Profile] = ()) -> None:
        self.persons = self.undated = self.institutions = 0
        self.surnames: Counter[str] = Counter()
        self.forenames: Counter[str] = Counter()
        self.names: Counter[str] = Counter()
        self.words: Counter[str] = Counter()
        for entity in entities:
            if entity.kind == "institution":
                self.institutions += 1
                self.words.update(set(fold(" ".join((entity.name, *entity.places))).split()))
                continue
            self.persons += 1
            self.undated += not (entity.life.birth or entity.life.baptism or entity.life.death)
            for name in parses(entity.name)[:1]:
                self.surnames.update({name.key, *map(phonetic_key, name.surname)})
                groups = {_forename(word).upper() for word in name.forenames}
                self.forenames.update(groups.union(map(phonetic_key, name.forenames)))
                self.names[_whole(name)] += 1
        self.repeated = sum(count for count in self.names.values() if count > 1)

    @property
    def large_enough(self) -> bool:
        return self.persons >= FEWEST_TO_COUNT

    def idf(self, word: str) -> float:
        """The inverse document frequency of a word in the names of institutions."""
        return log((self.institutions + 2) / (self.words[word] + 1)) + 0.5


@dataclass(frozen=True)
class NamesakeModel:
    """The term-frequency adjustment: how likely two names are to agree by chance."""

    ours: TermFrequencies = field(default_factory=TermFrequencies)
    theirs: TermFrequencies = field(default_factory=TermFrequencies)
    service: bool = False
    """Whether theirs are only the hits of a search, among far more people."""

    @property
    def counted(self) -> bool:
        return self.ours.large_enough and self.theirs.large_enough and not self.service

    @property
    def undated_share(self) -> float:
        """About how many comparisons have no year on a side."""
        return min(1, sum(side.undated / max(side.persons, 1) for side in (self.ours, self.theirs)))

    def is_unique(self, one: Name, other: Name) -> bool:
        """Whether nobody else on either side has that surname and first forename."""
        keys = {_whole(one), _whole(other)}
        return all(sum(side.names[key] for key in keys) <= 1 for side in (self.ours, self.theirs))

    def namesakes(self, one: Name, other: Name, forenames: tuple[str, ...]) -> float:
        """How many others are likely to have the surname and these forenames, on one side."""
        bearers = self._bearers({one.key, other.key})
        if not forenames:
            return bearers
        chance = self._chance(forenames)
        expected = (bearers * chance + min(bearers, _KIN) * _HANDED_DOWN) * self._repetition
        if len(one.forenames) > 1 and len(other.forenames) > 1:
            return expected
        seen = max(self.ours.names[_whole(one)], self.theirs.names[_whole(other)]) - 1
        return max(expected, seen * _UNSEEN_BEARERS)

    def with_forenames(self, forenames: tuple[str, ...]) -> float:
        """How many are likely to have these forenames, whatever their surname."""
        least = _SERVICE_POPULATION if self.service else _SMALLEST_POPULATION
        return max(least, self.ours.persons, self.theirs.persons) * self._chance(forenames)

    def _chance(self, forenames: tuple[str, ...]) -> float:
        first, *further = sorted(map(self._share, forenames))
        return first * prod(max(share, _FURTHER_FORENAME) for share in further)

    @cached_property
    def _repetition(self) -> float:
        """A factor on the expected namesakes, below 1 where hardly a name occurs twice."""
        if not self.counted:
            return 1
        repeated = max(side.repeated / side.persons for side in (self.ours, self.theirs))
        return min(1, max(_LEAST_REPETITION, repeated / _REPEATED))

    def _bearers(self, surnames: set[str]) -> float:
        common = not surnames.isdisjoint(_common_surnames())
        larger = max(self.ours.persons, self.theirs.persons)
        seen = max(side.surnames[s] for side in (self.ours, self.theirs) for s in surnames)
        others = max(seen - 1, 0)
        assumed = _BEARERS_IF_COMMON if common else _BEARERS
        if self.service:
            return max(others, assumed * _SERVICE_POPULATION / _SMALLEST_POPULATION)
        if larger < FEWEST_TO_COUNT:
            return others + assumed
        unseen = _UNSEEN_IF_COMMON if common else _UNSEEN_BEARERS
        return (others + unseen) * max(1, _SMALLEST_POPULATION / larger)

    def _share(self, forename: str) -> float:
        if len(forename) == 1:
            return _SHARE_OF_AN_INITIAL
        key = forename if forename.isupper() else phonetic_key(forename)
        sides = [side for side in (self.ours, self.theirs) if side.large_enough]
        assumed = _SHARE_IF_LISTED if key.isupper() or canonical_form(forename) else _SHARE_IF_NOT
        return max(((side.forenames[key] + 1) / side.persons for side in sides), default=assumed)


def _forename(word: str) -> str:
    return canonical_form(word) or phonetic_key(word)


def _whole(name: Name) -> str:
    return " ".join((name.key, *map(_forename, name.forenames[:1])))


@cache
def _common_surnames() -> frozenset[str]:
    return frozenset(phonetic_key(word) for line in listed("surnames.txt") for word in line)
