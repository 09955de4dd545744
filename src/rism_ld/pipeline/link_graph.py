"""The small graph that shapes/links.ttl runs on.

It is an excerpt of the output. Links that can break no rule are left out, which keeps it small.
"""

from collections import Counter
from collections.abc import Container, Iterator

from rism_ld.mapping.draft import new_node
from rism_ld.pipeline.ancestry import Ancestry
from rism_ld.rdf.namespaces import CODE, DCTERMS, OWL, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, below, first_text, integer

LinkFacts = tuple[tuple[Term, Term], ...]
"""The few statements about a record's entity that rules across records need."""

Statement = tuple[Term, Term, Term]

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
# What must be unique, and the property that reports it where it is not.
_HEADINGS = {
    RDFS.label: RLD.sharedHeading,
    RLD.shortTitle: RLD.sharedShortTitle,
    RLD.catalogueNumber: RLD.sharedCatalogueNumber,
}
_NUMBERING = (RLD.number, RLD.catalogueSection, RLD.catalogueAppendix)


def link_facts(entity: Term, nodes: Nodes) -> LinkFacts:
    """A link to the record itself is left out, since a rule of the record reports it."""
    top = nodes.get(entity, {})
    classes = top.get(RDF.type, ())
    if RLD.DescribedSource in classes:
        facts = [(p, o) for p in (_PART_OF, _HAS_ITEM) for o in top.get(p, ()) if o != entity]
        if facts or CODE.collection in top.get(RLD.level, ()):
            facts += [(RLD.siglum, siglum) for siglum in _only_library(top, nodes)]
        return tuple(facts)
    if RLD.DescribedPerson in classes:
        heading = (RDFS.label,) if SCHEMA.name in top else ()
        wanted = (*_FAMILY, RLD.birthYear, RLD.identifierKey, *heading)
        return (
            _IS_PERSON,
            *[(p, item) for p in wanted for item in top.get(p, ()) if item != entity],
        )
    if RLD.DescribedWork in classes:
        return tuple([(RLD.catalogueNumber, number) for number in _catalogue_numbers(top, nodes)])
    return tuple([(RLD.shortTitle, title) for title in top.get(RLD.shortTitle, ())[:1]])


def _catalogue_numbers(top: Node, nodes: Nodes) -> set[Term]:
    """A key for each of a work's numbers, with the composer and the catalogue."""

    def named(node: Node, link: Term) -> list[Term]:  # a name without a number is the record's own
        return [nodes.get(to, {}).get(RDFS.label, [to])[0] for to in node.get(link, ())]

    for node in below(top, nodes, RISM.hasRelationship):
        if RLD.namesPlaceholder in node and RLD.Attribution in node.get(RDF.type, ()):
            return set()
    return {
        "\n".join([composer, catalogue, *(first_text(entry, part) for part in _NUMBERING)])
        for composer in named(top, DCTERMS.creator)
        for entry in below(top, nodes, RLD.hasCatalogueEntry)
        for catalogue in named(entry, DCTERMS.source)
        if any(map(str.isdigit, first_text(entry, RLD.number)))  # "deest" is no number
    }


def _only_library(top: Node, nodes: Nodes) -> list[Term]:
    holdings = top.get(RISM.hasHolding, ())
    return nodes.get(holdings[0], {}).get(RLD.siglum, [])[:1] if len(holdings) == 1 else []


class LinkGraph:
    def __init__(self) -> None:
        self._persons: dict[Term, LinkFacts] = {}
        self._unanswered: dict[tuple[Term, Term], Term] = {}
        """(part, whole) pairs that one side has stated so far, and with which predicate."""
        self._one_item: dict[Term, Term] = {}
        self._repeats: Counter[Term] = Counter()
        self._ancestry = Ancestry()
        self._headings: dict[Term, LinkFacts] = {}
        """Of publications and works."""

    def add(self, entity: Term, facts: LinkFacts) -> None:
        if facts and facts[0] == _IS_PERSON:
            self._persons[entity] = facts
            return
        if facts and facts[0][0] in _HEADINGS:
            self._headings[entity] = facts
            return
        for predicate, other in facts:
            if predicate == RLD.siglum:
                self._ancestry.place(entity, other)
                continue
            if predicate == _HAS_ITEM:
                self._one_item[entity] = other
            pair = (other, entity) if predicate == _HAS_ITEM else (entity, other)
            if predicate == _PART_OF:
                self._ancestry.add(*pair)
            if self._unanswered.pop(pair, None) is None:
                self._unanswered[pair] = predicate

    def repeat(self, entity: Term) -> None:
        self._repeats[entity] += 1

    def nodes(self, described: Container[Term], outside: int) -> Nodes:
        nodes: Nodes = {}
        only_listed = [p for p, by in self._unanswered.items() if by == _HAS_ITEM]
        cycles = self._ancestry.cycles(pair for pair in only_listed if pair[0] in described)
        statements = [
            *self._about_persons(),
            *self._about_parts(described),
            *_shared_headings(self._persons),
            *_shared_headings(self._headings),
            *((part, RLD.ownAncestorThrough, whole) for part, whole in cycles),
            *((part, RLD.parentsLibrary, siglum) for part, siglum in self._ancestry.strays()),
            *((entity, RLD.timesInInput, integer(n + 1)) for entity, n in self._repeats.items()),
            (THE_INPUT, RLD.outsideLinks, integer(outside)),
        ]
        for subject, predicate, item in dict.fromkeys(statements):
            nodes.setdefault(subject, new_node())[predicate].append(item)
        return nodes

    def _about_persons(self) -> list[Statement]:
        persons = self._persons
        keys = Counter(o for facts in persons.values() for p, o in facts if p == RLD.identifierKey)
        involved: dict[Term, None] = {}
        for person, facts in persons.items():
            for predicate, item in facts:
                if predicate in _FAMILY and item in persons:
                    involved[person] = involved[item] = None
                elif keys[item] > 1:
                    involved[person] = None
        return [(one, p, o) for one in involved for p, o in persons[one] if p != RDFS.label]

    def _about_parts(self, described: Container[Term]) -> list[Statement]:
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


def _shared_headings(records: dict[Term, LinkFacts]) -> Iterator[Statement]:
    """Each record with a heading that is not its alone, and one other that has it."""
    bearers: dict[tuple[Term, Term], list[Term]] = {}
    for entity, facts in records.items():
        for fact in facts:
            if fact[0] in _HEADINGS:
                bearers.setdefault(fact, []).append(entity)
    for (predicate, _), entities in bearers.items():
        if len(entities) > 1:
            first, second = sorted(entities)[:2]
            for entity in entities:
                yield entity, _HEADINGS[predicate], second if entity == first else first
