"""The transform for 024."""

from rism_ld.mapping.draft import Draft, Scope
from rism_ld.rdf.namespaces import CODE, OWL, RDF, RDFS, RLD
from rism_ld.rdf.terms import FALSE, Term, iri, literal, text_of
from rism_ld.values.identifiers import AGENCIES, Identifier, parse_identifier
from rism_ld.values.names import placeholder


def identifier(value: str, scope: Scope) -> None:
    """An identifier of the agency in `$2`: its normal form, any fault, and the link to it."""
    scheme = scope.draft.code_lists["identifier-schemes"].find(scope.values.get("2", ""))
    if scheme is None or scheme.notation not in AGENCIES:
        scope.node[RDF.value].append(literal(value))
        return
    found = parse_identifier(scheme.notation, value)
    node = scope.node
    node[RDF.value].append(literal(found.value))
    if not found.well_formed:
        node[RLD.fitsSyntax].append(FALSE)
    elif not found.check_passed:
        node[RLD.passesCheck].append(FALSE)
    else:
        scope.draft.top[RLD.identifierKey].append(literal(f"{found.agency}:{found.value}"))
    if found.well_formed and _entered_otherwise(found, value):
        node[RLD.enteredAs].append(literal(value))
    if address := found.address:
        scope.draft.top[_link_property(found, scope.draft)].append(iri(address))


def _entered_otherwise(found: Identifier, value: str) -> bool:
    """Spaces and letter case are not worth keeping; a URL or a shortened ark is."""
    return "://" in value or (found.agency == "BNF" and value.lower() != found.value)


def _link_property(found: Identifier, draft: Draft) -> Term:
    codes = draft.code_lists["differentiation"]
    states = [codes.find(value) for value in draft.record.values("042", "a")]
    several = any(state and state.concept == CODE.undifferentiated for state in states)
    nobody = placeholder(text_of(draft.entity), draft.record.value("100", "a") or "")
    return OWL.sameAs if found.denotes_entity and not several and not nobody else RDFS.seeAlso
