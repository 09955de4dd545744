"""The scorer: ranking candidates by match weight, and the decision rule for an automatic match."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import inf
from typing import Literal

from rapidfuzz import fuzz

from rism_ld.reconcile.matching import name_comparison as levels
from rism_ld.reconcile.matching.date_comparison import compare_dates
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.features import (
    EVEN,
    NAME_POINTS,
    Feature,
    NameEvidence,
    compare_names,
    context_features,
    identifier_features,
)
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel

_LOWEST_SCORE = 20
_MOST_COST_SHOWN = 12
_MARGIN = 12
_RUNNER_UP_POINTS = -5
_WITHOUT_A_SURNAME = 20  # what both years must give for a forename to be worth comparing
_AUTOMATIC = EVEN + 25  # about 300 to 1
_DATES = ("birth", "death", "period")
# What the dates give, in points.
_ONE_YEAR, _BOTH_YEARS = 6, 24
_TWO_YEARS_APART, _DISAGREEMENT = -5, -15
# How often a person who has no partner may be matched to a namesake for want of a year.
_RISK_OF_A_NAME_ALONE = 0.001
_WITHIN_TWO_YEARS, _WITHIN_FIVE_YEARS = 0.05, 0.1
_MODERN = 1900

TRUNCATED = "the search did not show all namesakes"

Status = Literal["match", "review", "conflict"]

NOT_ALIKE = NameEvidence(Feature("name", 0, "not alike"))


@dataclass(frozen=True, slots=True)
class RankedCandidate:
    """A candidate with its evidence."""

    candidate: Profile
    features: tuple[Feature, ...]
    names: NameEvidence = NOT_ALIKE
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


def rank(
    wanted: Profile,
    candidates: Iterable[Profile],
    limit: int | None = None,
    model: NamesakeModel = NamesakeModel(),  # noqa: B008  (nothing changes it)
) -> list[RankedCandidate]:
    """The plausible candidates, best first. Those that share an identifier lead."""
    found = list(filter(None, (_score(wanted, candidate, model) for candidate in candidates)))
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
        found[0] = _classify(wanted, found[0], model)
    for best in found[:1]:
        if best.candidate.hits_truncated and not best.automatic and TRUNCATED not in best.remark:
            found[0] = replace(best, remark=f"{best.remark}; {TRUNCATED}")
    return found[: limit and max(limit, len(identified))]


def compare_identified(wanted: Profile, candidate: Profile) -> RankedCandidate | None:
    """The evidence on two that share an identifier. Its remark says what speaks against it."""
    scored = _score(wanted, candidate, NamesakeModel())
    return scored and replace(scored, remark=_identifier_reason(wanted, scored))


def _order(scored: RankedCandidate) -> tuple[bool, float]:
    return not scored.points("identifier"), -scored.total


def _score(wanted: Profile, candidate: Profile, model: NamesakeModel) -> RankedCandidate | None:
    identifiers = tuple(identifier_features(wanted, candidate)) if wanted.identifiers else ()
    identified = any(feature.points > 0 for feature in identifiers)
    dates = compare_dates(wanted.life, candidate.life)
    years = sum(feature.points for feature in dates)
    any_surname = years >= _WITHOUT_A_SURNAME and len(dates) == 2
    names = compare_names(wanted, candidate, model, any_surname)
    if not names and not identified:
        return None
    names = names or NOT_ALIKE
    named = [names.feature] if wanted.name else []
    features = (*identifiers, *named, *dates, *context_features(wanted, candidate))
    scored = RankedCandidate(candidate, features, names)
    if identified or scored.total >= _LOWEST_SCORE:
        return scored
    return scored if wanted.kind == "person" and _is_plausible(names, years, model) else None


def _is_plausible(names: NameEvidence, years: float, model: NamesakeModel) -> bool:
    """Whether a low score is due only to a common name, or to a typo in a unique name's years."""
    if years >= 0:
        return names.cost <= _MOST_COST_SHOWN
    return model.theirs.large_enough and names.unique and names.cost <= levels.SPELLING_ALONE


def _mark_close(found: list[RankedCandidate]) -> list[RankedCandidate]:
    """The ranking, with a penalty for each of the candidates that are level at its top."""
    close = [scored for scored in found if found[0].total - scored.total < _MARGIN]
    if len(close) == 1:
        return found
    marked = []
    for scored in close:
        rival = close[scored is close[0]].candidate.id
        feature = Feature("runner-up", _RUNNER_UP_POINTS, f"{rival} scores about the same")
        marked.append(replace(scored, features=(*scored.features, feature)))
    return sorted(marked + found[len(close) :], key=_order)


def _classify(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> RankedCandidate:
    reason = _review_reason(wanted, best, model)
    if best.points("other identifier") and (best.points("identifier") or not reason):
        return replace(best, status="conflict", remark="the identifiers disagree")
    if reason:
        return replace(best, remark=f"not automatic: {reason}")
    return replace(best, status="match")


def _review_reason(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> str:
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
        return TRUNCATED
    if wanted.kind == "institution":
        agreed = best.points("name") >= 0.94 * NAME_POINTS and best.points("place")
        return "" if agreed else "name and place must both agree"
    return _name_reason(wanted, best, model)


def _identifier_reason(wanted: Profile, best: RankedCandidate) -> str:
    """Why a shared identifier is not enough: a mistyped one leads to a stranger or a relative."""
    years = best.points(*_DATES)
    if years <= _DISAGREEMENT:
        return "the dates disagree"
    unlike = best.names is NOT_ALIKE or levels.OTHER_FORENAMES in best.names.differences
    stranger = wanted.name and best.candidate.name and unlike and years < 2 * _ONE_YEAR
    return "only the identifier agrees" if stranger else ""


def _name_reason(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> str:
    differences, years = best.names.differences, best.points(*_DATES)
    if any(difference.decisive for difference in differences):
        return "the names are too far apart"
    # Brothers and sisters, and twins most of all, have all but a forename in common.
    vague = levels.INITIALS in differences or levels.ONE_WORD in differences
    needed = _BOTH_YEARS if vague else _ONE_YEAR
    total = round(best.total - best.points("other identifier"))  # which makes it a conflict
    if years >= needed and best.points("birth", "death") and total >= _AUTOMATIC:
        return ""
    return "" if _name_is_enough(wanted, best, model) else "too little agrees besides the name"


def _name_is_enough(wanted: Profile, best: RankedCandidate, model: NamesakeModel) -> bool:
    """Whether a name that is unique on both sides suffices, where the years say little.

    A namesake passes only if a year is missing or near. So the more names lack a year, the rarer
    this one must be.
    """
    if not (model.counted and best.names.unique):
        return False
    if not all(level.cost <= levels.SPELLING_ALONE for level in best.names.differences):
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
