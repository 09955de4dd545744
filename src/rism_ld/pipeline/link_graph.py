"""The small graph that shapes/links.ttl runs on.

It is an excerpt of the output. Links that can break no rule are left out, which keeps it small.
"""

from collections import Counter
from collections.abc import Container

from rism_ld.mapping.draft import new_node
from rism_ld.rdf.namespaces import OWL, RDF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Nodes, Term, integer

LinkFacts = tuple[tuple[Term, Term], ...]
"""The few statements about a record's entity that rules across records need."""

THE_INPUT = "<urn:rism-ld:input>"
"""Stands for the whole input."""

_PART_OF, _HAS_ITEM = RISM.isPartOf, RISM.hasSourceItem
_FAMILY = (
    SCHEMA.children,
    SCHEMA.parent,
    SCHEMA.spouse,
    SCHEMA.sibling,
    SCHEMA.relatedTo,
    OWL.differentFrom,
)
_IS_PERSON = (RDF.type, RLD.DescribedPerson)


def link_facts(entity: Term, nodes: Nodes) -> LinkFacts:
    """A link to the record itself is left out, since a rule of the record reports it."""
    top = nodes.get(entity, {})
    classes = top.get(RDF.type, ())
    if RLD.DescribedSource in classes:
        return tuple(
            [(p, item) for p in (_PART_OF, _HAS_ITEM) for item in top.get(p, ()) if item != entity]
        )
    if RLD.DescribedPerson in classes:
        wanted = (*_FAMILY, RLD.birthYear, RLD.identifierKey)
        return (
            _IS_PERSON,
            *[(p, item) for p in wanted for item in top.get(p, ()) if item != entity],
        )
    return ()


class LinkGraph:
    def __init__(self) -> None:
        self._persons: dict[Term, LinkFacts] = {}
        self._unanswered: dict[tuple[Term, Term], Term] = {}
        """(part, whole) pairs that one side has stated so far, and with which predicate."""
        self._one_item: dict[Term, Term] = {}
        self._repeats: Counter[Term] = Counter()

    def add(self, entity: Term, facts: LinkFacts) -> None:
        if facts and facts[0] == _IS_PERSON:
            self._persons[entity] = facts
            return
        for predicate, other in facts:
            if predicate == _HAS_ITEM:
                self._one_item[entity] = other
            pair = (other, entity) if predicate == _HAS_ITEM else (entity, other)
            if self._unanswered.pop(pair, None) is None:
                self._unanswered[pair] = predicate

    def repeat(self, entity: Term) -> None:
        self._repeats[entity] += 1

    def nodes(self, described: Container[Term], outside: int) -> Nodes:
        nodes: Nodes = {}
        statements = [
            *self._about_persons(),
            *self._about_parts(described),
            *((entity, RLD.timesInInput, integer(n + 1)) for entity, n in self._repeats.items()),
            (THE_INPUT, RLD.outsideLinks, integer(outside)),
        ]
        for subject, predicate, item in dict.fromkeys(statements):
            nodes.setdefault(subject, new_node())[predicate].append(item)
        return nodes

    def _about_persons(self) -> list[tuple[Term, Term, Term]]:
        persons = self._persons
        keys = Counter(o for facts in persons.values() for p, o in facts if p == RLD.identifierKey)
        involved: dict[Term, None] = {}
        for person, facts in persons.items():
            for predicate, item in facts:
                if predicate in _FAMILY and item in persons:
                    involved[person] = involved[item] = None
                elif keys[item] > 1:
                    involved[person] = None
        return [(person, *fact) for person in involved for fact in persons[person]]

    def _about_parts(self, described: Container[Term]) -> list[tuple[Term, Term, Term]]:
        statements = []
        for (part, whole), predicate in self._unanswered.items():
            if predicate == _HAS_ITEM and part in described:
                statements += [(whole, _HAS_ITEM, part), (part, RDF.type, RLD.DescribedSource)]
            elif predicate == _PART_OF and (item := self._one_item.get(whole)):
                # One item is enough to show that the whole lists its items.
                statements += [(part, _PART_OF, whole), (whole, _HAS_ITEM, item)]
                if (item, whole) not in self._unanswered:
                    statements.append((item, _PART_OF, whole))
        return statements
