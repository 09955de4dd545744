"""What editors decided, put into a record's triples: links gained, and identifiers lost."""

from collections.abc import Iterable

from rism_ld.mapping.engine import Description
from rism_ld.mapping.loader import Mappings
from rism_ld.pipeline.options import Options
from rism_ld.rdf.namespaces import CODE, OWL, RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Term, iri, literal, text_of
from rism_ld.values.identifiers import parse_identifier


def apply_decisions(found: Description, options: Options, mappings: Mappings) -> None:
    top, entity = found.nodes[found.entity], text_of(found.entity)
    if others := options.same_as.get(entity):
        several = CODE.undifferentiated in top.get(RLD.differentiation, ())
        _add(top, RDFS.seeAlso if several else OWL.sameAs, others)
    for key in options.wrong_identifiers.get(entity, ()):
        _remove_identifier(found, key, mappings)
    for incipit in top.get(RISM.hasIncipit, ()) if options.concordant else ():
        twins = options.concordant.get(text_of(incipit))
        if twins and (node := found.nodes.get(incipit)):
            _add(node, RLD.concordantWith, twins)


def _add(node: Node, predicate: Term, addresses: Iterable[str]) -> None:
    node[predicate] = list(dict.fromkeys([*node.get(predicate, ()), *map(iri, addresses)]))


def _remove_identifier(found: Description, key: str, mappings: Mappings) -> None:
    """Take away an identifier's node and key, and the links to any of its addresses."""
    top, (agency, _, value) = found.nodes[found.entity], key.partition(":")
    scheme = mappings.code_lists["identifier-schemes"].find(agency)
    wrong = {literal(key)}
    if scheme:
        of_agency = [s for s, n in found.nodes.items() if scheme.concept in n.get(RLD.scheme, ())]
        gone = [s for s in of_agency if literal(value) in found.nodes[s].get(RDF.value, ())]
        for name in gone:
            wrong.add(name)
            del found.nodes[name]
        if gone == of_agency:
            found.mentions.pop(scheme.concept, None)
    for link in (*top.get(OWL.sameAs, ()), *top.get(RDFS.seeAlso, ())):
        named = parse_identifier(agency, text_of(link))
        if named.address and named.key == key:
            wrong.add(link)
    keys = RLD.identifierKey, RLD.repeatedIdentifier
    for predicate in (RLD.hasIdentifier, OWL.sameAs, RDFS.seeAlso, *keys):
        if kept := [term for term in top.get(predicate, ()) if term not in wrong]:
            top[predicate] = kept
        else:
            top.pop(predicate, None)
