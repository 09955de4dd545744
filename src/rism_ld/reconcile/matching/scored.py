"""The earlier name, which `web/openrefine` still imports."""

from rism_ld.reconcile.matching.match_rule import RankedCandidate

Scored = RankedCandidate
