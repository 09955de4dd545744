"""The earlier name, which `web/openrefine` still imports."""

from rism_ld.reconcile.matching.scorer import RankedCandidate

Scored = RankedCandidate
