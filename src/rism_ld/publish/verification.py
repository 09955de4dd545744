"""`--verify`: holding the input's records against the graph's triples, and not its digests."""

from collections.abc import Iterable, Iterator
from typing import cast

import pyoxigraph

from rism_ld.pipeline.consumers import Block
from rism_ld.publish.ledger import Ledger, subjects_of
from rism_ld.publish.target import Target, chunks, packed, values
from rism_ld.publish.triple_diff import Statement, differences, statements, statements_of
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, owners

# Half of Virtuoso's usual cap on answers, and about 750 subjects.
_TRIPLES_AT_ONCE = 5_000
_SUBJECTS_AT_ONCE = 1_000
# Oxigraph moves a filter inside a DISTINCT, and so would test each triple instead of each subject.
_UNLINKED = (
    "{ SELECT ?s { ?s ?p ?o } GROUP BY ?s } FILTER NOT EXISTS { ?from ?link ?s } "
    f"FILTER NOT EXISTS {{ ?s {RLD.recordKind} ?kind ; {RLD.digest} ?digest }} FILTER isIRI(?s)"
)


def enter_verified(blocks: Iterable[Block[bytes]], target: Target, ledger: Ledger) -> None:
    """Enter the blocks in the ledger, with those as damaged that the graph has otherwise."""
    for batch in packed(blocks, lambda block: block.data.count(b"\n") / _TRIPLES_AT_ONCE):
        # A record with another digest is rewritten anyway.
        records = [b for b in batch if b.kind and ledger.state_by_digest(b) != "changed"]
        held = dict(_differing(records, target))
        for block in batch:
            found = held.get(block.subject)
            is_record = any(s != block.subject or p == RLD.recordKind for s, p, _ in found or ())
            unchanged = found is not None and ledger.state_by_digest(block) == "unchanged"
            ledger.enter_block(block, damaged=is_record or unchanged)
            if found and not (is_record or unchanged):  # a stub, whatever it has lost
                ledger.enter_stubs([block.subject])


def strays(target: Target, ledger: Ledger) -> dict[Term, Term]:
    """Nodes under the IRI of one of the input's records that nothing leads to, with that record."""
    found = {}
    for (subject,) in target.rows("?s", _UNLINKED):
        _, above, *_ = *owners(subject), ""
        if (owner := ledger.owner(above)) and owner[1] != "absent":
            found[subject] = owner[0]
    return found


def _differing(
    records: list[Block[bytes]], target: Target
) -> Iterator[tuple[Term, set[Statement]]]:
    """Each record that the graph does not have exactly, with what it has about its subjects."""
    data = b"".join([block.data for block in records])
    ours = {
        quad.triple for quad in pyoxigraph.parse(data, pyoxigraph.RdfFormat.N_TRIPLES, lenient=True)
    }
    subjects = [subject for block in records for subject in subjects_of(block)]
    theirs = {t for chunk in chunks(subjects, _SUBJECTS_AT_ONCE) for t in target.describe(chunk)}
    unequal = differences(set(statements(ours - theirs)), set(statements(theirs - ours)))
    suspects = {owner for subject in {s for s, _, _ in unequal} for owner in owners(subject)}
    for block in records:
        if block.subject in suspects:
            # The quick answer may have been cut short.
            held = {
                cast(Statement, row)
                for chunk in chunks(subjects_of(block))
                for row in target.rows("?s ?p ?o", f"{values('?s', chunk)} ?s ?p ?o")
            }
            if differences(set(statements_of(block.data)), held):
                yield block.subject, held
