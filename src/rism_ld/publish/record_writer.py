"""The record writer, which adds, replaces and removes records in requests of bounded size.

A record counts as written once its digest is in the graph. So the digest is the first triple to go
and the last to arrive, and a run that ends at any point leaves a graph that the next run mends.

No request deletes a triple and inserts it again, not even when it is sent twice: Virtuoso loses
such triples when it replays its log after a crash.
"""

import re
from collections.abc import Iterable, Iterator

from rism_ld.errors import RemoteError
from rism_ld.mapping.link_fields import STUB_CLASSES
from rism_ld.mapping.stubs import DERIVED
from rism_ld.pipeline.consumers import Block
from rism_ld.publish.ledger import digest_line, subjects_of
from rism_ld.publish.target import ANY_TRIPLE, RECORD, Target, chunks, packed, values, within
from rism_ld.publish.triple_diff import Statement, differences, statements, statements_of
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RDF, RDFS, RISM, RLD
from rism_ld.rdf.terms import Node, Term, datatype_of, owners, text_of
from rism_ld.sparql.escaping import for_sparql

_BEYOND_A_STUB = (
    f"FILTER (?p NOT IN ({', '.join((RDFS.label, RISM.hasSiglum, *sorted(DERIVED)))}) "
    f"&& (?p != {RDF.type} || ?o NOT IN ({', '.join(STUB_CLASSES)})))"
)
_LINKS = f"FILTER (isIRI(?o) && ?p != {RDF.type})"
_NOT_SHOWN = (
    "the store reported a write as done, but queries do not show it; "
    "check that all its URLs belong to one dataset and need no other login"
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
    """For subjects that the graph lacks."""
    data = _with_digests_last(batch)
    if len(data) <= target.request_bytes:
        target.upload(data)
    else:
        for lines in packed(
            data.splitlines(keepends=True), lambda line: len(line) / target.request_bytes
        ):
            target.upload(b"".join(lines))
            _confirm_line(target, lines[-1])
    confirm_arrival(target, batch)


def replacements(target: Target, blocks: Iterable[Block[bytes]]) -> Iterator[list[Block[bytes]]]:
    """The blocks in batches for `replace`. Half of a request is left for what it deletes."""
    return packed(blocks, lambda block: 2 * _share_of_update(target, block.data))


def replace(target: Target, batch: list[Block[bytes]], *, in_full: bool) -> None:
    """Write the difference, in one request if it fits, so that readers never miss a record.

    `in_full` also inserts what is there, as a crash can leave a triple in only some of the indexes.
    """
    data = _with_digests_last(batch)
    lines = dict(zip(statements_of(data), data.splitlines(keepends=True), strict=True))
    # A node whose link the graph has lost cannot be found by following links.
    subjects = dict.fromkeys(subject for subject, _, _ in lines)
    nodes, held = _read_owned(target, [block.subject for block in batch], subjects)
    unequal = differences(lines.keys(), held)
    surplus = sorted(t for t in unequal & held if t[0] in subjects and not t[2].startswith("_:"))
    gone = [node for node in reversed(nodes) if node not in subjects]
    deletions = [
        *_data(target, "DELETE", [_line(triple) for triple in surplus if triple[1] == RLD.digest]),
        *(_delete(target, *pattern) for pattern in _patterns(gone, ANY_TRIPLE)),
        *_data(target, "DELETE", [_line(triple) for triple in surplus if triple[1] != RLD.digest]),
    ]
    insertions = list(_data(target, "INSERT", [lines[t] for t in lines if in_full or t in unequal]))
    # To Virtuoso, the year 1700 and the date 1700-01-01 are one triple.
    typed = {(s, p, datatype_of(o)) for s, p, o in unequal if datatype_of(o)}
    retyped = len(typed) > len({(s, p) for s, p, _ in typed})
    for operations in (deletions, insertions) if retyped else (deletions + insertions,):
        for request in packed(operations, lambda text: _share_of_update(target, text.encode())):
            target.update(" ;\n".join(request))
    touched = {subject for subject, _, _ in unequal}
    _read_back(target, batch, touched, {triple for triple in lines if triple[0] in touched}, held)


def remove(
    target: Target, subjects: list[Term], known: Iterable[Term] = (), only: str = ""
) -> None:
    """Delete the subjects and all that they own.

    It goes from the leaves up, so that what is left can always be reached from the entity.
    """
    nodes, _ = _read_owned(target, subjects, known, _LINKS)
    _erase(
        target,
        [
            *_patterns(subjects, RECORD),
            *_patterns(nodes[::-1], ANY_TRIPLE),
            *_patterns(subjects, ANY_TRIPLE, only),
        ],
    )


def reduce_to_stubs(target: Target, entities: list[Term]) -> list[Term]:
    """Remove records but for what a stub has, as others may link to them. Gives those stubs."""
    typed = f"{values('?s', entities)} ?s a ?class FILTER (?class IN ({', '.join(STUB_CLASSES)}))"
    stubs = sorted({subject for (subject,) in target.rows("?s", typed)})
    remove(target, sorted(set(entities) - set(stubs)))
    remove(target, stubs, only=_BEYOND_A_STUB)
    return stubs


def insert(target: Target, ntriples: bytes) -> None:
    """Add triples by SPARQL Update, for a store that takes no uploads."""
    for piece in _pieces(target, ntriples.splitlines(keepends=True)):
        target.update(_operation(target, "INSERT", piece))
        _confirm_line(target, piece[-1])


def _read_back(
    target: Target,
    batch: list[Block[bytes]],
    subjects: set[Term],
    wanted: set[Statement],
    earlier: set[Statement],
) -> None:
    quickly = {t for chunk in chunks(subjects) for t in statements(target.describe(chunk))}
    if not differences(wanted, quickly):
        return
    left = differences(wanted, _read(target, subjects))
    # A typed value may only be spelled otherwise.
    if not all(datatype_of(item) for _, _, item in left & wanted):
        confirm_arrival(target, batch)  # which tells garbled text apart
        _withdraw(target, batch)
        raise RemoteError(_NOT_SHOWN)
    # DELETE DATA cannot name a blank node, and may miss a value that the store spells its own way.
    if left & earlier or any(item.startswith("_:") for _, _, item in left):
        parts = [part for block in batch for part in subjects_of(block)]
        remove(target, [block.subject for block in batch], parts)
        add(target, batch)


def _withdraw(target: Target, batch: list[Block[bytes]]) -> None:
    """Without their digests, the next run writes these records again."""
    _erase(target, _patterns([block.subject for block in batch if block.kind], RECORD))


def _line(triple: Statement) -> bytes:
    return f"{' '.join(triple)} .\n".encode()


def _data(target: Target, verb: str, lines: list[bytes]) -> Iterator[str]:
    return (_operation(target, verb, piece) for piece in _pieces(target, lines))


def _pieces(target: Target, lines: list[bytes]) -> Iterator[list[bytes]]:
    escaped = for_sparql(b"".join(lines).decode()).encode().splitlines(keepends=True)
    return packed(escaped, lambda line: _share_of_update(target, line))


def _operation(target: Target, verb: str, lines: list[bytes]) -> str:
    return f"{verb} DATA {{ {within(target.graph, b''.join(lines).decode())} }}"


def _share_of_update(target: Target, text: bytes) -> float:
    """Each triple that an update names has a line of its own."""
    room = target.request_bytes - _WRAPPING_BYTES
    return max(text.count(b"\n") / target.update_triples, len(text) / room)


def _with_digests_last(batch: list[Block[bytes]]) -> bytes:
    digests = map(digest_line, batch)
    return b"".join([b.data.replace(d, b"") + d for b, d in zip(batch, digests, strict=True)])


def _patterns(subjects: list[Term], triple: str, only: str = "") -> list[tuple[str, str]]:
    """What to delete and where, for each chunk of the subjects."""
    return [(triple, f"{values('?s', chunk)} {triple} {only}") for chunk in chunks(subjects)]


def _delete(target: Target, triple: str, where: str) -> str:
    return f"DELETE {{ {within(target.graph, triple)} }} WHERE {{ {within(target.graph, where)} }}"


def _erase(target: Target, patterns: list[tuple[str, str]]) -> None:
    operations = [(_delete(target, triple, where), where) for triple, where in patterns]
    for request in packed(operations, lambda each: _share_of_update(target, each[0].encode())):
        target.update(" ;\n".join(text for text, _ in request))
        _confirm(target, request[-1][1], present=False)


def _read(target: Target, subjects: Iterable[Term], only: str = "") -> set[Statement]:
    found = (target.rows(ANY_TRIPLE, w) for _, w in _patterns(list(subjects), ANY_TRIPLE, only))
    return {(subject, predicate, item) for rows in found for subject, predicate, item in rows}


def _read_owned(
    target: Target, entities: list[Term], known: Iterable[Term], only: str = ""
) -> tuple[list[Term], set[Statement]]:
    """The nodes that the entities own, nearest first, and the triples about both.

    Following links takes an index, where matching IRIs would scan the graph.
    """
    roots, held = set(entities), set[Statement]()
    level = list(found := dict.fromkeys([*entities, *known]))
    while level:
        held |= (triples := _read(target, level, only))
        linked = {item for _, _, item in triples if item[0] == "<" and item not in found}
        level = sorted(item for item in linked if roots & set(owners(item)))
        found |= dict.fromkeys(level)
    return [node for node in found if node not in roots], held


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
        _withdraw(target, batch)
        raise RemoteError(
            f"the store has garbled the text of {text_of(subject)}; "
            "it, or a proxy before it, must read requests as UTF-8"
        )


def _confirm_line(target: Target, line: bytes) -> None:
    subject, predicate, item = line.decode().removesuffix(" .\n").split(" ", 2)
    _confirm(target, f"{subject} {predicate} {item if item[0] == '<' else '?o'}", present=True)


def _confirm(target: Target, pattern: str, *, present: bool) -> None:
    """A login page or the address of another dataset answers a write with success too."""
    if target.matches(pattern) != present:
        raise RemoteError(_NOT_SHOWN)
