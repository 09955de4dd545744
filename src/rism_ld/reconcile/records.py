"""Persons out of MARC records, by way of the mapping."""

import marshal
from collections.abc import Iterable, Iterator
from dataclasses import replace

from rism_ld.pipeline.run import Run
from rism_ld.rdf.namespaces import OWL, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.reconcile.identifier_keys import key_of_iri
from rism_ld.reconcile.matching.entities import CONFUSED, Profile, from_nodes


def is_person(node: Node) -> bool:
    classes = node.get(RDF.type, ())
    return SCHEMA.Person in classes or RLD.Placeholder in classes


def _person_or_place(nodes: Nodes) -> Nodes:
    """A person with the labels of the nodes that the record owns, a place's label, or nothing."""
    subject, top = next(iter(nodes.items()))
    if is_person(top):
        labels = {s: {RDFS.label: n[RDFS.label]} for s, n in nodes.items() if RDFS.label in n}
        return labels | {subject: dict(top)}
    is_place = RISM.Place in top.get(RDF.type, ()) or SCHEMA.Place in top.get(RDF.type, ())
    return {subject: {RDFS.label: top.get(RDFS.label, [])}} if is_place else {}


def read_persons(run: Run) -> list[Profile]:
    """The persons that have a record. Their own IRI is among their identifiers."""
    described: list[tuple[Term, bytes]] = []
    places: Nodes = {}
    for subject, kind, nodes in run.blocks(_person_or_place):
        if not is_person(nodes.get(subject, {})):
            places |= nodes
        elif kind:  # the labels of linked places come last, and until then bytes are smallest
            described.append((subject, marshal.dumps(nodes)))
    records = ((subject, marshal.loads(packed)) for subject, packed in described)
    return [with_key(person, person.id) for person in persons_of(records, places)]


def persons_of(records: Iterable[tuple[Term, Nodes]], linked: Nodes) -> Iterator[Profile]:
    """One person for each record. "Confused with" counts for both, though one record says it."""
    persons, confused = [], set[str]()
    for subject, nodes in records:
        persons.append(from_nodes(subject, nodes, linked))
        confused.update(map(text_of, nodes[subject].get(OWL.differentFrom, ())))
    for person in persons:
        unmarked = person.id in confused and not person.caution
        yield replace(person, caution=CONFUSED) if unmarked else person


def merged_into(successors: dict[str, list[str]]) -> dict[str, list[str]]:
    """For each record in use, the retired ones that lead to it, perhaps by way of others."""
    found: dict[str, list[str]] = {}
    for retired in successors:
        seen, ahead = {retired}, list(successors[retired])
        while ahead:
            if (current := ahead.pop()) not in seen:
                seen.add(current)
                ahead += successors.get(current, ())
                if current not in successors:
                    found.setdefault(current, []).append(retired)
    return found


def with_key(person: Profile, address: str) -> Profile:
    key = key_of_iri(address)
    if not key or key in person.identifiers:
        return person
    return replace(person, identifiers=(key, *person.identifiers))
