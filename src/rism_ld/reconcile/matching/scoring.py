"""Ranking the candidates for a person or an institution."""

from collections.abc import Iterable
from dataclasses import replace

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.doubts import doubt_of
from rism_ld.reconcile.matching.entities import Entity
from rism_ld.reconcile.matching.features import (
    Feature,
    Naming,
    circumstances,
    compare_names,
    identifier_features,
)
from rism_ld.reconcile.matching.likeness import SPELLING_ALONE
from rism_ld.reconcile.matching.rarity import Crowd
from rism_ld.reconcile.matching.scored import NOT_ALIKE, Scored
from rism_ld.reconcile.matching.years import compare_dates

_LOWEST_SCORE = 20
_MOST_COST_SHOWN = 12
_MARGIN = 12
_RUNNER_UP_POINTS = -5
_WITHOUT_A_SURNAME = 20  # what both years must give for a forename to be worth comparing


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
    naming = naming or NOT_ALIKE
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
    return crowd.theirs.telling and naming.unique and naming.cost <= SPELLING_ALONE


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
    doubt = doubt_of(wanted, best, crowd)
    if best.points("other identifier") and (best.points("identifier") or not doubt):
        return replace(best, status="conflict", remark="the identifiers disagree")
    if doubt:
        return replace(best, remark=f"not automatic: {doubt}")
    return replace(best, status="match")
