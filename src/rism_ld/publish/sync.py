"""Making a graph match the input. The only state is in the graph: a digest per record."""

from collections.abc import Callable
from dataclasses import dataclass, field

from rism_ld.errors import InputError
from rism_ld.pipeline.run import Run
from rism_ld.pipeline.summary import Summary
from rism_ld.publish import stubs, writing
from rism_ld.publish.ledger import Ledger, open_ledger
from rism_ld.publish.target import Target, chunks, values
from rism_ld.rdf.namespaces import RLD
from rism_ld.rdf.terms import text_of


@dataclass
class Changes:
    """Numbers of records."""

    added: int = 0
    changed: int = 0
    removed: int = 0
    unchanged: int = 0
    stubs: int = 0
    """Stubs and concepts that were added, changed or removed. A dry run does not count them."""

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

    def advance(self, added: int = 0, changed: int = 0, removed: int = 0) -> None:
        assert self.planned
        self.done.added += added
        self.done.changed += changed
        self.done.removed += removed
        self.report(self.done, self.planned)


def sync(
    run: Run, target: Target, progress: Progress, *, prune: bool = False, dry_run: bool = False
) -> Changes:
    with open_ledger() as ledger:
        compare(run, target, ledger)
        if prune:
            require_whole_input(run.summary, "--prune")
            _mark_pruned(target, ledger, run)
        planned = planned_changes(ledger)
        if dry_run:
            return planned
        ledger.enter_stubs(stubs.list_stubs(target))
        progress.planned, progress.done.unchanged = planned, planned.unchanged
        _write(target, ledger, progress)
    return progress.done


def compare(run: Run, target: Target, ledger: Ledger) -> None:
    """The graph is read first, so that a store that is down is noticed before any work is done."""
    ledger.enter_records(target.rows("?s ?digest", f"?s {RLD.digest} ?digest"))
    for block in run:
        ledger.enter_block(block)


def planned_changes(ledger: Ledger) -> Changes:
    count = ledger.count
    return Changes(count("new"), count("changed"), count("pruned"), count("unchanged"))


def require_whole_input(summary: Summary, option: str) -> None:
    """A broken export must not empty the graph."""
    if summary.unreadable:
        raise InputError(
            f"{option} refuses an input with {summary.unreadable:,} unreadable record(s), "
            "which it would remove; nothing was written"
        )
    if not summary.records.total():
        raise InputError(f"{option} refuses an input that gives no records; nothing was written")


def _mark_pruned(target: Target, ledger: Ledger, run: Run) -> None:
    """Kinds are asked for here, because joining them with all digests is slow at some stores."""
    kinds = run.summary.records
    for entities in chunks(e for e in ledger.entities("absent") if e not in run.skipped):
        found = target.rows("?s ?kind", f"{values('?s', entities)} ?s {RLD.recordKind} ?kind")
        ledger.prune([entity for entity, kind in found if text_of(kind) in kinds])


def _write(target: Target, ledger: Ledger, progress: Progress) -> None:
    for batch in writing.uploads(target, ledger.waiting("new")):
        for displaced in chunks(b.subject for b in batch if ledger.claim_stub(b.subject)):
            writing.remove(target, displaced)
        writing.add(target, batch)
        progress.advance(added=len(batch))
    for batch in writing.replacements(target, ledger.waiting("changed")):
        writing.replace(target, batch)
        progress.advance(changed=len(batch))
    for entities in chunks(ledger.entities("pruned")):
        ledger.enter_stubs(writing.reduce_to_stubs(target, entities))
        progress.advance(removed=len(entities))
    for count in stubs.write_stubs(target, ledger):
        progress.done.stubs += count
