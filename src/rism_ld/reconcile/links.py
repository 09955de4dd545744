"""The earlier name, which `web/openrefine` still imports."""

from rism_ld.reconcile.identifier_keys import key_for, key_of_iri

__all__ = ["key_for", "key_of_iri"]
