"""Keeping stubs and concepts in step. No record owns them, and several inputs may share them."""

from collections.abc import Iterable, Iterator

import pyoxigraph

from rism_ld.mapping.links import STUB_CLASSES
from rism_ld.mapping.stubs import stub_rank
from rism_ld.pipeline.link_index import is_entity
from rism_ld.pipeline.run import Block
from rism_ld.publish import writing
from rism_ld.publish.ledger import Ledger
from rism_ld.publish.target import Target, chunks, values
from rism_ld.rdf.namespaces import OWL, RDF, RDFS, RISM, RLD, SKOS, XSD
from rism_ld.rdf.reading import collect
from rism_ld.rdf.terms import TRUE, Node, Nodes, Term, triples

_OF_CONCEPTS = (SKOS.prefLabel, SKOS.notation, SKOS.inScheme, OWL.deprecated)
_WITHOUT_RECORD = (
    f"FILTER NOT EXISTS {{ ?s {RLD.digest} ?digest }} "
    f"FILTER NOT EXISTS {{ ?s a {RLD.UnlinkedName} }}"
)
_PATTERNS = (
    *(f"?s a {name} {_WITHOUT_RECORD}" for name in (*STUB_CLASSES, SKOS.Concept)),
    *(f'?s {RDFS.label} "{label}"@en' for label in ("Source type", "Content type")),
)
_STUB_PREDICATES = (RDF.type, RDFS.label, RDF.value, RISM.hasSiglum, *_OF_CONCEPTS)
_TRUE_IN_VIRTUOSO = (f'"1"^^{XSD.integer}', f'"1"^^{XSD.boolean}')


def list_stubs(target: Target) -> Iterator[Term]:
    """The graph's stubs and concepts. A record that lacks its digest counts as a stub."""
    for pattern in _PATTERNS:
        yield from (subject for (subject,) in target.rows("?s", f"{pattern} FILTER isIRI(?s)"))


def write_stubs(target: Target, ledger: Ledger) -> Iterator[int]:
    """Bring the stubs up to date once the records are. Yields each number of stubs written."""
    shared = ledger.count("absent") > 0
    wanted = (b for b in ledger.waiting("stub") if ledger.state_of_owner(b.subject) != "absent")
    predicates = set(_STUB_PREDICATES)
    for batch in writing.uploads(target, wanted):
        predicates |= {line.split()[1].decode() for b in batch for line in b.data.splitlines()}
        held = {block.subject: block for block in batch if ledger.claim_stub(block.subject)}
        if new := [block for block in batch if block.subject not in held]:
            writing.add(target, new)
            yield len(new)
        outdated = _outdated(target, ledger, held.values(), shared=shared)
        for blocks in writing.replacements(target, outdated):
            writing.replace(target, blocks)
            yield len(blocks)
    others = (s for s in ledger.unclaimed_stubs() if ledger.state_of_owner(s) in (None, "pruned"))
    for subjects in chunks(others):
        nodes = _read(target, _unlinked(target, subjects) if shared else subjects)
        # What says more than a stub does is somebody else's, unless it is an unfinished record.
        unused = [
            subject
            for subject, node in nodes.items()
            if RLD.recordKind in node or (RDFS.label in node and node.keys() <= predicates)
        ]
        writing.remove(target, unused)
        yield len(unused)


def _outdated(
    target: Target, ledger: Ledger, blocks: Iterable[Block], *, shared: bool
) -> Iterator[Block]:
    """The input's stub wins, unless the graph's is better and may come from another input."""
    for chunk in chunks(blocks):
        data = b"".join([block.data for block in chunk])
        ours = collect(pyoxigraph.parse(data, pyoxigraph.RdfFormat.N_TRIPLES))
        theirs = _read(target, list(ours))
        differing = {s for s in ours if _facts(s, ours[s]) != _facts(s, theirs[s])}
        better = [
            s
            for s in sorted(differing)
            if is_entity(s, ours[s]) and stub_rank(s, theirs[s]) > stub_rank(s, ours[s])
        ]
        if shared and better:
            links = target.rows("?s ?from", f"{values('?s', better)} ?from ?p ?s")
            differing -= {s for s, origin in links if ledger.state_of_owner(origin) == "absent"}
        yield from (block for block in chunk if block.subject in differing)


def _read(target: Target, subjects: list[Term]) -> Nodes:
    nodes: Nodes = {subject: {} for subject in subjects}
    if not subjects:
        return nodes
    for subject, predicate, item in target.rows("?s ?p ?o", f"{values('?s', subjects)} ?s ?p ?o"):
        nodes[subject].setdefault(predicate, []).append(TRUE if item in _TRUE_IN_VIRTUOSO else item)
    return nodes


def _facts(subject: Term, node: Node) -> set[tuple[Term, Term, Term]]:
    return set(triples({subject: node}))


def _unlinked(target: Target, subjects: list[Term]) -> list[Term]:
    pattern = f"{values('?s', subjects)} ?s {RDFS.label} ?label FILTER NOT EXISTS {{ ?from ?p ?s }}"
    return sorted({subject for (subject,) in target.rows("?s", pattern)})
