"""Keeping stubs and concepts in step. No record owns them, and several inputs may share them.

The way from a merged record to its successor is kept on a stub too. It stays until the record
returns, since a deletion is sent only once.
"""

from collections.abc import Iterable, Iterator
from copy import deepcopy

import pyoxigraph

from rism_ld.mapping.link_fields import STUB_CLASSES
from rism_ld.mapping.stubs import DERIVED, StubVotes
from rism_ld.pipeline.consumers import Block
from rism_ld.pipeline.link_index import is_entity
from rism_ld.pipeline.run import Run
from rism_ld.publish import record_writer
from rism_ld.publish.ledger import Ledger
from rism_ld.publish.target import RECORD, Target, chunks, values
from rism_ld.publish.triple_diff import differences
from rism_ld.rdf.codes import PUBLISHED
from rism_ld.rdf.namespaces import DCTERMS, RDF, RDFS, RISM, RLD, SKOS
from rism_ld.rdf.readers import collect
from rism_ld.rdf.terms import Node, Nodes, Term, triples

_SUCCESSOR = DCTERMS.isReplacedBy
_LED_TO = f"?from {_SUCCESSOR} ?s"
_USED = f"?from ?p ?s FILTER (?p != {RLD.ownHeading})"  # bearing a heading is no use of it
_WITHOUT_RECORD = (
    f"FILTER NOT EXISTS {{ {RECORD} }} FILTER NOT EXISTS {{ ?s a {RLD.UnlinkedName} }}"
)
_PATTERNS = (
    *(f"?s a {name} {_WITHOUT_RECORD}" for name in (*STUB_CLASSES, SKOS.Concept)),
    *(f'?s {RDFS.label} "{label}"@en' for label in ("Source type", "Content type")),
    f"?s {_SUCCESSOR} ?successor {_WITHOUT_RECORD}",
)
_STUB_PREDICATES = (RDF.type, RDFS.label, RDF.value, RISM.hasSiglum, _SUCCESSOR, *PUBLISHED)


def list_stubs(target: Target) -> Iterator[Term]:
    """The graph's stubs and concepts. A record that lacks its digest counts as a stub."""
    for pattern in _PATTERNS:
        yield from (subject for (subject,) in target.rows("?s", f"{pattern} FILTER isIRI(?s)"))


def write_stubs(target: Target, ledger: Ledger, run: Run, *, verify: bool) -> Iterator[int]:
    """Bring the stubs up to date once the records are. Yields each number of stubs written."""
    shared = ledger.count("absent") > 0
    wanted = (b for b in ledger.waiting("stub") if ledger.state_of_owner(b.subject) != "absent")
    predicates = {*_STUB_PREDICATES, *DERIVED}
    for batch in record_writer.uploads(target, wanted):
        predicates |= {line.split()[1].decode() for b in batch for line in b.data.splitlines()}
        # A stub that has lost its class is not on the list.
        held = {b.subject: b for b in batch if ledger.claim_stub(b.subject) or verify}
        new = [block for block in batch if block.subject not in held]
        outdated = list(_outdated(target, ledger, run, held.values(), shared=shared))
        if new:
            record_writer.add(target, new)
            yield len(new)
        yield from _replace(target, outdated)
    others = (s for s in ledger.unclaimed_stubs() if ledger.state_of_owner(s) in (None, "pruned"))
    for subjects in chunks(others):
        # With the whole input at hand, only an earlier merge can lead to a stub that it lacks.
        nodes = _read(target, _unlinked(target, subjects, _USED if shared else _LED_TO))
        # What says more than a stub does is somebody else's.
        unused = {s: node for s, node in nodes.items() if node.keys() <= predicates}
        merged = [
            record_writer.block_of(s, _way_on(node))
            for s, node in unused.items()
            if _SUCCESSOR in node
        ]
        yield from _replace(target, merged)
        record_writer.remove(target, [s for s, node in unused.items() if _SUCCESSOR not in node])
        yield len(unused) - len(merged)


def _replace(target: Target, blocks: Iterable[Block[bytes]]) -> Iterator[int]:
    for batch in record_writer.replacements(target, blocks):
        record_writer.replace(target, batch, in_full=True)
        yield len(batch)


def _outdated(
    target: Target, ledger: Ledger, run: Run, blocks: Iterable[Block[bytes]], *, shared: bool
) -> Iterator[Block[bytes]]:
    """The stubs that the graph should have in place of its own."""
    for chunk in chunks(blocks):
        data = b"".join([block.data for block in chunk])
        ours = collect(pyoxigraph.parse(data, pyoxigraph.RdfFormat.N_TRIPLES))
        theirs = _read(target, list(ours))
        differing = [s for s in ours if _differ(s, ours[s], theirs[s])]
        contested = [
            s for s in differing if is_entity(s, ours[s]) and (shared or RDFS.label not in ours[s])
        ]
        linking = _linking_records(target, ledger, contested)
        for subject in differing:
            node, held = _without_way_on(ours[subject]), _without_way_on(theirs[subject])
            states = linking.get(subject, {})
            if RDFS.label in held and states and not node:
                node = held
            # A record that was just removed has left its own label, which no link has given.
            elif RDFS.label in held and "absent" in states.values() and not ledger.owner(subject):
                node = _elected(subject, run.ballot(subject) or StubVotes(node), held, states)
            node |= _way_on(ours[subject]) or _way_on(theirs[subject])
            if _differ(subject, node, theirs[subject]):
                yield record_writer.block_of(subject, node)


def _elected(subject: Term, ours: StubVotes, held: Node, linking: dict[Term, str]) -> Node:
    """The graph keeps no votes, so records of other inputs are taken to agree with its stub."""
    outside = sum(state == "absent" for state in linking.values())
    ballot = deepcopy(ours)
    # A converted file has only the winner, which stands for all its records.
    inside = sum(state not in ("absent", "merged") for state in linking.values())
    ballot.add(ours.winner(subject), max(inside - ours.votes, 0))
    ballot.add(held, outside)
    return ballot.winner(subject)


def _linking_records(
    target: Target, ledger: Ledger, subjects: list[Term]
) -> dict[Term, dict[Term, str]]:
    """For each subject, the records that link to it with their states, and the merged ones."""
    linking: dict[Term, dict[Term, str]] = {subject: {} for subject in subjects}
    if subjects:
        links = target.rows("?s ?from ?p", f"{values('?s', subjects)} {_USED}")
        for subject, origin, predicate in links:
            if predicate == _SUCCESSOR:
                linking[subject][origin] = "merged"
            elif owner := ledger.owner(origin):
                linking[subject][owner[0]] = owner[1]
    return linking


def _read(target: Target, subjects: list[Term]) -> Nodes:
    nodes: Nodes = {subject: {} for subject in subjects}
    if not subjects:
        return nodes
    found = target.rows("?s ?p ?o", f"{values('?s', subjects)} ?s ?p ?o")
    for subject, predicate, item in sorted(found):
        nodes[subject].setdefault(predicate, []).append(item)
    return nodes


def _differ(subject: Term, ours: Node, theirs: Node) -> bool:
    return bool(differences(set(triples({subject: ours})), set(triples({subject: theirs}))))


def _way_on(stub: Node) -> Node:
    return {predicate: items for predicate, items in stub.items() if predicate == _SUCCESSOR}


def _without_way_on(stub: Node) -> Node:
    return {predicate: items for predicate, items in stub.items() if predicate != _SUCCESSOR}


def _unlinked(target: Target, subjects: list[Term], link: str) -> list[Term]:
    labelled = f"{values('?s', subjects)} ?s {RDFS.label} ?label"
    found = target.rows("?s", f"{labelled} FILTER NOT EXISTS {{ {link} }}")
    return sorted({subject for (subject,) in found})
