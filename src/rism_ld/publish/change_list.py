"""The CSV file of `--changes`: which records a run adds, changes and removes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rism_ld.files import whole_file
from rism_ld.pipeline.consumers import Block
from rism_ld.publish.ledger import Ledger, State, label_of
from rism_ld.publish.sync_options import SyncOptions, TooManyRemovalsError
from rism_ld.publish.target import Target, chunks, values
from rism_ld.rdf.namespaces import RDFS
from rism_ld.rdf.terms import Term, text_of
from rism_ld.spreadsheet import row_writer

COLUMNS = ("record", "change", "label")

_CHANGES: dict[State, str] = {"new": "added", "changed": "changed", "pruned": "removed"}


class ChangeList:
    def __init__(self, write_row: Callable[[list[str]], None]) -> None:
        self._write_row = write_row

    def add_new(self, block: Block[bytes]) -> None:
        self._add(block.subject, "new", label_of(block))

    def add_planned(self, ledger: Ledger, target: Target) -> None:
        """Before anything is written, as only the graph has the label of a removed record."""
        for state in _CHANGES:
            for chunk in chunks(ledger.labels(state)):
                labels = dict(chunk)
                if unknown := [entity for entity, label in chunk if label is None]:
                    held = target.rows("?s ?o", f"{values('?s', unknown)} ?s {RDFS.label} ?o")
                    labels |= {row[0]: row[1] for row in sorted(held)}
                for entity, label in labels.items():
                    self._add(entity, state, label)

    def _add(self, entity: Term, state: State, label: Term | None) -> None:
        self._write_row([text_of(entity), _CHANGES[state], text_of(label or '""')])


@contextmanager
def open_change_list(options: SyncOptions) -> Iterator[ChangeList | None]:
    """The file appears when the run has ended well. A dry run shows what the limit refuses."""
    if options.changes is None:
        yield None
        return
    refusal = None
    with whole_file(options.changes) as file:
        try:
            yield ChangeList(row_writer(file, COLUMNS))
        except TooManyRemovalsError as error:
            if not options.dry_run:
                raise
            refusal = error
    if refusal:
        raise refusal
