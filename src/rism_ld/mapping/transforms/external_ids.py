"""Transforms for the numbers of other agencies."""

from rism_ld.mapping.draft import Draft, Scope
from rism_ld.mapping.link_fields import add_link
from rism_ld.mapping.rules import LinkRule
from rism_ld.mapping.templates import Templates
from rism_ld.rdf.namespaces import CODE, DCTERMS, OWL, RDF, RDFS, RLD
from rism_ld.rdf.terms import FALSE, TRUE, Term, iri, literal, text_of
from rism_ld.values.identifiers import (
    AGENCIES,
    Identifier,
    address_of,
    is_dnb_record_number,
    linked_address,
    parse_identifier,
)
from rism_ld.values.names import placeholder

_WORK_NODE = LinkRule(
    "work-node",
    ("0",),
    DCTERMS.relation,
    Templates(["{a}"]),
    (),
    RLD.workNode,
    numbered=True,
    lenient=True,
)


def identifier(value: str, scope: Scope) -> None:
    """An identifier of the agency in `$2`: its normal form, any fault, and the link to it."""
    scheme = scope.draft.code_lists["identifier-schemes"].find(scope.values.get("2", ""))
    if scheme is None or scheme.notation not in AGENCIES:
        scope.node[RDF.value].append(literal(value))
        return
    found = parse_identifier(scheme.notation, value)
    node = scope.node
    node[RDF.value].append(literal(found.value))
    key = literal(found.key)
    if not found.well_formed and found.agency == "DNB" and is_dnb_record_number(value):
        node[RLD.isRecordNumber].append(TRUE)
    elif not found.well_formed:
        node[RLD.fitsSyntax].append(FALSE)
    elif not found.check_passed:
        node[RLD.passesCheck].append(FALSE)
    elif key in scope.draft.top[RLD.identifierKey] and not scope.draft.foreign:
        scope.draft.top[RLD.repeatedIdentifier].append(key)
    else:
        scope.draft.top[RLD.identifierKey].append(key)
    if found.well_formed and _entered_otherwise(found, value):
        node[RLD.enteredAs].append(literal(value))
    address = found.address and address_of(found.agency, found.value, scope.draft.kind)
    if address and iri(address) != scope.draft.entity:
        is_heading = address != found.address
        predicate = RDFS.seeAlso if is_heading else _link_property(found, scope.draft)
        scope.draft.top[predicate].append(iri(address))


def work_link(value: str, scope: Scope) -> None:
    """`owl:sameAs` to a work in an authority file, from `(DE-588)300165633` or an address."""
    if address := linked_address([value], "work"):
        scope.node[OWL.sameAs].append(iri(address))
    else:
        scope.node[RLD.localNumber].append(literal(value))


def outside_work(value: str, scope: Scope) -> None:
    """`rld:externalWork` for `(DNB)300007450` or an address; a bare number links to nothing."""
    if address := linked_address([value], "work"):
        scope.node[DCTERMS.relation].append(iri(address))
        scope.draft.top[RLD.externalWork].append(iri(address))
        label = literal(scope.values.get("a", value))
        scope.draft.mentions[iri(address)] = {RDF.type: [RLD.Work], RDFS.label: [label]}
    elif value.startswith("work_nodes/"):
        add_link(_WORK_NODE, [], scope)


def _entered_otherwise(found: Identifier, value: str) -> bool:
    """Spaces and letter case are not worth keeping; a URL or a shortened ark is."""
    return "://" in value or (found.agency == "BNF" and value.lower() != found.value)


def _link_property(found: Identifier, draft: Draft) -> Term:
    codes = draft.code_lists["differentiation"]
    states = [codes.find(value) for value in draft.record.values("042", "a")]
    several = any(state and state.concept == CODE.undifferentiated for state in states)
    name = draft.record.value("100", "a") or ""
    nobody = draft.kind == "person" and placeholder(text_of(draft.entity), name)
    return OWL.sameAs if found.denotes_entity and not several and not nobody else RDFS.seeAlso
