"""The scorer: ranks the candidates for a person or an institution by their match weights."""

from collections.abc import Iterable
from dataclasses import replace

from rapidfuzz import fuzz

from rism_ld.reconcile.matching.date_comparison import compare_dates
from rism_ld.reconcile.matching.entities import Profile
from rism_ld.reconcile.matching.features import (
    Feature,
    NameEvidence,
    compare_names,
    context_features,
    identifier_features,
)
from rism_ld.reconcile.matching.match_rule import NOT_ALIKE, RankedCandidate, review_reason
from rism_ld.reconcile.matching.name_comparison import SPELLING_ALONE
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel

_LOWEST_SCORE = 20
_MOST_COST_SHOWN = 12
_MARGIN = 12
_RUNNER_UP_POINTS = -5
_WITHOUT_A_SURNAME = 20  # what both years must give for a forename to be worth comparing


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
    return found[: limit and max(limit, len(identified))]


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
    return model.theirs.large_enough and names.unique and names.cost <= SPELLING_ALONE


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
    reason = review_reason(wanted, best, model)
    if best.points("other identifier") and (best.points("identifier") or not reason):
        return replace(best, status="conflict", remark="the identifiers disagree")
    if reason:
        return replace(best, remark=f"not automatic: {reason}")
    return replace(best, status="match")
