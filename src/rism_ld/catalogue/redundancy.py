"""Redundant statements, which a page leaves out because another says the same in full."""

from rism_ld.catalogue.graph import Graph
from rism_ld.rdf.namespaces import DCTERMS, OWL, RDF, RDFS, RELATORS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, below, text_of

_NEVER_DIRECT = (f"<{RELATORS.address}", f"<{RISM.address}")


def repeated(node: Node, nodes: Nodes, graph: Graph) -> set[tuple[Term, Term]]:
    """The predicates and objects that only say again what the page says in full."""

    found = _in_heading(node, graph)
    for relationship in below(node, nodes, RISM.hasRelationship):
        roles = relationship.get(RISM.hasRole, ())
        direct = [p for p in node if p in roles or not p.startswith(_NEVER_DIRECT)]
        found |= {(p, target) for p in direct for target in relationship.get(DCTERMS.relation, ())}
    for link in (*below(node, nodes, RLD.hasFeast), *below(node, nodes, RLD.hasIdentification)):
        targets = link.get(DCTERMS.relation, ())
        found |= {(p, target) for p in (RLD.feast, RLD.identifiedAs) for target in targets}
    for variant in below(node, nodes, RLD.hasNameVariant):
        found |= {(SCHEMA.alternateName, name) for name in variant.get(RDF.value, ())}
    for identifier in below(node, nodes, RLD.hasIdentifier):
        found |= {(p, address_of(identifier, node)) for p in (OWL.sameAs, RDFS.seeAlso)}
    for part in below(node, nodes, DCTERMS.hasPart):
        found |= {(RLD.containsWork, work) for work in part.get(SCHEMA.exampleOfWork, ())}
    found |= {(DCTERMS.hasPart, item) for item in node.get(RISM.hasSourceItem, ())}
    found |= {(DCTERMS.isPartOf, whole) for whole in node.get(RISM.isPartOf, ())}
    if len(node.get(RLD.key, ())) == len(node.get(RISM.hasKeyMode, ())):
        found |= {(RISM.hasKeyMode, key) for key in node.get(RISM.hasKeyMode, ())}
    if RLD.Feast in node.get(RDF.type, ()):
        found |= {(DCTERMS.identifier, item) for item in node.get(DCTERMS.identifier, ())}
    return found


def _in_heading(node: Node, graph: Graph) -> set[tuple[Term, Term]]:
    heading = "".join(map(text_of, node.get(RDFS.label, ())))
    for library in node.get(RISM.hasHoldingInstitution, ()):
        heading += graph.label(library) or ""
    forms = {SCHEMA.name: "{}", RLD.lifeDates: "({})", RLD.siglum: "({})"}
    if RISM.Source not in node.get(RDF.type, ()):  # where it is a transcription, and so evidence
        forms[DCTERMS.title] = "{}"
    return {
        (predicate, item)
        for predicate, form in forms.items()
        for item in node.get(predicate, ())
        if form.format(text_of(item)) in heading
    }


def address_of(identifier: Node, entity: Node) -> Term:
    """The link that an identifier gave its entity, or the empty string."""
    for value in map(text_of, identifier.get(RDF.value, ())):
        for link in entity.get(OWL.sameAs, []) + entity.get(RDFS.seeAlso, []):
            if text_of(link).partition("#")[0].endswith(f"/{value}"):
                return link
    return ""
