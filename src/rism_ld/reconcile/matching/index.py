"""The earlier name, which `web/openrefine` still imports."""

from rism_ld.reconcile.matching.blocking import BlockingIndex


class Index(BlockingIndex):
    census = property(lambda self: self.frequencies)
