"""Ranking candidates, and the rule for an automatic match."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import inf
from typing import Literal

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.features import (
    EVEN,
    NAME_POINTS,
    Feature,
    Naming,
    circumstances,
    compare_names,
    identifier_features,
)
from rism_ld.reconcile.matching.likeness import INITIALS, ONE_WORD, OTHER_FORENAMES
from rism_ld.reconcile.matching.rarity import Crowd
from rism_ld.reconcile.matching.years import compare_dates

Status = Literal["match", "review", "conflict"]

_AUTOMATIC = EVEN + 25  # about 300 to 1
_LOWEST_SCORE = 20
_MOST_COST_SHOWN = 12
_MARGIN = 12
_RUNNER_UP_POINTS = -5
_DATES = ("birth", "death", "period")
# What the dates must give, in points.
_ONE_YEAR, _WITHOUT_A_SURNAME, _BOTH_YEARS = 6, 20, 24
_TWO_YEARS_APART, _DISAGREEMENT = -5, -15
# How often a person who has no partner may be matched to a namesake for want of a year.
_RISK_OF_A_NAME_ALONE = 0.001
_WITHIN_TWO_YEARS, _WITHIN_FIVE_YEARS = 0.05, 0.1
_MODERN = 1900
_SPELLING_ALONE = 3
_NOT_ALIKE = Naming(Feature("name", 0, "not alike"))


@dataclass(frozen=True, slots=True)
class Scored:
    candidate: Entity
    features: tuple[Feature, ...]
    naming: Naming = _NOT_ALIKE
    status: Status = "review"
    remark: str = ""
    """Why the best candidate is no automatic match."""

    @property
    def score(self) -> int:
        """The features' points, kept between 0 and 100. It is not a probability."""
        return max(0, min(100, round(self.total)))

    @property
    def total(self) -> float:
        return sum(feature.points for feature in self.features)

    @property
    def automatic(self) -> bool:
        return self.status == "match"

    @property
    def evidence(self) -> str:
        return " | ".join(filter(None, (self.remark, *map(str, self.features))))

    def points(self, *names: str) -> float:
        return sum(feature.points for feature in self.features if feature.name in names)


def rank(
    wanted: Entity,
    candidates: Iterable[Entity],
    limit: int | None = None,
    crowd: Crowd = Crowd(),  # noqa: B008  (nothing changes it)
) -> list[Scored]:
    """The plausible candidates, best first. Those that share an identifier lead."""
    found = list(filter(None, (_score(wanted, candidate, crowd) for candidate in candidates)))
    # The sort is stable, so of two with equal points the one with the closer heading leads.
    found.sort(key=lambda s: (-fuzz.ratio(wanted.name, s.candidate.name), s.candidate.id))
    found.sort(key=_order)
    identified = [scored for scored in found if scored.points("identifier")]
    if len(identified) > 1:
        remark = "the identifiers lead to several candidates"
        found[: len(identified)] = [
            replace(s, status="conflict", remark=remark) for s in identified
        ]
    elif found:
        if not identified:
            found = _mark_close(found)
        found[0] = _judge(wanted, found[0], crowd)
    return found[: limit and max(limit, len(identified))]


def _order(scored: Scored) -> tuple[bool, float]:
    return not scored.points("identifier"), -scored.total


def _score(wanted: Entity, candidate: Entity, crowd: Crowd) -> Scored | None:
    identifiers = tuple(identifier_features(wanted, candidate)) if wanted.identifiers else ()
    identified = any(feature.points > 0 for feature in identifiers)
    dates = [Feature(*agreement) for agreement in compare_dates(wanted.life, candidate.life)]
    years = sum(feature.points for feature in dates)
    any_surname = years >= _WITHOUT_A_SURNAME and len(dates) == 2
    naming = compare_names(wanted, candidate, crowd, any_surname)
    if not naming and not identified:
        return None
    naming = naming or _NOT_ALIKE
    named = [naming.feature] if wanted.name else []
    features = (*identifiers, *named, *dates, *circumstances(wanted, candidate))
    scored = Scored(candidate, features, naming)
    if identified or scored.total >= _LOWEST_SCORE:
        return scored
    return scored if wanted.kind == "person" and _is_worth_a_look(naming, years, crowd) else None


def _is_worth_a_look(naming: Naming, years: float, crowd: Crowd) -> bool:
    """A name that is merely common; or one that nobody else has, whose years may be a slip."""
    if years >= 0:
        return naming.cost <= _MOST_COST_SHOWN
    return crowd.theirs.telling and naming.unique and naming.cost <= _SPELLING_ALONE


def _mark_close(found: list[Scored]) -> list[Scored]:
    """Candidates that are level with each other all lose points."""
    close = [scored for scored in found if found[0].total - scored.total < _MARGIN]
    if len(close) == 1:
        return found
    marked = []
    for scored in close:
        rival = close[scored is close[0]].candidate.id
        feature = Feature("runner-up", _RUNNER_UP_POINTS, f"{rival} scores about the same")
        marked.append(replace(scored, features=(*scored.features, feature)))
    return sorted(marked + found[len(close) :], key=_order)


def _judge(wanted: Entity, best: Scored, crowd: Crowd) -> Scored:
    doubt = _doubt(wanted, best, crowd)
    if best.points("other identifier") and (best.points("identifier") or not doubt):
        return replace(best, status="conflict", remark="the identifiers disagree")
    if doubt:
        return replace(best, remark=f"not automatic: {doubt}")
    return replace(best, status="match")


def _doubt(wanted: Entity, best: Scored, crowd: Crowd) -> str:
    """What stands in the way of an automatic match."""
    candidate = best.candidate
    if wanted.caution:
        return f"the record is {wanted.caution}"
    if candidate.caution:
        return f"the candidate is {candidate.caution}"
    if wanted.unread or candidate.unread:
        both_dated = all(side.dates or side.unread for side in (wanted, candidate))
        if both_dated or not best.points("identifier"):
            return f"the {'record' if wanted.unread else 'candidate'}'s dates could not be read"
    if best.points("identifier"):
        return _doubt_of_identifier(wanted, best)
    if any(feature.points <= _DISAGREEMENT for feature in best.features if feature.name in _DATES):
        return "the dates disagree"
    if best.points("runner-up"):
        return "another candidate is close"
    if candidate.among_unseen:
        return "the search did not show all namesakes"
    if wanted.kind == "institution":
        agreed = best.points("name") >= 0.94 * NAME_POINTS and best.points("place")
        return "" if agreed else "name and place must both agree"
    return _doubt_of_name(wanted, best, crowd)


def _doubt_of_identifier(wanted: Entity, best: Scored) -> str:
    """An identifier may be mistyped, and then leads to a stranger or a relative."""
    years = best.points(*_DATES)
    if years <= _DISAGREEMENT:
        return "the dates disagree"
    unlike = best.naming is _NOT_ALIKE or OTHER_FORENAMES in best.naming.differences
    stranger = wanted.name and best.candidate.name and unlike and years < 2 * _ONE_YEAR
    return "only the identifier agrees" if stranger else ""


def _doubt_of_name(wanted: Entity, best: Scored, crowd: Crowd) -> str:
    differences, years = best.naming.differences, best.points(*_DATES)
    if any(difference.decisive for difference in differences):
        return "the names are too far apart"
    # Brothers and sisters, and twins most of all, have all but a forename in common.
    needed = _BOTH_YEARS if INITIALS in differences or ONE_WORD in differences else _ONE_YEAR
    total = round(best.total - best.points("other identifier"))  # which makes it a conflict
    if years >= needed and best.points("birth", "death") and total >= _AUTOMATIC:
        return ""
    return "" if _name_is_enough(wanted, best, crowd) else "too little agrees besides the name"


def _name_is_enough(wanted: Entity, best: Scored, crowd: Crowd) -> bool:
    """For a name that nobody else has on either side, if the years say little for or against.

    A namesake passes only if a year is missing or near. So the more names lack a year, the rarer
    this one must be.
    """
    if not (crowd.counted and best.naming.unique):
        return False
    if not all(difference.cost <= _SPELLING_ALONE for difference in best.naming.differences):
        return False
    namesakes: float = 10 ** ((EVEN - best.points("name", "place")) / 10)
    return round(namesakes * _share_passing(wanted, best, crowd), 6) <= _RISK_OF_A_NAME_ALONE


def _share_passing(wanted: Entity, best: Scored, crowd: Crowd) -> float:
    """The share of namesakes whose years would say as little against them."""
    events = [feature.points for feature in best.features if feature.name in ("birth", "death")]
    if not any(events):
        both_dated = all(life.birth or life.death for life in (wanted.life, best.candidate.life))
        # One's birth and the other's death may be those of a son and his father.
        return inf if both_dated and not events else max(crowd.undated_share, _WITHIN_TWO_YEARS)
    if sum(events) >= (_TWO_YEARS_APART if len(events) == 1 else 0):
        return _WITHIN_TWO_YEARS
    # In earlier times a child was often given the name of one who had died.
    modern = wanted.life.birth and wanted.life.birth.year >= _MODERN
    return _WITHIN_FIVE_YEARS if modern and len(events) == 1 else inf
