"""Ranking candidates, and the rule for an automatic match."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.features import (
    NAME_POINTS,
    YEAR_POINTS,
    Feature,
    circumstances,
    identifier_features,
    name_feature,
)

Status = Literal["match", "review", "conflict"]

_LOWEST_NAME = 0.4 * NAME_POINTS
_LOWEST_SCORE = 25
_MARGIN = 12
_RUNNER_UP_POINTS = -5
_DATES = ("birth", "death", "period")


@dataclass(frozen=True, slots=True)
class Scored:
    candidate: Entity
    features: tuple[Feature, ...]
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


def rank(wanted: Entity, candidates: Iterable[Entity], limit: int | None = None) -> list[Scored]:
    """The plausible candidates, best first. Those that share an identifier lead."""
    # The sort is stable, so of two with equal points the one with the closer heading leads.
    by_heading = sorted(candidates, key=lambda c: (-fuzz.ratio(wanted.name, c.name), c.id))
    found = sorted(filter(None, (_score(wanted, c) for c in by_heading)), key=_order)
    identified = [scored for scored in found if scored.points("identifier")]
    if len(identified) > 1:
        remark = "the identifiers lead to several candidates"
        found[: len(identified)] = [
            replace(s, status="conflict", remark=remark) for s in identified
        ]
    elif found:
        if not identified:
            found = _mark_close(found)
        found[0] = _judge(wanted, found[0])
    return found[: limit and max(limit, len(identified))]


def _order(scored: Scored) -> tuple[bool, float]:
    return not scored.points("identifier"), -scored.total


def _score(wanted: Entity, candidate: Entity) -> Scored | None:
    name = name_feature(wanted, candidate)
    identifiers = tuple(identifier_features(wanted, candidate))
    identified = any(feature.points > 0 for feature in identifiers)
    if name.points < _LOWEST_NAME and not identified:
        return None
    scored = Scored(candidate, (*identifiers, name, *circumstances(wanted, candidate)))
    return scored if identified or scored.total >= _LOWEST_SCORE else None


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


def _judge(wanted: Entity, best: Scored) -> Scored:
    doubt = _doubt(wanted, best)
    if best.points("other identifier") and (best.points("identifier") or not doubt):
        return replace(best, status="conflict", remark="the identifiers disagree")
    if doubt:
        return replace(best, remark=f"not automatic: {doubt}")
    return replace(best, status="match")


def _doubt(wanted: Entity, best: Scored) -> str:
    """What stands in the way of an automatic match."""
    if wanted.caution:
        return f"the record is {wanted.caution}"
    if best.candidate.caution:
        return f"the candidate is {best.candidate.caution}"
    name, years = best.points("name") / NAME_POINTS, best.points(*_DATES) / YEAR_POINTS
    if best.points("identifier"):  # which may be mistyped, and then leads to a stranger
        if years < -1:
            return "the dates disagree"
        stranger = wanted.name and best.candidate.name and name < 0.4 and years < 1
        return "only the identifier agrees" if stranger else ""
    if any(feature.points < 0 for feature in best.features if feature.name in _DATES):
        return "the dates disagree"
    if best.points("runner-up"):
        return "another candidate is close"
    if wanted.kind == "institution":
        return "" if name >= 0.94 and best.points("place") else "name and place must both agree"
    if name < 0.68:
        return "the names are too far apart"
    # The weaker the name, the more the dates must say.
    needed = 2 if name < 0.8 else 1.5 if name < 0.9 else 1.2
    if name >= 0.94 and best.points("place", "profession"):
        needed = 1
    return "" if years >= needed else "too little agrees besides the name"
