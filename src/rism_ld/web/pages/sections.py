"""The layout of a record's page: its statements, in the sections that the configuration declares.

One layout serves every kind of record. A property that it does not know, such as a library's own,
gets a row in the description, and a node that it does not know is shown with all its properties.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from rism_ld.catalogue.analyzer import whereabouts
from rism_ld.catalogue.captions import (
    caption,
    doubt_of,
    language_name,
    prefixed,
    role_of,
    vocabulary,
)
from rism_ld.catalogue.entity_kinds import PLACE
from rism_ld.catalogue.graph import Graph
from rism_ld.catalogue.redundancy import address_of, repeated
from rism_ld.melody.incipit import NOTATION, incipit_of
from rism_ld.melody.melody_query import like
from rism_ld.melody.verovio_input import engravable
from rism_ld.rdf.namespaces import CODE, DCTERMS, RDF, RDFS, RELATORS, RISM, RLD, SCHEMA, SKOS
from rism_ld.rdf.terms import FALSE, TRUE, Node, Nodes, Term, owners, text_of
from rism_ld.web.addresses import Addresses, outside_link


@dataclass(frozen=True)
class Value:
    text: str
    href: str | None = None
    remark: str = ""
    rows: list["Row"] = field(default_factory=list)
    """The rest of what a node says."""
    engraving: str | None = None
    code: str = ""
    caveats: Sequence[str] = ()
    """How the engraving differs from the code."""
    similar: str | None = None


@dataclass(frozen=True)
class Row:
    caption: str
    values: list[Value]
    speaks_for_itself: bool
    """Needs no caption where it follows the heading of its node in one line."""


@dataclass(frozen=True)
class Section:
    title: str
    rows: list[Row]
    in_blocks: bool
    """Each value stands alone under its own heading, as a holding does."""


_TRUTH = {TRUE: "Yes", FALSE: "No"}
_IN_INCIPIT_HEADING = (RLD.workNumber, RLD.movementNumber, RLD.incipitNumber, RLD.heading)
_ROLES_FIRST = {CODE.placeOfBirth: 0, CODE.placeOfDeath: 1}
_DIGITS = re.compile(r"([0-9]+)")


class Layout:
    def __init__(self, nodes: Nodes, graph: Graph, addresses: Addresses) -> None:
        self._nodes, self._graph, self._addresses = nodes, graph, addresses
        self._config = config = graph.config
        self._hidden = frozenset(config.hidden)
        self._ranks = _ranks(*config.first, *config.placement)
        self._owner = next((o for o in owners(next(iter(nodes))) if graph.kind(o)), None)
        self._positions = {
            item: text_of(node[SCHEMA.position][0])
            for subject, node in nodes.items()
            if SCHEMA.position in node
            for item in node.get(SCHEMA.item, [subject])
        }

    def sections(self, subject: Term) -> list[Section]:
        node = self._nodes[subject]
        if RISM.Incipit in node.get(RDF.type, ()):
            rows = [Row("", [self._value(subject, ())], False)]
            return [Section(self._section(RISM.hasIncipit), rows, in_blocks=True)]
        entries: dict[str, list[tuple[str, Value]]] = defaultdict(list)
        for title, text, value in self._entries(subject, node, (subject,)):
            entries[title].append((text, value))
        return [
            Section(title, self._rows(entries[title]), title in self._config.blocks)
            for title in self._config.sections
            if title in entries
        ]

    def _entries(
        self, subject: Term, node: Node, above: tuple[Term, ...]
    ) -> Iterator[tuple[str, str, Value]]:
        """The section, caption and value of each statement that is worth showing."""
        omitted = repeated(self._nodes[subject], self._nodes, self._graph)
        for predicate in sorted(node.keys() - self._hidden, key=self._position):
            items = [item for item in node[predicate] if (predicate, item) not in omitted]
            if predicate == RISM.hasRelationship:
                ranked = [(self._rank(item), *self._relationship(item, above)) for item in items]
                for _, title, text, value in sorted(ranked, key=lambda e: (e[0], e[2], e[3].text)):
                    yield title, text, value
                continue
            if predicate == RLD.hasIdentifier:
                named = [self._identifier(item, subject, above) for item in items]
                for text, value in sorted(named, key=lambda pair: (pair[0], pair[1].text)):
                    yield self._section(predicate), text, value
                continue
            title, text = self._section(predicate), caption(predicate, self._graph)
            for value in self._in_order(predicate, items, above):
                yield title, text, value

    def _position(self, predicate: Term) -> tuple[bool, int, Term]:
        """Leading properties, then the vocabulary's order, unknown properties, and notes."""
        return predicate == SKOS.note, self._ranks.get(predicate, len(self._ranks)), predicate

    def _section(self, predicate: Term) -> str:
        placement = self._config.placement
        if predicate not in placement and predicate.startswith(RELATORS.address, 1):
            predicate = RISM.hasRelationship
        return placement.get(predicate, self._config.sections[0])

    def _rank(self, relationship: Term) -> int:
        roles = self._nodes.get(relationship, {}).get(RISM.hasRole, ())
        return min((_ROLES_FIRST.get(role, 2) for role in roles), default=2)

    def _rows(self, entries: Iterable[tuple[str, Value]]) -> list[Row]:
        rows: dict[str, list[Value]] = defaultdict(list)
        for text, value in entries:
            rows[text].append(value)
        bare = self._config.self_explanatory
        return [Row(text, _distinct(values), text in bare) for text, values in rows.items()]

    def _in_order(self, predicate: Term, items: list[Term], above: tuple[Term, ...]) -> list[Value]:
        """A store keeps no order, so go by position, number or text."""
        values = {item: self._value(item, above) for item in sorted(items)}

        def key(item: Term) -> list[tuple[int, str]]:
            text = item if predicate == RISM.hasMaterialGroup else values[item].text
            parts = _DIGITS.split(self._positions.get(item, text).casefold())
            return [(len(part) * (n % 2), part) for n, part in enumerate(parts)]

        return [values[item] for item in (sorted(values, key=key) if len(values) > 1 else values)]

    def _relationship(self, item: Term, above: tuple[Term, ...]) -> tuple[str, str, Value]:
        node = self._nodes.get(item, {})
        at_a_place = any(map(self._is_place, node.get(DCTERMS.relation, ())))
        classes = [RLD.PlaceRelation] * at_a_place + node.get(RDF.type, [])
        title = self._section(
            next((c for c in classes if c in self._config.placement), RISM.hasRelationship)
        )
        value = self._value(item, above, without=(RISM.hasRole, RISM.hasQualifier))
        return title, role_of(node, self._graph), replace(value, remark=doubt_of(node, self._graph))

    def _is_place(self, term: Term) -> bool:
        classes = self._nodes.get(term, {}).get(RDF.type, ())
        return self._graph.kind(term) == PLACE or not set(classes).isdisjoint(PLACE.classes)

    def _identifier(self, item: Term, entity: Term, above: tuple[Term, ...]) -> tuple[str, Value]:
        node = self._nodes.get(item, {})
        schemes = [caption(scheme, self._graph) for scheme in node.get(RLD.scheme, ())]
        value = self._value(item, above, without=(RLD.scheme, RLD.enteredAs))
        if address := address_of(node, self._nodes[entity]):
            value = replace(value, href=outside_link(address))
        return min(schemes, default="Identifier"), value

    def _value(self, item: Term, above: tuple[Term, ...], without: Collection[Term] = ()) -> Value:
        if item not in self._nodes or item in above:
            return self._plain(item)
        node = _without(self._nodes[item], without)
        above = (*above, item)
        head = Value("")
        if heading := next((p for p in self._config.headings if p in node), None):
            first, *others = sorted(node.pop(heading))
            head = self._value(first, above)
            node |= {heading: others} if others else {}
        if heading == RDFS.label and (named := self._graph.named_by(self._nodes[item])):
            text = self._graph.name(named) if RISM.hasSiglum in node else head.text
            head = replace(head, text=text, href=self._addresses.page(named))
            node = _without(node, (RLD.hasHeading, RISM.hasSiglum))
        elif heading == RDFS.label and self._is_place(item):  # its page tells who else names it
            head = replace(head, href=self._addresses.page(item))
        if RISM.Incipit in node.get(RDF.type, ()) and heading == RDFS.label:
            node = _without(node, _IN_INCIPIT_HEADING)
        if incipit := incipit_of(node):
            code = " ".join(text_of(term) for p in NOTATION for term in node.get(p, ()))
            melody = like(incipit)
            head = replace(
                head,
                engraving=self._addresses.page(item, ".svg"),
                code=code,
                caveats=engravable(incipit)[1],
                similar=melody and self._addresses.to("/search", kind="source", melody=melody),
            )
            node = _without(node, NOTATION)
        rest = self._rows((text, value) for _, text, value in self._entries(item, node, above))
        return replace(head, rows=head.rows + rest)

    def _part_of_another(self, term: Term) -> Value | None:
        """An incipit or holding of another record, which is named after that."""
        owner = next((o for o in owners(term) if self._graph.kind(o)), term)
        if owner == term or owner == self._owner:
            return None
        label = self._graph.name(owner)
        own = self._graph.label(term) or whereabouts(self._graph.node(term))
        return Value(label, self._addresses.page(owner), "" if own in label else own)

    def _plain(self, term: Term) -> Value:
        if term[0] != "<":
            return Value(_TRUTH.get(term) or text_of(term))
        if term not in self._nodes and (elsewhere := self._part_of_another(term)):
            return elsewhere
        if label := self._graph.label(term):
            is_concept = not self._graph.kind(term) and SKOS.Concept in self._graph.classes(term)
            return Value(label, None if is_concept else self._addresses.page(term))
        if language := language_name(term, self._graph):
            return Value(language)
        return Value(prefixed(term), outside_link(term))


def _without(node: Node, predicates: Collection[Term]) -> Node:
    return {p: objects for p, objects in node.items() if p not in predicates}


@lru_cache(2)
def _ranks(*leading: Term) -> dict[Term, int]:
    return {term: rank for rank, term in enumerate(dict.fromkeys([*leading, *vocabulary()]))}


def _distinct(values: list[Value]) -> list[Value]:
    """Bare text is left out where another value has the same, as a town's name beside its link."""
    if len(values) == 1:
        return values
    taken = {value.text for value in values if value != Value(value.text)}
    kept = []
    for value in values:
        if value.text not in taken or value != Value(value.text):
            kept.append(value)
            taken.add(value.text)
    return kept
