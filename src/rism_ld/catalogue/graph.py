"""The catalogue's triples, as the index holds them: one record at a time."""

import sqlite3
from collections.abc import Callable, Container
from functools import lru_cache
from itertools import chain

from rism_ld.catalogue.compression import unpack
from rism_ld.catalogue.config import Config
from rism_ld.catalogue.entity_kinds import KINDS, Kind
from rism_ld.mapping.heading_nodes import is_heading
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD, SCHEMA
from rism_ld.rdf.terms import Node, Nodes, Term, first_text, owners, text_of
from rism_ld.values.names import parse_heading

_LABELS_CACHED = 50_000
_RECORDS_CACHED = 128


class Graph:
    """The records of an index. What it gives out is cached, and must not be changed."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db
        self._common, config = db.execute("SELECT data, json FROM common_text, config").fetchone()
        self.config = Config.from_json(config)
        self._heading = lru_cache(_LABELS_CACHED)(self._read_heading)
        self.nodes = lru_cache(_RECORDS_CACHED)(self.read_nodes)

    def node(self, subject: Term) -> Node:
        return self._record_with(subject).get(subject, {})

    def knows(self, subject: Term) -> bool:
        return subject in self._record_with(subject)

    def record(self, subject: Term) -> Nodes:
        """A node and all that it leads to among the nodes of its record."""
        whole = self._record_with(subject)
        entity = next(iter(whole), subject)
        if subject == entity:
            return whole
        return reachable(subject, lambda item: {} if item == entity else whole.get(item, {}))

    def objects(self, subject: Term, predicate: Term) -> list[Term]:
        return list(self.node(subject).get(predicate, ()))

    def texts(self, subject: Term, predicate: Term) -> list[str]:
        return sorted(map(text_of, self.objects(subject, predicate)))

    def label(self, subject: Term) -> str | None:
        if heading := self._heading(subject):
            return heading[2] or None
        return min(self.texts(subject, RDFS.label), default=None)

    def name(self, term: Term) -> str:
        """A literal's text, or an IRI's label if it has one."""
        return (term[0] == "<" and self.label(term)) or text_of(term)

    def name_and_dates(self, person: Term) -> tuple[str, str]:
        """A stub or an unlinked name has nothing but its heading to take them from."""
        node = self.node(person)
        if SCHEMA.name in node:
            return first_text(node, SCHEMA.name), first_text(node, RLD.lifeDates)
        return parse_heading(self.name(person))

    def classes(self, subject: Term) -> frozenset[Term]:
        return frozenset(self.objects(subject, RDF.type))

    def kind(self, subject: Term) -> Kind | None:
        """None for what is no entity."""
        heading = self._heading(subject)
        return KINDS.get(heading[1]) if heading else None

    def successors(self, subject: Term) -> list[Term]:
        """The entities that a retired number has become, through any number of merges."""
        found, seen, waiting = [], {subject}, [subject]
        while waiting:
            term = waiting.pop()
            later = [] if self.kind(term) else self.objects(term, DCTERMS.isReplacedBy)
            found += [] if later or term == subject else [term]
            waiting += [item for item in later if item not in seen]
            seen.update(later)
        return sorted(found)

    def current(self, subject: Term) -> Term:
        """The record that a number was merged into; otherwise the subject itself."""
        successors = self.successors(subject)
        return successors[0] if len(successors) == 1 else subject

    def named_by(self, name: Node) -> Term | None:
        """Where a name without a number leads: to the library with its siglum, or its heading."""
        siglum = first_text(name, RISM.hasSiglum)
        library = self.with_siglum(siglum) if siglum else None
        return library or min(name.get(RLD.hasHeading, ()), default=None)

    def with_siglum(self, siglum: str, *, former: bool = False) -> Term | None:
        """The one library with this siglum, else its heading. Case counts only where it must."""
        rows = self._db.execute(
            "SELECT DISTINCT iri, siglum FROM sigla JOIN entities USING (id)"
            " WHERE siglum = ? AND former = ?",
            [siglum, former],
        ).fetchall()
        found = [row for row in rows if row[1] == siglum] or rows
        found = [row for row in found if not is_heading(row[0])] or found
        return found[0][0] if len(found) == 1 else None

    def read_nodes(self, number: int) -> Nodes:
        """The record with this id, its entity first."""
        (packed,) = self._db.execute("SELECT nodes FROM records WHERE id = ?", [number]).fetchone()
        return unpack(packed, self._common)

    def _record_with(self, subject: Term) -> Nodes:
        for owner in owners(subject):
            if (heading := self._heading(owner)) and subject in (nodes := self.nodes(heading[0])):
                return nodes
        return {}

    def _read_heading(self, subject: Term) -> tuple[int, str, str] | None:
        query = "SELECT id, kind, label FROM entities WHERE iri = ?"
        return next(self._db.execute(query, [subject]), None)


def reachable(start: Term, node_of: Callable[[Term], Node]) -> Nodes:
    """A node and those that it leads to. The walk ends where `node_of` gives an empty one."""
    nodes, waiting = {start: node_of(start)}, [start]
    while waiting:
        for item in chain.from_iterable(nodes[waiting.pop()].values()):
            if item not in nodes and (node := node_of(item)):
                nodes[item] = node
                waiting.append(item)
    return nodes


def owner_of(subject: Term, entities: Container[Term]) -> Term | None:
    """The entity itself, or the one that this node's IRI lies below."""
    return next((owner for owner in owners(subject) if owner in entities), None)
