"""Cuts RDF that rism-ld wrote back into its records."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import IO, NamedTuple

from rism_ld.errors import InputError
from rism_ld.limits import RDF_CHARACTERS, STATEMENTS, check_limit
from rism_ld.rdf.formats import JSONLD, NQUADS, RDFXML, TURTLE, Format, format_of
from rism_ld.rdf.guarded_stream import quads_in
from rism_ld.rdf.namespaces import DCTERMS, RDFS, RLD
from rism_ld.rdf.readers import syntax_problem, term_of
from rism_ld.rdf.terms import Node, Nodes, Term, text_of

_BYTES_PER_NODE = 400  # what the MARCXML of a field takes, so that batches come out alike
_BEGINNINGS = (
    (RDFXML, re.compile(rb"\s*<(?:[?!].{0,4000}<)?rdf:RDF\s", re.DOTALL)),
    (JSONLD, re.compile(rb'\s*\{\s*"@context"')),
    (TURTLE, re.compile(rb"(?:\s|#.*)*+(?:@prefix|@base|PREFIX|BASE)\s")),
    (NQUADS, re.compile(rb"(?:\s|#.*)*+<[^\s<>]+>\s+<[^\s<>]+>\s")),
)


class StoredRecord(NamedTuple):
    """A record's nodes; or, with no kind, a stub or concept in `mentions`."""

    file: str
    kind: str
    entity: Term
    nodes: Nodes
    mentions: Nodes

    @property
    def size(self) -> int:
        nodes = [*self.nodes.values(), *self.mentions.values()]
        text = sum(len(item) for node in nodes for items in node.values() for item in items)
        return max(_BYTES_PER_NODE * len(self.nodes), text)


def recognize(head: bytes, file: str) -> Format | None:
    """The format of RDF that begins so. The name counts only where that leaves a doubt."""
    named = format_of(Path(file))
    found = next((syntax for syntax, signs in _BEGINNINGS if signs.match(head)), None)
    return named if found is None or (found, named) == (NQUADS, TURTLE) else found


def read_stored(stream: IO[bytes], file: str, syntax: Format) -> Iterator[StoredRecord]:
    """Relies on the order that `convert` writes: each entity, then the nodes that it owns."""
    record: StoredRecord | None = None
    pointers = False
    for subject, node in _nodes(stream, file, syntax):
        if record and subject.startswith(_owned_by(record.entity)):
            record.nodes[subject] = record.nodes.get(subject, {}) | node
        elif RLD.recordKind in node:
            if record:
                yield record
            node.pop(RLD.digest, None)  # someone may have edited the file since
            kind = text_of(node[RLD.recordKind][0])
            record = StoredRecord(file, kind, subject, {subject: node}, {})
        elif node.keys() == {DCTERMS.isReplacedBy}:  # a retired number
            pointers = True
            yield StoredRecord(file, "", subject, {}, {subject: node})
        elif (
            (record or pointers)
            and RDFS.label in node
            and RLD.marcField not in node
            and subject[0] == "<"
        ):
            yield StoredRecord(file, "", subject, {}, {subject: node})
        else:
            problem = f"not RDF as `rism-ld convert` writes it; see {subject[:200]}"
            raise InputError(f"{file}: {problem}")
    if record:
        yield record
    elif not pointers:
        raise InputError(f"{file}: no records in this file")


def _owned_by(entity: Term) -> tuple[str, str]:
    """How the nodes of an entity's record begin."""
    return f"{entity[:-1]}/", f"{entity[:-1]}#"


def _nodes(stream: IO[bytes], file: str, syntax: Format) -> Iterator[tuple[Term, Node]]:
    owned: tuple[str, ...] = ()
    count = characters = 0
    try:
        for name, statements in groupby(quads_in(stream, file, syntax), lambda q: q.subject):
            subject, node = str(name), Node()
            if not subject.startswith(owned):
                count = characters = 0
            for quad in statements:
                predicate, item = str(quad.predicate), term_of(quad.object)
                node.setdefault(predicate, []).append(item)
                count += 1
                characters += len(subject) + len(predicate) + len(item)
                check_limit(file, count, STATEMENTS, "statements in a record")
                check_limit(file, characters, RDF_CHARACTERS, "characters in a record")
            if RLD.recordKind in node and not subject.startswith(owned):
                owned = _owned_by(subject)
            yield subject, node
    except SyntaxError as error:
        if error.lineno:
            raise InputError(syntax_problem(Path(file), error)) from error
        reason = " ".join(error.msg.split())[:200]
        raise InputError(f"{file}: not valid as {syntax.name}: {reason}") from error
