"""Cuts RDF that rism-ld wrote back into its records."""

import gzip
import zlib
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import BinaryIO, NamedTuple, cast

import pyoxigraph

from rism_ld.errors import InputError
from rism_ld.rdf.formats import Format
from rism_ld.rdf.namespaces import RDFS, RLD
from rism_ld.rdf.reading import syntax_problem, term_of
from rism_ld.rdf.terms import Node, Nodes, Term, text_of

_BYTES_PER_NODE = 400  # what the MARCXML of a field takes, so that batches come out alike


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


def read_stored(
    path: Path, syntax: Format, advance: Callable[[int], None]
) -> Iterator[StoredRecord]:
    """Relies on the order that `convert` writes: each entity, then the nodes that it owns."""
    record: StoredRecord | None = None
    for subject, node in _nodes(path, syntax, advance):
        if record and subject.startswith((f"{record.entity[:-1]}/", f"{record.entity[:-1]}#")):
            record.nodes[subject] = record.nodes.get(subject, {}) | node
        elif RLD.recordKind in node:
            if record:
                yield record
            node.pop(RLD.digest, None)  # someone may have edited the file since
            kind = text_of(node[RLD.recordKind][0])
            record = StoredRecord(str(path), kind, subject, {subject: node}, {})
        elif record and RDFS.label in node and RLD.marcField not in node and subject[0] == "<":
            yield StoredRecord(str(path), "", subject, {}, {subject: node})
        else:
            raise InputError(f"{path}: not RDF as `rism-ld convert` writes it; see {subject}")
    if record is None:
        raise InputError(f"{path}: no records in this file")
    yield record


def _nodes(
    path: Path, syntax: Format, advance: Callable[[int], None]
) -> Iterator[tuple[Term, Node]]:
    position = 0
    try:
        with path.open("rb") as file:
            packed = file.peek(2).startswith(b"\x1f\x8b")
            stream = cast(BinaryIO, gzip.GzipFile(fileobj=file)) if packed else file
            if not packed and file.peek(3).startswith(b"\xef\xbb\xbf"):
                file.read(3)
            quads = pyoxigraph.parse(
                stream, pyoxigraph.RdfFormat.from_media_type(syntax.media_type)
            )
            for subject, statements in groupby(quads, lambda quad: quad.subject):
                node: Node = {}
                for quad in statements:
                    node.setdefault(str(quad.predicate), []).append(term_of(quad.object))
                yield str(subject), node
                if (reached := file.tell()) > position:
                    advance(reached - position)
                    position = reached
    except SyntaxError as error:
        raise InputError(syntax_problem(path, error)) from error
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from error
