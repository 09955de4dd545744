"""Publish RISM's music catalogue as linked data.

>>> conversion = rism_ld.convert("people.xml.gz")
>>> graph = conversion.graph()
>>> findings = list(conversion.findings())
>>> changes = rism_ld.load("people.xml.gz", store="catalogue")
>>> rows = rism_ld.query("relatives", store="catalogue", params={"person": "Clara Schumann"})
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rism_ld.api.conversion import Conversion, convert, validate
    from rism_ld.api.melodies import Melodies, find_concordances
    from rism_ld.api.reconciliation import export_links, reconcile_persons
    from rism_ld.api.search_hits import search
    from rism_ld.api.sparql_queries import query
    from rism_ld.api.stores import load
    from rism_ld.catalogue.pieces import MelodyHit, Piece
    from rism_ld.concordance.pairs import Concordance
    from rism_ld.errors import RismLdError
    from rism_ld.pipeline.options import Options
    from rism_ld.pipeline.summary import Summary
    from rism_ld.publish.sync import Changes
    from rism_ld.reconcile.authorities.service import Services
    from rism_ld.reconcile.workflow import LinkExport, Proposal, count_outcomes
    from rism_ld.validation.findings import Finding

# No name may be that of a package below, such as `reconcile`: importing that would replace it.
_EXPORTS = {
    "api.conversion": ("Conversion", "convert", "validate"),
    "api.stores": ("load",),
    "api.melodies": ("Melodies", "find_concordances"),
    "api.sparql_queries": ("query",),
    "api.reconciliation": ("export_links", "reconcile_persons"),
    "api.search_hits": ("search",),
    "catalogue.pieces": ("MelodyHit", "Piece"),
    "concordance.pairs": ("Concordance",),
    "errors": ("RismLdError",),
    "pipeline.options": ("Options",),
    "pipeline.summary": ("Summary",),
    "publish.sync": ("Changes",),
    "reconcile.authorities.service": ("Services",),
    "reconcile.workflow": ("LinkExport", "Proposal", "count_outcomes"),
    "validation.findings": ("Finding",),
}
__all__ = [
    "Changes", "Concordance", "Conversion", "Finding", "LinkExport", "Melodies", "MelodyHit",
    "Options", "Piece", "Proposal", "RismLdError", "Services", "Summary", "convert",
    "count_outcomes", "export_links", "find_concordances", "load", "query", "reconcile_persons",
    "search", "validate",
]  # fmt: skip


def __getattr__(name: str) -> object:
    """Import on first use, which keeps `--help` and the start of each worker quick."""
    for module, names in _EXPORTS.items():
        if name in names:
            return getattr(import_module(f"rism_ld.{module}"), name)
    raise AttributeError(f"module 'rism_ld' has no attribute '{name}'")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
