"""A record's description while the rules build it."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from rism_ld.mapping.heading_nodes import heading_stub
from rism_ld.mapping.stubs import stub_rank
from rism_ld.marc.kinds import Identity
from rism_ld.marc.record import Record
from rism_ld.rdf.codes import Code, CodeList
from rism_ld.rdf.namespaces import RDF, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, fingerprint, iri, literal

# These have no part in a node's IRI, so that stating them moves no published holding or incipit.
_SYNONYMS = {RISM.Holding, RISM.ExternalResource, RISM.Publication, RISM.Work}
_REMARKS = {
    RLD.notationFault,
    RLD.clefFault,
    RLD.keySignatureFault,
    RLD.timeSignatureFault,
    RLD.leadingChange,
    RLD.codeVersion,
    RLD.fieldOfValue,
    RLD.approximate,
    RLD.uncertain,
    RLD.impliedLinkType,
    RLD.authorityNumber,
    SCHEMA.encoding,
}


def new_node(classes: Iterable[Term] = ()) -> Node:
    """A node on which `node[predicate].append(term)` always works."""
    node: Node = defaultdict(list)
    if classes:
        node[RDF.type] = list(classes)
    return node


def checksum(node: Node) -> str:
    """The end of the IRI of a node without a key, and the tie-break where nodes share one."""
    classes = node.get(RDF.type, ())
    if not (_SYNONYMS.isdisjoint(classes) and _REMARKS.isdisjoint(node)):
        node = {p: objects for p, objects in node.items() if p not in _REMARKS}
        node[RDF.type] = [found for found in classes if found not in _SYNONYMS]
    return fingerprint(node)


def _has_one_field(node: Node) -> bool:
    """Whether `rld:marcField` alone tells where each of the node's faulty values stands."""
    fields = node.get(RLD.marcField, ())
    start = f"{fields[0][:-1]} <" if len(fields) == 1 else None
    return bool(start and all(noted.startswith(start) for noted in node[RLD.fieldOfValue]))


def iri_below(owner: Term, path: str, key: str) -> Term:
    return f"{owner[:-1]}/{path}/{key}>"


class Draft:
    """The nodes that a record owns, and what it tells about things that it does not own."""

    def __init__(
        self, record: Record, identity: Identity, base_iri: str, code_lists: dict[str, CodeList]
    ) -> None:
        self.record = record
        self.entity = iri(identity.iri)
        self.kind = identity.kind.rpartition("-")[2] if identity.foreign else identity.kind
        """What the record describes, whoever made it: `person` for `gnd-person` too."""
        self.foreign = identity.foreign
        self.base_iri = base_iri
        self.code_lists = code_lists
        self.top = new_node()
        self.nodes: Nodes = {self.entity: self.top}
        self.mentions: Nodes = {}
        self.names: list[Term] = []
        """The names that have a heading. A later step may take one away."""
        self.unmapped: list[str] = []
        self._keyed: dict[Term, list[tuple[Node, list[Term]]]] = {}

    def attach(self, owner: Term, predicate: Term, path: str, node: Node) -> Term:
        """Add a node under an IRI made from what it says, never from its position."""
        subject = self._add(iri_below(owner, path, checksum(node)), node)
        self.nodes[owner][predicate].append(subject)
        return subject

    def attach_keyed(self, owner: Term, predicate: Term, subject: Term, node: Node) -> None:
        """Add a node under an IRI that its field gives it, such as an incipit's number."""
        siblings = self.nodes[owner][predicate]
        siblings.append(subject)
        self._keyed.setdefault(subject, []).append((node, siblings))
        if subject not in self.nodes:
            self.nodes[subject] = new_node()

    def mention(self, subject: Term, stub: Node) -> None:
        """Of several stubs for one subject, a record gives its best."""
        known = self.mentions.setdefault(subject, stub)
        if known is not stub and stub_rank(subject, stub) > stub_rank(subject, known):
            self.mentions[subject] = stub

    def is_keyed(self, subject: Term) -> bool:
        """Whether a field gave the node its IRI."""
        return subject in self._keyed

    def finish(self) -> Nodes:
        for name in filter(None, map(self.nodes.get, self.names)):
            self.mention(name[RLD.hasHeading][0], heading_stub(name))
        for subject, claims in self._keyed.items():
            self._settle(subject, claims)
        for node in self.nodes.values():
            empty = False
            for objects in node.values():
                if len(objects) != 1:
                    empty |= not objects
                    if len(set(objects)) < len(objects):
                        objects[:] = dict.fromkeys(objects)
            if empty:  # a step looked at a predicate and added nothing
                for predicate in [p for p, objects in node.items() if not objects]:
                    del node[predicate]
            if RLD.fieldOfValue in node and _has_one_field(node):
                del node[RLD.fieldOfValue]
        return self.nodes

    def _settle(self, subject: Term, claims: list[tuple[Node, list[Term]]]) -> None:
        """Where fields share a key, their content decides which one keeps the plain IRI."""
        if len(claims) > 1:
            claims.sort(key=lambda claim: checksum(claim[0]))
        winner = claims[0][0]
        for predicate, objects in self.nodes[subject].items():
            winner[predicate] += objects
        self.nodes[subject] = winner
        for node, siblings in claims[1:]:
            siblings.append(self._add(f"{subject[:-1]}-{checksum(node)}>", node))
            node[RLD.sameKeyAs].append(subject)

    def _add(self, subject: Term, node: Node) -> Term:
        free, count = subject, 1
        while free in self.nodes:  # a field that is repeated word for word stays two nodes
            count += 1
            free = f"{subject[:-1]}-{count}>"
        self.nodes[free] = node
        return free


@dataclass(slots=True)
class Scope:
    """What a rule's steps can see and write while they map one field."""

    draft: Draft
    tag: str
    values: dict[str, str]
    """The field's first value of each subfield."""
    node: Node
    """The field's own node; without one, its group or the record."""
    whole: Term
    """The record's entity, or the holding when the field is about one copy."""
    codes: list[Code]
    """The codes that the field's steps have recognized so far."""
    code: str = ""
    """The subfield being mapped."""

    def keep_as_text(self, node: Node, predicate: Term, value: str) -> None:
        """Keep a value that is wrong or outdated, with the place where a cataloguer finds it."""
        node[predicate].append(literal(value))
        node[RLD.marcField].append(literal(field_name(self.tag, self.code)))
        self.note_field(node, predicate, value)

    def note_field(self, node: Node, predicate: Term, value: str) -> None:
        """Say which subfield a statement's value comes from."""
        field = field_name(self.tag, self.code)
        node[RLD.fieldOfValue].append(literal(f"{field} {predicate} {value}"))

    def recognize(self, code: Code) -> Term:
        """The code's concept, whose labels thereby get into the output."""
        self.codes.append(code)
        self.draft.mentions[code.concept] = code.published
        return code.concept


def field_name(tag: str, code: str) -> str:
    return f"{tag} ${code}" if code else tag
