"""The decision rule: whether the best candidate is an automatic match, or goes to review."""

from dataclasses import dataclass
from math import inf
from typing import Literal

from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.features import EVEN, NAME_POINTS, Feature, NameEvidence
from rism_ld.reconcile.matching.name_comparison import (
    INITIALS,
    ONE_WORD,
    OTHER_FORENAMES,
    SPELLING_ALONE,
)
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel

_AUTOMATIC = EVEN + 25  # about 300 to 1
_DATES = ("birth", "death", "period")
# What the dates give, in points.
_ONE_YEAR, _BOTH_YEARS = 6, 24
_TWO_YEARS_APART, _DISAGREEMENT = -5, -15
# How often a person who has no partner may be matched to a namesake for want of a year.
_RISK_OF_A_NAME_ALONE = 0.001
_WITHIN_TWO_YEARS, _WITHIN_FIVE_YEARS = 0.05, 0.1
_MODERN = 1900

Status = Literal["match", "review", "conflict"]

NOT_ALIKE = NameEvidence(Feature("name", 0, "not alike"))


@dataclass(frozen=True, slots=True)
class RankedCandidate:
    """A candidate with its evidence."""

    candidate: Profile
    features: tuple[Feature, ...]
    name_evidence: NameEvidence = NOT_ALIKE
    status: Status = "review"
    remark: str = ""
    """Why the best candidate is no automatic match."""

    @property
    def score(self) -> int:
        """The features' points, kept between 0 and 100. It is not a percentage."""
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


def review_reason(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> str:
    """Why the candidate needs review; empty for an automatic match."""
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
        return _identifier_reason(wanted, best)
    if any(feature.points <= _DISAGREEMENT for feature in best.features if feature.name in _DATES):
        return "the dates disagree"
    if best.points("runner-up"):
        return "another candidate is close"
    if candidate.hits_truncated:
        return "the search did not show all namesakes"
    if wanted.kind == "institution":
        agreed = best.points("name") >= 0.94 * NAME_POINTS and best.points("place")
        return "" if agreed else "name and place must both agree"
    return _name_reason(wanted, best, model)


def _identifier_reason(wanted: Profile, best: RankedCandidate) -> str:
    """Why a shared identifier is not enough: a mistyped one leads to a stranger or a relative."""
    years = best.points(*_DATES)
    if years <= _DISAGREEMENT:
        return "the dates disagree"
    unlike = best.name_evidence is NOT_ALIKE or OTHER_FORENAMES in best.name_evidence.differences
    stranger = wanted.name and best.candidate.name and unlike and years < 2 * _ONE_YEAR
    return "only the identifier agrees" if stranger else ""


def _name_reason(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> str:
    differences, years = best.name_evidence.differences, best.points(*_DATES)
    if any(difference.decisive for difference in differences):
        return "the names are too far apart"
    # Brothers and sisters, and twins most of all, have all but a forename in common.
    needed = _BOTH_YEARS if INITIALS in differences or ONE_WORD in differences else _ONE_YEAR
    total = round(best.total - best.points("other identifier"))  # which makes it a conflict
    if years >= needed and best.points("birth", "death") and total >= _AUTOMATIC:
        return ""
    return "" if _name_is_enough(wanted, best, model) else "too little agrees besides the name"


def _name_is_enough(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> bool:
    """Whether a name that is unique on both sides suffices, where the years say little.

    A namesake passes only if a year is missing or near. So the more names lack a year, the rarer
    this one must be.
    """
    if not (model.counted and best.name_evidence.unique):
        return False
    if not all(difference.cost <= SPELLING_ALONE for difference in best.name_evidence.differences):
        return False
    namesakes: float = 10 ** ((EVEN - best.points("name", "place")) / 10)
    return round(namesakes * _share_passing(wanted, best, model), 6) <= _RISK_OF_A_NAME_ALONE


def _share_passing(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> float:
    """The share of namesakes whose years would say as little against them."""
    events = [feature.points for feature in best.features if feature.name in ("birth", "death")]
    if not any(events):
        both_dated = all(life.birth or life.death for life in (wanted.life, best.candidate.life))
        # One's birth and the other's death may be those of a son and his father.
        return inf if both_dated and not events else max(model.undated_share, _WITHIN_TWO_YEARS)
    if sum(events) >= (_TWO_YEARS_APART if len(events) == 1 else 0):
        return _WITHIN_TWO_YEARS
    # In earlier times a child was often given the name of one who had died.
    modern = wanted.life.birth and wanted.life.birth.year >= _MODERN
    return _WITHIN_FIVE_YEARS if modern and len(events) == 1 else inf
