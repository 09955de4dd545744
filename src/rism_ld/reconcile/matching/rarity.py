"""The earlier name, which `web/openrefine` still imports."""

from rism_ld.reconcile.matching.term_frequencies import NamesakeModel

Crowd = NamesakeModel
