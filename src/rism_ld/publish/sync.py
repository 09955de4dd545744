"""Making a graph match the input. The only state is in the graph: a digest per record."""

from collections.abc import Callable
from dataclasses import dataclass, field

from rism_ld.pipeline.consumers import Block, Consumer
from rism_ld.pipeline.run import Run
from rism_ld.publish import record_writer, stub_sync, verification
from rism_ld.publish.change_list import ChangeList
from rism_ld.publish.ledger import Ledger, open_ledger
from rism_ld.publish.sync_options import SyncOptions, require_whole_input
from rism_ld.publish.target import RECORD, Target, chunks, values
from rism_ld.rdf.formats import NTRIPLES
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import Term, text_of

_UNFINISHED = f"?s {RLD.recordKind} ?kind FILTER NOT EXISTS {{ {RECORD} }}"


@dataclass
class Changes:
    """Numbers of records."""

    added: int = 0
    changed: int = 0
    removed: int = 0
    unchanged: int = 0
    stubs: int = 0
    """Stubs and concepts that were added, changed or removed. A dry run does not count them."""
    repaired: int = 0
    """Those of the changed records that `verify` found damaged in the graph."""

    @property
    def records(self) -> int:
        return self.added + self.changed + self.removed


@dataclass
class Progress:
    """How far a run has come, for reports on the way and for the message if it fails."""

    report: Callable[[Changes, Changes], None] = lambda done, planned: None
    planned: Changes | None = None
    """None until the first write."""
    done: Changes = field(default_factory=Changes)
    kept: int = 0
    """The graph's records that the input lacks, and that stay."""

    def advance(self, added: int = 0, changed: int = 0, removed: int = 0) -> None:
        assert self.planned
        self.done.added += added
        self.done.changed += changed
        self.done.removed += removed
        self.report(self.done, self.planned)


def sync(
    run: Run,
    target: Target,
    progress: Progress,
    options: SyncOptions,
    listed: ChangeList | None = None,
) -> Changes:
    with open_ledger() as ledger:
        compare(run, target, ledger, verify=options.verify)
        ledger.prune(run.deleted)
        if options.prune:
            require_whole_input(run, "--prune")
            _mark_pruned(target, ledger, run)
        strays = verification.strays(target, ledger) if options.verify else {}
        only_strays = ledger.mark_damaged(strays.values())
        planned = plan(target, ledger, options, listed)
        if options.dry_run:
            return planned
        ledger.enter_stubs(stub_sync.list_stubs(target))
        progress.planned, progress.kept = planned, ledger.count("absent")
        progress.done.unchanged, progress.done.repaired = planned.unchanged, planned.repaired
        for subjects in chunks(strays):
            record_writer.remove(target, subjects)
        progress.advance(changed=only_strays)
        _clear_unfinished(target, ledger)
        _write(target, ledger, progress, verify=options.verify)
        for count in stub_sync.write_stubs(target, ledger, run, verify=options.verify):
            progress.done.stubs += count
    return progress.done


def count_as_added(run: Run, listed: ChangeList | None) -> Changes:
    """For a graph that is empty. The figures are complete when the run has been read."""
    changes = Changes()

    def add(block: Block[bytes]) -> None:
        changes.added += bool(block.kind)
        changes.stubs += not block.kind
        if block.kind and listed:
            listed.add_new(block)

    run.attach(Consumer(NTRIPLES.encode, add))
    return changes


def compare(run: Run, target: Target, ledger: Ledger, *, verify: bool = False) -> None:
    """The graph is read first, so that a store that is down is noticed before any work is done."""
    ledger.enter_records(target.rows("?s ?digest", RECORD))
    blocks = run.blocks(NTRIPLES.encode)
    if verify:
        verification.enter_verified(blocks, target, ledger)
    else:
        for block in blocks:
            ledger.enter_block(block)


def plan(
    target: Target, ledger: Ledger, options: SyncOptions, listed: ChangeList | None
) -> Changes:
    """Count and list what the ledger calls for, and refuse it if it removes too much."""
    count = ledger.count
    planned = Changes(count("new"), count("changed"), count("pruned"), count("unchanged"))
    planned.repaired = ledger.damaged
    if listed:
        listed.add_planned(ledger, target)
    options.check_removals(planned.removed, ledger.held)
    return planned


def _mark_pruned(target: Target, ledger: Ledger, run: Run) -> None:
    """Kinds are asked for here, because joining them with all digests is slow at some stores."""
    kinds = run.summary.records
    for entities in chunks(e for e in ledger.entities("absent") if e not in run.skipped):
        found = target.rows("?s ?kind", f"{values('?s', entities)} ?s {RLD.recordKind} ?kind")
        ledger.prune([entity for entity, kind in found if text_of(kind) in kinds])


def _clear_unfinished(target: Target, ledger: Ledger) -> None:
    """A run that was killed can leave a record without its digest, half written or half removed."""
    unfinished: list[Term] = sorted({subject for (subject,) in target.rows("?s", _UNFINISHED)})
    ledger.enter_stubs(unfinished)
    for entities in chunks(entity for entity in unfinished if not ledger.owner(entity)):
        record_writer.reduce_to_stubs(target, entities)


def _write(target: Target, ledger: Ledger, progress: Progress, *, verify: bool) -> None:
    for batch in record_writer.uploads(target, ledger.waiting("new")):
        for displaced in chunks(b.subject for b in batch if ledger.claim_stub(b.subject)):
            record_writer.remove(target, displaced)
        record_writer.add(target, batch)
        progress.advance(added=len(batch))
    for batch in record_writer.replacements(target, ledger.waiting("changed")):
        record_writer.replace(target, batch, in_full=verify)
        progress.advance(changed=len(batch))
    for entities in chunks(ledger.entities("pruned")):
        ledger.enter_stubs(record_writer.reduce_to_stubs(target, entities))
        progress.advance(removed=len(entities))
