"""Adding, replacing and removing records, in requests of bounded size.

A record counts as written once its digest is in the graph. So the digest is the first triple to go
and the last to arrive, and a run that ends at any point leaves a graph that the next run mends.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from rism_ld.errors import RemoteError
from rism_ld.mapping.links import STUB_CLASSES
from rism_ld.pipeline.run import Block
from rism_ld.publish.ledger import digest_line
from rism_ld.publish.target import Target, chunks, values, within
from rism_ld.rdf.namespaces import RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Term, owners
from rism_ld.sparql.escaping import for_sparql

_BEYOND_A_STUB = (
    f"FILTER (?p NOT IN ({RDFS.label}, {RISM.hasSiglum}) "
    f"&& (?p != {RDF.type} || ?o NOT IN ({', '.join(STUB_CLASSES)})))"
)
_WRAPPING_BYTES = 2_000

_Item = TypeVar("_Item")


def uploads(target: Target, blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """The blocks in batches for `add`."""
    return _packed(blocks, lambda block: len(block.data) / target.request_bytes)


def add(target: Target, batch: list[Block]) -> None:
    data = _with_digests_last(batch)
    if len(data) <= target.request_bytes:
        target.upload(data)
    else:
        for lines in _packed(
            data.splitlines(keepends=True), lambda line: len(line) / target.request_bytes
        ):
            target.upload(b"".join(lines))
    _confirm_arrival(target, batch[-1])


def replacements(target: Target, blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """The blocks in batches for `replace`. Half of a request is left for what it deletes."""
    return _packed(blocks, lambda block: 2 * _share_of_update(target, block.data))


def replace(target: Target, batch: list[Block]) -> None:
    """Delete and insert in one request if they fit, so that readers never miss a record."""
    subjects = [block.subject for block in batch]
    _run(target, [*_deletions(target, subjects), *_insertions(target, _with_digests_last(batch))])
    _confirm_arrival(target, batch[-1])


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
    for piece in _packed(lines, lambda line: _share_of_update(target, line)):
        yield f"INSERT DATA {{ {within(target.graph, b''.join(piece).decode())} }}"


def _share_of_update(target: Target, text: bytes) -> float:
    """Each triple that an update inserts has a line of its own."""
    room = target.request_bytes - _WRAPPING_BYTES
    return max(text.count(b"\n") / target.update_triples, len(text) / room)


def _with_digests_last(batch: list[Block]) -> bytes:
    digests = map(digest_line, batch)
    return b"".join([b.data.replace(d, b"") + d for b, d in zip(batch, digests, strict=True)])


def _deletions(target: Target, subjects: list[Term], only: str = "") -> Iterator[str]:
    """From the leaves up, so that what is left can always be reached from the entity."""

    def delete(some: list[Term], triple: str, condition: str = "") -> Iterator[str]:
        for chunk in chunks(some):
            where = within(target.graph, f"{values('?s', chunk)} {triple} {condition}")
            yield f"DELETE {{ {within(target.graph, triple)} }} WHERE {{ {where} }}"

    yield from delete(subjects, f"?s {RLD.digest} ?o")
    yield from delete(_owned_nodes(target, subjects)[::-1], "?s ?p ?o")
    yield from delete(subjects, "?s ?p ?o", only)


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
    for request in _packed(operations, lambda text: _share_of_update(target, text.encode())):
        target.update(" ;\n".join(request))


def _packed(items: Iterable[_Item], share: Callable[[_Item], float]) -> Iterator[list[_Item]]:
    """Runs of items whose shares add up to at most 1. A larger item goes alone."""
    run: list[_Item] = []
    total = 0.0
    for item in items:
        size = share(item)
        if run and total + size > 1:
            yield run
            run, total = [], 0.0
        run.append(item)
        total += size
    if run:
        yield run


def _confirm_arrival(target: Target, block: Block) -> None:
    _confirm(target, digest_line(block).decode() or f"{block.subject} ?p ?o", present=True)


def _confirm(target: Target, pattern: str, *, present: bool) -> None:
    """A login page or the address of another dataset answers a write with success too."""
    if target.matches(pattern) != present:
        raise RemoteError(
            "the store reported a write as done, but queries do not show it; "
            "check that all its URLs belong to one dataset and need no other login"
        )
