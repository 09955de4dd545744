"""The named reasons for and against a candidate, each worth some points."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.dates import compare_dates
from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.names import UNLIKE, Likeness, compare_names
from rism_ld.values.names import fold

NAME_POINTS = 60
YEAR_POINTS = 15
_CONTRADICTION_POINTS = 22
_PLACE_POINTS = 3
_PROFESSION_POINTS = 4
_SEAT_POINTS = 30
_IDENTIFIER_POINTS = 60
_OTHER_IDENTIFIER_POINTS = -10
_VARIANT = 0.97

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


def name_feature(wanted: Entity, candidate: Entity) -> Feature:
    """The best pair of names. A variant counts a little less than a heading."""
    compare = compare_names if wanted.kind == "person" else _compare_titles
    best, pair = UNLIKE, (wanted.name, candidate.name)
    for i, one in enumerate(wanted.names):
        for j, other in enumerate(candidate.names):
            ceiling = _VARIANT ** (bool(i) + bool(j))
            if best.value < ceiling:
                value, differences = compare(one, other)
                if value * ceiling > best.value:
                    best, pair = Likeness(value * ceiling, differences), (one, other)
    detail = ", ".join(best.differences) or ("the same" if best.value else "not alike")
    if pair != (wanted.name, candidate.name):
        detail += f" (as “{pair[0]}” and “{pair[1]}”)"
    return Feature("name", NAME_POINTS * best.value, detail)


def _compare_titles(one: str, other: str) -> Likeness:
    """The names of institutions, which have no surname."""
    one, other = fold(one), fold(other)
    value = (fuzz.token_sort_ratio(one, other) + fuzz.token_set_ratio(one, other)) / 200
    return Likeness(value, () if value == 1 else ("similar words",)) if value > 0.6 else UNLIKE


def identifier_features(wanted: Entity, candidate: Entity) -> Iterator[Feature]:
    shared = [key for key in wanted.identifiers if key in candidate.identifiers]
    if shared:
        yield Feature("identifier", _IDENTIFIER_POINTS, "both have " + ", ".join(shared))
    theirs = {agency_of(key): key for key in candidate.identifiers}
    for key in shared:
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
    """Dates, places and professions. Places that differ prove nothing: Vienna is Wien."""
    for name, weight, detail in compare_dates(wanted.life, candidate.life):
        yield Feature(name, weight * (YEAR_POINTS if weight > 0 else _CONTRADICTION_POINTS), detail)
    if places := _named_by(candidate, wanted.places) or _named_by(wanted, candidate.places):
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
