"""Cuts RDF that rism-ld wrote back into its records."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import IO, NamedTuple, cast

import pyoxigraph

from rism_ld.errors import InputError
from rism_ld.rdf.formats import JSONLD, NQUADS, RDFXML, TURTLE, Format, format_of
from rism_ld.rdf.namespaces import DCTERMS, RDFS, RLD
from rism_ld.rdf.readers import syntax_problem, term_of
from rism_ld.rdf.terms import Node, Nodes, Term, text_of

_BYTES_PER_NODE = 400  # what the MARCXML of a field takes, so that batches come out alike
_TAIL_BYTES = 1024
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
        return _BYTES_PER_NODE * len(self.nodes)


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
        if record and subject.startswith((f"{record.entity[:-1]}/", f"{record.entity[:-1]}#")):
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
            raise InputError(f"{file}: not RDF as `rism-ld convert` writes it; see {subject}")
    if record:
        yield record
    elif not pointers:
        raise InputError(f"{file}: no records in this file")


def _nodes(stream: IO[bytes], file: str, syntax: Format) -> Iterator[tuple[Term, Node]]:
    try:
        for subject, statements in groupby(_quads(stream, file, syntax), lambda q: q.subject):
            node: Node = {}
            for quad in statements:
                node.setdefault(str(quad.predicate), []).append(term_of(quad.object))
            yield str(subject), node
    except SyntaxError as error:
        if error.lineno:
            raise InputError(syntax_problem(Path(file), error)) from error
        reason = " ".join(error.msg.split())[:200]
        raise InputError(f"{file}: not valid as {syntax.name}: {reason}") from error


def _quads(stream: IO[bytes], file: str, syntax: Format) -> Iterator[pyoxigraph.Quad]:
    if syntax is JSONLD:  # the ordinary parser holds the whole file in memory
        return pyoxigraph.parse(stream, pyoxigraph.RdfFormat.STREAMING_JSON_LD)
    if syntax is RDFXML:
        stream = cast(IO[bytes], _WatchedXml(stream, file))
    return pyoxigraph.parse(stream, pyoxigraph.RdfFormat.from_media_type(syntax.media_type))


class _WatchedXml:
    """The RDF/XML parser expands entities, and does not notice that a file is cut off.

    Nor does it make line feeds of other line ends, as XML demands.
    """

    def __init__(self, stream: IO[bytes], file: str) -> None:
        self._stream, self._file, self._tail = stream, file, b""

    def read(self, size: int) -> bytes:
        block = self._stream.read(size)
        seen = self._tail + block
        if b"<!ENTITY" in seen:
            raise InputError(f"{self._file}: declares entities, which are not expanded")
        if not block and b"</rdf:RDF" not in seen:
            raise InputError(f"{self._file}: the file is cut off")
        half_read = self._tail.endswith(b"\r") and block.startswith(b"\n")
        self._tail = seen[-_TAIL_BYTES:]
        if half_read and not (block := block[1:]):
            return self.read(size)
        return block.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
