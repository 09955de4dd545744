"""The earlier name, which `web/openrefine` still imports."""

from typing import Any

from rism_ld.reconcile.matching import scorer
from rism_ld.reconcile.matching.scorer import RankedCandidate
from rism_ld.reconcile.matching.term_frequencies import NamesakeModel


def rank(wanted: Any, candidates: Any, crowd: Any = None) -> list[RankedCandidate]:
    return scorer.rank(wanted, candidates, model=crowd or NamesakeModel())
