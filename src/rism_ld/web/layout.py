"""Arranges the statements of a record into the sections of its page.

One layout serves every kind of record. A property that it does not know, such as a library's own,
gets a row in the description, and a node that it does not know is shown with all its properties.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from rism_ld.rdf.namespaces import DCTERMS, OWL, PREFIXES, RDF, RDFS, RISM, RLD, SCHEMA, SKOS
from rism_ld.rdf.terms import Node, Nodes, Term, text_of
from rism_ld.web.addresses import Addresses, outside_link
from rism_ld.web.graph import Graph
from rism_ld.web.wording import caption, doubt_of, language_name, prefixed, role_of, vocabulary


@dataclass(frozen=True)
class Value:
    text: str
    href: str | None = None
    remark: str = ""
    rows: list["Row"] = field(default_factory=list)
    """The rest of what a node says."""
    engraving: str | None = None
    code: str = ""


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


DESCRIPTION, RECORD = "Description", "Record"
_FAMILY, _PLACES, _AGENTS = "Family and other persons", "Places", "Persons and institutions"
_INCIPITS, _IDENTIFIERS = "Incipits", "Identifiers"

# The sections in their order, each with the properties that lead it.
_SECTIONS: dict[str, tuple[Term, ...]] = {
    DESCRIPTION: (
        *(DCTERMS.title, DCTERMS.alternative, RLD.standardizedTitle, RLD.subheading, RLD.key),
        *(RISM.hasKeyMode, RLD.scoring, RLD.catalogueNumber, RLD.opusNumber, RISM.hasDates),
        *(RISM.isPartOf, RISM.hasSubject, RISM.hasSiglum, RLD.hasNameVariant, SCHEMA.alternateName),
        *(RLD.lifeDates, SCHEMA.birthDate, RLD.baptismDate, SCHEMA.deathDate, RLD.fullLifeDates),
        *(SCHEMA.jobTitle, SCHEMA.gender, SCHEMA.nationality),
    ),
    _INCIPITS: (RISM.hasIncipit,),
    "Parts": (DCTERMS.hasPart,),
    "Contents": (RISM.hasSourceItem,),
    _PLACES: (),
    _FAMILY: (),
    _AGENTS: (),
    "Holdings": (RISM.hasHolding,),
    "Material": (RISM.hasMaterialGroup,),
    _IDENTIFIERS: (RLD.hasIdentifier, OWL.sameAs, RDFS.seeAlso),
    "Literature and links": (
        *(RLD.hasCatalogueEntry, RLD.hasCitation, RLD.hasConsultedSource, RLD.notFoundIn),
        RLD.hasExternalResource,
    ),
    RECORD: (
        *(DCTERMS.identifier, RLD.recordAgency, RLD.recordModified, RLD.recordOrigin),
        *(RLD.cataloguingAgency, RLD.transcribingAgency, RLD.modifyingAgency, RLD.titleId),
        *(RLD.cataloguingLanguage, RLD.cataloguingLevel, RLD.examination, RLD.differentiation),
        *(RLD.descriptionConventions, RLD.areaCode, RLD.hasContribution),
    ),
}
_IN_BLOCKS = {_INCIPITS, "Parts", "Contents", "Holdings", "Material"}
_SECTION_OF = {term: title for title, terms in _SECTIONS.items() for term in terms}

# Bookkeeping, and what is derived from a statement that the page shows.
_UNSHOWN = {
    *(RDF.type, RDFS.label, RLD.digest, RLD.recordKind, RLD.marcField, RLD.sameKeyAs),
    *(RLD.identifierKey, RLD.namesPlaceholder, RLD.lifeSpan, RLD.groupNumber, RLD.undated),
    *(RLD.birthYear, RLD.deathYear, RLD.birthEdtf, RLD.deathEdtf, RLD.activeFrom, RLD.activeUntil),
    *(RISM.earliestDate, RISM.latestDate, RISM.hasSummary, RISM.hasPhysicalDimensions),
}
# A node is headed by the first of these that it has.
_HEADINGS = (
    *(DCTERMS.relation, DCTERMS.source, RISM.hasHoldingInstitution, RDF.value, RDFS.label),
    *(DCTERMS.title, RLD.standardizedTitle, RISM.dateStatement, SCHEMA.url, RLD.sourceType),
    *(RLD.voice, RLD.parts, RLD.dramaticRole, RLD.series),
)
PLAINE_AND_EASIE = {
    "clef": RISM.hasPAEClef,
    "keysig": RISM.hasPAEKeysig,
    "timesig": RISM.hasPAETimesig,
    "data": RISM.hasPAEData,
}
_IN_INCIPIT_HEADING = (RLD.workNumber, RLD.movementNumber, RLD.incipitNumber, RLD.heading)
_SELF_EXPLANATORY = {
    *("Name type", "Link type", "Description", "Locator", "Number", "Information found", "Note"),
    *("Count", "Extent", "Link", "Date", "Acquisition method"),
}
_ROLES_FIRST = {"Place of birth": "1", "Place of death": "2"}
_RELATORS = f"<{PREFIXES['relators']}"
_NEVER_DIRECT = (_RELATORS, f"<{RISM.address}")
_DIGITS = re.compile(r"([0-9]+)")


class Layout:
    def __init__(self, nodes: Nodes, graph: Graph, addresses: Addresses) -> None:
        self._nodes, self._graph, self._addresses = nodes, graph, addresses

    def sections(self, subject: Term) -> list[Section]:
        node = self._nodes[subject]
        if RISM.Incipit in node.get(RDF.type, ()):
            return [
                Section(_INCIPITS, [Row("", [self._value(subject, ())], False)], in_blocks=True)
            ]
        entries: dict[str, list[tuple[str, Value]]] = defaultdict(list)
        for title, text, value in self._entries(subject, node, (subject,)):
            entries[title].append((text, value))
        return [
            Section(title, _rows(entries[title]), title in _IN_BLOCKS)
            for title in _SECTIONS
            if title in entries
        ]

    def _entries(
        self, subject: Term, node: Node, above: tuple[Term, ...]
    ) -> Iterator[tuple[str, str, Value]]:
        """The section, caption and value of each statement that is worth showing."""
        repeated = self._repeated(self._nodes[subject])
        for predicate in sorted(node.keys() - _UNSHOWN, key=_position):
            items = [item for item in node[predicate] if (predicate, item) not in repeated]
            if predicate == RISM.hasRelationship:
                entries = [self._relationship(item, above) for item in items]
                yield from sorted(entries, key=lambda e: (_ROLES_FIRST.get(e[1], e[1]), e[2].text))
                continue
            if predicate == RLD.hasIdentifier:
                named = [self._identifier(item, subject, above) for item in items]
                for text, value in sorted(named, key=lambda pair: (pair[0], pair[1].text)):
                    yield _IDENTIFIERS, text, value
                continue
            title, text = _SECTION_OF.get(predicate, DESCRIPTION), caption(predicate, self._graph)
            if predicate.startswith(_RELATORS):
                title = _AGENTS
            for value in self._in_order(predicate, items, above):
                yield title, text, value

    def _in_order(self, predicate: Term, items: list[Term], above: tuple[Term, ...]) -> list[Value]:
        """A store keeps no order, so go by position, number or text."""

        def key(pair: tuple[Term, Value]) -> list[tuple[int, str]]:
            item, value = pair
            position = self._nodes.get(item, {}).get(SCHEMA.position)
            by_number = predicate in (RISM.hasSourceItem, RISM.hasMaterialGroup)
            text = text_of(position[0]) if position else item if by_number else value.text
            parts = _DIGITS.split(text.casefold())
            return [(len(part) * (n % 2), part) for n, part in enumerate(parts)]

        pairs = [(item, self._value(item, above)) for item in sorted(items)]
        return [value for _, value in (sorted(pairs, key=key) if len(pairs) > 1 else pairs)]

    def _repeated(self, node: Node) -> set[tuple[Term, Term]]:
        """The statements that only say again what another one says in full."""
        found: set[tuple[Term, Term]] = set()
        for relationship in self._below(node, RISM.hasRelationship):
            roles = relationship.get(RISM.hasRole, ())
            direct = [p for p in node if p in roles or not p.startswith(_NEVER_DIRECT)]
            found |= {(p, t) for p in direct for t in relationship.get(DCTERMS.relation, ())}
        for variant in self._below(node, RLD.hasNameVariant):
            found |= {(SCHEMA.alternateName, name) for name in variant.get(RDF.value, ())}
        for identifier in self._below(node, RLD.hasIdentifier):
            found |= {(p, _address_of(identifier, node)) for p in (OWL.sameAs, RDFS.seeAlso)}
        if len(node.get(RLD.key, ())) == len(node.get(RISM.hasKeyMode, ())):
            found |= {(RISM.hasKeyMode, key) for key in node.get(RISM.hasKeyMode, ())}
        label = "".join(map(text_of, node.get(RDFS.label, ())))
        for library in node.get(RISM.hasHoldingInstitution, ()):
            label += self._graph.label(library) or ""
        found |= {(SCHEMA.name, n) for n in node.get(SCHEMA.name, ()) if text_of(n) in label}
        for p in (RLD.lifeDates, RLD.siglum):
            found |= {(p, item) for item in node.get(p, ()) if f"({text_of(item)})" in label}
        if RLD.Feast in node.get(RDF.type, ()):
            found |= {(DCTERMS.identifier, item) for item in node.get(DCTERMS.identifier, ())}
        return found

    def _below(self, node: Node, predicate: Term) -> list[Node]:
        return [self._nodes[item] for item in node.get(predicate, ()) if item in self._nodes]

    def _relationship(self, item: Term, above: tuple[Term, ...]) -> tuple[str, str, Value]:
        node = self._nodes.get(item, {})
        classes = node.get(RDF.type, ())
        title = _AGENTS
        if RLD.PlaceRelation in classes:
            title = _PLACES
        elif RLD.PersonRelation in classes:
            title = _FAMILY
        elif {RLD.Attribution, RLD.SourceRelation, RLD.Affiliation} & set(classes):
            title = DESCRIPTION
        value = self._value(item, above, without=(RISM.hasRole, RISM.hasQualifier))
        return title, role_of(node, self._graph), replace(value, remark=doubt_of(node, self._graph))

    def _identifier(self, item: Term, entity: Term, above: tuple[Term, ...]) -> tuple[str, Value]:
        node = self._nodes.get(item, {})
        schemes = [caption(scheme, self._graph) for scheme in node.get(RLD.scheme, ())]
        value = self._value(item, above, without=(RLD.scheme, RLD.enteredAs))
        if address := _address_of(node, self._nodes[entity]):
            value = replace(value, href=self._plain(address).href)
        return min(schemes, default="Identifier"), value

    def _value(self, item: Term, above: tuple[Term, ...], without: Iterable[Term] = ()) -> Value:
        if item not in self._nodes or item in above:
            return self._plain(item)
        node = {p: objects for p, objects in self._nodes[item].items() if p not in without}
        above = (*above, item)
        head = Value("")
        if heading := next((p for p in _HEADINGS if p in node), None):
            first, *others = sorted(node.pop(heading))
            head = self._value(first, above)
            node |= {heading: others} if others else {}
        if RISM.Incipit in node.get(RDF.type, ()):
            code = [text_of(term) for p in PLAINE_AND_EASIE.values() for term in node.get(p, ())]
            if RISM.hasPAEData in node:
                engraving = self._addresses.page(item, ".svg")
                head = replace(head, engraving=engraving, code=" ".join(code))
            told = (*_IN_INCIPIT_HEADING, *PLAINE_AND_EASIE.values())
            node = {p: objects for p, objects in node.items() if p not in told}
        rest = _rows((text, value) for _, text, value in self._entries(item, node, above))
        return replace(head, rows=head.rows + rest)

    def _plain(self, term: Term) -> Value:
        if term[0] != "<":
            return Value(text_of(term))
        if label := self._graph.label(term):
            is_concept = self._graph.is_concept(term)
            return Value(label, None if is_concept else self._addresses.page(term))
        if language := language_name(term):
            return Value(language)
        return Value(prefixed(term), outside_link(term))


def _address_of(identifier: Node, entity: Node) -> Term:
    """The link that an identifier gave its entity, or the empty string."""
    for value in map(text_of, identifier.get(RDF.value, ())):
        for link in entity.get(OWL.sameAs, []) + entity.get(RDFS.seeAlso, []):
            if text_of(link).partition("#")[0].endswith(f"/{value}"):
                return link
    return ""


def _rows(entries: Iterable[tuple[str, Value]]) -> list[Row]:
    rows: dict[str, Row] = {}
    for text, value in entries:
        rows.setdefault(text, Row(text, [], text in _SELF_EXPLANATORY)).values.append(value)
    return list(rows.values())


_ORDER = {
    term: position
    for position, term in enumerate(
        dict.fromkeys(
            [RISM.hasRelationship, RLD.shelfmark, *_SECTION_OF, DCTERMS.date, *vocabulary()]
        )
    )
}


def _position(predicate: Term) -> tuple[bool, int, Term]:
    """Relationships, leading properties, the vocabulary's order, unknown properties, notes."""
    return predicate == SKOS.note, _ORDER.get(predicate, len(_ORDER)), predicate
