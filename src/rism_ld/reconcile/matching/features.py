"""The named reasons for and against a candidate, each worth some points.

As in the model of Fellegi and Sunter, evidence weighs by how unlikely it is by chance. Ten points
make it ten times as likely that the two are one person, and `EVEN` points stand for even odds.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import log10
from typing import NamedTuple

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.institutions import compare_titles, words_of
from rism_ld.reconcile.matching.likeness import Difference, Likeness, compare_readings
from rism_ld.reconcile.matching.names import Name, readings
from rism_ld.reconcile.matching.rarity import Crowd
from rism_ld.values.names import fold

EVEN = 40
NAME_POINTS = 60
_PLACE_POINTS = 4
_PROFESSION_POINTS = 3
_SEAT_POINTS = 30
_IDENTIFIER_POINTS = 60
_OTHER_IDENTIFIER_POINTS = -10
_VARIANT_COST = 2
_TOO_COMMON = -10  # every Johann has a namesake with his years
_RARITY = ((0.03, "a rare name"), (0.3, "an uncommon name"), (float("inf"), "a common name"))

# How the words for a profession begin in English, German, Italian, French, Spanish and Polish.
_PROFESSIONS = {
    "composer": "composer|composit(?:or|eur|ri)|komponist|kompozytor",
    "conductor": "conductor|dirigent|dyrygent|direttore d orchestra|chef d orchestre",
    "chapel master": "kapellmeister|kapelmistrz|maestro di cappella|maitre de chapelle|chapel m",
    "singer": "singer|sanger|cantante|chanteu|spiewa|sopran|tenor|bariton|contralto",
    "organist": "organist",
    "pianist": "pianist",
    "violinist": "violinist|violonist|geiger|skrzyp",
    "cellist": "cellist|violoncellist|wiolonczel",
    "librettist": "librett?ist|librecist",
    "poet": "poet|dichter|lyriker",
    "writer": "writer|schriftsteller|scritt(?:ore|rice)|ecrivain|escritor|pisar",
    "publisher": "publisher|verleger|editore|editeur|wydawca",
    "copyist": "copyist|kopist|copist",
}
_PROFESSION = re.compile(r"\b(?:" + "|".join(f"({s})" for s in _PROFESSIONS.values()) + ")")


class Feature(NamedTuple):
    name: str
    """name, birth, death, period, place, profession, identifier, other identifier or runner-up."""
    points: float
    detail: str

    def __str__(self) -> str:
        return f"{self.name} {round(self.points):+d}: {self.detail}"


class Naming(NamedTuple):
    """How two names compare, with what the rule for an automatic match needs to know."""

    feature: Feature
    differences: tuple[Difference, ...] = ()
    unique: bool = False
    """Whether nobody else on either side has the name."""

    @property
    def cost(self) -> int:
        return sum(difference.cost for difference in self.differences)


def compare_names(
    wanted: Entity, candidate: Entity, crowd: Crowd, any_surname: bool = False
) -> Naming | None:
    """The best pair of names, if any are alike. A variant counts a little less than a heading."""
    if wanted.kind == "institution":
        return _compare_bodies(wanted, candidate, crowd)
    best: tuple[int, Likeness, Name, Name, tuple[str, str]] | None = None
    for i, text in enumerate(wanted.names):
        for j, other_text in enumerate(candidate.names):
            variants = _VARIANT_COST * (bool(i) + bool(j))
            for one, other in product(readings(text), readings(other_text)):
                if best and best[0] + best[1].cost <= variants:
                    break
                found = compare_readings(one, other, any_surname)
                if found and (not best or _order(found, variants) < _order(best[1], best[0])):
                    best = variants, found, one, other, (text, other_text)
    if not best:
        return None
    variants, likeness, one, other, pair = best
    if likeness.without_surname:
        namesakes = crowd.with_forenames(likeness.forenames)
    else:
        namesakes = crowd.namesakes(one, other, likeness.forenames)
    heading = readings(wanted.name)[:1] if pair[0] != wanted.name else ()
    if heading and heading[0].forenames:  # an odd spelling of a common name is no rare name
        namesakes = max(namesakes, crowd.namesakes(heading[0], heading[0], heading[0].forenames))
    points = min(NAME_POINTS, EVEN - 10 * log10(namesakes)) - likeness.cost - variants
    if likeness.without_surname and points < _TOO_COMMON:
        return None
    detail = ", ".join(difference.words for difference in likeness.differences) or "the same"
    if not any(difference.decisive for difference in likeness.differences):
        detail += ", " + next(words for most, words in _RARITY if namesakes <= most)
    if pair != (wanted.name, candidate.name):
        detail += f" (as “{pair[0]}” and “{pair[1]}”)"
    feature = Feature("name", max(points, 0), detail)
    return Naming(feature, likeness.differences, crowd.is_unique(one, other))


def _order(likeness: Likeness, variants: int) -> tuple[bool, int]:
    return likeness.without_surname, likeness.cost + variants


def _compare_bodies(wanted: Entity, candidate: Entity, crowd: Crowd) -> Naming | None:
    found = []
    for (i, one), (j, other) in product(enumerate(wanted.names), enumerate(candidate.names)):
        value, detail = compare_titles(one, other, candidate, crowd.theirs)
        if i or j:
            detail += f" (as “{one}” and “{other}”)"
        points = NAME_POINTS * value - _VARIANT_COST * (bool(i) + bool(j))
        found.append(Feature("name", points, detail))
    best = max(found, key=lambda feature: feature.points)
    return Naming(best) if best.points >= 0.3 * NAME_POINTS else None


def identifier_features(wanted: Entity, candidate: Entity) -> Iterator[Feature]:
    shared = [key for key in wanted.identifiers if key in candidate.identifiers]
    retired = [key for key in wanted.identifiers if key in candidate.former and key not in shared]
    theirs = {agency_of(key): key for key in candidate.identifiers}
    if shared:
        yield Feature("identifier", _IDENTIFIER_POINTS, "both have " + ", ".join(shared))
    if retired:
        said = [f"{k} was replaced by {theirs.get(agency_of(k), candidate.id)}" for k in retired]
        yield Feature("identifier", 0 if shared else _IDENTIFIER_POINTS, ", ".join(said))
    for key in shared + retired:
        theirs.pop(agency_of(key), None)
    differing = [
        f"the record has {key}, the candidate {theirs[agency_of(key)]}"
        for key in wanted.identifiers
        if agency_of(key) in theirs
    ]
    if differing:
        yield Feature("other identifier", _OTHER_IDENTIFIER_POINTS, ", ".join(differing))


def agency_of(key: str) -> str:
    return key.partition(":")[0]


def circumstances(wanted: Entity, candidate: Entity) -> Iterator[Feature]:
    """Places and professions. Places that differ prove nothing: Vienna is Wien."""
    places = _named_by(candidate, wanted.places) or _named_by(wanted, candidate.places)
    if wanted.kind == "institution" and not wanted.places:  # "Stadtbibliothek Trier"
        asked = set(words_of(wanted.name))
        places = [p for p in candidate.places if set() < set(words_of(p)) < asked]
    if places:
        points = _PLACE_POINTS * len(places[:2]) if wanted.kind == "person" else _SEAT_POINTS
        yield Feature("place", points, ", ".join(places))
    ours = _professions(wanted.professions, wanted.note)
    if ours and (both := ours & _professions(candidate.professions, candidate.note)):
        yield Feature("profession", _PROFESSION_POINTS, ", ".join(sorted(both)))


def _named_by(entity: Entity, places: tuple[str, ...]) -> list[str]:
    if not places or not (entity.places or entity.note):
        return []
    text = f" {_folded(' '.join((*entity.places, entity.note)))} "
    return [place for place in places if f" {_folded(place)} " in text]


_folded = lru_cache(maxsize=4096)(fold)


@lru_cache(maxsize=4096)
def _professions(stated: tuple[str, ...], note: str) -> frozenset[str]:
    names = list(_PROFESSIONS)
    found = _PROFESSION.finditer(fold(" ".join((*stated, note))))
    unlisted = [word for word in map(fold, stated) if word and not _PROFESSION.search(word)]
    return frozenset([*(names[(match.lastindex or 1) - 1] for match in found), *unlisted])
