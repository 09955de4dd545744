"""Features: the named reasons for and against a candidate, each with a match weight in points.

As in the model of Fellegi and Sunter, evidence weighs by how unlikely it is by chance. Ten points
make it ten times as likely that the two are one person, and `EVEN` points stand for even odds.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import log10
from typing import NamedTuple

from rism_ld.reconcile.identifier_keys import agency_of
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.institution_names import compare_institution_names, words_of
from rism_ld.reconcile.matching.name_comparison import Difference, NameComparison, compare_parses
from rism_ld.reconcile.matching.name_parsing import Name, parses
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel
from rism_ld.values.folding import fold

EVEN = 40
NAME_POINTS = 60
_PLACE_POINTS = 4
_PROFESSION_POINTS = 3
_TOWN_POINTS = 30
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


class NameEvidence(NamedTuple):
    """How two names compare, with what the rule for an automatic match needs to know."""

    feature: Feature
    differences: tuple[Difference, ...] = ()
    unique: bool = False
    """Whether nobody else on either side has the name."""
    cost: int = 0


def compare_names(
    wanted: Profile, candidate: Profile, model: NamesakeModel, any_surname: bool = False
) -> NameEvidence | None:
    """The best pair of names, if any are alike. A variant counts a little less than a heading."""
    if wanted.kind == "institution":
        return _compare_institutions(wanted, candidate, model)
    best: tuple[int, NameComparison, Name, Name, tuple[str, str]] | None = None
    for i, text in enumerate(wanted.names):
        for j, other_text in enumerate(candidate.names):
            variants = _VARIANT_COST * (bool(i) + bool(j))
            for one, other in product(parses(text), parses(other_text)):
                if best and best[0] + best[1].cost <= variants:
                    break
                found = compare_parses(one, other, any_surname)
                if found and (not best or _order(found, variants) < _order(best[1], best[0])):
                    best = variants, found, one, other, (text, other_text)
    if not best:
        return None
    variants, comparison, one, other, pair = best
    if comparison.without_surname:
        namesakes = model.with_forenames(comparison.forenames)
    else:
        namesakes = model.namesakes(one, other, comparison.forenames)
    heading = parses(wanted.name)[:1] if pair[0] != wanted.name else ()
    if heading and heading[0].forenames:  # an odd spelling of a common name is no rare name
        namesakes = max(namesakes, model.namesakes(heading[0], heading[0], heading[0].forenames))
    points = min(NAME_POINTS, EVEN - 10 * log10(namesakes)) - comparison.cost - variants
    if comparison.without_surname and points < _TOO_COMMON:
        return None
    detail = ", ".join(difference.words for difference in comparison.differences) or "the same"
    if not any(difference.decisive for difference in comparison.differences):
        detail += ", " + next(words for most, words in _RARITY if namesakes <= most)
    if pair != (wanted.name, candidate.name):
        detail += f" (as “{pair[0]}” and “{pair[1]}”)"
    feature = Feature("name", max(points, 0), detail)
    return NameEvidence(
        feature, comparison.differences, model.is_unique(one, other), comparison.cost
    )


def _order(comparison: NameComparison, variants: int) -> tuple[bool, int]:
    return comparison.without_surname, comparison.cost + variants


def _compare_institutions(
    wanted: Profile, candidate: Profile, model: NamesakeModel
) -> NameEvidence | None:
    found = []
    for (i, one), (j, other) in product(enumerate(wanted.names), enumerate(candidate.names)):
        value, detail = compare_institution_names(one, other, candidate, model.theirs)
        if i or j:
            detail += f" (as “{one}” and “{other}”)"
        points = NAME_POINTS * value - _VARIANT_COST * (bool(i) + bool(j))
        found.append(Feature("name", points, detail))
    best = max(found, key=lambda feature: feature.points)
    return NameEvidence(best) if best.points >= 0.3 * NAME_POINTS else None


def shared_identifiers(wanted: Profile, candidate: Profile) -> list[str]:
    return [key for key in wanted.identifiers if key in candidate.identifiers]


def identifier_features(wanted: Profile, candidate: Profile) -> Iterator[Feature]:
    shared = shared_identifiers(wanted, candidate)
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


def context_features(wanted: Profile, candidate: Profile) -> Iterator[Feature]:
    """The features for places and professions. Places that differ prove nothing: Vienna is Wien."""
    places = _named_by(candidate, wanted.places) or _named_by(wanted, candidate.places)
    if wanted.kind == "institution" and not wanted.places:  # "Stadtbibliothek Trier"
        asked = set(words_of(wanted.name))
        places = [p for p in candidate.places if set() < set(words_of(p)) < asked]
    if places:
        points = _PLACE_POINTS * len(places[:2]) if wanted.kind == "person" else _TOWN_POINTS
        yield Feature("place", points, ", ".join(places))
    ours = _professions(wanted.professions, wanted.note)
    if ours and (both := ours & _professions(candidate.professions, candidate.note)):
        yield Feature("profession", _PROFESSION_POINTS, ", ".join(sorted(both)))


def _named_by(entity: Profile, places: tuple[str, ...]) -> list[str]:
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
