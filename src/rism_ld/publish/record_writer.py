"""The record writer, which adds, replaces and removes records in requests of bounded size.

A record counts as written once its digest is in the graph. So the digest is the first triple to go
and the last to arrive, and a run that ends at any point leaves a graph that the next run mends.
"""

import re
from collections.abc import Iterable, Iterator

from rism_ld.errors import RemoteError
from rism_ld.mapping.link_fields import STUB_CLASSES
from rism_ld.pipeline.consumers import Block
from rism_ld.publish.ledger import digest_line, subjects_of
from rism_ld.publish.target import Target, chunks, packed, values, within
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Term, owners, text_of
from rism_ld.sparql.escaping import for_sparql

_BEYOND_A_STUB = (
    f"FILTER (?p NOT IN ({RDFS.label}, {RISM.hasSiglum}) "
    f"&& (?p != {RDF.type} || ?o NOT IN ({', '.join(STUB_CLASSES)})))"
)
_WRAPPING_BYTES = 2_000
_SPECIAL_TEXT = re.compile(rb'^(\S+) (\S+) (".*[\x80-\xff].*) \.$', re.MULTILINE)


def block_of(subject: Term, node: Node) -> Block[bytes]:
    """For a node that no record owns."""
    return Block(subject, "", NTRIPLES.encode({subject: node}))


def uploads(target: Target, blocks: Iterable[Block[bytes]]) -> Iterator[list[Block[bytes]]]:
    """The blocks in batches for `add`."""
    return packed(blocks, lambda block: len(block.data) / target.request_bytes)


def add(target: Target, batch: list[Block[bytes]]) -> None:
    data = _with_digests_last(batch)
    if len(data) <= target.request_bytes:
        target.upload(data)
    else:
        for lines in packed(
            data.splitlines(keepends=True), lambda line: len(line) / target.request_bytes
        ):
            target.upload(b"".join(lines))
    confirm_arrival(target, batch)


def replacements(target: Target, blocks: Iterable[Block[bytes]]) -> Iterator[list[Block[bytes]]]:
    """The blocks in batches for `replace`. Half of a request is left for what it deletes."""
    return packed(blocks, lambda block: 2 * _share_of_update(target, block.data))


def replace(target: Target, batch: list[Block[bytes]]) -> None:
    """Delete and insert in one request if they fit, so that readers never miss a record."""
    subjects = [block.subject for block in batch]
    # A node whose link the graph has lost cannot be found by following links.
    parts = [part for block in batch for part in subjects_of(block) if part != block.subject]
    deletions = _deletions(target, subjects, known=parts)
    _run(target, [*deletions, *_insertions(target, _with_digests_last(batch))])
    confirm_arrival(target, batch)


def remove(target: Target, subjects: list[Term]) -> None:
    """Delete the subjects and all that they own."""
    if subjects:
        _run(target, _deletions(target, subjects))
        _confirm(target, f"{subjects[-1]} ?p ?o", present=False)


def reduce_to_stubs(target: Target, entities: list[Term]) -> list[Term]:
    """Remove records but for class and label, as others may link to them. Gives those stubs."""
    typed = f"{values('?s', entities)} ?s a ?class FILTER (?class IN ({', '.join(STUB_CLASSES)}))"
    stubs = sorted({subject for (subject,) in target.rows("?s", typed)})
    remove(target, sorted(set(entities) - set(stubs)))
    if stubs:
        _run(target, _deletions(target, stubs, _BEYOND_A_STUB))
        _confirm(target, f"{stubs[-1]} {RLD.recordKind} ?o", present=False)
    return stubs


def insert(target: Target, ntriples: bytes) -> None:
    """Add triples by SPARQL Update, for a store that takes no uploads."""
    for operation in _insertions(target, ntriples):
        target.update(operation)


def _insertions(target: Target, ntriples: bytes) -> Iterator[str]:
    lines = for_sparql(ntriples.decode()).encode().splitlines(keepends=True)
    for piece in packed(lines, lambda line: _share_of_update(target, line)):
        yield f"INSERT DATA {{ {within(target.graph, b''.join(piece).decode())} }}"


def _share_of_update(target: Target, text: bytes) -> float:
    """Each triple that an update inserts has a line of its own."""
    room = target.request_bytes - _WRAPPING_BYTES
    return max(text.count(b"\n") / target.update_triples, len(text) / room)


def _with_digests_last(batch: list[Block[bytes]]) -> bytes:
    digests = map(digest_line, batch)
    return b"".join([b.data.replace(d, b"") + d for b, d in zip(batch, digests, strict=True)])


def _deletions(
    target: Target, subjects: list[Term], only: str = "", known: Iterable[Term] = ()
) -> Iterator[str]:
    """From the leaves up, so that what is left can always be reached from the entity."""
    yield from _delete(target, subjects, f"?s {RLD.digest} ?o")
    yield from _delete(
        target, list(dict.fromkeys([*_owned_nodes(target, subjects), *known]))[::-1], "?s ?p ?o"
    )
    yield from _delete(target, subjects, "?s ?p ?o", only)


def _delete(target: Target, subjects: list[Term], triple: str, only: str = "") -> Iterator[str]:
    for chunk in chunks(subjects):
        where = within(target.graph, f"{values('?s', chunk)} {triple} {only}")
        yield f"DELETE {{ {within(target.graph, triple)} }} WHERE {{ {where} }}"


def _owned_nodes(target: Target, entities: list[Term]) -> list[Term]:
    """Nearest first. Following links takes an index, where matching IRIs would scan the graph."""
    roots, found, level = set(entities), dict[Term, None](), entities
    while level:
        linked = {
            item
            for chunk in chunks(level)
            for (item,) in target.rows(
                "?o", f"{values('?s', chunk)} ?s ?p ?o FILTER (isIRI(?o) && ?p != {RDF.type})"
            )
        }
        level = sorted(i for i in linked - roots if i not in found and roots & set(owners(i)))
        found |= dict.fromkeys(level)
    return list(found)


def _run(target: Target, operations: Iterable[str]) -> None:
    for request in packed(operations, lambda text: _share_of_update(target, text.encode())):
        target.update(" ;\n".join(request))


def confirm_arrival(target: Target, batch: list[Block[bytes]]) -> None:
    """A digest is ASCII, and so arrives even where text is read in the wrong encoding."""
    last = batch[-1]
    _confirm(target, digest_line(last).decode() or f"{last.subject} ?p ?o", present=True)
    found = (_SPECIAL_TEXT.search(b.data) for b in reversed(batch) if not b.data.isascii())
    if not (special := next(filter(None, found), None)):
        return
    subject, predicate, text = (part.decode() for part in special.groups())
    held = target.rows("?o", f"{subject} {predicate} ?o")
    if text_of(text) not in [text_of(item) for (item,) in held]:
        # Without their digests, the next run writes these records again.
        records = [block.subject for block in batch if block.kind]
        _run(target, _delete(target, records, f"?s {RLD.digest} ?o"))
        raise RemoteError(
            f"the store has garbled the text of {text_of(subject)}; "
            "it, or a proxy before it, must read requests as UTF-8"
        )


def _confirm(target: Target, pattern: str, *, present: bool) -> None:
    """A login page or the address of another dataset answers a write with success too."""
    if target.matches(pattern) != present:
        raise RemoteError(
            "the store reported a write as done, but queries do not show it; "
            "check that all its URLs belong to one dataset and need no other login"
        )
