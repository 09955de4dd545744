"""Notes that lead a finding to a field which stands in for the usual one."""

from rism_ld.mapping.draft import Scope
from rism_ld.rdf.namespaces import RISM, RLD
from rism_ld.rdf.terms import literal


def note_tag(_: str, scope: Scope) -> None:
    """`rld:marcField` with a tag other than 240, so that a rule for several fields names it."""
    if scope.tag != "240":
        scope.node[RLD.marcField].append(literal(scope.tag))


def note_siglum(value: str, scope: Scope) -> None:
    """`rld:fieldOfValue` for a siglum that 110 `$g` lacks, so that a finding names this field."""
    if value not in scope.draft.record.values("110", "g"):
        scope.note_field(scope.node, RISM.hasSiglum, value)
